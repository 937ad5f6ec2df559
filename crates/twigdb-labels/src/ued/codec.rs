//! The order-preserving byte encoding of labels.

use super::{Component, Digit, DocId, NodeKind, Slot};

/// Opens the component of a namespace node. These exist only while a query runs.
pub(super) const NAMESPACE: u8 = 0x01;
/// Opens an attribute's component. It is below every digit, so attributes precede children.
pub(super) const ATTRIBUTE: u8 = 0x02;
/// Joins two digits of one component. It is above every digit, so `0.0*0` follows all
/// descendants of `0.0`.
pub(super) const JOIN: u8 = 0xFF;

/// The slot field of a digit is four bits; this value says that the rest follows.
const WIDE_SLOT: u32 = 15;
const ONE_BYTE_END: i64 = 192;
const TWO_BYTE_END: i64 = ONE_BYTE_END + (28 << 8);
const THREE_BYTE_END: i64 = TWO_BYTE_END + (12 << 16);
const FOUR_BYTE_END: i64 = THREE_BYTE_END + (2 << 24);

fn push_low_bytes(out: &mut Vec<u8>, first: u8, value: i64, count: usize) {
    out.push(first);
    out.extend_from_slice(&value.to_be_bytes()[8 - count..]);
}

/// Appends one digit.
#[inline]
pub fn push_digit(out: &mut Vec<u8>, digit: Digit) {
    let value = (digit.quotient << 4) | i64::from(digit.slot.0.min(WIDE_SLOT));
    if (0..ONE_BYTE_END).contains(&value) {
        out.push(0x10 + value as u8);
    } else {
        push_wide(out, value);
    }
    if digit.slot.0 >= WIDE_SLOT {
        push_unsigned(out, digit.slot.0 - WIDE_SLOT);
    }
}

fn push_wide(out: &mut Vec<u8>, value: i64) {
    let mut ranged = |first: u8, rest: i64, count: usize| {
        push_low_bytes(out, first + (rest >> (8 * count)) as u8, rest, count);
    };
    if value < 0 {
        let count = (64 - value.leading_ones() as usize).div_ceil(8).max(1);
        push_low_bytes(out, 0x10 - count as u8, value, count);
    } else if value < TWO_BYTE_END {
        ranged(0xD0, value - ONE_BYTE_END, 1);
    } else if value < THREE_BYTE_END {
        ranged(0xEC, value - TWO_BYTE_END, 2);
    } else if value < FOUR_BYTE_END {
        ranged(0xF8, value - THREE_BYTE_END, 3);
    } else {
        let count = (64 - value.leading_zeros() as usize).div_ceil(8).max(4);
        push_low_bytes(out, 0xF6 + count as u8, value, count);
    }
}

pub(super) fn push_unsigned(out: &mut Vec<u8>, value: u32) {
    match value {
        0..0xE0 => out.push(value as u8),
        0xE0..0x1000 => push_low_bytes(out, 0xE0 + (value >> 8) as u8, value.into(), 1),
        _ => {
            let count = (32 - value.leading_zeros() as usize).div_ceil(8);
            push_low_bytes(out, 0xEE + count as u8, value.into(), count);
        }
    }
}

/// Starts a label: these bytes alone label the document node.
pub fn push_document(out: &mut Vec<u8>, doc: DocId) {
    push_unsigned(out, doc.0);
}

/// Opens an attribute's component; its digits follow.
pub fn push_attribute_mark(out: &mut Vec<u8>) {
    out.push(ATTRIBUTE);
}

fn fold(bytes: &[u8], seed: i64) -> i64 {
    bytes.iter().fold(seed, |value, &byte| (value << 8) | i64::from(byte))
}

#[inline]
pub(super) fn read_unsigned(bytes: &[u8], at: usize) -> Option<(u32, usize)> {
    let first = *bytes.get(at)?;
    let (seed, count) = match first {
        0..0xE0 => return Some((first.into(), at + 1)),
        0xE0..0xF0 => (first - 0xE0, 1),
        0xF0..=0xF2 => (0, usize::from(first - 0xEE)),
        _ => return None,
    };
    let end = at + 1 + count;
    Some((fold(bytes.get(at + 1..end)?, seed.into()) as u32, end))
}

