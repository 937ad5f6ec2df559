//! A compact tree of named elements, for comparing labelling schemes in memory.

mod builder;

use std::collections::{BTreeSet, HashMap};
use std::iter::successors;
use std::num::NonZeroU32;

pub use builder::TreeBuilder;

/// An element of a [`Tree`]. It means nothing to any other tree but that tree's clones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(NonZeroU32);

impl NodeId {
    /// A dense number from 0, below [`Tree::id_limit`], for tables kept beside the tree.
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

/// An element name within one [`Tree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NameId(u32);

impl NameId {
    /// A dense number from 0, in order of first use.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Why a tree could not be built or changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum TreeError {
    /// The starts and ends, or the edit, would not leave exactly one root element.
    #[error("the elements do not form one tree")]
    NotATree,
    /// Ids are 32 bits wide.
    #[error("too many elements to hold in memory")]
    TooLarge,
}

/// Where a new element goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// As this element's first child.
    FirstIn(NodeId),
    /// As this element's last child.
    LastIn(NodeId),
    /// As this element's previous sibling.
    Before(NodeId),
    /// As this element's next sibling.
    After(NodeId),
}

/// One step of [`Tree::walk`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit {
    /// The element opens.
    Enter(NodeId),
    /// The element closes.
    Leave(NodeId),
}

#[derive(Clone, Debug)]
struct Node {
    name: NameId,
    parent: Option<NodeId>,
    previous: Option<NodeId>,
    next: Option<NodeId>,
    first: Option<NodeId>,
    last: Option<NodeId>,
}

/// An ordered tree of elements, 24 bytes each. It always has a root, and never reuses an id.
#[derive(Clone, Debug)]
pub struct Tree {
    nodes: Vec<Node>,
    names: Vec<Box<str>>,
    name_ids: HashMap<Box<str>, NameId>,
}

impl Tree {
    /// A tree of one element.
    pub fn new(root: &str) -> Tree {
        let name = NameId(0);
        let node = Node { name, parent: None, previous: None, next: None, first: None, last: None };
        Tree { nodes: vec![node], names: vec![root.into()], name_ids: [(root.into(), name)].into() }
    }

    /// The root element.
    pub fn root(&self) -> NodeId {
        NodeId(NonZeroU32::MIN)
    }

    /// The number of elements ever added, removed ones included.
    pub fn id_limit(&self) -> usize {
        self.nodes.len()
    }

    /// The element's name.
    pub fn name(&self, node: NodeId) -> NameId {
        self.nodes[node.index()].name
    }

    /// The element's name as text.
    pub fn name_text(&self, node: NodeId) -> &str {
        &self.names[self.name(node).index()]
    }

    /// The id of a name that the tree has used.
    pub fn find_name(&self, name: &str) -> Option<NameId> {
        self.name_ids.get(name).copied()
    }

