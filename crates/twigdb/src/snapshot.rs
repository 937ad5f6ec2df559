//! Reading a store.

use std::fmt;
use std::io::Write;

use ref_cast::{RefCastCustom, ref_cast_custom};
use twigdb_storage::nodes::Serializer;

use crate::results::Bound;
use crate::{Layout, Matches, Node, NodeId, NodeReader, Nodes, Query, Result, Rows, Stats, Value};

/// A consistent view of a store, from [`Database::read`](crate::Database::read). A
/// [`Transaction`](crate::Transaction) is one too, and sees its own writes.
///
/// Space that later commits free is not reused while a snapshot lives, so do not keep one for ever.
#[derive(RefCastCustom)]
#[repr(transparent)]
pub struct Snapshot(pub(crate) twigdb_storage::Snapshot);

impl Snapshot {
    #[ref_cast_custom]
    pub(crate) fn wrap(inner: &twigdb_storage::Snapshot) -> &Snapshot;

    pub(crate) fn store(&self) -> Result<&twigdb_storage::Snapshot> {
        self.0.ensure_whole().map(|()| &self.0)
    }

    /// The nodes that a query selects.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Query`](crate::ErrorKind::Query) for an unknown prefix or variable, or a query
    /// whose result is not a node set.
    pub fn select(&self, query: &Query) -> Result<Nodes<'_>> {
        Bound::new(&self.0, query, None)?.nodes()
    }

    /// The result of any query. Over several documents, `count(//a)` is one number for them all.
    pub fn evaluate(&self, query: &Query) -> Result<Value<'_>> {
        Bound::new(&self.0, query, None)?.value()
    }

    /// A row for each node that `query` selects. Each column is evaluated relative to that node,
    /// and inherits the query's variables and prefixes. Of its own settings only those two count.
    ///
    /// ```
    /// use twigdb::{Cell, Database, Query, Scalar};
    ///
    /// let db = Database::temporary()?;
    /// let mut tx = db.write()?;
    /// tx.load_str("books", "<books><book><by>Aho</by><by>Ullman</by></book></books>")?;
    ///
    /// let columns = [Query::parse("by")?, Query::parse("count(by)")?];
    /// for row in tx.rows(&Query::parse("//book")?, &columns)? {
    ///     let authors = Cell::Values(vec!["Aho".into(), "Ullman".into()]);
    ///     assert_eq!(row?.cells, [authors, Cell::Scalar(Scalar::Number(2.0))]);
    /// }
    /// # Ok::<(), twigdb::Error>(())
    /// ```
    pub fn rows(&self, query: &Query, columns: &[Query]) -> Result<Rows<'_>> {
        Bound::new(&self.0, query, None)?.rows(columns)
    }

    /// Every match of a twig: a path of child, descendant and attribute steps whose predicates are
    /// such paths, their equality with a string, or `and`s of those.
    pub fn matches(&self, twig: &Query) -> Result<Matches<'_>> {
        Bound::new(&self.0, twig, None)?.matches()
    }

    /// The query's plan, for people to read. The wording may change between releases.
    pub fn explain(&self, query: &Query) -> Result<String> {
        Bound::new(&self.0, query, None)?.evaluation.explain()
    }

    /// Evaluates a query to its end, and reports only the work that took.
    pub fn measure(&self, query: &Query) -> Result<Stats> {
        let bound = Bound::new(&self.0, query, None)?;
        if let Value::Nodes(mut nodes) = bound.value()? {
            nodes.try_for_each(|node| node.map(drop))?;
        }
        Ok(bound.evaluation.meter().stats())
    }

    /// Sentences to show when a query finds nothing: its names that exist only in another
    /// namespace or letter case, each with the fix.
    pub fn hints(&self, query: &Query) -> Result<Vec<String>> {
        Ok(Bound::new(&self.0, query, None)?.evaluation.hints())
    }

    /// The node of an id, if it exists.
    pub fn node(&self, id: &NodeId) -> Result<Option<Node<'_>>> {
        Ok(self.store()?.node(id.0.clone())?.map(|inner| Node { store: &self.0, inner }))
    }

    /// The names of all documents, in load order.
    pub fn documents(&self) -> impl Iterator<Item = Result<String>> + '_ {
        let failure = self.store().err();
        let names = failure.is_none().then(|| self.0.documents().map(|listed| Ok(listed?.1.name)));
        failure.map(Err).into_iter().chain(names.into_iter().flatten())
    }

    /// The document node of the document of this name, if there is one.
    pub fn document(&self, name: &str) -> Result<Option<Node<'_>>> {
        let node = self.store()?.find_document(name)?.map(twigdb_storage::Node::document);
        Ok(node.map(|inner| Node { store: &self.0, inner }))
    }

    /// Streams a document as a UTF-8 XML file. `out` needs no buffering.
    pub fn export(&self, name: &str, layout: Layout, mut out: impl Write) -> Result<()> {
        let document = twigdb_storage::Node::document(self.store()?.document_named(name)?);
        Serializer::new(&self.0, layout).document(&document, &mut out)
    }

    /// A reader of many nodes' names, text and XML.
    pub fn reader(&self) -> NodeReader<'_> {
        NodeReader::new(&self.0)
    }
}

impl fmt::Debug for Snapshot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Snapshot").field("commits", &self.0.generation()).finish_non_exhaustive()
    }
}
