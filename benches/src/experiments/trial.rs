//! Grows a document under region reservation, and counts the recoding.

use std::collections::HashMap;

use anyhow::{Context, Result, ensure};
use twigdb_labels::region::{CodeSpace, Fit, MemoryRegions, Policy, Reservation, Weight};
use twigdb_labels::tree::{NameId, NodeId, TreeError};
use twigdb_labels::workload::{Until, Workload};

use crate::document::Document;

/// Insert counts by element name.
pub(super) type Pattern = HashMap<NameId, u64>;

/// How codes are reserved and kept current.
#[derive(Clone, Copy)]
pub(super) struct Setup<'a> {
    /// The bits of `order` and `size` together.
    pub len: u32,
    pub policy: Policy,
    /// The counts behind [`Policy::Weights`].
    pub pattern: Option<&'a Pattern>,
    pub fit: Fit,
    /// Whether all the inserts are coded at once.
    pub batch: bool,
}

impl Setup<'_> {
    /// The region paper's defaults.
    pub const PUBLISHED: Setup<'static> =
        Setup { len: 64, policy: Policy::Schema, pattern: None, fit: Fit::Cheapest, batch: false };
}

/// Means over the runs of a [`Trial`], but for the extremes.
#[derive(Clone, Copy, Default)]
pub(super) struct Outcome {
    pub factor: f64,
    pub inserts: f64,
    pub free_share: f64,
    pub promoting_share: f64,
    pub cost: f64,
    pub least_cost: u64,
    pub most_cost: u64,
}

/// A document and the same seeded workloads for every setup.
pub(super) struct Trial<'a> {
    document: &'a Document,
    workloads: Vec<Workload<'a>>,
}

impl<'a> Trial<'a> {
    /// Plans one workload for each seed, to grow the document to `percent` of its size.
    pub fn new(
        document: &'a Document,
        donor: &'a Document,
        frequency: impl Fn(NodeId) -> u32,
        percent: usize,
        seeds: impl Iterator<Item = u64>,
    ) -> Result<Self> {
        let until = Until::Added((document.size() * (percent - 100)).div_ceil(100));
        let plan = |seed| Workload::plan(&document.tree, &donor.tree, &frequency, until, seed);
        let workloads: Vec<_> = seeds.map(plan).collect::<Result<_, _>>()?;
        ensure!(
            workloads.first().is_some_and(|workload| !workload.is_empty()),
            "{} has no repeatable subtree that fits into {}",
            donor.name,
            document.name
        );
        Ok(Trial { document, workloads })
    }

    /// How often each name is inserted.
    pub fn observe(&self) -> Result<Pattern> {
        let mut pattern = Pattern::new();
        for workload in &self.workloads {
            workload.replay::<TreeError>(|tree, root| {
                *pattern.entry(tree.name(root)).or_default() += 1;
                Ok(())
            })?;
        }
        Ok(pattern)
    }

    pub fn run(&self, setup: Setup<'_>) -> Result<Outcome> {
        self.try_run(setup).with_context(|| format!("{} at LEN {}", self.document.name, setup.len))
    }

    fn try_run(&self, setup: Setup<'_>) -> Result<Outcome> {
        let space = CodeSpace::with_bits(setup.len / 2).context("no such code length")?;
        let reservation = Reservation { space, policy: setup.policy, fit: setup.fit };
        let mut built = MemoryRegions::new(reservation, self.weights(setup.pattern));
        let factor = built.build(&self.document.tree)?.factor;

        let (mut costs, mut updates) = (Vec::new(), Vec::new());
        for workload in &self.workloads {
            let (mut regions, mut pending, first) = (built.clone(), Vec::new(), updates.len());
            workload.replay(|tree, root| {
                pending.push(root);
                if !setup.batch || pending.len() == workload.len() {
                    updates.push(regions.insert(tree, &pending)?);
                    pending.clear();
                }
                anyhow::Ok(())
            })?;
            costs.push(updates[first..].iter().map(|update| update.cost).sum::<u64>());
        }
        let share = |count: usize| count as f64 / updates.len() as f64;
        let mean = |total: f64| total / self.workloads.len() as f64;
        Ok(Outcome {
            factor,
            inserts: mean(self.workloads.iter().map(Workload::len).sum::<usize>() as f64),
            free_share: share(updates.iter().filter(|update| update.cost == 0).count()),
            promoting_share: share(updates.iter().filter(|update| update.promotions > 0).count()),
            cost: mean(costs.iter().sum::<u64>() as f64),
            least_cost: costs.iter().copied().min().unwrap_or(0),
            most_cost: costs.iter().copied().max().unwrap_or(0),
        })
    }

    fn weights(&self, pattern: Option<&Pattern>) -> HashMap<(NameId, NameId), Weight> {
        let pairs = &self.document.repeatable;
        let count = |child| pattern.map_or(1, |counts| counts.get(child).copied().unwrap_or(0));
        let counts: Vec<_> = pairs.iter().map(|(_, child)| count(child)).collect();
        pairs.iter().copied().zip(Weight::from_counts(&counts)).collect()
    }
}
