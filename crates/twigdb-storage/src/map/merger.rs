//! Applies changes in ascending key order, rewriting only the blocks that they touch.

use std::cmp::Ordering;
use std::sync::Arc;

use super::sizer::Sizer;
use super::{Block, BlockBuilder, BlockReader};
use crate::Transaction;
use crate::bytes::common_prefix;
use crate::error::Result;
use crate::keys::{self, NODES, VALUES};

/// After this many full blocks the write counts as bulk, and its blocks are not kept in memory.
const BULK: usize = 8;

/// Merges a stream of changes into the map. Until [`finish`](Self::finish), the keys from the
/// block being rewritten on must not be read.
#[derive(Default)]
pub(crate) struct Merger {
    /// The block being rewritten, at the last entry dealt with.
    old: Option<BlockReader>,
    new: BlockBuilder,
    /// The lower fence of `new`.
    lower: Vec<u8>,
    /// The length of the space of the entries in `new`.
    space_len: usize,
    sizer: Sizer,
    /// How many of the bytes in `new` come from `old`.
    copied: usize,
    shrunk: bool,
    filled: usize,
}

impl Merger {
    /// Adds an entry, or replaces the one of that key.
    #[inline]
    pub fn put(&mut self, tx: &mut Transaction, key: &[u8], tag: u32, value: &[u8]) -> Result<()> {
        let appending =
            self.old.as_ref().is_some_and(|old| !old.has_next() && old.block().is_below_upper(key));
        if !appending {
            self.drop_entry(tx, key)?;
        }
        self.push(tx, key, tag, value)
    }

    /// Removes the entry of `key`, and says whether there was one.
    pub fn delete(&mut self, tx: &mut Transaction, key: &[u8]) -> Result<bool> {
        let found = self.drop_entry(tx, key)?;
        self.shrunk |= found;
        Ok(found)
    }

    /// Removes the entries from `from` up to `to`.
    pub fn delete_range(&mut self, tx: &mut Transaction, from: &[u8], to: &[u8]) -> Result<()> {
        let mut old = self.reach(tx, from)?;
        while let Some(upper) = old.block().upper.as_deref().filter(|upper| *upper < to) {
            old.reset(tx.pages.block(upper)?);
        }
        old.pass_below(to);
        self.old = Some(old);
        self.shrunk = true;
        Ok(())
    }

    /// Rewrites all blocks, filling each, and tells `passed` how many entries each old one had.
    pub fn repack(&mut self, tx: &mut Transaction, mut passed: impl FnMut(usize)) -> Result<()> {
        let mut old = self.reach(tx, super::FIRST_KEY)?;
        loop {
            while old.advance() {
                self.push(tx, old.key(), old.tag(), old.value())?;
            }
            passed(old.block().count);
            match &old.block().upper {
                Some(upper) => old.reset(tx.pages.block(upper)?),
                None => return self.seal(tx, None).map(drop),
            }
        }
    }

    /// Writes out the last block. The merger can then start again from any key.
    pub fn finish(&mut self, tx: &mut Transaction) -> Result<()> {
        self.filled = 0;
        self.leave_blocks_before(tx, None)
    }

    fn drop_entry(&mut self, tx: &mut Transaction, key: &[u8]) -> Result<bool> {
        let mut old = self.reach(tx, key)?;
        let found = old.compare_next(key) == Some(Ordering::Equal) && old.advance();
        self.old = Some(old);
        Ok(found)
    }

    /// Carries over everything below `key`, and hands out the reader of the block that owns it.
    fn reach(&mut self, tx: &mut Transaction, key: &[u8]) -> Result<BlockReader> {
        self.leave_blocks_before(tx, Some(key))?;
        let mut old = match self.old.take() {
            Some(old) => old,
            None => {
                let block = tx.pages.block(key)?;
                self.lower.clone_from(&block.lower);
                self.new.succeed(&block);
                BlockReader::new(block)
            }
        };
        if old.compare_next(key) == Some(Ordering::Less) {
            self.carry(tx, &mut old, |new, old| new.copy_run(old, |old| old.pass_below(key)))?;
        }
        Ok(old)
    }

