//! Verifies a store: every checksum, every document's shape, and every index and count against
//! the documents.

use twigdb_labels::region::Region;
use twigdb_labels::ued::{Label, NameId, NodeKind, Steps};

use crate::catalog::{Counts, Dictionary};
use crate::error::{Result, corrupt};
use crate::index::{Indexer, RegionCursor, Replayer};
use crate::keys::{self, DOCUMENTS, ELEMENTS, NAMED_LEN, NODES, PREFIXES, REGIONS};
use crate::load::list;
use crate::maintain::{Meter, Progress};
use crate::map::{BlockReader, Cursor};
use crate::nodes::{Event, Leaf};
use crate::{Node, NodeCursor, Snapshot};

impl Snapshot {
    /// Fails with the first damage found in a committed snapshot.
    pub fn check(&self, progress: Progress<'_>) -> Result<()> {
        let _span = tracing::info_span!("check").entered();
        let mut meter = Meter::new(progress, self.nodes() + 2 * self.named_nodes());
        self.pages.each_stored(|_, _| Ok(()))?;
        self.store.engine.verify()?;

        let mut indexer = Indexer::new(self);
        let mut replayer =
            Replayer::new(self.dictionary(), &Node::collection(), self.has_regions());
        let mut shape = Shape::new(self);
        NodeCursor::new(self).walk(&Label::default(), |event| {
            meter.add(u64::from(!matches!(event, Event::End)));
            shape.feed(event)?;
            if let Event::Document(label) = event {
                let id = Label::from_bytes(label).doc();
                if id.0 >= self.catalog.header.next_document {
                    return Err(corrupt(format!("document {} has an id not yet given out", id.0)));
                }
                list(&mut indexer.spool, id, &self.document(id)?)?;
            }
            let declares = matches!(event, Event::Start(_, _, declared) if !declared.0.is_empty());
            if declares && !self.catalog.header.has_namespaces {
                return Err(corrupt("the header denies that any namespace is declared"));
            }
            replayer.feed(&mut indexer, event)
        })?;
        shape.end_document()?;

        let mut stored = Derived::new(self)?;
        let mut counts = Counts::default();
        indexer.drain(&mut counts, 1, |key: &[u8], tag, value: &[u8]| {
            meter.add(1);
            stored.expect(key, tag, value)
        })?;
        if let Some(extra) = stored.head() {
            return Err(mismatch(extra.key(), "has an entry that no node accounts for"));
        }
        counts.inherit_inserts(&self.catalog.counts);
        match counts.changes_since(&self.catalog.counts).next() {
            Some(_) => Err(corrupt("the stored counts differ from the documents")),
            None => Ok(()),
        }
    }
}

fn mismatch(key: &[u8], problem: &str) -> crate::Error {
    let node = match key[0] {
        ELEMENTS | REGIONS => format!(" (node {})", Label::from_bytes(&key[NAMED_LEN..])),
        _ => String::new(),
    };
    corrupt(format!("the {} {problem}{node}", keys::table_name(key[0])))
}

/// The stored entries of all the tables that derive from the documents, in key order.
struct Derived<'a> {
    snapshot: &'a Snapshot,
    cursor: Cursor<'a>,
    table: u8,
}

impl<'a> Derived<'a> {
    fn new(snapshot: &'a Snapshot) -> Result<Derived<'a>> {
        let cursor = Cursor::new(&snapshot.pages, &[PREFIXES]);
        let mut derived = Derived { snapshot, cursor, table: DOCUMENTS - 1 };
        derived.next_table()?;
        Ok(derived)
    }

    fn next_table(&mut self) -> Result<()> {
        loop {
            self.table += 1;
            self.cursor = Cursor::new(&self.snapshot.pages, &[self.table]);
            if self.table == NODES || self.cursor.seek(&[self.table])? {
                return Ok(());
            }
        }
    }

    fn head(&self) -> Option<&BlockReader> {
        (self.table < NODES).then_some(&self.cursor.entry)
    }

    fn expect(&mut self, key: &[u8], tag: u32, value: &[u8]) -> Result<()> {
        match self.head() {
            Some(entry) if entry.key() < key => {
                return Err(mismatch(entry.key(), "has an entry that no node accounts for"));
            }
            Some(entry) if entry.key() == key => {
                // The codes themselves are verified against each other, by `Shape`.
                if key[0] != REGIONS && (entry.tag() != tag || entry.value() != value) {
                    return Err(mismatch(key, "has a wrong entry"));
                }
            }
            _ => return Err(mismatch(key, "lacks an entry")),
        }
        if self.cursor.advance()? { Ok(()) } else { self.next_table() }
    }
}

/// An open element or document.
struct Open {
    label_len: usize,
    name: NameId,
    /// The region codes still free for the next child element.
    free: std::ops::Range<u64>,
}

/// Checks that labels, names and region codes describe well-formed documents.
struct Shape<'a> {
    snapshot: &'a Snapshot,
    dictionary: &'a Dictionary,
    document: Label,
    open: Vec<Open>,
    roots: usize,
    after_text: bool,
    /// For each attribute name, the number of the last element that had it.
    attribute_owners: Vec<u64>,
    elements: u64,
    regions: foldhash::HashMap<NameId, RegionCursor<'a>>,
}

