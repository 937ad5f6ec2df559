//! The Element B+tree: for each name, its nodes in document order.

use std::sync::Arc;

use twigdb_labels::ued::{Label, NameId, NodeKind};

use crate::catalog::{Dictionary, PathId};
use crate::error::Result;
use crate::keys::{self, ELEMENTS, NAMED_LEN};
use crate::map::{Block, BlockReader};
use crate::{Node, Snapshot};

/// The longest value that a list entry carries, so that reading it needs no node block.
pub(super) const INLINE_VALUE: usize = 32;
pub(crate) const DECODED_ENTRY_SIZE: usize = size_of::<Node>() + size_of::<u32>();
/// Marks, in [`Postings::ends`], an entry that does not carry its value.
const NO_VALUE: u32 = 1 << 31;

#[inline]
pub(super) fn list_tag(path: PathId, has_value: bool) -> u32 {
    u32::from(path.0) << 1 | u32::from(has_value)
}

#[inline]
pub(super) fn path_in_tag(tag: u32) -> PathId {
    PathId((tag >> 1) as u16)
}

/// One block of a list, decoded for binary search.
#[derive(Default)]
struct Postings {
    nodes: Vec<Node>,
    /// Where each entry's value ends in `values`.
    ends: Vec<u32>,
    values: String,
    /// The block's fences as labels, where they lie within this list.
    lower: Option<Label>,
    upper: Option<Label>,
}

impl Postings {
    fn decode(
        block: &Arc<Block>,
        space: &[u8],
        kind: NodeKind,
        names: &Dictionary,
    ) -> Result<Self> {
        let (mut nodes, mut ends) =
            (Vec::with_capacity(block.count), Vec::with_capacity(block.count));
        let (mut entry, mut end) = (BlockReader::new(block.clone()), 0);
        while entry.advance() {
            let (label, path) =
                (Label::from_bytes(&entry.key()[NAMED_LEN..]), path_in_tag(entry.tag()));
            let depth = names.path(path).map_or_else(|| label.depth(), |path| path.depth);
            nodes.push(Node { label, depth, path, kind });
            end += entry.value().len() as u32;
            ends.push(if entry.tag() & 1 == 1 { end } else { end | NO_VALUE });
        }
        let values = crate::nodes::record::text(block.values())?.to_owned();
        Ok(Postings { nodes, ends, values, ..Postings::fences(block, space) })
    }

    fn fences(block: &Block, space: &[u8]) -> Postings {
        let within = |fence: &[u8]| fence.strip_prefix(space).map(Label::from_bytes);
        Postings {
            lower: within(&block.lower).filter(|lower| !lower.is_empty()),
            upper: block.upper.as_deref().and_then(within),
            ..Postings::default()
        }
    }
}

/// A position in the list of one name. Seeks gallop from where it stands.
pub struct ListCursor<'a> {
    snapshot: &'a Snapshot,
    name: NameId,
    postings: Arc<Postings>,
    at: usize,
    /// The least position known to have no entry between it and this block's first; `None` until
    /// a block is loaded.
    floor: Option<Label>,
}

