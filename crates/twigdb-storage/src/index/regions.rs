//! The table of region codes: for each element name, the codes in document order.

use twigdb_labels::region::Region;
use twigdb_labels::ued::{Label, NameId};

use crate::bytes::{push_varint, read_varint};
use crate::catalog::REGION_SETTINGS;
use crate::error::Result;
use crate::keys::{self, CATALOG, NAMED_LEN, REGIONS};
use crate::map::{Cursor, Merger};
use crate::spool::Spool;
use crate::{Snapshot, Transaction};

/// An element's stored code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RegionCode {
    /// The order and size.
    pub region: Region,
    /// 1 for the root element.
    pub level: u32,
}

fn region_value(tag: u32, value: &[u8]) -> RegionCode {
    let mut at = 0;
    let [order, size] = [(); 2].map(|()| read_varint(value, &mut at));
    RegionCode { region: Region { order, size }, level: tag }
}

/// A position among the region codes of one name.
pub struct RegionCursor<'a> {
    cursor: Cursor<'a>,
    key: Vec<u8>,
}

impl<'a> RegionCursor<'a> {
    /// A cursor that must seek before anything else.
    pub fn new(snapshot: &'a Snapshot, name: NameId) -> RegionCursor<'a> {
        let space = keys::named(REGIONS, name);
        RegionCursor { cursor: Cursor::new(&snapshot.pages, &space), key: space.to_vec() }
    }

    /// Moves to the first code at or after a label, and says whether there is one.
    pub fn seek(&mut self, label: &[u8]) -> Result<bool> {
        self.key.truncate(NAMED_LEN);
        self.key.extend_from_slice(label);
        self.cursor.seek(&self.key)
    }

    /// Moves to the next code, and says whether there is one.
    pub fn advance(&mut self) -> Result<bool> {
        self.cursor.advance()
    }

    /// The code of an element, if it has one.
    pub fn find(&mut self, label: &[u8]) -> Result<Option<RegionCode>> {
        Ok((self.seek(label)? && self.label() == label).then(|| self.code()))
    }

    /// The encoded label of the element that the cursor is at.
    pub fn label(&self) -> &[u8] {
        &self.cursor.entry.key()[NAMED_LEN..]
    }

    /// The code that the cursor is at.
    pub fn code(&self) -> RegionCode {
        region_value(self.cursor.entry.tag(), self.cursor.entry.value())
    }
}

/// New codes in any order, at most one for an element, to be written together.
pub struct RegionBatch {
    spool: Spool,
    value: Vec<u8>,
}

impl RegionBatch {
    /// An empty batch.
    pub fn new(snapshot: &Snapshot) -> RegionBatch {
        RegionBatch { spool: snapshot.spool(), value: Vec::new() }
    }

    /// Sets an element's code.
    pub fn set(&mut self, name: NameId, label: &Label, code: RegionCode) -> Result<()> {
        self.value.clear();
        push_varint(&mut self.value, code.region.order);
        push_varint(&mut self.value, code.region.size);
        self.spool.push(
            &keys::named(REGIONS, name),
            [&[], label.as_bytes()],
            code.level,
            &self.value,
        )
    }
}

impl Snapshot {
    /// The record that says how region codes are kept; `None` if the store has none.
    pub fn region_settings(&self) -> Result<Option<Vec<u8>>> {
        let mut cursor = Cursor::new(&self.pages, &[CATALOG]);
        let found = self.has_regions() && cursor.find(&REGION_SETTINGS)?;
        Ok(found.then(|| cursor.entry.value().to_vec()))
    }
}

impl Transaction {
    /// Writes a batch of codes and the settings. Every element must then have a code.
    pub fn write_regions(&mut self, mut batch: RegionBatch, settings: &[u8]) -> Result<()> {
        self.mutate(|tx| {
            let mut merger = Merger::default();
            merger.put(tx, &REGION_SETTINGS, 0, settings)?;
            batch.spool.drain(|key: &[u8], tag, value: &[u8]| merger.put(tx, key, tag, value))?;
            tx.snapshot.catalog.header.has_regions = true;
            tx.snapshot.uncoded.clear();
            merger.finish(tx)
        })
    }

    /// Removes all codes and their settings.
    pub fn drop_regions(&mut self) -> Result<()> {
        self.mutate(|tx| {
            let mut merger = Merger::default();
            merger.delete(tx, &REGION_SETTINGS)?;
            merger.delete_range(tx, &keys::named(REGIONS, NameId::DOCUMENT), &[REGIONS + 1])?;
            tx.snapshot.catalog.header.has_regions = false;
            tx.snapshot.uncoded.clear();
            merger.finish(tx)
        })
    }
}
