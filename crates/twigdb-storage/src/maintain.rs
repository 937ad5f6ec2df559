//! Work on a whole store: compaction, relabelling, backup and sizes.

use std::path::Path;
use std::sync::Arc;

use twigdb_labels::ued::{DocId, Label, NodeKind};

use crate::catalog::{Catalog, Counter, Dictionary, QNameId};
use crate::error::Result;
use crate::keys::{HEADER, NODES};
use crate::load::{list, write_listings};
use crate::map::{FIRST_KEY, Merger};
use crate::nodes::{Event, TreeWriter};
use crate::store::sole_writer;
use crate::{NodeCursor, Options, Snapshot, Store, Transaction, engine};

/// Takes how much of a long job is done, and how much there is in all, in any one unit.
pub type Progress<'a> = &'a mut dyn FnMut(u64, u64);

/// Reports progress through a known number of steps now and then.
pub struct Meter<'a> {
    progress: Progress<'a>,
    done: u64,
    total: u64,
}

impl<'a> Meter<'a> {
    /// A meter of `total` steps.
    pub fn new(progress: Progress<'a>, total: u64) -> Meter<'a> {
        progress(0, total);
        Meter { progress, done: 0, total }
    }

    /// Counts some steps.
    #[inline]
    pub fn add(&mut self, steps: u64) {
        let before = self.done;
        self.done += steps;
        if before >> 14 != self.done >> 14 {
            (self.progress)(self.done.min(self.total), self.total);
        }
    }
}

impl Snapshot {
    /// The number of elements and attributes.
    pub fn named_nodes(&self) -> u64 {
        self.dictionary().names().map(|(name, _)| self.count(Counter::Name(name))).sum()
    }

    /// The number of elements.
    pub fn elements(&self) -> u64 {
        let elements = self.dictionary().names().filter(|(_, name)| name.kind == NodeKind::Element);
        elements.map(|(name, _)| self.count(Counter::Name(name))).sum()
    }

    /// The number of nodes of all kinds.
    pub fn nodes(&self) -> u64 {
        use NodeKind::{Comment, Document, ProcessingInstruction, Text};
        let others = [Document, Text, Comment, ProcessingInstruction];
        self.named_nodes() + others.map(|kind| self.count(Counter::Kind(kind))).iter().sum::<u64>()
    }

    /// About how many entries the map has: one for a node, and two more for one with a name.
    fn entries(&self) -> u64 {
        self.nodes() + self.named_nodes() * if self.has_regions() { 3 } else { 2 }
    }
}

impl Store {
    /// Copies the last commit to a new store at `path`, which appears only when it is whole.
    pub fn backup(&self, path: &Path, progress: Progress<'_>) -> Result<()> {
        self.0.engine.verify()?;
        let snapshot = self.read()?;
        let mut meter = Meter::new(progress, snapshot.entries());
        let options = Options { engine: self.engine(), ..self.0.options.clone() };
        engine::create(path, &options, engine::Next::Rest, |engine| {
            let copy = sole_writer(engine)?;
            copy.put(HEADER, &snapshot.catalog.header.to_bytes())?;
            snapshot.pages.each_stored(|block, bytes| {
                meter.add(block.count as u64);
                copy.put(&block.lower, bytes)
            })?;
            copy.commit()?;
            drop(copy);
            engine.shrink()
        })
    }

    /// Gives free space back to the file system. No transaction or snapshot may be open.
    pub fn shrink(&self) -> Result<()> {
        // The engine would wait for another process without a timeout.
        let (_turn, writer) = self.take_turn()?;
        drop(writer);
        self.0.engine.shrink()
    }
}

impl Transaction {
    /// Refills every block. Labels stay as they are.
    pub fn repack(&mut self, progress: Progress<'_>) -> Result<()> {
        // Rewriting would put fresh checksums on any damage.
        self.store.engine.verify()?;
        let mut meter = Meter::new(progress, self.entries());
        self.mutate(|tx| Merger::default().repack(tx, |entries| meter.add(entries as u64)))
    }

    /// Loads the last commit's documents afresh, with the shortest labels and only the names in
    /// use. Changes made earlier in this transaction are lost, and so are region codes.
    pub fn relabel(&mut self, progress: Progress<'_>) -> Result<()> {
        self.store.engine.verify()?;
        let old = self.last_commit()?;
        let mut meter = Meter::new(progress, old.nodes());
        self.mutate(|tx| {
            let mut merger = Merger::default();
            merger.delete_range(tx, FIRST_KEY, &[NODES + 1])?;
            merger.finish(tx)?;
            tx.base = Catalog::empty(old.catalog.header);
            tx.snapshot.catalog = tx.base.clone();
            tx.snapshot.catalog.header.has_regions = false;

            let (mut listings, mut writer) = (tx.spool(), TreeWriter::new(tx));
            let mut names = Renaming { old: old.dictionary(), new: Vec::new() };
            let (mut cursor, mut id) = (NodeCursor::new(&old), DocId(1));
            for listed in old.documents() {
                let (old_id, document) = listed?;
                list(&mut listings, id, &document)?;
                cursor.walk(&Label::document(old_id), |event| {
                    meter.add(u64::from(!matches!(event, Event::End)));
                    match event {
                        Event::Document(_) => writer.document(id),
                        Event::Start(_, name, declarations) => {
                            let name = names.get(name, &mut writer)?;
                            writer.start(name, declarations)
                        }
                        Event::Attribute(_, name, value) => {
                            let name = names.get(name, &mut writer)?;
                            writer.attribute(name, value)
                        }
                        _ => writer.replay(event),
                    }
                })?;
                id.0 += 1;
            }
            writer.finish()?;
            write_listings(tx, &mut listings)?;

            let Catalog { header, dictionary, counts } = &mut tx.snapshot.catalog;
            header.next_document = id.0;
            for (was, name) in old.dictionary().names() {
                if let Some(is) = dictionary.find(name.kind, &name.uri, &name.local) {
                    let inserts = old.count(Counter::Inserts(was)) as i64;
                    Arc::make_mut(counts).add(Counter::Inserts(is), inserts);
                }
            }
            Ok(())
        })
    }
}

/// Maps one dictionary's names to another's.
struct Renaming<'a> {
    old: &'a Dictionary,
    new: Vec<Option<QNameId>>,
}

impl Renaming<'_> {
    fn get(&mut self, id: QNameId, writer: &mut TreeWriter<'_>) -> Result<QNameId> {
        self.new.resize(self.old.qnames().len(), None);
        match &mut self.new[id.0 as usize] {
            Some(known) => Ok(*known),
            new => {
                let qname = self.old.qname(id);
                let name = self.old.name(qname.name);
                Ok(*new.insert(writer.intern(name.kind, [qname.prefix(), &name.uri, &name.local])?))
            }
        }
    }
}
