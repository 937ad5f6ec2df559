//! Runs commands.

mod apply;
pub mod edit;
mod export;
pub mod info;
mod labels;
pub mod load;
mod maintain;
mod query;

use std::io::Write;

use anyhow::Result;
use clap::CommandFactory;

use crate::args::{Cli, Command};
use crate::print::{self, counted};
use crate::{shell, stores};

pub fn run(Cli { command, access, .. }: Cli) -> Result<()> {
    match command {
        Command::Load(args) => load::run(&args, access),
        Command::Export(args) => export::run(&access.open(&args.store.db)?, &args),
        Command::List(store) => {
            let snapshot = access.open(&store.db)?.read()?;
            print::to_stdout(|out| {
                snapshot.documents().try_for_each(|name| Ok(writeln!(out, "{}", name?)?))
            })
        }
        Command::Remove { store, names } => {
            let mut tx = access.open(&store.db)?.write()?;
            names.iter().try_for_each(|name| stores::require_document(&tx, name))?;
            let before = tx.summary().documents;
            tx.remove_documents(&names)?;
            let removed = before - tx.summary().documents;
            tx.commit()?;
            print::line(format_args!("removed {}", counted(removed, "document")))
        }
        Command::Info { store, paths: true, depth } => {
            info::paths(&access.open_or_load(&store.db)?.read()?, depth)
        }
        Command::Info { store, .. } => {
            let db = access.open(&store.db)?;
            info::counts(&db, &db.read()?)
        }
        Command::Query(command) => query::run(&command, access),
        Command::Edit(command) => edit::run(&command, access),
        Command::Apply(args) => apply::run(&access.open(&args.store.db)?, &args),
        Command::Check(store) => maintain::check(&access.open(&store.db)?),
        Command::Compact { store, relabel } => {
            maintain::compact(access.open(&store.db)?, &store.db, relabel)
        }
        Command::Backup { store, dest } => maintain::backup(&access.open(&store.db)?, &dest),
        Command::Regions(command) => labels::regions(&command, access),
        Command::Labels(args) => labels::schemes(&access.open_or_load(&args.db)?.read()?, &args),
        Command::Shell(store) => shell::run(access.open_or_load(&store.db)?),
        Command::Completions { shell } => {
            // The generator panics if it cannot write, so it gets a buffer.
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "twigdb", &mut script);
            print::to_stdout(|out| Ok(out.write_all(&script)?))
        }
    }
}
