//! Avoids evaluating a subexpression again for contexts that must give the same value.

use foldhash::HashMap;
use twigdb_storage::Node;
use twigdb_storage::labels::ued::Label;

use crate::stream::Compiled;
use crate::syntax::{Axis, Expr, Function, Start, Step};

/// The part of the context that a value depends on, from the most to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Anchor {
    /// The ancestor this many levels up; at 0, the context itself.
    Up(u32),
    Document,
    Nothing,
}

/// How far a relative path climbs before it first looks at a node.
fn levels_up(steps: &[Step]) -> u32 {
    let mut levels = 0;
    for step in steps.iter().filter(|step| !step.is_any_node(Axis::Itself)) {
        levels += u32::from(matches!(step.axis, Axis::Parent | Axis::Ancestor));
        if !step.is_any_node(Axis::Parent) {
            break;
        }
    }
    levels
}

impl Anchor {
    pub fn of(expr: &Expr) -> Anchor {
        let own = match expr {
            Expr::Path(Start::Context, steps) => Anchor::Up(levels_up(steps)),
            Expr::Path(Start::Root, _) | Expr::Call(Function::Id, _) => Anchor::Document,
            Expr::Range(..)
            | Expr::Call(Function::Position | Function::Last | Function::Lang, _) => Anchor::Up(0),
            _ => Anchor::Nothing,
        };
        expr.operands().into_iter().map(Anchor::of).fold(own, Anchor::min)
    }

    pub fn is_shared(self) -> bool {
        self != Anchor::Up(0)
    }

    pub fn describe(self) -> &'static str {
        match self {
            Anchor::Up(0) => "for each node",
            Anchor::Up(_) => "once for each parent",
            Anchor::Document => "once for each document",
            Anchor::Nothing => "once",
        }
    }
}

/// Tells when the anchor's node has changed.
pub(super) struct Watch {
    anchor: Anchor,
    last: Option<(Label, u32)>,
}

impl Watch {
    pub fn new(anchor: Anchor) -> Watch {
        Watch { anchor, last: None }
    }

    #[inline]
    pub fn changed(&mut self, node: &Node) -> bool {
        let depth = match self.anchor {
            Anchor::Nothing => return self.last.replace(Default::default()).is_none(),
            Anchor::Document => 0,
            Anchor::Up(levels) if levels > 0 && levels <= node.depth => node.depth - levels,
            Anchor::Up(_) => {
                self.last = None;
                return true;
            }
        };
        let same =
            self.last.as_ref().is_some_and(|(last, at)| *at == depth && last.contains(&node.label));
        if !same {
            self.last = Some((node.label.ancestor_at(depth), depth));
        }
        !same
    }
}

pub(super) fn by_anchor<'a, T: Copy + Default + 'a>(
    mut inner: Compiled<'a, T>,
    anchor: Anchor,
) -> Compiled<'a, T> {
    let (mut watch, mut value) = (Watch::new(anchor), T::default());
    Box::new(move |focus| {
        if watch.changed(focus.node) {
            value = inner(focus)?;
        }
        Ok(value)
    })
}

/// Remembers a test's outcome for up to `capacity` nodes.
pub(super) fn by_node(mut inner: Compiled<'_, bool>, capacity: usize) -> Compiled<'_, bool> {
    let mut known = HashMap::default();
    Box::new(move |focus| {
        if let Some(&outcome) = known.get(&focus.node.label) {
            return Ok(outcome);
        }
        if known.len() >= capacity {
            known.clear();
        }
        let outcome = inner(focus)?;
        known.insert(focus.node.label.clone(), outcome);
        Ok(outcome)
    })
}
