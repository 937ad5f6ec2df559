//! `apply`: edits from JSON Lines.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{BufRead, Read};
use std::path::Path;

use anyhow::{Result, anyhow, bail};
use serde::Deserialize;
use serde_json::value::RawValue;
use twigdb::{Changes, Database, Edit, Place, Transaction};

use super::edit::{Committer, Request, Tally, Target};
use crate::args::{ApplyArgs, Bindings};
use crate::print::{self, counted};

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an object")]
struct Line<'a> {
    op: Op,
    target: Option<String>,
    id: Option<String>,
    position: Option<Position>,
    xml: Option<String>,
    name: Option<String>,
    #[serde(borrow)]
    value: Option<&'a RawValue>,
    #[serde(default)]
    all: bool,
    doc: Option<String>,
    #[serde(default)]
    ns: BTreeMap<String, String>,
    #[serde(default, borrow)]
    var: BTreeMap<String, &'a RawValue>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Op {
    Insert,
    Delete,
    Replace,
    Set,
    #[serde(alias = "set_attribute")]
    SetAttribute,
    Rename,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Position {
    Before,
    After,
    First,
    Last,
}

/// A JSON string, or a number or boolean exactly as it is written.
fn text(key: &str, value: &RawValue) -> Result<String> {
    match value.get() {
        string if string.starts_with('"') => serde_json::from_str(string)
            .map_err(|_| anyhow!("`{key}` holds half of a surrogate pair, which is no character")),
        other if other.starts_with(['{', '[', 'n']) => {
            bail!("`{key}` must be a string, a number or a boolean")
        }
        plain => Ok(plain.to_owned()),
    }
}

fn required<T>(key: &str, value: &mut Option<T>) -> Result<T> {
    value.take().ok_or_else(|| anyhow!("this op needs the key `{key}`"))
}

impl Line<'_> {
    fn edit(&mut self) -> Result<Edit> {
        let mut value = || text("value", required("value", &mut self.value)?);
        let edit = match self.op {
            Op::Insert => {
                let place = match required("position", &mut self.position)? {
                    Position::Before => Place::Before,
                    Position::After => Place::After,
                    Position::First => Place::First,
                    Position::Last => Place::Last,
                };
                Edit::insert(place, required("xml", &mut self.xml)?)
            }
            Op::Delete => Edit::delete(),
            Op::Replace => Edit::replace(required("xml", &mut self.xml)?),
            Op::Set => Edit::set_value(value()?),
            Op::SetAttribute => Edit::set_attribute(required("name", &mut self.name)?, value()?),
            Op::Rename => Edit::rename(required("name", &mut self.name)?),
        };
        let left = [
            ("position", self.position.is_some()),
            ("xml", self.xml.is_some()),
            ("name", self.name.is_some()),
            ("value", self.value.is_some()),
        ];
        match left.into_iter().find(|(_, is_left)| *is_left) {
            Some((key, _)) => bail!("this op does not take the key `{key}`"),
            None => Ok(edit),
        }
    }
}

fn apply_line(tx: &mut Transaction, json: &str, shared: &Bindings) -> Result<Changes> {
    if !json.trim_start().starts_with('{') {
        bail!("expected one JSON object on each line");
    }
    let mut line: Line<'_> = serde_json::from_str(json).map_err(|error| {
        // serde counts lines from this one, and columns in bytes.
        let (message, place) =
            (error.to_string(), format!(" at line {} column {}", error.line(), error.column()));
        let column = json.char_indices().take_while(|(at, _)| *at < error.column()).count();
        anyhow!("{} at column {column}", message.trim_end_matches(&place))
    })?;
    let (edit, mut bindings) = (line.edit()?, shared.clone());
    bindings.doc = line.doc.or(bindings.doc);
    bindings.namespaces.extend(line.ns);
    for (name, value) in line.var {
        bindings.variables.push((name, text("var", value)?));
    }
    let target = match (&line.target, line.id) {
        (Some(xpath), None) => Target::XPath(xpath),
        (None, Some(id)) => Target::Ids(vec![id.parse()?]),
        _ => bail!("an edit needs either the key `target` or the key `id`"),
    };
    Request { target, edit, all: line.all, bindings: &bindings }.apply(tx)
}

/// Lines that end in LF, CRLF or a lone CR.
fn lines(input: impl BufRead) -> impl Iterator<Item = std::io::Result<String>> {
    input.lines().flat_map(|line| match line {
        Ok(line) if line.contains('\r') => {
            line.split('\r').map(|part| Ok(part.to_owned())).collect()
        }
        other => vec![other],
    })
}

pub fn run(db: &Database, args: &ApplyArgs) -> Result<()> {
    let (input, source): (Box<dyn Read>, _) = match args.file == Path::new("-") {
        true => (Box::new(std::io::stdin().lock()), "stdin".to_owned()),
        false => {
            let file = File::open(&args.file)
                .map_err(|error| anyhow!("cannot read {}: {error}", args.file.display()))?;
            (Box::new(file), args.file.display().to_string())
        }
    };
    let (mut committer, mut tally) = (Committer::new(&args.ending)?, Tally::default());
    let (mut open, mut edits, mut committed) = (None, 0u64, 0u64);
    let mut commit = |tx: Transaction, edits: u64| {
        let recoded = committer.commit(tx)?;
        // A listener that has gone must not look like success, as later edits are still to come.
        if args.commit_every.is_some() && print::line(format_args!("committed {edits}")).is_err() {
            bail!("cannot write to stdout; {} committed", counted(edits, "edit"));
        }
        Ok(recoded)
    };
    for (line, number) in lines(twigdb::unstable::utf8_reader(input)).zip(1u64..) {
        let stop = |error: anyhow::Error| match committed {
            0 => anyhow!("{source}, line {number}: {error}\nnothing was changed"),
            _ => anyhow!(
                "{source}, line {number}: {error}\nthe first {} stay committed",
                counted(committed, "edit")
            ),
        };
        let line = line.map_err(|error| stop(error.into()))?;
        // Joined files have a byte-order mark at each seam.
        let line = line.trim_start_matches('\u{FEFF}');
        if line.trim().is_empty() {
            continue;
        }
        let tx = match &mut open {
            Some(tx) => tx,
            none => none.insert(db.write()?),
        };
        tally.add(&apply_line(tx, line, &args.bindings).map_err(stop)?);
        edits += 1;
        if let Some(tx) =
            open.take_if(|_| args.commit_every.is_some_and(|every| edits % every == 0))
        {
            tally.recoded += commit(tx, edits)?;
            committed = edits;
        }
    }
    if let Some(tx) = open.filter(|_| !args.ending.dry_run) {
        tally.recoded += commit(tx, edits)?;
    }
    let ending = if args.ending.dry_run { " (dry run, rolled back)" } else { "" };
    let report = format!("{}, {tally}{ending}", counted(edits, "edit"));
    if args.commit_every.is_some() {
        print::note(report);
        return Ok(());
    }
    print::line(report)
}
