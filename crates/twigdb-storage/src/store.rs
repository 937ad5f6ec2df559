//! An open store, which hands out snapshots and the one write transaction.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use crate::catalog::{Catalog, Header};
use crate::engine::{self, Engine, EngineKind, Next, Reader, Redb, Writer};
use crate::error::{ErrorKind, Result, fail, within};
use crate::keys::HEADER;
use crate::map::{BlockBuilder, BlockCache, FIRST_KEY, Pages, stored};
use crate::turns::{Turn, Turns};
use crate::{Options, Snapshot, Transaction};

/// How often a writer asks whether another process has finished.
const POLL: Duration = Duration::from_millis(1);

/// A handle to an open store. Clones share it.
#[derive(Clone)]
pub struct Store(pub(crate) Arc<Shared>);

pub(crate) struct Shared {
    pub engine: Box<dyn Engine>,
    pub options: Options,
    /// `None` for a store without a name.
    pub path: Option<PathBuf>,
    cache: Arc<BlockCache>,
    /// The newest catalog that any transaction has seen.
    catalog: Mutex<Option<Catalog>>,
    turns: Arc<Turns>,
}

impl Store {
    /// Opens the store at `path`. Anything else is refused and left untouched.
    pub fn open(path: &Path, options: Options) -> Result<Store> {
        let engine = engine::open(path, &options)?;
        let header = engine.read().and_then(|reader| Header::read(&*reader));
        header.map_err(|error| match error.kind() {
            ErrorKind::NotAStore => engine::not_a_store(path),
            _ => within(path.display(), error),
        })?;
        Ok(Store::new(engine, options, Some(std::path::absolute(path)?)))
    }

    /// Makes an empty store at `path`, where nothing may be yet.
    pub fn create(path: &Path, options: Options) -> Result<Store> {
        engine::create(path, &options, Next::Grow, |engine| format(engine, &options))?;
        Store::open(path, options)
    }

    /// Makes a store that has no name and is gone once dropped.
    pub fn temporary(options: Options) -> Result<Store> {
        Store::create_on(Box::new(Redb::temporary(&options)?), options)
    }

    /// Makes an empty store on an empty engine.
    pub fn create_on(engine: Box<dyn Engine>, options: Options) -> Result<Store> {
        format(&*engine, &options)?;
        Ok(Store::open_on(engine, options))
    }

    /// Opens the store that an engine holds.
    pub fn open_on(engine: Box<dyn Engine>, options: Options) -> Store {
        Store::new(engine, options, None)
    }

    fn new(engine: Box<dyn Engine>, options: Options, path: Option<PathBuf>) -> Store {
        let cache = Arc::new(BlockCache::new(options.cache_size - options.cache_size / 8));
        let (catalog, turns) = Default::default();
        Store(Arc::new(Shared { engine, options, path, cache, catalog, turns }))
    }

    /// The engine under the store.
    pub fn engine(&self) -> EngineKind {
        self.0.engine.kind()
    }

    /// Where the store is; `None` for a temporary one.
    pub fn path(&self) -> Option<&Path> {
        self.0.path.as_deref()
    }

    /// A view of the last commit. It waits for no writer but [`shrink`](Self::shrink).
    pub fn read(&self) -> Result<Snapshot> {
        let mut snapshot = self.snapshot(self.0.engine.read()?)?;
        snapshot.pages.commit = Some(snapshot.generation());
        Ok(snapshot)
    }

    /// Starts the write transaction, waiting for any other up to the timeout.
    pub fn write(&self) -> Result<Transaction> {
        let (turn, writer) = self.take_turn()?;
        Ok(Transaction::new(self.snapshot(writer.clone())?, writer, turn))
    }

    /// Waits until no other thread or process is writing.
    pub(crate) fn take_turn(&self) -> Result<(Turn, Arc<dyn Writer>)> {
        let deadline = Instant::now().checked_add(self.0.options.write_timeout);
        let turn = self.0.turns.take(deadline).ok_or_else(|| self.busy())?;
        loop {
            match self.0.engine.try_write()? {
                Some(writer) => return Ok((turn, writer)),
                None if deadline.is_some_and(|end| Instant::now() >= end) => {
                    return Err(self.busy());
                }
                None => std::thread::sleep(POLL),
            }
        }
    }

    fn busy(&self) -> crate::Error {
        let waited = self.0.options.write_timeout;
        fail(ErrorKind::Busy, format!("another writer still holds the store after {waited:?}"))
    }

    fn snapshot(&self, reader: Arc<dyn Reader>) -> Result<Snapshot> {
        let header = Header::read(&*reader)?;
        let pages = Pages::new(reader, self.0.cache.clone());
        let cached = self.0.catalog.lock().clone().filter(|known| known.header == header);
        let catalog = match cached {
            Some(catalog) => catalog,
            None => Catalog::read(header, &pages).inspect(|read| self.0.remember(read))?,
        };
        Ok(Snapshot {
            pages,
            catalog,
            uncoded: Vec::new(),
            unfinished: false,
            store: self.0.clone(),
        })
    }
}

impl Shared {
    /// Caches the catalog of a commit.
    pub fn remember(&self, catalog: &Catalog) {
        let mut known = self.catalog.lock();
        if known.as_ref().is_none_or(|known| known.header.generation < catalog.header.generation) {
            *known = Some(catalog.clone());
        }
    }
}

/// The write transaction of an engine that nobody else has opened.
pub(crate) fn sole_writer(engine: &dyn Engine) -> Result<Arc<dyn Writer>> {
    engine.try_write()?.ok_or_else(|| fail(ErrorKind::Busy, "another process took the new store"))
}

/// Writes a header and one empty block that owns every key.
fn format(engine: &dyn Engine, options: &Options) -> Result<()> {
    let max_paths = options.tuning.max_paths;
    let header = Header {
        generation: 0,
        next_document: 1,
        max_paths,
        has_regions: false,
        has_namespaces: false,
    };
    let mut block = BlockBuilder::default().take();
    block.lower = FIRST_KEY.to_vec();
    let writer = sole_writer(engine)?;
    writer.put(HEADER, &header.to_bytes())?;
    writer.put(FIRST_KEY, &stored::encode(&block)?)?;
    writer.commit()
}
