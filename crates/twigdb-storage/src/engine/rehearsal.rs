//! A redb backend that reads a file and keeps its writes in memory.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;

use parking_lot::Mutex;
use redb::{BackendError, StorageBackend};

/// For the few writes of a recovery: every read goes through them all.
#[derive(Debug)]
pub(super) struct Rehearsal(Mutex<State>);

#[derive(Debug)]
struct State {
    file: File,
    len: u64,
    writes: Vec<(u64, Vec<u8>)>,
}

impl Rehearsal {
    pub fn of(path: &Path) -> io::Result<Rehearsal> {
        let file = File::open(path)?;
        Ok(Rehearsal(Mutex::new(State { len: file.metadata()?.len(), file, writes: Vec::new() })))
    }
}

impl StorageBackend for Rehearsal {
    fn len(&self) -> Result<u64, BackendError> {
        Ok(self.0.lock().len)
    }

    fn read(&self, offset: u64, out: &mut [u8]) -> Result<(), BackendError> {
        let State { file, len, writes } = &mut *self.0.lock();
        let end = offset + out.len() as u64;
        if end > *len {
            return Err(BackendError::Io(io::ErrorKind::UnexpectedEof.into()));
        }
        out.fill(0);
        file.seek(SeekFrom::Start(offset))
            .and_then(|_| io::copy(&mut file.take(end - offset), &mut &mut *out))
            .map_err(BackendError::Io)?;
        for (at, data) in writes {
            let (from, to) = (offset.max(*at), end.min(*at + data.len() as u64));
            if from < to {
                let shared = &data[(from - *at) as usize..(to - *at) as usize];
                out[(from - offset) as usize..][..shared.len()].copy_from_slice(shared);
            }
        }
        Ok(())
    }

    fn set_len(&self, len: u64) -> Result<(), BackendError> {
        self.0.lock().len = len;
        Ok(())
    }

    fn sync_data(&self) -> Result<(), BackendError> {
        Ok(())
    }

    fn write(&self, offset: u64, data: &[u8]) -> Result<(), BackendError> {
        self.0.lock().writes.push((offset, data.to_vec()));
        Ok(())
    }
}
