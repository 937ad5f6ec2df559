//! Plans predicates and existence tests.

use twigdb_storage::labels::ued::Label;
use twigdb_storage::{Node, Result};

use super::{Context, Flow, Move, Planner, memo, moves};
use crate::stream::{Compiled, Filter, Focus, Operator, Positions, Span, Stream};
use crate::syntax::{Axis, Comparison, Expr, Function, Start, Step, Type};

const EVERYWHERE: (f64, f64) = (1.0, f64::INFINITY);

/// The first and last positions at which a boolean can hold, and whether it holds at all of them.
fn window(test: &Expr) -> ((f64, f64), bool) {
    let is_position = |expr: &Expr| matches!(expr, Expr::Call(Function::Position, _));
    let compared = |comparison, n: f64| match comparison {
        Comparison::NotEqual => (EVERYWHERE, false),
        Comparison::Equal => ((n, n), true),
        Comparison::Less => ((1.0, n.ceil() - 1.0), true),
        Comparison::LessOrEqual => ((1.0, n), true),
        Comparison::Greater => ((n.floor() + 1.0, f64::INFINITY), true),
        Comparison::GreaterOrEqual => ((n, f64::INFINITY), true),
    };
    match test {
        Expr::Range(low, high) => match (&**low, &**high) {
            (&Expr::Number(low), &Expr::Number(high)) => ((low, high), true),
            _ => (EVERYWHERE, false),
        },
        Expr::Compare(comparison, left, right) => match (&**left, &**right) {
            (position, &Expr::Number(n)) if is_position(position) => compared(*comparison, n),
            (&Expr::Number(n), position) if is_position(position) => {
                compared(comparison.mirrored(), n)
            }
            _ => (EVERYWHERE, false),
        },
        Expr::And(all) => {
            all.iter().map(window).fold((EVERYWHERE, false), |((low, high), _), next| {
                ((low.max(next.0.0), high.min(next.0.1)), false)
            })
        }
        _ => (EVERYWHERE, false),
    }
}

/// Turns `up/down` into `up[down]`. Either has a node if the other has, but a predicate's outcome is
/// remembered for each ancestor.
fn ending_at_the_turn(steps: &[Step]) -> Option<Vec<Step>> {
    let turn = steps.iter().rposition(|step| step.axis.is_upward())?;
    let (mut up, down) = (steps[..=turn].to_vec(), &steps[turn + 1..]);
    up[turn].predicates.push(Expr::Path(Start::Context, down.to_vec()));
    (!down.is_empty()).then_some(up)
}

