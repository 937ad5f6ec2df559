//! Stores to query, and answers in a form that can be compared.

use twigdb::{Database, Engine, Query, Result, Snapshot, Value};
use twigdb_storage::Options;
use twigdb_tests::{temporary, tiny};

/// A store of documents named `d0`, `d1` and so on.
pub fn store_with(options: Options, documents: &[impl AsRef<str>]) -> Database {
    let db = temporary(options);
    let mut tx = db.write().unwrap();
    for (i, xml) in documents.iter().enumerate() {
        tx.load_str(&format!("d{i}"), xml.as_ref()).unwrap();
    }
    tx.commit().unwrap();
    db
}

pub fn store(documents: &[impl AsRef<str>]) -> Database {
    store_with(Options::default(), documents)
}

/// Default and tiny sizes in turn.
pub fn options(seed: u64) -> Options {
    if seed.is_multiple_of(2) { Options::default() } else { tiny(Engine::Redb) }
}

pub fn parse(xpath: &str) -> Query {
    Query::parse(xpath).unwrap_or_else(|error| panic!("{error}"))
}

/// The ids of the nodes, or the scalar with its type.
pub fn answer(value: Result<Value<'_>>) -> Result<Vec<String>> {
    match value? {
        Value::Nodes(nodes) => nodes.map(|node| Ok(node?.id().to_string())).collect(),
        Value::Scalar(scalar) => Ok(vec![format!("{scalar:?}")]),
        other => panic!("{other:?}"),
    }
}

/// The nodes' string values joined by `|`, or the scalar as a string.
pub fn text(snapshot: &Snapshot, query: &Query) -> Result<String> {
    Ok(match snapshot.evaluate(query)? {
        Value::Nodes(nodes) => {
            nodes.map(|node| node?.text()).collect::<Result<Vec<_>>>()?.join("|")
        }
        Value::Scalar(scalar) => scalar.to_string(),
        other => panic!("{other:?}"),
    })
}
