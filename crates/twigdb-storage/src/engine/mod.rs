//! The seam between twigdb and an ordered key-value store.
//!
//! Everything above keeps blocks under their lowest key, so the only read is "the last entry at
//! or below this key".

mod redb;
mod redb_file;
mod rehearsal;
#[cfg(feature = "sled")]
mod sled;
#[cfg(feature = "sled")]
mod sled_files;
#[cfg(test)]
mod tests;

use std::fmt;
use std::ops::Bound;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::Path;
use std::sync::Arc;

pub use self::redb::Redb;
use crate::error::{ErrorKind, Result, corrupt, fail, file_error};
use crate::{Error, Options};

/// The key-value store under a database. A store remembers its engine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum EngineKind {
    /// One file, which many processes may read and write.
    #[default]
    Redb,
    /// A folder that one process uses at a time. It needs the `sled` feature.
    Sled,
}

impl fmt::Display for EngineKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            EngineKind::Redb => "redb",
            EngineKind::Sled => "sled",
        })
    }
}

/// An ordered byte map with snapshots and atomic, durable commits.
pub trait Engine: Send + Sync {
    /// Which engine this is.
    fn kind(&self) -> EngineKind;

    /// A view of the last commit that never changes.
    fn read(&self) -> Result<Arc<dyn Reader>>;

    /// Starts the one write transaction; `None` while another process has it. Callers within one
    /// process take turns themselves.
    fn try_write(&self) -> Result<Option<Arc<dyn Writer>>>;

    /// Gives free space back to the file system.
    fn shrink(&self) -> Result<()>;

    /// Verifies whatever checksums of its own the engine does not test as it reads.
    fn verify(&self) -> Result<()> {
        Ok(())
    }
}

/// Takes a key and its value.
pub type Found<'a> = dyn FnMut(&[u8], &[u8]) + 'a;

/// A consistent view of an [`Engine`].
pub trait Reader: Send + Sync {
    /// Calls `found` with the last entry within `upper`, if there is one.
    fn floor(&self, upper: Bound<&[u8]>, found: &mut Found<'_>) -> Result<()>;
}

/// A transaction that reads its own writes. Dropping it rolls back.
pub trait Writer: Reader {
    /// Sets a key.
    fn put(&self, key: &[u8], value: &[u8]) -> Result<()>;

    /// Removes a key.
    fn remove(&self, key: &[u8]) -> Result<()>;

    /// Makes all the writes durable, or none. No other call may follow.
    fn commit(&self) -> Result<()>;
}

pub(crate) fn not_a_store(path: &Path) -> Error {
    fail(ErrorKind::NotAStore, format!("{} is not a twigdb store", path.display()))
}

/// The engines trust their files and may panic on a damaged one, which has to reach our caller as
/// an error.
fn contained<T>(action: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(action))
        .unwrap_or_else(|_| Err(corrupt("the engine met a malformed page")))
}

fn ended() -> Error {
    fail(ErrorKind::Aborted, "the transaction has ended")
}

#[cfg(not(feature = "sled"))]
fn without_sled() -> Error {
    fail(ErrorKind::Unsupported, "the sled engine needs twigdb's `sled` feature")
}

/// The file that marks a folder as a store. Opening a folder with sled changes it, so this is
/// read first.
const FOLDER_MARK: &str = "twigdb-format";

/// Opens whichever engine wrote `path`, and changes nothing that is not a store.
pub(crate) fn open(path: &Path, options: &Options) -> Result<Box<dyn Engine>> {
    let metadata = path.metadata().map_err(|error| file_error("open", path, error))?;
    if metadata.is_file() {
        return Ok(Box::new(Redb::open(path, options)?));
    }
    let mark = std::fs::read_to_string(path.join(FOLDER_MARK)).ok();
    let version =
        mark.and_then(|text| text.trim().parse().ok()).ok_or_else(|| not_a_store(path))?;
    crate::catalog::check_version(version).map_err(|e| crate::error::within(path.display(), e))?;
    #[cfg(feature = "sled")]
    return Ok(Box::new(sled::Sled::open(path, options)?));
    #[cfg(not(feature = "sled"))]
    Err(without_sled())
}

/// How the names of this process's unfinished stores begin, so that it can clear them up on a signal.
pub fn draft_prefix() -> String {
    format!(".twigdb-{}-", std::process::id())
}

/// What a new store is about to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Next {
    /// Be opened and loaded.
    Grow,
    /// Stay as it is.
    Rest,
}

/// Makes an engine at the new path `path` and has `fill` write to it. The path appears only once
/// that has succeeded.
pub(crate) fn create(
    path: &Path,
    options: &Options,
    next: Next,
    fill: impl FnOnce(&dyn Engine) -> Result<()>,
) -> Result<()> {
    let failed = |error| file_error("create", path, error);
    if path.symlink_metadata().is_ok() {
        return Err(fail(ErrorKind::AlreadyExists, format!("{} already exists", path.display())));
    }
    let folder = folder_of(path);
    // Checked first, since the draft's own error would name the draft.
    folder.metadata().map_err(failed)?;
    let mut drafts = tempfile::Builder::new();
    let prefix = draft_prefix();
    drafts.prefix(&prefix);
    match options.engine {
        EngineKind::Redb => {
            // `make_in` leaves the mode to the umask, where `tempfile_in` would make it private.
            let open = |at: &Path| std::fs::File::create_new(at);
            let (file, draft) = drafts.make_in(folder, open).map_err(failed)?.into_parts();
            fill(&Redb::on_file(file, options)?)?;
            if next == Next::Grow {
                redb_file::prepare_for_growth(&draft).map_err(failed)?;
            }
            draft.persist_noclobber(path).map_err(|error| failed(error.error))?;
        }
        #[cfg(feature = "sled")]
        EngineKind::Sled => {
            let mut draft = drafts.tempdir_in(folder).map_err(failed)?;
            fill(&sled::Sled::open(draft.path(), options)?)?;
            let mark = draft.path().join(FOLDER_MARK);
            std::fs::write(&mark, format!("{}\n", crate::FORMAT_VERSION)).map_err(failed)?;
            let mark = std::fs::File::options().write(true).open(&mark).map_err(failed)?;
            mark.sync_all().map_err(failed)?;
            drop(mark);
            sync_folder(draft.path()).map_err(failed)?;
            std::fs::rename(draft.path(), path).map_err(failed)?;
            draft.disable_cleanup(true);
        }
        #[cfg(not(feature = "sled"))]
        EngineKind::Sled => return Err(without_sled()),
    }
    sync_folder(folder).map_err(failed)
}

/// The folder that holds `path`.
pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// Makes a new name in `folder` durable. Only Unix needs and allows this.
fn sync_folder(folder: &Path) -> std::io::Result<()> {
    if cfg!(unix) { std::fs::File::open(folder)?.sync_all() } else { Ok(()) }
}