#[inline]
fn read_digit(bytes: &[u8], at: usize) -> Option<(Digit, usize)> {
    let first = *bytes.get(at)?;
    let (seed, count, base) = match first {
        0x10..0xD0 => (i64::from(first - 0x10), 0, 0),
        0xD0..0xEC => (i64::from(first - 0xD0), 1, ONE_BYTE_END),
        0xEC..0xF8 => (i64::from(first - 0xEC), 2, TWO_BYTE_END),
        0xF8..0xFA => (i64::from(first - 0xF8), 3, THREE_BYTE_END),
        0xFA..=0xFE => (0, usize::from(first - 0xF6), 0),
        0x08..0x10 => (-1, usize::from(0x10 - first), 0),
        _ => return None,
    };
    let mut end = at + 1 + count;
    let value = base + fold(bytes.get(at + 1..end)?, seed);
    let mut slot = (value & 15) as u32;
    if slot == WIDE_SLOT {
        let (rest, after) = read_unsigned(bytes, end)?;
        slot = slot.checked_add(rest)?;
        end = after;
    }
    Some((Digit { quotient: value >> 4, slot: Slot(slot) }, end))
}

/// Whether the node labelled `a` is a proper ancestor of the node labelled `b`.
#[inline]
pub fn is_ancestor(a: &[u8], b: &[u8]) -> bool {
    b.get(a.len()).is_some_and(|&next| next != JOIN) && b.starts_with(a)
}

/// What one level of a label says without any clue.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    /// The kind of the node at this level.
    pub kind: NodeKind,
    /// Its slot; for a namespace node, its position among the element's.
    pub slot: Slot,
    /// The length of its label.
    pub end: usize,
}

/// The levels of a label below the document node, from the top.
#[derive(Clone, Debug)]
pub struct Steps<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl<'a> Steps<'a> {
    /// All levels of an encoded label.
    #[inline]
    pub fn new(bytes: &'a [u8]) -> Self {
        Steps { bytes, at: read_unsigned(bytes, 0).map_or(bytes.len(), |(_, end)| end) }
    }

    /// The levels below the ancestor whose label is `at` bytes long.
    #[inline]
    pub fn below(bytes: &'a [u8], at: usize) -> Self {
        Steps { bytes, at }
    }

    /// The length of the label of the last level read, at first the document node's.
    #[inline]
    pub fn offset(&self) -> usize {
        self.at
    }

    /// The digits of the next level; none at the end and for a namespace node.
    pub(super) fn digits(&self) -> impl Iterator<Item = Digit> + use<'a> {
        let bytes = self.bytes;
        let mut at = Some(self.at + usize::from(bytes.get(self.at) == Some(&ATTRIBUTE)));
        std::iter::from_fn(move || {
            let (digit, end) = read_digit(bytes, at?)?;
            at = (bytes.get(end) == Some(&JOIN)).then_some(end + 1);
            Some(digit)
        })
    }

    /// Those digits as a component, if there are any.
    pub fn component(&self) -> Option<Component> {
        Some(Component(self.digits().collect())).filter(|component| !component.0.is_empty())
    }

    #[inline(never)]
    fn next_of_any_form(&mut self, first: u8) -> Option<Step> {
        if first == NAMESPACE {
            let (index, end) = read_unsigned(self.bytes, self.at + 1)?;
            self.at = end;
            return Some(Step { kind: NodeKind::Namespace, slot: Slot(index), end });
        }
        let (mut digit, mut end) =
            read_digit(self.bytes, self.at + usize::from(first == ATTRIBUTE))?;
        while self.bytes.get(end) == Some(&JOIN) {
            (digit, end) = read_digit(self.bytes, end + 1)?;
        }
        self.at = end;
        let kind = if first == ATTRIBUTE { NodeKind::Attribute } else { child_kind(digit.slot) };
        Some(Step { kind, slot: digit.slot, end })
    }
}

#[inline(always)]
fn child_kind(slot: Slot) -> NodeKind {
    match slot {
        Slot::TEXT => NodeKind::Text,
        Slot::COMMENT => NodeKind::Comment,
        Slot::INSTRUCTION => NodeKind::ProcessingInstruction,
        _ => NodeKind::Element,
    }
}

impl Iterator for Steps<'_> {
    type Item = Step;

    #[inline(always)]
    fn next(&mut self) -> Option<Step> {
        let first = *self.bytes.get(self.at)?;
        // Most levels are one digit of up to three bytes, whose last four bits are the slot.
        let end = self.at + 1 + usize::from(first >= 0xD0) + usize::from(first >= 0xEC);
        let slot = self.bytes.get(end - 1).map_or(WIDE_SLOT, |&last| u32::from(last) & 15);
        if !(0x10..0xF8).contains(&first) || slot == WIDE_SLOT || self.bytes.get(end) == Some(&JOIN)
        {
            return self.next_of_any_form(first);
        }
        self.at = end;
        Some(Step { kind: child_kind(Slot(slot)), slot: Slot(slot), end })
    }
}
