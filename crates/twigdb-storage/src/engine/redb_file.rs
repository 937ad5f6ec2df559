//! The file under redb: how it is sized, and opened for writing without waiting for another process.
//!
//! redb takes the writer's lock while it opens a file, and would wait for it without limit.

use std::fs::File;
use std::io;
use std::ops::Bound;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use redb::backends::FileBackend;
use redb::{BackendError, Builder, Database, StorageBackend};

/// Attempts at a lock, a millisecond apart: enough to outlast a reader's hold on the header.
const ATTEMPTS: usize = 10;

type Outcome<T> = Result<T, BackendError>;

#[derive(Debug)]
struct Impatient {
    file: FileBackend,
    is_open: Arc<AtomicBool>,
}

/// Extends a closed file to a header and a power of two of pages.
///
/// redb doubles a full file and fills the smallest free run first. With any other number of pages
/// that run can lie at the far end, and then keeps the file from being trimmed: a load could leave
/// it almost half empty. To redb this looks like a crash just after growing, which the next open
/// recovers from.
pub(super) fn prepare_for_growth(path: &Path) -> io::Result<()> {
    const PAGE: u64 = 4096;
    let file = File::options().write(true).open(path)?;
    let pages = file.metadata()?.len().div_ceil(PAGE).saturating_sub(1);
    file.set_len((1 + pages.next_power_of_two()) * PAGE)
}

/// `None` while another process is writing.
pub(super) fn try_open(builder: &Builder, path: &Path) -> Result<Option<Database>, redb::Error> {
    let file = File::options().read(true).write(true).open(path).map_err(redb::Error::Io)?;
    let is_open = Arc::new(AtomicBool::new(false));
    let backend = Impatient { file: FileBackend::new(file), is_open: is_open.clone() };
    let opened = builder.create_with_backend(backend).map_err(redb::Error::from);
    is_open.store(true, Relaxed);
    match opened {
        Err(redb::Error::Io(error)) if error.kind() == io::ErrorKind::WouldBlock => Ok(None),
        opened => opened.map(Some),
    }
}

impl StorageBackend for Impatient {
    fn lock_range(&self, start: Bound<u64>, end: Bound<u64>) -> Outcome<()> {
        if self.is_open.load(Relaxed) {
            return self.file.lock_range(start, end);
        }
        for _ in 0..ATTEMPTS {
            if self.file.try_lock_range(start, end)? {
                return Ok(());
            }
            std::thread::sleep(Duration::from_millis(1));
        }
        Err(BackendError::Io(io::ErrorKind::WouldBlock.into()))
    }

    fn len(&self) -> Outcome<u64> {
        self.file.len()
    }

    fn read(&self, offset: u64, out: &mut [u8]) -> Outcome<()> {
        self.file.read(offset, out)
    }

    fn set_len(&self, len: u64) -> Outcome<()> {
        self.file.set_len(len)
    }

    fn sync_data(&self) -> Outcome<()> {
        self.file.sync_data()
    }

    fn write(&self, offset: u64, data: &[u8]) -> Outcome<()> {
        self.file.write(offset, data)
    }

    fn close(&self) -> Outcome<()> {
        self.file.close()
    }

    fn try_lock_range(&self, start: Bound<u64>, end: Bound<u64>) -> Outcome<bool> {
        self.file.try_lock_range(start, end)
    }

    fn try_lock_shared_range(&self, start: Bound<u64>, end: Bound<u64>) -> Outcome<bool> {
        self.file.try_lock_shared_range(start, end)
    }

    fn lock_shared_range(&self, start: Bound<u64>, end: Bound<u64>) -> Outcome<()> {
        self.file.lock_shared_range(start, end)
    }

    fn unlock_range(&self, start: Bound<u64>, end: Bound<u64>) -> Outcome<()> {
        self.file.unlock_range(start, end)
    }

    fn query_lock_range(&self, start: Bound<u64>, end: Bound<u64>) -> Outcome<bool> {
        self.file.query_lock_range(start, end)
    }
}
