//! The default engine: one redb table in one file.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Bound;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use parking_lot::{Mutex, RwLock};
use redb::backends::FileBackend;
use redb::{
    Builder, CompactionMode, ConcurrencyMode, Database, DatabaseError, Durability,
    ReadOnlyDatabase, ReadOnlyTable, ReadableDatabase, ReadableTable, StorageBackend,
    TableDefinition, TableError, TransactionError, WriteTransaction,
};

use super::redb_file::try_open;
use super::rehearsal::Rehearsal;
use super::{Engine, EngineKind, Found, Reader, Writer, contained, ended, not_a_store};
use crate::catalog::Header;
use crate::error::{ErrorKind, Result, caused, corrupt, fail, file_error, within};
use crate::{Error, Options};

type Bytes = &'static [u8];
const TABLE: TableDefinition<Bytes, Bytes> = TableDefinition::new("twigdb");
const MAGIC: &[u8] = b"redb\x1A\n\xA9\r\n";

/// The redb engine.
pub struct Redb {
    path: PathBuf,
    cache: usize,
    durable: bool,
    handle: RwLock<Option<Handle>>,
}

/// A writable handle changes the file even if nothing is committed, so a store is opened
/// read-only until its first write.
enum Handle {
    Reading(ReadOnlyDatabase),
    Writing {
        database: Database,
        /// Kept for the snapshots that were taken before the first write.
        earlier: Option<ReadOnlyDatabase>,
    },
}

fn builder(cache: usize, mode: ConcurrencyMode) -> Builder {
    let mut builder = Builder::new();
    builder.set_cache_size(cache).set_concurrency_mode(mode);
    builder
}

fn shared(cache: usize) -> Builder {
    builder(cache, ConcurrencyMode::MultiWriter)
}

/// redb's pages hold compressed blocks, whose decoded form has the rest of the cache.
fn cache_share(options: &Options) -> usize {
    options.cache_size / 8
}

impl Redb {
    pub(super) fn open(path: &Path, options: &Options) -> Result<Redb> {
        let mut magic = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAGIC.len() as u64).read_to_end(&mut magic))
            .map_err(|error| file_error("open", path, error))?;
        if magic != MAGIC {
            return Err(not_a_store(path));
        }
        let cache = cache_share(options);
        let start = Instant::now();
        let handle = loop {
            match Redb::try_handle(path, cache)? {
                Some(handle) => break handle,
                None if start.elapsed() < options.write_timeout => {}
                None => {
                    let why = "another process is still recovering the store";
                    return Err(within(path.display(), fail(ErrorKind::Busy, why)));
                }
            }
        };
        // The path is opened again at the first write, perhaps from another working directory.
        let path = std::path::absolute(path)?;
        Ok(Redb { path, cache, durable: true, handle: RwLock::new(Some(handle)) })
    }

    /// `None` while another process is recovering the file.
    fn try_handle(path: &Path, cache: usize) -> Result<Option<Handle>> {
        let named = |error| within(path.display(), error);
        let reading = guarded(|| match shared(cache).open_read_only(path) {
            Err(DatabaseError::RepairAborted) => Ok(None),
            opened => Ok(Some(opened?)),
        });
        if let Some(database) = reading.map_err(named)? {
            return Ok(Some(Handle::Reading(database)));
        }
        // A writer died. Recovery needs a writable handle, for a reader too.
        Redb::ensure_ours(path, cache)?;
        let database = guarded(|| try_open(&shared(cache), path)).map_err(named)?;
        Ok(database.map(|database| Handle::Writing { database, earlier: None }))
    }

    /// Recovery writes to the file, so it is first tried in memory to see whose file that is.
    fn ensure_ours(path: &Path, cache: usize) -> Result<()> {
        let file = Rehearsal::of(path).map_err(|error| file_error("open", path, error))?;
        let engine = Redb::writing(builder(cache, ConcurrencyMode::ExclusiveWriter), file, false);
        match engine.and_then(|engine| Header::read(&*engine.read()?)) {
            Err(error) if error.kind() == ErrorKind::NotAStore => Err(not_a_store(path)),
            Err(error) if error.kind() == ErrorKind::NewerFormat => {
                Err(within(path.display(), error))
            }
            // The rehearsal takes no locks, so another failure may be due to another process.
            _ => Ok(()),
        }
    }

    pub(super) fn on_file(file: File, options: &Options) -> Result<Redb> {
        Redb::on_backend(FileBackend::new(file), options)
    }

    /// Opens or creates a database on any backend. Tests inject faults here.
    pub fn on_backend(backend: impl StorageBackend, options: &Options) -> Result<Redb> {
        Redb::writing(shared(cache_share(options)), backend, true)
    }

    /// A database in a file without a name, whose commits are never synced.
    pub(crate) fn temporary(options: &Options) -> Result<Redb> {
        let builder = builder(cache_share(options), ConcurrencyMode::ExclusiveWriter);
        Redb::writing(builder, FileBackend::new(tempfile::tempfile()?), false)
    }

    fn writing(builder: Builder, backend: impl StorageBackend, durable: bool) -> Result<Redb> {
        let database = guarded(|| Ok(builder.create_with_backend(backend)?))?;
        let handle = RwLock::new(Some(Handle::Writing { database, earlier: None }));
        Ok(Redb { path: PathBuf::new(), cache: 0, durable, handle })
    }

    /// Returns false if that has to wait for another process's transaction.
    fn make_writable(&self) -> Result<bool> {
        if matches!(*self.handle.read(), Some(Handle::Reading(_))) {
            let database = guarded(|| try_open(&shared(self.cache), &self.path))
                .map_err(|error| within(format!("cannot write {}", self.path.display()), error))?;
            let Some(database) = database else { return Ok(false) };
            let mut handle = self.handle.write();
            let earlier = match handle.take() {
                Some(Handle::Reading(reading)) => Some(reading),
                Some(Handle::Writing { earlier, .. }) => earlier,
                None => None,
            };
            *handle = Some(Handle::Writing { database, earlier });
        }
        Ok(true)
    }
}

