//! Writes a syntax tree back as XPath, for plans and messages.

use std::fmt::{Display, Formatter, Result};

use super::{Axis, Comparison, Expr, NodeTest, Operation, Start, Step};
use crate::library::format_number;

fn symbol<T: PartialEq>(table: &[(&'static str, T)], of: &T) -> &'static str {
    table.iter().find(|(_, each)| each == of).map_or("", |(symbol, _)| symbol)
}

/// An expression within another, bracketed if it has an operator of its own.
struct Operand<'e>(&'e Expr);

impl Display for Operand<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self.0 {
            Expr::Or(_)
            | Expr::And(_)
            | Expr::Compare(..)
            | Expr::Arithmetic(..)
            | Expr::Union(_) => {
                write!(f, "({})", self.0)
            }
            _ => self.0.fmt(f),
        }
    }
}

fn join(f: &mut Formatter<'_>, all: impl IntoIterator<Item = impl Display>, by: &str) -> Result {
    let mut all = all.into_iter().enumerate();
    all.try_for_each(|(i, each)| write!(f, "{}{each}", if i == 0 { "" } else { by }))
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Expr::Or(all) => join(f, all.iter().map(Operand), " or "),
            Expr::And(all) => join(f, all.iter().map(Operand), " and "),
            Expr::Union(all) => join(f, all.iter().map(Operand), " | "),
            Expr::Compare(comparison, left, right) => {
                let symbol = symbol(&Comparison::SYMBOLS, comparison);
                write!(f, "{} {symbol} {}", Operand(left), Operand(right))
            }
            Expr::Arithmetic(first, rest) => {
                Operand(first).fmt(f)?;
                rest.iter().try_for_each(|(operation, next)| {
                    write!(f, " {} {}", symbol(&Operation::SYMBOLS, operation), Operand(next))
                })
            }
            Expr::Negate(inner) => write!(f, "-{}", Operand(inner)),
            Expr::Path(start, steps) => {
                match start {
                    Start::Context => {}
                    Start::Root => f.write_str("/")?,
                    Start::Nodes(nodes) => write!(f, "{}/", Operand(nodes))?,
                }
                let is_short = |i: usize| {
                    let leads = i == 0 && *start == Start::Context;
                    let repeats = i > 0 && steps[i - 1].is_any_node(Axis::DescendantOrSelf);
                    steps[i].is_any_node(Axis::DescendantOrSelf)
                        && i + 1 < steps.len()
                        && !(leads || repeats)
                };
                let shown = |i| if is_short(i) { String::new() } else { steps[i].to_string() };
                join(f, (0..steps.len()).map(shown), "/")
            }
            Expr::Filter(nodes, predicates) => {
                write!(f, "({nodes})")?;
                predicates.iter().try_for_each(|predicate| write!(f, "[{predicate}]"))
            }
            Expr::Range(low, high) => write!(f, "{low} to {high}"),
            Expr::Call(function, arguments) => {
                write!(f, "{}(", function.signature().name)?;
                join(f, arguments, ", ")?;
                f.write_str(")")
            }
            Expr::Text(text) if text.contains('"') => write!(f, "'{text}'"),
            Expr::Text(text) => write!(f, "\"{text}\""),
            Expr::Number(number) => f.write_str(&format_number(*number)),
            Expr::Boolean(truth) => write!(f, "{truth}()"),
            Expr::Variable(name, _) => write!(f, "${name}"),
        }
    }
}

impl Display for Axis {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            Axis::Child => Ok(()),
            Axis::Attribute => f.write_str("@"),
            _ => write!(f, "{}::", symbol(&Axis::NAMES, self)),
        }
    }
}

impl Display for Step {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        if self.is_any_node(Axis::Itself) || self.is_any_node(Axis::Parent) {
            return f.write_str(if self.axis == Axis::Parent { ".." } else { "." });
        }
        write!(f, "{}{}", self.axis, self.test)?;
        self.predicates.iter().try_for_each(|predicate| write!(f, "[{predicate}]"))
    }
}

impl Display for NodeTest {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        match self {
            NodeTest::Name(name) => match (name.prefix.as_deref(), name.local.as_deref()) {
                (None, None) => f.write_str("*"),
                (Some(""), local) => f.write_str(local.unwrap_or("*")),
                (prefix, local) => write!(f, "{}:{}", prefix.unwrap_or("*"), local.unwrap_or("*")),
            },
            NodeTest::Node => f.write_str("node()"),
            NodeTest::Text => f.write_str("text()"),
            NodeTest::Comment => f.write_str("comment()"),
            NodeTest::Instruction(None) => f.write_str("processing-instruction()"),
            NodeTest::Instruction(Some(target)) => write!(f, "processing-instruction({target:?})"),
        }
    }
}
