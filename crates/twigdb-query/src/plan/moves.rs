//! Steps with their abbreviations worked in: `.` is dropped, and `//` joins the step after it.

use std::fmt;

use twigdb_storage::catalog::Dictionary;

use crate::stream::{Link, Matcher};
use crate::syntax::{Axis, Expr, Step};

#[derive(Clone, Copy)]
pub(crate) struct Move<'e> {
    pub step: &'e Step,
    /// Whether `//` comes before this child or attribute step.
    pub deep: bool,
}

pub(crate) fn moves(steps: &[Step]) -> Vec<Move<'_>> {
    let mut moves: Vec<Move<'_>> = Vec::with_capacity(steps.len());
    for step in steps.iter().filter(|step| !step.is_any_node(Axis::Itself)) {
        let mut next = Move { step, deep: false };
        let absorbs = match step.axis {
            Axis::Child | Axis::Attribute => true,
            Axis::Descendant | Axis::DescendantOrSelf => !next.is_positional(),
            _ => false,
        };
        if absorbs && moves.pop_if(|last| last.step.is_any_node(Axis::DescendantOrSelf)).is_some() {
            next.deep = matches!(step.axis, Axis::Child | Axis::Attribute);
        }
        moves.push(next);
    }
    moves
}

impl<'e> Move<'e> {
    /// The predicates before the first that asks about position, and the rest.
    pub fn predicates(self) -> (&'e [Expr], &'e [Expr]) {
        let all = &self.step.predicates;
        all.split_at(all.iter().position(Expr::is_positional).unwrap_or(all.len()))
    }

    pub fn is_positional(self) -> bool {
        !self.predicates().1.is_empty()
    }

    pub fn is_downward(self) -> bool {
        matches!(self.step.axis, Axis::Child | Axis::Attribute | Axis::Descendant)
    }

    pub fn matcher(self, dictionary: &Dictionary) -> Matcher {
        Matcher::new(dictionary, self.step.axis, &self.step.test)
    }

    /// The edge of a downward move.
    pub fn link(self, dictionary: &Dictionary) -> Link {
        Link {
            deep: self.deep || self.step.axis == Axis::Descendant,
            matcher: self.matcher(dictionary),
        }
    }
}

/// The move without its predicates.
impl fmt::Display for Move<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}{}", if self.deep { "//" } else { "/" }, self.step.axis, self.step.test)
    }
}
