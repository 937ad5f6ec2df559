//! What an edit is, and the order in which it is carried out.

use std::collections::BTreeMap;

use twigdb_storage::error::fail;
use twigdb_storage::labels::ued::Label;
use twigdb_storage::xml::{Options, Parser};
use twigdb_storage::{Error, ErrorKind, Node, Result, Transaction};

use crate::apply::Application;
use crate::validate::validate;

/// Where new nodes go, relative to the target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Place {
    /// Just before it.
    Before,
    /// Just after it.
    After,
    /// Inside it, before its children.
    First,
    /// Inside it, after its children.
    Last,
}

/// What is done to each target.
#[derive(Clone, Debug)]
pub enum Action {
    /// Adds an XML fragment.
    Insert(Place, String),
    /// Removes the target.
    Delete,
    /// Puts an XML fragment in the target's place.
    Replace(String),
    /// Sets the value, which for an element replaces its children with text.
    SetValue(String),
    /// Sets an element's attribute of this name to this value.
    SetAttribute(String, String),
    /// Gives the target this name.
    Rename(String),
}

/// An action, with the prefixes that its name may use besides those in the target's scope.
#[derive(Clone, Debug)]
pub struct Edit {
    /// The action.
    pub action: Action,
    /// URIs by prefix.
    pub namespaces: BTreeMap<String, String>,
}

/// What an edit did, counted in nodes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Changes {
    /// The distinct targets.
    pub targets: u64,
    /// New nodes.
    pub added: u64,
    /// Nodes that are gone.
    pub removed: u64,
    /// Nodes that have a new label.
    pub relabelled: u64,
    /// Nodes that kept their label and have a new value or prefix.
    pub updated: u64,
    /// The outermost new or relabelled nodes, in document order.
    pub roots: Vec<Label>,
}

/// Applies edits. One editor is quickest for many.
pub struct Editor {
    parser: Parser,
}

impl Default for Editor {
    fn default() -> Editor {
        Editor { parser: Parser::new(Options::default()) }
    }
}

pub(crate) fn refuse(why: impl Into<String>) -> Error {
    fail(ErrorKind::InvalidInput, why)
}

impl Editor {
    /// Applies an edit to all its targets. A refused edit changes nothing; after any other failure
    /// the transaction cannot commit.
    pub fn apply(
        &mut self,
        tx: &mut Transaction,
        edit: &Edit,
        mut targets: Vec<Label>,
    ) -> Result<Changes> {
        let _span = tracing::debug_span!("edit", targets = targets.len()).entered();
        tx.ensure_whole()?;
        targets.sort_unstable();
        targets.dedup();
        let mut changes = Changes { targets: targets.len() as u64, ..Changes::default() };
        let mut nodes: Vec<Node> = Vec::with_capacity(targets.len());
        for label in targets {
            let missing = || fail(ErrorKind::NotFound, format!("no node has the id {label}"));
            nodes.push(tx.node(label.clone())?.ok_or_else(missing)?);
        }
        drop_superseded(&edit.action, &mut nodes);
        validate(tx, &mut self.parser, edit, &nodes)?;
        let applied = Application::new(tx, &mut self.parser, edit, &mut changes).run(&nodes);
        applied.map(|()| changes).inspect_err(|_| tx.abort())
    }
}

/// Drops the targets that the action on an outer target removes anyway.
fn drop_superseded(action: &Action, targets: &mut Vec<Node>) {
    let keeps_attributes = match action {
        Action::Delete | Action::Replace(_) => false,
        Action::SetValue(_) => true,
        _ => return,
    };
    let mut outer: Option<Label> = None;
    targets.retain(|target| match &outer {
        Some(outer) if outer.is_ancestor_of(&target.label) => {
            keeps_attributes && target.label < outer.children_start()
        }
        _ => {
            outer = Some(target.label.clone());
            true
        }
    });
}
