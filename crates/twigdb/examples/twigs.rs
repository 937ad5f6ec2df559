//! A twig query as nodes, as a plan and as whole matches.
//!
//! Run with `cargo run -p twigdb --example twigs`.

use twigdb::{Database, Query};

const LIBRARY: &str = "<library>\
    <book year='1968'><title>Fundamental Algorithms</title><author>Knuth</author></book>\
    <book year='1977'><title>Compiler Design</title><author>Aho</author><author>Ullman</author></book>\
    <book><title>Beowulf</title></book>\
    </library>";

fn main() -> twigdb::Result<()> {
    let db = Database::temporary()?;
    let mut tx = db.write()?;
    tx.load_str("library", LIBRARY)?;
    tx.commit()?;

    let snapshot = db.read()?;
    let twig = Query::parse("//book[@year][author]/title")?;
    for title in snapshot.select(&twig)? {
        println!("{}", title?.text()?);
    }

    println!("\n{}", snapshot.explain(&twig)?);

    // A book with two authors is one result above, and two matches here.
    let matches = snapshot.matches(&twig)?;
    println!("{}", matches.columns()[1..].join(" | "));
    for tuple in matches {
        let values =
            tuple?[1..].iter().map(|node| node.text()).collect::<twigdb::Result<Vec<_>>>()?;
        println!("{}", values.join(" | "));
    }
    Ok(())
}
