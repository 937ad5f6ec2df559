//! One value for each element, kept beside the tree.

use std::ops::{Index, IndexMut};

use crate::tree::NodeId;

/// Writing to an element that is new to the table makes room for it.
#[derive(Clone, Debug, Default)]
pub(super) struct Table<T>(Vec<T>);

impl<T> Index<NodeId> for Table<T> {
    type Output = T;

    fn index(&self, node: NodeId) -> &T {
        &self.0[node.index()]
    }
}

impl<T: Default> IndexMut<NodeId> for Table<T> {
    fn index_mut(&mut self, node: NodeId) -> &mut T {
        if self.0.len() <= node.index() {
            self.0.resize_with(node.index() + 1, T::default);
        }
        &mut self.0[node.index()]
    }
}
