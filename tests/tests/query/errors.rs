//! Refusals name their cause and place, and hints name the fix.

use twigdb::{Algorithm, ErrorKind, Query};

use crate::support::{parse, store, text};

#[test]
fn a_caret_points_at_the_mistake() {
    let message = |xpath| Query::parse(xpath).unwrap_err().to_string();
    assert_eq!(
        message("//a[@b = ]"),
        "expected an expression but found `]` at column 10 of the query\n  //a[@b = ]\n           ^"
    );
    assert_eq!(
        message("a\n| 漢字['"),
        "unclosed string at line 2, column 6 of the query\n  | 漢字['\n         ^"
    );
}

#[test]
fn mistakes_are_named() {
    let db = store(&["<a xmlns:p='urn:1'/>", "<a xmlns:p='urn:2'/>"]);
    let snapshot = db.read().unwrap();
    for (xpath, cause) in [
        ("", "expected an expression but found the end at column 1"),
        ("//", "expected a step but found the end at column 3"),
        ("a b", "expected an operator or the end but found `b` at column 3"),
        ("a[1", "expected `]` but found the end at column 4"),
        ("1e3", "found `e3` at column 2"),
        ("up::a", "unknown axis `up` at column 1"),
        ("1 + size(a)", "unknown function `size` at column 5"),
        ("a/string()", "a function cannot be a step"),
        ("substring('a')", "substring() takes 2 or 3 arguments but is given 1"),
        ("count(1)", "count() needs nodes but is given a number"),
        ("$v/a", "`/` needs nodes but is given a variable's value"),
        ("a | 'b'", "`|` needs nodes but is given a string"),
        ("none[$v]", "unknown variable `$v` (bind it, as with --var) at column 6"),
        ("none/z:a", "unknown prefix `z` (bind it, as with --ns z=URI) at column 6"),
        ("p:a", "documents bind the prefix `p` to both"),
        ("none[matches(., '(')]", "bad regular expression"),
        ("none[matches(., 'a', 'g')]", "unknown regular expression flag 'g'"),
        ("none[replace(., 'a', '$')]", "write a plain $ as \\$"),
    ] {
        let error = Query::parse(xpath).and_then(|query| text(&snapshot, &query)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Query, "{xpath}");
        assert!(error.to_string().contains(cause), "{xpath}: {error}");
    }
    assert_eq!(text(&snapshot, &parse("count(p:a)").document("d1")).unwrap(), "0");
    for query in [parse("doc('none')"), parse("/").document("none")] {
        assert_eq!(text(&snapshot, &query).unwrap_err().kind(), ErrorKind::NotFound);
    }
    assert_eq!(snapshot.select(&parse("1")).unwrap_err().kind(), ErrorKind::Query);
}

#[test]
fn an_algorithm_says_why_it_cannot_run() {
    let db = store(&["<a><b/></a>"]);
    let snapshot = db.read().unwrap();
    for (algorithm, xpath, cause) in [
        (Algorithm::TwigMatch, "//b/..", "is not a child, descendant or attribute step"),
        (Algorithm::TjFast, "//b[1]", "[1] is neither a relative path"),
        (Algorithm::TjFast, "1 + 1", "it has no path"),
        (Algorithm::TwigStack, "//a[b]", "needs region codes"),
    ] {
        let error = text(&snapshot, &parse(xpath).algorithm(algorithm)).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Unsupported);
        assert!(error.to_string().contains(cause), "{xpath}: {error}");
    }
    assert_eq!(snapshot.matches(&parse("a | b")).unwrap_err().kind(), ErrorKind::Unsupported);
}

#[test]
fn hints_give_the_fix() {
    let db = store(&["<Feed id='1'><entry xmlns='urn:e'/><p:link xmlns:p='urn:p'/></Feed>"]);
    let snapshot = db.read().unwrap();
    let hints = |xpath| snapshot.hints(&parse(xpath)).unwrap().join("\n");
    assert!(hints("/feed").contains("there is Feed: names must match exactly"));
    assert!(hints("//entry").contains("add --default-ns urn:e, or write *:entry"));
    assert!(hints("/*[link]").contains("write p:link with --ns p=urn:p"));
    assert!(hints("/Feed/id").contains("there is @id: it is an attribute"));
    assert!(hints("//@Feed").contains("there is Feed: it is an element"));
    assert_eq!(hints("/Feed/other | //*:entry"), "");
}
