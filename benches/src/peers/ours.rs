//! twigdb: whole processes through its binary, and warm times through the library.

use anyhow::{Result, ensure};
use twigdb::{Algorithm, Database, Snapshot};

use super::{Figures, Join, Outcome, Part, Plan};
use crate::process::timed;
use crate::queries::lookup;
use crate::timing::median_of;
use crate::workbench::{load_here, size};
use crate::workload::Bids;

const PROCESSES: u32 = 21;
const BRANCHING_TWIGS: [&str; 3] = ["T2", "T3", "T4"];

pub(super) fn measure(plan: &Plan<'_>) -> Result<Outcome> {
    let store = plan.bench.path("auction.twig");
    let load = plan.part(Part::Load, || plan.bench.load(&store, &plan.input, &[]))?;
    if load.is_none() {
        load_here(&store, &plan.input)?;
    }
    let size = plan.part(Part::Load, || size(&store))?;
    let process = plan.part(Part::Process, || {
        let xpath = &lookup(&plan.queries)?.xpath;
        median_of(PROCESSES, |_| timed(plan.bench.twigdb("query", &store)?.arg(xpath)))
    })?;

    let db = Database::open(&store)?;
    let snapshot = db.read()?;
    let queries = plan.each_query(|xpath| plan.pace.warm(&snapshot, xpath, Algorithm::Auto))?;
    let joins = plan.part(Part::Joins, || joins(plan, &snapshot))?.unwrap_or_default();
    drop(snapshot);

    let updates = plan.part(Part::Updates, || {
        let mut bids = Bids::of(&db)?;
        Ok((bids.place_singly(&db)?, bids.place(&db, plan.batch)?))
    })?;
    let (commit, batch) = updates.unzip();
    let version = env!("CARGO_PKG_VERSION").to_owned();
    Ok(Figures { version, load, size, queries, process, commit, batch, joins }.into())
}

fn joins(plan: &Plan<'_>, snapshot: &Snapshot) -> Result<Vec<Join>> {
    let twigs = plan.queries.iter().filter(|query| BRANCHING_TWIGS.contains(&query.id.as_str()));
    let joins = twigs.map(|twig| {
        let [twigmatch, tjfast] =
            plan.pace.race(snapshot, &twig.xpath, [Algorithm::TwigMatch, Algorithm::TjFast])?;
        let counts = twigmatch.results.zip(tjfast.results);
        ensure!(counts.is_none_or(|(a, b)| a == b), "the joins disagree on {}", twig.id);
        Ok(Join { id: twig.id.clone(), twigmatch: twigmatch.seconds, tjfast: tjfast.seconds })
    });
    joins.collect()
}
