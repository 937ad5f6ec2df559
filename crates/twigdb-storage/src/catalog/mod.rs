//! What a store knows about itself: its header, names, paths, counts and documents.

mod counts;
mod dictionary;
mod documents;
mod header;
mod paths;

use std::sync::Arc;

use serde::Serialize;
use serde::de::DeserializeOwned;

pub use counts::{Counter, Counts};
pub use dictionary::{Dictionary, Name, QName, QNameId};
pub use documents::Document;
pub(crate) use documents::{document_key, name_key};
pub use header::FORMAT_VERSION;
pub(crate) use header::{Header, check_version};
pub use paths::{Path, PathId};

use crate::Transaction;
use crate::error::{Result, corrupt};
use crate::keys::CATALOG;
use crate::map::{Cursor, Merger, Pages};

const ADDITIONS: [u8; 2] = [CATALOG, 1];
const COUNTS: [u8; 2] = [CATALOG, 2];
pub(crate) const REGION_SETTINGS: [u8; 2] = [CATALOG, 3];

/// Encodes a catalog record. The configuration is part of the format.
pub fn encode(record: &impl Serialize) -> Vec<u8> {
    bincode::serde::encode_to_vec(record, bincode::config::standard())
        .expect("catalog records have known lengths, and a vector takes any number of bytes")
}

/// Decodes what [`encode`] wrote.
pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    match bincode::serde::decode_from_slice(bytes, bincode::config::standard()) {
        Ok((record, _)) => Ok(record),
        Err(error) => Err(corrupt(format!("a catalog record is unreadable ({error})"))),
    }
}

/// The part of the catalog that is held in memory. Transactions share it until they change it.
#[derive(Clone)]
pub(crate) struct Catalog {
    pub header: Header,
    pub dictionary: Arc<Dictionary>,
    pub counts: Arc<Counts>,
}

impl Catalog {
    pub fn empty(header: Header) -> Catalog {
        let dictionary = Arc::new(Dictionary::new(header.max_paths));
        Catalog { header, dictionary, counts: Arc::default() }
    }

    pub fn read(header: Header, pages: &Pages) -> Result<Catalog> {
        let (mut dictionary, mut counts) = (Dictionary::new(header.max_paths), Counts::default());
        let mut cursor = Cursor::new(pages, &[CATALOG]);
        cursor.each(&ADDITIONS, |entry| dictionary.apply(decode(entry.value())?))?;
        cursor.each(&COUNTS, |entry| {
            counts.set_stored(&entry.key()[COUNTS.len()..], decode(entry.value())?)
        })?;
        Ok(Catalog { header, dictionary: Arc::new(dictionary), counts: Arc::new(counts) })
    }

    /// Writes what has changed since `base`.
    pub fn write(&self, base: &Catalog, tx: &mut Transaction) -> Result<()> {
        let mut merger = Merger::default();
        let known = base.dictionary.additions().len();
        for (number, addition) in self.dictionary.additions().iter().enumerate().skip(known) {
            let key = [&ADDITIONS[..], &(number as u32).to_be_bytes()].concat();
            merger.put(tx, &key, 0, &encode(addition))?;
        }
        for (counter, count) in self.counts.changes_since(&base.counts) {
            let key = [&COUNTS[..], &counter].concat();
            match count {
                0 => drop(merger.delete(tx, &key)?),
                _ => merger.put(tx, &key, 0, &encode(&count))?,
            }
        }
        merger.finish(tx)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_record_encoding_is_pinned() {
        let record = (7u32, 300u64, "né", Some(true), vec![(70_000u32, 1u8)]);
        let bytes = [7, 251, 44, 1, 3, b'n', 0xC3, 0xA9, 1, 1, 1, 252, 112, 17, 1, 0, 1];
        assert_eq!(encode(&record), bytes);
    }
}
