//! Compiles comparisons. Two node sets are compared by hashing one of them.

use foldhash::HashSet;
use twigdb_storage::index::parse_number;
use twigdb_storage::{Node, Result};

use super::memo::{Anchor, Watch};
use super::{Context, Planner};
use crate::reader::NodeReader;
use crate::stream::{Compiled, Focus, Stream};
use crate::syntax::{Comparison, Expr, Type};

/// The string values of a node set.
pub(super) struct Values<'a> {
    nodes: Stream<'a>,
    reader: NodeReader<'a>,
}

impl Values<'_> {
    #[inline]
    pub fn any(&mut self, focus: Focus<'_>, mut test: impl FnMut(&str) -> bool) -> Result<bool> {
        self.nodes.open(focus)?;
        let mut node = Node::collection();
        while self.nodes.fill(&mut node)? {
            if test(self.reader.value(&node)?) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn each(&mut self, focus: Focus<'_>, mut visit: impl FnMut(&str)) -> Result<()> {
        let visit_all = |value: &str| {
            visit(value);
            false
        };
        self.any(focus, visit_all).map(drop)
    }
}

/// As much of a node set's values as one comparison needs.
struct Digest<'a> {
    values: Values<'a>,
    watch: Watch,
    comparison: Comparison,
    numeric: bool,
    strings: HashSet<Box<str>>,
    numbers: HashSet<u64>,
    /// The least and greatest values that are numbers, and whether any is not.
    range: Option<(f64, f64)>,
    has_nan: bool,
}

fn bits(number: f64) -> u64 {
    (number + 0.0).to_bits()
}

impl Digest<'_> {
    fn update(&mut self, focus: Focus<'_>) -> Result<()> {
        if !self.watch.changed(focus.node) {
            return Ok(());
        }
        let Digest { values, comparison, numeric, strings, numbers, range, has_nan, .. } = self;
        // Clearing costs a table's capacity, which one large set would otherwise leave high.
        strings.shrink_to(strings.len());
        numbers.shrink_to(numbers.len());
        strings.clear();
        numbers.clear();
        (*range, *has_nan) = (None, false);
        values.each(focus, |value| match numeric.then(|| parse_number(value.as_bytes())) {
            Some(number) if number.is_nan() => *has_nan = true,
            Some(number) => {
                *range =
                    Some(range.map_or((number, number), |(low, high)| {
                        (low.min(number), high.max(number))
                    }));
                numbers.extend((*comparison == Comparison::Equal).then(|| bits(number)));
            }
            // Every string differs from one of any two.
            None if *comparison == Comparison::NotEqual && strings.len() == 2 => {}
            None if strings.contains(value) => {}
            None => drop(strings.insert(value.into())),
        })
    }

    /// Whether `left` compares so with some value of the set.
    fn admits_text(&self, left: &str) -> bool {
        match self.comparison {
            _ if self.numeric => self.admits_number(parse_number(left.as_bytes())),
            Comparison::Equal => self.strings.contains(left),
            _ => self.strings.iter().any(|right| **right != *left),
        }
    }

    fn admits_number(&self, left: f64) -> bool {
        let holds = |right: f64| self.comparison.holds(&left, &right);
        match self.comparison {
            Comparison::Equal => self.numbers.contains(&bits(left)),
            Comparison::NotEqual if self.has_nan => true,
            _ => self.range.is_some_and(|(low, high)| holds(low) || holds(high)),
        }
    }
}

