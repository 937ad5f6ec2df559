//! The naive evaluator: the specification, node by node, over the node table alone.
//!
//! It is the reference that every index and plan is tested against, so it shares no navigation,
//! comparison or planning with them, and takes no short cut.

mod axes;
mod functions;

use std::collections::BTreeSet;

use twigdb_storage::labels::ued::Label;
use twigdb_storage::{NodeCursor, Result};

use crate::Scalar;
use crate::env::Env;
use crate::library::{Regexes, format_number};
use crate::stack::StackMark;
use crate::syntax::{Axis, Comparison, Expr, Start, Step};
use crate::twig::Twig;

#[derive(Clone)]
pub(crate) enum Value {
    /// Distinct, and in document order.
    Nodes(Vec<Label>),
    Scalar(Scalar),
}

/// The context. It has several nodes only at the top of a query over several documents.
#[derive(Clone, Copy)]
struct Context<'n> {
    nodes: &'n [Label],
    position: usize,
    size: usize,
}

pub(crate) struct Naive<'a> {
    env: Env<'a>,
    cursor: NodeCursor<'a>,
    regexes: Regexes,
    stack: StackMark,
}

fn text_to_number(text: &str) -> f64 {
    let text = text.trim_matches([' ', '\t', '\n', '\r']);
    let is_plain =
        text.strip_prefix('-').unwrap_or(text).chars().all(|c| c.is_ascii_digit() || c == '.');
    text.parse().ok().filter(|_| is_plain).unwrap_or(f64::NAN)
}

impl Scalar {
    /// XPath's `boolean()`.
    pub fn to_boolean(&self) -> bool {
        match self {
            Scalar::Text(text) => !text.is_empty(),
            Scalar::Number(number) => *number != 0.0 && !number.is_nan(),
            Scalar::Boolean(truth) => *truth,
        }
    }

    /// XPath's `number()`.
    pub fn to_number(&self) -> f64 {
        match self {
            Scalar::Text(text) => text_to_number(text),
            Scalar::Number(number) => *number,
            Scalar::Boolean(truth) => f64::from(u8::from(*truth)),
        }
    }

    /// XPath's `string()`.
    pub fn into_text(self) -> String {
        match self {
            Scalar::Text(text) => text,
            Scalar::Number(number) => format_number(number),
            Scalar::Boolean(truth) => truth.to_string(),
        }
    }
}

fn compare_scalars(comparison: Comparison, left: &Scalar, right: &Scalar) -> bool {
    match (left, right) {
        (Scalar::Boolean(_), _) | (_, Scalar::Boolean(_)) if comparison.is_equality() => {
            comparison.holds(&left.to_boolean(), &right.to_boolean())
        }
        (Scalar::Text(left), Scalar::Text(right)) if comparison.is_equality() => {
            comparison.holds(left, right)
        }
        _ => comparison.holds(&left.to_number(), &right.to_number()),
    }
}

