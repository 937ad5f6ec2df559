//! Region codes for a [`Tree`] in memory.

use std::collections::HashMap;
use std::convert::Infallible;

use super::{BuildSummary, Event, Recoding, Region, RegionError, RegionTree, Reservation, Weight};
use crate::tree::{NameId, NodeId, Tree, Visit};

/// The codes of a [`Tree`]'s elements, and the weights that they were reserved with.
#[derive(Clone, Debug)]
pub struct MemoryRegions {
    reservation: Reservation,
    weights: HashMap<(NameId, NameId), Weight>,
    codes: Vec<Option<Region>>,
}

impl MemoryRegions {
    /// No codes yet. `weights` is keyed by the names of parent and child; pairs that it lacks
    /// reserve nothing.
    pub fn new(reservation: Reservation, weights: HashMap<(NameId, NameId), Weight>) -> Self {
        MemoryRegions { reservation, weights, codes: Vec::new() }
    }

    /// No codes yet, with a name repeatable under each parent name where `tree` has it twice.
    pub fn inferred(reservation: Reservation, tree: &Tree) -> Self {
        let weights = tree.repeated_names().into_iter().map(|pair| (pair, Weight::ONE));
        MemoryRegions::new(reservation, weights.collect())
    }

    /// Codes the whole tree afresh.
    pub fn build(&mut self, tree: &Tree) -> Result<BuildSummary, RegionError<Infallible>> {
        let mut codes = vec![None; tree.id_limit()];
        let summary = self.reservation.build(
            |sink| {
                tree.walk(tree.root()).try_for_each(|visit| match visit {
                    Visit::Enter(node) => sink(Event::Start(node, self.weight(tree, node))),
                    Visit::Leave(_) => sink(Event::End),
                })
            },
            |node, region, _| {
                codes[node.index()] = Some(region);
                Ok(())
            },
        )?;
        self.codes = codes;
        Ok(summary)
    }

    /// Codes the subtrees that have been added to `tree` at `roots`, as one batch.
    pub fn insert(
        &mut self,
        tree: &Tree,
        roots: &[NodeId],
    ) -> Result<Recoding, RegionError<Infallible>> {
        let reservation = self.reservation;
        reservation.insert(&mut self.over(tree), roots.iter().copied())
    }

    /// The element's code, if it has one.
    pub fn region(&self, node: NodeId) -> Option<Region> {
        self.codes.get(node.index()).copied().flatten()
    }

    /// The settings in use.
    pub fn reservation(&self) -> Reservation {
        self.reservation
    }

    /// These codes and their tree as one [`RegionTree`].
    pub fn over<'a>(&'a mut self, tree: &'a Tree) -> CodedTree<'a> {
        self.codes.resize(tree.id_limit(), None);
        CodedTree { tree, regions: self }
    }

    fn weight(&self, tree: &Tree, node: NodeId) -> Weight {
        let pair = tree.parent(node).map(|parent| (tree.name(parent), tree.name(node)));
        pair.and_then(|pair| self.weights.get(&pair).copied()).unwrap_or(Weight::NONE)
    }
}

/// A [`Tree`] with its [`MemoryRegions`].
#[derive(Debug)]
pub struct CodedTree<'a> {
    tree: &'a Tree,
    regions: &'a mut MemoryRegions,
}

impl RegionTree for CodedTree<'_> {
    type Node = NodeId;
    type Error = Infallible;

    fn parent(&mut self, node: &NodeId) -> Result<Option<NodeId>, Infallible> {
        Ok(self.tree.parent(*node))
    }

    fn previous_sibling(&mut self, node: &NodeId) -> Result<Option<NodeId>, Infallible> {
        Ok(self.tree.previous_sibling(*node))
    }

    fn next_sibling(&mut self, node: &NodeId) -> Result<Option<NodeId>, Infallible> {
        Ok(self.tree.next_sibling(*node))
    }

    fn first_child(&mut self, node: &NodeId) -> Result<Option<NodeId>, Infallible> {
        Ok(self.tree.first_child(*node))
    }

    fn region(&mut self, node: &NodeId) -> Result<Option<Region>, Infallible> {
        Ok(self.regions.region(*node))
    }

    fn weight(&mut self, node: &NodeId) -> Result<Weight, Infallible> {
        Ok(self.regions.weight(self.tree, *node))
    }

    fn set_region(
        &mut self,
        node: &NodeId,
        _: Option<Region>,
        new: Region,
    ) -> Result<(), Infallible> {
        self.regions.codes[node.index()] = Some(new);
        Ok(())
    }
}
