//! Where on the path summary a step's nodes can be. A shape never leaves out a node that can occur.

use std::rc::Rc;

use twigdb_storage::catalog::{Counter, PathId};
use twigdb_storage::labels::ued::{NameId, NodeKind};
use twigdb_storage::{Node, Snapshot};

use crate::stream::{Link, Matcher};

#[derive(Clone, Debug)]
pub(crate) struct Shape {
    /// The paths of documents, elements and attributes, in ascending order.
    paths: Rc<[PathId]>,
    /// There may be elements or attributes whose path the summary lacks.
    overflow: bool,
    /// There may be nodes without a name.
    leaves: bool,
    /// There may be attributes or namespace nodes.
    pub non_children: bool,
    /// About how many nodes there are.
    pub rows: u64,
}

fn unsummarised(snapshot: &Snapshot, name: NameId) -> u64 {
    let paths = snapshot.dictionary().paths_of(name).iter();
    let summarised = paths.map(|&path| snapshot.count(Counter::Path(path))).sum();
    snapshot.count(Counter::Name(name)).saturating_sub(summarised)
}

impl Shape {
    pub fn documents(snapshot: &Snapshot) -> Shape {
        let rows = snapshot.count(Counter::Kind(NodeKind::Document));
        Shape {
            paths: [PathId::ROOT].into(),
            overflow: false,
            leaves: false,
            non_children: false,
            rows,
        }
    }

    pub fn namespaces(rows: u64) -> Shape {
        Shape { paths: [].into(), overflow: false, leaves: true, non_children: true, rows }
    }

    pub fn of(snapshot: &Snapshot, node: &Node) -> Shape {
        if node.kind == NodeKind::Document {
            return Shape::documents(snapshot);
        }
        let overflow = node.is_named() && node.path == PathId::OVERFLOW;
        Shape {
            paths: Some(node.path).filter(|_| node.is_named() && !overflow).into_iter().collect(),
            overflow,
            leaves: !node.is_named(),
            non_children: !node.is_child(),
            rows: if overflow {
                snapshot.named_nodes()
            } else {
                snapshot.count(Counter::Path(node.path))
            },
        }
    }

    /// The nodes that pass `matcher` and, if their path is known, `wanted`. Documents are left out,
    /// and so are attributes unless the matcher asks for them.
    fn select(snapshot: &Snapshot, matcher: &Matcher, wanted: impl Fn(PathId) -> bool) -> Shape {
        let dictionary = snapshot.dictionary();
        let names: Vec<NameId> = match matcher {
            Matcher::Names(names) => names.to_vec(),
            Matcher::Kind(NodeKind::Element | NodeKind::Attribute) | Matcher::Any => {
                let kind =
                    if let Matcher::Kind(kind) = matcher { *kind } else { NodeKind::Element };
                dictionary.names().filter(|(_, name)| name.kind == kind).map(|(id, _)| id).collect()
            }
            _ => Vec::new(),
        };
        let count = |path: &PathId| snapshot.count(Counter::Path(*path));
        let all = names.iter().flat_map(|&name| dictionary.paths_of(name)).copied();
        let mut paths: Vec<_> = all.filter(|path| count(path) > 0 && wanted(*path)).collect();
        paths.sort_unstable();
        let overflow: u64 = names.iter().map(|&name| unsummarised(snapshot, name)).sum();
        let leaves: u64 = [NodeKind::Text, NodeKind::Comment, NodeKind::ProcessingInstruction]
            .into_iter()
            .filter(|&kind| matcher.accepts(kind, || None))
            .map(|kind| snapshot.count(Counter::Kind(kind)))
            .sum();
        Shape {
            rows: paths.iter().map(count).sum::<u64>() + overflow + leaves,
            paths: paths.into(),
            overflow: overflow > 0,
            leaves: leaves > 0,
            non_children: names
                .first()
                .is_some_and(|&n| dictionary.name(n).kind == NodeKind::Attribute),
        }
    }

