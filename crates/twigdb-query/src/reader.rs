//! Reads nodes' names and string values.

use std::borrow::Cow;

use foldhash::HashMap;
use twigdb_storage::error::corrupt;
use twigdb_storage::index::ListCursor;
use twigdb_storage::labels::ued::{NameId, NodeKind};
use twigdb_storage::nodes::{Leaf, Scopes};
use twigdb_storage::{Node, NodeCursor, Result, Snapshot};

/// A node's name. Both parts are empty for a node without one.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct NodeName<'a> {
    /// The name as written.
    pub qualified: Cow<'a, str>,
    /// The namespace.
    pub uri: &'a str,
}

impl NodeName<'_> {
    /// The name without its prefix.
    pub fn local(&self) -> &str {
        self.qualified.split_once(':').map_or(&self.qualified, |(_, local)| local)
    }
}

/// Reads names and values. It keeps its place, so nodes are best asked for in document order.
pub struct NodeReader<'a> {
    snapshot: &'a Snapshot,
    /// The list last used, and the others.
    list: Option<(NameId, ListCursor<'a>)>,
    lists: HashMap<NameId, ListCursor<'a>>,
    nodes: Option<NodeCursor<'a>>,
    scopes: Option<Scopes<'a>>,
    buffer: String,
}

/// Each kept list pins a block in memory.
const MAX_LISTS: usize = 128;

impl<'a> NodeReader<'a> {
    /// A reader of `snapshot`'s nodes.
    pub fn new(snapshot: &'a Snapshot) -> NodeReader<'a> {
        let (list, lists, nodes, scopes, buffer) = Default::default();
        NodeReader { snapshot, list, lists, nodes, scopes, buffer }
    }

    fn cursor(&mut self) -> &mut NodeCursor<'a> {
        self.nodes.get_or_insert_with(|| NodeCursor::new(self.snapshot))
    }

    fn binding(&mut self, node: &Node) -> Result<(String, String)> {
        let scopes = self.scopes.get_or_insert_with(|| Scopes::new(self.snapshot));
        Ok(scopes.binding(&node.label)?.unwrap_or_default())
    }

    /// Moves the current list to the node's entry, and says whether that carries its value.
    #[inline]
    fn find_inline(&mut self, node: &Node) -> Result<bool> {
        let Some(name) = self.snapshot.dictionary().name_of(node).filter(|_| node.is_named())
        else {
            return Ok(false);
        };
        let list = match &mut self.list {
            Some((current, list)) if *current == name => list,
            current => {
                if self.lists.len() >= MAX_LISTS {
                    self.lists.clear();
                }
                let next = self.lists.remove(&name);
                self.lists.extend(current.take());
                &mut current
                    .insert((name, next.unwrap_or_else(|| ListCursor::new(self.snapshot, name))))
                    .1
            }
        };
        list.seek(&node.label)?;
        Ok(list.head().is_some_and(|head| head.label == node.label) && list.value().is_some())
    }

    fn inline(&self) -> &str {
        self.list.as_ref().and_then(|(_, list)| list.value()).unwrap_or_default()
    }

    /// The node's string value.
    #[inline]
    pub fn value(&mut self, node: &Node) -> Result<&str> {
        if self.find_inline(node)? {
            return Ok(self.inline());
        }
        self.buffer = {
            let buffer = std::mem::take(&mut self.buffer);
            self.stored_value(node, buffer)?
        };
        Ok(&self.buffer)
    }

    /// Replaces `out` with the node's string value.
    #[inline]
    pub fn value_into(&mut self, node: &Node, out: &mut String) -> Result<()> {
        if self.find_inline(node)? {
            self.inline().clone_into(out);
        } else {
            *out = self.stored_value(node, std::mem::take(out))?;
        }
        Ok(())
    }

    fn stored_value(&mut self, node: &Node, spare: String) -> Result<String> {
        if node.kind == NodeKind::Namespace {
            return Ok(self.binding(node)?.1);
        }
        let mut bytes = spare.into_bytes();
        bytes.clear();
        self.cursor().string_value(node, &mut bytes)?;
        String::from_utf8(bytes).map_err(|_| corrupt("a value is not UTF-8"))
    }

    /// The node's name. That of a processing instruction is its target, and that of a namespace
    /// node its prefix.
    pub fn name(&mut self, node: &Node) -> Result<NodeName<'a>> {
        let dictionary = self.snapshot.dictionary();
        let (qualified, uri) = match node.kind {
            NodeKind::Element | NodeKind::Attribute => {
                let name = dictionary.name_of(node).map(|name| dictionary.name(name));
                let name = name.ok_or_else(|| corrupt("a label's path is not in the catalog"))?;
                // Only a name in a namespace can have a prefix, which the node table holds.
                let qualified = match name.uri.is_empty() {
                    true => &name.local[..],
                    false => &dictionary.qname(self.cursor().qname(&node.label)?).text,
                };
                (qualified.into(), &name.uri[..])
            }
            NodeKind::ProcessingInstruction => (
                Leaf::split_instruction(&self.cursor().value(&node.label)?).0.to_owned().into(),
                "",
            ),
            NodeKind::Namespace => (self.binding(node)?.0.into(), ""),
            _ => Default::default(),
        };
        Ok(NodeName { qualified, uri })
    }
}
