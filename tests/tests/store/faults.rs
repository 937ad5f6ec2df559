//! Failing writes, power cuts and a full disk.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use fastrand::Rng;
use twigdb::{Database, Edit, Engine, ErrorKind, Place, Result};
use twigdb_storage::Store;
use twigdb_storage::engine::{self, Found, Reader, Redb, Writer};
use twigdb_storage::error::fail;
use twigdb_tests::tiny;

use crate::disk::Disk;
use crate::support::{contents, list, load, update};

/// Each is one commit.
const STEPS: [fn(&Database) -> Result<()>; 4] = [
    |db| load(db, "d", &list(40, 1)),
    |db| {
        let mut tx = db.write()?;
        update(&mut tx, "//entry[v = 1]", Edit::delete())?;
        update(&mut tx, "/list", Edit::insert(Place::First, list(5, 2)))?;
        tx.commit().map(drop)
    },
    |db| load(db, "e", "<e/>"),
    |db| db.relabel(drop),
];

/// The number of steps that were acknowledged.
fn run(db: &Database) -> usize {
    let failure = STEPS.iter().enumerate().find_map(|(n, step)| Some((n, step(db).err()?)));
    failure.map_or(STEPS.len(), |(done, error)| {
        assert_eq!(error.kind(), ErrorKind::Io, "{error}");
        done
    })
}

/// The documents after each number of steps.
fn states() -> Vec<Vec<(String, String)>> {
    let db = Database::temporary().unwrap();
    let after = STEPS.map(|step| step(&db).and_then(|()| contents(&db.read()?)).unwrap());
    [&[Vec::new()], &after[..]].concat()
}

fn empty_store() -> Vec<u8> {
    let disk = Disk::default();
    drop(disk.open().unwrap());
    disk.state().bytes.clone()
}

#[test]
fn a_fault_at_any_write_and_then_a_power_cut_keeps_every_acknowledged_commit() {
    let (states, empty, mut rng) = (states(), empty_store(), Rng::with_seed(1));
    for at in 0.. {
        let mut struck = false;
        for end in [at + 1, usize::MAX] {
            let disk = Disk::holding(empty.clone());
            disk.state().failing = at..end;
            let done = disk.open().map_or(0, |db| run(&db));
            struck |= disk.state().operations > at;
            let cuts = [0, 2, 4].map(|share| disk.after_power_cut(|| rng.u8(..4) < share));
            for cut in cuts {
                let db = cut.open().unwrap_or_else(|error| panic!("fault {at}: {error}"));
                db.check(drop).unwrap();
                let found = contents(&db.read().unwrap()).unwrap();
                // A commit that failed in its last sync may have reached the disk all the same.
                assert!(states[done..].iter().take(2).any(|state| *state == found), "fault {at}");
                load(&db, "later", "<a/>").unwrap();
            }
        }
        if !struck {
            return assert!(at > 50);
        }
    }
}

#[test]
fn a_full_disk_is_an_error_that_keeps_the_last_commit() {
    let disk = Disk::default();
    let db = disk.open().unwrap();
    load(&db, "d", "<d/>").unwrap();
    let used = disk.state().bytes.len();
    disk.state().capacity = Some(used);
    let error = load(&db, "e", &list(6000, 1)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Io);
    assert!(error.to_string().contains("no storage space"), "{error}");
    drop(db);
    disk.state().capacity = None;
    let db = disk.open().unwrap();
    assert_eq!(contents(&db.read().unwrap()).unwrap(), [("d".into(), "<d/>".into())]);
    load(&db, "e", "<e/>").and_then(|()| db.check(drop)).unwrap();
}

/// Fails one call to a write transaction. Unlike a fault of the disk, which redb remembers, this
/// leaves it to twigdb not to commit half a change.
struct Flaky<T> {
    inner: T,
    calls_left: Arc<AtomicUsize>,
}

impl Flaky<Arc<dyn Writer>> {
    fn call(&self) -> Result<&dyn Writer> {
        match self.calls_left.fetch_sub(1, Relaxed) {
            0 => Err(fail(ErrorKind::Io, "injected fault")),
            _ => Ok(&*self.inner),
        }
    }
}

impl engine::Engine for Flaky<Redb> {
    fn kind(&self) -> Engine {
        self.inner.kind()
    }