    /// Re-encodes the next old entry against the new last key; the rest can be copied as it is.
    fn carry(
        &mut self,
        tx: &mut Transaction,
        old: &mut BlockReader,
        copy: impl FnOnce(&mut BlockBuilder, &mut BlockReader),
    ) -> Result<()> {
        if old.advance() {
            self.push(tx, old.key(), old.tag(), old.value())?;
            let before = self.new.size();
            copy(&mut self.new, old);
            self.copied += self.new.size() - before;
        }
        Ok(())
    }

    fn leave_blocks_before(&mut self, tx: &mut Transaction, key: Option<&[u8]>) -> Result<()> {
        let passed = |old: &mut BlockReader| key.is_none_or(|key| !old.block().is_below_upper(key));
        while let Some(mut old) = self.old.take_if(passed) {
            let block = old.block().clone();
            let shrunk = std::mem::take(&mut self.shrunk);
            let Some(upper) = block.upper.as_deref().filter(|_| shrunk) else {
                self.carry(tx, &mut old, |new, old| new.copy_tail(old))?;
                return self.seal(tx, block.upper.clone()).map(drop);
            };
            self.carry(tx, &mut old, |new, old| new.copy_run(old, |old| old.pass_below(upper)))?;
            let space = &self.new.last_key()[..self.space_len.min(self.new.last_key().len())];
            if self.new.is_empty()
                || (self.new.size() < self.sizer.target / 4 && upper.starts_with(space))
            {
                // Too little is left for a block of its own, so it joins the next.
                old.reset(tx.pages.block(upper)?);
                self.old = Some(old);
            } else {
                self.seal(tx, block.upper.clone())?;
            }
        }
        Ok(())
    }

    #[inline]
    fn push(&mut self, tx: &mut Transaction, key: &[u8], tag: u32, value: &[u8]) -> Result<()> {
        let mut shared = common_prefix(self.new.last_key(), key);
        // A block that is mostly old may overfill: `seal` then halves it, leaving room on both sides.
        let full = self.new.size() >= self.sizer.target.max(self.copied + self.sizer.target / 2);
        if full || shared < self.space_len || self.new.is_empty() {
            self.begin_block(tx, key, shared)?;
            shared = 0;
        }
        self.new.push_sharing(shared, key, tag, value);
        Ok(())
    }

    #[cold]
    fn begin_block(&mut self, tx: &mut Transaction, key: &[u8], shared: usize) -> Result<()> {
        let space_len = keys::space(key).len();
        let goes_on = !self.new.is_empty() && shared >= space_len;
        if !self.new.is_empty() {
            self.filled += 1;
            let block = self.seal(tx, Some(key[..space_len.max(shared + 1)].to_vec()))?;
            if goes_on {
                self.sizer.observe(&block)?;
            }
        } else if self.lower[0] != key[0] {
            // A block's table is told by its lower fence, so the gap gets an empty block.
            self.seal(tx, Some(key[..space_len].to_vec()))?;
        }
        if !goes_on {
            let sizes = &tx.store.options.tuning;
            self.space_len = space_len;
            self.sizer = Sizer::new(match key[0] {
                NODES => sizes.node_block,
                // Edits scatter over this table, and no query scans much of it.
                VALUES => sizes.index_block / 2,
                _ => sizes.index_block,
            });
        }
        Ok(())
    }

    fn seal(&mut self, tx: &mut Transaction, upper: Option<Vec<u8>>) -> Result<Arc<Block>> {
        let mut block = self.new.take();
        let was_edited = std::mem::take(&mut self.copied) > 0;
        if was_edited && block.size() > self.sizer.target + self.sizer.target / 4 && block.count > 1
        {
            let half = block.size() / 2;
            let mut whole = BlockReader::new(Arc::new(block));
            let mut left = whole.block().count;
            while whole.advance() {
                left -= 1;
                self.new.push(whole.key(), whole.tag(), whole.value());
                if self.new.size() >= half || left == 1 {
                    break;
                }
            }
            whole.advance();
            let shared = common_prefix(self.new.last_key(), whole.key());
            self.seal(tx, Some(whole.key()[..=shared].to_vec()))?;
            self.new.push(whole.key(), whole.tag(), whole.value());
            self.new.copy_tail(&whole);
            block = self.new.take();
        }
        block.lower = std::mem::replace(&mut self.lower, upper.clone().unwrap_or_default());
        block.upper = upper;
        let block = Arc::new(block);
        tx.flusher.replace(&mut tx.snapshot.pages, block.clone(), self.filled > BULK)?;
        Ok(block)
    }
}