    /// The parent; `None` for the root.
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node.index()].parent
    }

    /// The sibling just before.
    pub fn previous_sibling(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node.index()].previous
    }

    /// The sibling just after.
    pub fn next_sibling(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node.index()].next
    }

    /// The first child.
    pub fn first_child(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node.index()].first
    }

    /// The last child.
    pub fn last_child(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node.index()].last
    }

    /// The children, in order.
    pub fn children(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        successors(self.first_child(node), |&child| self.next_sibling(child))
    }

    /// The element, then its parent, and so on up to the root.
    pub fn ancestors_or_self(&self, node: NodeId) -> impl Iterator<Item = NodeId> {
        successors(Some(node), |&node| self.parent(node))
    }

    /// The starts and ends of a subtree's elements, in document order.
    pub fn walk(&self, root: NodeId) -> impl Iterator<Item = Visit> {
        successors(Some(Visit::Enter(root)), move |&visit| match visit {
            Visit::Enter(node) => {
                Some(self.first_child(node).map_or(Visit::Leave(node), Visit::Enter))
            }
            Visit::Leave(node) if node == root => None,
            Visit::Leave(node) => match self.next_sibling(node) {
                Some(next) => Some(Visit::Enter(next)),
                None => self.parent(node).map(Visit::Leave),
            },
        })
    }

    /// The element and its descendants, in document order.
    pub fn subtree(&self, root: NodeId) -> impl Iterator<Item = NodeId> {
        self.walk(root).filter_map(|visit| match visit {
            Visit::Enter(node) => Some(node),
            Visit::Leave(_) => None,
        })
    }

    /// Every element, in document order.
    pub fn elements(&self) -> impl Iterator<Item = NodeId> {
        self.subtree(self.root())
    }

    /// The pairs of parent name and child name for which some parent has two such children.
    pub fn repeated_names(&self) -> BTreeSet<(NameId, NameId)> {
        let mut last_seen_under = vec![None; self.names.len()];
        let mut repeated = BTreeSet::new();
        for parent in self.elements() {
            for name in self.children(parent).map(|child| self.name(child)) {
                if last_seen_under[name.index()].replace(parent) == Some(parent) {
                    repeated.insert((self.name(parent), name));
                }
            }
        }
        repeated
    }

    /// Adds an empty element.
    pub fn insert(&mut self, place: Place, name: &str) -> Result<NodeId, TreeError> {
        let (parent, previous, next) = match place {
            Place::FirstIn(node) => (Some(node), None, self.first_child(node)),
            Place::LastIn(node) => (Some(node), self.last_child(node), None),
            Place::Before(node) => (self.parent(node), self.previous_sibling(node), Some(node)),
            Place::After(node) => (self.parent(node), Some(node), self.next_sibling(node)),
        };
        let parent = parent.ok_or(TreeError::NotATree)?;
        let id = u32::try_from(self.nodes.len() + 1).ok().and_then(NonZeroU32::new);
        let id = NodeId(id.ok_or(TreeError::TooLarge)?);
        let name = self.intern(name);
        self.nodes.push(Node {
            name,
            parent: Some(parent),
            previous,
            next,
            first: None,
            last: None,
        });
        self.link(parent, previous, Some(id));
        self.link(parent, Some(id), next);
        Ok(id)
    }

    /// Adds a copy of `donor`'s subtree at `root`, and returns the copy's root.
    pub fn graft(&mut self, place: Place, donor: &Tree, root: NodeId) -> Result<NodeId, TreeError> {
        let copy = self.insert(place, donor.name_text(root))?;
        let mut open = copy;
        for visit in donor.walk(root).skip(1) {
            open = match visit {
                Visit::Enter(node) => self.insert(Place::LastIn(open), donor.name_text(node))?,
                Visit::Leave(_) => self.parent(open).unwrap_or(open),
            };
        }
        Ok(copy)
    }

    /// Detaches a subtree. The root cannot be removed.
    pub fn remove(&mut self, node: NodeId) -> Result<(), TreeError> {
        let entry = &mut self.nodes[node.index()];
        let parent = entry.parent.take().ok_or(TreeError::NotATree)?;
        let (previous, next) = (entry.previous.take(), entry.next.take());
        self.link(parent, previous, next);
        Ok(())
    }

    /// Makes two children neighbours, where `None` stands for an end of the child list.
    fn link(&mut self, parent: NodeId, left: Option<NodeId>, right: Option<NodeId>) {
        match left {
            Some(left) => self.nodes[left.index()].next = right,
            None => self.nodes[parent.index()].first = right,
        }
        match right {
            Some(right) => self.nodes[right.index()].previous = left,
            None => self.nodes[parent.index()].last = left,
        }
    }

    fn intern(&mut self, name: &str) -> NameId {
        self.find_name(name).unwrap_or_else(|| {
            // There are never more names than elements, whose ids fit 32 bits.
            let id = NameId(self.names.len() as u32);
            self.names.push(name.into());
            self.name_ids.insert(name.into(), id);
            id
        })
    }
}
