//! A reference to a node, and what its label says about it.

use twigdb_labels::ued::{DocId, Label, NameId, NodeKind, Steps, is_ancestor};

use crate::catalog::{Dictionary, PathId};

/// A label, with the facts about it that joins ask for most.
#[derive(Debug, PartialEq, Eq)]
pub struct Node {
    /// The label.
    pub label: Label,
    /// The number of levels below the document node.
    pub depth: u32,
    /// The root path of an element or attribute; for other kinds, that of the parent.
    pub path: PathId,
    /// The kind.
    pub kind: NodeKind,
}

impl Clone for Node {
    #[inline(always)]
    fn clone(&self) -> Node {
        Node { label: self.label.clone(), ..*self }
    }

    // Field by field: a wide load of what narrower stores have just written stalls the processor.
    #[inline(always)]
    fn clone_from(&mut self, source: &Node) {
        self.label.clone_from(&source.label);
        (self.depth, self.path, self.kind) = (source.depth, source.path, source.kind);
    }
}

impl Node {
    /// A document node.
    pub fn document(doc: DocId) -> Node {
        Node { label: Label::document(doc), ..Node::collection() }
    }

    /// Stands for all document nodes at once: every node lies below it, at its usual depth.
    #[inline]
    pub fn collection() -> Node {
        Node { label: Label::default(), depth: 0, path: PathId::ROOT, kind: NodeKind::Document }
    }

    /// Whether this is an element or an attribute.
    #[inline]
    pub fn is_named(&self) -> bool {
        matches!(self.kind, NodeKind::Element | NodeKind::Attribute)
    }

    /// Whether this is a document or an element.
    #[inline]
    pub fn can_have_children(&self) -> bool {
        matches!(self.kind, NodeKind::Document | NodeKind::Element)
    }

    /// Whether this is its parent's child, which attributes and namespace nodes are not.
    #[inline]
    pub fn is_child(&self) -> bool {
        !matches!(self.kind, NodeKind::Document | NodeKind::Attribute | NodeKind::Namespace)
    }
}

impl Dictionary {
    /// The node that a label stands for, whether or not it exists.
    pub fn locate(&self, label: Label) -> Node {
        let mut node = Node::collection();
        for step in label.steps() {
            (node.kind, node.depth) = (step.kind, node.depth + 1);
            if node.is_named() && node.path != PathId::OVERFLOW {
                node.path = self.path_below(node.path, step.kind, step.slot);
            }
        }
        Node { label, ..node }
    }

    /// The name of an element or attribute, and [`NameId::DOCUMENT`] for a document.
    #[inline]
    pub fn name_of(&self, node: &Node) -> Option<NameId> {
        if !node.is_named() && node.kind != NodeKind::Document {
            return None;
        }
        match self.path(node.path) {
            Some(path) => Some(path.name),
            None => self.clues().path(&node.label).last(),
        }
    }

    /// The proper ancestor at `depth`.
    #[inline]
    pub fn ancestor(&self, node: &Node, depth: u32) -> Node {
        let (label, mut path) = (node.label.ancestor_at(depth), node.path);
        while let Some(step) = self.path(path) {
            if step.depth <= depth {
                let kind = if depth == 0 { NodeKind::Document } else { NodeKind::Element };
                return Node { label, depth, path, kind };
            }
            path = step.parent;
        }
        self.locate(label)
    }

    /// The elements above a node with their names, from the root down, read by the transducer.
    pub fn lineage(&self, node: &Node) -> Vec<(Node, NameId)> {
        let mut path = PathId::ROOT;
        let levels = (1..node.depth).zip(node.label.steps()).zip(self.clues().path(&node.label));
        let ancestors = levels.map(|((depth, step), name)| {
            path = self.path_below(path, step.kind, step.slot);
            (Node { label: node.label.prefix(step.end), depth, path, kind: step.kind }, name)
        });
        ancestors.collect()
    }

    /// The parent; `None` for a document.
    #[inline]
    pub fn parent(&self, node: &Node) -> Option<Node> {
        Some(self.ancestor(node, node.depth.checked_sub(1)?))
    }
}

/// Turns labels into nodes, decoding only the levels that differ from the last label's.
#[derive(Default)]
pub struct Trail {
    last: Vec<u8>,
    /// The label length and path of each of the last node's ancestors-or-self.
    levels: Vec<(usize, PathId)>,
}

impl Trail {
    /// The node that `label` stands for.
    #[inline]
    pub fn locate(&mut self, dictionary: &Dictionary, label: &[u8]) -> Node {
        while self.levels.last().is_some_and(|&(len, _)| !is_ancestor(&self.last[..len], label)) {
            self.levels.pop();
        }
        if self.levels.is_empty() {
            self.levels.push((Steps::new(label).offset(), PathId::ROOT));
        }
        let ((at, mut path), mut kind) = (self.levels[self.levels.len() - 1], NodeKind::Document);
        for step in Steps::below(label, at) {
            kind = step.kind;
            if matches!(kind, NodeKind::Element | NodeKind::Attribute) && path != PathId::OVERFLOW {
                path = dictionary.path_below(path, kind, step.slot);
            }
            self.levels.push((step.end, path));
        }
        self.last.clear();
        self.last.extend_from_slice(label);
        Node { label: Label::from_bytes(label), depth: self.levels.len() as u32 - 1, path, kind }
    }
}
