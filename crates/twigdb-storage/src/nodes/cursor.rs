//! Reads and navigates the node table.

use twigdb_labels::ued::{Label, NodeKind, Steps, is_ancestor};

use super::record::{PIECE, PIECE_TAG, TEXT_TAG, text};
use super::{EventDecoder, Leaf, Node, Record};
use crate::Snapshot;
use crate::catalog::QNameId;
use crate::error::{Result, corrupt};
use crate::keys::NODES;
use crate::map::Cursor;

/// A position in the node table. Moves to nearby labels are the cheapest.
pub struct NodeCursor<'a> {
    cursor: Cursor<'a>,
    key: Vec<u8>,
    pub(super) decoder: EventDecoder,
}

pub(crate) fn missing(label: &Label) -> crate::Error {
    corrupt(format!("node {label} is missing"))
}

impl<'a> NodeCursor<'a> {
    /// A cursor that is nowhere yet.
    pub fn new(snapshot: &'a Snapshot) -> NodeCursor<'a> {
        let cursor = Cursor::new(&snapshot.pages, &[NODES]);
        NodeCursor { cursor, key: Vec::new(), decoder: EventDecoder::default() }
    }

    fn aim(&mut self, label: &Label) {
        self.key.clear();
        self.key.push(NODES);
        self.key.extend_from_slice(label.as_bytes());
    }

    /// Moves to the first record at or after a position, and says whether there is one.
    pub fn seek(&mut self, position: &Label) -> Result<bool> {
        self.aim(position);
        let found = self.cursor.seek(&self.key)?;
        if found && self.cursor.entry.tag() == PIECE_TAG { self.advance() } else { Ok(found) }
    }

    /// Moves to the next record, and says whether there is one.
    #[inline]
    pub fn advance(&mut self) -> Result<bool> {
        while self.cursor.advance()? {
            if self.cursor.entry.tag() != PIECE_TAG {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Moves to the last record before a position, and says whether there is one.
    pub fn seek_before(&mut self, position: &Label) -> Result<bool> {
        self.aim(position);
        let found = self.cursor.seek_before(&self.key)?;
        if found && self.cursor.entry.tag() == PIECE_TAG {
            let label = self.label();
            let owner = Label::from_bytes(&label[..label.len().saturating_sub(5)]);
            return self.seek(&owner);
        }
        Ok(found)
    }

    /// The encoded label of the record that the last move found.
    #[inline]
    pub fn label(&self) -> &[u8] {
        &self.cursor.entry.key()[1..]
    }

    /// The record that the last move found.
    #[inline]
    pub fn record(&self) -> Record {
        Record::from_tag(self.cursor.entry.tag())
    }

    /// Moves to a label, and gives its record if it has one.
    pub fn find(&mut self, label: &Label) -> Result<Option<Record>> {
        Ok((self.seek(label)? && self.label() == label.as_bytes()).then(|| self.record()))
    }

    /// The name as written of an element or attribute that exists.
    pub fn qname(&mut self, label: &Label) -> Result<QNameId> {
        match self.find(label)? {
            Some(Record::Element(name) | Record::Attribute(name)) => Ok(name),
            _ => Err(missing(label)),
        }
    }

    /// Appends the stored value of the record that the last move found. The cursor may move.
    pub fn read_value(&mut self, out: &mut Vec<u8>) -> Result<()> {
        out.extend_from_slice(self.cursor.entry.value());
        while self.cursor.entry.value().len() == PIECE
            && self.cursor.advance()?
            && self.cursor.entry.tag() == PIECE_TAG
        {
            out.extend_from_slice(self.cursor.entry.value());
        }
        Ok(())
    }

    /// The stored value of a record that exists.
    pub fn value(&mut self, label: &Label) -> Result<String> {
        let mut bytes = Vec::new();
        self.find(label)?.ok_or_else(|| missing(label))?;
        self.read_value(&mut bytes)?;
        String::from_utf8(bytes).or_else(|error| text(error.as_bytes()).map(String::from))
    }

    /// Appends the string value of any node but a namespace node, as UTF-8.
    pub fn string_value(&mut self, node: &Node, out: &mut Vec<u8>) -> Result<()> {
        if !node.can_have_children() {
            self.find(&node.label)?.ok_or_else(|| missing(&node.label))?;
            let start = out.len();
            self.read_value(out)?;
            if node.kind == NodeKind::ProcessingInstruction {
                let target = out[start..].iter().position(|&byte| byte == b' ');
                out.drain(start..target.map_or(out.len(), |len| start + len + 1));
            }
            return Ok(());
        }
        let mut in_text = false;
        self.each_tagged(&node.label, |_, tag, value| {
            in_text = tag == TEXT_TAG || (in_text && tag == PIECE_TAG);
            if in_text {
                out.extend_from_slice(value);
            }
            Ok(())
        })
    }

    /// Visits the label, record and value of every entry of a subtree, pieces included.
    #[inline]
    pub(crate) fn each_entry(
        &mut self,
        root: &Label,
        mut visit: impl FnMut(&[u8], Record, &[u8]) -> Result<()>,
    ) -> Result<()> {
        self.each_tagged(root, |label, tag, value| visit(label, Record::from_tag(tag), value))
    }

    #[inline]
    fn each_tagged(
        &mut self,
        root: &Label,
        mut visit: impl FnMut(&[u8], u32, &[u8]) -> Result<()>,
    ) -> Result<()> {
        let mut more = self.seek(root)?;
        if !root.is_empty() && (!more || self.label() != root.as_bytes()) {
            return Err(missing(root));
        }
        let len = self.key.len();
        while more {
            let entry = &self.cursor.entry;
            visit(&entry.key()[1..], entry.tag(), entry.value())?;
            // A key that shares more than the root's with the one before is below the root too.
            more = self.cursor.advance()?
                && (self.cursor.entry.shared() > len
                    || is_ancestor(&self.key, self.cursor.entry.key()));
        }
        Ok(())
    }

    /// The first of `parent`'s attributes and children at or after a position that lies between
    /// two of them.
    pub fn member_from(&mut self, parent: &Label, from: &Label) -> Result<Option<(Label, Record)>> {
        let found = self.seek(from)? && is_ancestor(parent.as_bytes(), self.label());
        Ok(found.then(|| (Label::from_bytes(self.label()), self.record())))
    }

    /// The last of `parent`'s attributes and children before a position.
    pub fn member_before(&mut self, parent: &Label, to: &Label) -> Result<Option<(Label, Record)>> {
        if !self.seek_before(to)? || !is_ancestor(parent.as_bytes(), self.label()) {
            return Ok(None);
        }
        let end = Steps::below(self.label(), parent.len()).next().map_or(0, |step| step.end);
        let member = Label::from_bytes(&self.label()[..end]);
        let record = self.find(&member)?.ok_or_else(|| missing(&member))?;
        Ok(Some((member, record)))
    }

    /// Like [`member_from`](Self::member_from), passing over the DOCTYPE.
    pub fn child_from(&mut self, parent: &Label, from: &Label) -> Result<Option<Label>> {
        match self.member_from(parent, from)? {
            Some((label, Record::Leaf(Leaf::Doctype))) => {
                self.child_from(parent, &label.subtree_end())
            }
            member => Ok(member.map(|(label, _)| label)),
        }
    }

    /// Like [`member_before`](Self::member_before), for children other than the DOCTYPE.
    pub fn child_before(&mut self, parent: &Label, to: &Label) -> Result<Option<Label>> {
        match self.member_before(parent, to)? {
            Some((label, Record::Leaf(Leaf::Doctype))) => self.child_before(parent, &label),
            Some((_, Record::Attribute(_))) | None => Ok(None),
            Some((label, _)) => Ok(Some(label)),
        }
    }
}
