//! Nodes, their ids and names, and reading what they hold.

use std::fmt;
use std::io::Write;
use std::str::FromStr;

use serde::de::DeserializeOwned;
use twigdb_storage::error::{caused, corrupt, fail};
use twigdb_storage::labels::ued::{DocId, Label};
use twigdb_storage::nodes::Serializer;

use crate::results::Bound;
use crate::{Error, ErrorKind, Layout, NodeKind, Nodes, Query, Result, Value};

/// Finds a node again, in any later transaction or process. Ids order as their nodes do.
///
/// An id stays valid until its node is deleted, it or an ancestor is renamed, or the store is
/// relabelled; after that another node may come to have it. Its text has no white space or shell
/// metacharacters. That of a namespace node lasts only until the prefixes in scope there change.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(pub(crate) Label);

impl fmt::Display for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(&self.0, f)
    }
}

impl fmt::Debug for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "NodeId({})", self.0)
    }
}

impl FromStr for NodeId {
    type Err = Error;

    fn from_str(text: &str) -> Result<NodeId> {
        text.parse()
            .map(NodeId)
            .map_err(|_| fail(ErrorKind::InvalidInput, format!("{text:?} is not a node id")))
    }
}

/// The name of an element or attribute, the target of a processing instruction, or the prefix of a
/// namespace node. It displays as written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name<'s>(twigdb_query::NodeName<'s>);

impl<'s> Name<'s> {
    /// The name as written, with any prefix.
    pub fn as_str(&self) -> &str {
        &self.0.qualified
    }

    /// The name without its prefix.
    pub fn local(&self) -> &str {
        self.0.local()
    }

    /// The prefix, if there is one.
    pub fn prefix(&self) -> Option<&str> {
        self.as_str().split_once(':').map(|(prefix, _)| prefix)
    }

    /// The namespace, if there is one.
    pub fn uri(&self) -> Option<&'s str> {
        Some(self.0.uri).filter(|uri| !uri.is_empty())
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// A light handle to a node of a [`Snapshot`](crate::Snapshot). Nothing is read until asked for.
///
/// ```
/// use twigdb::{Database, Query};
///
/// let db = Database::temporary()?;
/// let mut tx = db.write()?;
/// tx.load_str("menu", "<menu><dish price='9'>Soup</dish><dish>Pie</dish></menu>")?;
///
/// let soup = tx.select(&Query::parse("//dish")?)?.next().unwrap()?;
/// assert_eq!(soup.attribute("price")?.as_deref(), Some("9"));
/// assert_eq!(soup.following_siblings().next().unwrap()?.xml()?, "<dish>Pie</dish>");
/// assert_eq!(tx.node(&soup.id())?, Some(soup));
/// # Ok::<(), twigdb::Error>(())
/// ```
#[derive(Clone)]
pub struct Node<'s> {
    pub(crate) store: &'s twigdb_storage::Snapshot,
    pub(crate) inner: twigdb_storage::Node,
}

impl<'s> Node<'s> {
    /// The node's id.
    #[inline]
    pub fn id(&self) -> NodeId {
        NodeId(self.inner.label.clone())
    }

    /// The kind of node.
    pub fn kind(&self) -> NodeKind {
        self.inner.kind
    }

