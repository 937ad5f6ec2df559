//! PDIV, the prime-only baseline of PBSL.

use std::cmp::Ordering;

use super::positions::Positions;
use super::primes::Primes;
use super::{Product, Scheme, SchemeError, parent_of_new};
use crate::tree::{NodeId, Tree};

/// Prefix divisibility: the `i`-th child multiplies its parent's label by the `i`-th prime from
/// the parent's largest. The primes give the order, so only an append relabels nothing.
#[derive(Clone, Debug)]
pub struct Pdiv {
    pub(super) positions: Positions,
    primes: Primes,
}

impl Scheme for Pdiv {
    type Label = Product;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        let mut primes = Primes::default();
        primes.cover(tree);
        Ok(Pdiv { positions: Positions::build(tree), primes })
    }

    fn root_label(&self, _: NodeId) -> Product {
        Product::root()
    }

    fn child_label(&self, parent: &Product, node: NodeId) -> Product {
        self.primes.child(parent, parent.largest + self.positions.of(node) - 1)
    }

    fn is_ancestor(&self, upper: &Product, lower: &Product) -> bool {
        self.primes.is_ancestor(upper, lower)
    }

    fn is_parent(&self, upper: &Product, lower: &Product) -> bool {
        self.primes.is_parent(upper, lower)
    }

    fn order(&self, a: &Product, b: &Product) -> Ordering {
        self.primes.factors(a).cmp(&self.primes.factors(b))
    }

    fn bits(&self, label: &Product) -> u64 {
        label.bits()
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        parent_of_new(tree, root)?;
        self.primes.cover(tree);
        Ok(self.positions.insert(tree, root))
    }

    fn remove(&mut self, tree: &Tree, root: NodeId) -> u64 {
        self.positions.remove(tree, root)
    }
}