impl<'a> Naive<'a> {
    pub fn new(env: &Env<'a>) -> Naive<'a> {
        env.algorithm.set("scan");
        Naive {
            env: env.clone(),
            cursor: NodeCursor::new(env.snapshot),
            regexes: Regexes::default(),
            stack: StackMark::here(),
        }
    }

    /// Evaluates a query for a node, or for all documents if the label is empty.
    pub fn query(&mut self, expr: &Expr, context: &Label) -> Result<Value> {
        self.stack = StackMark::here();
        let nodes = match context.is_empty() {
            true => self
                .env
                .snapshot
                .documents()
                .map(|doc| Ok(Label::document(doc?.0)))
                .collect::<Result<_>>()?,
            false => vec![context.clone()],
        };
        self.evaluate(expr, Context { nodes: &nodes, position: 1, size: 1 })
    }

    fn evaluate(&mut self, expr: &Expr, context: Context<'_>) -> Result<Value> {
        self.env.tick()?;
        self.stack.check()?;
        Ok(Value::Scalar(match expr {
            Expr::Or(all) | Expr::And(all) => {
                let mut truth = matches!(expr, Expr::And(_));
                for each in all {
                    if self.boolean(each, context)? != truth {
                        truth = !truth;
                        break;
                    }
                }
                Scalar::Boolean(truth)
            }
            Expr::Compare(comparison, left, right) => {
                let (left, right) = (self.evaluate(left, context)?, self.evaluate(right, context)?);
                Scalar::Boolean(self.compare(*comparison, left, right)?)
            }
            Expr::Arithmetic(first, rest) => {
                let mut value = self.number(first, context)?;
                for (operation, next) in rest {
                    value = operation.apply(value, self.number(next, context)?);
                }
                Scalar::Number(value)
            }
            Expr::Negate(inner) => Scalar::Number(-self.number(inner, context)?),
            Expr::Range(low, high) => {
                let position = context.position as f64;
                Scalar::Boolean(
                    self.number(low, context)? <= position
                        && position <= self.number(high, context)?,
                )
            }
            Expr::Union(parts) => {
                let mut all = BTreeSet::new();
                for part in parts {
                    all.extend(self.nodes(part, context)?);
                }
                return Ok(Value::Nodes(all.into_iter().collect()));
            }
            Expr::Filter(nodes, predicates) => {
                let nodes = self.nodes(nodes, context)?;
                return self.filter(nodes, predicates).map(Value::Nodes);
            }
            Expr::Path(start, steps) => {
                let nodes = match start {
                    Start::Context => context.nodes.to_vec(),
                    Start::Root => {
                        context.nodes.iter().map(|node| Label::document(node.doc())).collect()
                    }
                    Start::Nodes(nodes) => self.nodes(nodes, context)?,
                };
                return steps
                    .iter()
                    .try_fold(nodes, |nodes, step| self.step(&nodes, step))
                    .map(Value::Nodes);
            }
            Expr::Call(function, arguments) => return self.call(*function, arguments, context),
            Expr::Text(text) | Expr::Variable(text, _) => Scalar::Text(text.clone()),
            Expr::Number(number) => Scalar::Number(*number),
            Expr::Boolean(truth) => Scalar::Boolean(*truth),
        }))
    }

    fn step(&mut self, contexts: &[Label], step: &Step) -> Result<Vec<Label>> {
        let mut all = BTreeSet::new();
        for context in contexts {
            let mut nodes = self.select(context, step.axis, &step.test)?;
            if step.axis.is_reverse() {
                nodes.reverse();
            }
            all.extend(self.filter(nodes, &step.predicates)?);
        }
        Ok(all.into_iter().collect())
    }

    fn filter(&mut self, mut nodes: Vec<Label>, predicates: &[Expr]) -> Result<Vec<Label>> {
        for predicate in predicates {
            let (size, mut kept) = (nodes.len(), Vec::new());
            for (node, position) in nodes.into_iter().zip(1..) {
                let context = Context { nodes: std::slice::from_ref(&node), position, size };
                let passes = match self.evaluate(predicate, context)? {
                    Value::Scalar(Scalar::Number(number)) => number == position as f64,
                    Value::Scalar(scalar) => scalar.to_boolean(),
                    Value::Nodes(nodes) => !nodes.is_empty(),
                };
                kept.extend(passes.then_some(node));
            }
            nodes = kept;
        }
        Ok(nodes)
    }

    fn compare(&mut self, comparison: Comparison, left: Value, right: Value) -> Result<bool> {
        let is_boolean = |value: &Value| matches!(value, Value::Scalar(Scalar::Boolean(_)));
        let with_boolean = is_boolean(&left) || is_boolean(&right);
        let [left, right] = [left, right].map(|value| match value {
            Value::Scalar(scalar) => Ok(vec![scalar]),
            Value::Nodes(nodes) if with_boolean => Ok(vec![Scalar::Boolean(!nodes.is_empty())]),
            Value::Nodes(nodes) => nodes
                .iter()
                .map(|node| self.string_value(node).map(Scalar::Text))
                .collect::<Result<_>>(),
        });
        let right = right?;
        for left in left? {
            self.env.tick()?;
            if right.iter().any(|right| compare_scalars(comparison, &left, right)) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn nodes(&mut self, expr: &Expr, context: Context<'_>) -> Result<Vec<Label>> {
        Ok(match self.evaluate(expr, context)? {
            Value::Nodes(nodes) => nodes,
            Value::Scalar(_) => Vec::new(),
        })
    }

    fn scalar(&mut self, expr: &Expr, context: Context<'_>) -> Result<Scalar> {
        match self.evaluate(expr, context)? {
            Value::Scalar(scalar) => Ok(scalar),
            Value::Nodes(nodes) => nodes
                .first()
                .map_or(Ok(String::new()), |first| self.string_value(first))
                .map(Scalar::Text),
        }
    }

    fn number(&mut self, expr: &Expr, context: Context<'_>) -> Result<f64> {
        Ok(self.scalar(expr, context)?.to_number())
    }

    fn boolean(&mut self, expr: &Expr, context: Context<'_>) -> Result<bool> {
        Ok(match self.evaluate(expr, context)? {
            Value::Nodes(nodes) => !nodes.is_empty(),
            Value::Scalar(scalar) => scalar.to_boolean(),
        })
    }

    /// Every match of a twig in some documents, by nested loops.
    pub fn tuples(&mut self, twig: &Twig<'_>, documents: &[Label]) -> Result<Vec<Vec<Label>>> {
        let mut tuples: Vec<Vec<Label>> =
            documents.iter().map(|document| vec![document.clone()]).collect();
        for node in &twig.nodes {
            let (step, mut longer) = (node.step.step, Vec::new());
            for tuple in &tuples {
                let mut contexts = vec![tuple[node.parent.map_or(0, |parent| parent + 1)].clone()];
                if node.step.deep {
                    contexts = self.step(&contexts, &Step::any_node(Axis::DescendantOrSelf))?;
                }
                // The predicates hold if the later columns can be filled, and prune early.
                for found in self.step(&contexts, step)? {
                    let value = if node.values.is_empty() {
                        String::new()
                    } else {
                        self.string_value(&found)?
                    };
                    if node.values.iter().all(|wanted| *wanted == value) {
                        longer.push([&tuple[..], &[found]].concat());
                    }
                }
            }
            tuples = longer;
        }
        tuples.iter_mut().for_each(|tuple| drop(tuple.remove(0)));
        let top = twig.top();
        tuples.sort_by(|a, b| (&a[top], a).cmp(&(&b[top], b)));
        Ok(tuples)
    }
}
