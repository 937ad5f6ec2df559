//! Derives index entries from nodes. Loading, deleting and checking all go through here, so they
//! cannot disagree about what the indexes should hold.

use std::sync::Arc;

use twigdb_labels::ued::{Label, NameId, NodeKind};

use super::lists::{INLINE_VALUE, list_tag, path_in_tag};
use super::prefixes::binding_key;
use super::values::{COMPOSITE, number_key, parse_number, push_string};
use crate::catalog::{Counter, Counts, Dictionary, PathId};
use crate::error::{Result, corrupt};
use crate::keys::{self, ELEMENTS, PREFIXES, REGIONS, VALUES};
use crate::map::Merger;
use crate::nodes::{Declarations, Event, Leaf};
use crate::spool::{Sink, Spool};
use crate::{Node, Snapshot, Transaction};

/// Whether entries enter the indexes or leave them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Change {
    Add,
    Remove,
}

/// What the indexes record of an element's or attribute's value.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Content {
    /// The value's part of its key in the value index; empty for a composite element.
    key: Vec<u8>,
    number: Option<[u8; 9]>,
    inline: Vec<u8>,
    has_inline: bool,
}

impl Content {
    /// That of a node with this value; `None` stands for a composite element.
    pub fn of(value: Option<&[u8]>) -> Content {
        let mut content = Content::default();
        value.inspect(|value| content.set(value));
        content
    }

    #[inline]
    fn set(&mut self, value: &[u8]) {
        self.key.clear();
        push_string(&mut self.key, value);
        let number = parse_number(value);
        self.number = (!number.is_nan()).then(|| number_key(number));
        self.has_inline = value.len() <= INLINE_VALUE;
        self.inline.clear();
        if self.has_inline {
            self.inline.extend_from_slice(value);
        }
    }
}

const COMPOSITE_CONTENT: &Content =
    &Content { key: Vec::new(), number: None, inline: Vec::new(), has_inline: false };

/// An open element whose children so far are at most one text node.
struct Simple {
    name: NameId,
    path: PathId,
    has_text: bool,
}

pub(crate) struct Indexer {
    pub spool: Spool,
    simple: Option<Simple>,
    label: Vec<u8>,
    content: Content,
    attribute: Content,
    /// Documents, text nodes, comments and processing instructions.
    unnamed: [i64; 4],
}

const UNNAMED: [NodeKind; 4] =
    [NodeKind::Document, NodeKind::Text, NodeKind::Comment, NodeKind::ProcessingInstruction];

#[inline]
fn push(spool: &mut Spool, label: &[u8], name: NameId, path: PathId, of: &Content) -> Result<()> {
    spool.push(
        &keys::named(ELEMENTS, name),
        [&[], label],
        list_tag(path, of.has_inline),
        &of.inline,
    )?;
    let (values, path) = (keys::named(VALUES, name), path.0.into());
    if let Some(number) = &of.number {
        spool.push(&values, [number, label], path, &[])?;
    }
    spool.push(&values, [if of.key.is_empty() { &[COMPOSITE] } else { &of.key }, label], path, &[])
}

impl Indexer {
    pub fn new(snapshot: &Snapshot) -> Indexer {
        let (label, content, attribute, unnamed) = Default::default();
        Indexer { spool: snapshot.spool(), simple: None, label, content, attribute, unnamed }
    }

    pub fn document(&mut self) {
        self.unnamed[0] += 1;
    }

    #[inline]
    pub fn start(
        &mut self,
        label: &[u8],
        name: NameId,
        path: PathId,
        declarations: Declarations<'_>,
    ) -> Result<()> {
        self.make_composite()?;
        self.simple = Some(Simple { name, path, has_text: false });
        self.label.clear();
        self.label.extend_from_slice(label);
        if declarations.0.is_empty() { Ok(()) } else { self.declarations(label, declarations) }
    }

    pub fn declarations(&mut self, label: &[u8], declarations: Declarations<'_>) -> Result<()> {
        if Label::from_bytes(label).steps().nth(1).is_some() {
            return Ok(());
        }
        declarations.iter().try_for_each(|(prefix, uri)| {
            self.spool.push(&[PREFIXES], [&binding_key(prefix, uri), label], 0, &[])
        })
    }

    #[inline]
    pub fn attribute(
        &mut self,
        label: &[u8],
        name: NameId,
        path: PathId,
        value: &str,
    ) -> Result<()> {
        self.attribute.set(value.as_bytes());
        push(&mut self.spool, label, name, path, &self.attribute)
    }

