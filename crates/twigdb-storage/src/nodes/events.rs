//! Turns a run of node entries back into nested events.

use twigdb_labels::ued::{Label, is_ancestor};

use super::record::{PIECE, text};
use super::{Declarations, Leaf, NodeCursor, Record};
use crate::catalog::QNameId;
use crate::error::{Result, corrupt};

/// One step of a walk in document order. Labels are encoded, and values are whole.
#[derive(Clone, Copy, Debug)]
pub enum Event<'a> {
    /// A document node. No event closes it.
    Document(&'a [u8]),
    /// An element opens.
    Start(&'a [u8], QNameId, Declarations<'a>),
    /// An attribute of the element that has just opened.
    Attribute(&'a [u8], QNameId, &'a str),
    /// A child without children.
    Leaf(&'a [u8], Leaf, &'a str),
    /// The innermost open element closes.
    End,
}

#[derive(Default)]
pub(crate) struct EventDecoder {
    /// The label of the innermost open element, and the lengths of all open elements' labels.
    innermost: Vec<u8>,
    open: Vec<usize>,
    /// A record whose value may go on in the next entry.
    unfinished: Option<(Record, Vec<u8>, Vec<u8>)>,
}

impl EventDecoder {
    #[inline]
    pub fn feed(
        &mut self,
        label: &[u8],
        record: Record,
        value: &[u8],
        visit: &mut impl FnMut(Event<'_>) -> Result<()>,
    ) -> Result<()> {
        if record == Record::Piece {
            let stray = || corrupt("a piece of text belongs to no node");
            self.unfinished.as_mut().ok_or_else(stray)?.2.extend_from_slice(value);
            return Ok(());
        }
        if self.unfinished.is_some() {
            self.finish_value(visit)?;
        }
        while self.open.last().is_some_and(|&len| !is_ancestor(&self.innermost[..len], label)) {
            self.open.pop();
            visit(Event::End)?;
        }
        if let Record::Element(_) = record {
            self.innermost.clear();
            self.innermost.extend_from_slice(label);
            self.open.push(label.len());
        }
        if value.len() == PIECE {
            self.unfinished = Some((record, label.to_vec(), value.to_vec()));
            return Ok(());
        }
        visit(event(label, record, value)?)
    }

    #[cold]
    fn finish_value(&mut self, visit: &mut impl FnMut(Event<'_>) -> Result<()>) -> Result<()> {
        match self.unfinished.take() {
            Some((record, label, value)) => visit(event(&label, record, &value)?),
            None => Ok(()),
        }
    }

    pub fn finish(&mut self, visit: &mut impl FnMut(Event<'_>) -> Result<()>) -> Result<()> {
        self.finish_value(visit)?;
        self.open.drain(..).try_for_each(|_| visit(Event::End))
    }
}

#[inline]
fn event<'a>(label: &'a [u8], record: Record, value: &'a [u8]) -> Result<Event<'a>> {
    Ok(match record {
        Record::Document | Record::Piece => Event::Document(label),
        Record::Element(name) => Event::Start(label, name, Declarations(text(value)?)),
        Record::Attribute(name) => Event::Attribute(label, name, text(value)?),
        Record::Leaf(leaf) => Event::Leaf(label, leaf, text(value)?),
    })
}

impl NodeCursor<'_> {
    /// Sends `visit` the events of a subtree; for the empty label, of every document.
    pub fn walk(
        &mut self,
        root: &Label,
        mut visit: impl FnMut(Event<'_>) -> Result<()>,
    ) -> Result<()> {
        let mut decoder = std::mem::take(&mut self.decoder);
        self.each_entry(root, |label, record, value| {
            decoder.feed(label, record, value, &mut visit)
        })?;
        decoder.finish(&mut visit)?;
        self.decoder = decoder;
        Ok(())
    }
}
