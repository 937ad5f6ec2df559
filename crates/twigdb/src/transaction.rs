//! Writing to a store.

use std::fmt;
use std::io::Read;
use std::ops::Deref;
use std::path::Path;

use twigdb_update::Editor;
use twigdb_update::regions::settle;

use crate::{Changes, Edit, LoadOptions, LoadReport, Loader, NodeId, Query, Result, Snapshot};

/// The one transaction that may change a store. Dropping it rolls back.
///
/// It dereferences to a [`Snapshot`] that sees its own writes. A refused document or edit leaves it
/// as it was. After a failure of the store itself, such as a full disk, everything but dropping it
/// fails with [`ErrorKind::Aborted`](crate::ErrorKind::Aborted).
///
/// ```
/// use twigdb::{Database, Edit, Query};
///
/// let db = Database::temporary()?;
/// let mut tx = db.write()?;
/// tx.load_str("stock", "<stock><item id='a'>1</item></stock>")?;
/// tx.update(&Query::parse("//item[@id='a']")?, &Edit::set_value("2"))?;
/// assert!(db.read()?.document("stock")?.is_none());
///
/// tx.commit()?;
/// assert_eq!(db.read()?.document("stock")?.unwrap().text()?, "2");
/// # Ok::<(), twigdb::Error>(())
/// ```
#[must_use = "a transaction rolls back unless it is committed"]
pub struct Transaction {
    pub(crate) inner: twigdb_storage::Transaction,
    editor: Option<Box<Editor>>,
}

/// What a commit cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Commit {
    /// The older elements whose region code changed to make room for new ones.
    pub recoded: u64,
}

impl Deref for Transaction {
    type Target = Snapshot;

    fn deref(&self) -> &Snapshot {
        Snapshot::wrap(&self.inner)
    }
}

impl Transaction {
    pub(crate) fn new(inner: twigdb_storage::Transaction) -> Transaction {
        Transaction { inner, editor: None }
    }

    /// Starts a load with options, or of many documents, which is far quicker than one by one.
    pub fn loader(&mut self, options: &LoadOptions) -> Result<Loader<'_>> {
        Loader::new(&mut self.inner, options)
    }

    fn load_one(
        &mut self,
        add: impl FnOnce(&mut Loader<'_>) -> Result<LoadReport>,
    ) -> Result<LoadReport> {
        let mut loader = self.loader(&LoadOptions::new())?;
        let added = add(&mut loader);
        let finished = loader.finish();
        added.and_then(|report| finished.map(|()| report))
    }

    /// Loads a file as the document `name`. It may use a DTD in its own folder.
    pub fn load_file(&mut self, name: &str, path: impl AsRef<Path>) -> Result<LoadReport> {
        self.load_one(|loader| loader.add_file(name, path))
    }

    /// Loads the document `name` from a reader, which needs no buffering.
    pub fn load_reader(&mut self, name: &str, reader: impl Read) -> Result<LoadReport> {
        self.load_one(|loader| loader.add_reader(name, reader))
    }

    /// Loads the document `name` from a string, whatever encoding that declares.
    pub fn load_str(&mut self, name: &str, xml: &str) -> Result<LoadReport> {
        self.load_one(|loader| loader.add_str(name, xml))
    }

    /// Removes documents.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::NotFound`](crate::ErrorKind::NotFound) if one is missing. None is then removed.
    pub fn remove_documents(
        &mut self,
        names: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<()> {
        let store = self.store()?;
        let mut ids = names
            .into_iter()
            .map(|name| store.document_named(name.as_ref()))
            .collect::<Result<Vec<_>>>()?;
        ids.sort_unstable();
        ids.dedup();
        self.inner.remove_documents(&ids).map(drop)
    }

    /// Applies an edit to all of the targets, or to none if it is refused for any.
    ///
    /// Targets may nest. One inside a target that is deleted, replaced or given a value goes with
    /// it; every other is edited, inner ones first. Adjacent text is merged at the end.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::InvalidInput`](crate::ErrorKind::InvalidInput) or
    /// [`ErrorKind::Xml`](crate::ErrorKind::Xml) if a document would be ill-formed, and
    /// [`ErrorKind::NotFound`](crate::ErrorKind::NotFound) for an id that no node has.
    pub fn apply(
        &mut self,
        targets: impl IntoIterator<Item = NodeId>,
        edit: &Edit,
    ) -> Result<Changes> {
        let labels = targets.into_iter().map(|id| id.0).collect();
        self.editor
            .get_or_insert_default()
            .apply(&mut self.inner, &edit.0, labels)
            .map(Changes::from_inner)
    }

    /// Applies an edit to every node that a query selects, which may be none.
    pub fn update(&mut self, targets: &Query, edit: &Edit) -> Result<Changes> {
        let ids = self.select(targets)?.map(|node| Ok(node?.id())).collect::<Result<Vec<_>>>()?;
        self.apply(ids, edit)
    }

    /// Makes all the changes visible and durable, or none.
    pub fn commit(mut self) -> Result<Commit> {
        let recoded = settle(&mut self.inner, None)?;
        self.inner.commit().map(|()| Commit { recoded })
    }
}

impl fmt::Debug for Transaction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Transaction").finish_non_exhaustive()
    }
}
