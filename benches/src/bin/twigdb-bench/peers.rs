//! `twigdb-bench peers`.

use std::io;
use std::path::{self, PathBuf};
use std::time::Duration;

use anyhow::{Result, ensure};
use twigdb_benches::peers::{self, Part, Plan, System};
use twigdb_benches::queries;
use twigdb_benches::report::Report;
use twigdb_benches::workbench::Input;

use crate::generate::factor;
use crate::measuring::{Measuring, or_all};

/// Runs twigdb beside pugixml, BaseX and xmllint, and checks that their result counts agree
#[derive(clap::Args)]
pub struct Args {
    /// What to measure [default: all]
    #[arg(value_name = "PART", value_delimiter = ',')]
    parts: Vec<Part>,
    /// The systems to run; an absent one is skipped [default: all]
    #[arg(long, value_delimiter = ',')]
    systems: Vec<System>,
    /// An uncompressed XMark document [default: generated]
    #[arg(long)]
    file: Option<PathBuf>,
    /// The scale factor of the generated document
    #[arg(long, default_value_t = 1.0, value_parser = factor, conflicts_with = "file")]
    factor: f64,
    /// The seed of the generated document
    #[arg(long, default_value_t = 1, conflicts_with = "file")]
    seed: u64,
    /// A tab-separated file with `id` and `xpath` columns [default: built in]
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,
    /// Run only these queries
    #[arg(long, value_name = "ID", value_delimiter = ',')]
    only: Vec<String>,
    /// The queries whose target is twice the fastest peer's time, since they scan text
    #[arg(long, value_name = "ID", value_delimiter = ',', default_value = "E6,E7,E8")]
    text_scans: Vec<String>,
    /// The inserts in the one large transaction
    #[arg(long, default_value_t = 10_000, value_parser = clap::value_parser!(u32).range(1..))]
    batch: u32,
    /// How long the JVM runs each query before any is timed
    #[arg(long, value_name = "MS", default_value_t = 600)]
    warm_up: u64,
    /// The jar of BaseX 9
    #[arg(long, value_name = "FILE", default_value = "/usr/share/java/basex.jar")]
    basex_jar: PathBuf,
    /// The folder for the plot
    #[arg(long, value_name = "DIR", default_value = "target/plots")]
    plots: PathBuf,
    #[command(flatten)]
    measuring: Measuring,
}

pub fn run(args: &Args) -> Result<()> {
    let mut queries = queries::read(args.queries.as_deref())?;
    for id in &args.only {
        ensure!(queries.iter().any(|query| query.id == *id), "there is no query {id}");
    }
    queries.retain(|query| args.only.is_empty() || args.only.contains(&query.id));
    let (parts, systems) = (or_all(&args.parts), or_all(&args.systems));
    let bench = args.measuring.workbench()?;
    let starts_processes = parts.contains(&Part::Load) || parts.contains(&Part::Process);
    if starts_processes && systems.contains(&System::Twigdb) {
        bench.require_binary()?;
    }
    let mut out = io::stdout().lock();
    let mut report = Report::new(&mut out, &args.plots)?;
    let plan = Plan {
        input: match &args.file {
            Some(path) => Input::open(path)?,
            None => bench.generate(args.factor, args.seed)?,
        },
        bench: &bench,
        queries,
        text_scans: args.text_scans.clone(),
        systems,
        parts,
        pace: args.measuring.pace(),
        warm_up: Duration::from_millis(args.warm_up),
        batch: args.batch,
        basex_jar: path::absolute(&args.basex_jar)?,
    };
    peers::run(&plan, &mut report)
}
