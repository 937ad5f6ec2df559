//! Plans one step that goes up or sideways, or that has positional predicates.

use twigdb_storage::labels::ued::NodeKind;
use twigdb_storage::{Node, Result};

use super::{Context, Flow, Leg, Move, Planner, Shape};
use crate::reader::NodeReader;
use crate::stream::{
    Ancestors, Below, Filter, Lineage, Link, Mapped, Matcher, Namespaces, OnePerDocument, Pattern,
    Positions, Siblings, Span, Stream, Union,
};
use crate::syntax::{Axis, Comparison, Expr, Function, Step};

fn is_last(predicate: &Expr) -> bool {
    let calls =
        |expr: &Expr, wanted| matches!(expr, Expr::Call(function, _) if *function == wanted);
    match predicate {
        Expr::Compare(Comparison::Equal, left, right) => {
            calls(left, Function::Position) && calls(right, Function::Last)
        }
        _ => calls(predicate, Function::Last),
    }
}

impl<'a> Planner<'a> {
    pub(super) fn step(
        &mut self,
        mut flow: Flow<'a>,
        mut step: Move<'_>,
        rest: &[Move<'_>],
        ordered: bool,
    ) -> Result<Flow<'a>> {
        if !step.is_downward() || step.step.axis == Axis::Descendant {
            flow = self.documents(flow);
        } else {
            flow = self.parents(flow, step)?;
            step.deep = false;
        }
        let context = flow.context.with(self.shape_of(&flow.context.shape, step));
        if context.shape.is_empty() {
            self.note(|| "no stored path matches, so nothing is read".to_owned());
            return Ok(Flow::nothing(context));
        }
        match step.is_positional() {
            true => self.per_context(flow, step, context, ordered),
            false => {
                let flow = self.for_set(flow, step, rest, context, ordered)?;
                // Outside predicates, the set is made distinct before it is tested.
                let axis = if self.nesting > 0 { step.step.axis } else { Axis::Itself };
                self.filter_on(axis, flow, &step.step.predicates)
            }
        }
    }

