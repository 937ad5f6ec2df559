//! Reads a twig out of a path.

use twigdb_storage::Snapshot;

use crate::plan::{Leg, Move, Shape, moves};
use crate::stream::Link;
use crate::syntax::{Comparison, Expr, Start};

/// More pattern nodes than this are planned step by step.
const MAX_NODES: usize = 256;

pub(crate) struct TwigNode<'e> {
    pub step: Move<'e>,
    pub leg: Leg,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    /// Strings that the node's value must equal.
    pub values: Vec<String>,
}

/// A tree pattern. Its nodes are in preorder, which is the order they are written in.
pub(crate) struct Twig<'e> {
    pub nodes: Vec<TwigNode<'e>>,
    /// The node whose matches an XPath query returns.
    pub target: usize,
}

/// Why a path is not a twig.
type Refusal = String;

impl<'e> Twig<'e> {
    /// The twig of a path that starts at document nodes.
    pub fn new(snapshot: &Snapshot, path: &[Move<'e>]) -> Result<Twig<'e>, Refusal> {
        let mut twig = Twig { nodes: Vec::new(), target: 0 };
        twig.target = twig.add_path(snapshot, None, path)?.ok_or("it has no step")?;
        Ok(twig)
    }

    fn add_path(
        &mut self,
        snapshot: &Snapshot,
        mut parent: Option<usize>,
        path: &[Move<'e>],
    ) -> Result<Option<usize>, Refusal> {
        for &step in path {
            if !step.is_downward() {
                return Err(format!("{step} is not a child, descendant or attribute step"));
            }
            if self.nodes.len() == MAX_NODES {
                return Err(format!("it has more than {MAX_NODES} steps"));
            }
            let (link, id) = (step.link(snapshot.dictionary()), self.nodes.len());
            let shape = match parent {
                Some(parent) => {
                    self.nodes[parent].children.push(id);
                    self.nodes[parent].leg.shape.down(snapshot, &link)
                }
                None => Shape::documents(snapshot).down(snapshot, &link),
            };
            let leg = Leg { link, shape };
            self.nodes.push(TwigNode {
                step,
                leg,
                parent,
                children: Vec::new(),
                values: Vec::new(),
            });
            step.step.predicates.iter().try_for_each(|test| self.add_test(snapshot, id, test))?;
            parent = Some(id);
        }
        Ok(parent)
    }

    fn add_test(
        &mut self,
        snapshot: &Snapshot,
        node: usize,
        test: &'e Expr,
    ) -> Result<(), Refusal> {
        let (path, value) = match test {
            Expr::And(all) => {
                return all.iter().try_for_each(|test| self.add_test(snapshot, node, test));
            }
            Expr::Compare(Comparison::Equal, left, right) => match (&**left, &**right) {
                (path, Expr::Text(value)) | (Expr::Text(value), path) => (path, Some(value)),
                _ => (test, None),
            },
            _ => (test, None),
        };
        let Expr::Path(Start::Context, steps) = path else {
            return Err(format!(
                "[{test}] is neither a relative path nor one's equality with a string"
            ));
        };
        let last = self.add_path(snapshot, Some(node), &moves(steps))?.unwrap_or(node);
        self.nodes[last].values.extend(value.cloned());
        Ok(())
    }

    /// Whether the twig is more than one path of names.
    pub fn has_predicates(&self) -> bool {
        self.top() != self.nodes.len() - 1 || !self.nodes[self.top()].values.is_empty()
    }

    /// Whether a join must tell this node's matches apart: it branches, is a leaf or the target,
    /// or has a value. The nodes between two such are matched on paths alone.
    pub fn is_key(&self, node: usize) -> bool {
        self.nodes[node].children.len() != 1
            || node == self.target
            || !self.nodes[node].values.is_empty()
    }

    /// The first key node at or below `node`.
    pub fn key_from(&self, node: usize) -> usize {
        (node..self.nodes.len()).find(|&next| self.is_key(next)).unwrap_or(node)
    }

    /// The topmost key node. The nodes before it form a chain above it.
    pub fn top(&self) -> usize {
        self.key_from(0)
    }

    pub fn is_leaf(&self, node: usize) -> bool {
        self.nodes[node].children.is_empty()
    }

    /// The nodes from the twig's root down to `node`.
    pub fn root_path(&self, node: usize) -> Vec<usize> {
        let mut path: Vec<_> =
            std::iter::successors(Some(node), |&at| self.nodes[at].parent).collect();
        path.reverse();
        path
    }

    /// The leaves at or below `node`.
    pub fn leaves(&self, node: usize) -> impl Iterator<Item = usize> {
        let below =
            (node + 1..self.nodes.len()).take_while(move |&at| self.nodes[at].parent >= Some(node));
        std::iter::once(node).chain(below).filter(|&at| self.is_leaf(at))
    }

    pub fn links(&self, nodes: impl IntoIterator<Item = usize>) -> Vec<Link> {
        nodes.into_iter().map(|node| self.nodes[node].leg.link.clone()).collect()
    }

    /// A node's step, as a column's title.
    pub fn title(&self, node: usize) -> String {
        self.nodes[node]
            .step
            .to_string()
            .trim_start_matches('/')
            .trim_start_matches("descendant::")
            .to_owned()
    }
}
