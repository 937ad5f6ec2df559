//! Short forms of the calls that most tests make.

use twigdb::{Changes, Database, Edit, Layout, NodeId, Query, Result, Snapshot, Transaction};
use twigdb_storage::Options;
use twigdb_tests::{ENGINES, tiny};

/// Both engines, each with tiny and with default sizes.
pub fn configurations() -> impl Iterator<Item = Options> {
    ENGINES.into_iter().flat_map(|engine| [tiny(engine), Options { engine, ..Options::default() }])
}

/// Loads one document and commits.
pub fn load(db: &Database, name: &str, xml: &str) -> Result<()> {
    let mut tx = db.write()?;
    tx.load_str(name, xml)?;
    tx.commit().map(drop)
}

/// A document's export, without the XML declaration and the last line end.
pub fn export_as(snapshot: &Snapshot, name: &str, layout: Layout) -> Result<String> {
    let mut out = Vec::new();
    snapshot.export(name, layout, &mut out)?;
    let text = String::from_utf8(out).unwrap();
    Ok(text[text.find('\n').unwrap() + 1..text.len() - 1].to_owned())
}

pub fn export(snapshot: &Snapshot, name: &str) -> String {
    export_as(snapshot, name, Layout::Verbatim).unwrap()
}

/// The name and export of every document.
pub fn contents(snapshot: &Snapshot) -> Result<Vec<(String, String)>> {
    let exported = |name: String| Ok((name.clone(), export_as(snapshot, &name, Layout::Verbatim)?));
    snapshot.documents().map(|name| exported(name?)).collect()
}

pub fn ids(snapshot: &Snapshot, xpath: &str) -> Result<Vec<NodeId>> {
    snapshot.select(&Query::parse(xpath)?)?.map(|node| Ok(node?.id())).collect()
}

pub fn update(tx: &mut Transaction, xpath: &str, edit: Edit) -> Result<Changes> {
    tx.update(&Query::parse(xpath)?, &edit)
}

/// A list of `count` entries that compress badly, in the form that export gives.
pub fn list(count: usize, seed: u64) -> String {
    let mut rng = fastrand::Rng::with_seed(seed);
    let entry = |n| format!("<entry n=\"{n}\"><v>{}</v>{:x}</entry>", n % 7, rng.u128(..));
    format!("<list>{}</list>", (0..count).map(entry).collect::<String>())
}
