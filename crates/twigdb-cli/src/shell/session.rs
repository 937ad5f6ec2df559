//! The shell's commands and its transaction.

use anyhow::{Result, anyhow, bail};
use clap::Parser;
use twigdb::{CancelToken, Database, Snapshot, Transaction};

use super::{results, words};
use crate::args::{Bindings, Cli, Command};
use crate::commands::edit::{Request, Tally};
use crate::commands::info;
use crate::{interrupt, print, stores};

pub const COMMANDS: [&str; 20] = [
    "begin",
    "commit",
    "delete",
    "doc",
    "exit",
    "explain",
    "help",
    "info",
    "insert",
    "limit",
    "list",
    "ns",
    "paths",
    "quit",
    "rename",
    "replace",
    "rollback",
    "set",
    "set-attribute",
    "var",
];

const HELP: &str = "\
XPATH                      evaluate; write ./list for an element named like a command
explain XPATH              show the plan
insert TARGET XML --before|--after|--first|--last
delete TARGET              replace TARGET XML         set TARGET VALUE
rename TARGET NAME         set-attribute TARGET NAME VALUE
                           edits take --all, --id ID and --dry-run; quote a value with spaces
begin, commit, rollback    group edits; otherwise each commits at once
doc [NAME]                 use one document, or all again
ns [PREFIX=]URI            bind a prefix, or the default namespace
var NAME=VALUE             give $NAME a value
limit N                    show this many results (0 for all; 20 at first on a terminal)
list, info, paths [DEPTH]  documents, counts, the path summary
help, quit";

pub enum Outcome {
    Done,
    Edited,
    Quit,
}

pub struct Session {
    db: Database,
    open: Option<Transaction>,
    bindings: Bindings,
    limit: usize,
}

impl Session {
    pub fn new(db: Database) -> Session {
        let limit = if std::io::IsTerminal::is_terminal(&std::io::stdout()) { 20 } else { 0 };
        Session { db, open: None, bindings: Bindings::default(), limit }
    }

    pub fn is_in_transaction(&self) -> bool {
        self.open.is_some()
    }

    /// Runs `read` on the open transaction, or else on the last commit.
    pub fn reading<T>(&self, read: impl FnOnce(&Snapshot) -> Result<T>) -> Result<T> {
        match &self.open {
            Some(tx) => read(tx),
            None => read(&self.db.read()?),
        }
    }

    pub fn execute(&mut self, line: &str) -> Result<Outcome> {
        let (word, rest) = line
            .split_once(char::is_whitespace)
            .map_or((line, ""), |(word, rest)| (word, rest.trim()));
        let pair = || rest.split_once('=').map(|(name, value)| (name.to_owned(), value.to_owned()));
        // People bring `.quit` and `:quit` from other shells. Neither is XPath.
        match (
            word.strip_prefix(['.', ':']).filter(|bare| COMMANDS.contains(bare)).unwrap_or(word),
            rest,
        ) {
            ("", _) => {}
            ("quit" | "exit", "") => return Ok(Outcome::Quit),
            ("help" | "?", _) => print::line(HELP)?,
            ("begin", "") if self.open.is_some() => bail!("a transaction is open already"),
            ("begin", "") => self.open = Some(self.writer()?),
            (end @ ("commit" | "rollback"), "") => {
                let tx = self
                    .open
                    .take()
                    .ok_or_else(|| anyhow!("no transaction is open; start one with `begin`"))?;
                print::line(if end == "commit" {
                    tx.commit().map(|_| "committed")?
                } else {
                    "rolled back"
                })?;
                return Ok(Outcome::Edited);
            }
            (verb @ ("insert" | "delete" | "replace" | "set" | "rename" | "set-attribute"), _) => {
                return self.edit(verb, rest).map(|()| Outcome::Edited);
            }
            ("explain", _) => print::line(
                self.reading(|all| Ok(all.explain(&self.bindings.parse(rest)?)?))?.trim_end(),
            )?,
            ("doc", "") => self.bindings.doc = None,
            ("doc", name) => {
                self.reading(|snapshot| stores::require_document(snapshot, name))?;
                self.bindings.doc = Some(name.to_owned());
            }
            ("ns", _) => match pair().filter(|(prefix, _)| !prefix.contains(':')) {
                Some(binding) => self.bindings.namespaces.push(binding),
                None => self.bindings.default_ns = Some(rest.to_owned()),
            },
            ("var", _) => self
                .bindings
                .variables
                .push(pair().ok_or_else(|| anyhow!("expected var NAME=VALUE"))?),
            ("limit", _) => self.limit = rest.parse().map_err(|_| anyhow!("expected limit N"))?,
            ("list", "") => {
                self.reading(|all| all.documents().try_for_each(|name| print::line(name?)))?
            }
            ("info", "") => self.reading(|snapshot| info::counts(&self.db, snapshot))?,
            ("paths", _) => self.reading(|snapshot| info::paths(snapshot, rest.parse().ok()))?,
            _ => self.query(line)?,
        }
        Ok(Outcome::Done)
    }

    fn writer(&self) -> Result<Transaction> {
        if self.db.path().is_none() {
            bail!(
                "this is a temporary copy of an XML file, so edits would be lost; `twigdb load` it first"
            );
        }
        Ok(self.db.write()?)
    }

    fn query(&self, xpath: &str) -> Result<()> {
        let token = CancelToken::new();
        let query = self.bindings.parse(xpath)?.cancel_on(&token);
        interrupt::plan().query = Some(token);
        let limit = if self.limit == 0 { usize::MAX } else { self.limit };
        let shown = self.reading(|snapshot| results::show(snapshot, &query, limit));
        interrupt::plan().query = None;
        shown
    }

    fn edit(&mut self, verb: &str, rest: &str) -> Result<()> {
        let words = ["twigdb", verb, "DB"].map(String::from).into_iter().chain(words::split(rest)?);
        let parsed = Cli::try_parse_from(words).map_err(|error| {
            let message = error.to_string();
            anyhow!(
                "{}; see `help`",
                message.trim_start_matches("error: ").split("\n\n").next().unwrap_or_default()
            )
        })?;
        let Command::Edit(command) = parsed.command else { bail!("{verb} is not an edit") };
        let (args, mut bindings) = (command.args(), self.bindings.clone());
        if args.ending.region_changes.is_some() || (args.ending.dry_run && self.open.is_some()) {
            bail!("--region-changes is not for the shell, nor --dry-run for an open transaction");
        }
        bindings.doc = args.bindings.doc.clone().or(bindings.doc);
        bindings.default_ns = args.bindings.default_ns.clone().or(bindings.default_ns);
        bindings.namespaces.extend_from_slice(&args.bindings.namespaces);
        bindings.variables.extend_from_slice(&args.bindings.variables);
        let (request, mut tally) =
            (Request { bindings: &bindings, ..Request::new(&command)? }, Tally::default());
        if let Some(tx) = &mut self.open {
            tally.add(&request.apply(tx)?);
            return print::line(tally);
        }
        let mut tx = self.writer()?;
        tally.add(&request.apply(&mut tx)?);
        if args.ending.dry_run {
            return print::line(format_args!("{tally} (dry run, rolled back)"));
        }
        tally.recoded = tx.commit()?.recoded;
        print::line(tally)
    }
}
