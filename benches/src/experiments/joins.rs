//! TwigMatch against TJFast and TwigStack, on the thesis's four twigs.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use twigdb::regions::{RegionOptions, RegionPolicy};
use twigdb::{Algorithm, Database, Query, Stats};

use crate::plot::{LineChart, Scale, Series};
use crate::process::metered;
use crate::queries::{NamedQuery, built_in};
use crate::report::{Report, figure, grouped, megabytes, memory};
use crate::timing::{Pace, Timing};
use crate::workbench::{Input, Workbench, load_here};

/// The scale factors that give the thesis's sizes, about 5 to 25 MB.
pub const FACTORS: [f64; 5] = [0.043, 0.086, 0.129, 0.172, 0.215];
/// TwigMatch is first, as the others' times are given relative to it.
const JOINS: [(Algorithm, &str); 3] = [
    (Algorithm::TwigMatch, "TwigMatch"),
    (Algorithm::TjFast, "TJFast"),
    (Algorithm::TwigStack, "TwigStack"),
];

/// One join's work on one twig and document.
struct Trial {
    bytes: f64,
    timing: Timing,
    stats: Stats,
    peak: Option<f64>,
}

/// Runs each join on each twig and XMark document.
pub fn run(bench: &Workbench, inputs: &[Input], pace: Pace, report: &mut Report<'_>) -> Result<()> {
    let twigs: Vec<_> = built_in().into_iter().filter(|query| query.id.starts_with('T')).collect();
    let mut inputs = inputs.to_vec();
    inputs.sort_by(|a, b| a.bytes.total_cmp(&b.bytes));
    let mut trials: Vec<Vec<Vec<Trial>>> = twigs.iter().map(|_| Vec::new()).collect();
    for input in &inputs {
        let store = bench.path("joins.twig");
        load_with_regions(&store, input)?;
        for (twig, by_input) in twigs.iter().zip(&mut trials) {
            by_input.push(compare(bench, &store, input, twig, pace)?);
        }
        fs::remove_file(store)?;
    }
    twigs.iter().zip(&trials).try_for_each(|(twig, by_input)| print(twig, by_input, report))?;
    report.note("Times are warm medians. Peak memory is that of a new process running the twig.")
}

fn load_with_regions(store: &Path, input: &Input) -> Result<()> {
    load_here(store, input)?;
    let db = Database::open(store)?;
    let mut tx = db.write()?;
    tx.build_regions(&RegionOptions::new(RegionPolicy::Even), |_| {})?;
    tx.commit()?;
    Ok(())
}

fn compare(
    bench: &Workbench,
    store: &Path,
    input: &Input,
    twig: &NamedQuery,
    pace: Pace,
) -> Result<Vec<Trial>> {
    let mut trials: Vec<Trial> = Vec::new();
    let snapshot = Database::open(store)?.read()?;
    let timings = pace.race(&snapshot, &twig.xpath, JOINS.map(|(algorithm, _)| algorithm))?;
    for ((algorithm, name), timing) in JOINS.into_iter().zip(timings) {
        let flags = [&twig.xpath, "--format", "ids", "--algorithm", &algorithm.to_string()];
        let peak = metered(bench.twigdb("query", store)?.args(flags))?.peak;
        let agrees = trials.first().is_none_or(|first| first.timing.results == timing.results);
        ensure!(agrees, "{name} and TwigMatch disagree on {} in {}", twig.id, input.name);
        let stats = snapshot.measure(&Query::parse(&twig.xpath)?.algorithm(algorithm))?;
        trials.push(Trial { bytes: input.bytes, timing, stats, peak });
    }
    Ok(trials)
}

fn print(twig: &NamedQuery, by_input: &[Vec<Trial>], report: &mut Report<'_>) -> Result<()> {
    let header = [
        "size",
        "join",
        "results",
        "ms",
        "to TwigMatch",
        "labels read",
        "path matches",
        "broken-edge joins",
        "peak memory",
    ];
    let rows = by_input.iter().flat_map(|trials| {
        trials.iter().zip(JOINS).map(|(Trial { bytes, timing, stats, peak }, (_, name))| {
            vec![
                megabytes(*bytes),
                name.to_owned(),
                timing.results.map_or("timeout".to_owned(), |results| grouped(results as f64)),
                figure(timing.seconds * 1e3),
                figure(timing.seconds / trials[0].timing.seconds),
                grouped(stats.labels_read as f64),
                grouped(stats.path_matches as f64),
                grouped(stats.broken_edge_joins as f64),
                memory(*peak),
            ]
        })
    });
    report.table(&format!("{}: `{}`", twig.id, twig.xpath), &header, &Vec::from_iter(rows))?;
    let series = JOINS.iter().enumerate().map(|(join, (_, name))| {
        let trials = by_input.iter().map(|trials| &trials[join]);
        let points = trials.map(|trial| (trial.bytes / 1e6, trial.timing.seconds * 1e3));
        Series { name: (*name).to_owned(), points: points.collect() }
    });
    let chart = LineChart {
        title: &format!("{}: {}", twig.id, twig.xpath),
        x_label: "document, MB",
        y_label: "milliseconds",
        scale: Scale::Linear,
        series: series.collect(),
    };
    report.plot(&format!("joins-{}", twig.id.to_lowercase()), &chart)
}
