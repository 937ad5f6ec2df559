//! The upward and sideways axes, for whole sets of contexts where that saves work.

use twigdb_storage::labels::ued::{Label, NodeKind};
use twigdb_storage::nodes::Scopes;
use twigdb_storage::{Node, Result};

use super::{Bounds, Climber, Focus, Matcher, Operator, Stream, give};
use crate::env::Env;
use crate::syntax::{Axis, NameTest, NodeTest};

/// One context's ancestors that pass a test, nearest first.
pub(crate) struct Lineage<'a> {
    env: Env<'a>,
    climber: Climber<'a>,
    or_self: bool,
    /// The nearest is first.
    found: Vec<Node>,
    taken: usize,
}

impl<'a> Lineage<'a> {
    pub fn new(env: &Env<'a>, matcher: Matcher, or_self: bool) -> Lineage<'a> {
        Lineage {
            env: env.clone(),
            climber: Climber::new(env.dictionary, matcher),
            or_self,
            found: Vec::new(),
            taken: 0,
        }
    }

    /// Finds the ancestors that come after `floor`.
    fn collect(&mut self, node: &Node, floor: &Label) -> Result<()> {
        let Lineage { env, climber, found, .. } = self;
        found.clear();
        if self.or_self && climber.matcher.accepts_node(env.dictionary, node) {
            found.push(node.clone());
        }
        let mut keep = |ancestor: Node| {
            let is_new = *floor < ancestor.label;
            found.extend(is_new.then_some(ancestor));
            is_new
        };
        climber.climb(node, Bounds::below(&Label::default()), &mut keep);
        if matches!(climber.matcher, Matcher::Any) && node.depth > 0 {
            keep(env.dictionary.ancestor(node, 0));
        }
        env.tick()
    }
}

impl Operator for Lineage<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.taken = 0;
        self.collect(focus.node, &Label::default())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        self.taken += 1;
        give(out, self.found.get(self.taken - 1))
    }
}

/// The ancestors of a stream of contexts, in document order. A context's ancestors that are new
/// all come after those yielded before.
pub(crate) struct Ancestors<'a> {
    contexts: Stream<'a>,
    lineage: Lineage<'a>,
    last: Label,
}

impl<'a> Ancestors<'a> {
    pub fn new(contexts: Stream<'a>, lineage: Lineage<'a>) -> Ancestors<'a> {
        Ancestors { contexts, lineage, last: Label::default() }
    }
}

impl Operator for Ancestors<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.lineage.found.clear();
        self.last = Label::default();
        self.contexts.open(focus)
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        loop {
            if let Some(node) = self.lineage.found.pop() {
                self.last.clone_from(&node.label);
                return give(out, Some(node));
            }
            if !self.contexts.fill(out)? {
                return Ok(false);
            }
            self.lineage.collect(out, &self.last)?;
        }
    }
}

/// Of each document's contexts, the one whose following or preceding nodes include the others':
/// the first to end, or the last to start.
pub(crate) struct OnePerDocument<'a> {
    contexts: Stream<'a>,
    axis: Axis,
    /// The document last dealt with, and a context read ahead.
    done: Option<Label>,
    waiting: Option<Node>,
}

impl<'a> OnePerDocument<'a> {
    pub fn new(contexts: Stream<'a>, axis: Axis) -> OnePerDocument<'a> {
        OnePerDocument { contexts, axis, done: None, waiting: None }
    }
}

impl Operator for OnePerDocument<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.done = None;
        self.contexts.open(focus)?;
        self.waiting = self.contexts.next()?;
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        let is_done =
            |next: &Node| self.done.as_ref().is_some_and(|done| done.contains(&next.label));
        while self.waiting.as_ref().is_some_and(is_done) {
            self.waiting = self.contexts.next()?;
        }
        let Some(mut best) = self.waiting.take() else { return Ok(false) };
        let document = self.done.insert(best.label.ancestor_at(0));
        loop {
            self.waiting = self.contexts.next()?;
            let outer = if self.axis == Axis::Following { &best.label } else { &*document };
            match self.waiting.take_if(|next| outer.is_ancestor_of(&next.label)) {
                Some(better) => best = better,
                None => return give(out, Some(best)),
            }
        }
    }
}

/// The following or preceding siblings of a stream of contexts, each once but in no order.
pub(crate) struct Siblings<'a> {
    contexts: Stream<'a>,
    /// Reads away from the context.
    span: Stream<'a>,
    axis: Axis,
    /// The parents that enclose the context, each with its last child among the contexts.
    parents: Vec<(Label, Label)>,
    /// While `span` is open: the earlier context, before which its siblings have been yielded.
    floor: Option<Label>,
}

impl<'a> Siblings<'a> {
    pub fn new(contexts: Stream<'a>, span: Stream<'a>, axis: Axis) -> Siblings<'a> {
        Siblings { contexts, span, axis, parents: Vec::new(), floor: None }
    }
}

impl Operator for Siblings<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.parents.clear();
        self.floor = None;
        self.contexts.open(focus)
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        loop {
            if let Some(floor) = &self.floor {
                if self.span.fill(out)? && out.label >= *floor {
                    return Ok(true);
                }
                self.floor = None;
            }
            let Some(context) = self.contexts.next()? else { return Ok(false) };
            if !context.is_child() {
                continue;
            }
            let (parent, own) =
                (context.label.ancestor_at(context.depth - 1), context.label.clone());
            while self.parents.pop_if(|(open, _)| !open.contains(&parent)).is_some() {}
            let earlier = self.parents.pop_if(|(open, _)| *open == parent).map(|(_, child)| child);
            self.parents.push((parent, own));
            if earlier.is_none() || self.axis == Axis::PrecedingSibling {
                self.span.open(Focus::on(&context))?;
                self.floor = Some(earlier.unwrap_or_default());
            }
        }
    }
}

/// One context's namespace nodes that pass a test.
pub(crate) struct Namespaces<'a> {
    env: Env<'a>,
    scopes: Scopes<'a>,
    test: NodeTest,
    /// The next is last.
    found: Vec<Node>,
}

impl<'a> Namespaces<'a> {
    pub fn new(env: &Env<'a>, test: NodeTest) -> Namespaces<'a> {
        Namespaces { env: env.clone(), scopes: Scopes::new(env.snapshot), test, found: Vec::new() }
    }
}

impl Operator for Namespaces<'_> {
    fn open(&mut self, Focus { node, .. }: Focus<'_>) -> Result<()> {
        self.found.clear();
        if node.kind != NodeKind::Element {
            return Ok(());
        }
        for (index, (prefix, _)) in self.scopes.at(&node.label)?.iter().enumerate().rev() {
            self.env.tick()?;
            let passes = match &self.test {
                NodeTest::Name(NameTest { uri, local, .. }) => {
                    uri.as_deref().is_none_or(str::is_empty)
                        && local.as_ref().is_none_or(|l| l == prefix)
                }
                other => *other == NodeTest::Node,
            };
            if passes {
                let (label, depth) = (node.label.namespace(index as u32), node.depth + 1);
                self.found.push(Node { label, depth, path: node.path, kind: NodeKind::Namespace });
            }
        }
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        give(out, self.found.pop())
    }
}