    fn read(&self) -> Result<Arc<dyn Reader>> {
        self.inner.read()
    }

    fn try_write(&self) -> Result<Option<Arc<dyn Writer>>> {
        let calls_left = self.calls_left.clone();
        Ok(self.inner.try_write()?.map(|inner| Arc::new(Flaky { inner, calls_left }) as _))
    }

    fn shrink(&self) -> Result<()> {
        self.inner.shrink()
    }
}

impl Reader for Flaky<Arc<dyn Writer>> {
    fn floor(&self, upper: std::ops::Bound<&[u8]>, found: &mut Found<'_>) -> Result<()> {
        self.call()?.floor(upper, found)
    }
}

impl Writer for Flaky<Arc<dyn Writer>> {
    fn put(&self, key: &[u8], value: &[u8]) -> Result<()> {
        self.call()?.put(key, value)
    }

    fn remove(&self, key: &[u8]) -> Result<()> {
        self.call()?.remove(key)
    }

    fn commit(&self) -> Result<()> {
        self.call()?.commit()
    }
}

#[test]
fn a_change_that_the_engine_fails_is_never_half_committed() {
    let (base, mut options) = (Disk::default(), tiny(Engine::Redb));
    options.tuning.dirty = 2000;
    load(&base.open().unwrap(), "d", "<d><a>1</a>x<a>2</a>y</d>").unwrap();
    let new = list(6, 1);
    for at in 0.. {
        let inner = Redb::on_backend(base.after_power_cut(|| true), &options).unwrap();
        let calls_left = Arc::new(AtomicUsize::new(at));
        let engine = Box::new(Flaky { inner, calls_left: calls_left.clone() });
        let db = twigdb::unstable::database(Store::open_on(engine, options.clone()));
        let mut wanted = contents(&db.read().unwrap()).unwrap();
        if let Ok(mut tx) = db.write() {
            let edited = update(&mut tx, "//a", Edit::replace("z")).is_ok();
            let loaded = tx.load_str("e", &new).is_ok();
            if tx.commit().is_ok() {
                if edited {
                    wanted[0].1 = "<d>zxzy</d>".into();
                }
                wanted.extend(loaded.then(|| ("e".into(), new.clone())));
            }
        }
        assert_eq!(contents(&db.read().unwrap()).unwrap(), wanted, "fault {at}");
        db.check(drop).unwrap();
        // The count wraps around at the fault.
        if calls_left.load(Relaxed) <= at {
            return assert!(at > 50 && wanted.len() == 2);
        }
    }
}

#[test]
fn a_reader_recovers_the_file_of_a_writer_that_died() {
    let (disk, file) = (Disk::default(), tempfile::NamedTempFile::new().unwrap());
    let db = disk.open().unwrap();
    load(&db, "d", "<d/>").unwrap();
    std::fs::write(file.path(), &disk.state().bytes).unwrap();
    let recovered = Database::open(file.path()).unwrap();
    assert_eq!(contents(&recovered.read().unwrap()).unwrap(), [("d".into(), "<d/>".into())]);
    recovered.check(drop).unwrap();
}

#[test]
fn an_edit_makes_no_more_engine_calls_among_many_siblings() {
    let calls = |siblings: usize| {
        let (options, calls_left) = (Default::default(), Arc::new(AtomicUsize::new(usize::MAX)));
        let inner = Redb::on_backend(Disk::default(), &options).unwrap();
        let engine = Box::new(Flaky { inner, calls_left: calls_left.clone() });
        let db = twigdb::unstable::database(Store::create_on(engine, options).unwrap());
        let half = "<c>1</c>".repeat(siblings / 2);
        load(&db, "d", &format!("<r>{half}<m/>{half}</r>")).unwrap();
        let (before, mut tx) = (calls_left.load(Relaxed), db.write().unwrap());
        update(&mut tx, "//m", Edit::insert(Place::After, "<c>1</c>")).unwrap();
        update(&mut tx, "//m", Edit::rename("c")).and_then(|_| tx.commit()).unwrap();
        before - calls_left.load(Relaxed)
    };
    let [few, many] = [10_000, 1_000_000].map(calls);
    assert!(many <= 2 * few, "{few} calls, then {many}");
}
