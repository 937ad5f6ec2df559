//! A node test, resolved against the store's names.

use std::rc::Rc;

use twigdb_storage::Node;
use twigdb_storage::catalog::Dictionary;
use twigdb_storage::labels::ued::{NameId, NodeKind};

use crate::syntax::{Axis, NameTest, NodeTest};

#[derive(Clone, Debug)]
pub(crate) enum Matcher {
    /// Elements, or attributes, of these names in ascending order.
    Names(Rc<[NameId]>),
    Kind(NodeKind),
    /// Processing instructions with this target, which only the node table can tell.
    Target(Rc<str>),
    Any,
}

impl Matcher {
    /// The matcher of a test on any axis but that of namespaces.
    pub fn new(dictionary: &Dictionary, axis: Axis, test: &NodeTest) -> Matcher {
        let kind = if axis == Axis::Attribute { NodeKind::Attribute } else { NodeKind::Element };
        match test {
            NodeTest::Name(NameTest { uri: Some(uri), local: Some(local), .. }) => {
                Matcher::Names(dictionary.find(kind, uri, local).into_iter().collect())
            }
            NodeTest::Name(NameTest { uri: None, local: None, .. }) => Matcher::Kind(kind),
            NodeTest::Name(NameTest { uri, local, .. }) => {
                let fits =
                    |want: &Option<String>, is: &str| want.as_deref().is_none_or(|w| w == is);
                let names = dictionary.names().filter(|(_, name)| {
                    name.kind == kind && fits(uri, &name.uri) && fits(local, &name.local)
                });
                Matcher::Names(names.map(|(id, _)| id).collect())
            }
            NodeTest::Node if axis == Axis::Attribute => Matcher::Kind(kind),
            _ if axis == Axis::Attribute => Matcher::Names(Rc::new([])),
            NodeTest::Node => Matcher::Any,
            NodeTest::Text => Matcher::Kind(NodeKind::Text),
            NodeTest::Comment => Matcher::Kind(NodeKind::Comment),
            NodeTest::Instruction(None) => Matcher::Kind(NodeKind::ProcessingInstruction),
            NodeTest::Instruction(Some(target)) => Matcher::Target(target[..].into()),
        }
    }

    /// Whether a node of this kind and name passes, a target aside.
    #[inline]
    pub fn accepts(&self, kind: NodeKind, name: impl FnOnce() -> Option<NameId>) -> bool {
        match self {
            Matcher::Names(names) => name().is_some_and(|name| match **names {
                [only] => only == name,
                _ => names.binary_search(&name).is_ok(),
            }),
            Matcher::Kind(wanted) => kind == *wanted,
            Matcher::Target(_) => kind == NodeKind::ProcessingInstruction,
            Matcher::Any => true,
        }
    }

    #[inline]
    pub fn accepts_element(&self, name: NameId) -> bool {
        self.accepts(NodeKind::Element, || Some(name))
    }

    #[inline]
    pub fn accepts_node(&self, dictionary: &Dictionary, node: &Node) -> bool {
        self.accepts(node.kind, || dictionary.name_of(node))
    }

    /// Whether only elements or attributes pass, so that the indexes list them all.
    pub fn is_named(&self) -> bool {
        matches!(self, Matcher::Names(_) | Matcher::Kind(NodeKind::Element | NodeKind::Attribute))
    }
}
