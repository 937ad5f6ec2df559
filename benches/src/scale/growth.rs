//! A large store against a small one.

use std::fs;
use std::path::Path;

use anyhow::Result;
use twigdb::{Algorithm, Database};

use super::{Loaded, Plan};
use crate::process::{Usage, metered, timed};
use crate::queries::lookup;
use crate::report::{Report, duration, figure, grouped, memory};
use crate::targets::Target::AtMost;
use crate::targets::{LOAD_MEMORY, memory_cells, row};
use crate::timing::{median_of, seconds};
use crate::workload::Bids;

/// Queries whose work is in proportion to the document: over one list, a twig, values and text.
const SCANS: [&str; 5] = [
    "/site/people/person/name",
    "//person[.//watch]//interest",
    "//listitem[.//bold]//text[.//emph]//keyword",
    "//open_auction[sum(bidder/increase) > initial]/type",
    "//mail[contains(text, \"silver\")]/to",
];
const STREAM_MEMORY: f64 = 192e6;
const COLD_RUNS: u32 = 5;
const OPENINGS: u32 = 21;

/// One store's figures, with times in seconds.
struct Costs {
    open: f64,
    process: f64,
    elements: u64,
    stream: Usage,
    scans: Vec<f64>,
    cold_scans: Vec<f64>,
    lookup: f64,
    update: f64,
}

pub(super) fn run(plan: &Plan<'_>, base: &Loaded, report: &mut Report<'_>) -> Result<()> {
    let small = costs(plan, &base.copy(plan.bench, "growth.twig")?)?;
    let grown = plan.load("large.twig", plan.bench.generate(plan.large, plan.seed)?, &[])?;
    if grown.input.path != base.input.path {
        fs::remove_file(&grown.input.path)?;
    }
    let large = costs(plan, &grown.store)?;
    fs::remove_file(&grown.store)?;

    let growth = grown.input.bytes / base.input.bytes;
    let linear = |measure: &str, times: [f64; 2]| {
        row(measure, times.map(duration), AtMost(1.3).cells(Some(times[1] / times[0] / growth)))
    };
    let constant = |measure: &str, times: [f64; 2]| {
        row(measure, times.map(duration), AtMost(1.5).cells(Some(times[1] / times[0])))
    };
    let bounded = |measure: &str, peaks: [Option<f64>; 2], bound| {
        row(measure, peaks.map(memory), memory_cells(peaks[1], bound))
    };
    let sizes = [base, &grown].map(|loaded| loaded.size / loaded.input.bytes);
    let mut rows = vec![
        linear("load", [base.load.seconds, grown.load.seconds]),
        bounded("load, peak memory", [base.load.peak, grown.load.peak], LOAD_MEMORY),
        row("store size to input", sizes.map(figure), Default::default()),
    ];
    for (at, scan) in SCANS.iter().enumerate() {
        rows.push(linear(&format!("`{scan}`, warm"), [small.scans[at], large.scans[at]]));
        rows.push(linear("the same, a new process", [small.cold_scans[at], large.cold_scans[at]]));
    }
    let stream = format!("streaming `//*`, {} ids", grouped(large.elements as f64));
    rows.extend([
        linear(&stream, [small.stream.seconds, large.stream.seconds]),
        bounded("streaming, peak memory", [small.stream.peak, large.stream.peak], STREAM_MEMORY),
        constant("open", [small.open, large.open]),
        constant("look-up, warm", [small.lookup, large.lookup]),
        constant("look-up, a new process", [small.process, large.process]),
        constant("insert a bidder and commit", [small.update, large.update]),
    ]);
    let names = [base.input.describe(), grown.input.describe()];
    report.table(
        "Growth",
        &["measure", &names[0], &names[1], "ratio", "target", "verdict"],
        &rows,
    )?;
    report.note("The ratios of loads, scans and streaming are per byte of input, so 1 is linear.")
}

fn costs(plan: &Plan<'_>, store: &Path) -> Result<Costs> {
    let by_key = &lookup(&plan.queries)?.xpath;
    let query = || plan.bench.twigdb("query", store);
    let open = median_of(OPENINGS, |_| seconds(|| Ok(Database::open(store)?.read()?)))?;
    let process = median_of(OPENINGS, |_| timed(query()?.arg(by_key)))?;
    let stream = metered(query()?.args(["//*", "--format", "ids"]))?;

    let cold = |xpath| median_of(COLD_RUNS, |_| timed(query()?.args([xpath, "--format", "count"])));
    let cold_scans = SCANS.into_iter().map(cold).collect::<Result<_>>()?;

    let db = Database::open(store)?;
    let snapshot = db.read()?;
    let warm = |xpath: &str| Ok(plan.pace.warm(&snapshot, xpath, Algorithm::Auto)?.seconds);
    let scans = SCANS.into_iter().map(warm).collect::<Result<_>>()?;
    let (lookup, elements) = (warm(by_key)?, snapshot.summary().elements);
    drop(snapshot);
    let update = Bids::of(&db)?.place_singly(&db)?;
    Ok(Costs { open, process, elements, stream, scans, cold_scans, lookup, update })
}
