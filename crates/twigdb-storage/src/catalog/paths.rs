//! The path summary: every distinct root path of names, up to a cap.

use foldhash::HashMap;
use twigdb_labels::ued::{NameId, NodeKind, Slot};

/// A root path in the summary. A path's number is greater than its parent's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PathId(pub(crate) u16);

impl PathId {
    /// The empty path, of document nodes.
    pub const ROOT: PathId = PathId(0);
    /// Stands for every path that the summary has no room for. The transducer reads such a path
    /// from the node's label.
    pub const OVERFLOW: PathId = PathId(u16::MAX);

    /// The path's number, for tables by path.
    #[inline]
    pub fn index(self) -> usize {
        self.0.into()
    }
}

/// The last step of a root path.
#[derive(Clone, Copy, Debug)]
pub struct Path {
    /// The path before this step; the root path is its own parent.
    pub parent: PathId,
    /// The step's name.
    pub name: NameId,
    /// The number of steps.
    pub depth: u32,
}

/// Paths this short let the planner keep a set of depths in one word.
const DEEPEST: u32 = 60;

#[derive(Clone, Debug)]
pub(super) struct Paths {
    pub all: Vec<Path>,
    capacity: usize,
    by_name: HashMap<(PathId, NameId), (PathId, Slot)>,
    by_slot: HashMap<u64, PathId>,
}

#[inline]
fn slot_key(parent: PathId, kind: NodeKind, slot: Slot) -> u64 {
    u64::from(parent.0) << 33 | u64::from(kind == NodeKind::Attribute) << 32 | u64::from(slot.0)
}

impl Paths {
    pub fn new(capacity: u16) -> Paths {
        let all = vec![Path { parent: PathId::ROOT, name: NameId::DOCUMENT, depth: 0 }];
        let (by_name, by_slot) = Default::default();
        Paths { all, capacity: capacity.into(), by_name, by_slot }
    }

    pub fn has_room_below(&self, parent: PathId) -> bool {
        self.all.len() < self.capacity
            && self.all.get(parent.index()).is_some_and(|path| path.depth < DEEPEST)
    }

    pub fn add(&mut self, parent: PathId, name: NameId, kind: NodeKind, slot: Slot) {
        let id = PathId(self.all.len() as u16);
        self.all.push(Path { parent, name, depth: self.all[parent.index()].depth + 1 });
        self.by_name.insert((parent, name), (id, slot));
        self.by_slot.insert(slot_key(parent, kind, slot), id);
    }

    #[inline]
    pub fn by_name(&self, parent: PathId, name: NameId) -> Option<(PathId, Slot)> {
        self.by_name.get(&(parent, name)).copied()
    }

    #[inline]
    pub fn by_slot(&self, parent: PathId, kind: NodeKind, slot: Slot) -> PathId {
        self.by_slot.get(&slot_key(parent, kind, slot)).copied().unwrap_or(PathId::OVERFLOW)
    }
}
