//! Navigation from a node, along XPath's axes.

use twigdb_storage::NodeCursor;
use twigdb_storage::labels::ued::{Label, is_ancestor};
use twigdb_storage::nodes::{Leaf, Record, Scopes};

use crate::{Node, NodeKind, Result};

fn is_child(record: Record) -> bool {
    !matches!(record, Record::Attribute(_) | Record::Leaf(Leaf::Doctype))
}

/// The iterators are lazy and end after an error. Reverse axes yield the nearest node first.
impl<'s> Node<'s> {
    /// The nodes that `step` finds, given the one before.
    fn walk<F>(&self, mut step: F) -> impl Iterator<Item = Result<Node<'s>>> + use<'s, F>
    where
        F: FnMut(&mut NodeCursor<'s>, Option<&Label>) -> Result<Option<Label>>,
    {
        let (store, mut last) = (self.store, None);
        let mut cursor = Some(NodeCursor::new(store));
        std::iter::from_fn(move || {
            let found = step(cursor.as_mut()?, last.as_ref());
            last = found.as_ref().ok().cloned().flatten();
            cursor.take_if(|_| last.is_none());
            let node = |label| Node { store, inner: store.dictionary().locate(label) };
            found.map(|label| label.map(node)).transpose()
        })
    }

    /// The children of `parent` from a position on.
    fn children_from(
        &self,
        parent: Option<Label>,
        from: Label,
    ) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        self.walk(move |cursor, last| match &parent {
            Some(parent) => {
                cursor.child_from(parent, &last.map_or_else(|| from.clone(), Label::subtree_end))
            }
            None => Ok(None),
        })
    }

    /// The descendants of `within` from a position on.
    fn onward(
        &self,
        within: Label,
        from: Label,
    ) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        self.walk(move |cursor, last| {
            let mut more = if last.is_some() { cursor.advance()? } else { cursor.seek(&from)? };
            while more && is_ancestor(within.as_bytes(), cursor.label()) {
                if is_child(cursor.record()) {
                    return Ok(Some(Label::from_bytes(cursor.label())));
                }
                more = cursor.advance()?;
            }
            Ok(None)
        })
    }

    fn parent_of_child(&self) -> Option<Label> {
        self.inner.label.parent().filter(|_| self.inner.is_child())
    }

    /// The parent; `None` for a document node.
    pub fn parent(&self) -> Option<Node<'s>> {
        Some(Node { store: self.store, inner: self.store.dictionary().parent(&self.inner)? })
    }

    /// The parent, its parent and so on up to the document node. They are read from the id alone.
    pub fn ancestors(&self) -> impl Iterator<Item = Node<'s>> + use<'s> {
        std::iter::successors(self.parent(), Node::parent)
    }

    /// This node and then its [`ancestors`](Self::ancestors).
    pub fn ancestors_or_self(&self) -> impl Iterator<Item = Node<'s>> + use<'s> {
        std::iter::successors(Some(self.clone()), Node::parent)
    }

    /// The children.
    pub fn children(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        self.children_from(Some(self.inner.label.clone()), self.inner.label.children_start())
    }

    /// The attributes, in the order written.
    pub fn attributes(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        let element = self.inner.label.clone();
        self.walk(move |cursor, last| {
            let member = cursor.member_from(
                &element,
                &last.map_or_else(|| element.successor(), Label::subtree_end),
            )?;
            Ok(member
                .filter(|(_, record)| matches!(record, Record::Attribute(_)))
                .map(|(label, _)| label))
        })
    }

    /// An element's namespace nodes, one for each binding in scope.
    pub fn namespaces(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        let element = Some(self.inner.label.clone()).filter(|_| self.kind() == NodeKind::Element);
        let (mut scopes, mut taken) = (Scopes::new(self.store), 0);
        self.walk(move |_, _| {
            let Some(element) = &element else { return Ok(None) };
            taken += 1;
            Ok((taken <= scopes.at(element)?.len()).then(|| element.namespace(taken as u32 - 1)))
        })
    }

    /// The children, their children and so on, in document order.
    pub fn descendants(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        self.onward(self.inner.label.clone(), self.inner.label.children_start())
    }

    /// This node and then its [`descendants`](Self::descendants).
    pub fn descendants_or_self(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        std::iter::once(Ok(self.clone())).chain(self.descendants())
    }

    /// The parent's later children.
    pub fn following_siblings(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        self.children_from(self.parent_of_child(), self.inner.label.subtree_end())
    }

    /// The parent's earlier children.
    pub fn preceding_siblings(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        let (parent, own) = (self.parent_of_child(), self.inner.label.clone());
        self.walk(move |cursor, last| {
            parent
                .as_ref()
                .map_or(Ok(None), |parent| cursor.child_before(parent, last.unwrap_or(&own)))
        })
    }

    /// The nodes of the document that start after this one ends.
    pub fn following(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        self.onward(self.inner.label.ancestor_at(0), self.inner.label.subtree_end())
    }

    /// The nodes of the document that end before this one starts.
    pub fn preceding(&self) -> impl Iterator<Item = Result<Node<'s>>> + use<'s> {
        let (document, own) = (self.inner.label.ancestor_at(0), self.inner.label.clone());
        self.walk(move |cursor, last| {
            let mut before = last.unwrap_or(&own).clone();
            while cursor.seek_before(&before)? && is_ancestor(document.as_bytes(), cursor.label()) {
                before = Label::from_bytes(cursor.label());
                if is_child(cursor.record()) && !before.is_ancestor_of(&own) {
                    return Ok(Some(before));
                }
            }
            Ok(None)
        })
    }
}
