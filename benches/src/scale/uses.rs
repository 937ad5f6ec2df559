//! Other ways to read one store: as XML, with an empty cache, and from two threads.

use std::fs::{self, File};
use std::process::{Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use twigdb::{Database, Query};

use super::{Loaded, Plan, pair, rate};
use crate::process::{metered, output, timed};
use crate::report::{Report, duration, figure, megabytes, memory};
use crate::timing::{geometric_mean, median_of, produce};
use crate::workbench::{DOCUMENT, size};

/// Large subtrees, small ones all over the document, and many tiny ones.
const SERIALIZED: [&str; 4] = ["//item", "//person", "//keyword", "//bidder/increase"];
const COLD_RUNS: u32 = 3;
/// How many budgets for one query each count of threads runs for.
const READING_BUDGETS: u32 = 20;

pub(super) fn output_rates(plan: &Plan<'_>, base: &Loaded, report: &mut Report<'_>) -> Result<()> {
    let mut jobs = vec![("export".to_owned(), "export", DOCUMENT)];
    jobs.extend(SERIALIZED.map(|xpath| (format!("`{xpath}` as XML"), "query", xpath)));
    let (mut rows, file) = (Vec::new(), plan.bench.path("output.xml"));
    for (measure, verb, argument) in jobs {
        let command = || -> Result<Command> {
            let mut command = plan.bench.twigdb(verb, &base.store)?;
            command.arg(argument);
            Ok(command)
        };
        // One run finds the size. The timed one discards its output, to leave the disk out.
        output(command()?.stdout(Stdio::from(File::create(&file)?)))?;
        let bytes = size(&file)?;
        fs::remove_file(&file)?;
        let usage = metered(&mut command()?)?;
        let (time, speed) = (duration(usage.seconds), rate(bytes / usage.seconds));
        rows.push(vec![measure, megabytes(bytes), time, speed, memory(usage.peak)]);
    }
    let title = format!("Output, each a new process: {}", base.input.describe());
    report.table(&title, &["measure", "output", "time", "rate", "peak memory"], &rows)
}

pub(super) fn cold(plan: &Plan<'_>, base: &Loaded, report: &mut Report<'_>) -> Result<()> {
    let warm = plan.warm(&Database::open(&base.store)?)?;
    let mut times = Vec::new();
    for (query, warm) in plan.queries.iter().zip(warm) {
        let flags = [&query.xpath, "--format", "ids"];
        let run = |_| timed(plan.bench.twigdb("query", &base.store)?.args(flags));
        times.push([warm.seconds, median_of(COLD_RUNS, run)?]);
    }
    let rows = plan.queries.iter().zip(&times).map(|(query, &two)| pair(&query.id, two, duration));
    let means = [0, 1].map(|at| geometric_mean(times.iter().map(|two| two[at])).unwrap_or(0.0));
    let rows: Vec<_> = rows.chain([pair("geometric mean", means, duration)]).collect();
    let title = format!("Cold cache: {}", base.input.describe());
    report.table(&title, &["query", "warm", "cold", "ratio"], &rows)?;
    report.note(
        "Cold is a whole new process that prints each id: twigdb's cache is empty, \
         but the operating system's still holds the file.",
    )
}

pub(super) fn readers(plan: &Plan<'_>, base: &Loaded, report: &mut Report<'_>) -> Result<()> {
    let db = Database::open(&base.store)?;
    let core = plan.queries.iter().filter(|query| query.is_core());
    let xpaths: Vec<_> = core.map(|query| query.xpath.as_str()).collect();
    ensure!(!xpaths.is_empty(), "there are no T, V or A queries");
    read(&db, &xpaths, Duration::ZERO)?;
    let throughput = |threads| {
        thread::scope(|scope| {
            let reader = || read(&db, &xpaths, plan.pace.budget * READING_BUDGETS);
            let readers: Vec<_> = (0..threads).map(|_| scope.spawn(reader)).collect();
            let joined = readers.into_iter().map(|reader| reader.join());
            joined.map(|rate| rate.map_err(|_| anyhow!("a reader panicked"))?).sum::<Result<f64>>()
        })
    };
    let rows = [pair("T, V and A queries a second", [throughput(1)?, throughput(2)?], figure)];
    let title = format!("Reader threads: {}", base.input.describe());
    report.table(&title, &["measure", "one thread", "two threads", "ratio"], &rows)
}

/// Runs whole rounds of the queries, each on a new snapshot, and gives the queries a second.
fn read(db: &Database, xpaths: &[&str], at_least: Duration) -> Result<f64> {
    let (start, mut done) = (Instant::now(), 0);
    while done == 0 || start.elapsed() < at_least {
        for xpath in xpaths {
            produce(&db.read()?, &Query::parse(xpath)?)?;
        }
        done += xpaths.len();
    }
    Ok(done as f64 / start.elapsed().as_secs_f64())
}
