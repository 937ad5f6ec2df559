//! The Element B+tree: for each name, its nodes in document order.

use std::sync::Arc;

use twigdb_labels::ued::{Label, NameId};

use super::Postings;
use crate::catalog::PathId;
use crate::error::Result;
use crate::keys::{self, ELEMENTS};
use crate::map::Block;
use crate::{Node, Snapshot};

/// The longest value that a list entry carries, so that reading it needs no node block.
pub(super) const INLINE_VALUE: usize = 32;
/// A seek backwards first tries this many entries before the head.
const STEP_BACK: usize = 4;

#[inline]
pub(super) fn list_tag(path: PathId, has_value: bool) -> u32 {
    u32::from(path.0) << 1 | u32::from(has_value)
}

#[inline]
pub(super) fn path_in_tag(tag: u32) -> PathId {
    PathId((tag >> 1) as u16)
}

/// A position in the list of one name. Seeks are cheapest near where it stands.
pub struct ListCursor<'a> {
    snapshot: &'a Snapshot,
    name: NameId,
    block: Option<Arc<Block>>,
    postings: Arc<Postings>,
    /// The number of `postings`.
    len: usize,
    at: usize,
    /// The entry at `at`, if that is below `len`.
    head: Node,
    /// The least position known to have no entry between it and this block's first; `None` until
    /// a block is loaded.
    floor: Option<Label>,
}

impl<'a> ListCursor<'a> {
    /// A cursor that must seek before anything else.
    pub fn new(snapshot: &'a Snapshot, name: NameId) -> ListCursor<'a> {
        let head = Node { kind: snapshot.dictionary().name(name).kind, ..Node::collection() };
        let postings = Arc::default();
        ListCursor { snapshot, name, block: None, postings, len: 0, at: 0, head, floor: None }
    }

    /// The entry that the cursor is at; `None` past the end.
    #[inline(always)]
    pub fn head(&self) -> Option<&Node> {
        (self.at < self.len).then_some(&self.head)
    }

    /// The head's string value, if its entry carries it.
    #[inline]
    pub fn value(&self) -> Option<&str> {
        self.postings.value(self.at)
    }

    /// Moves past the head.
    #[inline(always)]
    pub fn advance(&mut self) -> Result<()> {
        self.move_to(self.at + 1)
    }

    #[inline(always)]
    fn move_to(&mut self, at: usize) -> Result<()> {
        if at >= self.len {
            return self.leave_block();
        }
        self.at = at;
        self.postings.read(at, &mut self.head);
        Ok(())
    }

    #[cold]
    fn leave_block(&mut self) -> Result<()> {
        self.at = self.len;
        if self.postings.upper.is_none() {
            return Ok(());
        }
        let floor = self.postings.last_label().map(|last| last.successor());
        let floor = floor.or_else(|| self.floor.clone());
        while let Some(upper) = self.postings.upper.clone() {
            self.load(&upper, false)?;
            self.floor.clone_from(&floor);
            if self.len > 0 {
                return self.move_to(0);
            }
        }
        Ok(())
    }

    /// Moves, forward or back, to the first entry at or after `target`.
    #[inline(always)]
    pub fn seek(&mut self, target: &Label) -> Result<()> {
        match self.head() {
            Some(head) if head.label < *target => self.seek_forward(target),
            _ if self.at > 0 && self.postings.is_before(self.at - 1, target) => Ok(()),
            _ => self.seek_back(target),
        }
    }

    /// Like [`seek`](Self::seek), for a target known to lie after the head.
    #[inline]
    pub fn seek_forward(&mut self, target: &Label) -> Result<()> {
        match self.postings.search_near(self.at + 1, target) {
            Some(at) => self.move_to(at),
            None => self.seek_far(target),
        }
    }

    #[inline(never)]
    fn seek_far(&mut self, target: &Label) -> Result<()> {
        if self.postings.upper.as_ref().is_some_and(|upper| upper <= target) {
            self.load(target, false)?;
        }
        self.move_to(self.postings.search(self.at, target))
    }

    #[inline(never)]
    fn seek_back(&mut self, target: &Label) -> Result<()> {
        if self.at >= STEP_BACK && self.postings.is_before(self.at - STEP_BACK, target) {
            self.at -= STEP_BACK;
            return self.seek_forward(target);
        }
        if self.floor.as_ref().is_none_or(|floor| target < floor) {
            self.load(target, false)?;
        }
        self.move_to(self.postings.search(0, target))
    }

    /// Moves to the last entry before `target`, and says whether there is one.
    #[inline]
    pub fn seek_before(&mut self, target: &Label) -> Result<bool> {
        self.seek(target)?;
        self.retreat()
    }

    /// Moves to the entry before the head, and says whether there is one.
    #[inline]
    pub fn retreat(&mut self) -> Result<bool> {
        while self.at == 0 {
            let Some(lower) = self.postings.lower.clone() else {
                return self.move_to(0).map(|()| false);
            };
            self.load(&lower, true)?;
            self.at = self.len;
        }
        self.move_to(self.at - 1).map(|()| true)
    }

    /// Loads the block that owns `label`, or the one `before` that fence. The head is then unset.
    fn load(&mut self, label: &Label, before: bool) -> Result<()> {
        let space = keys::named(ELEMENTS, self.name);
        let (key, pages) = ([&space, label.as_bytes()].concat(), &self.snapshot.pages);
        let block = match &self.block {
            _ if before => pages.block_before(&key)?,
            Some(last) => pages.block_from(last, &key)?,
            None => pages.block(&key)?,
        };
        self.postings = match block.postings.get() {
            _ if !block.first_key().starts_with(&space) => {
                Arc::new(Postings::fences(&block, &space))
            }
            Some(postings) => postings.clone(),
            None => {
                let postings =
                    Arc::new(Postings::decode(&block, &space, self.snapshot.dictionary())?);
                block.postings.get_or_init(|| postings.clone());
                pages.cache.weigh_again(&block);
                postings
            }
        };
        (self.block, self.len, self.at) = (Some(block), self.postings.len(), 0);
        self.floor = Some(self.postings.lower.clone().unwrap_or_default());
        Ok(())
    }
}
