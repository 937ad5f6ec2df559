//! IBSL, the bit-string baseline of PBSL.

use std::cmp::Ordering;

use super::table::Table;
use super::{BitString, Path, Scheme, SchemeError, parent_of_new};
use crate::tree::{NodeId, Tree};

/// The bit strings of an element and all its ancestors. Nothing is ever relabelled.
#[derive(Clone, Debug, Default)]
pub struct Ibsl(Table<BitString>);

impl Ibsl {
    fn label_below(&mut self, tree: &Tree, root: NodeId) {
        for parent in tree.subtree(root) {
            for (child, position) in tree.children(parent).zip(1..) {
                self.0[child] = BitString::at(position);
            }
        }
    }
}

impl Scheme for Ibsl {
    type Label = Path<BitString>;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        let mut scheme = Ibsl::default();
        scheme.label_below(tree, tree.root());
        Ok(scheme)
    }

    fn root_label(&self, _: NodeId) -> Self::Label {
        Path::root()
    }

    fn child_label(&self, parent: &Self::Label, node: NodeId) -> Self::Label {
        parent.child(self.0[node].clone())
    }

    fn is_ancestor(&self, upper: &Self::Label, lower: &Self::Label) -> bool {
        upper.is_ancestor_of(lower)
    }

    fn is_parent(&self, upper: &Self::Label, lower: &Self::Label) -> bool {
        upper.is_parent_of(lower)
    }

    fn order(&self, a: &Self::Label, b: &Self::Label) -> Ordering {
        a.cmp(b)
    }

    /// The strings alone. As in the PBSL paper's analysis, separators are not counted.
    fn bits(&self, label: &Self::Label) -> u64 {
        label.steps().iter().map(BitString::bits).sum()
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        parent_of_new(tree, root)?;
        let [left, right] = [tree.previous_sibling(root), tree.next_sibling(root)]
            .map(|sibling| sibling.map(|sibling| &self.0[sibling]));
        self.0[root] = BitString::between(left, right);
        self.label_below(tree, root);
        Ok(0)
    }
}
