//! The bulk loader: one pass over each document, and one merge into the indexes for them all.

use std::io::Read;

use foldhash::HashSet;
use twigdb_labels::ued::{DocId, Label};
use twigdb_xml::{Origin, Parser, Report};

use crate::catalog::{Document, document_key, encode, name_key};
use crate::error::{ErrorKind, Result, fail};
use crate::map::Merger;
use crate::nodes::{Feed, Symbols, TreeWriter};
use crate::spool::Spool;
use crate::{Node, Transaction};

/// How documents are loaded.
#[derive(Clone, Debug, Default)]
pub struct LoadOptions {
    /// How they are read.
    pub xml: twigdb_xml::Options,
    /// Drops text that is only white space, except under `xml:space="preserve"`.
    pub strip_space: bool,
    /// Lets a document take the place of a stored one of its name.
    pub replace: bool,
}

/// Loads documents into a transaction, which cannot commit until [`finish`](Self::finish).
pub struct Loader<'t> {
    writer: TreeWriter<'t>,
    parser: Parser,
    symbols: Symbols,
    strip_space: bool,
    replace: bool,
    /// The catalog entries of the new documents.
    listings: Spool,
    names: HashSet<Box<str>>,
    replaced: Vec<DocId>,
    /// Documents that turned out ill-formed. What was written of them is removed at the end.
    refused: Vec<DocId>,
    broken: bool,
}

pub(crate) fn list(listings: &mut Spool, id: DocId, document: &Document) -> Result<()> {
    let (by_id, by_name) = (document_key(id), name_key(&document.name));
    listings.push(&by_id[..1], [&[], &by_id[1..]], 0, &encode(document))?;
    listings.push(&by_name[..1], [&[], &by_name[1..]], id.0, &[])
}

fn check_name(name: &str) -> Result<()> {
    // Names are listed one to a line, and shown on terminals.
    if name.is_empty() || name.chars().any(char::is_control) {
        let why = "a document's name must not be empty or hold control characters";
        return Err(fail(ErrorKind::InvalidInput, format!("cannot load {name:?}: {why}")));
    }
    Ok(())
}

impl<'t> Loader<'t> {
    /// Starts a load.
    pub fn new(tx: &'t mut Transaction, options: LoadOptions) -> Result<Loader<'t>> {
        tx.begin_change()?;
        Ok(Loader {
            listings: tx.spool(),
            writer: TreeWriter::new(tx),
            parser: Parser::new(options.xml),
            symbols: Symbols::default(),
            strip_space: options.strip_space,
            replace: options.replace,
            names: HashSet::default(),
            replaced: Vec::new(),
            refused: Vec::new(),
            broken: false,
        })
    }

    /// Whether the store has failed, as opposed to a document, so that the load cannot go on.
    pub fn is_broken(&self) -> bool {
        self.broken
    }

    fn ensure_whole(&self) -> Result<()> {
        if self.broken { self.writer.tx.ensure_whole() } else { Ok(()) }
    }

    /// Loads one document. If it is refused, the load can go on without it.
    pub fn add(&mut self, name: &str, input: impl Read, origin: &Origin) -> Result<Report> {
        let _span = tracing::info_span!("load", name).entered();
        self.ensure_whole()?;
        check_name(name)?;
        let old = self.writer.tx.find_document(name)?;
        let taken = |by: &str| fail(ErrorKind::AlreadyExists, format!("{by} named {name:?}"));
        if self.names.contains(name) {
            return Err(taken("this load already has a document"));
        }
        if old.is_some() && !self.replace {
            return Err(taken("the store already has a document"));
        }
        let next = &mut self.writer.tx.snapshot.catalog.header.next_document;
        let id = DocId(*next);
        *next = next.checked_add(1).ok_or_else(|| {
            fail(ErrorKind::Limit, "the document ids are used up; compact the store with --relabel")
        })?;

        self.broken = true;
        self.writer.document(id)?;
        let mut feed = Feed::new(&mut self.writer);
        feed.symbols = std::mem::take(&mut self.symbols);
        feed.strips = self.strip_space.then(Vec::new);
        let parsed = self.parser.parse(input, origin, &mut feed);
        let Feed { symbols, id_attributes, store_failed, .. } = feed;
        self.symbols = symbols;
        if parsed.is_ok() {
            list(&mut self.listings, id, &Document { name: name.to_owned(), id_attributes })?;
            self.names.insert(name.into());
            self.replaced.extend(old);
            if self.writer.tx.has_regions() {
                self.writer.tx.snapshot.uncoded.push(Label::document(id));
            }
        } else {
            self.refused.push(id);
        }
        self.broken = store_failed;
        parsed
    }

    /// Builds the indexes. The documents can then be read.
    pub fn finish(mut self) -> Result<()> {
        let _span = tracing::info_span!("index").entered();
        self.ensure_whole()?;
        self.writer.finish()?;
        let tx = self.writer.tx;
        self.replaced.sort_unstable();
        tx.unlist(&self.replaced)?;
        let gone = self.replaced.iter().chain(&self.refused).map(|&id| Node::document(id));
        tx.erase(&gone.collect::<Vec<_>>())?;
        write_listings(tx, &mut self.listings)?;
        tx.end_change();
        Ok(())
    }
}

pub(crate) fn write_listings(tx: &mut Transaction, listings: &mut Spool) -> Result<()> {
    let mut merger = Merger::default();
    listings.drain(|key: &[u8], tag, value: &[u8]| merger.put(tx, key, tag, value))?;
    merger.finish(tx)
}
