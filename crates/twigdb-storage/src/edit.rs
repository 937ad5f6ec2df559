//! The primitive changes that updates are made of. Each keeps the indexes and counts current;
//! keeping the document well-formed is the caller's job.

use std::sync::Arc;

use twigdb_labels::ued::{DocId, Label, NodeKind};

use crate::catalog::{Counter, Dictionary, QNameId, document_key, name_key};
use crate::error::{Result, corrupt};
use crate::index::{Change, Content, Indexer, Replayer};
use crate::keys::NODES;
use crate::map::Merger;
use crate::nodes::{
    Declarations, Event, EventDecoder, Leaf, Placement, Record, TreeWriter, Written, put_record,
};
use crate::{Node, NodeCursor, Snapshot, Transaction};

fn node_key(label: &Label) -> Vec<u8> {
    [&[NODES], label.as_bytes()].concat()
}

/// What the indexes should record of an element's value.
fn content(snapshot: &Snapshot, element: &Label) -> Result<Content> {
    let mut cursor = NodeCursor::new(snapshot);
    let mut value = Vec::new();
    let simple = match cursor.member_from(element, &element.children_start())? {
        None => true,
        Some((text, Record::Leaf(Leaf::Text))) => {
            // Asked first, so that an edit among many children never reads a long first text.
            let is_only = cursor.member_from(element, &text.subtree_end())?.is_none();
            if is_only && cursor.seek(&text)? {
                cursor.read_value(&mut value)?;
            }
            is_only
        }
        Some(_) => false,
    };
    Ok(Content::of(simple.then_some(&value)))
}

/// Changes the attributes and children of one node.
pub struct Family<'t> {
    tx: &'t mut Transaction,
    parent: &'t Node,
}

impl Transaction {
    /// Runs `change` on a node's attributes and children, and then indexes its new value. No
    /// higher ancestor's entry changes, since an element with element children has no indexed value.
    pub fn edit<T>(
        &mut self,
        parent: &Node,
        change: impl FnOnce(&mut Family<'_>) -> Result<T>,
    ) -> Result<T> {
        self.mutate(|tx| {
            let name = tx.dictionary().name_of(parent).filter(|_| parent.kind == NodeKind::Element);
            let before = name.map(|_| content(tx, &parent.label)).transpose()?;
            let outcome = change(&mut Family { tx, parent })?;
            if let Some((name, before)) = name.zip(before) {
                let after = content(tx, &parent.label)?;
                if after != before {
                    let mut indexer = Indexer::new(tx);
                    for (content, change) in [(before, Change::Remove), (after, Change::Add)] {
                        indexer.element(parent, name, &content)?;
                        indexer.apply(tx, change)?;
                    }
                }
            }
            Ok(outcome)
        })
    }

    /// Removes documents, given in load order, and returns how many nodes they had.
    pub fn remove_documents(&mut self, ids: &[DocId]) -> Result<u64> {
        self.mutate(|tx| {
            tx.unlist(ids)?;
            tx.erase(&ids.iter().map(|&id| Node::document(id)).collect::<Vec<_>>())
        })
    }

    /// Takes documents out of the catalog.
    pub(crate) fn unlist(&mut self, ids: &[DocId]) -> Result<()> {
        let mut keys = Vec::new();
        for &id in ids {
            keys.extend([document_key(id).to_vec(), name_key(&self.document(id)?.name)]);
        }
        keys.sort_unstable();
        let mut merger = Merger::default();
        keys.iter().try_for_each(|key| merger.delete(self, key).map(drop))?;
        merger.finish(self)
    }

    /// Removes disjoint subtrees, given in document order, and their index entries. Returns the
    /// number of nodes.
    pub(crate) fn erase(&mut self, roots: &[Node]) -> Result<u64> {
        let (mut indexer, mut nodes) = (Indexer::new(self), 0);
        let mut cursor = NodeCursor::new(self);
        for root in roots {
            let parent = self.dictionary().parent(root).unwrap_or_else(Node::collection);
            let mut replayer = Replayer::new(self.dictionary(), &parent, self.has_regions());
            cursor.walk(&root.label, |event| {
                nodes += u64::from(!matches!(event, Event::End | Event::Leaf(_, Leaf::Doctype, _)));
                replayer.feed(&mut indexer, event)
            })?;
        }
        indexer.apply(self, Change::Remove)?;
        let mut merger = Merger::default();
        for Node { label, .. } in roots {
            merger.delete_range(self, &node_key(label), &node_key(&label.subtree_end()))?;
        }
        merger.finish(self)?;
        if self.has_regions() {
            let coded = roots.iter().filter(|root| root.can_have_children());
            self.erased.extend(coded.map(|root| root.label.clone()));
        }
        Ok(nodes)
    }
}

impl Family<'_> {
    /// The store as it is now.
    pub fn snapshot(&self) -> &Snapshot {
        self.tx
    }

