//! The interactive prompt.

mod complete;
mod results;
mod session;
mod words;

use std::io::IsTerminal;
use std::path::PathBuf;

use anyhow::{Result, bail};
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};
use twigdb::Database;

use crate::print;
use complete::Names;
use session::{Outcome, Session};

fn history_file() -> Option<PathBuf> {
    let chosen = std::env::var_os("TWIGDB_HISTORY").map(PathBuf::from);
    chosen.or_else(|| Some(std::env::home_dir()?.join(".twigdb_history")))
}

pub fn run(db: Database) -> Result<()> {
    let is_interactive = std::io::stdin().is_terminal();
    let config = Config::builder().completion_type(CompletionType::List).auto_add_history(true);
    let mut editor: Editor<Names, FileHistory> =
        Editor::with_config(config.max_history_size(2000)?.build())?;
    let history = history_file().filter(|_| is_interactive);
    // History is a convenience: a missing or read-only file must not stop the shell.
    history.iter().for_each(|file| drop(editor.load_history(file)));
    if is_interactive {
        print::note("Type XPath, or `help`. Tab completes names, and Ctrl-D leaves.");
    }
    let (mut session, mut names_are_stale) = (Session::new(db), is_interactive);
    loop {
        if std::mem::take(&mut names_are_stale) {
            editor.set_helper(Some(session.reading(|snapshot| Ok(Names::new(&snapshot.paths())))?));
        }
        let line = match editor.readline(if session.is_in_transaction() {
            "twigdb*> "
        } else {
            "twigdb> "
        }) {
            Ok(line) => line,
            Err(ReadlineError::Interrupted) => continue,
            Err(ReadlineError::Eof) => break,
            Err(error) => bail!("cannot read a line: {error}"),
        };
        history.iter().for_each(|file| drop(editor.append_history(file)));
        match session.execute(line.trim()) {
            Ok(Outcome::Quit) => break,
            Ok(Outcome::Edited) => names_are_stale = is_interactive,
            Ok(Outcome::Done) => {}
            Err(error) if is_interactive => print::error(&error),
            // A script must not go on to commit after one of its edits has failed.
            Err(error) => return Err(error),
        }
    }
    if session.is_in_transaction() {
        print::note("the open transaction was rolled back");
    }
    Ok(())
}
