//! Labels new nodes as they arrive in document order, and writes them and their index entries.

use twigdb_labels::ued::{
    Component, Digit, DocId, Label, NameId, NodeKind, Slot, push_attribute_mark, push_digit,
    push_document,
};

use super::record::{PIECE, PIECE_TAG};
use super::{Declarations, Event, Leaf, Node, Record};
use crate::Transaction;
use crate::catalog::{Dictionary, PathId, QNameId};
use crate::error::{Result, corrupt};
use crate::index::{Change, Indexer};
use crate::keys::NODES;
use crate::map::Merger;

/// Where new attributes or children go among their parent's.
#[derive(Clone, Debug)]
pub enum Placement {
    /// Between two adjacent siblings, by the insertion rule.
    Between(Option<Label>, Option<Label>),
    /// Under the label of a node of the same kind and name that has just been removed.
    At(Label),
}

/// What a [`TreeWriter`] wrote.
#[derive(Debug, Default)]
pub struct Written {
    /// The number of nodes.
    pub nodes: u64,
    /// The outermost new nodes, in order.
    pub roots: Vec<Label>,
}

/// An open element or document.
struct Frame {
    key_len: usize,
    name: NameId,
    path: PathId,
    last_attribute: Option<Digit>,
    last_child: Option<Digit>,
}

/// Takes new nodes in document order. The caller keeps them well-formed.
pub struct TreeWriter<'t> {
    pub(crate) tx: &'t mut Transaction,
    merger: Merger,
    pub(crate) indexer: Indexer,
    /// The table's byte and the label of the node last written.
    key: Vec<u8>,
    parent: Frame,
    ancestors: Vec<Frame>,
    /// Set while the outermost new nodes go among existing ones.
    placement: Option<Placement>,
    written: Written,
}

impl Frame {
    fn new(key_len: usize, name: NameId, path: PathId) -> Frame {
        Frame { key_len, name, path, last_attribute: None, last_child: None }
    }
}

