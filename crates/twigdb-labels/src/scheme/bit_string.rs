//! The bit strings that order siblings in PBSL and IBSL.

use std::cmp::Ordering;
use std::fmt;

use super::path::Repeated;

/// Some ones and a zero, then the bits that inserts have appended.
///
/// Appending `0` makes a string smaller and appending `1` larger, so there is always room between
/// two. A run of more than 16 leading ones prints as `1{17}`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BitString {
    ones: u32,
    appended: Box<[bool]>,
}

impl BitString {
    /// The string of the child at `position`, from 1, when a tree is first labelled.
    pub(super) fn at(position: u32) -> BitString {
        BitString { ones: position, appended: Box::default() }
    }

    /// A string for a new child between two neighbours.
    pub(super) fn between(left: Option<&BitString>, right: Option<&BitString>) -> BitString {
        match (left, right) {
            (None, None) => BitString::at(1),
            (Some(left), Some(right)) if left.bits() > right.bits() => left.with(true),
            (Some(left), None) => left.with(true),
            (_, Some(right)) => right.with(false),
        }
    }

    fn with(&self, bit: bool) -> BitString {
        BitString { ones: self.ones, appended: [&self.appended[..], &[bit]].concat().into() }
    }

    /// The length of the string.
    pub fn bits(&self) -> u64 {
        u64::from(self.ones) + 1 + self.appended.len() as u64
    }

    /// The appended bits as ranks, closed by one that lies between those of `0` and `1`.
    fn ranks(&self) -> impl Iterator<Item = u8> {
        self.appended.iter().map(|&bit| 2 * u8::from(bit)).chain([1])
    }
}

impl Ord for BitString {
    fn cmp(&self, other: &BitString) -> Ordering {
        self.ones.cmp(&other.ones).then_with(|| self.ranks().cmp(other.ranks()))
    }
}

impl PartialOrd for BitString {
    fn partial_cmp(&self, other: &BitString) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for BitString {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}0", Repeated('1', self.ones))?;
        self.appended.iter().try_for_each(|&bit| write!(f, "{}", u8::from(bit)))
    }
}
