//! The largest queries that parse also run, on a small stack, and any query can be stopped.

use std::time::Duration;

use twigdb::{Algorithm, CancelToken, ErrorKind, Query};

use crate::support::{parse, store, text};

fn nest(open: &str, core: &str, close: &str, times: usize) -> String {
    format!("{}{core}{}", open.repeat(times), close.repeat(times))
}

/// Checks what a form gives when repeated as often as the parser allows.
fn at_the_limit(forms: &'static [(&str, &str, &str, &str)]) {
    let run = move || {
        let db = store(&[nest("<a x='1'>", "1", "</a>", 300)]);
        let snapshot = db.read().unwrap();
        for (open, core, close, expected) in forms {
            let form = |times| Query::parse(&nest(open, core, close, times));
            let times: Vec<_> = (0..5000).collect();
            let most = times.partition_point(|&times| form(times).is_ok()) - 1;
            assert_eq!(form(most + 1).unwrap_err().kind(), ErrorKind::Limit, "{open}{close}");
            let query = form(most).unwrap();
            for algorithm in [Algorithm::Auto, Algorithm::Scan] {
                let found = text(&snapshot, &query.algorithm(algorithm)).unwrap();
                assert_eq!(found, *expected, "{open}{core}{close} by {algorithm}");
            }
            assert!(!snapshot.explain(&query).unwrap().is_empty());
            assert!(snapshot.hints(&query).unwrap().is_empty());
        }
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(run).unwrap().join().unwrap();
}

#[test]
fn the_deepest_nesting_runs() {
    for (open, close) in [("(", ")"), ("not(", ")"), ("a[", "]")] {
        assert!(Query::parse(&nest(open, "a", close, 256)).is_ok());
    }
    at_the_limit(&[
        ("(", "1", ")", "1"),
        ("not(", "a", ")", "true"),
        ("concat(", "1", ", '')", "1"),
        ("-(-1 * ", "1", " + 0)", "1"),
        ("0 or 1 and 1 = 1 <= 2 + 1 * -(", "-1", ")", "true"),
        ("", "1", " = 1", "true"),
        ("(a | ", "a", ")[1]", "1"),
        ("id(", "a", ")", ""),
        ("a[", "a", "]", "1"),
        ("a[@x][", "a", "]", "1"),
        ("a[", "a", " = 1]", "1"),
        ("a[", "a", "][last()]", "1"),
        ("a[0 or 1 and 1 = 0 < 0 + 1 * count(b | ", "a", ")]", "1"),
        ("a[b | ", "a", "]", "1"),
        ("following::a[", "a", "]", ""),
    ]);
}

#[test]
fn nested_bounds_are_planned_once() {
    let db = store(&["<a x='1'/>"]);
    let query = parse(&format!("a | a[{} = 1]", nest("@x[", ".", " = 1]", 100)));
    assert_eq!(db.read().unwrap().select(&query).unwrap().count(), 1);
}

#[test]
fn the_longest_chains_run() {
    at_the_limit(&[
        ("", "a", "/a", ""),
        ("", "a", "/a/..", "1"),
        ("", "a", "[a]", "1"),
        ("", "a", "[last()]", "1"),
        ("", "a", "/self::a[1]", "1"),
        ("", "a", "/a[1]/ancestor::a", "1"),
        ("", "a", "/@x/parent::a[@x = 1]", "1"),
        ("", "a/@x", "/descendant-or-self::node()[1]", "1"),
    ]);
}

#[test]
fn long_lists_have_no_limit() {
    let db = store(&["<a x='7'>1</a>"]);
    let snapshot = db.read().unwrap();
    let list = |item: fn(usize) -> String, by| (0..5000).map(item).collect::<Vec<_>>().join(by);
    for (xpath, expected) in [
        (list(|_| "1".into(), "+"), "5000"),
        (list(|_| "a".into(), "|"), "1"),
        (format!("a[{}]", list(|i| format!("@x = {i}"), " or ")), "1"),
        (format!("a[{}]", list(|i| format!("@x > -{i}"), " and ")), "1"),
    ] {
        assert_eq!(text(&snapshot, &parse(&xpath)).unwrap(), expected);
    }
}

#[test]
fn a_query_stops_when_cancelled_or_late() {
    let db = store(&[nest("<r>", &"<a/>".repeat(3000), "</r>", 1)]);
    let snapshot = db.read().unwrap();
    let endless = parse("//a[count(following::a[count(following::a) > position()]) < 0]");
    for algorithm in [Algorithm::Auto, Algorithm::Scan] {
        let late = endless.algorithm(algorithm).timeout(Duration::from_millis(5));
        assert_eq!(text(&snapshot, &late).unwrap_err().kind(), ErrorKind::TimedOut);
    }
    assert_eq!(text(&snapshot, &parse("1").timeout(Duration::MAX)).unwrap(), "1");

    let token = CancelToken::new();
    let mut nodes = snapshot.select(&parse("//a").cancel_on(&token)).unwrap();
    let mut tuples = snapshot.matches(&parse("/r[a][a]/a").cancel_on(&token)).unwrap();
    assert!(nodes.next().unwrap().is_ok() && tuples.next().unwrap().is_ok());
    token.cancel();
    assert_eq!(nodes.find_map(Result::err).unwrap().kind(), ErrorKind::Cancelled);
    assert_eq!(tuples.find_map(Result::err).unwrap().kind(), ErrorKind::Cancelled);
    assert!(nodes.next().is_none() && tuples.next().is_none());
}
