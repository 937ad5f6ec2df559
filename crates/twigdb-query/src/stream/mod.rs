//! The operators that plans are built from: each pulls nodes from sources or other operators.
//!
//! Every operator has cursors of its own, which stay where its last context left them. Contexts
//! mostly arrive in document order, so a predicate that is opened once for each of them amounts to
//! one merge over its label lists.

mod axes;
mod climber;
mod down;
mod filter;
mod matcher;
mod pattern;
mod scan;
mod sets;
mod source;
mod span;

pub(crate) use axes::{Ancestors, Lineage, Namespaces, OnePerDocument, Siblings};
pub(crate) use climber::Climber;
pub(crate) use down::{Below, Down, find_below};
pub(crate) use filter::{Filter, Positions};
pub(crate) use matcher::Matcher;
pub(crate) use pattern::{Link, Pattern, solutions};
pub(crate) use scan::Scan;
pub(crate) use sets::{Documents, Each, Listed, Mapped, Sort, Union};
pub(crate) use source::{Bounds, Candidates, Filtered, Fixed, Merged, SharedSource, Source};
pub(crate) use span::Span;

use std::borrow::Borrow;

use twigdb_storage::{Node, Result};

/// The context of an expression.
#[derive(Clone, Copy)]
pub(crate) struct Focus<'n> {
    pub node: &'n Node,
    pub position: usize,
    /// Only set for expressions that ask for it.
    pub size: usize,
}

impl Focus<'_> {
    #[inline]
    pub fn on(node: &Node) -> Focus<'_> {
        Focus { node, position: 1, size: 1 }
    }
}

/// Yields the nodes of an expression, for one context after another.
pub(crate) trait Operator {
    /// Starts again, for this context.
    fn open(&mut self, focus: Focus<'_>) -> Result<()>;

    /// Writes the next node to `out`, and says whether there is one. After the last, only `open` may
    /// be called. Returning nodes through a chain of operators cost more than finding them.
    fn fill(&mut self, out: &mut Node) -> Result<bool>;

    /// The next node, for callers that keep it.
    fn next(&mut self) -> Result<Option<Node>> {
        let mut node = Node::collection();
        Ok(self.fill(&mut node)?.then_some(node))
    }

    /// Like [`fill`](Self::fill), after passing over `skipped` nodes.
    fn fill_after(&mut self, skipped: usize, out: &mut Node) -> Result<bool> {
        for _ in 0..skipped {
            if !self.fill(out)? {
                return Ok(false);
            }
        }
        self.fill(out)
    }

    /// Says that the nodes below the last one yielded are not wanted. They may still come.
    fn skip_subtree(&mut self) {}

    /// Whether there is any node for this context.
    fn exists(&mut self, focus: Focus<'_>) -> Result<bool> {
        self.open(focus)?;
        self.fill(&mut Node::collection())
    }

    /// The number of nodes still to come.
    fn count(&mut self) -> Result<u64> {
        let (mut count, mut node) = (0, Node::collection());
        while self.fill(&mut node)? {
            count += 1;
        }
        Ok(count)
    }
}

/// Ends a [`fill`](Operator::fill) with a node, if there is one.
#[inline(always)]
pub(crate) fn give(out: &mut Node, node: Option<impl Borrow<Node>>) -> Result<bool> {
    Ok(node.map(|node| out.clone_from(node.borrow())).is_some())
}

pub(crate) type Stream<'a> = Box<dyn Operator + 'a>;

/// A compiled expression whose value is a boolean or a number.
pub(crate) type Compiled<'a, T> = Box<dyn FnMut(Focus<'_>) -> Result<T> + 'a>;
