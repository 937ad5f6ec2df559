//! The sled engine. sled has no snapshots, so this adapter supplies isolation: a transaction is
//! buffered and applied as one batch, and live snapshots get the values it overwrites.

use std::collections::BTreeMap;
use std::ops::Bound;
use std::path::Path;
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use parking_lot::{Mutex, RwLock};
use sled::{Db, IVec};

use super::{Engine, EngineKind, Found, Reader, Writer};
use crate::error::{ErrorKind, Result, caused, corrupt, fail, within};
use crate::{Error, Options};

/// Values that hide sled's own; `None` hides a key altogether.
type Overlay = BTreeMap<Vec<u8>, Option<IVec>>;

/// sled's threads can hold its lock for a moment after the last handle is dropped.
const LOCK_GRACE: Duration = Duration::from_secs(2);

pub(super) struct Sled(Arc<Shared>);

struct Shared {
    db: Db,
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
            match config.open() {
                Ok(db) => return Ok(Sled(Arc::new(Shared { db, readers: Mutex::default() }))),
                // sled reports a held lock only in words.
                Err(error) if error.to_string().contains("could not acquire lock") => {
                    if start.elapsed() > LOCK_GRACE {
                        let why = "is already open; a sled store serves one process at a time";
                        return Err(fail(ErrorKind::Busy, format!("{} {why}", path.display())));
                    }
                    std::thread::sleep(Duration::from_millis(5));
                }
                Err(error) => return Err(within(path.display(), translate(error))),
            }
        }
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
        self.0.db.flush().map(drop).map_err(translate)
    }
}

impl Reader for View {
    fn floor(&self, upper: Bound<&[u8]>, found: &mut Found<'_>) -> Result<()> {
        // While this lock is held, a commit can change only keys that the overlay hides.
        let overlay = self.overlay.read();
        let ours = overlay
            .range::<[u8], _>((Bound::Unbounded, upper))
            .rev()
            .find_map(|(key, value)| Some((key, value.as_ref()?)));
        let lower = ours.map_or(Bound::Unbounded, |(key, _)| Bound::Excluded(&key[..]));
        for entry in self.shared.db.range::<&[u8], _>((lower, upper)).rev() {
            let (key, value) = entry.map_err(translate)?;
            if !overlay.contains_key(&*key) {
                found(&key, &value);
                return Ok(());
            }
        }
        if let Some((key, value)) = ours {
            found(key, value);
        }
        Ok(())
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
        let Shared { db, readers } = &*self.shared;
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
        db.apply_batch(batch).and_then(|()| db.flush()).map_err(translate)?;
        readers.lock().in_flight.clear();
        Ok(())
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
