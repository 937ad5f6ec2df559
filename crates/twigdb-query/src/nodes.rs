//! A query's nodes, as a caller reads them.

use twigdb_storage::{Error, Node};

use crate::plan::Context;
use crate::stream::Stream;

/// The most nodes that are found before they are asked for.
const BATCH: usize = 32;
/// One more node is read ahead for every this many yielded, so a caller that stops early wastes little.
const RAMP: usize = 32;

/// Distinct nodes in document order, found as they are asked for. They end after an error.
///
/// A long result of a plan that only merges lists is read in small batches: copying a node that
/// was written a moment ago stalls the processor for longer than it takes to find the node.
pub struct Nodes<'a> {
    stream: Option<Stream<'a>>,
    pub(crate) context: Context,
    reads_ahead: bool,
    batch: Vec<Node>,
    /// How many of `batch` have been yielded, and how many are valid.
    taken: usize,
    filled: usize,
    yielded: usize,
    /// What ended the stream, to be reported after the batch.
    failure: Option<Error>,
}

impl<'a> Nodes<'a> {
    pub(crate) fn new(stream: Stream<'a>, context: Context, reads_ahead: bool) -> Nodes<'a> {
        let (batch, taken, filled, yielded, failure) = Default::default();
        Nodes { stream: Some(stream), context, reads_ahead, batch, taken, filled, yielded, failure }
    }

    #[inline(never)]
    fn refill(&mut self) -> bool {
        self.yielded += self.filled;
        (self.taken, self.filled) = (0, 0);
        let Some(stream) = &mut self.stream else { return false };
        let ahead = if self.reads_ahead { self.yielded / RAMP } else { 0 };
        self.batch.resize_with(BATCH.min(1 + ahead), Node::collection);
        for node in &mut self.batch {
            match stream.fill(node) {
                Ok(true) => self.filled += 1,
                ended => {
                    (self.stream, self.failure) = (None, ended.err());
                    break;
                }
            }
        }
        self.filled > 0
    }

    /// The next node. After the last, [`failure`](Self::failure) says whether that was all.
    #[inline(always)]
    pub fn advance(&mut self) -> Option<&Node> {
        if self.taken == self.filled && !self.refill() {
            return None;
        }
        self.taken += 1;
        self.batch.get(self.taken - 1)
    }

    /// The error that ended the nodes, once.
    pub fn failure(&mut self) -> Option<Error> {
        self.failure.take()
    }
}
