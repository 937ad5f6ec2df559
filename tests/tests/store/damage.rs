//! Files that are not stores, and stores that are truncated or have a flipped bit.
//!
//! `TWIGDB_FLIPS=20000` tries more places.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use fastrand::Rng;
use redb::{ReadableTable, TableDefinition};
use twigdb::{Database, Edit, Engine, ErrorKind, Result};
use twigdb_tests::{count_from, open, tiny};

use crate::support::{contents, ids, list, load, update};

/// The bytes of the file at `path`, or of all the files under it.
fn files(path: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => [(path.to_owned(), fs::read(path).unwrap())].into(),
    }
}

#[track_caller]
fn assert_refused(path: &Path, kind: ErrorKind) {
    let before = files(path);
    let error = twigdb::OpenOptions::new().open_or_create(path).unwrap_err();
    assert_eq!(error.kind(), kind, "{error}");
    assert!(error.to_string().contains(path.to_str().unwrap()), "{error}");
    assert!(files(path) == before, "{} has changed", path.display());
}

#[test]
fn a_foreign_file_or_folder_is_refused_and_untouched() {
    let folder = tempfile::tempdir().unwrap();
    assert_refused(folder.path(), ErrorKind::NotAStore);
    for content in ["", "<a/>", "SQLite format 3\0", "redbird,cardinal\n"] {
        fs::write(folder.path().join("db"), content).unwrap();
        assert_refused(&folder.path().join("db"), ErrorKind::NotAStore);
    }
    assert_refused(folder.path(), ErrorKind::NotAStore);
}

/// Commits a change with redb itself, and also copies the file as a crash would leave it.
fn write_with_redb(path: &Path, change: impl FnOnce(&redb::WriteTransaction)) -> PathBuf {
    let (db, crashed) = (redb::Database::create(path).unwrap(), path.with_extension("crashed"));
    let tx = db.begin_write().unwrap();
    change(&tx);
    tx.commit().unwrap();
    // Windows lets no one else read a locked file.
    if cfg!(windows) {
        drop(db);
    }
    fs::copy(path, &crashed).unwrap();
    crashed
}

#[test]
fn another_programs_redb_file_is_refused_and_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("db");
    let crashed = write_with_redb(&path, |tx| {
        tx.open_table(TableDefinition::<u64, u64>::new("theirs")).unwrap().insert(1, 2).unwrap();
    });
    assert_refused(&path, ErrorKind::NotAStore);
    assert_refused(&crashed, ErrorKind::NotAStore);
}

#[test]
fn a_newer_format_is_refused_and_untouched() {
    let folder = tempfile::tempdir().unwrap();
    let [file, sled] = ["file", "sled"].map(|name| folder.path().join(name));
    drop((open(&file, tiny(Engine::Redb)), open(&sled, tiny(Engine::Sled))));
    let crashed = write_with_redb(&file, |tx| {
        let mut table = tx.open_table(TableDefinition::<&[u8], &[u8]>::new("twigdb")).unwrap();
        let mut header = table.get(&[0][..]).unwrap().unwrap().value().to_vec();
        header["twigdb".len()] += 1;
        table.insert(&[0][..], &header[..]).unwrap();
    });
    fs::write(sled.join("twigdb-format"), "2\n").unwrap();
    [file, crashed, sled].iter().for_each(|path| assert_refused(path, ErrorKind::NewerFormat));
}

fn answers(db: &Database) -> Result<String> {
    let snapshot = db.read()?;
    let found = [ids(&snapshot, "//entry[v = 9]")?, ids(&snapshot, "//@n")?];
    Ok(format!("{:?} {found:?} {:?}", contents(&snapshot)?, snapshot.summary()))
}

/// Makes a store that still holds older copies of its blocks, and returns its answers.
fn edited_store(path: &Path, engine: Engine) -> String {
    let db = open(path, tiny(engine));
    load(&db, "d", &list(60, 1)).unwrap();
    let _keeps_old_pages = db.read().unwrap();
    for old in 0..4 {
        let mut tx = db.write().unwrap();
        update(&mut tx, &format!("//v[. = {old}]"), Edit::set_value("9")).unwrap();
        tx.commit().unwrap();
    }
    answers(&db).unwrap()
}

