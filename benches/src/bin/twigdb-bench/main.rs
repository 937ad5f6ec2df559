//! Generates test data and runs twigdb's benchmarks and experiments. Each subcommand is a module.

mod experiments;
mod generate;
mod measuring;
mod peers;
mod scale;

use std::io;
use std::process::ExitCode;

use clap::Parser;

/// Generates test data and runs twigdb's benchmarks and experiments
#[derive(Parser)]
#[command(name = "twigdb-bench", version)]
enum Command {
    Generate(generate::Args),
    Peers(peers::Args),
    Scale(scale::Args),
    Experiments(experiments::Args),
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Generate(args) => generate::run(&args),
        Command::Peers(args) => peers::run(&args),
        Command::Scale(args) => scale::run(&args),
        Command::Experiments(args) => experiments::run(&args),
    };
    match result {
        Err(error) if !is_closed_pipe(&error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|e| e.kind() == io::ErrorKind::BrokenPipe)
}
