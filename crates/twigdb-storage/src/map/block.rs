//! A block in memory, and how one is put together.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;

use super::BlockReader;
use super::marks::Marks;
use super::reader::{Current, Place};
use crate::bytes::{common_prefix, push_varint, read_varint};
use crate::index::Postings;

/// Zeros after a block's heads, so that a short key is copied with one fixed-width move.
pub(super) const PADDING: usize = 16;

/// Room for what a typical edit adds to a block.
const HEADROOM: usize = 256;

/// An immutable run of entries in key order.
///
/// Keys share the longest possible prefix with the key before, which lets a seek pass most
/// entries without comparing them. Values lie apart from the keys, as they compress better so.
#[derive(Default)]
pub(crate) struct Block {
    pub lower: Vec<u8>,
    /// `None` for the last block of the map.
    pub upper: Option<Vec<u8>>,
    /// The entries' heads, then [`PADDING`].
    pub(super) padded_heads: Vec<u8>,
    pub(super) values: Vec<u8>,
    pub count: usize,
    pub(super) long_seeks: AtomicU32,
    pub(super) marks: OnceLock<Marks>,
    /// The checksum, once the block has been cached under it.
    pub(super) hash: OnceLock<u128>,
    /// The number of a commit, and the checksum of the next block in that commit.
    pub(super) next: Mutex<Option<(u64, u128)>>,
    /// The entries of a label list, once a query has decoded them.
    pub postings: OnceLock<Arc<Postings>>,
}

impl Block {
    /// A block without fences. `heads` should come from [`buffer`](Self::buffer).
    pub fn from_sections(mut heads: Vec<u8>, values: Vec<u8>, count: usize) -> Block {
        heads.extend_from_slice(&[0; PADDING]);
        Block { padded_heads: heads, values, count, ..Block::default() }
    }

    /// An empty section that takes `len` bytes and the padding without growing.
    pub fn buffer(len: usize) -> Vec<u8> {
        Vec::with_capacity(len + PADDING)
    }

    #[inline(always)]
    pub fn heads(&self) -> &[u8] {
        &self.padded_heads[..self.padded_heads.len().saturating_sub(PADDING)]
    }

    #[inline(always)]
    pub fn values(&self) -> &[u8] {
        &self.values
    }

    pub fn size(&self) -> usize {
        self.padded_heads.len() + self.values.len()
    }

    /// The bytes that the sections have allocated.
    pub(super) fn capacity(&self) -> usize {
        self.padded_heads.capacity() + self.values.capacity()
    }

    /// The first entry's key; empty if there is none.
    pub fn first_key(&self) -> &[u8] {
        if self.count == 0 {
            return &[];
        }
        let mut at = 0;
        let [_, len, _, _] = [(); 4].map(|()| read_varint(self.heads(), &mut at) as usize);
        &self.heads()[at..at + len]
    }

    pub fn is_below_upper(&self, key: &[u8]) -> bool {
        self.upper.as_deref().is_none_or(|upper| key < upper)
    }

    pub fn owns(&self, key: &[u8]) -> bool {
        !self.lower.is_empty() && *self.lower <= *key && self.is_below_upper(key)
    }
}

/// Collects entries in ascending order.
#[derive(Default)]
pub(crate) struct BlockBuilder {
    heads: Vec<u8>,
    values: Vec<u8>,
    count: usize,
    last_key: Vec<u8>,
    /// What seeks have learned of the block that this one replaces.
    marks: Option<Marks>,
    long_seeks: u32,
}

impl BlockBuilder {
    /// Prepares the empty builder to rewrite `old`, keeping any marks for the next edit.
    pub fn succeed(&mut self, old: &Arc<Block>) {
        self.heads.reserve_exact(old.heads().len() + HEADROOM);
        self.values.reserve_exact(old.values().len() + HEADROOM);
        self.marks = Marks::if_worthwhile(old).map(Marks::sized_as);
        self.long_seeks = old.long_seeks.load(Relaxed);
    }

    fn place(&self) -> Place {
        Place { head: self.heads.len(), value: self.values.len(), index: self.count }
    }

    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn size(&self) -> usize {
        self.heads.len() + self.values.len()
    }

    pub fn last_key(&self) -> &[u8] {
        &self.last_key
    }

    #[inline]
    pub fn push(&mut self, key: &[u8], tag: u32, value: &[u8]) {
        self.push_sharing(common_prefix(&self.last_key, key), key, tag, value);
    }

    /// `shared` is the length of the prefix that `key` has in common with the last key.
    #[inline]
    pub fn push_sharing(&mut self, shared: usize, key: &[u8], tag: u32, value: &[u8]) {
        let suffix = &key[shared..];
        if (shared | suffix.len() | value.len() | tag as usize) < 0x80 {
            self.heads.extend([shared as u8, suffix.len() as u8, value.len() as u8, tag as u8]);
        } else {
            for number in [shared, suffix.len(), value.len(), tag as usize] {
                push_varint(&mut self.heads, number as u64);
            }
        }
        self.last_key.truncate(shared);
        // Most suffixes and many values are one byte, for which a call to memcpy costs more.
        if let [byte] = *suffix {
            self.heads.push(byte);
            self.last_key.push(byte);
        } else {
            self.heads.extend_from_slice(suffix);
            self.last_key.extend_from_slice(suffix);
        }
        match *value {
            [] => {}
            [byte] => self.values.push(byte),
            _ => self.values.extend_from_slice(value),
        }
        self.count += 1;
        let next = self.place();
        if let Some(marks) = &mut self.marks {
            marks.offer(key, Current { next, tag, value_len: value.len(), shared });
        }
    }

    fn copy(&mut self, block: &Block, from: Place, to: Place) {
        let (at, source) = (self.place(), block.marks.get());
        self.marks
            .take_if(|marks| !source.is_some_and(|source| marks.copy(source, [from, to], at)));
        self.heads.extend_from_slice(&block.heads()[from.head..to.head]);
        self.values.extend_from_slice(&block.values()[from.value..to.value]);
        self.count += to.index - from.index;
    }

    /// Copies, without decoding them, the entries that `skip` moves `reader` over. The reader's
    /// current entry must be the last one pushed.
    pub fn copy_run(&mut self, reader: &mut BlockReader, skip: impl FnOnce(&mut BlockReader)) {
        let from = reader.place();
        skip(reader);
        self.copy(reader.block(), from, reader.place());
        self.last_key.clear();
        self.last_key.extend_from_slice(reader.key());
    }

    /// Copies all of `reader`'s later entries, after which the last key is unknown: nothing more
    /// may be pushed before [`take`](Self::take).
    pub fn copy_tail(&mut self, reader: &BlockReader) {
        let block = reader.block();
        let end =
            Place { head: block.heads().len(), value: block.values().len(), index: block.count };
        self.copy(block, reader.place(), end);
    }

    /// The block of the entries so far, without fences. The builder is then empty.
    pub fn take(&mut self) -> Block {
        // An edit hands over buffers of the right size. A bulk write keeps its own, which have grown.
        let [heads, values] = [&mut self.heads, &mut self.values].map(|section| {
            if section.capacity() <= section.len() + 2 * HEADROOM {
                return std::mem::take(section);
            }
            let mut copy = Block::buffer(section.len());
            copy.append(section);
            copy
        });
        let mut block = Block::from_sections(heads, values, self.count);
        block.long_seeks = std::mem::take(&mut self.long_seeks).into();
        let marks = self.marks.take().filter(|marks| marks.reach(self.count));
        block.marks = marks.map(OnceLock::from).unwrap_or_default();
        self.last_key.clear();
        self.count = 0;
        block
    }
}
