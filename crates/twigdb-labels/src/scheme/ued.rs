//! The store's own labels, as a scheme.

use std::cmp::Ordering;

use super::table::Table;
use super::{Scheme, SchemeError, parent_of_new};
use crate::tree::{NodeId, Tree};
use crate::ued::{Clues, Component, DocId, Label, NameId, NodeKind};

const DOCUMENT: DocId = DocId(1);

/// Updatable Extended Dewey, over elements alone. In a store, text and comments take digits too,
/// so the same element's label can differ there.
#[derive(Clone, Debug, Default)]
pub struct Ued {
    clues: Clues,
    components: Table<Option<Component>>,
}

impl Ued {
    /// Labels the subtree at `root`, which has `next` as its labelled right neighbour.
    fn label_subtree(&mut self, tree: &Tree, root: NodeId, mut next: Option<NodeId>) {
        let name = |node| NameId(tree.name(node).index() as u32 + 1);
        for node in tree.subtree(root) {
            let state = tree.parent(node).map_or(NameId::DOCUMENT, name);
            let slot = self.clues.assign(state, name(node), NodeKind::Element);
            let [left, right] = [tree.previous_sibling(node), next.take()]
                .map(|sibling| sibling.and_then(|sibling| self.components[sibling].as_ref()));
            self.components[node] = Some(Component::between(left, right, slot));
        }
    }
}

impl Scheme for Ued {
    type Label = Label;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        let mut scheme = Ued::default();
        scheme.label_subtree(tree, tree.root(), None);
        Ok(scheme)
    }

    fn root_label(&self, root: NodeId) -> Label {
        self.child_label(&Label::document(DOCUMENT), root)
    }

    fn child_label(&self, parent: &Label, node: NodeId) -> Label {
        parent.child(self.components[node].as_ref().expect("the scheme heard of every insert"))
    }

    fn is_ancestor(&self, upper: &Label, lower: &Label) -> bool {
        upper.is_ancestor_of(lower)
    }

    fn is_parent(&self, upper: &Label, lower: &Label) -> bool {
        lower.parent().as_ref() == Some(upper)
    }

    fn order(&self, a: &Label, b: &Label) -> Ordering {
        a.cmp(b)
    }

    /// The encoded bytes after the document number, which no other scheme has.
    fn bits(&self, label: &Label) -> u64 {
        8 * (label.len() - label.ancestor_at(0).len()) as u64
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        parent_of_new(tree, root)?;
        self.label_subtree(tree, root, tree.next_sibling(root));
        Ok(0)
    }
}
