//! Static Extended Dewey, the scheme that UED makes updatable.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};

use super::table::Table;
use super::{Path, Scheme, SchemeError, parent_of_new};
use crate::tree::{NameId, NodeId, Tree};

/// One integer a level, whose remainder by the size of the parent's clue gives the child's name.
///
/// An insert moves the following siblings only as far as one has to move. A name that is new to a
/// clue changes the modulus, and so renumbers the children of every element with that clue.
#[derive(Clone, Debug)]
pub struct ExtendedDewey {
    root: NameId,
    clues: HashMap<NameId, Vec<NameId>>,
    slots: HashMap<(NameId, NameId), u64>,
    integers: Table<u64>,
}

impl ExtendedDewey {
    /// The names from the root down to the labelled element: the transducer's states.
    pub fn names(&self, label: &Path<u64>) -> Vec<NameId> {
        let mut steps = label.steps().iter();
        let next = |state: &NameId| {
            let clue = self.clues.get(state)?;
            Some(clue[(steps.next()? % clue.len() as u64) as usize])
        };
        std::iter::successors(Some(self.root), next).collect()
    }

    /// Adds the subtree's names to the clues, and returns the older clues that grew.
    fn learn(&mut self, tree: &Tree, root: NodeId) -> HashSet<NameId> {
        let (mut grown, mut new) = (HashSet::new(), HashSet::new());
        for node in tree.subtree(root) {
            let Some(parent) = tree.parent(node).map(|parent| tree.name(parent)) else { continue };
            self.slots.entry((parent, tree.name(node))).or_insert_with(|| {
                let clue = self.clues.entry(parent).or_default();
                if clue.is_empty() { &mut new } else { &mut grown }.insert(parent);
                clue.push(tree.name(node));
                clue.len() as u64 - 1
            });
        }
        &grown - &new
    }

    /// The modulus of the element's integer.
    fn clue_size(&self, tree: &Tree, node: NodeId) -> u64 {
        tree.parent(node).map_or(1, |parent| self.clues[&tree.name(parent)].len() as u64)
    }

    /// Gives each element the least integer of its slot above its left sibling's.
    fn number(&mut self, tree: &Tree, root: NodeId) {
        for node in tree.subtree(root) {
            let pair = tree.parent(node).map(|parent| (tree.name(parent), tree.name(node)));
            let (slot, size) =
                (pair.map_or(0, |pair| self.slots[&pair]), self.clue_size(tree, node));
            let floor = tree.previous_sibling(node).map_or(0, |left| self.integers[left] + 1);
            self.integers[node] = floor + (slot + size - floor % size) % size;
        }
    }

    /// Moves the siblings after `node` until one is clear of it, and returns their subtrees' size.
    fn make_room(&mut self, tree: &Tree, mut node: NodeId) -> u64 {
        let (size, mut moved) = (self.clue_size(tree, node), 0);
        while let Some(next) = tree.next_sibling(node) {
            if self.integers[next] > self.integers[node] {
                break;
            }
            // Whole multiples of the clue's size keep the slot.
            while self.integers[next] <= self.integers[node] {
                self.integers[next] += size;
            }
            moved += tree.subtree(next).count() as u64;
            node = next;
        }
        moved
    }

    /// Numbers the whole tree afresh, and counts the labels outside `new` that changed.
    fn renumber(&mut self, tree: &Tree, new: NodeId) -> u64 {
        let old = std::mem::take(&mut self.integers);
        self.number(tree, tree.root());
        let new: HashSet<_> = tree.subtree(new).collect();
        let mut changed = Table::<bool>::default();
        let mut cost = 0;
        for node in tree.elements().filter(|node| !new.contains(node)) {
            let inherited = tree.parent(node).is_some_and(|parent| changed[parent]);
            changed[node] = inherited || old[node] != self.integers[node];
            cost += u64::from(changed[node]);
        }
        cost
    }
}

impl Scheme for ExtendedDewey {
    type Label = Path<u64>;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        let mut scheme = ExtendedDewey {
            root: tree.name(tree.root()),
            clues: HashMap::new(),
            slots: HashMap::new(),
            integers: Table::default(),
        };
        scheme.learn(tree, tree.root());
        scheme.number(tree, tree.root());
        Ok(scheme)
    }

    fn root_label(&self, _: NodeId) -> Path<u64> {
        Path::root()
    }

    fn child_label(&self, parent: &Path<u64>, node: NodeId) -> Path<u64> {
        parent.child(self.integers[node])
    }

    fn is_ancestor(&self, upper: &Path<u64>, lower: &Path<u64>) -> bool {
        upper.is_ancestor_of(lower)
    }

    fn is_parent(&self, upper: &Path<u64>, lower: &Path<u64>) -> bool {
        upper.is_parent_of(lower)
    }

    fn order(&self, a: &Path<u64>, b: &Path<u64>) -> Ordering {
        a.cmp(b)
    }

    /// A byte for every seven bits of each integer, so that no separators are needed.
    fn bits(&self, label: &Path<u64>) -> u64 {
        label.steps().iter().map(|&x| 8 * u64::from(x.max(1).ilog2() / 7 + 1)).sum()
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        parent_of_new(tree, root)?;
        if !self.learn(tree, root).is_empty() {
            return Ok(self.renumber(tree, root));
        }
        self.number(tree, root);
        Ok(self.make_room(tree, root))
    }
}
