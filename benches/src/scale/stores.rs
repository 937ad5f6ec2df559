//! The same document in other stores: on sled, and after many edits.

use std::path::Path;

use anyhow::{Result, ensure};
use twigdb::Database;

use super::{Loaded, Plan, pair, peaks};
use crate::process::timed;
use crate::queries::lookup;
use crate::report::{Report, duration, grouped, megabytes};
use crate::timing::{Timing, geometric_mean, median_of, seconds};
use crate::workbench::size;
use crate::workload::{Bids, edit_at_random};

const PROCESSES: u32 = 5;

/// What using a store costs, with times in seconds.
struct Costs {
    process: f64,
    queries: Vec<Timing>,
    update: f64,
}

impl Costs {
    /// It leaves more bidders in the store.
    fn of(plan: &Plan<'_>, store: &Path) -> Result<Costs> {
        let xpath = &lookup(&plan.queries)?.xpath;
        let process =
            median_of(PROCESSES, |_| timed(plan.bench.twigdb("query", store)?.arg(xpath)))?;
        let db = Database::open(store)?;
        Ok(Costs { process, queries: plan.warm(&db)?, update: Bids::of(&db)?.place_singly(&db)? })
    }
}

fn compare(plan: &Plan<'_>, both: [&Costs; 2]) -> Vec<Vec<String>> {
    let mean = |costs: &Costs| geometric_mean(costs.queries.iter().map(|timing| timing.seconds));
    let means = both.map(|costs| mean(costs).unwrap_or(0.0));
    let times = |query: usize| both.map(|costs| costs.queries[query].seconds);
    let slowdown = |&query: &usize| times(query)[1] / times(query)[0];
    let worst = (0..plan.queries.len()).max_by(|a, b| slowdown(a).total_cmp(&slowdown(b)));
    let mut rows = vec![pair("warm queries, geometric mean", means, duration)];
    rows.extend(worst.map(|query| {
        pair(&format!("the query slowed most, {}", plan.queries[query].id), times(query), duration)
    }));
    rows.push(pair("look-up, a new process", both.map(|costs| costs.process), duration));
    rows.push(pair("insert a bidder and commit", both.map(|costs| costs.update), duration));
    rows
}

pub(super) fn sled(plan: &Plan<'_>, base: &Loaded, report: &mut Report<'_>) -> Result<()> {
    let sled = plan.load("sled.twig", base.input.clone(), &["--engine", "sled"])?;
    let on_redb = Costs::of(plan, &base.copy(plan.bench, "redb.twig")?)?;
    let on_sled = Costs::of(plan, &sled.store)?;
    for (query, (a, b)) in plan.queries.iter().zip(on_redb.queries.iter().zip(&on_sled.queries)) {
        let agree = a.results.zip(b.results).is_none_or(|(a, b)| a == b);
        ensure!(agree, "the engines disagree on {}", query.id);
    }
    let mut rows = vec![
        pair("load", [base.load.seconds, sled.load.seconds], duration),
        peaks([base.load, sled.load]),
        pair("store size", [base.size, sled.size], megabytes),
    ];
    rows.extend(compare(plan, [&on_redb, &on_sled]));
    let title = format!("Engines: {}", base.input.describe());
    report.table(&title, &["measure", "redb", "sled", "ratio"], &rows)
}

pub(super) fn edits(plan: &Plan<'_>, base: &Loaded, report: &mut Report<'_>) -> Result<()> {
    let store = base.copy(plan.bench, "edited.twig")?;
    let before = Costs::of(plan, &store)?;
    let editing = seconds(|| edit_at_random(&Database::open(&store)?, plan.edits, plan.seed))?;
    let mut rows = vec![pair("store size", [base.size, size(&store)?], megabytes)];
    rows.extend(compare(plan, [&before, &Costs::of(plan, &store)?]));
    let compacting = seconds(|| Ok(Database::open(&store)?.compact(|_| {})?))?;
    rows.push(pair("store size, once compacted", [base.size, size(&store)?], megabytes));
    let edits = f64::from(plan.edits);
    let title = format!("After {} random edits: {}", grouped(edits), base.input.describe());
    report.table(&title, &["measure", "fresh", "edited", "ratio"], &rows)?;
    report.note(&format!(
        "The edits took {}, or {} each, committed by the thousand. Compacting took {}.",
        duration(editing),
        duration(editing / edits),
        duration(compacting)
    ))
}
