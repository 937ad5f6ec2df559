//! Points in a block that a seek can jump to. They are never stored.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;

use super::reader::{Current, Place};
use super::{Block, BlockReader};

/// Entries between marks.
const STRIDE: usize = 32;
/// Marks cost a pass over the block, which a block that is read or rewritten once never repays.
const SEEKS_BEFORE_MARKS: u32 = 6;
/// Marks that edits have pushed this many entries apart are made afresh.
const WIDEST_GAP: usize = 4 * STRIDE;

/// A reader's key and state at about every [`STRIDE`]th entry.
#[derive(Default)]
pub(super) struct Marks {
    keys: Vec<u8>,
    marks: Vec<(Range<usize>, Current)>,
}

impl Marks {
    /// The block's marks for a long seek, unless it has had too few of those to repay them.
    pub fn if_worthwhile(block: &Arc<Block>) -> Option<&Marks> {
        block.marks.get().or_else(|| {
            let is_busy = block.long_seeks.fetch_add(1, Relaxed) >= SEEKS_BEFORE_MARKS;
            is_busy.then(|| block.marks.get_or_init(|| Marks::of(block.clone())))
        })
    }

    fn of(block: Arc<Block>) -> Marks {
        let (mut all, mut reader) = (Marks::default(), BlockReader::new(block));
        while reader.advance() {
            all.offer(reader.key(), reader.current());
        }
        all
    }

    /// No marks yet, with room for about as many as `other` has.
    pub fn sized_as(other: &Marks) -> Marks {
        let keys = Vec::with_capacity(other.keys.len() + 64);
        Marks { keys, marks: Vec::with_capacity(other.marks.len() + 2) }
    }

    fn gap_before(&self, index: usize) -> usize {
        index - self.marks.last().map_or(0, |(_, last)| last.next.index)
    }

    /// Marks an entry if the last mark is far enough behind.
    pub fn offer(&mut self, key: &[u8], current: Current) {
        if self.gap_before(current.next.index) >= STRIDE {
            let start = self.keys.len();
            self.keys.extend_from_slice(key);
            self.marks.push((start..self.keys.len(), current));
        }
    }

    /// Whether a mark lies near enough before the entry of this number.
    pub fn reach(&self, index: usize) -> bool {
        self.gap_before(index) < WIDEST_GAP
    }

    /// Takes over the marks of the entries between two places of another block, which have been
    /// copied to `at`. Returns false if that would leave too wide a gap.
    pub fn copy(&mut self, source: &Marks, [from, to]: [Place; 2], at: Place) -> bool {
        let [start, end] = [from, to]
            .map(|place| source.marks.partition_point(|(_, mark)| mark.next.index <= place.index));
        let copied = &source.marks[start..end];
        let Some(((first_key, first), (last_key, _))) = copied.first().zip(copied.last()) else {
            return true;
        };
        if !self.reach(first.next.index - from.index + at.index) {
            return false;
        }
        let moved = |offset: usize| offset - first_key.start + self.keys.len();
        self.marks.extend(copied.iter().map(|(key, mark)| {
            let next = Place {
                head: mark.next.head - from.head + at.head,
                value: mark.next.value - from.value + at.value,
                index: mark.next.index - from.index + at.index,
            };
            (moved(key.start)..moved(key.end), Current { next, ..*mark })
        }));
        self.keys.extend_from_slice(&source.keys[first_key.start..last_key.end]);
        true
    }

    /// The last mark whose key is below `target`.
    pub fn below(&self, target: &[u8]) -> Option<(&[u8], Current)> {
        let below = self.marks.partition_point(|(key, _)| self.keys[key.clone()] < *target);
        self.marks[..below].last().map(|(key, current)| (&self.keys[key.clone()], *current))
    }
}
