//! `twigdb-bench generate`.

use std::fs::File;
use std::io;
use std::path::PathBuf;

use anyhow::{Context, Result};
use twigdb_benches::generator::{check_factor, write_auction};

/// Writes an auction document shaped like XMark's
#[derive(clap::Args)]
pub struct Args {
    /// The scale factor; 1 gives about 116 MB
    #[arg(short, long, default_value_t = 0.01, value_parser = factor)]
    factor: f64,
    /// The same seed and factor give the same bytes
    #[arg(short, long, default_value_t = 1)]
    seed: u64,
    /// Write to this file instead of standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn factor(text: &str) -> Result<f64> {
    Ok(check_factor(text.parse()?)?)
}

pub fn run(args: &Args) -> Result<()> {
    match &args.output {
        None => Ok(write_auction(io::stdout().lock(), args.factor, args.seed)?),
        Some(path) => File::create(path)
            .and_then(|file| write_auction(file, args.factor, args.seed))
            .with_context(|| format!("cannot write {}", path.display())),
    }
}
