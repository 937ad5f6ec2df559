//! Edits and their reports.

use twigdb_update::Action;

use crate::{NodeId, Place};

/// A change to make to nodes, with [`Transaction::apply`](crate::Transaction::apply) or
/// [`Transaction::update`](crate::Transaction::update).
///
/// A *fragment* is any XML content: elements, text, comments and processing instructions. It is
/// read as if it stood where it goes, so it can use the prefixes in scope there, and its unprefixed
/// elements are in the default namespace there. Beside or in place of an attribute, it is a list
/// such as `a="1" b="2"`.
#[derive(Clone, Debug)]
#[must_use]
pub struct Edit(pub(crate) twigdb_update::Edit);

impl Edit {
    fn new(action: Action) -> Edit {
        Edit(twigdb_update::Edit { action, namespaces: Default::default() })
    }

    /// Adds a fragment at a place relative to the target.
    pub fn insert(place: Place, xml: impl Into<String>) -> Edit {
        Edit::new(Action::Insert(place, xml.into()))
    }

    /// Removes the target and everything in it.
    pub fn delete() -> Edit {
        Edit::new(Action::Delete)
    }

    /// Puts a fragment in the target's place.
    pub fn replace(xml: impl Into<String>) -> Edit {
        Edit::new(Action::Replace(xml.into()))
    }

    /// Sets the target's value to plain text, which replaces an element's children.
    pub fn set_value(value: impl Into<String>) -> Edit {
        Edit::new(Action::SetValue(value.into()))
    }

    /// Adds or changes an attribute of the target element.
    pub fn set_attribute(name: impl Into<String>, value: impl Into<String>) -> Edit {
        Edit::new(Action::SetAttribute(name.into(), value.into()))
    }

    /// Renames an element, attribute or processing instruction. An element or attribute gets a new
    /// id, and so does everything in it.
    pub fn rename(name: impl Into<String>) -> Edit {
        Edit::new(Action::Rename(name.into()))
    }

    /// Binds a prefix for the name in [`rename`](Self::rename) or
    /// [`set_attribute`](Self::set_attribute). It is declared where it is not in scope.
    pub fn namespace(mut self, prefix: &str, uri: &str) -> Edit {
        self.0.namespaces.insert(prefix.to_owned(), uri.to_owned());
        self
    }
}

/// What an edit did, counted in nodes of all kinds.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Changes {
    /// The distinct targets.
    pub targets: u64,
    /// New nodes.
    pub added: u64,
    /// Nodes that are gone.
    pub removed: u64,
    /// Nodes that have a new id.
    pub relabelled: u64,
    /// Nodes that kept their id and have a new value.
    pub updated: u64,
    /// The outermost added or relabelled nodes, in document order.
    pub new_ids: Vec<NodeId>,
}

impl Changes {
    pub(crate) fn from_inner(changes: twigdb_update::Changes) -> Changes {
        let twigdb_update::Changes { targets, added, removed, relabelled, updated, roots } =
            changes;
        Changes {
            targets,
            added,
            removed,
            relabelled,
            updated,
            new_ids: roots.into_iter().map(NodeId).collect(),
        }
    }
}
