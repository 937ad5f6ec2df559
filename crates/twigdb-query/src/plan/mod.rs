//! The planner: compiles a bound query into operators and closures.
//!
//! It works out on the path summary where each step's nodes can be (`shape`), fuses steps without
//! predicates into one pattern over the last one's label list (`paths`), and starts a step from
//! the value index or from a rare name where that is quicker (`seeds`).

mod compare;
mod lookups;
mod memo;
mod moves;
mod paths;
mod predicates;
mod scalars;
mod seeds;
mod shape;
mod steps;

pub(crate) use moves::{Move, moves};
pub(crate) use paths::{Flow, Leg};
pub(crate) use shape::Shape;

use twigdb_storage::Node;
use twigdb_storage::catalog::Counter;
use twigdb_storage::index::ListCursor;
use twigdb_storage::labels::ued::NodeKind;

use crate::Algorithm;
use crate::env::Env;
use crate::stack::StackMark;
use crate::stream::{Fixed, Matcher, Merged, Scan, Source};

/// A seek in a merge may move every list, so only this many are merged where seeks are frequent.
const MERGED_LISTS: usize = 12;
const MERGED_LISTS_READ_ONCE: usize = 256;

/// What is known of the nodes that an expression will be evaluated for.
#[derive(Clone)]
pub(crate) struct Context {
    pub shape: Shape,
    /// About what part of the shape's nodes will be visited.
    pub fraction: f64,
    /// Whether the context is the one node that stands for all documents.
    pub is_collection: bool,
}

impl Context {
    pub fn of(env: &Env<'_>, node: &Node) -> Context {
        let (shape, is_collection) = (Shape::of(env.snapshot, node), node.label.is_empty());
        let fraction = if is_collection { 1.0 } else { 1.0 / shape.rows.max(1) as f64 };
        Context { shape, fraction, is_collection }
    }

    fn with(&self, shape: Shape) -> Context {
        Context { shape, fraction: self.fraction, is_collection: false }
    }

    fn visited(&self) -> u64 {
        (self.shape.rows as f64 * self.fraction).ceil() as u64
    }
}

pub(crate) struct Planner<'a> {
    pub env: Env<'a>,
    pub algorithm: Algorithm,
    /// How many predicates or columns enclose the expression at hand.
    pub nesting: usize,
    /// The plan in words, if it is wanted.
    pub outline: Option<String>,
    indent: usize,
    stack: StackMark,
}

impl<'a> Planner<'a> {
    pub fn new(env: &Env<'a>, algorithm: Algorithm) -> Planner<'a> {
        let stack = StackMark::here();
        Planner { env: env.clone(), algorithm, nesting: 0, outline: None, indent: 0, stack }
    }

    pub fn note(&mut self, line: impl FnOnce() -> String) {
        if let Some(outline) = &mut self.outline {
            outline.extend(["  ".repeat(self.indent), line(), "\n".to_owned()]);
        }
    }

    /// Runs `plan` with its notes indented under a heading.
    pub fn under<T>(
        &mut self,
        heading: impl FnOnce() -> String,
        plan: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.note(heading);
        self.indented(plan)
    }

    /// Runs `plan` with its notes indented under the last one.
    pub fn indented<T>(&mut self, plan: impl FnOnce(&mut Self) -> T) -> T {
        self.indent += 1;
        let planned = plan(self);
        self.indent -= 1;
        planned
    }

    /// The source of the nodes that pass `matcher`, and how many labels it has. `read_once` says
    /// that it will seldom seek.
    pub fn source(
        &mut self,
        shape: &Shape,
        matcher: &Matcher,
        read_once: bool,
    ) -> (Source<'a>, u64) {
        let snapshot = self.env.snapshot;
        let most = if read_once { MERGED_LISTS_READ_ONCE } else { MERGED_LISTS };
        let Some(names) = shape.names(snapshot, matcher).filter(|names| names.len() <= most) else {
            self.note(|| "read the node table, as no few label lists cover this test".to_owned());
            self.env.is_costly.set(true);
            let texts = snapshot.count(Counter::Kind(NodeKind::Text));
            return (Source::of(Scan::new(&self.env, matcher.clone())), texts.max(shape.rows));
        };
        let labels = names.iter().map(|&name| snapshot.count(Counter::Name(name))).sum();
        self.note(|| match names.len() {
            0 => "no stored path matches, so nothing is read".to_owned(),
            1 => format!("element index: one list of {labels} labels"),
            lists => format!("element index: {lists} lists merged, {labels} labels"),
        });
        let source = match names[..] {
            [] => Source::of(Fixed::new([].into())),
            [name] => Source::List(ListCursor::new(snapshot, name)),
            _ => Source::of(Merged::new(
                names.iter().map(|&n| ListCursor::new(snapshot, n)).collect(),
            )),
        };
        (source, labels)
    }
}