impl Drop for Redb {
    fn drop(&mut self) {
        // Closing commits once more, and so reads pages that may be damaged.
        let handle = self.handle.get_mut().take();
        let _ = catch_unwind(AssertUnwindSafe(|| drop(handle)));
    }
}

impl Engine for Redb {
    fn kind(&self) -> EngineKind {
        EngineKind::Redb
    }

    fn read(&self) -> Result<Arc<dyn Reader>> {
        let table = guarded(|| {
            let transaction = match &*self.handle.read() {
                Some(Handle::Reading(database)) => database.begin_read()?,
                Some(Handle::Writing { database, .. }) => database.begin_read()?,
                None => return Err(redb::Error::DatabaseClosed),
            };
            match transaction.open_table(TABLE) {
                Ok(table) => Ok(Some(table)),
                Err(TableError::Storage(error)) => Err(error.into()),
                Err(_) => Ok(None),
            }
        })?;
        Ok(Arc::new(table.ok_or_else(|| not_a_store(&self.path))?))
    }

    fn try_write(&self) -> Result<Option<Arc<dyn Writer>>> {
        if !self.make_writable()? {
            return Ok(None);
        }
        guarded(|| {
            let Some(Handle::Writing { database, .. }) = &*self.handle.read() else {
                return Err(redb::Error::DatabaseClosed);
            };
            let mut transaction = match database.try_begin_write() {
                Err(TransactionError::WouldBlock) => return Ok(None),
                other => other?,
            };
            if !self.durable {
                transaction.set_durability(Durability::None)?;
            }
            let open = OpenTable::try_new(transaction, |owner| owner.open_table(TABLE))?;
            Ok(Some(Arc::new(Writing(Mutex::new(Some(open)))) as _))
        })
    }

    fn shrink(&self) -> Result<()> {
        if !self.make_writable()? {
            return Err(translate(redb::Error::TransactionInProgress));
        }
        guarded(|| match &mut *self.handle.write() {
            Some(Handle::Writing { database, .. }) => {
                Ok(database.compact(CompactionMode::Balanced).map(drop)?)
            }
            _ => Err(redb::Error::DatabaseClosed),
        })
    }

