//! twigdb as a document database: many small documents, found by value and read into a struct.
//!
//! Run with `cargo run -p twigdb --example documents`.

use serde::Deserialize;
use twigdb::{Database, LoadOptions, Query};

#[derive(Debug, Deserialize)]
struct Order {
    #[serde(rename = "@customer")]
    customer: String,
    #[serde(rename = "line")]
    lines: Vec<String>,
}

fn main() -> twigdb::Result<()> {
    let db = Database::temporary()?;

    let mut tx = db.write()?;
    let mut loader = tx.loader(&LoadOptions::new())?;
    for number in 0..1000 {
        let customer = number % 250;
        let xml = format!("<order customer='c{customer}'><line>tea</line><line>cup</line></order>");
        loader.add_str(&format!("orders/{number}"), &xml)?;
    }
    loader.finish()?;
    tx.commit()?;

    // The value index leads straight to the four orders; no other document is read.
    let by_customer = Query::parse("/order[@customer = $customer]")?;
    let snapshot = db.read()?;
    for node in snapshot.select(&by_customer.bind("customer", "c42"))? {
        let node = node?;
        let order: Order = node.deserialize()?;
        println!(
            "{}: {} wants {}",
            node.document_name()?,
            order.customer,
            order.lines.join(" and ")
        );
    }
    Ok(())
}
