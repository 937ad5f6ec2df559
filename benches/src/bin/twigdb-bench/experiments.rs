//! `twigdb-bench experiments`.

use std::io;
use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use twigdb_benches::document::{Document, Nodes};
use twigdb_benches::experiments::{Inputs, joins, labels, recoding};
use twigdb_benches::report::Report;
use twigdb_benches::workbench::Input;

use crate::measuring::Measuring;

/// The sizes of the region paper's two documents.
const AUCTION_FACTOR: f64 = 0.02;
const PLAY_ACTS: u32 = 29;

#[derive(Clone, Copy, ValueEnum)]
enum Experiment {
    /// TwigMatch against TJFast and TwigStack on four twigs, by document size
    Joins,
    /// The cost of region codes by code length, growth, policy and batching
    Recoding,
    /// Label size by scheme, and UED's relabelling against Extended Dewey's
    Labels,
}

/// Repeats the papers' experiments, printing Markdown tables and drawing SVG plots
#[derive(clap::Args)]
pub struct Args {
    /// The experiments to run [default: all]
    #[arg(value_name = "EXPERIMENT")]
    experiments: Vec<Experiment>,
    /// An uncompressed XMark document for the joins; may be repeated [default: generated, 5 to 25 MB]
    #[arg(long, value_name = "FILE")]
    join_file: Vec<PathBuf>,
    /// The XMark document for the rest [default: generated at factor 0.02]
    #[arg(long, value_name = "FILE")]
    xmark: Option<PathBuf>,
    /// The source of the subtrees inserted into it [default: the --xmark file, or generated]
    #[arg(long, value_name = "FILE")]
    donor: Option<PathBuf>,
    /// The DTD of those two files [default: their own, or else inferred]
    #[arg(long, value_name = "FILE", requires = "xmark")]
    dtd: Option<PathBuf>,
    /// The flat document [default: a generated play]
    #[arg(long, value_name = "FILE")]
    flat: Option<PathBuf>,
    /// Another document to compare label sizes on; may be repeated
    #[arg(long, value_name = "FILE")]
    also: Vec<PathBuf>,
    /// How many workloads each recoding figure is the mean of
    #[arg(long, default_value_t = 10, value_parser = clap::value_parser!(u32).range(1..=1000))]
    runs: u32,
    /// The seed of the generated documents and the first workload
    #[arg(long, default_value_t = 1)]
    seed: u64,
    /// The folder for the plots
    #[arg(long, value_name = "DIR", default_value = "target/plots")]
    plots: PathBuf,
    #[command(flatten)]
    measuring: Measuring,
}

impl Args {
    fn joins(&self, report: &mut Report<'_>) -> Result<()> {
        let bench = self.measuring.workbench()?;
        bench.require_binary()?;
        let inputs: Result<Vec<_>> = match &self.join_file[..] {
            [] => joins::FACTORS.iter().map(|&factor| bench.generate(factor, self.seed)).collect(),
            files => files.iter().map(|path| Input::open(path)).collect(),
        };
        joins::run(&bench, &inputs?, self.measuring.pace(), report)
    }

    fn inputs(&self) -> Result<Inputs> {
        let auction = |path: Option<&PathBuf>, seed| match path {
            Some(path) => Document::open(path, self.dtd.as_deref()),
            None => Document::auction(AUCTION_FACTOR, seed, Nodes::Elements),
        };
        Ok(Inputs {
            xmark: auction(self.xmark.as_ref(), self.seed)?,
            donor: auction(self.donor.as_ref().or(self.xmark.as_ref()), self.seed.wrapping_add(1))?,
            flat: match &self.flat {
                Some(path) => Document::open(path, None)?,
                None => Document::play(PLAY_ACTS, self.seed)?,
            },
            runs: self.runs,
            seed: self.seed,
        })
    }
}

pub fn run(args: &Args) -> Result<()> {
    let inputs = args.inputs()?;
    let more = args.also.iter().map(|path| Document::open(path, None));
    let more: Vec<_> = more.collect::<Result<_>>()?;
    let mut out = io::stdout().lock();
    let mut report = Report::new(&mut out, &args.plots)?;
    let chosen = match &args.experiments[..] {
        [] => Experiment::value_variants(),
        chosen => chosen,
    };
    chosen.iter().try_for_each(|experiment| match experiment {
        Experiment::Joins => args.joins(&mut report),
        Experiment::Recoding => recoding::run(&inputs, &mut report),
        Experiment::Labels => labels::run(&inputs, &more, &mut report),
    })
}
