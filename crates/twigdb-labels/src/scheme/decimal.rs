//! Decimal prefix labels, plain and layered.

use std::cmp::Ordering;
use std::fmt;

use super::path::Repeated;
use super::positions::Positions;
use super::table::Table;
use super::{Path, Scheme, SchemeError, parent_of_new};
use crate::tree::{NodeId, Tree};

/// The layered form cuts below an element with more children than this. Up to here a code has
/// three digits at most, no more than a part's number and its two marks.
const LARGEST_UNCUT: usize = 26;
/// Binary-coded decimal, whose spare values hold the two marks.
const BITS_PER_CHARACTER: u64 = 4;

/// One of `1 … 8, 90 … 98, 990 …`: some nines, then another digit. Codes sort as their digits do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Code {
    nines: u32,
    last: u8,
}

impl Code {
    fn at(position: u32) -> Code {
        Code { nines: position / 9, last: (position % 9) as u8 }
    }

    fn digits(self) -> u32 {
        self.nines + 1
    }

    fn position(self) -> u32 {
        9 * (self.digits() - 1) + u32::from(self.last)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Code(Code),
    /// The root of a part, by its position below the cut.
    Part(u32),
}

fn decimal_digits(number: u32) -> u32 {
    number.max(1).ilog10() + 1
}

/// A count of the last code's digits, then the codes from the top down: `1132`.
///
/// In the layered form each part follows the label of its cut element as `/position:` and a label
/// of its own: `14/250:132`. A run of more than 16 nines prints as `9{17}`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DecimalLabel {
    path: Path<Step>,
    count_width: u32,
}

impl DecimalLabel {
    /// The element's position among its siblings, from 1. `None` for the root.
    pub fn position(&self) -> Option<u32> {
        self.path.steps().last().map(|step| match *step {
            Step::Code(code) => code.position(),
            Step::Part(position) => position,
        })
    }

    /// The steps, grouped into each part's number and each run of codes.
    fn groups(&self) -> impl Iterator<Item = &[Step]> {
        self.path.steps().chunk_by(|a, b| matches!((a, b), (Step::Code(_), Step::Code(_))))
    }

    fn characters(&self) -> u64 {
        let counts = self.groups().filter(|group| matches!(group[0], Step::Code(_))).count();
        let steps = self.path.steps().iter().map(|step| match *step {
            Step::Code(code) => u64::from(code.digits()),
            Step::Part(position) => u64::from(decimal_digits(position)) + 2,
        });
        counts as u64 * u64::from(self.count_width) + steps.sum::<u64>()
    }
}

impl fmt::Display for DecimalLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for group in self.groups() {
            if let Some(Step::Code(own)) = group.last() {
                write!(f, "{:01$}", own.digits(), self.count_width as usize)?;
            }
            group.iter().try_for_each(|step| match *step {
                Step::Code(code) => write!(f, "{}{}", Repeated('9', code.nines), code.last),
                Step::Part(position) => write!(f, "/{position}:"),
            })?;
        }
        Ok(())
    }
}

/// Decimal prefix labels. Use it as [`Decimal`] or [`LayeredDecimal`].
///
/// The count is as wide as the longest code needs. An insert that outgrows it changes every label
/// that has a count.
#[derive(Clone, Debug)]
pub struct DecimalPrefix<const LAYERED: bool> {
    positions: Positions,
    /// Whether the element's children begin parts. It is settled when the element is labelled.
    cut: Table<bool>,
    begins_part: Table<bool>,
    count_width: u32,
}

/// Decimal prefix labels in one layer.
pub type Decimal = DecimalPrefix<false>;
/// Decimal prefix labels that start afresh below each element with more than 26 children.
pub type LayeredDecimal = DecimalPrefix<true>;

impl<const LAYERED: bool> DecimalPrefix<LAYERED> {
    fn choose_cuts(&mut self, tree: &Tree, root: NodeId) {
        for node in tree.subtree(root) {
            self.cut[node] = LAYERED && tree.children(node).nth(LARGEST_UNCUT).is_some();
            self.begins_part[node] = tree.parent(node).is_some_and(|parent| self.cut[parent]);
        }
    }

    /// Widens the count to hold the codes of `nodes`, and says whether it had to.
    fn widen(&mut self, nodes: impl Iterator<Item = NodeId>) -> bool {
        let coded = nodes.filter(|&node| !self.begins_part[node]);
        let largest = coded.map(|node| self.positions.of(node)).max().unwrap_or(0);
        let (old, needed) = (self.count_width, decimal_digits(Code::at(largest).digits()));
        self.count_width = old.max(needed);
        needed > old
    }

    /// The older labels that changed when the count was widened for the subtree at `new`: those
    /// with a count, and those that moved along.
    fn cost_of_widening(&self, tree: &Tree, new: NodeId) -> u64 {
        let mut changed = Table::<bool>::default();
        for node in tree.elements() {
            changed[node] = tree.parent(node).is_some_and(|parent| {
                let moved = Some(parent) == tree.parent(new)
                    && self.positions.of(node) > self.positions.of(new);
                changed[parent] || moved || !self.begins_part[node]
            });
        }
        let count = |root| tree.subtree(root).filter(|&node| changed[node]).count() as u64;
        count(tree.root()) - count(new)
    }
}

impl<const LAYERED: bool> Scheme for DecimalPrefix<LAYERED> {
    type Label = DecimalLabel;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        let mut scheme = DecimalPrefix {
            positions: Positions::build(tree),
            cut: Table::default(),
            begins_part: Table::default(),
            count_width: 1,
        };
        scheme.choose_cuts(tree, tree.root());
        scheme.widen(tree.elements());
        Ok(scheme)
    }

    fn root_label(&self, _: NodeId) -> DecimalLabel {
        DecimalLabel { path: Path::root(), count_width: 0 }
    }

    fn child_label(&self, parent: &DecimalLabel, node: NodeId) -> DecimalLabel {
        let position = self.positions.of(node);
        let (step, count_width) = if self.begins_part[node] {
            (Step::Part(position), parent.count_width)
        } else {
            (Step::Code(Code::at(position)), self.count_width)
        };
        DecimalLabel { path: parent.path.child(step), count_width }
    }

    fn is_ancestor(&self, upper: &DecimalLabel, lower: &DecimalLabel) -> bool {
        upper.path.is_ancestor_of(&lower.path)
    }

    fn is_parent(&self, upper: &DecimalLabel, lower: &DecimalLabel) -> bool {
        upper.path.is_parent_of(&lower.path)
    }

    fn order(&self, a: &DecimalLabel, b: &DecimalLabel) -> Ordering {
        a.path.cmp(&b.path)
    }

    fn bits(&self, label: &DecimalLabel) -> u64 {
        BITS_PER_CHARACTER * label.characters()
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        let parent = parent_of_new(tree, root)?;
        let moved = self.positions.insert(tree, root);
        self.choose_cuts(tree, root);
        let widened = self.widen(tree.subtree(root).chain(tree.last_child(parent)));
        Ok(if widened { self.cost_of_widening(tree, root) } else { moved })
    }

    /// The following siblings move up, so that a label still gives the sibling position.
    fn remove(&mut self, tree: &Tree, root: NodeId) -> u64 {
        self.positions.remove(tree, root)
    }
}
