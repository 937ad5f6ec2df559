//! Rows, tuples, variables and deserialized nodes.

use std::collections::BTreeMap;

use twigdb::{Cell, ErrorKind, Scalar};

use crate::support::{parse, store, text};

#[test]
fn a_cell_keeps_every_value() {
    let db = store(&["<r><b><by>A</by><by>B</by></b><b/></r>"]);
    let snapshot = db.read().unwrap();
    let columns = [parse("by"), parse("count(by) * $k")];
    let rows = snapshot.rows(&parse("//b").bind("k", 2), &columns).unwrap();
    let number = |n| Cell::Scalar(Scalar::Number(n));
    assert_eq!(
        rows.map(|row| row.unwrap().cells).collect::<Vec<_>>(),
        [
            [Cell::Values(vec!["A".into(), "B".into()]), number(4.0)],
            [Cell::Values(vec![]), number(0.0)]
        ]
    );
}

#[test]
fn a_match_has_a_column_for_each_step() {
    let db = store(&["<r><a x='1'><b>p</b><a x='2'><b>q</b></a></a></r>"]);
    let snapshot = db.read().unwrap();
    let matches = snapshot.matches(&parse("//a[@x]//b")).unwrap();
    assert_eq!(matches.columns(), ["a", "@x", "b"]);
    let texts = matches.map(|tuple| {
        tuple.unwrap().iter().map(|node| node.text().unwrap()).collect::<Vec<_>>().join(" ")
    });
    assert_eq!(texts.collect::<Vec<_>>(), ["pq 1 p", "pq 1 q", "q 2 q"]);
}

#[test]
fn a_variable_is_a_value_of_its_own_type() {
    let db = store(&["<r><a>x</a><a>' or '1</a></r>"]);
    let snapshot = db.read().unwrap();
    let run = |xpath, value: Scalar| text(&snapshot, &parse(xpath).bind("v", value)).unwrap();
    assert_eq!(run("count(//a[. = $v])", "' or '1".into()), "1");
    assert_eq!(run("//a[$v]", 1.into()), "x");
    assert_eq!(run("count(//a[$v])", "1".into()), "2");
    assert_eq!(run("count(//a[$v])", false.into()), "0");
}

#[test]
fn nodes_deserialize() {
    let db = store(&["<r xmlns:p='urn:p'><a n='7' t='&lt;'><p:b>x &amp; y</p:b></a></r>"]);
    let snapshot = db.read().unwrap();
    let node = |xpath| snapshot.select(&parse(xpath)).unwrap().next().unwrap().unwrap();
    let fields: BTreeMap<String, String> = node("//a").deserialize().unwrap();
    assert_eq!([&fields["@n"], &fields["@t"], &fields["b"]], ["7", "<", "x & y"]);
    assert_eq!(node("//@n").deserialize::<u8>().unwrap(), 7);
    assert_eq!(node("//text()").deserialize::<String>().unwrap(), "x & y");
    assert_eq!(node("//@t").deserialize::<u8>().unwrap_err().kind(), ErrorKind::Deserialize);
}
