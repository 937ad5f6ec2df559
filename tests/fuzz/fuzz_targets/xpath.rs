//! Any text, as a query. One that parses is also planned and evaluated.

#![no_main]

use std::sync::LazyLock;
use std::time::Duration;

use twigdb::{Algorithm, Database, ErrorKind, Query, Result, Value};

const DOCUMENT: &str = "<a xmlns:p='u' x='1' xml:lang='en'><b xml:id='i'>2</b>t<!--c--><?t d?>\
    <p:c p:x='-0'><a><b x=''>1</b><b/></a></p:c></a>";

static STORE: LazyLock<Database> = LazyLock::new(|| {
    let db = Database::temporary().unwrap();
    let mut tx = db.write().unwrap();
    tx.load_str("d", DOCUMENT).unwrap();
    tx.commit().unwrap();
    db
});

fn answer(query: &Query) -> Result<Vec<String>> {
    match STORE.read()?.evaluate(&query.timeout(Duration::from_millis(50)))? {
        Value::Nodes(nodes) => nodes.map(|node| Ok(node?.id().to_string())).collect(),
        Value::Scalar(scalar) => Ok(vec![scalar.to_string()]),
        other => panic!("{other:?}"),
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match Query::parse(text) {
        Err(error) => {
            assert!(matches!(error.kind(), ErrorKind::Query | ErrorKind::Limit));
            assert!(error.position().is_some() && error.to_string().ends_with('^'));
        }
        Ok(query) => {
            let query = query.bind("v", 1);
            if let (Ok(planned), Ok(naive)) =
                (answer(&query), answer(&query.algorithm(Algorithm::Scan)))
            {
                assert_eq!(planned, naive);
            }
        }
    }
});
