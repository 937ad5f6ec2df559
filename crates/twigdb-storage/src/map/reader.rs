//! Decodes the entries of one block.

use std::cmp::Ordering;
use std::ops::Range;
use std::sync::Arc;

use super::Block;
use super::block::PADDING;
use super::marks::Marks;
use crate::bytes::{common_prefix, read_varint};

/// A seek passes this many entries one by one before it looks for a mark.
const SHORT_SEEK: usize = 8;

/// Where the next entry begins, among the heads and among the values.
#[derive(Clone, Copy, Default)]
pub(super) struct Place {
    pub head: usize,
    pub value: usize,
    pub index: usize,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Current {
    pub next: Place,
    pub tag: u32,
    pub value_len: usize,
    pub shared: usize,
}

struct Head {
    shared: usize,
    suffix: Range<usize>,
    value_len: usize,
    tag: u32,
}

/// Moves forward through a block. Its *current* entry is the last one it has passed.
#[derive(Default)]
pub(crate) struct BlockReader {
    block: Arc<Block>,
    current: Current,
    /// The current key, and spare room after it.
    key: Vec<u8>,
    key_len: usize,
}

impl BlockReader {
    pub fn new(block: Arc<Block>) -> BlockReader {
        let current = Current::default();
        let mut reader = BlockReader { block, current, key: Vec::new(), key_len: 0 };
        reader.rewind();
        reader
    }

    pub fn reset(&mut self, block: Arc<Block>) {
        self.block = block;
        self.rewind();
    }

    pub fn rewind(&mut self) {
        self.current = Current::default();
        self.key_len = 0;
    }

    pub fn block(&self) -> &Arc<Block> {
        &self.block
    }

    pub(super) fn current(&self) -> Current {
        self.current
    }

    pub(super) fn place(&self) -> Place {
        self.current.next
    }

    /// The current key; empty before the first entry.
    #[inline]
    pub fn key(&self) -> &[u8] {
        &self.key[..self.key_len]
    }

    /// The bytes of the current key from `start` on, followed by any.
    #[inline]
    pub fn padded_key(&self, start: usize) -> &[u8; PADDING] {
        self.key[start..].first_chunk().expect("there is spare room after the key")
    }

    /// How much of the current key is known to equal the key before.
    #[inline]
    pub fn shared(&self) -> usize {
        self.current.shared
    }

    #[inline]
    pub fn tag(&self) -> u32 {
        self.current.tag
    }

    #[inline]
    pub fn value(&self) -> &[u8] {
        let end = self.current.next.value;
        &self.block.values()[end - self.current.value_len..end]
    }

    #[inline]
    pub fn has_next(&self) -> bool {
        self.current.next.index < self.block.count
    }

    #[inline(always)]
    fn head(&self) -> Head {
        let (data, mut at) = (&self.block.padded_heads[..], self.current.next.head);
        let [shared, len, value_len, tag] = match data[at..].first_chunk::<4>() {
            Some(&bytes) if u32::from_ne_bytes(bytes) & 0x8080_8080 == 0 => {
                at += 4;
                bytes.map(usize::from)
            }
            // Not `array::map`, which is not inlined here.
            _ => [
                read_varint(data, &mut at) as usize,
                read_varint(data, &mut at) as usize,
                read_varint(data, &mut at) as usize,
                read_varint(data, &mut at) as usize,
            ],
        };
        Head { shared, suffix: at..at + len, value_len, tag: tag as u32 }
    }

    #[inline(always)]
    fn pass(&mut self, head: Head) {
        let Head { shared, suffix, value_len, tag } = head;
        self.key_len = shared + suffix.len();
        if self.key.len() < self.key_len + PADDING {
            self.key.resize(self.key_len + 4 * PADDING, 0);
        }
        let data = &self.block.padded_heads;
        if suffix.len() <= PADDING {
            self.key[shared..][..PADDING].copy_from_slice(&data[suffix.start..][..PADDING]);
        } else {
            self.key[shared..self.key_len].copy_from_slice(&data[suffix.clone()]);
        }
        let Place { value, index, .. } = self.current.next;
        let next = Place { head: suffix.end, value: value + value_len, index: index + 1 };
        self.current = Current { next, tag, value_len, shared };
    }

    /// Moves to the next entry, if there is one.
    #[inline(always)]
    pub fn advance(&mut self) -> bool {
        let more = self.has_next();
        if more {
            self.pass(self.head());
        }
        more
    }

    /// How the next entry's key compares with `target`.
    pub fn compare_next(&self, target: &[u8]) -> Option<Ordering> {
        let head = self.has_next().then(|| self.head())?;
        let (start, rest) = target.split_at(head.shared.min(target.len()));
        Some(
            self.key[..head.shared]
                .cmp(start)
                .then_with(|| self.block.padded_heads[head.suffix].cmp(rest)),
        )
    }

    /// Passes every entry below `target`. The current key must be below it.
    pub fn pass_below(&mut self, target: &[u8]) {
        if !self.scan_below(target, SHORT_SEEK) {
            self.jump_below(target);
            self.scan_below(target, usize::MAX);
        }
    }

    /// Returns false if it gave up after `limit` entries.
    #[inline]
    fn scan_below(&mut self, target: &[u8], limit: usize) -> bool {
        let mut matched = common_prefix(self.key(), target);
        for _ in 0..limit {
            if !self.has_next() {
                return true;
            }
            let head = self.head();
            // A key that shares more than `matched` with its predecessor differs from the target
            // where that one did, and a key that shares less has passed the target.
            if head.shared < matched {
                return true;
            }
            if head.shared == matched {
                let (suffix, rest) =
                    (&self.block.padded_heads[head.suffix.clone()], &target[matched..]);
                let same = suffix.iter().zip(rest).take_while(|(a, b)| a == b).count();
                if suffix.get(same) >= rest.get(same) {
                    return true;
                }
                matched += same;
            }
            self.pass(head);
        }
        false
    }

    fn jump_below(&mut self, target: &[u8]) {
        let mark = Marks::if_worthwhile(&self.block).and_then(|marks| marks.below(target));
        if let Some((key, mark)) = mark.filter(|(_, at)| at.next.index > self.current.next.index) {
            self.key.clear();
            self.key.extend_from_slice(key);
            self.key.resize(key.len() + 2 * PADDING, 0);
            self.key_len = key.len();
            self.current = mark;
        }
    }
}