    /// The name; `None` for a node that has none.
    pub fn name(&self) -> Result<Option<Name<'s>>> {
        NodeReader::new(self.store).name(self)
    }

    /// The name of the node's document.
    pub fn document_name(&self) -> Result<String> {
        Ok(self.store.document(self.inner.label.doc())?.name)
    }

    /// The string value: for an element or document, all the text in it.
    pub fn text(&self) -> Result<String> {
        let mut text = String::new();
        twigdb_query::NodeReader::new(self.store).value_into(&self.inner, &mut text).map(|()| text)
    }

    /// The value of the attribute written with this name, prefix included.
    pub fn attribute(&self, name: &str) -> Result<Option<String>> {
        let mut reader = NodeReader::new(self.store);
        for attribute in self.attributes() {
            let attribute = attribute?;
            if reader.name(&attribute)?.is_some_and(|found| found.as_str() == name) {
                return Ok(Some(reader.text(&attribute)?.to_owned()));
            }
        }
        Ok(None)
    }

    /// The node as XML, with the namespace declarations that it needs. To stream a large one, use
    /// [`NodeReader::write_xml`].
    pub fn xml(&self) -> Result<String> {
        let mut xml = Vec::new();
        NodeReader::new(self.store).write_xml(self, Layout::Verbatim, &mut xml)?;
        String::from_utf8(xml).map_err(|_| corrupt("a value is not UTF-8"))
    }

    /// Reads the node into a serde type. A field takes the child elements of its local name, a
    /// field renamed `@name` an attribute, and one renamed `$text` the text. A type may nest at most
    /// 128 deep.
    ///
    /// ```
    /// # let db = twigdb::Database::temporary()?;
    /// # let mut tx = db.write()?;
    /// #[derive(serde::Deserialize)]
    /// struct Person {
    ///     #[serde(rename = "@age")]
    ///     age: u8,
    ///     phone: Vec<String>,
    /// }
    ///
    /// tx.load_str("ada", "<person age='36'><phone>1</phone><phone>2</phone></person>")?;
    /// let person: Person = tx.document("ada")?.unwrap().deserialize()?;
    /// assert_eq!((person.age, person.phone.len()), (36, 2));
    /// # Ok::<(), twigdb::Error>(())
    /// ```
    pub fn deserialize<T: DeserializeOwned>(&self) -> Result<T> {
        let xml = match self.inner.can_have_children() {
            true => self.xml()?,
            false => format!("<value>{}</value>", quick_xml::escape::escape(self.text()?)),
        };
        quick_xml::de::from_str(&xml).map_err(|error| {
            caused(
                ErrorKind::Deserialize,
                format!("cannot deserialize node {}: {error}", self.id()),
                error,
            )
        })
    }

    /// The nodes that a query selects with this node as its context.
    pub fn select(&self, query: &Query) -> Result<Nodes<'s>> {
        Bound::new(self.store, query, Some(&self.inner))?.nodes()
    }

    /// The result of any query with this node as its context.
    pub fn evaluate(&self, query: &Query) -> Result<Value<'s>> {
        Bound::new(self.store, query, Some(&self.inner))?.value()
    }
}

/// Nodes are equal if they are the same node of the same snapshot.
impl PartialEq for Node<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.store, other.store) && self.inner.label == other.inner.label
    }
}

impl Eq for Node<'_> {}

impl fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Node({} {})", self.kind(), self.id())
    }
}

/// Reads many nodes. It keeps its place in the store, so for nodes in document order it is several
/// times quicker than the same methods of [`Node`].
pub struct NodeReader<'s> {
    store: &'s twigdb_storage::Snapshot,
    values: twigdb_query::NodeReader<'s>,
    serializer: Option<(Layout, Serializer<'s>)>,
    document: Option<(DocId, String)>,
}

impl<'s> NodeReader<'s> {
    pub(crate) fn new(store: &'s twigdb_storage::Snapshot) -> NodeReader<'s> {
        NodeReader {
            store,
            values: twigdb_query::NodeReader::new(store),
            serializer: None,
            document: None,
        }
    }

    /// Turns to the node's snapshot, should that be another.
    fn follow(&mut self, node: &Node<'s>) {
        if !std::ptr::eq(self.store, node.store) {
            *self = NodeReader::new(node.store);
        }
    }

    /// Like [`Node::name`].
    pub fn name(&mut self, node: &Node<'s>) -> Result<Option<Name<'s>>> {
        self.follow(node);
        Ok(Some(Name(self.values.name(&node.inner)?)).filter(|name| !name.as_str().is_empty()))
    }

    /// Like [`Node::document_name`].
    pub fn document_name(&mut self, node: &Node<'s>) -> Result<&str> {
        self.follow(node);
        let doc = node.inner.label.doc();
        self.document.take_if(|(last, _)| *last != doc);
        Ok(match &mut self.document {
            Some((_, name)) => name,
            none => &none.insert((doc, node.document_name()?)).1,
        })
    }

    /// Like [`Node::text`].
    pub fn text(&mut self, node: &Node<'s>) -> Result<&str> {
        self.follow(node);
        self.values.value(&node.inner)
    }

    /// Streams what [`Node::xml`] returns.
    pub fn write_xml(
        &mut self,
        node: &Node<'s>,
        layout: Layout,
        mut out: impl Write,
    ) -> Result<()> {
        self.follow(node);
        self.serializer.take_if(|(last, _)| *last != layout);
        let (_, serializer) =
            self.serializer.get_or_insert_with(|| (layout, Serializer::new(self.store, layout)));
        serializer.node(&node.inner, &mut out)
    }
}

impl fmt::Debug for NodeReader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NodeReader").finish_non_exhaustive()
    }
}
