//! A consistent view of a store.

use std::path::Path;
use std::sync::Arc;

use twigdb_labels::ued::{DocId, Label, NodeKind};

use crate::catalog::{Catalog, Counter, Dictionary};
use crate::error::{ErrorKind, Result, fail};
use crate::keys::NODES;
use crate::map::Pages;
use crate::nodes::{Leaf, Record, Scopes};
use crate::spool::{Sorted, Spool};
use crate::store::Shared;
use crate::{Node, NodeCursor};

/// What one commit left, or what a write transaction has made of it so far.
pub struct Snapshot {
    pub(crate) pages: Pages,
    pub(crate) catalog: Catalog,
    /// The new documents and subtrees that wait for region codes.
    pub(crate) uncoded: Vec<Label>,
    /// A change has begun and not ended, which after an error or a panic it never does.
    pub(crate) unfinished: bool,
    // Last, so that the engine outlives its transaction.
    pub(crate) store: Arc<Shared>,
}

impl Snapshot {
    /// Fails if a change was left half done.
    pub fn ensure_whole(&self) -> Result<()> {
        if self.unfinished {
            let why =
                "an earlier change was left unfinished, so this transaction can only roll back";
            return Err(fail(ErrorKind::Aborted, why));
        }
        Ok(())
    }

    /// The names and paths.
    #[inline]
    pub fn dictionary(&self) -> &Dictionary {
        &self.catalog.dictionary
    }

    /// The value of a counter.
    #[inline]
    pub fn count(&self, counter: Counter) -> u64 {
        self.catalog.counts.get(counter)
    }

    /// The number of commits before this view.
    pub fn generation(&self) -> u64 {
        self.catalog.header.generation
    }

    /// Whether elements have region codes.
    pub fn has_regions(&self) -> bool {
        self.catalog.header.has_regions
    }

    /// The documents and elements that this transaction added and that have no region codes yet.
    /// Some may since have been removed.
    pub fn uncoded(&self) -> &[Label] {
        &self.uncoded
    }

    /// The node of a label, if it exists.
    pub fn node(&self, label: Label) -> Result<Option<Node>> {
        let mut cursor = NodeCursor::new(self);
        let exists = match label.parent().filter(|_| label.kind() == NodeKind::Namespace) {
            Some(element) => {
                matches!(cursor.find(&element)?, Some(Record::Element(_)))
                    && Scopes::new(self).binding(&label)?.is_some()
            }
            None => cursor.find(&label)?.is_some_and(|found| found != Record::Leaf(Leaf::Doctype)),
        };
        Ok(exists.then(|| self.dictionary().locate(label)))
    }

    /// The root element of a document.
    pub fn root_element(&self, doc: DocId) -> Result<Option<Node>> {
        let (document, mut cursor) = (Label::document(doc), NodeCursor::new(self));
        let mut from = document.successor();
        while let Some((label, record)) = cursor.member_from(&document, &from)? {
            if let Record::Element(_) = record {
                return Ok(Some(self.dictionary().locate(label)));
            }
            from = label.subtree_end();
        }
        Ok(None)
    }

    /// How many nodes one operator of a query may hold in memory.
    pub fn node_budget(&self) -> usize {
        self.store.options.tuning.sort_run / 128
    }

    pub(crate) fn spool(&self) -> Spool {
        let folder = self.store.path.as_deref().and_then(Path::parent);
        Spool::new(self.store.options.tuning.sort_run, folder)
    }
}

/// Sorts any number of labels in bounded memory.
pub struct LabelSorter(Spool);

/// Labels in document order, repeats included.
pub struct SortedLabels(Sorted);

impl LabelSorter {
    /// A sorter that spills beside the store.
    pub fn new(snapshot: &Snapshot) -> LabelSorter {
        LabelSorter(snapshot.spool())
    }

    /// Adds a label.
    pub fn push(&mut self, label: &Label) -> Result<()> {
        self.0.push(&[NODES], [&[], label.as_bytes()], 0, &[])
    }

    /// Sorts the labels.
    pub fn finish(mut self) -> Result<SortedLabels> {
        self.0.sorted().map(SortedLabels)
    }
}

impl SortedLabels {
    /// The next encoded label.
    pub fn advance(&mut self) -> Result<Option<&[u8]>> {
        Ok(self.0.advance()?.map(|entry| &entry.key()[1..]))
    }
}
