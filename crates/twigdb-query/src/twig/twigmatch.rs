//! TwigMatch: repair broken edges by seeking, match lower branching nodes inside their leaves'
//! labels, and match paths only for the survivors.

use std::cell::RefMut;

use foldhash::HashMap;
use twigdb_storage::labels::ued::Label;
use twigdb_storage::{Node, Result};

use crate::env::{Env, bump};
use crate::plan::Shape;
use crate::stream::{
    Bounds, Candidates, Climber, Matcher, Pattern, SharedSource, Source, find_below,
};

/// What an edge of the pattern leads to.
pub(super) enum Probe<'a> {
    /// One of the branching node's leaf streams.
    Leaf(SharedSource<'a>),
    /// The matches of a lower branching node.
    Branch(Source<'a>),
}

/// The state of a candidate's edges to the leaves.
enum Edges {
    Whole,
    /// One is broken, and so is one of every candidate before this position.
    BrokenUntil(Label),
    /// A leaf stream has nothing left.
    Ended,
}

/// The part of a pattern below one branching node.
struct Subtwig<'a> {
    env: Env<'a>,
    /// Shared with the other branching nodes above them, and with the target. Repairing a
    /// candidate's edges seeks, and mostly finds them where they are wanted already.
    leaves: Vec<SharedSource<'a>>,
    checks: Vec<(Pattern<'a>, Probe<'a>)>,
    /// Outcomes so far, kept where nested candidates above would ask again at every level.
    known: Option<HashMap<Label, bool>>,
}

impl Subtwig<'_> {
    /// Step 1: moves every leaf stream up to `candidate`.
    #[inline(always)]
    fn repair_broken_edges(&mut self, candidate: &Node) -> Result<Edges> {
        let (label, inside) = (&candidate.label, candidate.label.successor());
        for leaf in &self.leaves {
            self.env.tick()?;
            let mut leaf = leaf.borrow_mut();
            leaf.seek(&inside, Bounds::below(label))?;
            let until = match leaf.head() {
                Some(head) if label.is_ancestor_of(&head.label) => continue,
                Some(head) => head.label.parting_from(label),
                None if leaf.is_unbounded() => return Ok(Edges::Ended),
                None => label.subtree_end(),
            };
            bump(&self.env.broken_edges);
            return Ok(Edges::BrokenUntil(until));
        }
        Ok(Edges::Whole)
    }

    /// Steps 2 and 3, for a candidate whose edges are whole: the lower branching nodes, which come
    /// first in `checks`, and then the paths to the leaves.
    #[inline]
    fn match_below(&mut self, candidate: &Node) -> Result<bool> {
        for (pattern, probe) in &mut self.checks {
            let source = match probe {
                Probe::Leaf(leaf) => &mut leaf.borrow_mut(),
                Probe::Branch(branch) => {
                    branch.seek(&candidate.label.successor(), pattern.bounds(candidate))?;
                    branch
                }
            };
            if !find_below(&self.env, source, pattern, candidate, |_| {})? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    #[inline]
    fn survives(&mut self, candidate: &Node) -> Result<bool> {
        if self.checks.is_empty() {
            return Ok(true);
        }
        if let Some(&outcome) = self.known.as_ref().and_then(|known| known.get(&candidate.label)) {
            return Ok(outcome);
        }
        let outcome = self.match_below(candidate)?;
        if let Some(known) = &mut self.known {
            if known.len() >= self.env.snapshot.node_budget() {
                known.clear();
            }
            known.insert(candidate.label.clone(), outcome);
        }
        Ok(outcome)
    }
}

/// The nodes that match a branching node and everything below it, in document order.
pub(super) struct Branch<'a> {
    subtwig: Subtwig<'a>,
    /// The node's own stream. Only the top has one, and a node with a value.
    own: Option<Source<'a>>,
    climber: Climber<'a>,
    /// Whether no candidate can lie below another.
    is_flat: bool,
    /// Without a stream: candidates read from a leaf's label, the next last, and that label,
    /// which may itself be the next candidate.
    pending: Vec<Node>,
    resume: Label,
    found: bool,
}

