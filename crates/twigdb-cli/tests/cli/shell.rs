//! The shell, fed a script.

use crate::scratch::{Scratch, text};

#[test]
fn edits_commit_and_roll_back() {
    let scratch = Scratch::with_shop();
    let script = "begin\ndelete //tag --all\ncount(//tag)\nrollback\ncount(//tag)\n\
                  set //item[@id = 'a']/name 'Desk lamp'\nlimit 1\n//name\nbegin\ndelete //item --all\n";
    let output = scratch.feed("shell db", script);
    let stdout = text(&output.stdout);
    let results: Vec<_> = stdout.lines().filter(|line| !line.contains("target")).collect();
    assert_eq!(results, ["0", "rolled back", "2", "<name>Desk lamp</name>"]);
    assert!(text(&output.stderr).contains("the first 1 of 2 results"));
    assert_eq!(scratch.ok("query db //name --format text --limit 1"), "Desk lamp\n");
}

#[test]
fn a_script_stops_at_its_first_error() {
    let scratch = Scratch::with_shop();
    let output = scratch.feed("shell db", "begin\ndelete //tag --all\ndelete //absent\ncommit\n");
    assert_eq!(output.status.code(), Some(1));
    assert_eq!(scratch.ok("query db //tag --format count"), "2\n");
}

#[test]
fn a_pipe_gets_every_result_whole() {
    let scratch = Scratch::new();
    let long = format!("<a>{}</a>", "x".repeat(5000));
    scratch.write("many.xml", format!("<r>{}</r>", long.repeat(30)));
    scratch.ok("load db many.xml");
    assert_eq!(text(&scratch.feed("shell db", "//a\n").stdout), format!("{long}\n").repeat(30));
}
