//! `twigdb-bench scale`.

use std::io;
use std::path::PathBuf;

use anyhow::Result;
use twigdb_benches::queries;
use twigdb_benches::report::Report;
use twigdb_benches::scale::{self, Part, Plan};

use crate::generate::factor;
use crate::measuring::{Measuring, or_all};

/// Measures how twigdb's costs grow, and how it takes less usual data and work
#[derive(clap::Args)]
pub struct Args {
    /// What to measure [default: all]
    #[arg(value_name = "PART", value_delimiter = ',')]
    parts: Vec<Part>,
    /// The scale factor of the document that most parts use
    #[arg(long, value_name = "FACTOR", default_value_t = 1.0, value_parser = factor)]
    base: f64,
    /// The scale factor that growth is measured at
    #[arg(long, value_name = "FACTOR", default_value_t = 10.0, value_parser = factor)]
    large: f64,
    /// A tab-separated file with `id` and `xpath` columns [default: built in]
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,
    /// The number of random edits
    #[arg(long, default_value_t = 100_000, value_parser = clap::value_parser!(u32).range(1..))]
    edits: u32,
    /// The number of small documents
    #[arg(long, default_value_t = 100_000, value_parser = clap::value_parser!(u32).range(1..))]
    documents: u32,
    /// The distinct paths in the recursive document
    #[arg(long, default_value_t = 300_000, value_parser = clap::value_parser!(u32).range(1..))]
    paths: u32,
    /// The seed of the documents and edits
    #[arg(long, default_value_t = 1)]
    seed: u64,
    #[command(flatten)]
    measuring: Measuring,
}

pub fn run(args: &Args) -> Result<()> {
    let plan = Plan {
        bench: &args.measuring.workbench()?,
        parts: or_all(&args.parts),
        base: args.base,
        large: args.large,
        queries: queries::read(args.queries.as_deref())?,
        edits: args.edits,
        documents: args.documents,
        paths: args.paths,
        seed: args.seed,
        pace: args.measuring.pace(),
    };
    // It draws no plots, so any folder that exists will do.
    scale::run(&plan, &mut Report::new(&mut io::stdout().lock(), ".".as_ref())?)
}
