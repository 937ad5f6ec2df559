//! An owned label that compares a word at a time.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::codec::{self, JOIN};
use super::word::MASKS;
use super::{Component, Steps, Word};

/// A document's number. Numbers rise in load order and are never used twice.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct DocId(pub u32);

/// The seven kinds of node in the XPath data model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NodeKind {
    /// The root of a document, above its outermost element.
    Document,
    /// An element.
    Element,
    /// An attribute. Namespace declarations are not attributes.
    Attribute,
    /// A run of character data.
    Text,
    /// A comment.
    Comment,
    /// A processing instruction.
    ProcessingInstruction,
    /// A namespace in scope on an element.
    Namespace,
}

impl NodeKind {
    /// The kind's name in lower case, such as `processing-instruction`.
    pub fn as_str(self) -> &'static str {
        match self {
            NodeKind::Document => "document",
            NodeKind::Element => "element",
            NodeKind::Attribute => "attribute",
            NodeKind::Text => "text",
            NodeKind::Comment => "comment",
            NodeKind::ProcessingInstruction => "processing-instruction",
            NodeKind::Namespace => "namespace",
        }
    }
}

impl std::fmt::Display for NodeKind {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(self.as_str())
    }
}

/// The most bytes that a label holds without allocating.
const INLINE: usize = 23;
/// Labels shorter than this lie within the first 128-bit word.
const WORD: usize = Word::LEN;

/// An encoded label, or a position between labels. It orders as its bytes do.
///
/// The empty label stands above every document.
#[derive(Default, PartialEq, Eq)]
pub struct Label {
    /// The first bytes, padded with zeros, then the length capped at `INLINE + 1`. With the
    /// length last, comparing the array compares the labels.
    head: [u8; INLINE + 1],
    /// All the bytes of a longer label. The pointer is thin to keep the type at 32 bytes.
    long: Option<Arc<Vec<u8>>>,
}

impl Label {
    /// Copies encoded bytes.
    #[inline]
    pub fn from_bytes(bytes: &[u8]) -> Label {
        let mut head = [0; INLINE + 1];
        let kept = bytes.len().min(INLINE);
        head[..kept].copy_from_slice(&bytes[..kept]);
        head[INLINE] = bytes.len().min(INLINE + 1) as u8;
        Label { head, long: (bytes.len() > INLINE).then(|| Arc::new(bytes.to_vec())) }
    }

    /// The label of a document node.
    pub fn document(doc: DocId) -> Label {
        let mut bytes = Vec::new();
        codec::push_document(&mut bytes, doc);
        Label::from_bytes(&bytes)
    }