impl<'a> Planner<'a> {
    /// Applies predicates to the nodes of `flow` as one sequence.
    pub(super) fn filter(&mut self, flow: Flow<'a>, predicates: &[Expr]) -> Result<Flow<'a>> {
        self.filter_on(Axis::Itself, flow, predicates)
    }

    /// The same, for nodes that were found along `axis`.
    pub(super) fn filter_on(
        &mut self,
        axis: Axis,
        mut flow: Flow<'a>,
        predicates: &[Expr],
    ) -> Result<Flow<'a>> {
        for predicate in predicates {
            let (context, mut single) = (flow.context.clone(), flow.single);
            let input = flow.into_stream();
            let stream: Stream<'a> = if predicate.is_positional() {
                let ((low, high), exact) = match *predicate {
                    Expr::Number(n) => ((n, n), true),
                    _ => window(predicate),
                };
                let (first, last) = match low <= high {
                    true => ((low.ceil() as usize).max(1), high.floor() as usize),
                    false => (1, 0),
                };
                single |= last <= first;
                let test = match exact {
                    true => {
                        self.note(|| format!("keep [{predicate}], reading no further"));
                        None
                    }
                    false => Some(self.predicate(axis, predicate, &context)?),
                };
                let budget = predicate.uses_size().then(|| self.env.snapshot.node_budget() / 4);
                Box::new(Positions::new(input, (first, last), test, budget))
            } else {
                Box::new(Filter { input, test: self.predicate(axis, predicate, &context)? })
            };
            flow = Flow { stream: Some(stream), context, single };
        }
        Ok(flow)
    }

    fn predicate(
        &mut self,
        axis: Axis,
        predicate: &Expr,
        context: &Context,
    ) -> Result<Compiled<'a, bool>> {
        self.env.is_costly.set(true);
        self.nesting += 1;
        let test = self.under(
            || format!("keep [{predicate}]"),
            |this| match predicate.value_type() {
                Type::Number => this.number(predicate, context).map(|mut number| {
                    Box::new(move |focus: Focus<'_>| Ok(number(focus)? == focus.position as f64))
                        as _
                }),
                _ => this.boolean(predicate, context),
            },
        );
        self.nesting -= 1;
        // An inner predicate can meet one node from many outer contexts, and if it has predicates
        // of its own the repeats multiply with every level. An ancestor is met from all below it.
        let mut has_inner = false;
        predicate.each_step(&mut |step| has_inner |= !step.predicates.is_empty());
        let repeats = axis.is_upward() || (self.nesting > 0 && has_inner);
        match repeats && !predicate.is_positional() {
            true => Ok(memo::by_node(test?, self.env.snapshot.node_budget() / 4)),
            false => test,
        }
    }

    /// Whether a node set has any node.
    pub(super) fn exists(&mut self, expr: &Expr, context: &Context) -> Result<Compiled<'a, bool>> {
        match expr {
            Expr::Union(parts) => return self.boolean(&Expr::Or(parts.clone()), context),
            Expr::Path(Start::Context, steps) if self.nesting > 0 => {
                if let [first, rest @ ..] = &moves(steps)[..]
                    && let Some(test) = self.exists_sideways(*first, rest, context)?
                {
                    return Ok(test);
                }
                if let Some(steps) = ending_at_the_turn(steps) {
                    return self.exists(&Expr::Path(Start::Context, steps), context);
                }
            }
            _ => {}
        }
        let mut stream = self.nodes_in(expr, context, false)?.into_stream();
        Ok(Box::new(move |focus| stream.exists(focus)))
    }

    /// Whether some node to one side leads anywhere is decided by the furthest that does. Finding
    /// that once for each document or parent avoids a search from every context.
    fn exists_sideways(
        &mut self,
        step: Move<'_>,
        rest: &[Move<'_>],
        from: &Context,
    ) -> Result<Option<Compiled<'a, bool>>> {
        let axis = step.step.axis;
        let among = match axis {
            Axis::Following | Axis::Preceding => Axis::Descendant,
            Axis::FollowingSibling | Axis::PrecedingSibling => Axis::Child,
            _ => return Ok(None),
        };
        let is_one_seek = step.step.predicates.is_empty()
            && rest.is_empty()
            && step.matcher(self.env.dictionary).is_named();
        if is_one_seek || step.is_positional() {
            return Ok(None);
        }
        self.note(|| format!("{step}: find the furthest match once, and compare labels with it"));
        let mut context = Context { fraction: 1.0, ..from.with(self.shape_of(&from.shape, step)) };
        let (source, _) = self.candidates(step, rest, &mut context, false)?;
        let span = Box::new(Span::new(&self.env, source, among, !axis.is_reverse()));
        let input =
            self.filter(Flow::new(span, context.clone()), &step.step.predicates)?.into_stream();
        let mut onward = self.follow(Flow::start(&context), rest, false)?.into_stream();
        let mut matches = Filter { input, test: Box::new(move |focus| onward.exists(focus)) };

        let (dictionary, mut known) = (self.env.dictionary, None::<(Label, Option<Node>)>);
        Ok(Some(Box::new(move |Focus { node, .. }| {
            if node.depth == 0 || (among == Axis::Child && !node.is_child()) {
                return Ok(false);
            }
            let scope =
                dictionary.ancestor(node, if among == Axis::Child { node.depth - 1 } else { 0 });
            if known.as_ref().is_none_or(|(label, _)| *label != scope.label) {
                matches.open(Focus::on(&scope))?;
                let mut furthest = matches.next()?;
                // What precedes must have ended, and a match inside the first ends sooner.
                while let Some(outer) = furthest.as_ref().filter(|_| axis == Axis::Preceding) {
                    match matches.next()?.filter(|inner| outer.label.is_ancestor_of(&inner.label)) {
                        Some(inner) => furthest = Some(inner),
                        None => break,
                    }
                }
                known = Some((scope.label, furthest));
            }
            let Some((_, Some(furthest))) = &known else { return Ok(false) };
            let (first, second) =
                if axis.is_reverse() { (furthest, node) } else { (node, furthest) };
            Ok(first.label.subtree_end() < second.label)
        })))
    }
}
