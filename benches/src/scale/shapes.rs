//! Data unlike an auction site: many small documents, and one that is deeply recursive.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Result, ensure};
use twigdb::{Algorithm, Database};

use super::{Plan, pair, peaks, rate, results};
use crate::generator::{Orders, write_treebank};
use crate::process::{metered, timed};
use crate::report::{Report, duration, figure, grouped, megabytes, memory};
use crate::timing::median_of;
use crate::workbench::{Input, size};

const PROCESSES: u32 = 5;
const FILES_PER_FOLDER: u32 = 1_000;
const RECURSIVE_QUERIES: [&str; 6] = [
    "/treebank/S/VP/NP/NN",
    "//NP/PP/NP/NN",
    "//S//SBAR//ADJP//JJ",
    "//VP[.//ADJP]//PP[NP/NP]/IN",
    "//NN[. = \"silver\"]/ancestor::VP",
    "//*[SBAR]/*",
];

pub(super) fn documents(plan: &Plan<'_>, report: &mut Report<'_>) -> Result<()> {
    let (folder, file) = (plan.bench.path("orders"), plan.bench.path("orders.xml"));
    write_orders(plan, &folder, &file)?;
    let one = plan.load("one.twig", Input::open(&file)?, &[])?;
    let many = plan.bench.path("many.twig");
    let load = metered(plan.bench.twigdb("load", &many)?.arg(&folder))?;
    let speeds = [one.load, load].map(|load| one.input.bytes / load.seconds);
    let mut rows = vec![
        pair("load", speeds, rate),
        peaks([one.load, load]),
        pair("store size", [one.size, size(&many)?], megabytes),
    ];

    let lookup = format!("//order[@id = \"order{}\"]/customer", plan.documents / 2);
    let process = |store: &Path| {
        median_of(PROCESSES, |_| timed(plan.bench.twigdb("query", store)?.arg(&lookup)))
    };
    rows.push(pair("look-up, a new process", [process(&one.store)?, process(&many)?], duration));
    let snapshots = [Database::open(&one.store)?.read()?, Database::open(&many)?.read()?];
    for xpath in [&lookup, "//order[line/price > 300]/city", "//order/line/quantity"] {
        let warm = |at: usize| plan.pace.warm(&snapshots[at], xpath, Algorithm::Auto);
        let (one, many) = (warm(0)?, warm(1)?);
        ensure!(one.results == many.results, "the two stores disagree on {xpath}");
        rows.push(pair(&format!("`{xpath}`, warm"), [one.seconds, many.seconds], duration));
    }
    let count = grouped(f64::from(plan.documents));
    let title = format!("{count} small documents, {} in all", megabytes(one.input.bytes));
    report.table(&title, &["measure", "as one file", "as documents", "ratio"], &rows)
}

/// Writes the same orders as a file each, and as one file.
fn write_orders(plan: &Plan<'_>, folder: &Path, file: &Path) -> Result<()> {
    let (mut orders, mut order) = (Orders::new(plan.seed), Vec::new());
    let mut all = BufWriter::new(File::create(file)?);
    all.write_all(b"<orders>\n")?;
    for number in 0..plan.documents {
        let folder = folder.join((number / FILES_PER_FOLDER).to_string());
        if number % FILES_PER_FOLDER == 0 {
            fs::create_dir_all(&folder)?;
        }
        order.clear();
        orders.write(&mut order, number)?;
        fs::write(folder.join(format!("{number}.xml")), &order)?;
        all.write_all(&order)?;
    }
    all.write_all(b"</orders>\n")?;
    Ok(all.into_inner()?.sync_all()?)
}

pub(super) fn recursive(plan: &Plan<'_>, report: &mut Report<'_>) -> Result<()> {
    let path = plan.bench.path("treebank.xml");
    let file = File::create(&path)?;
    write_treebank(&file, plan.paths, plan.seed)?;
    file.sync_all()?;
    let loaded = plan.load("treebank.twig", Input::open(&path)?, &[])?;
    let snapshot = Database::open(&loaded.store)?.read()?;
    let mut rows = Vec::new();
    for xpath in RECURSIVE_QUERIES {
        let warm = plan.pace.warm(&snapshot, xpath, Algorithm::Auto)?;
        let flags = [xpath, "--format", "ids"];
        // A process has no timeout, so it is not given a query that ran out of time.
        let run = |_| metered(plan.bench.twigdb("query", &loaded.store)?.args(flags));
        let cold = warm.results.map(run).transpose()?;
        rows.push(vec![
            format!("`{xpath}`"),
            results(warm),
            duration(warm.seconds),
            cold.map(|cold| duration(cold.seconds)).unwrap_or_default(),
            memory(cold.and_then(|cold| cold.peak)),
        ]);
    }
    let title = format!(
        "A recursive document: {}, {} elements, {} distinct paths",
        megabytes(loaded.input.bytes),
        grouped(snapshot.summary().elements as f64),
        grouped(f64::from(plan.paths))
    );
    report.table(&title, &["query", "results", "warm", "a new process", "peak memory"], &rows)?;
    report.note(&format!(
        "The load took {} ({}; peak memory {}). The store is {} times the input.",
        duration(loaded.load.seconds),
        rate(loaded.input.bytes / loaded.load.seconds),
        memory(loaded.load.peak),
        figure(loaded.size / loaded.input.bytes)
    ))
}
