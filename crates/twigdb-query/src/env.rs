//! What all the parts of one evaluation share.

use std::cell::Cell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use twigdb_storage::catalog::Dictionary;
use twigdb_storage::error::fail;
use twigdb_storage::{ErrorKind, Result, Snapshot};

use crate::{Settings, Stats};

/// Labels read between looks at the clock.
const PATIENCE: u64 = 256;

pub(crate) type Env<'a> = Rc<Shared<'a>>;

pub(crate) struct Shared<'a> {
    pub snapshot: &'a Snapshot,
    pub dictionary: &'a Dictionary,
    pub algorithm: Cell<&'static str>,
    /// Whether the plan tests nodes one by one or reads the node table, so that finding one more
    /// may take any time.
    pub is_costly: Cell<bool>,
    labels_read: Cell<u64>,
    pub path_matches: Cell<u64>,
    pub broken_edges: Cell<u64>,
    limit: Option<(Instant, Duration)>,
    cancel: Option<Arc<AtomicBool>>,
}

#[inline]
pub(crate) fn bump(counter: &Cell<u64>) {
    counter.set(counter.get() + 1);
}

impl<'a> Shared<'a> {
    pub fn new(snapshot: &'a Snapshot, settings: &Settings) -> Result<Env<'a>> {
        let env = Rc::new(Shared {
            snapshot,
            dictionary: snapshot.dictionary(),
            algorithm: Cell::new("path"),
            is_costly: Cell::new(false),
            labels_read: Cell::new(0),
            path_matches: Cell::new(0),
            broken_edges: Cell::new(0),
            limit: settings.timeout.map(|timeout| (Instant::now(), timeout)),
            cancel: settings.cancel.clone(),
        });
        env.check().map(|()| env)
    }

    /// Counts a label as read. Every loop that can run long does this, and so can be stopped.
    #[inline(always)]
    pub fn tick(&self) -> Result<()> {
        bump(&self.labels_read);
        if self.labels_read.get().is_multiple_of(PATIENCE) { self.check() } else { Ok(()) }
    }

    #[cold]
    pub fn check(&self) -> Result<()> {
        if self.cancel.as_ref().is_some_and(|cancel| cancel.load(Ordering::Relaxed)) {
            return Err(fail(ErrorKind::Cancelled, "the query was cancelled"));
        }
        match self.limit.filter(|(start, timeout)| start.elapsed() >= *timeout) {
            Some((_, timeout)) => {
                Err(fail(ErrorKind::TimedOut, format!("the query timed out after {timeout:?}")))
            }
            None => Ok(()),
        }
    }

    pub fn stats(&self) -> Stats {
        Stats {
            algorithm: self.algorithm.get(),
            labels_read: self.labels_read.get(),
            path_matches: self.path_matches.get(),
            broken_edge_joins: self.broken_edges.get(),
        }
    }
}
