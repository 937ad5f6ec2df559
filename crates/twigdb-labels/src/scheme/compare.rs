//! Measures label sizes and relabelling costs.

use std::convert::Infallible;

use super::name::Task;
use super::{Scheme, SchemeError, SchemeName};
use crate::tree::Tree;
use crate::workload::Workload;

/// The sizes of a tree's labels.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Sizes {
    /// The mean over all elements.
    pub mean_bits: f64,
    /// The longest label.
    pub largest_bits: u64,
}

impl Sizes {
    fn of<S: Scheme>(scheme: &S, tree: &Tree) -> Sizes {
        let (mut elements, mut total, mut largest_bits) = (0u64, 0u128, 0);
        let Ok(()) = scheme.for_each_label::<Infallible>(tree, |_, label| {
            let bits = scheme.bits(label);
            elements += 1;
            total += u128::from(bits);
            largest_bits = largest_bits.max(bits);
            Ok(())
        });
        Sizes { mean_bits: total as f64 / elements as f64, largest_bits }
    }
}

/// How one scheme fared on a tree and a workload.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    /// The scheme measured.
    pub scheme: SchemeName,
    /// The labels of the tree as given.
    pub before: Sizes,
    /// The labels after the inserts.
    pub after: Sizes,
    /// The number of subtrees inserted.
    pub inserts: u64,
    /// The inserts that changed no older label.
    pub free_inserts: u64,
    /// The older labels changed, summed over the inserts.
    pub relabelled: u64,
}

/// Measures every scheme on the same `inserts` copies of the tree's own subtrees, placed as
/// [`Workload::sample`] places them. The tree itself is not changed.
pub fn compare(tree: &Tree, inserts: usize, seed: u64) -> Result<Vec<Comparison>, SchemeError> {
    let workload = Workload::sample(tree, inserts, seed)?;
    SchemeName::ALL.iter().map(|scheme| scheme.measure(&workload)).collect()
}

impl SchemeName {
    /// Labels the workload's target, then makes its inserts one at a time.
    pub fn measure(self, workload: &Workload<'_>) -> Result<Comparison, SchemeError> {
        self.dispatch(Trial { scheme: self, workload })
    }
}

struct Trial<'a> {
    scheme: SchemeName,
    workload: &'a Workload<'a>,
}

impl Task for Trial<'_> {
    type Output = Result<Comparison, SchemeError>;

    fn run<S: Scheme>(self) -> Self::Output {
        let mut labels = S::build(self.workload.target())?;
        let before = Sizes::of(&labels, self.workload.target());
        let (mut inserts, mut free_inserts, mut relabelled) = (0, 0, 0);
        let grown = self.workload.replay(|tree, root| {
            let cost = labels.insert(tree, root)?;
            inserts += 1;
            free_inserts += u64::from(cost == 0);
            relabelled += cost;
            Ok::<(), SchemeError>(())
        })?;
        let after = Sizes::of(&labels, &grown);
        Ok(Comparison { scheme: self.scheme, before, after, inserts, free_inserts, relabelled })
    }
}
