//! Sibling positions, on which the static schemes base their labels.

use std::iter::successors;

use super::table::Table;
use crate::tree::{NodeId, Tree};

/// Each element's position among its siblings, from 1.
#[derive(Clone, Debug, Default)]
pub(super) struct Positions(Table<u32>);

impl Positions {
    pub fn build(tree: &Tree) -> Positions {
        let mut positions = Positions::default();
        positions.insert(tree, tree.root());
        positions
    }

    pub fn of(&self, node: NodeId) -> u32 {
        self.0[node]
    }

    /// Numbers a new subtree, and returns the size of the subtrees that moved along for it.
    pub fn insert(&mut self, tree: &Tree, root: NodeId) -> u64 {
        for node in tree.subtree(root) {
            self.0[node] = tree.previous_sibling(node).map_or(1, |left| self.of(left) + 1);
        }
        self.renumber_after(tree, root, self.of(root) + 1)
    }

    /// Closes the gap that `root` will leave, and returns the size of the subtrees that moved.
    pub fn remove(&mut self, tree: &Tree, root: NodeId) -> u64 {
        self.renumber_after(tree, root, self.of(root))
    }

    fn renumber_after(&mut self, tree: &Tree, node: NodeId, first: u32) -> u64 {
        let mut moved = 0;
        let following = successors(tree.next_sibling(node), |&node| tree.next_sibling(node));
        for (sibling, position) in following.zip(first..) {
            self.0[sibling] = position;
            moved += tree.subtree(sibling).count() as u64;
        }
        moved
    }
}
