//! twigdb beside pugixml, BaseX and xmllint, on one document and one list of queries.
//!
//! The systems take turns. Each keeps whitespace, has its default indexes, starts every run from
//! the query's text and produces every node. Start-up and parsing are outside the warm times.

mod basex;
mod ours;
mod pugixml;
mod session;
mod tables;
mod xmllint;

use std::path::PathBuf;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use crate::process::Usage;
use crate::queries::NamedQuery;
use crate::report::Report;
use crate::timing::{Pace, Timing};
use crate::workbench::{Input, Workbench, describe_run};

/// How many new processes a peer's whole-process time is the median of.
const PEER_PROCESSES: u32 = 3;

/// Something that answers XPath.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum System {
    /// This database.
    Twigdb,
    /// Needs a C++ compiler and the library's headers.
    Pugixml,
    /// Needs a JDK and the jar.
    Basex,
    /// The command line of libxml2.
    Xmllint,
}

impl System {
    fn name(self) -> &'static str {
        match self {
            System::Twigdb => "twigdb",
            System::Pugixml => "pugixml",
            System::Basex => "BaseX",
            System::Xmllint => "xmllint",
        }
    }
}

/// A group of measurements.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Part {
    /// Load time, peak memory and store size.
    Load,
    /// Every query, warm.
    Queries,
    /// V1, or else the first query, as a whole new process.
    Process,
    /// Inserting bidders, a commit each and all in one transaction.
    Updates,
    /// TwigMatch against TJFast on T2 to T4.
    Joins,
}

/// What to measure.
#[derive(Debug)]
pub struct Plan<'a> {
    /// Where the stores go.
    pub bench: &'a Workbench,
    /// An XMark document.
    pub input: Input,
    /// The queries.
    pub queries: Vec<NamedQuery>,
    /// The ids of those that may take twice the faster peer's time, since they scan text.
    pub text_scans: Vec<String>,
    /// The systems.
    pub systems: Vec<System>,
    /// The measurements.
    pub parts: Vec<Part>,
    /// The time for each query.
    pub pace: Pace,
    /// How long the JVM runs each query before any is timed.
    pub warm_up: Duration,
    /// The inserts in the one large transaction.
    pub batch: u32,
    /// Where BaseX is.
    pub basex_jar: PathBuf,
}

impl Plan<'_> {
    fn has(&self, part: Part) -> bool {
        self.parts.contains(&part)
    }

    /// Does `work` if its part was asked for.
    fn part<T>(&self, part: Part, work: impl FnOnce() -> Result<T>) -> Result<Option<T>> {
        self.has(part).then(work).transpose()
    }

    /// A timing for each query, or none if they were not asked for.
    fn each_query(&self, mut time: impl FnMut(&str) -> Result<Timing>) -> Result<Vec<Timing>> {
        let queries = self.queries.iter().filter(|_| self.has(Part::Queries));
        queries.map(|query| time(&query.xpath).with_context(|| query.id.clone())).collect()
    }
}

/// What was measured of one system, in seconds and bytes.
#[derive(Debug, Default)]
struct Figures {
    version: String,
    load: Option<Usage>,
    size: Option<f64>,
    queries: Vec<Timing>,
    process: Option<f64>,
    commit: Option<f64>,
    batch: Option<f64>,
    joins: Vec<Join>,
}

#[derive(Debug)]
struct Join {
    id: String,
    twigmatch: f64,
    tjfast: f64,
}

/// A system's figures, or what it lacks to run here.
enum Outcome {
    Measured(Box<Figures>),
    Absent(String),
}

impl From<Figures> for Outcome {
    fn from(figures: Figures) -> Outcome {
        Outcome::Measured(Box::new(figures))
    }
}

/// Measures each system that is installed, and reports.
///
/// # Errors
///
/// If a system fails or the result counts differ, after reporting all that was measured.
pub fn run(plan: &Plan<'_>, report: &mut Report<'_>) -> Result<()> {
    let (mut measured, mut problems) = (Vec::new(), Vec::new());
    let mut facts = vec![["document".to_owned(), plan.input.describe()]];
    for &system in System::value_variants().iter().filter(|system| plan.systems.contains(system)) {
        eprintln!("measuring {}", system.name());
        let outcome = match system {
            System::Twigdb => ours::measure(plan),
            System::Pugixml => pugixml::measure(plan),
            System::Basex => basex::measure(plan),
            System::Xmllint => xmllint::measure(plan),
        };
        let fact = match outcome {
            Ok(Outcome::Measured(figures)) => {
                let version = figures.version.clone();
                measured.push((system, *figures));
                version
            }
            Ok(Outcome::Absent(reason)) => format!("skipped: {reason}"),
            Err(error) => {
                problems.push(format!("{}: {error:#}", system.name()));
                "failed".to_owned()
            }
        };
        facts.push([system.name().to_owned(), fact]);
    }
    describe_run(report, facts)?;
    let results = tables::Results { plan, measured };
    results.print(report)?;
    problems.extend(results.disagreements());
    ensure!(problems.is_empty(), "{}", problems.join("\n"));
    Ok(())
}
