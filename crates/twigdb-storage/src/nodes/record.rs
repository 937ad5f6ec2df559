//! What the tag of an entry in the node table means.

use twigdb_labels::ued::{NodeKind, Slot};

use crate::catalog::QNameId;

/// A value is cut into pieces of this size, so that no entry outgrows a block. A piece of exactly
/// this size may have a successor, keyed by the label, a zero byte and the piece's number.
pub const PIECE: usize = 16 << 10;

/// A child that has a value and no children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Leaf {
    /// Character data.
    Text,
    /// A comment.
    Comment,
    /// A processing instruction: its target, then a space and its data if it has any.
    Instruction,
    /// The DOCTYPE as written. It holds its place for export, and is no node to queries.
    Doctype,
}

impl Leaf {
    pub(crate) fn slot(self) -> Slot {
        match self {
            Leaf::Text => Slot::TEXT,
            Leaf::Comment | Leaf::Doctype => Slot::COMMENT,
            Leaf::Instruction => Slot::INSTRUCTION,
        }
    }

    /// The stored value of a processing instruction.
    pub fn instruction(target: &str, data: &str) -> String {
        if data.is_empty() { target.to_owned() } else { format!("{target} {data}") }
    }

    /// The target and data in the stored value of a processing instruction.
    pub fn split_instruction(value: &str) -> (&str, &str) {
        value.split_once(' ').unwrap_or((value, ""))
    }

    /// The kind that queries see.
    pub fn kind(self) -> Option<NodeKind> {
        match self {
            Leaf::Text => Some(NodeKind::Text),
            Leaf::Comment => Some(NodeKind::Comment),
            Leaf::Instruction => Some(NodeKind::ProcessingInstruction),
            Leaf::Doctype => None,
        }
    }
}

/// What an entry of the node table is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Record {
    /// A document node.
    Document,
    /// An element, whose value is its namespace declarations.
    Element(QNameId),
    /// An attribute.
    Attribute(QNameId),
    /// Any other node.
    Leaf(Leaf),
    /// More of the value of the entry before.
    Piece,
}

pub(crate) const TEXT_TAG: u32 = 0;
pub(crate) const PIECE_TAG: u32 = 5;
const FIRST_NAMED_TAG: u32 = 6;

impl Record {
    #[inline]
    pub(crate) fn from_tag(tag: u32) -> Record {
        match tag {
            TEXT_TAG => Record::Leaf(Leaf::Text),
            1 => Record::Leaf(Leaf::Comment),
            2 => Record::Leaf(Leaf::Instruction),
            3 => Record::Leaf(Leaf::Doctype),
            4 => Record::Document,
            PIECE_TAG => Record::Piece,
            _ if tag.is_multiple_of(2) => Record::Element(QNameId((tag - FIRST_NAMED_TAG) / 2)),
            _ => Record::Attribute(QNameId((tag - FIRST_NAMED_TAG) / 2)),
        }
    }

    #[inline]
    pub(crate) fn tag(self) -> u32 {
        match self {
            Record::Leaf(Leaf::Text) => TEXT_TAG,
            Record::Leaf(Leaf::Comment) => 1,
            Record::Leaf(Leaf::Instruction) => 2,
            Record::Leaf(Leaf::Doctype) => 3,
            Record::Document => 4,
            Record::Piece => PIECE_TAG,
            Record::Element(name) => FIRST_NAMED_TAG + 2 * name.0,
            Record::Attribute(name) => FIRST_NAMED_TAG + 2 * name.0 + 1,
        }
    }
}

/// Stored bytes as the text they were written from.
#[inline]
pub(crate) fn text(bytes: &[u8]) -> crate::Result<&str> {
    simdutf8::basic::from_utf8(bytes).map_err(|_| crate::error::corrupt("a value is not UTF-8"))
}
