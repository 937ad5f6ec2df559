//! A writer moves money between accounts while a reader keeps seeing the same total.
//!
//! Run with `cargo run -p twigdb --example concurrent`.

use twigdb::{Database, Edit, Query, Value};

fn main() -> twigdb::Result<()> {
    let db = Database::temporary()?;
    let mut tx = db.write()?;
    tx.load_str("bank", "<bank><account id='a'>100</account><account id='b'>0</account></bank>")?;
    tx.commit()?;

    let writer = std::thread::spawn({
        let db = db.clone();
        move || -> twigdb::Result<()> {
            let account = Query::parse("//account[@id = $id]")?;
            for moved in 1..=100 {
                let mut tx = db.write()?;
                tx.update(&account.bind("id", "a"), &Edit::set_value((100 - moved).to_string()))?;
                tx.update(&account.bind("id", "b"), &Edit::set_value(moved.to_string()))?;
                tx.commit()?;
            }
            Ok(())
        }
    });

    let (total, mut reads) = (Query::parse("sum(//account)")?, 0);
    while !writer.is_finished() {
        if let Value::Scalar(sum) = db.read()?.evaluate(&total)? {
            assert_eq!(sum.to_string(), "100");
            reads += 1;
        }
    }
    println!("{reads} snapshots, each with a total of 100");
    writer.join().expect("the writer does not panic")
}
