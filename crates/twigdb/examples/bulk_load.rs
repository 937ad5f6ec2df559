//! Loads a large file into a store, showing progress.
//!
//! Run with `cargo run --release -p twigdb --example bulk_load STORE FILE`.

use twigdb::{LoadOptions, OpenOptions};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [store, file] = &arguments[..] else { return Err("expected STORE FILE".into()) };
    let size = std::fs::metadata(file)?.len().max(1);

    let db = OpenOptions::new().open_or_create(store)?;
    let mut tx = db.write()?;
    let mut loader = tx.loader(&LoadOptions::new().replace(true))?;
    loader.on_progress(|read| eprint!("\r{}%", 100 * read.bytes / size));
    let report = loader.add_file(file, file)?;
    loader.finish()?;
    tx.commit()?;

    eprintln!();
    report.notes.iter().for_each(|note| eprintln!("note: {note}"));
    println!("the store has {} elements", db.read()?.summary().elements);
    Ok(())
}
