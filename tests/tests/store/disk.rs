//! A disk in memory that can fail, fill up and lose power.

use std::io::{self, ErrorKind};
use std::ops::Bound;
use std::sync::{Arc, Mutex, MutexGuard};

use redb::{BackendError, StorageBackend};
use twigdb::{Database, Engine, Result};
use twigdb_storage::Store;
use twigdb_storage::engine::Redb;
use twigdb_tests::tiny;

#[derive(Clone, Debug, Default)]
pub struct Disk(Arc<Mutex<State>>);

#[derive(Debug, Default)]
pub struct State {
    /// What reads see.
    pub bytes: Vec<u8>,
    synced: Vec<u8>,
    unsynced: Vec<(usize, Vec<u8>)>,
    /// The writes, syncs and changes of length so far.
    pub operations: usize,
    /// The operations that fail.
    pub failing: std::ops::Range<usize>,
    /// The offset from which writes find the disk full.
    pub capacity: Option<usize>,
}

impl Disk {
    pub fn holding(bytes: Vec<u8>) -> Disk {
        Disk(Arc::new(Mutex::new(State { synced: bytes.clone(), bytes, ..State::default() })))
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap()
    }

    /// Opens the store on this disk, creating it if the disk is empty.
    pub fn open(&self) -> Result<Database> {
        let (is_new, options) = (self.state().bytes.is_empty(), tiny(Engine::Redb));
        let engine = Box::new(Redb::on_backend(self.clone(), &options)?);
        Ok(twigdb::unstable::database(match is_new {
            true => Store::create_on(engine, options)?,
            false => Store::open_on(engine, options),
        }))
    }

    /// The disk after a power cut, with the unsynced sectors that `survives` picks.
    pub fn after_power_cut(&self, mut survives: impl FnMut() -> bool) -> Disk {
        let state = self.state();
        let mut bytes = state.synced.clone();
        if survives() {
            bytes.resize(state.bytes.len(), 0);
        }
        for (offset, data) in &state.unsynced {
            for (at, sector) in (*offset..).step_by(512).zip(data.chunks(512)) {
                if let Some(place) = bytes.get_mut(at..at + sector.len()).filter(|_| survives()) {
                    place.copy_from_slice(sector);
                }
            }
        }
        Disk::holding(bytes)
    }

    fn operate(&self) -> Result<MutexGuard<'_, State>, BackendError> {
        let mut state = self.state();
        state.operations += 1;
        match state.failing.contains(&(state.operations - 1)) {
            true => Err(BackendError::Io(io::Error::other("injected fault"))),
            false => Ok(state),
        }
    }
}

impl StorageBackend for Disk {
    fn len(&self) -> Result<u64, BackendError> {
        Ok(self.state().bytes.len() as u64)
    }

    fn read(&self, offset: u64, out: &mut [u8]) -> Result<(), BackendError> {
        let state = self.state();
        let found = state.bytes.get(offset as usize..offset as usize + out.len());
        out.copy_from_slice(found.ok_or(BackendError::Io(ErrorKind::UnexpectedEof.into()))?);
        Ok(())
    }

    fn set_len(&self, len: u64) -> Result<(), BackendError> {
        self.operate().map(|mut state| state.bytes.resize(len as usize, 0))
    }

    fn sync_data(&self) -> Result<(), BackendError> {
        let state = &mut *self.operate()?;
        state.synced.clone_from(&state.bytes);
        state.unsynced.clear();
        Ok(())
    }

    fn write(&self, offset: u64, data: &[u8]) -> Result<(), BackendError> {
        let (mut state, offset) = (self.operate()?, offset as usize);
        if state.capacity.is_some_and(|capacity| offset + data.len() > capacity) {
            return Err(BackendError::Io(ErrorKind::StorageFull.into()));
        }
        state.bytes[offset..][..data.len()].copy_from_slice(data);
        state.unsynced.push((offset, data.to_vec()));
        Ok(())
    }

    fn try_lock_range(&self, _: Bound<u64>, _: Bound<u64>) -> Result<bool, BackendError> {
        Ok(true)
    }

    fn try_lock_shared_range(&self, _: Bound<u64>, _: Bound<u64>) -> Result<bool, BackendError> {
        Ok(true)
    }

    fn lock_range(&self, _: Bound<u64>, _: Bound<u64>) -> Result<(), BackendError> {
        Ok(())
    }

    fn lock_shared_range(&self, _: Bound<u64>, _: Bound<u64>) -> Result<(), BackendError> {
        Ok(())
    }

    fn unlock_range(&self, _: Bound<u64>, _: Bound<u64>) -> Result<(), BackendError> {
        Ok(())
    }

    fn query_lock_range(&self, _: Bound<u64>, _: Bound<u64>) -> Result<bool, BackendError> {
        Ok(false)
    }
}
