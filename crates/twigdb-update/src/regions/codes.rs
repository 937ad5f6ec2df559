//! Reads stored region codes.

use foldhash::HashMap;
use twigdb_storage::catalog::QNameId;
use twigdb_storage::error::corrupt;
use twigdb_storage::index::{RegionCode, RegionCursor};
use twigdb_storage::labels::ued::{Label, NameId, is_ancestor};
use twigdb_storage::nodes::Record;
use twigdb_storage::{NodeCursor, Result, Snapshot};

/// Looks codes up, with a cursor for each name.
pub(super) struct Lookup<'a> {
    snapshot: &'a Snapshot,
    cursors: HashMap<NameId, RegionCursor<'a>>,
}

impl<'a> Lookup<'a> {
    pub fn new(snapshot: &'a Snapshot) -> Lookup<'a> {
        Lookup { snapshot, cursors: HashMap::default() }
    }

    pub fn code(&mut self, name: NameId, label: &[u8]) -> Result<Option<RegionCode>> {
        self.cursors
            .entry(name)
            .or_insert_with(|| RegionCursor::new(self.snapshot, name))
            .find(label)
    }
}

/// The elements of a subtree with their codes, in document order. They end after an error.
pub struct Codes<'a> {
    lookup: Lookup<'a>,
    cursor: NodeCursor<'a>,
    root: Label,
    more: bool,
}

impl<'a> Codes<'a> {
    /// The codes at and below `root`; none if there is no such node.
    pub fn new(snapshot: &'a Snapshot, root: Label) -> Result<Codes<'a>> {
        let mut cursor = NodeCursor::new(snapshot);
        let more = cursor.find(&root)?.is_some();
        Ok(Codes { lookup: Lookup::new(snapshot), cursor, root, more })
    }

    fn advance(&mut self) -> Result<Option<(Label, QNameId, RegionCode)>> {
        while std::mem::take(&mut self.more) {
            let mut found = None;
            if let Record::Element(qname) = self.cursor.record() {
                let label = Label::from_bytes(self.cursor.label());
                let code = self
                    .lookup
                    .code(self.lookup.snapshot.dictionary().qname(qname).name, label.as_bytes())?;
                let code =
                    code.ok_or_else(|| corrupt(format!("node {label} has no region code")))?;
                found = Some((label, qname, code));
            }
            self.more =
                self.cursor.advance()? && is_ancestor(self.root.as_bytes(), self.cursor.label());
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }
}

impl Iterator for Codes<'_> {
    type Item = Result<(Label, QNameId, RegionCode)>;

    fn next(&mut self) -> Option<Self::Item> {
        self.advance().transpose()
    }
}