impl<'a> Planner<'a> {
    /// All the string values of a node set.
    pub fn strings(&mut self, expr: &Expr, context: &Context) -> Result<Compiled<'a, Vec<String>>> {
        let (mut values, mut watch) =
            (self.values(expr, context, true)?, Watch::new(Anchor::of(expr)));
        let mut strings = Vec::new();
        Ok(Box::new(move |focus| {
            if watch.changed(focus.node) {
                strings.clear();
                values.each(focus, |value| strings.push(value.to_owned()))?;
            }
            Ok(strings.clone())
        }))
    }

    pub(super) fn values(
        &mut self,
        expr: &Expr,
        context: &Context,
        ordered: bool,
    ) -> Result<Values<'a>> {
        let nodes = self.nodes_in(expr, context, ordered)?.into_stream();
        Ok(Values { nodes, reader: NodeReader::new(self.env.snapshot) })
    }

    pub(super) fn compare(
        &mut self,
        comparison: Comparison,
        left: &Expr,
        right: &Expr,
        context: &Context,
    ) -> Result<Compiled<'a, bool>> {
        let types = [left.value_type(), right.value_type()];
        let numeric = !comparison.is_equality() || types.contains(&Type::Number);
        if types.contains(&Type::Boolean)
            && (comparison.is_equality() || types.contains(&Type::Nodes))
        {
            let (mut left, mut right) =
                (self.boolean(left, context)?, self.boolean(right, context)?);
            return Ok(Box::new(move |focus| Ok(comparison.holds(&left(focus)?, &right(focus)?))));
        }
        match types {
            // The set that changes less often is the one to hash.
            [Type::Nodes, Type::Nodes] if Anchor::of(left) > Anchor::of(right) => {
                self.with_nodes(comparison.mirrored(), right, left, numeric, context)
            }
            [_, Type::Nodes] => self.with_nodes(comparison, left, right, numeric, context),
            [Type::Nodes, _] => {
                self.with_nodes(comparison.mirrored(), right, left, numeric, context)
            }
            _ if numeric => {
                let (mut left, mut right) =
                    (self.number(left, context)?, self.number(right, context)?);
                Ok(Box::new(move |focus| Ok(comparison.holds(&left(focus)?, &right(focus)?))))
            }
            _ => {
                let (mut left, mut right) = (self.text(left, context)?, self.text(right, context)?);
                Ok(Box::new(move |focus| Ok(comparison.holds(left.get(focus)?, right.get(focus)?))))
            }
        }
    }

    /// Compiles a comparison whose right side is a node set and whose left is no boolean.
    fn with_nodes(
        &mut self,
        comparison: Comparison,
        left: &Expr,
        right: &Expr,
        numeric: bool,
        context: &Context,
    ) -> Result<Compiled<'a, bool>> {
        let anchor = Anchor::of(right);
        if left.value_type() != Type::Nodes && anchor <= Anchor::of(left) {
            let mut values = self.values(right, context, false)?;
            return Ok(if numeric {
                let mut left = self.number(left, context)?;
                Box::new(move |focus| {
                    let left = left(focus)?;
                    values.any(focus, |right| {
                        comparison.holds(&left, &parse_number(right.as_bytes()))
                    })
                })
            } else {
                let mut left = self.text(left, context)?;
                Box::new(move |focus| {
                    let left = left.get(focus)?;
                    values.any(focus, |right| comparison.holds(left, right))
                })
            });
        }
        let heading = || format!("hash the values of {right} {}", anchor.describe());
        let values = self.under(heading, |this| this.values(right, context, false))?;
        let (strings, numbers, range, has_nan) = Default::default();
        let watch = Watch::new(anchor);
        let mut digest =
            Digest { values, watch, comparison, numeric, strings, numbers, range, has_nan };
        Ok(match left.value_type() {
            Type::Nodes => {
                let mut left = self.values(left, context, false)?;
                Box::new(move |focus| {
                    digest.update(focus)?;
                    left.any(focus, |left| digest.admits_text(left))
                })
            }
            Type::Number => {
                let mut left = self.number(left, context)?;
                Box::new(move |focus| {
                    digest.update(focus).and_then(|()| Ok(digest.admits_number(left(focus)?)))
                })
            }
            _ => {
                let mut left = self.text(left, context)?;
                Box::new(move |focus| {
                    digest.update(focus).and_then(|()| Ok(digest.admits_text(left.get(focus)?)))
                })
            }
        })
    }
}