impl<'a> ListCursor<'a> {
    /// A cursor that must seek before anything else.
    pub fn new(snapshot: &'a Snapshot, name: NameId) -> ListCursor<'a> {
        ListCursor { snapshot, name, postings: Arc::default(), at: 0, floor: None }
    }

    /// The entry that the cursor is at; `None` past the end.
    #[inline(always)]
    pub fn head(&self) -> Option<&Node> {
        self.postings.nodes.get(self.at)
    }

    /// The entries from the head to the end of its block.
    #[inline(always)]
    pub fn run(&self) -> &[Node] {
        &self.postings.nodes[self.at..]
    }

    /// The head's string value, if its entry carries it.
    #[inline]
    pub fn value(&self) -> Option<&str> {
        let Postings { ends, values, .. } = &*self.postings;
        let start = self.at.checked_sub(1).map_or(0, |before| ends[before] & !NO_VALUE);
        values.get(start as usize..*ends.get(self.at)? as usize)
    }

    /// Moves past the head.
    #[inline(always)]
    pub fn advance(&mut self) -> Result<()> {
        self.skip(1)
    }

    /// Moves past `count` entries of [`run`](Self::run).
    #[inline(always)]
    pub fn skip(&mut self, count: usize) -> Result<()> {
        self.at += count;
        if self.at < self.postings.nodes.len() { Ok(()) } else { self.leave_block() }
    }

    #[cold]
    fn leave_block(&mut self) -> Result<()> {
        self.at = self.postings.nodes.len();
        let floor = self.postings.nodes.last().map(|last| last.label.successor());
        let floor = floor.or_else(|| self.floor.clone());
        while let Some(upper) = self.postings.upper.clone().filter(|_| self.head().is_none()) {
            self.load(&upper, false)?;
            self.floor.clone_from(&floor);
        }
        Ok(())
    }

    /// Moves, forward or back, to the first entry at or after `target`.
    #[inline]
    pub fn seek(&mut self, target: &Label) -> Result<()> {
        let nodes = &self.postings.nodes[..];
        match nodes.get(self.at) {
            Some(head) if head.label < *target => self.seek_forward(target),
            _ if self.at > 0 && nodes[self.at - 1].label < *target => Ok(()),
            _ => self.seek_back(target),
        }
    }

    /// Like [`seek`](Self::seek), for a target known to lie after the head.
    #[inline]
    pub fn seek_forward(&mut self, target: &Label) -> Result<()> {
        let nodes = &self.postings.nodes[..];
        let (mut low, mut step) = (self.at + 1, 1);
        while let Some(node) = nodes.get(low + step - 1) {
            if node.label < *target {
                low += step;
                step = if low - self.at > 3 { step * 2 } else { 1 };
            } else {
                self.at = low + nodes[low..low + step - 1].partition_point(|n| n.label < *target);
                return Ok(());
            }
        }
        if self.postings.upper.as_ref().is_some_and(|upper| upper <= target) {
            self.load(target, false)?;
        }
        self.search(target)
    }

    fn seek_back(&mut self, target: &Label) -> Result<()> {
        if self.floor.as_ref().is_none_or(|floor| target < floor) {
            self.load(target, false)?;
        } else if self.at == 0 {
            return Ok(());
        } else if self.at > 8 && self.postings.nodes[self.at - 8].label < *target {
            self.at -= 8;
            return self.seek_forward(target);
        }
        self.search(target)
    }

    fn search(&mut self, target: &Label) -> Result<()> {
        self.at = self.postings.nodes.partition_point(|node| node.label < *target);
        self.skip(0)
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
                self.skip(0)?;
                return Ok(false);
            };
            self.load(&lower, true)?;
            self.at = self.postings.nodes.len();
        }
        self.at -= 1;
        Ok(true)
    }

    /// Loads the block that owns `label`, or the one `before` that fence.
    fn load(&mut self, label: &Label, before: bool) -> Result<()> {
        let space = keys::named(ELEMENTS, self.name);
        let (key, pages) = ([&space, label.as_bytes()].concat(), &self.snapshot.pages);
        let block = if before { pages.block_before(&key)? } else { pages.block(&key)? };
        self.postings = if block.first_key().starts_with(&space) {
            match block.decoded.get().cloned().and_then(|decoded| decoded.downcast().ok()) {
                Some(postings) => postings,
                None => {
                    let dictionary = self.snapshot.dictionary();
                    let kind = dictionary.name(self.name).kind;
                    let postings = Arc::new(Postings::decode(&block, &space, kind, dictionary)?);
                    block.decoded.get_or_init(|| postings.clone());
                    postings
                }
            }
        } else {
            Arc::new(Postings::fences(&block, &space))
        };
        (self.at, self.floor) = (0, Some(self.postings.lower.clone().unwrap_or_default()));
        Ok(())
    }
}