    #[inline]
    pub fn leaf(&mut self, leaf: Leaf, value: &str) -> Result<()> {
        match leaf {
            Leaf::Text => self.unnamed[1] += 1,
            Leaf::Comment => self.unnamed[2] += 1,
            Leaf::Instruction => self.unnamed[3] += 1,
            Leaf::Doctype => {}
        }
        match &mut self.simple {
            Some(Simple { has_text, .. }) if leaf == Leaf::Text && !*has_text => {
                *has_text = true;
                self.content.set(value.as_bytes());
                Ok(())
            }
            _ => self.make_composite(),
        }
    }

    #[inline]
    pub fn end(&mut self) -> Result<()> {
        let Some(Simple { name, path, has_text }) = self.simple.take() else { return Ok(()) };
        if !has_text {
            self.content.set(&[]);
        }
        push(&mut self.spool, &self.label, name, path, &self.content)
    }

    #[inline]
    fn make_composite(&mut self) -> Result<()> {
        let Some(Simple { name, path, .. }) = self.simple.take() else { return Ok(()) };
        push(&mut self.spool, &self.label, name, path, COMPOSITE_CONTENT)
    }

    /// The entries of one element, without its descendants'.
    pub fn element(&mut self, element: &Node, name: NameId, content: &Content) -> Result<()> {
        push(&mut self.spool, element.label.as_bytes(), name, element.path, content)
    }

    /// Sends every entry to `sink` in key order, and adds `sign` times each node to `counts`.
    pub fn drain(&mut self, counts: &mut Counts, sign: i64, mut sink: impl Sink) -> Result<()> {
        for (kind, count) in UNNAMED.into_iter().zip(std::mem::take(&mut self.unnamed)) {
            counts.add(Counter::Kind(kind), sign * count);
        }
        self.spool.drain(|key: &[u8], tag, value: &[u8]| {
            if key[0] == ELEMENTS {
                counts.add(Counter::Name(keys::name_of(key)), sign);
                if path_in_tag(tag) != PathId::OVERFLOW {
                    counts.add(Counter::Path(path_in_tag(tag)), sign);
                }
            }
            sink(key, tag, value)
        })
    }

    /// Adds the entries to the transaction's indexes and counts, or takes them away.
    pub fn apply(&mut self, tx: &mut Transaction, change: Change) -> Result<()> {
        let mut counts = std::mem::take(Arc::make_mut(&mut tx.snapshot.catalog.counts));
        let mut merger = Merger::default();
        let result = match change {
            Change::Add => self.drain(&mut counts, 1, |key: &[u8], tag, value: &[u8]| {
                merger.put(tx, key, tag, value)
            }),
            Change::Remove => self.drain(&mut counts, -1, |key: &[u8], _, _: &[u8]| {
                // An element inserted in this transaction has no region code yet.
                match merger.delete(tx, key)? || key[0] == REGIONS {
                    true => Ok(()),
                    false => {
                        Err(corrupt(format!("the {} lacks an entry", keys::table_name(key[0]))))
                    }
                }
            }),
        };
        *Arc::make_mut(&mut tx.snapshot.catalog.counts) = counts;
        result.and_then(|()| merger.finish(tx))
    }
}

/// Feeds an [`Indexer`] from stored nodes.
pub(crate) struct Replayer<'a> {
    dictionary: &'a Dictionary,
    open: Vec<(PathId, NameId)>,
    /// Whether to add the keys of the elements' region codes.
    with_regions: bool,
}

impl<'a> Replayer<'a> {
    /// A replayer of nodes below `parent`.
    pub fn new(dictionary: &'a Dictionary, parent: &Node, with_regions: bool) -> Replayer<'a> {
        let name = dictionary.name_of(parent).unwrap_or(NameId::DOCUMENT);
        Replayer { dictionary, open: vec![(parent.path, name)], with_regions }
    }

    fn step(&self, name: NameId) -> Result<PathId> {
        let step =
            self.open.last().and_then(|&(path, parent)| self.dictionary.step(path, parent, name));
        Ok(step.ok_or_else(|| corrupt("a node's path is not in the catalog"))?.0)
    }

    pub fn feed(&mut self, indexer: &mut Indexer, event: Event<'_>) -> Result<()> {
        match event {
            Event::Document(_) => indexer.document(),
            Event::Start(label, qname, declarations) => {
                let name = self.dictionary.qname(qname).name;
                let path = self.step(name)?;
                self.open.push((path, name));
                if self.with_regions {
                    indexer.spool.push(&keys::named(REGIONS, name), [&[], label], 0, &[])?;
                }
                indexer.start(label, name, path, declarations)?;
            }
            Event::Attribute(label, qname, value) => {
                let name = self.dictionary.qname(qname).name;
                indexer.attribute(label, name, self.step(name)?, value)?;
            }
            Event::Leaf(_, leaf, value) => indexer.leaf(leaf, value)?,
            Event::End => {
                self.open.pop();
                indexer.end()?;
            }
        }
        Ok(())
    }
}
