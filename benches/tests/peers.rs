//! The `peers` command without its peers, and the rules by which it measures.

use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

use twigdb_benches::queries::{built_in, parse};
use twigdb_benches::report::figure;
use twigdb_benches::timing::{Pace, Timing};

const PACE: Pace = Pace { budget: Duration::ZERO, timeout: Duration::from_secs(5) };

/// Whether it succeeded, and what it printed. It finds no other program.
fn peers(folder: &Path, arguments: &str) -> (bool, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_twigdb-bench"));
    command.current_dir(folder).env("PATH", folder).env_remove("CXX");
    command.args("peers --factor 0.002 --budget 0 --plots plots".split(' '));
    let output = command.args(arguments.split(' ')).output().unwrap();
    (output.status.success(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn absent_peers_are_named_and_every_query_still_runs() {
    let folder = tempfile::tempdir().unwrap();
    let (succeeded, text) = peers(folder.path(), "queries joins --timeout 600000");
    assert!(succeeded, "{text}");
    for peer in ["pugixml", "BaseX", "xmllint"] {
        assert!(text.lines().any(|line| line.contains(peer) && line.contains("skipped")), "{text}");
    }
    assert!(built_in().iter().all(|query| text.contains(&format!("| {} ", query.id))));
    assert!(fs::read_to_string(folder.path().join("plots/peers.svg")).unwrap().contains("T4"));
}

#[test]
fn a_missing_binary_is_explained() {
    let (succeeded, text) = peers(tempfile::tempdir().unwrap().path(), "load --twigdb nowhere");
    assert!(!succeeded && text.contains("cargo build --release"), "{text}");
}

#[test]
fn a_query_list_is_read_by_its_column_names() {
    let queries = parse("xpath\tnote\tid\r\n//a\tany\tQ1\r\n\r\n").unwrap();
    assert_eq!((queries[0].id.as_str(), queries[0].xpath.as_str()), ("Q1", "//a"));
    assert!(parse("id\tpath\n").unwrap_err().to_string().contains("`xpath`"));
    assert!(parse("id\txpath\nQ1\n").unwrap_err().to_string().contains("line 2"));
}

#[test]
fn a_timeout_is_not_repeated() {
    let mut runs = 0;
    let timing = PACE.repeat(|| {
        runs += 1;
        Ok(PACE.timed_out())
    });
    assert_eq!((timing.unwrap(), runs), (Timing { seconds: 5.0, results: None }, 1));
}

#[test]
fn figures_keep_three_digits() {
    assert_eq!([0.01234, 1.5, 12.34, 1234.0].map(figure), ["0.0123", "1.50", "12.3", "1,234"]);
}