    /// The contexts of a child or attribute step. After `//`, only the parents of the nodes that
    /// pass its test matter, and not every node.
    fn parents(&mut self, flow: Flow<'a>, step: Move<'_>) -> Result<Flow<'a>> {
        if !step.deep {
            return Ok(self.documents(flow));
        }
        let link = step.link(self.env.dictionary);
        let shape = flow.context.shape.down(self.env.snapshot, &link);
        let (source, labels) = self.source(&shape, &link.matcher, flow.single && self.nesting == 0);
        let context = flow.context.with(shape.clone());
        let found = Flow::new(self.descend(flow, &[Leg { link, shape }], source, labels), context);
        self.note(|| "take their parents".to_owned());
        self.step(found, Move { step: &Step::any_node(Axis::Parent), deep: false }, &[], true)
    }

    pub(super) fn shape_of(&self, from: &Shape, step: Move<'_>) -> Shape {
        let (snapshot, matcher) = (self.env.snapshot, step.matcher(self.env.dictionary));
        match step.step.axis {
            Axis::Child | Axis::Attribute | Axis::Descendant => {
                from.down(snapshot, &step.link(self.env.dictionary))
            }
            Axis::DescendantOrSelf => {
                from.down(snapshot, &Link { deep: true, matcher }).union(from)
            }
            Axis::Itself => from.clone(),
            Axis::Parent => from.up(snapshot, &matcher, false),
            Axis::Ancestor => from.up(snapshot, &matcher, true),
            Axis::AncestorOrSelf => from.up(snapshot, &matcher, true).union(from),
            Axis::FollowingSibling | Axis::PrecedingSibling => from
                .up(snapshot, &Matcher::Any, false)
                .down(snapshot, &Link { deep: false, matcher }),
            Axis::Following | Axis::Preceding => Shape::anywhere(snapshot, &matcher),
            Axis::Namespace => Shape::namespaces(from.rows),
        }
    }

    /// Plans a step whose predicates ignore position, for all contexts together.
    fn for_set(
        &mut self,
        flow: Flow<'a>,
        step: Move<'_>,
        rest: &[Move<'_>],
        mut context: Context,
        ordered: bool,
    ) -> Result<Flow<'a>> {
        let (axis, single, snapshot) = (step.step.axis, flow.single, self.env.snapshot);
        let matcher = step.matcher(self.env.dictionary);
        let stream: Stream<'a> = match axis {
            Axis::Ancestor | Axis::AncestorOrSelf => {
                self.note(|| "read the ancestors from each label".to_owned());
                let lineage =
                    Lineage::new(&self.env, matcher.clone(), axis == Axis::AncestorOrSelf);
                self.with_target(Box::new(Ancestors::new(flow.into_stream(), lineage)), &matcher)
            }
            Axis::Following | Axis::Preceding => {
                let (source, _) = self.candidates(step, rest, &mut context, false)?;
                self.note(|| "one range of labels for each document".to_owned());
                let span = Box::new(Span::new(&self.env, source, axis, false));
                let stream = flow.stream.map(|all| Box::new(OnePerDocument::new(all, axis)) as _);
                Flow { stream, ..flow }.each(span, false)
            }
            Axis::FollowingSibling | Axis::PrecedingSibling => {
                let (source, _) = self.candidates(step, rest, &mut context, false)?;
                let span =
                    Box::new(Span::new(&self.env, source, axis, !single && axis.is_reverse()));
                if single {
                    flow.each(span, false)
                } else {
                    let siblings = Box::new(Siblings::new(flow.into_stream(), span, axis));
                    if ordered { self.sort(siblings, false) } else { siblings }
                }
            }
            _ => {
                let inner = self.walker(&flow.context, step, &mut context, false)?;
                // An attribute is no descendant of its element, so it cannot be skipped as one.
                let skips = axis == Axis::DescendantOrSelf && !flow.context.shape.non_children;
                let stream = flow.each(inner, skips);
                match axis {
                    _ if single || skips || !ordered => stream,
                    Axis::Parent => self.sort(stream, context.shape.is_flat(snapshot)),
                    Axis::DescendantOrSelf => self.sort(stream, false),
                    _ => stream,
                }
            }
        };
        let single = single && matches!(axis, Axis::Parent | Axis::Itself);
        Ok(Flow { stream: Some(stream), context, single })
    }

    /// Plans a step context by context, as positional predicates need.
    fn per_context(
        &mut self,
        flow: Flow<'a>,
        step: Move<'_>,
        mut context: Context,
        ordered: bool,
    ) -> Result<Flow<'a>> {
        let (axis, (plain, mut positional)) = (step.step.axis, step.predicates());
        let is_span = step.is_downward()
            || matches!(
                axis,
                Axis::Following | Axis::FollowingSibling | Axis::Preceding | Axis::PrecedingSibling
            );
        let from_end = is_span && is_last(&positional[0]);
        let walker = self.walker(&flow.context, step, &mut context, from_end)?;
        let mut inner = self.filter_on(axis, Flow::new(walker, context), plain)?;
        if from_end {
            self.note(|| "take the last by reading from the end".to_owned());
            let context = inner.context.clone();
            inner = Flow::new(
                Box::new(Positions::new(inner.into_stream(), (1, 1), None, None)),
                context,
            );
            (inner.single, positional) = (true, &positional[1..]);
        }
        let inner = self.filter_on(axis, inner, positional)?;
        let stays_below = step.is_downward()
            || matches!(axis, Axis::Itself | Axis::Namespace | Axis::DescendantOrSelf);
        let in_order = (inner.single || !axis.is_reverse())
            && (flow.single || (stays_below && flow.context.shape.is_flat(self.env.snapshot)));
        let (single, context) = (flow.single && inner.single, inner.context.clone());
        let stream = flow.each(inner.into_stream(), false);
        let stream = if in_order || !ordered { stream } else { self.sort(stream, false) };
        Ok(Flow { stream: Some(stream), context, single })
    }

    /// One context's nodes in the order of the axis, or against it if `from_end`.
    fn walker(
        &mut self,
        from: &Context,
        step: Move<'_>,
        context: &mut Context,
        from_end: bool,
    ) -> Result<Stream<'a>> {
        let (axis, dictionary) = (step.step.axis, self.env.dictionary);
        let matcher = step.matcher(dictionary);
        let passing = |pick: fn(&Node, &twigdb_storage::catalog::Dictionary) -> Option<Node>| {
            let matcher = matcher.clone();
            Box::new(Mapped::new(move |node| {
                pick(node, dictionary).filter(|picked| matcher.accepts_node(dictionary, picked))
            }))
        };
        let itself = |node: &Node, _: &_| Some(node.clone());
        Ok(match axis {
            Axis::Itself => self.with_target(passing(itself), &matcher),
            Axis::Parent => passing(|node, dictionary| dictionary.parent(node)),
            Axis::Ancestor | Axis::AncestorOrSelf => {
                let lineage =
                    Lineage::new(&self.env, matcher.clone(), axis == Axis::AncestorOrSelf);
                self.with_target(Box::new(lineage), &matcher)
            }
            Axis::Namespace => Box::new(Namespaces::new(&self.env, step.step.test.clone())),
            Axis::DescendantOrSelf => {
                let link = Link { deep: true, matcher: matcher.clone() };
                let (source, _) =
                    self.source(&from.shape.down(self.env.snapshot, &link), &matcher, false);
                let below =
                    Below::new(&self.env, source.shared(), Pattern::new(&self.env, vec![link]));
                Box::new(Union::new([self.with_target(passing(itself), &matcher), Box::new(below)]))
            }
            _ => {
                let (source, _) = self.candidates(step, &[], context, false)?;
                Box::new(Span::new(&self.env, source, axis, axis.is_reverse() != from_end))
            }
        })
    }

    /// Adds the test of a processing instruction's target, which a label cannot answer.
    fn with_target(&self, input: Stream<'a>, matcher: &Matcher) -> Stream<'a> {
        let Matcher::Target(target) = matcher.clone() else { return input };
        let mut reader = NodeReader::new(self.env.snapshot);
        Box::new(Filter {
            input,
            test: Box::new(move |focus| {
                Ok(focus.node.kind == NodeKind::ProcessingInstruction
                    && reader.name(focus.node)?.qualified == *target)
            }),
        })
    }
}