    /// The nodes anywhere in a document that pass `matcher`.
    pub fn anywhere(snapshot: &Snapshot, matcher: &Matcher) -> Shape {
        Shape::select(snapshot, matcher, |_| true)
    }

    fn has(&self, path: PathId) -> bool {
        self.paths.binary_search(&path).is_ok()
    }

    fn has_ancestor_of(&self, snapshot: &Snapshot, path: PathId) -> bool {
        let parent = |&path: &PathId| {
            snapshot.dictionary().path(path).filter(|step| step.depth > 0).map(|step| step.parent)
        };
        std::iter::successors(parent(&path), parent).any(|ancestor| self.has(ancestor))
    }

    /// Where a link leads from here.
    pub fn down(&self, snapshot: &Snapshot, link: &Link) -> Shape {
        if self.paths.is_empty() && !self.overflow {
            return Shape { leaves: false, rows: 0, ..self.clone() };
        }
        Shape::select(snapshot, &link.matcher, |path| match link.deep {
            true => self.has(PathId::ROOT) || self.has_ancestor_of(snapshot, path),
            false => snapshot.dictionary().path(path).is_some_and(|step| self.has(step.parent)),
        })
    }

    /// The elements and documents that pass `matcher` and may be above these nodes: their parents
    /// only, unless `deep`.
    pub fn up(&self, snapshot: &Snapshot, matcher: &Matcher, deep: bool) -> Shape {
        let dictionary = snapshot.dictionary();
        let mut above = vec![self.leaves || self.overflow; dictionary.paths().len()];
        for &start in &*self.paths {
            let mut step = dictionary.path(start).filter(|step| step.depth > 0);
            while let Some(path) = step.filter(|path| !above[path.parent.index()]) {
                above[path.parent.index()] = true;
                step = dictionary.path(path.parent).filter(|step| deep && step.depth > 0);
            }
        }
        let mut shape = Shape::select(snapshot, matcher, |path| above[path.index()]);
        (shape.leaves, shape.overflow) = (false, shape.overflow && (self.leaves || self.overflow));
        match matches!(matcher, Matcher::Any) && above[PathId::ROOT.index()] {
            true => shape.union(&Shape::documents(snapshot)),
            false => shape,
        }
    }

    pub fn union(&self, other: &Shape) -> Shape {
        let mut paths = [&*self.paths, &*other.paths].concat();
        paths.sort_unstable();
        paths.dedup();
        Shape {
            paths: paths.into(),
            overflow: self.overflow || other.overflow,
            leaves: self.leaves || other.leaves,
            non_children: self.non_children || other.non_children,
            rows: self.rows.saturating_add(other.rows),
        }
    }

    pub fn is_empty(&self) -> bool {
        self.paths.is_empty() && !self.overflow && !self.leaves
    }

    pub fn is_documents(&self) -> bool {
        *self.paths == [PathId::ROOT] && !self.overflow && !self.leaves
    }

    /// Whether no node can be below another.
    pub fn is_flat(&self, snapshot: &Snapshot) -> bool {
        !self.overflow
            && (!self.leaves || self.paths.is_empty())
            && !self.paths.iter().any(|&path| self.has_ancestor_of(snapshot, path))
    }

    /// The names that the nodes can have; `None` if some have none.
    pub fn names(&self, snapshot: &Snapshot, matcher: &Matcher) -> Option<Vec<NameId>> {
        if self.leaves || self.has(PathId::ROOT) {
            return None;
        }
        let dictionary = snapshot.dictionary();
        let mut names: Vec<_> =
            self.paths.iter().filter_map(|&p| Some(dictionary.path(p)?.name)).collect();
        match matcher {
            _ if !self.overflow => {}
            Matcher::Names(all) => names.extend(&**all),
            _ => names.extend(dictionary.names().filter_map(|(id, name)| {
                let is_wanted = matcher.accepts(name.kind, || Some(id))
                    && (self.non_children || name.kind == NodeKind::Element);
                is_wanted.then_some(id)
            })),
        }
        names.sort_unstable();
        names.dedup();
        Some(names)
    }
}
