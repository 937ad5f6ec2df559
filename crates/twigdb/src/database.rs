//! Opening a store, and the jobs that concern all of it.

use std::fmt;
use std::path::Path;
use std::time::Duration;

use twigdb_storage::error::within;
use twigdb_storage::{Options, Store};
use twigdb_update::regions::{Settings, rebuild};

use crate::{Engine, ErrorKind, Result, Snapshot, Transaction};

/// An open store. It is cheap to clone and may be shared between threads.
///
/// There is one writer at a time and any number of readers, across processes too on the default
/// engine. A store that a crash interrupted is recovered when it is opened.
#[derive(Clone)]
pub struct Database {
    pub(crate) store: Store,
}

/// How a store is opened or created.
///
/// ```
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("notes.twig");
/// let db = twigdb::OpenOptions::new().cache_size(16 << 20).open_or_create(path)?;
/// # Ok::<(), twigdb::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct OpenOptions(Options);

/// How far a long job has come, in a unit of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The work done.
    pub done: u64,
    /// An estimate of all the work.
    pub total: u64,
}

pub(crate) fn adapt(mut progress: impl FnMut(Progress)) -> impl FnMut(u64, u64) {
    move |done, total| progress(Progress { done, total })
}

impl OpenOptions {
    /// The defaults.
    pub fn new() -> OpenOptions {
        OpenOptions::default()
    }

    /// The engine of a new store. An existing store keeps its own.
    pub fn engine(mut self, engine: Engine) -> OpenOptions {
        self.0.engine = engine;
        self
    }

    /// The most memory for cached blocks, in bytes. The default is 144 MiB.
    pub fn cache_size(mut self, bytes: usize) -> OpenOptions {
        self.0.cache_size = bytes;
        self
    }

    /// How long [`Database::write`] waits for another writer. The default is 30 seconds.
    pub fn write_timeout(mut self, timeout: Duration) -> OpenOptions {
        self.0.write_timeout = timeout;
        self
    }

    /// Like [`Database::open`].
    pub fn open(&self, path: impl AsRef<Path>) -> Result<Database> {
        Store::open(path.as_ref(), self.0.clone()).map(|store| Database { store })
    }

    /// Like [`Database::create`].
    pub fn create(&self, path: impl AsRef<Path>) -> Result<Database> {
        Store::create(path.as_ref(), self.0.clone()).map(|store| Database { store })
    }

    /// Opens the store at `path`, creating it if nothing is there.
    pub fn open_or_create(&self, path: impl AsRef<Path>) -> Result<Database> {
        match self.create(&path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => self.open(path),
            created => created,
        }
    }

    /// Like [`Database::temporary`]. The engine is always the default one.
    pub fn temporary(&self) -> Result<Database> {
        Store::temporary(self.0.clone()).map(|store| Database { store })
    }
}

impl Database {
    /// Opens an existing store.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::NotFound`], [`ErrorKind::NotAStore`] or [`ErrorKind::NewerFormat`]. The file is
    /// then untouched. Also [`ErrorKind::Corrupt`] and [`ErrorKind::Io`], and for a sled store
    /// [`ErrorKind::Busy`] if it is open already or [`ErrorKind::Unsupported`] without the feature.
    pub fn open(path: impl AsRef<Path>) -> Result<Database> {
        OpenOptions::new().open(path)
    }

    /// Creates an empty store.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::AlreadyExists`] if anything is at `path`.
    pub fn create(path: impl AsRef<Path>) -> Result<Database> {
        OpenOptions::new().create(path)
    }

    /// Creates a store in a temporary file, which is gone when the last handle is dropped.
    pub fn temporary() -> Result<Database> {
        OpenOptions::new().temporary()
    }

    /// Where the store is; `None` for a temporary one.
    pub fn path(&self) -> Option<&Path> {
        self.store.path()
    }

    /// The store's engine.
    pub fn engine(&self) -> Engine {
        self.store.engine()
    }

    /// A view of the last commit. It never changes, and waits for no writer but a compaction that is
    /// shrinking the file.
    pub fn read(&self) -> Result<Snapshot> {
        self.store.read().map(Snapshot)
    }

    /// Starts the one write transaction.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Busy`] if another writer holds the store for the whole timeout.
    pub fn write(&self) -> Result<Transaction> {
        self.store.write().map(Transaction::new)
    }

    /// Verifies every checksum, and every index, count and region code against the documents.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Corrupt`], naming the first damage found.
    pub fn check(&self, progress: impl FnMut(Progress)) -> Result<()> {
        self.store.read()?.check(&mut adapt(progress))
    }

    /// Copies the last commit to a new store at `path`, while others may write. The copy appears
    /// only once it is whole.
    pub fn backup(&self, path: impl AsRef<Path>, progress: impl FnMut(Progress)) -> Result<()> {
        self.store.backup(path.as_ref(), &mut adapt(progress))
    }

    /// Refills all blocks and gives free space back to the file system. Node ids stay valid.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Busy`] if a snapshot is open, as the file cannot shrink under it.
    pub fn compact(&self, progress: impl FnMut(Progress)) -> Result<()> {
        let mut tx = self.store.write()?;
        tx.repack(&mut adapt(progress))?;
        tx.commit()?;
        self.store.shrink().map_err(|error| within("the blocks are refilled", error))
    }

    /// Like [`compact`](Self::compact), and gives every node the shortest label. **This changes
    /// node ids**, and builds any region codes afresh.
    ///
    /// # Errors
    ///
    /// As for `compact`. If only the shrinking fails, the message says that the ids have changed.
    pub fn relabel(&self, progress: impl FnMut(Progress)) -> Result<()> {
        let (mut tx, mut progress) = (self.store.write()?, adapt(progress));
        let regions = Settings::of(&tx)?;
        tx.relabel(&mut progress)?;
        regions.map_or(Ok(()), |settings| rebuild(&mut tx, settings, &mut progress))?;
        tx.commit()?;
        self.store.shrink().map_err(|error| within("the node ids have changed", error))
    }
}

impl fmt::Debug for Database {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Database")
            .field("path", &self.path())
            .field("engine", &self.engine())
            .finish()
    }
}
