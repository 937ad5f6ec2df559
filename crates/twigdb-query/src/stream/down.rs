//! Structural joins: from contexts down a pattern to the nodes of a source.

use twigdb_storage::labels::ued::Label;
use twigdb_storage::{Node, Result};

use super::{Bounds, Focus, Operator, Pattern, SharedSource, Source, Stream, give};
use crate::env::{Env, Shared};

/// Moves `source` on, from its head, to the first node that `pattern` leads to from `context`,
/// shows it to `found`, and says whether there is one.
#[inline(always)]
pub(crate) fn find_below(
    env: &Shared<'_>,
    source: &mut Source<'_>,
    pattern: &mut Pattern<'_>,
    context: &Node,
    found: impl FnOnce(&Node),
) -> Result<bool> {
    let bounds = pattern.bounds(context);
    let mut too_deep = 0;
    while let Some(head) = source.head().filter(|head| bounds.hold(head)) {
        env.tick()?;
        if pattern.matches(context.depth, head) {
            found(head);
            return Ok(true);
        }
        too_deep += u32::from(head.depth > bounds.max_depth);
        // A seek costs several steps, so it is kept for subtrees that prove to be large.
        if too_deep > 8 {
            source.seek(&head.label.ancestor_at(bounds.max_depth).subtree_end(), bounds)?;
            too_deep = 0;
        } else {
            source.advance(bounds)?;
        }
    }
    Ok(false)
}

/// What has to happen to a source before its head is looked at again.
#[derive(Clone, Copy)]
enum Pending {
    Seek,
    Advance,
    SkipSubtree,
}

/// The nodes that a pattern leads to from one context. Others may move the source, but only
/// between contexts.
pub(crate) struct Below<'a> {
    env: Env<'a>,
    source: SharedSource<'a>,
    pattern: Pattern<'a>,
    context: Node,
    pending: Pending,
}

impl<'a> Below<'a> {
    pub fn new(env: &Env<'a>, source: SharedSource<'a>, pattern: Pattern<'a>) -> Below<'a> {
        Below {
            env: env.clone(),
            source,
            pattern,
            context: Node::collection(),
            pending: Pending::Seek,
        }
    }

    #[inline(always)]
    fn step(&mut self, found: impl FnOnce(&Node)) -> Result<bool> {
        let (source, bounds) = (&mut *self.source.borrow_mut(), self.pattern.bounds(&self.context));
        match std::mem::replace(&mut self.pending, Pending::Advance) {
            Pending::Advance => source.advance(bounds)?,
            Pending::Seek => source.seek(&self.context.label.successor(), bounds)?,
            Pending::SkipSubtree => {
                if let Some(head) = source.head() {
                    source.seek_forward(&head.label.subtree_end(), bounds)?;
                }
            }
        }
        find_below(&self.env, source, &mut self.pattern, &self.context, found)
    }
}

impl Operator for Below<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.context.clone_from(focus.node);
        self.pending = Pending::Seek;
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        self.step(|node| out.clone_from(node))
    }

    fn skip_subtree(&mut self) {
        self.pending = Pending::SkipSubtree;
    }

    fn exists(&mut self, Focus { node, .. }: Focus<'_>) -> Result<bool> {
        let source = &mut *self.source.borrow_mut();
        source.seek(&node.label.successor(), self.pattern.bounds(node))?;
        find_below(&self.env, source, &mut self.pattern, node, |_| {})
    }

    fn count(&mut self) -> Result<u64> {
        let mut count = 0;
        while self.step(|_| {})? {
            count += 1;
        }
        Ok(count)
    }
}

/// The nodes that a pattern leads to from any of a stream of contexts, which may nest.
pub(crate) struct Down<'a> {
    env: Env<'a>,
    contexts: Stream<'a>,
    source: Source<'a>,
    pattern: Pattern<'a>,
    /// The contexts that are ancestors of the source's head, outermost first.
    stack: Vec<Node>,
    waiting: Option<Node>,
}

impl<'a> Down<'a> {
    pub fn new(
        env: &Env<'a>,
        contexts: Stream<'a>,
        source: Source<'a>,
        pattern: Pattern<'a>,
    ) -> Self {
        Down { env: env.clone(), contexts, source, pattern, stack: Vec::new(), waiting: None }
    }

    /// Makes the stack hold the contexts that are ancestors of `head`.
    fn align(
        stack: &mut Vec<Node>,
        waiting: &mut Option<Node>,
        contexts: &mut Stream<'_>,
        head: &Label,
    ) -> Result<()> {
        while stack.pop_if(|context| !context.label.is_ancestor_of(head)).is_some() {}
        while let Some(context) = waiting.take_if(|context| context.label < *head) {
            if context.label.is_ancestor_of(head) {
                stack.push(context);
            }
            *waiting = contexts.next()?;
        }
        Ok(())
    }
}

impl Operator for Down<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.stack.clear();
        self.contexts.open(focus)?;
        self.waiting = self.contexts.next()?;
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        let Down { env, contexts, source, pattern, stack, waiting } = self;
        loop {
            if let Some(outermost) = stack.first() {
                source.advance(Bounds::below(&outermost.label))?;
            } else if let Some(context) = waiting.take() {
                source.seek(&context.label.successor(), Bounds::below(&context.label))?;
                stack.push(context);
                *waiting = contexts.next()?;
            } else {
                return Ok(false);
            }
            env.tick()?;
            let Some(head) =
                source.head().filter(|head| stack[0].label.is_ancestor_of(&head.label))
            else {
                while waiting
                    .as_ref()
                    .is_some_and(|next| stack[0].label.is_ancestor_of(&next.label))
                {
                    *waiting = contexts.next()?;
                }
                stack.clear();
                continue;
            };
            Down::align(stack, waiting, contexts, &head.label)?;
            let reach = pattern.span.map_or(0, |span| head.depth.saturating_sub(span));
            let mut near = stack.iter().rev().take_while(|context| context.depth >= reach);
            if near.any(|context| pattern.matches(context.depth, head)) {
                return give(out, Some(head));
            }
        }
    }
}
