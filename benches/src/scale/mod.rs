//! twigdb alone: how its costs grow with the data, and how it takes less usual work.

mod growth;
mod shapes;
mod stores;
mod uses;

use std::fs::{self, File};
use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use twigdb::{Algorithm, Database};

use crate::process::Usage;
use crate::queries::NamedQuery;
use crate::report::{Report, figure, grouped, megabytes, memory};
use crate::timing::{Pace, Timing};
use crate::workbench::{Input, Workbench, describe_run, size};

/// A group of measurements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Part {
    /// Loads, scans, streaming, opening, look-ups and updates, at the large factor and the base.
    Growth,
    /// Export, and serialized results.
    Output,
    /// Queries with an empty cache.
    Cold,
    /// Two reader threads against one.
    Readers,
    /// The sled engine against the default.
    Sled,
    /// A store after many random edits.
    Edits,
    /// Many small documents against one large file.
    Documents,
    /// A deeply recursive document with many distinct paths.
    Recursive,
}

/// What to measure.
#[derive(Debug)]
pub struct Plan<'a> {
    /// Where the documents and stores go.
    pub bench: &'a Workbench,
    /// The measurements.
    pub parts: Vec<Part>,
    /// The scale factor of the document that most parts use.
    pub base: f64,
    /// The scale factor that growth is measured at.
    pub large: f64,
    /// Queries over an auction document.
    pub queries: Vec<NamedQuery>,
    /// The number of random edits.
    pub edits: u32,
    /// The number of small documents.
    pub documents: u32,
    /// The distinct paths in the recursive document.
    pub paths: u32,
    /// The seed of the documents and edits.
    pub seed: u64,
    /// The time for each query.
    pub pace: Pace,
}

impl Plan<'_> {
    /// The warm timing of each query.
    fn warm(&self, db: &Database) -> Result<Vec<Timing>> {
        let snapshot = db.read()?;
        let time = |query: &NamedQuery| self.pace.warm(&snapshot, &query.xpath, Algorithm::Auto);
        self.queries.iter().map(time).collect()
    }

    fn load(&self, name: &str, input: Input, flags: &[&str]) -> Result<Loaded> {
        let store = self.bench.path(name);
        let load = self.bench.load(&store, &input, flags)?;
        Ok(Loaded { size: size(&store)?, input, store, load })
    }

    /// The store at the base factor, which is loaded when it is first needed and never changed.
    fn base<'a>(&self, slot: &'a mut Option<Loaded>) -> Result<&'a Loaded> {
        match slot {
            Some(loaded) => Ok(loaded),
            None => {
                let input = self.bench.generate(self.base, self.seed)?;
                Ok(slot.insert(self.load("base.twig", input, &[])?))
            }
        }
    }
}

/// A store, and what it took to load.
struct Loaded {
    input: Input,
    store: PathBuf,
    load: Usage,
    size: f64,
}

impl Loaded {
    /// A copy to edit.
    fn copy(&self, bench: &Workbench, name: &str) -> Result<PathBuf> {
        let path = bench.path(name);
        fs::copy(&self.store, &path)?;
        // Otherwise the first commit would pay for writing the whole copy.
        File::options().write(true).open(&path)?.sync_all()?;
        Ok(path)
    }
}

/// Measures and reports each part in turn.
///
/// # Errors
///
/// If any part fails, after the rest have run.
pub fn run(plan: &Plan<'_>, report: &mut Report<'_>) -> Result<()> {
    plan.bench.require_binary()?;
    describe_run(report, vec![["twigdb".to_owned(), env!("CARGO_PKG_VERSION").to_owned()]])?;
    let (mut slot, mut problems) = (None, Vec::new());
    for part in &plan.parts {
        let name = format!("{part:?}").to_lowercase();
        eprintln!("measuring {name}");
        let outcome = match part {
            Part::Growth => growth::run(plan, plan.base(&mut slot)?, report),
            Part::Output => uses::output_rates(plan, plan.base(&mut slot)?, report),
            Part::Cold => uses::cold(plan, plan.base(&mut slot)?, report),
            Part::Readers => uses::readers(plan, plan.base(&mut slot)?, report),
            Part::Sled => stores::sled(plan, plan.base(&mut slot)?, report),
            Part::Edits => stores::edits(plan, plan.base(&mut slot)?, report),
            Part::Documents => shapes::documents(plan, report),
            Part::Recursive => shapes::recursive(plan, report),
        };
        problems.extend(outcome.err().map(|error| format!("{name}: {error:#}")));
    }
    ensure!(problems.is_empty(), "{}", problems.join("\n"));
    Ok(())
}

/// The row of two figures and the ratio of the second to the first.
fn pair(measure: &str, [first, second]: [f64; 2], show: fn(f64) -> String) -> Vec<String> {
    vec![measure.to_owned(), show(first), show(second), figure(second / first)]
}

/// The row of two loads' peak memory.
fn peaks([first, second]: [Usage; 2]) -> Vec<String> {
    let ratio = first.peak.zip(second.peak).map(|(first, second)| figure(second / first));
    let measure = "load, peak memory".to_owned();
    vec![measure, memory(first.peak), memory(second.peak), ratio.unwrap_or_default()]
}

/// Bytes a second, with the unit.
fn rate(bytes_a_second: f64) -> String {
    format!("{}/s", megabytes(bytes_a_second))
}

/// A count of results, or that there was none.
fn results(timing: Timing) -> String {
    timing.results.map_or_else(|| "timeout".to_owned(), |results| grouped(results as f64))
}
