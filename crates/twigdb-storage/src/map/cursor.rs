//! Reads entries in key order, across blocks.

use super::{BlockReader, Pages};
use crate::error::Result;
use crate::keys::NAMED_LEN;

/// A position among the entries of one table, or of one name within a table.
pub(crate) struct Cursor<'a> {
    pages: &'a Pages,
    scope: [u8; NAMED_LEN],
    scope_len: usize,
    /// The entry that the last successful move found.
    pub entry: BlockReader,
}

impl<'a> Cursor<'a> {
    /// A cursor over the keys that start with `scope`, which is a table or a space.
    pub fn new(pages: &'a Pages, scope: &[u8]) -> Cursor<'a> {
        let mut padded = [0; NAMED_LEN];
        padded[..scope.len()].copy_from_slice(scope);
        Cursor { pages, scope: padded, scope_len: scope.len(), entry: BlockReader::default() }
    }

    fn in_scope(&self, key: &[u8]) -> bool {
        key.starts_with(&self.scope[..self.scope_len])
    }

    /// Moves to the first entry at or after `key`, and says whether there is one.
    pub fn seek(&mut self, key: &[u8]) -> Result<bool> {
        let order = self.entry.key().cmp(key);
        if order.is_eq() {
            return Ok(true);
        }
        if !self.entry.block().owns(key) {
            self.entry.reset(self.pages.block_from(self.entry.block(), key)?);
        } else if order.is_gt() {
            self.entry.rewind();
        }
        self.entry.pass_below(key);
        Ok(self.advance()? && self.in_scope(self.entry.key()))
    }

    /// Moves to the entry of exactly `key`, and says whether there is one.
    pub fn find(&mut self, key: &[u8]) -> Result<bool> {
        Ok(self.seek(key)? && self.entry.key() == key)
    }

    /// Moves to the next entry after a successful move, and says whether there is one.
    #[inline(always)]
    pub fn advance(&mut self) -> Result<bool> {
        if self.entry.advance() { Ok(true) } else { self.enter_next_block() }
    }

    fn enter_next_block(&mut self) -> Result<bool> {
        while let Some(upper) = self.entry.block().upper.as_deref().filter(|up| self.in_scope(up)) {
            self.entry.reset(self.pages.block_from(self.entry.block(), upper)?);
            if self.entry.advance() {
                return Ok(self.in_scope(self.entry.key()));
            }
        }
        Ok(false)
    }

    /// Moves to the last entry before `key`, and says whether there is one.
    pub fn seek_before(&mut self, key: &[u8]) -> Result<bool> {
        if !self.entry.block().owns(key) {
            self.entry.reset(self.pages.block_from(self.entry.block(), key)?);
        } else if self.entry.key() >= key {
            self.entry.rewind();
        }
        self.entry.pass_below(key);
        while self.entry.key().is_empty() {
            let lower = &self.entry.block().lower;
            if lower[..] <= self.scope[..self.scope_len] {
                return Ok(false);
            }
            self.entry.reset(self.pages.block_before(lower)?);
            self.entry.pass_below(key);
        }
        Ok(self.in_scope(self.entry.key()))
    }

    /// Visits every entry whose key starts with `prefix`.
    pub fn each(
        &mut self,
        prefix: &[u8],
        mut visit: impl FnMut(&BlockReader) -> Result<()>,
    ) -> Result<()> {
        let mut more = self.seek(prefix)?;
        while more && self.entry.key().starts_with(prefix) {
            visit(&self.entry)?;
            more = self.advance()?;
        }
        Ok(())
    }
}