#[test]
fn maintenance_refuses_a_redb_page_that_an_older_copy_has_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let [path, copy] = ["db", "copy"].map(|name| folder.path().join(name));
    let db = Database::create(&path).unwrap();
    load(&db, "d", "<a>old</a>").unwrap();
    let (before, mut tx) = (fs::read(&path).unwrap(), db.write().unwrap());
    update(&mut tx, "/a", Edit::set_value("new")).and_then(|_| tx.commit()).unwrap();
    drop(db);
    // The whole store fits one page, so the older copy agrees with itself.
    let page_with = |bytes: &[u8], word: &[u8]| {
        let at = bytes.windows(word.len()).position(|found| found == word).unwrap();
        at / 4096 * 4096..(at / 4096 + 1) * 4096
    };
    let mut bytes = fs::read(&path).unwrap();
    let current = page_with(&bytes, b"new");
    bytes[current].copy_from_slice(&before[page_with(&before, b"old")]);
    fs::write(&path, bytes).unwrap();
    let db = Database::open(&path).unwrap();
    for outcome in [db.check(drop), db.backup(copy, drop), db.compact(drop), db.relabel(drop)] {
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Corrupt);
    }
}

#[test]
fn a_sled_store_that_has_lost_its_last_commit_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    let (path, log) = (folder.path().join("db"), folder.path().join("db/db"));
    let db = open(&path, tiny(Engine::Sled));
    load(&db, "d", "<a/>").unwrap();
    let before = fs::read(&log).unwrap();
    load(&db, "e", "<a/>").unwrap();
    drop(db);
    fs::write(&log, before).unwrap();
    let error = Database::open(&path).unwrap_err();
    assert!(error.to_string().contains("only 2 of 3 commits"), "{error}");
}

fn damaged_stores_fail_or_answer_rightly(engine: Engine, trials: usize) {
    let (folder, mut rng) = (tempfile::tempdir().unwrap(), Rng::with_seed(1));
    let path = folder.path().join("db");
    let right = edited_store(&path, engine);
    let (whole, mut errors, mut wrong) = (files(&path), 0, Vec::new());
    // Most of a small store is padding, and the engines' own structure leads each page.
    let mut places = Vec::new();
    for (file, bytes) in &whole {
        let used = (0..bytes.len()).filter(|&at| bytes[at..].iter().take(8).any(|&byte| byte != 0));
        places.extend(used.map(|at| (file, at)));
    }
    let leading: Vec<_> = places.iter().copied().filter(|(_, at)| at % 4096 < 320).collect();
    for trial in 0..count_from("TWIGDB_FLIPS", trials) {
        let (file, at) = *rng.choice(if trial % 2 == 0 { &places } else { &leading }).unwrap();
        let copy = tempfile::tempdir().unwrap();
        for (name, bytes) in &whole {
            let mut bytes = bytes.clone();
            match (name == file, trial % 10) {
                (false, _) => {}
                (true, 0) => bytes.truncate(at),
                (true, 1) => bytes.truncate(at / 4096 * 4096),
                (true, _) => bytes[at] ^= 1 << rng.u8(..8),
            }
            let name = copy.path().join(name.strip_prefix(folder.path()).unwrap());
            fs::create_dir_all(name.parent().unwrap()).unwrap();
            fs::write(name, bytes).unwrap();
        }
        let outcome = Database::open(copy.path().join("db")).and_then(|db| {
            let (found, checked) = (answers(&db), db.check(drop));
            assert!(checked.is_err() || found.as_ref().ok() == Some(&right), "trial {trial}");
            // A write may fail, but only with an error.
            let _ = load(&db, "e", "<e/>");
            found
        });
        match outcome {
            Ok(found) if found != right => wrong.push((trial, at)),
            outcome => errors += usize::from(outcome.is_err()),
        }
    }
    assert_eq!(wrong, [], "these trials and offsets gave wrong answers");
    assert!(errors > trials / 20, "only {errors} trials did any harm");
}

#[test]
fn a_damaged_redb_store_fails_or_answers_rightly() {
    damaged_stores_fail_or_answer_rightly(Engine::Redb, 400);
}

#[test]
fn a_damaged_sled_store_fails_or_answers_rightly() {
    damaged_stores_fail_or_answer_rightly(Engine::Sled, 150);
}
