//! Several processes on one store, and processes killed while they write.

use std::io::{BufRead, BufReader, Read, Write};
use std::time::{Duration, Instant};

use crate::scratch::{Scratch, text};

const EDITS_A_COMMIT: usize = 3;

/// Edits that append the entries numbered from `first`.
fn appends(first: usize, count: usize) -> String {
    let line = |n| {
        format!(
            "{{\"op\":\"insert\",\"target\":\"/log\",\"position\":\"last\",\"xml\":\"<e n='{n}'>entry {n}</e>\"}}\n"
        )
    };
    (first..first + count).map(line).collect()
}

fn number(scratch: &Scratch, xpath: &str) -> usize {
    scratch.ok(&format!("query db '{xpath}'")).trim().parse().unwrap()
}

fn with_log(engine: &str) -> Scratch {
    let scratch = Scratch::new();
    scratch.write("log.xml", "<log/>");
    scratch.ok(&format!("load db log.xml --engine {engine}"));
    scratch
}

/// Runs a command, kills it after `patience`, and gives its stdout and whether it had succeeded.
fn kill_after(scratch: &Scratch, line: &str, patience: Duration) -> (String, bool) {
    let mut child = scratch.command(line).spawn().unwrap();
    std::thread::sleep(patience);
    child.kill().unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(!text(&output.stderr).contains("error"), "{line}: {}", text(&output.stderr));
    (text(&output.stdout), output.status.success())
}

/// Set `TWIGDB_KILLS` for a longer run.
#[test]
fn every_acknowledged_commit_survives_a_kill() {
    let kills: usize = std::env::var("TWIGDB_KILLS").map_or(24, |kills| kills.parse().unwrap());
    let (mut rng, mut interrupted) = (fastrand::Rng::with_seed(5), 0);
    const RECORDS: usize = 8000;
    for engine in ["redb", "sled"] {
        let scratch = with_log(engine);
        scratch
            .write("big.xml", format!("<big>{}</big>", "<r k='v'>some words</r>".repeat(RECORDS)));
        let commands = ["load db big.xml --replace", "compact db", "compact db --relabel"];
        // Kills are spread over the time that each command takes on this machine.
        let lengths = commands.map(|line| {
            let start = Instant::now();
            scratch.ok(line);
            start.elapsed()
        });
        let mut entries = 0;
        for round in 0..kills / 2 {
            let mut acknowledged = entries;
            let patience = lengths[round % 4 % 3].mul_f64(rng.f64());
            let finished = if let Some(line) = commands.get(round % 4) {
                kill_after(&scratch, line, patience).1
            } else {
                scratch.write("edits.jsonl", appends(entries, 600 * EDITS_A_COMMIT));
                let line = format!("apply db edits.jsonl --commit-every {EDITS_A_COMMIT}");
                let (stdout, finished) = kill_after(&scratch, &line, patience * 2);
                acknowledged += stdout.lines().count() * EDITS_A_COMMIT;
                finished
            };
            interrupted += usize::from(!finished);
            // A reader is the first to open the store, and so the one to recover it.
            entries = number(&scratch, "count(/log/e)");
            assert!(
                [acknowledged, acknowledged + EDITS_A_COMMIT].contains(&entries),
                "{engine} round {round}"
            );
            assert_eq!(number(&scratch, "count(/log/e[@n = position() - 1])"), entries);
            assert_eq!(number(&scratch, "count(/big/r)"), RECORDS);
            scratch.ok("check db");
        }
    }
    println!("{kills} kills, {interrupted} of them before the command had ended");
    assert!(interrupted > 0, "every command ended before its kill");
}

#[test]
fn a_reader_in_another_process_sees_only_whole_commits() {
    let scratch = with_log("redb");
    let mut writer =
        scratch.command(&format!("apply db - --commit-every {EDITS_A_COMMIT}")).spawn().unwrap();
    let (mut edits, mut seen) = (writer.stdin.take().unwrap(), 0);
    for round in 0..12 {
        // Batches of ten end inside a transaction, which then stays open while the reader runs.
        edits.write_all(appends(10 * round, 10).as_bytes()).unwrap();
        let entries = number(&scratch, "count(/log/e[@n = position() - 1])");
        assert!(
            entries >= seen && entries.is_multiple_of(EDITS_A_COMMIT),
            "{entries} after {seen}"
        );
        seen = entries;
    }
    drop(edits);
    assert!(writer.wait_with_output().unwrap().status.success());
    assert_eq!(number(&scratch, "count(/log/e)"), 120);
}

#[test]
fn a_second_process_waits_for_the_writer_and_then_gives_up() {
    let scratch = with_log("redb");
    let mut first = scratch.command("shell db").spawn().unwrap();
    let (mut script, mut replies) =
        (first.stdin.take().unwrap(), BufReader::new(first.stdout.take().unwrap()));
    script.write_all(b"begin\ninsert /log <first/> --last\n").unwrap();
    replies.read_line(&mut String::new()).unwrap();

    scratch.says(1, "insert db /log '<never/>' --last --wait 50ms", "another writer");
    assert_eq!(scratch.ok("query db /log"), "<log/>\n");
    let second = scratch.command("insert db /log '<second/>' --last").spawn().unwrap();
    script.write_all(b"commit\n").unwrap();
    assert!(second.wait_with_output().unwrap().status.success());

    // The first process has its own cache, and must see the other's commit.
    script.write_all(b"count(/log/second)\n").unwrap();
    drop(script);
    let mut rest = String::new();
    replies.read_to_string(&mut rest).unwrap();
    assert!(first.wait().unwrap().success());
    assert_eq!(rest, "committed\n1\n");
    assert_eq!(scratch.ok("query db /log"), "<log><first/><second/></log>\n");
}

#[cfg(unix)]
#[test]
fn ctrl_c_during_a_first_load_leaves_nothing() {
    let scratch = Scratch::new();
    let mut load = scratch.command("load db -").spawn().unwrap();
    // More than a pipe holds, so the load is under way once this returns.
    let mut input = load.stdin.take().unwrap();
    input.write_all(format!("<r>{}", "<e/>".repeat(300_000)).as_bytes()).unwrap();
    assert_eq!(scratch.files(""), ["db"]);
    let signal = format!("kill -INT {}", load.id());
    assert!(std::process::Command::new("sh").args(["-c", &signal]).status().unwrap().success());
    assert_eq!(load.wait().unwrap().code(), Some(130));
    assert!(scratch.files("").is_empty());
}
