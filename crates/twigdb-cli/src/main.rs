//! The `twigdb` command: arguments and printing around the `twigdb` library.
//!
//! `args` declares the command line, `commands` has a file for each group of commands, `print`
//! holds the output formats, and `shell` is the interactive prompt.

mod args;
mod commands;
mod interrupt;
mod print;
mod progress;
mod shell;
mod stores;

use std::io;
use std::process::ExitCode;

use clap::Parser;
use tracing_subscriber::filter::{LevelFilter, Targets};
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::prelude::*;

use args::{Cli, Usage};

fn main() -> ExitCode {
    let cli = Cli::parse();
    start_tracing(cli.verbose);
    hide_engine_panics();
    let Err(error) = commands::run(cli) else { return ExitCode::SUCCESS };
    let is_closed_pipe = |cause: &(dyn std::error::Error + 'static)| {
        cause.downcast_ref::<io::Error>().is_some_and(|io| io.kind() == io::ErrorKind::BrokenPipe)
    };
    if error.chain().any(is_closed_pipe) {
        return ExitCode::SUCCESS;
    }
    print::error(&error);
    ExitCode::from(if error.is::<Usage>() { 2 } else { 1 })
}

fn start_tracing(verbosity: u8) {
    let level = match verbosity {
        0 => None,
        1 => Some(LevelFilter::DEBUG),
        _ => Some(LevelFilter::TRACE),
    };
    let from_environment =
        || std::env::var("RUST_LOG").ok().filter(|set| !set.is_empty())?.parse().ok();
    if let Some(filter) =
        level.map(|level| Targets::new().with_default(level)).or_else(from_environment)
    {
        let layer = tracing_subscriber::fmt::layer()
            .with_writer(io::stderr)
            .with_span_events(FmtSpan::CLOSE);
        tracing_subscriber::registry().with(layer).with(filter).init();
    }
}

/// An engine may panic on a damaged page. The library turns that into an error, which is all that
/// the user needs to see.
fn hide_engine_panics() {
    let usual = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        let file = panic.location().map_or("", |place| place.file());
        if ["redb-", "sled-"].iter().any(|engine| file.contains(engine)) {
            tracing::debug!(%panic);
        } else {
            usual(panic);
        }
    }));
}
