//! The commands that make one edit, and what `apply` and the shell share with them.

use std::fmt;
use std::fs::File;
use std::io::Read;

use anyhow::{Result, anyhow, bail};
use twigdb::regions::Region;
use twigdb::{Changes, Edit, NodeId, Transaction};

use crate::args::{Access, Bindings, EditCommand, Ending, Usage};
use crate::print::rows::Grid;
use crate::print::{self, counted};
use crate::stores::require_document;

/// An edit and the nodes it is for.
pub struct Request<'a> {
    pub target: Target<'a>,
    pub edit: Edit,
    pub all: bool,
    pub bindings: &'a Bindings,
}

pub enum Target<'a> {
    XPath(&'a str),
    Ids(Vec<NodeId>),
}

/// The sum of some edits' changes.
#[derive(Default)]
pub struct Tally {
    targets: u64,
    added: u64,
    removed: u64,
    relabelled: u64,
    updated: u64,
    pub recoded: u64,
}

impl Tally {
    pub fn add(&mut self, changes: &Changes) {
        self.targets += changes.targets;
        self.added += changes.added;
        self.removed += changes.removed;
        self.relabelled += changes.relabelled;
        self.updated += changes.updated;
    }
}

impl fmt::Display for Tally {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Tally { removed, relabelled, updated, recoded, .. } = self;
        let (targets, added) = (counted(self.targets, "target"), self.added);
        write!(
            f,
            "{targets}: {added} added, {removed} removed, {relabelled} relabelled, {updated} updated"
        )?;
        if *recoded > 0 {
            write!(f, "; {} changed", counted(*recoded, "region code"))
        } else {
            Ok(())
        }
    }
}

impl<'a> Request<'a> {
    pub fn new(command: &'a EditCommand) -> Result<Request<'a>> {
        let args = command.args();
        let (target, operands) = match args.operands.split_first() {
            _ if !args.ids.is_empty() => (Target::Ids(args.ids()?), &args.operands[..]),
            Some((xpath, rest)) => (Target::XPath(xpath), rest),
            None => bail!(Usage("the target is missing: give an XPath, or --id ID".to_owned())),
        };
        let edit = match (command, operands) {
            (EditCommand::Insert { place, .. }, [xml]) => {
                Edit::insert(place.place(), fragment(xml)?)
            }
            (EditCommand::Replace(_), [xml]) => Edit::replace(fragment(xml)?),
            (EditCommand::Delete(_), []) => Edit::delete(),
            (EditCommand::Set(_), [value]) => Edit::set_value(value),
            (EditCommand::Rename(_), [name]) => Edit::rename(name),
            (EditCommand::SetAttribute(_), [name, value]) => Edit::set_attribute(name, value),
            _ => {
                let wanted = match command {
                    EditCommand::Insert { .. } | EditCommand::Replace(_) => "XML",
                    EditCommand::Delete(_) => "nothing",
                    EditCommand::Set(_) => "VALUE",
                    EditCommand::Rename(_) => "NAME",
                    EditCommand::SetAttribute(_) => "NAME and VALUE",
                };
                let found = counted(operands.len() as u64, "argument");
                bail!(Usage(format!("expected {wanted} after the target, but found {found}")));
            }
        };
        Ok(Request { target, edit, all: args.all, bindings: &args.bindings })
    }

    pub fn apply(self, tx: &mut Transaction) -> Result<Changes> {
        let ids = match self.target {
            Target::Ids(ids) => ids,
            Target::XPath(xpath) => {
                self.bindings.doc.iter().try_for_each(|name| require_document(tx, name))?;
                let query = self.bindings.parse(xpath)?;
                let mut found = tx.select(&query)?;
                let wanted = found.by_ref().take(if self.all { usize::MAX } else { 1 });
                let ids = wanted.map(|node| Ok(node?.id())).collect::<Result<Vec<_>>>()?;
                let more = found.try_count()?;
                if more > 0 {
                    bail!(
                        "{xpath} matches {} nodes; to edit them all, add --all (in apply, \"all\":true)",
                        more + 1
                    );
                }
                if ids.is_empty() {
                    let hints: String =
                        tx.hints(&query)?.iter().flat_map(|hint| ["\nhint: ", hint]).collect();
                    bail!("no node matches {xpath}{hints}");
                }
                ids
            }
        };
        let edit = self
            .bindings
            .namespaces
            .iter()
            .fold(self.edit, |edit, (prefix, uri)| edit.namespace(prefix, uri));
        Ok(tx.apply(ids, &edit)?)
    }
}

/// The fragment in an argument, or on standard input for `-`.
fn fragment(argument: &str) -> Result<String> {
    if argument != "-" {
        return Ok(argument.to_owned());
    }
    let mut xml = String::new();
    twigdb::unstable::utf8_reader(std::io::stdin().lock()).read_to_string(&mut xml)?;
    // A file's last line end is not meant as a text node.
    Ok(xml.trim_end_matches(['\r', '\n']).to_owned())
}

/// Commits transactions, and lists their region changes if asked to.
pub struct Committer(Option<Grid<File>>);

impl Committer {
    pub fn new(ending: &Ending) -> Result<Committer> {
        let Some(path) = &ending.region_changes else { return Ok(Committer(None)) };
        let file = File::create_new(path)
            .map_err(|error| anyhow!("cannot create {}: {error}", path.display()))?;
        Ok(Committer(Some(Grid::csv(
            file,
            &["change", "id", "name", "order", "size", "level"],
            false,
        )?)))
    }

    /// Returns the number of older region codes that changed.
    pub fn commit(&mut self, tx: Transaction) -> Result<u64> {
        let Some(grid) = &mut self.0 else { return Ok(tx.commit()?.recoded) };
        let (commit, changes) = tx.commit_with_region_changes()?;
        for change in changes {
            let (verb, Region { order, size, level, .. }) = match (change.old, change.new) {
                (Some(_), Some(new)) => ("changed", new),
                (None, Some(new)) => ("added", new),
                (Some(old), None) => ("removed", old),
                (None, None) => continue,
            };
            grid.row(&[
                verb.into(),
                change.id.to_string(),
                change.name,
                order.to_string(),
                size.to_string(),
                level.to_string(),
            ])?;
        }
        grid.flush()?;
        Ok(commit.recoded)
    }
}

pub fn run(command: &EditCommand, access: Access) -> Result<()> {
    let (args, request) = (command.args(), Request::new(command)?);
    let mut tx = access.open(&args.store.db)?.write()?;
    let (changes, mut tally) = (request.apply(&mut tx)?, Tally::default());
    tally.add(&changes);
    if args.ending.dry_run {
        return print::line(format_args!("{tally} (dry run, rolled back)"));
    }
    tally.recoded = Committer::new(&args.ending)?.commit(tx)?;
    let printed = match &changes.new_ids[..] {
        [id] if changes.targets == 1 => print::line(format_args!("{tally}; new id {id}")),
        _ => print::line(tally),
    };
    printed.map_err(|error| {
        let message = format!("the edit is committed, but cannot be reported: {error}");
        error.context(message)
    })
}