    /// A damaged pointer can lead to an older copy of a block, which only redb's checksums of its
    /// own pages reveal. It tests them only when asked to on opening.
    fn verify(&self) -> Result<()> {
        if self.path.as_os_str().is_empty() {
            return Ok(());
        }
        let mut builder = shared(self.cache);
        guarded(|| match builder.set_check_integrity_on_open(true).open_read_only(&self.path) {
            // Another process has just died, and the next writer recovers.
            Ok(_) | Err(DatabaseError::RepairAborted) => Ok(()),
            Err(error) => Err(error.into()),
        })
    }
}

fn floor(
    table: &impl ReadableTable<Bytes, Bytes>,
    upper: Bound<&[u8]>,
    found: &mut Found<'_>,
) -> Result<()> {
    guarded(|| {
        if let Some(entry) = table.range((Bound::Unbounded, upper))?.next_back() {
            let (key, value) = entry?;
            found(key.value(), value.value());
        }
        Ok(())
    })
}

impl Reader for ReadOnlyTable<Bytes, Bytes> {
    fn floor(&self, upper: Bound<&[u8]>, found: &mut Found<'_>) -> Result<()> {
        floor(self, upper, found)
    }
}

type Table<'a> = redb::Table<'a, Bytes, Bytes>;

self_cell::self_cell!(
    struct OpenTable {
        owner: WriteTransaction,
        #[not_covariant]
        dependent: Table,
    }
);

struct Writing(Mutex<Option<OpenTable>>);

impl Writing {
    fn with_table(&self, action: impl FnOnce(&mut Table<'_>) -> Result<()>) -> Result<()> {
        self.0.lock().as_mut().ok_or_else(ended)?.with_dependent_mut(|_, table| action(table))
    }
}

impl Drop for Writing {
    fn drop(&mut self) {
        let open = self.0.get_mut().take();
        let _ = catch_unwind(AssertUnwindSafe(|| drop(open)));
    }
}

impl Reader for Writing {
    fn floor(&self, upper: Bound<&[u8]>, found: &mut Found<'_>) -> Result<()> {
        self.with_table(|table| floor(table, upper, found))
    }
}

impl Writer for Writing {
    fn put(&self, key: &[u8], value: &[u8]) -> Result<()> {
        self.with_table(|table| guarded(|| Ok(table.insert(key, value).map(drop)?)))
    }

    fn remove(&self, key: &[u8]) -> Result<()> {
        self.with_table(|table| guarded(|| Ok(table.remove(key).map(drop)?)))
    }

    fn commit(&self) -> Result<()> {
        let open = self.0.lock().take().ok_or_else(ended)?;
        guarded(|| Ok(open.into_owner().commit()?))
    }
}

fn guarded<T>(action: impl FnOnce() -> Result<T, redb::Error>) -> Result<T> {
    contained(|| action().map_err(translate))
}

fn translate(error: redb::Error) -> Error {
    use redb::Error as E;
    match error {
        E::Io(error) => match error.kind() {
            io::ErrorKind::UnexpectedEof => corrupt("the file ends too soon"),
            io::ErrorKind::InvalidData => corrupt(error),
            _ => caused(ErrorKind::Io, format!("cannot read or write the store: {error}"), error),
        },
        E::PreviousIo => fail(ErrorKind::Io, "an earlier read or write failed; reopen the store"),
        E::DatabaseAlreadyOpen | E::LockProtocolMismatch => {
            fail(ErrorKind::Busy, "another program has locked the file")
        }
        E::TransactionInProgress => {
            fail(ErrorKind::Busy, "the file cannot shrink while a transaction or snapshot is open")
        }
        E::Corrupted(what) => corrupt(what),
        E::LockPoisoned(_)
        | E::UpgradeRequired(_)
        | E::TableTypeMismatch(_)
        | E::TypeDefinitionChanged(_) => corrupt(error),
        other => fail(ErrorKind::Io, format!("the storage engine failed: {other}")),
    }
}
