//! Products of primes that never fall along a root path, shared by PDIV and PBSL.

use std::fmt;

use num_bigint::BigUint;

use crate::tree::Tree;

/// A prime's place in the list of primes, from 0.
pub(super) type Rank = u32;

/// The product of one prime for each level below the root.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Product {
    value: BigUint,
    /// The largest factor, 0 for the root. It follows from `value`, and saves factoring it.
    pub(super) largest: Rank,
}

impl Product {
    pub(super) fn root() -> Product {
        Product { value: 1u8.into(), largest: 0 }
    }

    /// The length of the product in binary.
    pub fn bits(&self) -> u64 {
        self.value.bits()
    }
}

impl fmt::Display for Product {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value.fmt(f)
    }
}

/// The first primes.
#[derive(Clone, Debug, Default)]
pub(super) struct Primes(Vec<u64>);

impl Primes {
    /// Lists enough primes for the tree. Each step up in rank takes an element of its own, so no
    /// rank reaches the number of elements ever added.
    pub fn cover(&mut self, tree: &Tree) {
        if self.0.len() < tree.id_limit() {
            let count = tree.id_limit() + tree.id_limit() / 2;
            self.0 = primal_sieve::Primes::all().take(count).map(|prime| prime as u64).collect();
        }
    }

    /// The product of a child whose own prime has `rank`, which is not below the parent's.
    pub fn child(&self, parent: &Product, rank: Rank) -> Product {
        Product { value: &parent.value * self.0[rank as usize], largest: rank }
    }

    /// Whether `upper` properly divides `lower`, leaving no factor smaller than its own largest.
    pub fn is_ancestor(&self, upper: &Product, lower: &Product) -> bool {
        if upper.value >= lower.value || &lower.value % &upper.value != BigUint::ZERO {
            return false;
        }
        let quotient = &lower.value / &upper.value;
        self.0[..upper.largest as usize].iter().all(|&prime| &quotient % prime != BigUint::ZERO)
    }

    pub fn is_parent(&self, upper: &Product, lower: &Product) -> bool {
        self.child(upper, lower.largest).value == lower.value
    }

    /// The factors in rising order, which are the primes of the root path from the top down.
    pub fn factors(&self, product: &Product) -> Vec<Rank> {
        let (mut rest, mut factors) = (product.value.clone(), Vec::new());
        for (rank, &prime) in (0..=product.largest).zip(&self.0) {
            while &rest % prime == BigUint::ZERO {
                rest /= prime;
                factors.push(rank);
            }
        }
        factors
    }
}
