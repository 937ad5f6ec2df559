//! The papers' experiments. Each module has a `run` that adds its tables and plots to a
//! [`Report`](crate::report::Report).

pub mod joins;
pub mod labels;
pub mod recoding;
mod trial;

use crate::document::Document;

/// What the experiments on labels run on.
#[derive(Clone, Debug)]
pub struct Inputs {
    /// A deep, recursive document.
    pub xmark: Document,
    /// The source of the subtrees that are inserted into it.
    pub donor: Document,
    /// A shallow document, which is its own donor.
    pub flat: Document,
    /// How many seeded workloads each recoding figure is the mean of.
    pub runs: u32,
    /// The first workload's seed.
    pub seed: u64,
}