impl<'a> Shape<'a> {
    fn new(snapshot: &'a Snapshot) -> Shape<'a> {
        let dictionary = snapshot.dictionary();
        let attribute_owners = vec![0; dictionary.names().count() + 1];
        let (document, open, roots, after_text, elements, regions) = Default::default();
        Shape {
            snapshot,
            dictionary,
            document,
            open,
            roots,
            after_text,
            attribute_owners,
            elements,
            regions,
        }
    }

    fn end_document(&self) -> Result<()> {
        match self.document.is_empty() || self.roots == 1 {
            true => Ok(()),
            false => Err(corrupt(format!("document {} has {} roots", self.document, self.roots))),
        }
    }

    fn feed(&mut self, event: Event<'_>) -> Result<()> {
        let after_text = std::mem::take(&mut self.after_text);
        let (label, kind, qname) = match event {
            Event::Document(label) => {
                self.end_document()?;
                (self.document, self.roots) = (Label::from_bytes(label), 0);
                self.open = vec![Open {
                    label_len: label.len(),
                    name: NameId::DOCUMENT,
                    free: 0..u64::MAX,
                }];
                return Ok(());
            }
            Event::End => {
                self.open.pop();
                return Ok(());
            }
            Event::Start(label, name, _) => (label, NodeKind::Element, Some(name)),
            Event::Attribute(label, name, _) => (label, NodeKind::Attribute, Some(name)),
            Event::Leaf(label, leaf, _) => (label, leaf.kind().unwrap_or(NodeKind::Comment), None),
        };
        let fault = |problem: &str| corrupt(format!("node {} {problem}", Label::from_bytes(label)));
        let parent = self.open.last().filter(|_| label.starts_with(self.document.as_bytes()));
        let parent = parent.ok_or_else(|| fault("is in no document"))?;
        let step =
            Steps::below(label, parent.label_len).next().filter(|step| step.end == label.len());
        let step = step.ok_or_else(|| fault("has no parent"))?;
        let name = self.dictionary.clues().next(parent.name, step);
        let written = qname.map(|id| self.dictionary.qnames().get(id.0 as usize).map(|q| q.name));
        if step.kind != kind || written.is_some_and(|written| written.is_none() || written != name)
        {
            return Err(fault("has a label that does not match its kind or name"));
        }
        match (event, name) {
            (Event::Leaf(_, Leaf::Text, text), _) => {
                self.after_text = true;
                if after_text || text.is_empty() || self.open.len() == 1 {
                    return Err(fault("is text that is empty, unmerged or outside the root"));
                }
            }
            (Event::Attribute(..), Some(name)) => {
                let owner = &mut self.attribute_owners[name.0 as usize];
                if std::mem::replace(owner, self.elements) == self.elements {
                    return Err(fault("repeats an attribute"));
                }
            }
            (Event::Start(..), Some(name)) => {
                self.elements += 1;
                self.roots += usize::from(self.open.len() == 1);
                let free = self.claim_region(label, name)?;
                let free = free.ok_or_else(|| fault("has a missing or misplaced region code"))?;
                self.open.push(Open { label_len: label.len(), name, free });
            }
            _ => {}
        }
        Ok(())
    }

    /// Takes an element's region out of its parent's free codes, and gives those inside it.
    fn claim_region(&mut self, label: &[u8], name: NameId) -> Result<Option<std::ops::Range<u64>>> {
        if !self.snapshot.has_regions() {
            return Ok(Some(0..0));
        }
        let cursor =
            self.regions.entry(name).or_insert_with(|| RegionCursor::new(self.snapshot, name));
        let level = self.open.len();
        let (Some(code), Some(parent)) = (cursor.find(label)?, self.open.last_mut()) else {
            return Ok(None);
        };
        let (Region { order, size }, end) = (code.region, code.region.end());
        let fits = parent.free.start <= order && size > 0 && end <= parent.free.end;
        parent.free.start = end;
        Ok((fits && code.level as usize == level).then(|| order + 1..end))
    }
}

#[cfg(test)]
mod tests;
