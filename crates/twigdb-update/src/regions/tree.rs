//! A stored document as the region algorithm sees it.

use twigdb_storage::error::corrupt;
use twigdb_storage::index::RegionCode;
use twigdb_storage::labels::region::{Region, RegionTree, Weight};
use twigdb_storage::labels::ued::{Label, NameId};
use twigdb_storage::nodes::Record;
use twigdb_storage::{Error, NodeCursor, Result, Snapshot};

use super::Settings;
use super::codes::Lookup;
use super::settings::Weigher;

/// Takes an element's name and label, its old region and its new code.
pub(super) type Recode<'a> =
    dyn FnMut(NameId, &Label, Option<Region>, RegionCode) -> Result<()> + 'a;

/// New codes are passed on and never read back, which is sound below a root that has its code.
pub(super) struct StoredTree<'a, 'r> {
    snapshot: &'a Snapshot,
    cursor: NodeCursor<'a>,
    lookup: Lookup<'a>,
    weigher: Weigher<'a>,
    recode: &'a mut Recode<'r>,
}

impl<'a, 'r> StoredTree<'a, 'r> {
    pub fn new(snapshot: &'a Snapshot, settings: &'a Settings, recode: &'a mut Recode<'r>) -> Self {
        let (cursor, lookup) = (NodeCursor::new(snapshot), Lookup::new(snapshot));
        StoredTree {
            snapshot,
            cursor,
            lookup,
            weigher: Weigher::new(settings, snapshot.dictionary()),
            recode,
        }
    }

    /// The names of an element's parent and of itself.
    fn names(&self, element: &Label) -> Result<(NameId, NameId)> {
        let path = self.snapshot.dictionary().clues().path(element);
        match path.fold((NameId::DOCUMENT, NameId::DOCUMENT), |(_, parent), name| (parent, name)) {
            (_, NameId::DOCUMENT) => Err(corrupt(format!("node {element} has no name"))),
            names => Ok(names),
        }
    }

    fn element_from(&mut self, parent: &Label, mut from: Label) -> Result<Option<Label>> {
        while let Some((member, record)) = self.cursor.member_from(parent, &from)? {
            if let Record::Element(_) = record {
                return Ok(Some(member));
            }
            from = member.subtree_end();
        }
        Ok(None)
    }
}

impl RegionTree for StoredTree<'_, '_> {
    type Node = Label;
    type Error = Error;

    fn parent(&mut self, node: &Label) -> Result<Option<Label>> {
        Ok(node.parent().filter(|parent| parent.depth() > 0))
    }

    fn previous_sibling(&mut self, node: &Label) -> Result<Option<Label>> {
        let (parent, mut to) = (node.parent().unwrap_or_default(), node.clone());
        loop {
            match self.cursor.member_before(&parent, &to)? {
                Some((member, Record::Element(_))) => return Ok(Some(member)),
                Some((member, Record::Leaf(_))) => to = member,
                _ => return Ok(None),
            }
        }
    }

    fn next_sibling(&mut self, node: &Label) -> Result<Option<Label>> {
        self.element_from(&node.parent().unwrap_or_default(), node.subtree_end())
    }

    fn first_child(&mut self, node: &Label) -> Result<Option<Label>> {
        self.element_from(node, node.children_start())
    }

    fn region(&mut self, node: &Label) -> Result<Option<Region>> {
        Ok(self.lookup.code(self.names(node)?.1, node.as_bytes())?.map(|code| code.region))
    }

    fn weight(&mut self, node: &Label) -> Result<Weight> {
        self.names(node).map(|(parent, name)| self.weigher.weight(parent, name))
    }

    fn set_region(&mut self, node: &Label, old: Option<Region>, region: Region) -> Result<()> {
        let name = self.names(node)?.1;
        (self.recode)(name, node, old, RegionCode { region, level: node.depth() })
    }
}
