//! Remembers the last document type, since the documents of a collection tend to share one that
//! is far larger than they are.

use std::path::{Path, PathBuf};

use super::doctype::Doctype;
use crate::Error;
use crate::input::{Access, Declaration, Source};
use crate::ledger::Ledger;

#[derive(Default)]
pub(crate) struct DoctypeCache {
    last: Option<(Circumstances, Doctype)>,
}

/// All that decides what a declaration's text means, given the parser's options.
#[derive(PartialEq, Eq)]
struct Circumstances {
    parent: Option<PathBuf>,
    folder: Option<PathBuf>,
    declaration: Declaration,
}

impl DoctypeCache {
    /// Reads and consumes the declaration that `document` is at. Without `document`, reads the
    /// DTD that the options supply.
    pub fn read(
        &mut self,
        mut document: Option<&mut Source<'_>>,
        access: Access<'_>,
        ledger: &mut Ledger,
    ) -> Result<&Doctype, Error> {
        let circumstances = Circumstances {
            parent: access.origin.path.as_deref().and_then(Path::parent).map(Path::to_owned),
            folder: access.origin.folder.clone(),
            declaration: access.declaration,
        };
        let is_same = |doctype: &Doctype| match &document {
            Some(document) => {
                !doctype.text.is_empty() && document.text().starts_with(&doctype.text)
            }
            None => doctype.text.is_empty(),
        };
        // Repairs are reported with their places, which only parsing finds.
        let known = self.last.take().filter(|(then, doctype)| {
            *then == circumstances && !doctype.repaired && is_same(doctype)
        });
        let doctype = match (known, &mut document) {
            (Some((_, doctype)), _) => {
                ledger.add_cost(doctype.cost);
                ledger.report.notes.clone_from(&doctype.notes);
                doctype
            }
            (None, Some(document)) => Doctype::parse(document, access, ledger)?,
            (None, None) => Doctype::supplied(access, ledger)?,
        };
        if let Some(document) = document {
            document.consume(doctype.text.len());
        }
        Ok(&self.last.insert((circumstances, doctype)).1)
    }
}
