//! The write transaction.

use std::ops::Deref;
use std::sync::Arc;

use twigdb_labels::ued::Label;

use crate::catalog::Catalog;
use crate::engine::Writer;
use crate::error::{ErrorKind, Result, fail};
use crate::keys::HEADER;
use crate::map::Flusher;
use crate::turns::Turn;
use crate::{Snapshot, Store};

/// The one transaction that may change a store. It reads its own writes, and dropping it rolls
/// them back.
pub struct Transaction {
    // Dropped in this order: the engine's transaction ends before the next writer's turn.
    pub(crate) flusher: Flusher,
    pub(crate) snapshot: Snapshot,
    /// The catalog as the map holds it.
    pub(crate) base: Catalog,
    changed: bool,
    /// The documents and elements with region codes that this transaction removed.
    pub(crate) erased: Vec<Label>,
    _turn: Turn,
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
        Transaction { flusher, snapshot, base, changed: false, erased: Vec::new(), _turn: turn }
    }

    /// The store as it was before this transaction.
    pub fn last_commit(&self) -> Result<Snapshot> {
        Store(self.store.clone()).read()
    }

    /// The documents and elements that this transaction removed from a store with region codes.
    pub fn erased(&self) -> &[Label] {
        &self.erased
    }

    pub(crate) fn begin_change(&mut self) -> Result<()> {
        self.ensure_whole()?;
        self.abort();
        Ok(())
    }

    pub(crate) fn end_change(&mut self) {
        self.snapshot.unfinished = false;
    }

    /// Makes every later change and the commit fail.
    pub fn abort(&mut self) {
        (self.changed, self.snapshot.unfinished) = (true, true);
    }

    /// Runs a change. If it fails, the transaction can no longer commit.
    pub(crate) fn mutate<T>(&mut self, change: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.begin_change()?;
        change(self).inspect(|_| self.end_change())
    }

    /// Makes the changes durable.
    pub fn commit(mut self) -> Result<()> {
        let _span = tracing::info_span!("commit").entered();
        if !self.changed {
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
