//! The Value B+tree: for each name, its nodes ordered by value.

use std::ops::Bound;

use twigdb_labels::ued::{Label, NameId, NodeKind};
use xxhash_rust::xxh3::xxh3_64;

use crate::catalog::PathId;
use crate::error::Result;
use crate::keys::{self, NAMED_LEN, VALUES};
use crate::map::Cursor;
use crate::{Node, Snapshot};

/// The class of an element whose children are not just one text node. Its value is not indexed,
/// since any edit below would change it; every look-up offers it as a candidate.
pub(super) const COMPOSITE: u8 = 0;
const NUMBER: u8 = 1;
const STRING: u8 = 2;

/// The most bytes of a value that a key holds.
const KEPT: usize = 24;
/// These two end a value in a key. XML allows neither byte in text.
const WHOLE: u8 = 0;
const CUT: u8 = 1;
const HASH_LEN: usize = 4;

/// XPath's `number()` of a string.
#[inline]
pub fn parse_number(text: &[u8]) -> f64 {
    let is_space = |byte: &u8| matches!(byte, b' ' | b'\t' | b'\n' | b'\r');
    let text = &text[text.iter().take_while(|byte| is_space(byte)).count()..];
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    let len = digits.iter().take_while(|byte| matches!(byte, b'0'..=b'9' | b'.')).count();
    if len == 0 || !digits[len..].iter().all(is_space) {
        return f64::NAN;
    }
    let number = &text[..text.len() - digits.len() + len];
    std::str::from_utf8(number).ok().and_then(|text| text.parse().ok()).unwrap_or(f64::NAN)
}

#[inline]
pub(super) fn push_string(key: &mut Vec<u8>, value: &[u8]) {
    key.push(STRING);
    if value.len() <= KEPT {
        key.extend_from_slice(value);
        key.push(WHOLE);
    } else {
        key.extend_from_slice(&value[..KEPT]);
        key.push(CUT);
        key.extend_from_slice(&xxh3_64(value).to_be_bytes()[..HASH_LEN]);
    }
}

/// Bytes that order as the numbers do.
#[inline]
pub(super) fn number_key(number: f64) -> [u8; 9] {
    // Adding zero turns -0 into 0, which it equals.
    let bits = (number + 0.0).to_bits();
    let mut key = [NUMBER; 9];
    key[1..].copy_from_slice(&(if bits >> 63 == 0 { bits | 1 << 63 } else { !bits }).to_be_bytes());
    key
}

/// The values to look up.
#[derive(Clone, Debug, PartialEq)]
pub enum ValueRange {
    /// Exactly this string.
    Equal(String),
    /// Strings that start with this one.
    Prefix(String),
    /// Strings that convert to a number within these bounds.
    Number(Bound<f64>, Bound<f64>),
    /// The elements that no other range finds, because their value is not indexed.
    Composite,
}

/// A node found by value.
#[derive(Clone, Debug)]
pub struct Hit {
    /// The node.
    pub node: Node,
    /// False if the index holds too little of the value to tell, and the node must be read.
    pub certain: bool,
}

/// The nodes of one name within a [`ValueRange`], by value and then in document order.
pub struct ValueCursor<'a> {
    snapshot: &'a Snapshot,
    cursor: Cursor<'a>,
    kind: NodeKind,
    from: Vec<u8>,
    to: Vec<u8>,
    certain: bool,
    started: bool,
}

impl<'a> ValueCursor<'a> {
    /// A cursor before the first hit.
    pub fn new(snapshot: &'a Snapshot, name: NameId, range: &ValueRange) -> ValueCursor<'a> {
        let space = keys::named(VALUES, name);
        let (mut from, mut to) = (space.to_vec(), space.to_vec());
        let mut certain = true;
        // No label or UTF-8 text starts with this byte, so it closes the range of a key's prefix.
        const ABOVE: u8 = 0xFF;
        match range {
            ValueRange::Equal(text) | ValueRange::Prefix(text)
                if text.bytes().any(|b| b <= CUT) => {}
            ValueRange::Equal(text) => {
                push_string(&mut from, text.as_bytes());
                (to, certain) = ([&from[..], &[ABOVE]].concat(), text.len() <= KEPT);
            }
            ValueRange::Prefix(text) => {
                from.push(STRING);
                from.extend_from_slice(&text.as_bytes()[..text.len().min(KEPT)]);
                (to, certain) = ([&from[..], &[ABOVE]].concat(), text.len() <= KEPT);
            }
            ValueRange::Number(low, high) => {
                let end = |bound: &Bound<f64>, widest: f64, is_low: bool| match *bound {
                    Bound::Included(number) => (number, !is_low),
                    Bound::Excluded(number) => (number, is_low),
                    Bound::Unbounded => (widest, !is_low),
                };
                let ends = [end(low, f64::NEG_INFINITY, true), end(high, f64::INFINITY, false)];
                if ends.iter().all(|(number, _)| !number.is_nan()) {
                    for (key, (number, past)) in [&mut from, &mut to].into_iter().zip(ends) {
                        key.extend(number_key(number).into_iter().chain(past.then_some(ABOVE)));
                    }
                }
            }
            ValueRange::Composite => {
                from.push(COMPOSITE);
                to.push(COMPOSITE + 1);
                certain = false;
            }
        }
        let (cursor, kind) =
            (Cursor::new(&snapshot.pages, &space), snapshot.dictionary().name(name).kind);
        ValueCursor { snapshot, cursor, kind, from, to, certain, started: false }
    }

    /// Passes over the hits before a position. Only for a range of one value, or of composites.
    pub fn starting_at(mut self, position: &Label) -> ValueCursor<'a> {
        self.from.extend_from_slice(position.as_bytes());
        self
    }

    /// Moves to the next hit, and says whether there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        let found = match std::mem::replace(&mut self.started, true) {
            true => self.cursor.advance()?,
            false => self.cursor.seek(&self.from)?,
        };
        Ok(found && *self.cursor.entry.key() < *self.to)
    }

    /// The hit that the cursor is at.
    #[inline]
    pub fn hit(&self) -> Hit {
        let key = &self.cursor.entry.key()[NAMED_LEN..];
        let value_len = match key[0] {
            COMPOSITE => 1,
            NUMBER => 9,
            _ => match key.iter().position(|&byte| byte <= CUT) {
                Some(end) if key[end] == CUT => end + 1 + HASH_LEN,
                end => end.map_or(key.len(), |end| end + 1),
            },
        };
        let (label, path) = (Label::from_bytes(&key[value_len..]), self.cursor.entry.tag() as u16);
        let path = PathId(path);
        let depth =
            self.snapshot.dictionary().path(path).map_or_else(|| label.depth(), |p| p.depth);
        Hit { node: Node { label, depth, path, kind: self.kind }, certain: self.certain }
    }
}
