//! Region codes with reserved space, as a scheme.

use std::cmp::Ordering;
use std::fmt;

use super::{Scheme, SchemeError, parent_of_new};
use crate::region::{CodeSpace, MemoryRegions, Policy, Region, Reservation};
use crate::tree::{NodeId, Tree};

/// The width of a level as a column of its own.
const LEVEL_BITS: u64 = 16;

/// A region and its level, printed as `<order,size,level>`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RegionLabel {
    /// The codes that the element owns.
    pub region: Region,
    /// 1 for the root.
    pub level: u32,
}

impl fmt::Display for RegionLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{},{},{}>", self.region.order, self.region.size, self.level)
    }
}

/// Region codes. [`Scheme::build`] takes the widest code space and the inferred schema.
#[derive(Clone, Debug)]
pub struct Regions(MemoryRegions);

impl Regions {
    /// Labels a tree under other settings, with the repeatable names inferred from it.
    pub fn with(reservation: Reservation, tree: &Tree) -> Result<Regions, SchemeError> {
        let mut regions = MemoryRegions::inferred(reservation, tree);
        regions.build(tree)?;
        Ok(Regions(regions))
    }
}

impl Scheme for Regions {
    type Label = RegionLabel;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        Regions::with(Reservation::new(CodeSpace::WIDEST, Policy::Schema), tree)
    }

    fn root_label(&self, _: NodeId) -> RegionLabel {
        RegionLabel { region: self.0.reservation().space.root(), level: 1 }
    }

    fn child_label(&self, parent: &RegionLabel, node: NodeId) -> RegionLabel {
        let region = self.0.region(node).expect("the scheme heard of every insert");
        RegionLabel { region, level: parent.level + 1 }
    }

    fn is_ancestor(&self, upper: &RegionLabel, lower: &RegionLabel) -> bool {
        upper.region.contains(lower.region)
    }

    fn is_parent(&self, upper: &RegionLabel, lower: &RegionLabel) -> bool {
        self.is_ancestor(upper, lower) && upper.level + 1 == lower.level
    }

    fn order(&self, a: &RegionLabel, b: &RegionLabel) -> Ordering {
        a.region.order.cmp(&b.region.order)
    }

    fn bits(&self, _: &RegionLabel) -> u64 {
        2 * u64::from(self.0.reservation().space.bits()) + LEVEL_BITS
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        parent_of_new(tree, root)?;
        Ok(self.0.insert(tree, &[root])?.cost)
    }
}
