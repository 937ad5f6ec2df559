//! A stored document's elements under other labelling schemes, for study and comparison.
//!
//! The schemes work on a copy of the element tree in memory. They change nothing in the store.

use std::fmt;
use std::str::FromStr;

use twigdb_storage::NodeCursor;
use twigdb_storage::error::fail;
use twigdb_storage::labels::scheme::{SchemeError, SchemeName, compare};
use twigdb_storage::labels::tree::{Tree, TreeBuilder};
use twigdb_storage::labels::ued::Label;
use twigdb_storage::nodes::{Event, Record};

use crate::{Error, ErrorKind, NodeId, Result, Snapshot};

/// A labelling scheme. It parses from and displays as its name, such as `extended-dewey`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Scheme(SchemeName);

impl Scheme {
    /// Every scheme.
    pub fn all() -> impl Iterator<Item = Scheme> {
        SchemeName::ALL.iter().copied().map(Scheme)
    }

    /// The scheme's name.
    pub fn as_str(self) -> &'static str {
        self.0.as_str()
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl FromStr for Scheme {
    type Err = Error;

    fn from_str(name: &str) -> Result<Scheme> {
        name.parse().map(Scheme).map_err(|error| fail(ErrorKind::InvalidInput, error.to_string()))
    }
}

/// How one scheme fared on a document.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The scheme.
    pub scheme: Scheme,
    /// The mean size of a label before the inserts.
    pub mean_bits: f64,
    /// The size of the largest.
    pub largest_bits: u64,
    /// The mean size after the inserts.
    pub mean_bits_after: f64,
    /// The number of subtrees inserted.
    pub inserts: u64,
    /// The older labels that changed, summed over the inserts.
    pub relabelled: u64,
}

/// Lets a scheme's failure and the store's pass through one callback.
struct Failure(Error);

impl From<SchemeError> for Failure {
    fn from(error: SchemeError) -> Failure {
        Failure(fail(ErrorKind::Limit, error.to_string()))
    }
}

/// The schemes, applied to a snapshot's documents.
#[derive(Clone, Copy, Debug)]
pub struct Schemes<'s>(pub &'s Snapshot);

impl Schemes<'_> {
    fn element_tree(&self, document: &str) -> Result<(Label, Tree)> {
        let (store, mut tree) = (self.0.store()?, TreeBuilder::new());
        let document = Label::document(store.document_named(document)?);
        NodeCursor::new(store).walk(&document, |event| {
            match event {
                Event::Start(_, name, _) => tree.start(&store.dictionary().qname(name).text),
                Event::End => tree.end(),
                _ => {}
            }
            Ok(())
        })?;
        Ok((document, tree.finish().map_err(|error| Failure::from(SchemeError::from(error)).0)?))
    }

    /// Calls `visit` with the id, name and label of each of a document's elements, in order.
    pub fn labels(
        &self,
        document: &str,
        scheme: Scheme,
        mut visit: impl FnMut(NodeId, &str, &dyn fmt::Display) -> Result<()>,
    ) -> Result<()> {
        let ((document, tree), mut cursor) =
            (self.element_tree(document)?, NodeCursor::new(&self.0.0));
        cursor.seek(&document)?;
        let mut next = |label: &dyn fmt::Display| {
            while cursor.advance()? {
                if let Record::Element(name) = cursor.record() {
                    let name = &self.0.0.dictionary().qname(name).text;
                    return visit(NodeId(Label::from_bytes(cursor.label())), name, label);
                }
            }
            Ok(())
        };
        scheme
            .0
            .for_each_label(&tree, |_, label| next(label).map_err(Failure))
            .map_err(|Failure(error)| error)
    }

    /// Measures every scheme on a document, and on `inserts` copies of its own subtrees put at
    /// places that `seed` chooses.
    pub fn compare(&self, document: &str, inserts: usize, seed: u64) -> Result<Vec<Comparison>> {
        let rows = compare(&self.element_tree(document)?.1, inserts, seed)
            .map_err(|error| Failure::from(error).0)?;
        let convert = |row: &twigdb_storage::labels::scheme::Comparison| Comparison {
            scheme: Scheme(row.scheme),
            mean_bits: row.before.mean_bits,
            largest_bits: row.before.largest_bits,
            mean_bits_after: row.after.mean_bits,
            inserts: row.inserts,
            relabelled: row.relabelled,
        };
        Ok(rows.iter().map(convert).collect())
    }
}
