//! The sled engine. sled has no snapshots, so this adapter supplies isolation: a transaction is
//! buffered and applied as one batch, and live snapshots get the values it overwrites.

use std::collections::BTreeMap;
use std::ops::Bound;
use std::path::Path;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use parking_lot::{Mutex, RwLock};
use sled::{Db, IVec};

use super::sled_files::Files;
use super::{Engine, EngineKind, Found, Reader, Writer, contained};
use crate::error::{ErrorKind, Result, caused, corrupt, fail, within};
use crate::{Error, Options};

/// Values that hide sled's own; `None` hides a key altogether.
type Overlay = BTreeMap<Vec<u8>, Option<IVec>>;

/// sled's threads can hold its lock for a moment after the last handle is dropped.
const LOCK_GRACE: Duration = Duration::from_secs(2);

/// The key, below all others, of the number of commits.
const COMMITS: &[u8] = b"";

pub(super) struct Sled(Arc<Shared>);

struct Shared {
    db: Db,
    files: Mutex<Files>,
    readers: Mutex<Readers>,
}

#[derive(Default)]
struct Readers {
    live: Vec<Weak<View>>,
    /// What a commit overwrites, from before it is applied until it is durable. A failed commit
    /// leaves this in place, so that its writes stay hidden.
    in_flight: Overlay,
}

/// A snapshot, whose overlay holds before-images, or a transaction, whose overlay holds writes.
struct View {
    shared: Arc<Shared>,
    overlay: RwLock<Overlay>,
}

impl Sled {
    pub fn open(path: &Path, options: &Options) -> Result<Sled> {
        let start = Instant::now();
        loop {
            let config = sled::Config::new()
                .path(path)
                .cache_capacity(options.cache_size as u64 / 8)
                .flush_every_ms(None);
            match contained(|| Sled::on(config.open().map_err(translate)?, path)) {
                Ok(engine) => return Ok(engine),
                // sled reports a held lock only in words.
                Err(error) if error.to_string().contains("could not acquire lock") => {
                    if start.elapsed() > LOCK_GRACE.min(options.write_timeout) {
                        let why = "is already open; a sled store serves one process at a time";
                        return Err(fail(ErrorKind::Busy, format!("{} {why}", path.display())));
                    }
                    std::thread::sleep(Duration::from_millis(5));
                }
                Err(error) => return Err(within(path.display(), error)),
            }
        }
    }

    fn on(db: Db, path: &Path) -> Result<Sled> {
        let stored = db.get(COMMITS).map_err(translate)?;
        let commits = stored.and_then(|bytes| bytes.first_chunk().copied());
        let files = Mutex::new(Files::open(path, commits.map_or(0, u64::from_le_bytes))?);
        Ok(Sled(Arc::new(Shared { db, files, readers: Mutex::default() })))
    }

    fn view(&self, overlay: Overlay) -> Arc<View> {
        Arc::new(View { shared: self.0.clone(), overlay: RwLock::new(overlay) })
    }
}

impl Engine for Sled {
    fn kind(&self) -> EngineKind {
        EngineKind::Sled
    }

    fn read(&self) -> Result<Arc<dyn Reader>> {
        let mut readers = self.0.readers.lock();
        let view = self.view(readers.in_flight.clone());
        readers.live.retain(|view| view.strong_count() > 0);
        readers.live.push(Arc::downgrade(&view));
        Ok(view)
    }

    fn try_write(&self) -> Result<Option<Arc<dyn Writer>>> {
        if !self.0.readers.lock().in_flight.is_empty() {
            return Err(fail(ErrorKind::Io, "an earlier commit failed; reopen the store"));
        }
        Ok(Some(self.view(Overlay::new())))
    }

    fn shrink(&self) -> Result<()> {
        // sled reclaims its own segments as it writes, and offers no way to ask.
        contained(|| self.0.db.flush().map(drop).map_err(translate))
    }
}

impl View {
    /// Goes down the overlay and sled in step, so that neither is read past the answer.
    fn last_within(&self, upper: Bound<&[u8]>, found: &mut Found<'_>) -> Result<()> {
        // While this lock is held, a commit can change only keys that the overlay hides.
        let overlay = self.overlay.read();
        let mut ours = overlay.range::<[u8], _>((Bound::Unbounded, upper)).rev().peekable();
        let mut theirs = self.shared.db.range::<&[u8], _>((Bound::Excluded(COMMITS), upper)).rev();
        loop {
            let stored = theirs.next().transpose().map_err(translate)?;
            let (stored_key, mut hidden) = (stored.as_ref().map_or(COMMITS, |(key, _)| key), false);
            while let Some((key, value)) = ours.next_if(|(key, _)| key[..] >= *stored_key) {
                if let Some(value) = value {
                    found(key, value);
                    return Ok(());
                }
                hidden = key == stored_key;
            }
            if !hidden {
                stored.inspect(|(key, value)| found(key, value));
                return Ok(());
            }
        }
    }

    fn apply(&self) -> Result<()> {
        let Shared { db, files, readers } = &*self.shared;
        let mut files = files.lock();
        let (mut batch, mut before) = (sled::Batch::default(), Overlay::new());
        for (key, value) in std::mem::take(&mut *self.overlay.write()) {
            match value {
                Some(value) => batch.insert(&key[..], value),
                None => batch.remove(&key[..]),
            }
            let old = db.get(&key).map_err(translate)?;
            before.insert(key, old);
        }
        {
            let mut readers = readers.lock();
            for view in readers.live.iter().filter_map(Weak::upgrade) {
                let mut overlay = view.overlay.write();
                for (key, value) in &before {
                    overlay.entry(key.clone()).or_insert_with(|| value.clone());
                }
            }
            readers.in_flight = before;
        }
        batch.insert(COMMITS, &(files.commits() + 1).to_le_bytes());
        db.apply_batch(batch).and_then(|()| db.flush()).map_err(translate)?;
        files.finish_commit().map_err(|error| translate(error.into()))?;
        readers.lock().in_flight.clear();
        Ok(())
    }
}

impl Reader for View {
    fn floor(&self, upper: Bound<&[u8]>, found: &mut Found<'_>) -> Result<()> {
        contained(|| self.last_within(upper, found))
    }
}

impl Writer for View {
    fn put(&self, key: &[u8], value: &[u8]) -> Result<()> {
        self.overlay.write().insert(key.to_vec(), Some(value.into()));
        Ok(())
    }

    fn remove(&self, key: &[u8]) -> Result<()> {
        self.overlay.write().insert(key.to_vec(), None);
        Ok(())
    }

    fn commit(&self) -> Result<()> {
        contained(|| self.apply())
    }
}

fn translate(error: sled::Error) -> Error {
    match error {
        sled::Error::Io(error) => {
            caused(ErrorKind::Io, format!("cannot read or write the store: {error}"), error)
        }
        other => corrupt(other),
    }
}
