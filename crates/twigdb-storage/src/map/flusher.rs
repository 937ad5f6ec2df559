//! Holds a transaction's changed blocks, and writes them to the engine when there are too many
//! or at commit. Large writes are compressed on a second thread.

use std::ops::Bound;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, TrySendError, channel, sync_channel};
use std::thread::JoinHandle;

use super::pages::weight;
use super::{Block, BlockCache, Pages, stored};
use crate::engine::Writer;
use crate::error::{ErrorKind, Result, fail};

/// Blocks that may wait for the second thread.
const QUEUE: usize = 128;
/// Fewer bytes than this are compressed sooner than a thread starts.
const WORTH_A_THREAD: usize = 96 << 10;

pub(crate) struct Flusher {
    pub engine: Arc<dyn Writer>,
    budget: usize,
    dirty_bytes: usize,
    worker: Option<Worker>,
}

struct Worker {
    jobs: SyncSender<Arc<Block>>,
    written: Receiver<Arc<Block>>,
    thread: JoinHandle<Result<()>>,
}

impl Flusher {
    pub fn new(engine: Arc<dyn Writer>, budget: usize) -> Flusher {
        Flusher { engine, budget, dirty_bytes: 0, worker: None }
    }

    /// Puts `block` in place of the blocks that begin between its fences. A `finished` block is
    /// part of a bulk write, and unlikely to be read or changed again soon.
    pub(super) fn replace(
        &mut self,
        pages: &mut Pages,
        block: Arc<Block>,
        finished: bool,
    ) -> Result<()> {
        let inside = (Bound::Excluded(&block.lower[..]), upper_bound(&block));
        while let Some(lower) = pages.dirty.range::<[u8], _>(inside).next().map(|e| e.0.clone()) {
            self.dirty_bytes -= pages.dirty.remove(&lower).map_or(0, |old| weight(&old));
        }
        self.dirty_bytes += weight(&block);
        let old = pages.dirty.insert(block.lower.clone(), block.clone());
        self.dirty_bytes -= old.map_or(0, |old| weight(&old));
        if finished {
            self.hand_over(pages, block)?;
        }
        if self.dirty_bytes > self.budget { self.flush(pages) } else { Ok(()) }
    }

    fn hand_over(&mut self, pages: &mut Pages, block: Arc<Block>) -> Result<()> {
        let worker = match &mut self.worker {
            Some(worker) => worker,
            idle => idle.insert(Worker::start(self.engine.clone())?),
        };
        let sent = match worker.jobs.try_send(block) {
            Err(TrySendError::Full(block)) => worker.jobs.send(block).is_ok(),
            other => other.is_ok(),
        };
        for block in worker.written.try_iter() {
            self.dirty_bytes -= forget(pages, &block);
        }
        if sent { Ok(()) } else { self.stop_worker(pages) }
    }

    fn stop_worker(&mut self, pages: &mut Pages) -> Result<()> {
        let Some(Worker { jobs, written, thread }) = self.worker.take() else { return Ok(()) };
        drop(jobs);
        for block in written {
            self.dirty_bytes -= forget(pages, &block);
        }
        joined(thread.join())
    }

    /// Writes every changed block to the engine.
    pub fn flush(&mut self, pages: &mut Pages) -> Result<()> {
        // The worker's blocks are older, and may overlap the ones written here.
        self.stop_worker(pages)?;
        let blocks: Vec<_> = pages.dirty.values().collect();
        let (engine, cache) = (&*self.engine, &*pages.cache);
        let next = AtomicUsize::new(0);
        let write_some = || {
            std::iter::from_fn(|| blocks.get(next.fetch_add(1, Ordering::Relaxed)))
                .try_for_each(|block| write(engine, block, Some(cache)))
        };
        if self.dirty_bytes < WORTH_A_THREAD {
            write_some()?;
        } else {
            std::thread::scope(|scope| {
                let other = std::thread::Builder::new().spawn_scoped(scope, write_some)?;
                write_some().and(joined(other.join()))
            })?;
        }
        pages.dirty.clear();
        self.dirty_bytes = 0;
        Ok(())
    }
}

impl Drop for Flusher {
    fn drop(&mut self) {
        // The engine's transaction ends only when the worker lets go of it.
        if let Some(Worker { jobs, written, thread }) = self.worker.take() {
            drop((jobs, written));
            let _ = thread.join();
        }
    }
}

impl Worker {
    fn start(engine: Arc<dyn Writer>) -> Result<Worker> {
        let (jobs, queue) = sync_channel::<Arc<Block>>(QUEUE);
        let (report, written) = channel();
        let thread = std::thread::Builder::new().name("twigdb-flush".into()).spawn(move || {
            for block in queue {
                write(&*engine, &block, None)?;
                if report.send(block).is_err() {
                    break;
                }
            }
            Ok(())
        })?;
        Ok(Worker { jobs, written, thread })
    }
}

fn joined(outcome: std::thread::Result<Result<()>>) -> Result<()> {
    outcome.unwrap_or_else(|_| Err(fail(ErrorKind::Aborted, "a writing thread failed")))
}

/// Drops a written block from the changed ones, unless it has changed again. Returns its weight.
fn forget(pages: &mut Pages, block: &Arc<Block>) -> usize {
    if !pages.dirty.get(&block.lower).is_some_and(|dirty| Arc::ptr_eq(dirty, block)) {
        return 0;
    }
    pages.dirty.remove(&block.lower);
    weight(block)
}

fn upper_bound(block: &Block) -> Bound<&[u8]> {
    block.upper.as_deref().map_or(Bound::Unbounded, Bound::Excluded)
}

fn write(engine: &dyn Writer, block: &Arc<Block>, cache: Option<&BlockCache>) -> Result<()> {
    let bytes = stored::encode(block)?;
    let mut removed: Option<Vec<u8>> = None;
    loop {
        let mut swallowed = None;
        let upper = removed.as_deref().map_or(upper_bound(block), Bound::Excluded);
        engine.floor(upper, &mut |key, _| {
            // Damaged pages could yield one key for ever, unless each must be below the last.
            let falling = removed.as_deref().is_none_or(|last| key < last);
            swallowed = (falling && *key > *block.lower).then(|| key.to_vec());
        })?;
        let Some(key) = swallowed else { break };
        engine.remove(&key)?;
        removed = Some(key);
    }
    engine.put(&block.lower, &bytes)?;
    if let (Some(cache), Some(hash)) = (cache, stored::claimed_hash(&bytes)) {
        cache.insert(hash, block.clone());
    }
    Ok(())
}
