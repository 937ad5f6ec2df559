//! Plans node-set expressions, and the downward runs of a path.

use twigdb_storage::catalog::Counter;
use twigdb_storage::{Node, Result};

use super::{Context, Move, Planner, Shape, moves};
use crate::stream::{
    Below, Documents, Down, Each, Link, Mapped, Matcher, Pattern, SharedSource, Sort, Source,
    Stream, Union,
};
use crate::syntax::{Expr, Function, Start, Step};

/// A step is joined on its own if the list at the end of its run is this many times longer.
const RARE: u64 = 16;

/// A planned node set, in document order unless its planner was told otherwise.
pub(crate) struct Flow<'a> {
    /// `None` for the context node itself.
    pub stream: Option<Stream<'a>>,
    pub context: Context,
    /// Whether there is at most one node.
    pub single: bool,
}

/// One downward step of a run.
#[derive(Clone)]
pub(crate) struct Leg {
    pub link: Link,
    pub shape: Shape,
}

impl<'a> Flow<'a> {
    pub fn start(context: &Context) -> Flow<'a> {
        Flow { stream: None, context: context.clone(), single: true }
    }

    pub fn new(stream: Stream<'a>, context: Context) -> Flow<'a> {
        Flow { stream: Some(stream), context, single: false }
    }

    pub fn nothing(context: Context) -> Flow<'a> {
        Flow { stream: Some(Box::new(Mapped::new(|_| None))), context, single: true }
    }

    pub fn into_stream(self) -> Stream<'a> {
        self.stream.unwrap_or_else(|| Box::new(Mapped::new(|node| Some(node.clone()))))
    }

    /// The nodes of `inner` for each of these in turn.
    pub fn each(self, inner: Stream<'a>, outermost_only: bool) -> Stream<'a> {
        match self.stream {
            Some(contexts) => Box::new(Each::new(contexts, inner, outermost_only)),
            None => inner,
        }
    }
}