impl<'a> Branch<'a> {
    pub fn new(
        env: &Env<'a>,
        own: Option<Source<'a>>,
        matcher: Matcher,
        leaves: Vec<SharedSource<'a>>,
        mut checks: Vec<(Pattern<'a>, Probe<'a>)>,
        remembers: bool,
    ) -> Branch<'a> {
        // A whole edge is all that a lone descendant edge to a leaf asks for.
        checks.retain(|(pattern, probe)| {
            !(matches!(probe, Probe::Leaf(_)) && pattern.is_any_descendant())
        });
        checks.sort_by_key(|(_, probe)| matches!(probe, Probe::Leaf(_)));
        let is_flat =
            own.is_none() && Shape::anywhere(env.snapshot, &matcher).is_flat(env.snapshot);
        let subtwig =
            Subtwig { env: env.clone(), leaves, checks, known: remembers.then(HashMap::default) };
        Branch {
            subtwig,
            own,
            climber: Climber::new(env.dictionary, matcher),
            is_flat,
            pending: Vec::new(),
            resume: Label::default(),
            found: false,
        }
    }

    fn settle_on_stream(
        subtwig: &mut Subtwig<'_>,
        top: &mut Source<'_>,
        bounds: Bounds<'_>,
    ) -> Result<bool> {
        while let Some(candidate) = top.head().filter(|head| bounds.hold(head)) {
            subtwig.env.tick()?;
            match subtwig.repair_broken_edges(candidate)? {
                Edges::Ended => break,
                Edges::BrokenUntil(position) => top.seek_forward(&position, bounds)?,
                Edges::Whole
                    if candidate.depth <= bounds.max_depth && subtwig.survives(candidate)? =>
                {
                    return Ok(true);
                }
                Edges::Whole => top.advance(bounds)?,
            }
        }
        Ok(false)
    }

    /// A match holds a label of every leaf, so it is an ancestor of the furthest leaf's head, that
    /// head itself, or a later node.
    fn settle_on_leaves(&mut self, bounds: Bounds<'_>) -> Result<bool> {
        let Branch { subtwig, climber, is_flat, pending, resume, .. } = self;
        loop {
            while let Some(candidate) = pending.last() {
                if matches!(subtwig.repair_broken_edges(candidate)?, Edges::Whole)
                    && subtwig.survives(candidate)?
                {
                    return Ok(true);
                }
                pending.pop();
            }
            let (mut furthest, inside) = (None::<RefMut<'_, Source<'_>>>, resume.successor());
            for leaf in &subtwig.leaves {
                subtwig.env.tick()?;
                let mut leaf = leaf.borrow_mut();
                leaf.seek(&inside, Bounds::below(bounds.within))?;
                let Some(head) = leaf.head().filter(|head| bounds.hold(head)) else {
                    return Ok(false);
                };
                if furthest
                    .as_ref()
                    .and_then(|far| far.head())
                    .is_none_or(|far| far.label < head.label)
                {
                    furthest = Some(leaf);
                }
            }
            let Some(furthest) = furthest.as_ref().and_then(|far| far.head()) else {
                return Ok(false);
            };
            climber.climb(furthest, bounds, |ancestor| {
                let is_ahead = ancestor.label >= *resume;
                pending.extend(
                    Some(ancestor).filter(|node| is_ahead && node.depth <= bounds.max_depth),
                );
                is_ahead && !*is_flat
            });
            match pending.first().filter(|_| *is_flat) {
                Some(only) => *resume = only.label.subtree_end(),
                None => resume.clone_from(&furthest.label),
            }
        }
    }

    fn settle(&mut self, bounds: Bounds<'_>) -> Result<()> {
        self.found = match &mut self.own {
            Some(own) => Branch::settle_on_stream(&mut self.subtwig, own, bounds)?,
            None => self.settle_on_leaves(bounds)?,
        };
        Ok(())
    }
}

impl Candidates for Branch<'_> {
    fn head(&self) -> Option<&Node> {
        self.own.as_ref().map_or(self.pending.last(), Source::head).filter(|_| self.found)
    }

    fn seek(&mut self, from: &Label, bounds: Bounds<'_>) -> Result<()> {
        match &mut self.own {
            Some(own) => own.seek(from, bounds)?,
            None => {
                self.pending.clear();
                self.resume.clone_from(from);
            }
        }
        self.settle(bounds)
    }

    fn advance(&mut self, bounds: Bounds<'_>) -> Result<()> {
        match &mut self.own {
            Some(own) => own.advance(bounds)?,
            None => drop(self.pending.pop()),
        }
        self.settle(bounds)
    }
}
