//! The write transaction.

use std::ops::Deref;
use std::sync::Arc;

use crate::Snapshot;
use crate::catalog::Catalog;
use crate::engine::Writer;
use crate::error::{ErrorKind, Result, fail};
use crate::keys::HEADER;
use crate::map::Flusher;
use crate::turns::Turn;

/// The one transaction that may change a store. It reads its own writes, and dropping it rolls
/// them back.
pub struct Transaction {
    // Dropped in this order: the engine's transaction ends before the next writer's turn.
    pub(crate) flusher: Flusher,
    pub(crate) snapshot: Snapshot,
    /// The catalog as the map holds it.
    pub(crate) base: Catalog,
    state: State,
    _turn: Turn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unchanged,
    Changed,
    /// A change has begun and not ended, which after an error or a panic it never does.
    Changing,
}

impl Deref for Transaction {
    type Target = Snapshot;

    fn deref(&self) -> &Snapshot {
        &self.snapshot
    }
}

impl Transaction {
    pub(crate) fn new(snapshot: Snapshot, writer: Arc<dyn Writer>, turn: Turn) -> Transaction {
        let flusher = Flusher::new(writer, snapshot.store.options.tuning.dirty);
        let base = snapshot.catalog.clone();
        Transaction { flusher, snapshot, base, state: State::Unchanged, _turn: turn }
    }

    /// Fails if an earlier change was left half done.
    pub fn ensure_whole(&self) -> Result<()> {
        if self.state == State::Changing {
            let why = "an earlier change failed part way, so this transaction can only roll back";
            return Err(fail(ErrorKind::Aborted, why));
        }
        Ok(())
    }

    pub(crate) fn begin_change(&mut self) -> Result<()> {
        self.ensure_whole()?;
        self.state = State::Changing;
        Ok(())
    }

    pub(crate) fn end_change(&mut self) {
        self.state = State::Changed;
    }

    /// Makes every later change and the commit fail.
    pub fn abort(&mut self) {
        self.state = State::Changing;
    }

    /// Runs a change. If it fails, the transaction can no longer commit.
    pub(crate) fn mutate<T>(&mut self, change: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.begin_change()?;
        change(self).inspect(|_| self.end_change())
    }

    /// Makes the changes durable.
    pub fn commit(mut self) -> Result<()> {
        let _span = tracing::info_span!("commit").entered();
        if self.state == State::Unchanged {
            return Ok(());
        }
        self.ensure_whole()?;
        if !self.uncoded.is_empty() {
            return Err(fail(ErrorKind::Aborted, "new elements are still without region codes"));
        }
        self.snapshot.catalog.header.generation += 1;
        let (catalog, base) = (self.catalog.clone(), self.base.clone());
        catalog.write(&base, &mut self)?;
        self.flusher.flush(&mut self.snapshot.pages)?;
        self.flusher.engine.put(HEADER, &catalog.header.to_bytes())?;
        self.flusher.engine.commit()?;
        self.store.remember(&catalog);
        tracing::debug!(generation = catalog.header.generation, "committed");
        Ok(())
    }
}
