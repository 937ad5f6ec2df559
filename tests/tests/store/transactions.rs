//! Isolation, taking turns, rolling back and reusing space.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use twigdb::{Database, Edit, Engine, ErrorKind, Place};
use twigdb_storage::Options;
use twigdb_tests::{ENGINES, open, tiny};

use crate::support::{configurations, contents, export, ids, list, load, update};

#[test]
fn readers_see_whole_commits_while_a_writer_moves_nodes() {
    for engine in ENGINES {
        let folder = tempfile::tempdir().unwrap();
        let db = open(&folder.path().join("db"), tiny(engine));
        load(&db, "d", &format!("<r><from>{}</from><to/></r>", "<c>1</c>".repeat(60))).unwrap();
        let finished = AtomicBool::new(false);
        let read = || {
            loop {
                let (is_last, snapshot) = (finished.load(Relaxed), db.read().unwrap());
                let moved = snapshot.summary().commits as usize - 1;
                assert_eq!(ids(&snapshot, "//from/c[. = 1]").unwrap().len(), 60 - moved);
                assert_eq!(ids(&snapshot, "//to/c").unwrap().len(), moved);
                assert_eq!(export(&snapshot, "d").matches("<c>").count(), 60);
                db.check(drop).unwrap();
                if is_last {
                    return moved;
                }
            }
        };
        let write = || {
            (0..30).try_for_each(|_| {
                let mut tx = db.write()?;
                update(&mut tx, "//from/c[1]", Edit::delete())?;
                update(&mut tx, "//to", Edit::insert(Place::First, "<c>2</c>"))?;
                tx.commit().map(drop)
            })
        };
        std::thread::scope(|scope| {
            let readers = [scope.spawn(read), scope.spawn(read)];
            let written = [scope.spawn(write), scope.spawn(write)].map(|writer| writer.join());
            finished.store(true, Relaxed);
            written.into_iter().for_each(|outcome| outcome.unwrap().unwrap());
            assert_eq!(readers.map(|reader| reader.join().unwrap()), [60, 60]);
        });
        db.check(drop).unwrap();
    }
}

fn impatient(engine: Engine) -> Options {
    Options { write_timeout: Duration::from_millis(20), ..tiny(engine) }
}

#[test]
fn a_second_writer_times_out_until_the_first_has_ended() {
    for engine in ENGINES {
        let folder = tempfile::tempdir().unwrap();
        let db = open(&folder.path().join("db"), impatient(engine));
        let first = db.write().unwrap();
        let error = db.write().unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Busy);
        assert_eq!(error.to_string(), "another writer still holds the store after 20ms");
        drop(first);
        load(&db, "d", "<a/>").unwrap();
    }
}

#[test]
fn two_handles_on_one_file_take_turns_and_see_each_others_commits() {
    let folder = tempfile::tempdir().unwrap();
    let handles = [(); 2].map(|()| open(&folder.path().join("db"), impatient(Engine::Redb)));
    for n in 0..6 {
        let (writer, other) = (&handles[n % 2], &handles[1 - n % 2]);
        let (old, mut tx) = (other.read().unwrap(), writer.write().unwrap());
        tx.load_str(&n.to_string(), &format!("<n{n}/>")).unwrap();
        assert_eq!(other.write().unwrap_err().kind(), ErrorKind::Busy);
        other.check(drop).unwrap();
        tx.commit().unwrap();
        assert_eq!(ids(&other.read().unwrap(), &format!("/n{n}")).unwrap().len(), 1);
        assert_eq!(contents(&old).unwrap().len(), n);
    }
    handles[0].compact(drop).unwrap();
    handles[1].check(drop).unwrap();
}

#[test]
fn a_rollback_leaves_no_name_path_or_count_behind() {
    for options in configurations() {
        let folder = tempfile::tempdir().unwrap();
        let db = open(&folder.path().join("db"), options);
        load(&db, "d", "<r/>").unwrap();
        let before = db.read().unwrap().summary();
        let mut tx = db.write().unwrap();
        update(&mut tx, "/r", Edit::insert(Place::Last, "<gone a='1'/>".repeat(500))).unwrap();
        assert_eq!(ids(&tx, "//gone[@a = 1]").unwrap().len(), 500);
        drop(tx);
        assert_eq!(db.read().unwrap().summary(), before);
        // These names take the numbers, and so the very blocks, that the others had.
        let mut tx = db.write().unwrap();
        update(&mut tx, "/r", Edit::insert(Place::Last, "<kept b='1'/>".repeat(500))).unwrap();
        tx.commit().unwrap();
        let found = ["//gone", "//kept[@b = 1]"].map(|xpath| ids(&db.read().unwrap(), xpath));
        assert_eq!(found.map(|ids| ids.unwrap().len()), [0, 500]);
        db.check(drop).unwrap();
    }
}

fn size(path: &Path) -> u64 {
    match path.read_dir() {
        Ok(entries) => entries.map(|entry| size(&entry.unwrap().path())).sum(),
        Err(_) => path.metadata().map_or(0, |metadata| metadata.len()),
    }
}

#[test]
fn insert_and_delete_cycles_reuse_space() {
    for engine in ENGINES {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("db");
        let db = open(&path, Options { engine, ..Options::default() });
        load(&db, "d", "<r/>").unwrap();
        let cycle = |seed| {
            let insert = Edit::insert(Place::Last, list(2000, seed));
            for (xpath, edit) in [("/r", insert), ("/r/list", Edit::delete())] {
                let mut tx = db.write().unwrap();
                update(&mut tx, xpath, edit).unwrap();
                tx.commit().unwrap();
            }
            size(&path)
        };
        let sizes: Vec<_> = (0..90).map(cycle).collect();
        let (early, late) = sizes.split_at(30);
        assert!(
            *late.iter().max().unwrap() <= 2 * early.iter().max().unwrap(),
            "{engine} {sizes:?}"
        );
    }
}

#[test]
fn compact_shrinks_the_file_unless_a_snapshot_is_open() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("db");
    let db = Database::create(&path).unwrap();
    load(&db, "large", &list(20_000, 1)).and_then(|()| load(&db, "small", "<a/>")).unwrap();
    let (full, snapshot, mut tx) = (size(&path), db.read().unwrap(), db.write().unwrap());
    tx.remove_documents(["large"]).and_then(|()| tx.commit()).unwrap();
    assert_eq!(db.compact(drop).unwrap_err().kind(), ErrorKind::Busy);
    assert!(export(&snapshot, "large") == list(20_000, 1));
    drop(snapshot);
    db.compact(drop).unwrap();
    assert!(size(&path) < full / 4);
    assert_eq!(db.backup(&path, drop).unwrap_err().kind(), ErrorKind::AlreadyExists);
}
