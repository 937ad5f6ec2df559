//! Reads a node's ancestors out of its label.

use twigdb_storage::Node;
use twigdb_storage::catalog::{Dictionary, PathId};
use twigdb_storage::labels::ued::NodeKind;

use super::{Bounds, Matcher};

/// Finds the ancestors that are elements and pass a test. Where they are is decided once for each path.
pub(crate) struct Climber<'a> {
    dictionary: &'a Dictionary,
    pub matcher: Matcher,
    /// By path: the longest path that starts it and passes, with its depth; the root if none does.
    nearest: Vec<Option<(PathId, u32)>>,
}

impl<'a> Climber<'a> {
    pub fn new(dictionary: &'a Dictionary, matcher: Matcher) -> Climber<'a> {
        Climber { dictionary, matcher, nearest: Vec::new() }
    }

    #[inline(always)]
    fn nearest(&mut self, id: PathId) -> (PathId, u32) {
        self.nearest.get(id.index()).copied().flatten().unwrap_or_else(|| self.decide(id))
    }

    #[cold]
    fn decide(&mut self, id: PathId) -> (PathId, u32) {
        let step = |id| Some(id).zip(self.dictionary.path(id).filter(|path| path.depth > 0));
        let found = std::iter::successors(step(id), |(_, path)| step(path.parent))
            .find(|(_, path)| self.matcher.accepts_element(path.name))
            .map_or((PathId::ROOT, 0), |(id, path)| (id, path.depth));
        self.nearest.resize(self.nearest.len().max(id.index() + 1), None);
        *self.nearest[id.index()].insert(found)
    }

    /// Visits the proper ancestors, nearest first, while `visit` asks for more. Some or all of
    /// those outside `bounds` are left out.
    #[inline]
    pub fn climb(&mut self, node: &Node, bounds: Bounds<'_>, mut visit: impl FnMut(Node) -> bool) {
        if node.path == PathId::OVERFLOW {
            let mut all = self.dictionary.lineage(node);
            all.retain(|(_, name)| self.matcher.accepts_element(*name));
            all.into_iter().rev().all(|(ancestor, _)| visit(ancestor));
            return;
        }
        let dictionary = self.dictionary;
        let parent = |id| dictionary.path(id).map_or(PathId::ROOT, |path| path.parent);
        // A node without a name has its parent's path.
        let mut from = if node.is_named() { parent(node.path) } else { node.path };
        loop {
            let (path, depth) = self.nearest(from);
            let label = match bounds.depth {
                known if depth <= known => return,
                0 => node.label.ancestor_at(depth),
                known => node.label.ancestor_below(bounds.within, depth - known),
            };
            if !visit(Node { label, depth, path, kind: NodeKind::Element }) {
                return;
            }
            from = parent(path);
        }
    }
}