    /// The encoded bytes.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match &self.long {
            None => &self.head[..usize::from(self.head[INLINE]).min(INLINE)],
            Some(bytes) => bytes,
        }
    }

    /// The length in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.as_bytes().len()
    }

    /// Whether this is the label above every document.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.head[INLINE] == 0
    }

    /// The bytes that a label too long to lie inline has allocated.
    pub fn heap_size(&self) -> usize {
        self.long.as_ref().map_or(0, |bytes| bytes.len() + 64)
    }

    /// The first bytes.
    #[inline(always)]
    pub fn word(&self) -> Word {
        Word(*self.head.first_chunk().expect("the head is longer than a word"))
    }

    #[inline(always)]
    fn number(&self) -> u128 {
        self.word().number()
    }

    /// Becomes the label of `len` bytes that `word` holds whole.
    #[inline(always)]
    pub fn assign(&mut self, word: &Word, len: usize) {
        self.head[..WORD].copy_from_slice(&word.0);
        self.head[WORD..].copy_from_slice(&(len as u64).to_be_bytes());
        if self.long.is_some() {
            self.long = None;
        }
    }

    /// The shortest position after `passed` that this label starts with. If this one is later and
    /// not below `passed`, none of its ancestors lies between the two.
    #[inline]
    pub fn parting_from(&self, passed: &Label) -> Label {
        let shared = match self.number() ^ passed.number() {
            0 => self.as_bytes().iter().zip(passed.as_bytes()).take_while(|(a, b)| a == b).count(),
            differences => differences.leading_zeros() as usize / 8,
        };
        self.prefix(self.len().min(shared + 1))
    }

    #[inline]
    fn from_word(word: u128, len: usize) -> Label {
        let mut head = [0; INLINE + 1];
        head[..WORD].copy_from_slice(&word.to_be_bytes());
        head[WORD..].copy_from_slice(&(len as u64).to_be_bytes());
        Label { head, long: None }
    }

    /// The first `len` bytes: an ancestor's label when `len` ends a level.
    #[inline]
    pub fn prefix(&self, len: usize) -> Label {
        match MASKS.get(len) {
            Some(mask) => Label::from_word(self.number() & mask, len),
            None => Label::from_bytes(&self.as_bytes()[..len]),
        }
    }

    #[inline(always)]
    fn with_byte(&self, byte: u8) -> Label {
        let len = usize::from(self.head[INLINE]);
        if len < WORD {
            Label::from_word(self.number() | (u128::from(byte) << (8 * (WORD - 1 - len))), len + 1)
        } else {
            self.with_bytes(&[byte])
        }
    }

    fn with_bytes(&self, bytes: &[u8]) -> Label {
        let len = self.len();
        if len + bytes.len() > INLINE {
            return Label::from_bytes(&[self.as_bytes(), bytes].concat());
        }
        let mut head = self.head;
        head[len..len + bytes.len()].copy_from_slice(bytes);
        head[INLINE] += bytes.len() as u8;
        Label { head, long: None }
    }

    /// The position just after this node, before its attributes and children.
    #[inline]
    pub fn successor(&self) -> Label {
        self.with_byte(0)
    }

    /// The position after this element's attributes and before its children.
    #[inline]
    pub fn children_start(&self) -> Label {
        self.with_byte(codec::ATTRIBUTE + 1)
    }

    /// The position after this node's last descendant.
    #[inline]
    pub fn subtree_end(&self) -> Label {
        self.with_byte(JOIN)
    }

    /// The label of a child.
    pub fn child(&self, component: &Component) -> Label {
        let mut bytes = Vec::new();
        component.encode(&mut bytes);
        self.with_bytes(&bytes)
    }

    /// The label of an attribute.
    pub fn attribute(&self, component: &Component) -> Label {
        self.with_byte(codec::ATTRIBUTE).child(component)
    }

    /// The label of the `index`th namespace node.
    pub fn namespace(&self, index: u32) -> Label {
        let mut bytes = vec![codec::NAMESPACE];
        codec::push_unsigned(&mut bytes, index);
        self.with_bytes(&bytes)
    }

    /// Whether `other` lies below this node, as a descendant or an attribute of one.
    #[inline(always)]
    pub fn is_ancestor_of(&self, other: &Label) -> bool {
        let len = usize::from(self.head[INLINE]);
        match MASKS.get(len) {
            Some(mask) => {
                other.number() & mask == self.number()
                    && usize::from(other.head[INLINE]) > len
                    && other.head[len] != JOIN
            }
            None => codec::is_ancestor(self.as_bytes(), other.as_bytes()),
        }
    }

    /// Whether `other` is this node or lies below it.
    #[inline]
    pub fn contains(&self, other: &Label) -> bool {
        self.is_ancestor_of(other) || self == other
    }

    /// The levels below the document node.
    #[inline]
    pub fn steps(&self) -> Steps<'_> {
        Steps::new(self.as_bytes())
    }

    /// The document that the node is in.
    #[inline]
    pub fn doc(&self) -> DocId {
        DocId(codec::read_unsigned(self.as_bytes(), 0).map_or(0, |(doc, _)| doc))
    }

    /// The number of levels below the document node.
    pub fn depth(&self) -> u32 {
        self.steps().count() as u32
    }

    /// The kind of node.
    pub fn kind(&self) -> NodeKind {
        self.steps().last().map_or(NodeKind::Document, |step| step.kind)
    }

    /// The ancestor-or-self at `depth`; the document node is at depth 0.
    #[inline]
    pub fn ancestor_at(&self, depth: u32) -> Label {
        self.prefix_after(self.steps(), depth)
    }

    /// The ancestor-or-self that is `levels` below `ancestor`, whose own levels need no decoding.
    #[inline]
    pub fn ancestor_below(&self, ancestor: &Label, levels: u32) -> Label {
        self.prefix_after(Steps::below(self.as_bytes(), ancestor.len()), levels)
    }

    #[inline(always)]
    fn prefix_after(&self, mut steps: Steps<'_>, levels: u32) -> Label {
        for _ in 0..levels {
            steps.next();
        }
        self.prefix(steps.offset())
    }

    /// The parent's label; `None` for a document node.
    pub fn parent(&self) -> Option<Label> {
        Some(self.ancestor_at(self.depth().checked_sub(1)?))
    }

    /// The last level's digits; `None` for a document or namespace node.
    pub fn component(&self) -> Option<Component> {
        Steps::below(self.as_bytes(), self.parent()?.len()).component()
    }

    #[inline]
    fn cmp_tail(&self, other: &Label) -> Ordering {
        let tail = |label: &Label| label.head.last_chunk().copied().map(u64::from_be_bytes);
        match self.long.as_ref().zip(other.long.as_ref()) {
            Some((own, others)) => own.cmp(others),
            None => tail(self).cmp(&tail(other)),
        }
    }
}

impl Clone for Label {
    #[inline(always)]
    fn clone(&self) -> Label {
        Label { head: self.head, long: self.long.clone() }
    }

    #[inline(always)]
    fn clone_from(&mut self, source: &Label) {
        self.head = source.head;
        if self.long.is_some() || source.long.is_some() {
            self.long.clone_from(&source.long);
        }
    }
}

impl Ord for Label {
    #[inline]
    fn cmp(&self, other: &Label) -> Ordering {
        match self.number().cmp(&other.number()) {
            Ordering::Equal => self.cmp_tail(other),
            unequal => unequal,
        }
    }
}

impl PartialOrd for Label {
    #[inline]
    fn partial_cmp(&self, other: &Label) -> Option<Ordering> {
        Some(self.cmp(other))
    }

    #[inline(always)]
    fn lt(&self, other: &Label) -> bool {
        let (a, b) = (self.number(), other.number());
        if a == b { self.cmp_tail(other).is_lt() } else { a < b }
    }
}

impl Hash for Label {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_bytes().hash(state);
    }
}
