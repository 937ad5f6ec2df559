//! Sources: the nodes that pass a test, in document order, with seeks in both directions.

use std::cell::RefCell;
use std::rc::Rc;

use twigdb_storage::index::ListCursor;
use twigdb_storage::labels::ued::Label;
use twigdb_storage::{Node, Result};

use super::{Compiled, Focus};
use crate::env::Env;

/// Where a consumer is looking. A source may give nodes outside its bounds, or give up there.
#[derive(Clone, Copy)]
pub(crate) struct Bounds<'l> {
    /// Only nodes below this one are wanted.
    pub within: &'l Label,
    /// The depth of `within`, or 0 if the consumer does not know it.
    pub depth: u32,
    /// No deeper node is wanted.
    pub max_depth: u32,
}

impl Bounds<'_> {
    #[inline]
    pub fn below(within: &Label) -> Bounds<'_> {
        Bounds { within, depth: 0, max_depth: u32::MAX }
    }

    #[inline(always)]
    pub fn hold(self, node: &Node) -> bool {
        self.within.is_ancestor_of(&node.label)
    }
}

/// Any source but a single label list.
pub(crate) trait Candidates {
    /// The node that the last move found.
    fn head(&self) -> Option<&Node>;

    /// Moves to the first node at or after `from`.
    fn seek(&mut self, from: &Label, bounds: Bounds<'_>) -> Result<()>;

    /// Moves past the head.
    fn advance(&mut self, bounds: Bounds<'_>) -> Result<()>;

    /// Moves to the last node before `to`, and says whether there is one.
    ///
    /// The default reads forward from the start of the bounds.
    fn seek_before(&mut self, to: &Label, bounds: Bounds<'_>) -> Result<bool> {
        let mut last = None;
        self.seek(&bounds.within.successor(), bounds)?;
        while let Some(head) = self.head().filter(|head| head.label < *to) {
            last = Some(head.label.clone());
            self.advance(bounds)?;
        }
        last.map_or(Ok(false), |last| self.seek(&last, bounds).map(|()| true))
    }

    /// Whether the source looks past its bounds, so that having no head means that it has ended.
    fn is_unbounded(&self) -> bool {
        false
    }
}

/// A source. The commonest kind avoids a virtual call.
pub(crate) enum Source<'a> {
    List(ListCursor<'a>),
    Other(Box<dyn Candidates + 'a>),
}

/// A source that several parts of a join take turns at.
pub(crate) type SharedSource<'a> = Rc<RefCell<Source<'a>>>;

impl<'a> Source<'a> {
    pub fn shared(self) -> SharedSource<'a> {
        Rc::new(RefCell::new(self))
    }

    pub fn of(candidates: impl Candidates + 'a) -> Source<'a> {
        Source::Other(Box::new(candidates))
    }

    #[inline(always)]
    pub fn head(&self) -> Option<&Node> {
        match self {
            Source::List(list) => list.head(),
            Source::Other(other) => other.head(),
        }
    }

    #[inline(always)]
    pub fn seek(&mut self, from: &Label, bounds: Bounds<'_>) -> Result<()> {
        match self {
            Source::List(list) => list.seek(from),
            Source::Other(other) => other.seek(from, bounds),
        }
    }

    /// Like [`seek`](Self::seek), for a position known to lie after the head.
    #[inline(always)]
    pub fn seek_forward(&mut self, from: &Label, bounds: Bounds<'_>) -> Result<()> {
        match self {
            Source::List(list) => list.seek_forward(from),
            Source::Other(other) => other.seek(from, bounds),
        }
    }

    #[inline(always)]
    pub fn advance(&mut self, bounds: Bounds<'_>) -> Result<()> {
        match self {
            Source::List(list) => list.advance(),
            Source::Other(other) => other.advance(bounds),
        }
    }

    #[inline]
    pub fn seek_before(&mut self, to: &Label, bounds: Bounds<'_>) -> Result<bool> {
        match self {
            Source::List(list) => list.seek_before(to),
            Source::Other(other) => other.seek_before(to, bounds),
        }
    }

    /// Moves to the node before the head, and says whether there is one.
    #[inline]
    pub fn retreat(&mut self, bounds: Bounds<'_>) -> Result<bool> {
        match self {
            Source::List(list) => list.retreat(),
            Source::Other(other) => match other.head().map(|head| head.label.clone()) {
                Some(head) => other.seek_before(&head, bounds),
                None => Ok(false),
            },
        }
    }

    pub fn is_unbounded(&self) -> bool {
        match self {
            Source::List(_) => true,
            Source::Other(other) => other.is_unbounded(),
        }
    }
}

/// Nodes found beforehand, as by a look-up in the value index.
pub(crate) struct Fixed {
    nodes: Rc<[Node]>,
    at: usize,
}

impl Fixed {
    /// `nodes` must be distinct and in document order.
    pub fn new(nodes: Rc<[Node]>) -> Fixed {
        Fixed { nodes, at: 0 }
    }
}

impl Candidates for Fixed {
    fn head(&self) -> Option<&Node> {
        self.nodes.get(self.at)
    }

    fn seek(&mut self, from: &Label, _: Bounds<'_>) -> Result<()> {
        let is_before = |node: &Node| node.label < *from;
        let is_place = |at: usize| {
            self.nodes[..at].last().is_none_or(is_before)
                && !self.nodes.get(at).is_some_and(is_before)
        };
        let near = (self.at..=self.nodes.len()).take(2).find(|&at| is_place(at));
        self.at = near.unwrap_or_else(|| self.nodes.partition_point(is_before));
        Ok(())
    }

    fn advance(&mut self, _: Bounds<'_>) -> Result<()> {
        self.at = self.nodes.len().min(self.at + 1);
        Ok(())
    }

    fn seek_before(&mut self, to: &Label, bounds: Bounds<'_>) -> Result<bool> {
        self.seek(to, bounds)?;
        Ok(self.at.checked_sub(1).map(|before| self.at = before).is_some())
    }

    fn is_unbounded(&self) -> bool {
        true
    }
}

/// The label lists of several names.
pub(crate) struct Merged<'a> {
    lists: Vec<ListCursor<'a>>,
    /// The lists that have a head, as a binary heap with the least head first.
    heap: Vec<usize>,
    /// No list has an entry between this position and its head; `None` if that is not known.
    floor: Option<Label>,
}

impl<'a> Merged<'a> {
    pub fn new(lists: Vec<ListCursor<'a>>) -> Merged<'a> {
        Merged { lists, heap: Vec::new(), floor: None }
    }

    fn label(&self, slot: usize) -> Option<&Label> {
        Some(&self.lists[*self.heap.get(slot)?].head()?.label)
    }

    /// Puts the first list back in its place after it has moved.
    fn sift(&mut self) {
        if self.label(0).is_none() {
            self.heap.swap_remove(0);
        }
        let mut slot = 0;
        while let Some(left) = self.label(2 * slot + 1) {
            let (child, least) = match self.label(2 * slot + 2) {
                Some(right) if right < left => (2 * slot + 2, right),
                _ => (2 * slot + 1, left),
            };
            if self.label(slot).is_some_and(|own| own < least) {
                break;
            }
            self.heap.swap(slot, child);
            slot = child;
        }
    }

    fn restart(&mut self, from: &Label) -> Result<()> {
        let Merged { lists, heap, .. } = self;
        lists.iter_mut().try_for_each(|list| list.seek(from))?;
        heap.clear();
        heap.extend((0..lists.len()).filter(|&list| lists[list].head().is_some()));
        heap.sort_unstable_by_key(|&list| lists[list].head().map(|head| &head.label));
        Ok(())
    }
}

impl Candidates for Merged<'_> {
    fn head(&self) -> Option<&Node> {
        self.lists[*self.heap.first()?].head()
    }

    fn seek(&mut self, from: &Label, _: Bounds<'_>) -> Result<()> {
        if self.floor.as_ref().is_none_or(|floor| from < floor) {
            self.restart(from)?;
        }
        while self.label(0).is_some_and(|least| least < from) {
            self.lists[self.heap[0]].seek_forward(from)?;
            self.sift();
        }
        self.floor = Some(from.clone());
        Ok(())
    }

    fn advance(&mut self, _: Bounds<'_>) -> Result<()> {
        if let Some(passed) = self.label(0) {
            self.floor = Some(passed.successor());
            self.lists[self.heap[0]].advance()?;
            self.sift();
        }
        Ok(())
    }

    fn seek_before(&mut self, to: &Label, bounds: Bounds<'_>) -> Result<bool> {
        let mut last = None;
        for list in &mut self.lists {
            if list.seek_before(to)? {
                last = last.max(list.head().map(|head| head.label.clone()));
            }
        }
        self.floor = None;
        last.map_or(Ok(false), |last| self.seek(&last, bounds).map(|()| true))
    }

    fn is_unbounded(&self) -> bool {
        true
    }
}

/// The nodes of another source that pass a test.
pub(crate) struct Filtered<'a> {
    env: Env<'a>,
    inner: Source<'a>,
    test: Compiled<'a, bool>,
    found: bool,
}

impl<'a> Filtered<'a> {
    pub fn new(env: &Env<'a>, inner: Source<'a>, test: Compiled<'a, bool>) -> Filtered<'a> {
        Filtered { env: env.clone(), inner, test, found: false }
    }

    fn settle(&mut self, bounds: Bounds<'_>) -> Result<()> {
        self.found = false;
        while let Some(head) = self.inner.head().filter(|head| bounds.hold(head)) {
            self.env.tick()?;
            self.found = head.depth <= bounds.max_depth && (self.test)(Focus::on(head))?;
            if self.found {
                break;
            }
            self.inner.advance(bounds)?;
        }
        Ok(())
    }
}

impl Candidates for Filtered<'_> {
    fn head(&self) -> Option<&Node> {
        self.inner.head().filter(|_| self.found)
    }

    fn seek(&mut self, from: &Label, bounds: Bounds<'_>) -> Result<()> {
        self.inner.seek(from, bounds)?;
        self.settle(bounds)
    }

    fn advance(&mut self, bounds: Bounds<'_>) -> Result<()> {
        self.inner.advance(bounds)?;
        self.settle(bounds)
    }
}
