//! One context's children, descendants, siblings, or following or preceding nodes: each is a range
//! of labels, read from either end.

use twigdb_storage::labels::ued::Label;
use twigdb_storage::{Node, Result};

use super::{Bounds, Focus, Operator, Source, give};
use crate::env::Env;
use crate::syntax::Axis;

pub(crate) struct Span<'a> {
    env: Env<'a>,
    source: Source<'a>,
    axis: Axis,
    backwards: bool,
    within: Label,
    from: Label,
    to: Label,
    /// The one depth wanted, on the axes that have one.
    depth: Option<u32>,
    started: bool,
}

impl<'a> Span<'a> {
    pub fn new(env: &Env<'a>, source: Source<'a>, axis: Axis, backwards: bool) -> Span<'a> {
        let (within, from, to, depth, started) = Default::default();
        Span { env: env.clone(), source, axis, backwards, within, from, to, depth, started }
    }

    /// Moves the source to the next node of the span, and says whether there is one.
    #[inline(always)]
    fn step(&mut self) -> Result<bool> {
        let Span { env, source, within, from, to, .. } = self;
        let bounds = Bounds { max_depth: self.depth.unwrap_or(u32::MAX), ..Bounds::below(within) };
        let mut more = match (std::mem::replace(&mut self.started, true), self.backwards) {
            (false, _) if from >= to => false,
            (false, false) => source.seek(from, bounds).map(|()| true)?,
            (false, true) => source.seek_before(to, bounds)?,
            (true, false) => source.advance(bounds).map(|()| true)?,
            (true, true) => source.retreat(bounds)?,
        };
        let is_inside =
            |head: &&Node| if self.backwards { head.label >= *from } else { head.label < *to };
        while let Some(head) = source.head().filter(|_| more).filter(is_inside) {
            env.tick()?;
            more = match self.depth {
                Some(depth) if head.depth > depth => {
                    let top = head.label.ancestor_at(depth);
                    match self.backwards {
                        true => source.seek_before(&top.successor(), bounds)?,
                        false => source.seek(&top.subtree_end(), bounds).map(|()| true)?,
                    }
                }
                None if self.axis == Axis::Preceding && head.label.is_ancestor_of(to) => {
                    match self.backwards {
                        true => source.retreat(bounds)?,
                        false => source.advance(bounds).map(|()| true)?,
                    }
                }
                _ => return Ok(true),
            };
        }
        Ok(false)
    }
}

impl Operator for Span<'_> {
    fn open(&mut self, Focus { node, .. }: Focus<'_>) -> Result<()> {
        let own = &node.label;
        (self.within, self.depth) = match self.axis {
            Axis::Child | Axis::Attribute => (own.clone(), Some(node.depth + 1)),
            Axis::FollowingSibling | Axis::PrecedingSibling => {
                // The last parent is usually this one's too, which spares decoding the label.
                let same = self.depth == Some(node.depth) && self.within.is_ancestor_of(own);
                let parent =
                    if same { self.within.clone() } else { own.ancestor_at(node.depth.max(1) - 1) };
                (parent, Some(node.depth))
            }
            Axis::Following | Axis::Preceding => (own.ancestor_at(0), None),
            _ => (own.clone(), None),
        };
        (self.from, self.to) = match self.axis {
            Axis::FollowingSibling | Axis::PrecedingSibling if !node.is_child() => {
                Default::default()
            }
            Axis::Following | Axis::FollowingSibling => {
                (own.subtree_end(), self.within.subtree_end())
            }
            Axis::Preceding | Axis::PrecedingSibling => (self.within.successor(), own.clone()),
            _ => (own.successor(), own.subtree_end()),
        };
        self.started = false;
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        self.fill_after(0, out)
    }

    fn fill_after(&mut self, skipped: usize, out: &mut Node) -> Result<bool> {
        for _ in 0..=skipped {
            if !self.step()? {
                return Ok(false);
            }
        }
        give(out, self.source.head())
    }

    fn exists(&mut self, focus: Focus<'_>) -> Result<bool> {
        self.open(focus)?;
        self.step()
    }
}