impl<'t> TreeWriter<'t> {
    /// A writer of whole documents.
    pub(crate) fn new(tx: &'t mut Transaction) -> TreeWriter<'t> {
        TreeWriter {
            indexer: Indexer::new(tx),
            tx,
            merger: Merger::default(),
            key: vec![NODES],
            parent: Frame::new(1, NameId::DOCUMENT, PathId::ROOT),
            ancestors: Vec::new(),
            placement: None,
            written: Written::default(),
        }
    }

    /// A writer of attributes or children for an existing node.
    pub(crate) fn below(tx: &'t mut Transaction, parent: &Node, at: Placement) -> Result<Self> {
        let name =
            tx.dictionary().name_of(parent).ok_or_else(|| corrupt("a parent has no name"))?;
        let mut writer = TreeWriter::new(tx);
        writer.key.extend_from_slice(parent.label.as_bytes());
        writer.parent = Frame::new(writer.key.len(), name, parent.path);
        writer.placement = Some(at);
        Ok(writer)
    }

    /// Starts a document, closing any elements that a failed one left open.
    pub(crate) fn document(&mut self, id: DocId) -> Result<()> {
        self.close_all()?;
        self.key.truncate(1);
        push_document(&mut self.key, id);
        self.parent = Frame::new(self.key.len(), NameId::DOCUMENT, PathId::ROOT);
        self.indexer.document();
        self.put(Record::Document, "")
    }

    /// Whether the next node would be a child of the document node.
    #[inline]
    pub(crate) fn is_outside_root(&self) -> bool {
        self.parent.name == NameId::DOCUMENT
    }

    fn close_all(&mut self) -> Result<()> {
        (0..self.ancestors.len()).try_for_each(|_| self.end())
    }

    /// The number of a name, given its prefix, URI and local part.
    pub fn intern(&mut self, kind: NodeKind, name: [&str; 3]) -> Result<QNameId> {
        Dictionary::intern(&mut self.tx.snapshot.catalog.dictionary, kind, name)
    }

    #[inline]
    fn step(&mut self, qname: QNameId) -> Result<(NameId, PathId, Slot)> {
        let dictionary = &mut self.tx.snapshot.catalog.dictionary;
        let name = dictionary.qname(qname).name;
        let Frame { path, name: parent, .. } = self.parent;
        let (path, slot) = Dictionary::intern_step(dictionary, path, parent, name)?;
        Ok((name, path, slot))
    }

    /// Makes `key` that of the parent's next attribute or child.
    #[inline]
    fn label_next(&mut self, slot: Slot, is_attribute: bool) {
        self.key.truncate(self.parent.key_len);
        if is_attribute {
            push_attribute_mark(&mut self.key);
        }
        if self.ancestors.is_empty() && self.placement.is_some() {
            return self.label_among_siblings(slot);
        }
        let Frame { last_attribute, last_child, .. } = &mut self.parent;
        let last = if is_attribute { last_attribute } else { last_child };
        let digit = last.map_or(Digit::first(slot), |last| last.succ(slot));
        *last = Some(digit);
        push_digit(&mut self.key, digit);
    }

    #[cold]
    fn label_among_siblings(&mut self, slot: Slot) {
        let component = |label: &Option<Label>| label.as_ref().and_then(Label::component);
        match &mut self.placement {
            Some(Placement::Between(left, right)) => {
                Component::between(component(left).as_ref(), component(right).as_ref(), slot)
                    .encode(&mut self.key);
                *left = Some(Label::from_bytes(&self.key[1..]));
            }
            Some(Placement::At(label)) => {
                self.key.truncate(1);
                self.key.extend_from_slice(label.as_bytes());
            }
            None => {}
        }
        self.written.roots.push(Label::from_bytes(&self.key[1..]));
    }

    #[inline]
    fn put(&mut self, record: Record, value: &str) -> Result<()> {
        self.written.nodes += u64::from(record != Record::Leaf(Leaf::Doctype));
        put_record(&mut self.merger, self.tx, &self.key, record, value)
    }

    /// Opens an element.
    #[inline]
    pub fn start(&mut self, qname: QNameId, declarations: Declarations<'_>) -> Result<()> {
        let (name, path, slot) = self.step(qname)?;
        self.label_next(slot, false);
        self.tx.snapshot.catalog.header.has_namespaces |= !declarations.0.is_empty();
        self.indexer.start(&self.key[1..], name, path, declarations)?;
        let frame = Frame::new(self.key.len(), name, path);
        self.ancestors.push(std::mem::replace(&mut self.parent, frame));
        self.put(Record::Element(qname), declarations.0)
    }

    /// Adds an attribute to the open element, before any child.
    #[inline]
    pub fn attribute(&mut self, qname: QNameId, value: &str) -> Result<()> {
        let (name, path, slot) = self.step(qname)?;
        self.label_next(slot, true);
        self.indexer.attribute(&self.key[1..], name, path, value)?;
        self.put(Record::Attribute(qname), value)
    }

    /// Adds a child without children.
    #[inline]
    pub fn leaf(&mut self, leaf: Leaf, value: &str) -> Result<()> {
        self.label_next(leaf.slot(), false);
        self.indexer.leaf(leaf, value)?;
        self.put(Record::Leaf(leaf), value)
    }

    /// Closes the open element.
    #[inline]
    pub fn end(&mut self) -> Result<()> {
        self.parent = self.ancestors.pop().ok_or_else(|| corrupt("an element closes twice"))?;
        self.indexer.end()
    }

    /// Writes a stored node again, under a new label.
    pub fn replay(&mut self, event: Event<'_>) -> Result<()> {
        match event {
            Event::Document(label) => self.document(Label::from_bytes(label).doc()),
            Event::Start(_, name, declarations) => self.start(name, declarations),
            Event::Attribute(_, name, value) => self.attribute(name, value),
            Event::Leaf(_, leaf, value) => self.leaf(leaf, value),
            Event::End => self.end(),
        }
    }

    /// Completes the node table and merges the index entries in.
    pub(crate) fn finish(&mut self) -> Result<Written> {
        self.close_all()?;
        self.merger.finish(self.tx)?;
        self.indexer.apply(self.tx, Change::Add)?;
        Ok(std::mem::take(&mut self.written))
    }
}

/// Writes a record, in pieces if its value is long.
#[inline]
pub(crate) fn put_record(
    merger: &mut Merger,
    tx: &mut Transaction,
    key: &[u8],
    record: Record,
    value: &str,
) -> Result<()> {
    let (first, rest) = value.as_bytes().split_at(value.len().min(PIECE));
    merger.put(tx, key, record.tag(), first)?;
    rest.chunks(PIECE).zip(1u32..).try_for_each(|(piece, number)| {
        merger.put(tx, &[key, &[0], &number.to_be_bytes()].concat(), PIECE_TAG, piece)
    })
}