impl<'a> Planner<'a> {
    /// Plans a node set.
    pub fn nodes(&mut self, expr: &Expr, context: &Context) -> Result<Flow<'a>> {
        self.nodes_in(expr, context, true)
    }

    /// Without `ordered`, nodes may come in any order and more than once.
    pub(super) fn nodes_in(
        &mut self,
        expr: &Expr,
        context: &Context,
        ordered: bool,
    ) -> Result<Flow<'a>> {
        self.stack.check()?;
        match expr {
            Expr::Path(start, steps) => self.path(start, steps, context, ordered),
            Expr::Union(parts) => self.under(
                || "merge:".to_owned(),
                |this| {
                    let (mut streams, mut shape) = (Vec::new(), None::<Shape>);
                    for part in parts {
                        let flow = this.nodes(part, context)?;
                        let own = &flow.context.shape;
                        shape = Some(shape.map_or_else(|| own.clone(), |shape| shape.union(own)));
                        streams.push(flow.into_stream());
                    }
                    let context =
                        shape.map_or_else(|| context.clone(), |shape| context.with(shape));
                    Ok(Flow::new(Box::new(Union::new(streams)), context))
                },
            ),
            Expr::Filter(nodes, predicates) => {
                let flow = self.nodes(nodes, context)?;
                self.filter(flow, predicates)
            }
            Expr::Call(Function::Doc, arguments) => self.doc(&arguments[0], context),
            Expr::Call(Function::Id, arguments) => self.id(&arguments[0], context),
            _ => Ok(Flow::nothing(context.clone())),
        }
    }

    pub fn start(&mut self, start: &Start, context: &Context) -> Result<Flow<'a>> {
        Ok(match start {
            Start::Nodes(nodes) => self.nodes(nodes, context)?,
            Start::Root if !context.shape.is_documents() => Flow {
                stream: Some(Box::new(Mapped::new(|node| Some(Node::document(node.label.doc()))))),
                context: Context {
                    fraction: 1.0,
                    ..context.with(Shape::documents(self.env.snapshot))
                },
                single: true,
            },
            _ => Flow::start(context),
        })
    }

    fn path(
        &mut self,
        start: &Start,
        steps: &[Step],
        context: &Context,
        ordered: bool,
    ) -> Result<Flow<'a>> {
        let (flow, moves) = (self.start(start, context)?, moves(steps));
        match self.twig(&flow, &moves)? {
            Some(twig) => self.join(flow, twig),
            None => self.follow(flow, &moves, ordered),
        }
    }

    /// Plans a path step by step.
    pub(super) fn follow(
        &mut self,
        mut flow: Flow<'a>,
        moves: &[Move<'_>],
        ordered: bool,
    ) -> Result<Flow<'a>> {
        let is_plain = |step: &Move<'_>| step.is_downward() && !step.is_positional();
        let mut rest = moves;
        while let Some(first) = rest.first() {
            if flow.context.shape.is_empty() {
                self.note(|| "no stored path leads here, so the rest is skipped".to_owned());
                return Ok(Flow::nothing(flow.context));
            }
            let plain = rest.iter().take_while(|step| is_plain(step)).count();
            let bare =
                rest[..plain].iter().take_while(|step| step.step.predicates.is_empty()).count();
            let run;
            (run, rest) = rest.split_at(plain.min(bare + 1).max(1));
            flow = self.under(
                || run.iter().map(Move::to_string).collect(),
                |this| match plain {
                    0 => this.step(flow, *first, rest, ordered || !rest.is_empty()),
                    _ => this.run(flow, run, rest),
                },
            )?;
        }
        Ok(self.documents(flow))
    }

    /// Turns the node that stands for all documents into those documents.
    pub(super) fn documents(&mut self, flow: Flow<'a>) -> Flow<'a> {
        if !flow.context.is_collection {
            return flow;
        }
        let context = Context { is_collection: false, ..flow.context };
        Flow::new(Box::new(Documents::new(&self.env)), context)
    }

    /// Plans downward steps of which only the last has predicates.
    fn run(&mut self, flow: Flow<'a>, run: &[Move<'_>], rest: &[Move<'_>]) -> Result<Flow<'a>> {
        let mut legs: Vec<Leg> = Vec::with_capacity(run.len());
        for step in run {
            let link = step.link(self.env.dictionary);
            let shape = legs.last().map_or(&flow.context.shape, |leg| &leg.shape);
            legs.push(Leg { shape: shape.down(self.env.snapshot, &link), link });
        }
        let (last, leg) = (run[run.len() - 1], &legs[legs.len() - 1]);
        let mut context = flow.context.with(leg.shape.clone());
        let read_once = flow.single && self.nesting == 0;
        let (source, labels) = self.candidates(last, rest, &mut context, read_once)?;
        self.note(|| format!("about {} nodes by the path summary", context.visited()));
        let stream = self.descend(flow, &legs, source, labels);
        self.filter(Flow::new(stream, context), &last.step.predicates)
    }

    /// Joins `flow` with a source of `labels` labels at the end of `legs`.
    pub fn descend(
        &mut self,
        mut flow: Flow<'a>,
        legs: &[Leg],
        source: Source<'a>,
        labels: u64,
    ) -> Stream<'a> {
        let snapshot = self.env.snapshot;
        let is_rare = |leg: &Leg| match &leg.link.matcher {
            Matcher::Names(names) => {
                let own: u64 = names.iter().map(|&name| snapshot.count(Counter::Name(name))).sum();
                own.saturating_mul(RARE) < labels && (flow.single || own > flow.context.shape.rows)
            }
            _ => false,
        };
        let may_split = self.nesting == 0 || flow.context.shape.is_documents();
        // Splitting pays only if much of the last list lies elsewhere.
        let is_sparse =
            legs.last().is_some_and(|leg| !leg.link.matcher.is_named() || leg.shape.rows < labels);
        let rare =
            legs[..legs.len() - 1].iter().rposition(is_rare).filter(|_| may_split && is_sparse);
        let (before, after) = legs.split_at(rare.map_or(0, |at| at + 1));
        if let Some(leg) = before.last() {
            let heading = || format!("seek below the few nodes of step {}:", before.len());
            let (source, labels) =
                self.under(heading, |this| this.source(&leg.shape, &leg.link.matcher, false));
            let context = flow.context.with(leg.shape.clone());
            flow = Flow::new(self.descend(flow, before, source, labels), context);
        }
        let pattern = Pattern::new(&self.env, after.iter().map(|leg| leg.link.clone()).collect());
        if self.takes_turns(&flow, &after[0].link) {
            self.below_each(flow, source.shared(), pattern)
        } else {
            Box::new(Down::new(&self.env, flow.into_stream(), source, pattern))
        }
    }

    fn is_flat(&self, flow: &Flow<'a>) -> bool {
        flow.single || flow.context.shape.is_flat(self.env.snapshot)
    }

    /// Whether a pattern that starts with `first` can be followed from one context at a time.
    pub fn takes_turns(&self, flow: &Flow<'a>, first: &Link) -> bool {
        first.deep || self.is_flat(flow)
    }

    /// The join for contexts that [take turns](Self::takes_turns).
    pub fn below_each(
        &self,
        flow: Flow<'a>,
        source: SharedSource<'a>,
        pattern: Pattern<'a>,
    ) -> Stream<'a> {
        let outermost_only = !self.is_flat(&flow);
        flow.each(Box::new(Below::new(&self.env, source, pattern)), outermost_only)
    }

    pub(super) fn sort(&mut self, stream: Stream<'a>, presorted: bool) -> Stream<'a> {
        if !presorted {
            self.note(|| "sort into document order".to_owned());
        }
        Box::new(Sort::new(&self.env, stream, presorted))
    }
}