    /// The number of a name, given its prefix, URI and local part.
    pub fn intern(&mut self, kind: NodeKind, name: [&str; 3]) -> Result<QNameId> {
        Dictionary::intern(&mut self.tx.snapshot.catalog.dictionary, kind, name)
    }

    /// Adds the attributes, or the children, that `fill` writes.
    pub fn insert(
        &mut self,
        at: Placement,
        fill: impl FnOnce(&mut TreeWriter<'_>) -> Result<()>,
    ) -> Result<Written> {
        let mut writer = TreeWriter::below(self.tx, self.parent, at)?;
        fill(&mut writer)?;
        let written = writer.finish()?;
        let Snapshot { catalog, uncoded, .. } = &mut self.tx.snapshot;
        for root in written.roots.iter().filter(|root| root.kind() == NodeKind::Element) {
            if let Some(name) = catalog.dictionary.clues().path(root).last() {
                Arc::make_mut(&mut catalog.counts).add(Counter::Inserts(name), 1);
            }
            uncoded.extend(catalog.header.has_regions.then(|| root.clone()));
        }
        Ok(written)
    }

    /// Removes attributes or children, given in document order. Returns the number of nodes.
    pub fn remove(&mut self, members: &[Label]) -> Result<u64> {
        let locate = |label: &Label| self.tx.dictionary().locate(label.clone());
        self.tx.erase(&members.iter().map(locate).collect::<Vec<_>>())
    }

    /// Removes a child element and writes it again at `at` under another name, with fresh labels.
    pub fn relabel(
        &mut self,
        element: &Label,
        at: Placement,
        name: QNameId,
        declarations: Declarations<'_>,
    ) -> Result<Written> {
        // The old entries are set aside, since the new ones may land in the same blocks.
        let mut old = self.tx.spool();
        NodeCursor::new(self.tx).each_entry(element, |label, record, value| {
            old.push(&[NODES], [&[], label], record.tag(), value)
        })?;
        self.remove(std::slice::from_ref(element))?;
        self.insert(at, |writer| {
            let (mut decoder, mut is_root) = (EventDecoder::default(), true);
            let mut write = |event: Event<'_>| match std::mem::take(&mut is_root) {
                true => writer.start(name, declarations),
                false => writer.replay(event),
            };
            old.drain(|key: &[u8], tag, value: &[u8]| {
                decoder.feed(&key[1..], Record::from_tag(tag), value, &mut write)
            })?;
            decoder.finish(&mut write)
        })
    }

    /// Changes how the parent element spells its name, and which namespaces it declares.
    pub fn respell(&mut self, name: QNameId, declarations: Declarations<'_>) -> Result<()> {
        let (tx, label) = (&mut *self.tx, &self.parent.label);
        if tx.dictionary().name_of(self.parent) != Some(tx.dictionary().qname(name).name) {
            return Err(corrupt("an element's label does not match its name"));
        }
        let old = NodeCursor::new(tx).value(label)?;
        tx.snapshot.catalog.header.has_namespaces |= !declarations.0.is_empty();
        let mut indexer = Indexer::new(tx);
        for (declared, change) in
            [(Declarations(&old), Change::Remove), (declarations, Change::Add)]
        {
            indexer.declarations(label.as_bytes(), declared)?;
            indexer.apply(tx, change)?;
        }
        let (key, mut merger) = (node_key(label), Merger::default());
        merger.delete_range(tx, &key, &node_key(&label.namespace(0)))?;
        merger.finish(tx)?;
        put_record(&mut merger, tx, &key, Record::Element(name), declarations.0)?;
        merger.finish(tx)
    }
}
