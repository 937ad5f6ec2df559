//! The list of documents, by id and by name.

use serde::{Deserialize, Serialize};
use twigdb_labels::ued::DocId;

use crate::Snapshot;
use crate::error::{ErrorKind, Result, corrupt, fail};
use crate::keys::{DOCUMENT_NAMES, DOCUMENTS};
use crate::map::{BlockReader, Cursor};

/// What the catalog holds about a document.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Document {
    /// The name, unique in the store.
    pub name: String,
    /// The element and attribute names, as written, of the attributes that its DTD declares `ID`.
    pub id_attributes: Vec<(String, String)>,
}

pub(crate) fn document_key(id: DocId) -> [u8; 5] {
    let [a, b, c, d] = id.0.to_be_bytes();
    [DOCUMENTS, a, b, c, d]
}

pub(crate) fn name_key(name: &str) -> Vec<u8> {
    [&[DOCUMENT_NAMES], name.as_bytes()].concat()
}

fn read(entry: &BlockReader) -> Result<(DocId, Document)> {
    let id = entry.key().last_chunk().ok_or_else(|| corrupt("a document has no id"))?;
    Ok((DocId(u32::from_be_bytes(*id)), super::decode(entry.value())?))
}

impl Snapshot {
    /// The id of the document of this name.
    pub fn find_document(&self, name: &str) -> Result<Option<DocId>> {
        let mut cursor = Cursor::new(&self.pages, &[DOCUMENT_NAMES]);
        Ok(cursor.find(&name_key(name))?.then(|| DocId(cursor.entry.tag())))
    }

    /// The id of the document of this name, which must exist.
    pub fn document_named(&self, name: &str) -> Result<DocId> {
        let missing = || fail(ErrorKind::NotFound, format!("no document is named {name:?}"));
        self.find_document(name)?.ok_or_else(missing)
    }

    /// A document's record.
    pub fn document(&self, id: DocId) -> Result<Document> {
        let mut cursor = Cursor::new(&self.pages, &[DOCUMENTS]);
        if !cursor.find(&document_key(id))? {
            return Err(corrupt(format!("document {} is not listed", id.0)));
        }
        Ok(read(&cursor.entry)?.1)
    }

    /// All documents in load order. The iterator ends after an error.
    pub fn documents(&self) -> impl Iterator<Item = Result<(DocId, Document)>> + Send + '_ {
        let mut cursor = Cursor::new(&self.pages, &[DOCUMENTS]);
        let (mut started, mut ended) = (false, false);
        std::iter::from_fn(move || {
            let moved = match (std::mem::replace(&mut started, true), ended) {
                (_, true) => return None,
                (false, _) => cursor.seek(&[DOCUMENTS]),
                (true, _) => cursor.advance(),
            };
            ended = !matches!(moved, Ok(true));
            moved.and_then(|found| found.then(|| read(&cursor.entry)).transpose()).transpose()
        })
    }
}
