//! Builds a tree from a parser's events.

use super::{NodeId, Place, Tree, TreeError};

/// Collects element starts and ends into a [`Tree`]. Mistakes are reported by
/// [`finish`](Self::finish).
#[derive(Debug, Default)]
pub struct TreeBuilder {
    tree: Option<Tree>,
    open: Option<NodeId>,
    error: Option<TreeError>,
}

impl TreeBuilder {
    /// A builder that has seen nothing.
    pub fn new() -> TreeBuilder {
        TreeBuilder::default()
    }

    /// Opens an element.
    pub fn start(&mut self, name: &str) {
        let opened = match (&mut self.tree, self.open) {
            (None, _) => Ok(self.tree.insert(Tree::new(name)).root()),
            (Some(tree), Some(open)) => tree.insert(Place::LastIn(open), name),
            (Some(_), None) => Err(TreeError::NotATree),
        };
        self.open = opened.ok();
        self.error = self.error.or(opened.err());
    }

    /// Closes the innermost open element.
    pub fn end(&mut self) {
        match (&self.tree, self.open) {
            (Some(tree), Some(open)) => self.open = tree.parent(open),
            _ => self.error = self.error.or(Some(TreeError::NotATree)),
        }
    }

    /// The tree, if the events formed exactly one.
    pub fn finish(self) -> Result<Tree, TreeError> {
        match self {
            TreeBuilder { tree: Some(tree), open: None, error: None } => Ok(tree),
            TreeBuilder { error, .. } => Err(error.unwrap_or(TreeError::NotATree)),
        }
    }
}
