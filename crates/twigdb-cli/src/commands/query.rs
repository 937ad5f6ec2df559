//! `query`, `match` and `explain`.

use std::hint::black_box;
use std::io::{IsTerminal, Write};
use std::time::Instant;

use anyhow::{Result, anyhow, bail};
use twigdb::{Cell, Layout, Query, Snapshot, Stats, Value};

use crate::args::{Access, Bindings, Format, QueryArgs, QueryCommand, ResultArgs, Usage};
use crate::print::rows::{Grid, field, json_row};
use crate::print::{self, Out, json_text, nodes};
use crate::stores::require_document;

pub fn run(command: &QueryCommand, access: Access) -> Result<()> {
    let (QueryCommand::Query { query: args, .. }
    | QueryCommand::Match { query: args, .. }
    | QueryCommand::Explain(args)) = command;
    // A mistake in the query should not wait for a large file to load.
    let query = args.db.is_file().then(|| args.parse()).transpose()?;
    let snapshot = access.open_or_load(&args.db)?.read()?;
    let query = query.map_or_else(|| args.parse(), Ok)?;
    args.bindings.doc.iter().try_for_each(|name| require_document(&snapshot, name))?;
    let (results, is_match) = match command {
        QueryCommand::Explain(_) => return print::line(snapshot.explain(&query)?.trim_end()),
        QueryCommand::Query { results, .. } => (results, false),
        QueryCommand::Match { results, .. } => (results, true),
    };
    let run = Run {
        snapshot: &snapshot,
        query: &query,
        bindings: &args.bindings,
        results,
        limit: results.limit.unwrap_or(usize::MAX),
    };
    let stats = (results.stats || results.repeat.is_some())
        .then(|| run.time(args, is_match))
        .transpose()?;
    let found = print::to_stdout(|out| match command {
        QueryCommand::Query { columns, separator, .. } if !columns.is_empty() => {
            run.rows(out, columns, separator.as_deref())
        }
        QueryCommand::Query { indent: true, .. } => run.nodes(out, Layout::Indented),
        QueryCommand::Query { .. } => run.nodes(out, Layout::Verbatim),
        _ => run.tuples(out),
    })?;
    if !found {
        print::hints(&snapshot, &query)?;
    }
    stats.filter(|_| results.stats).into_iter().for_each(print::note);
    Ok(())
}

/// One evaluation to print. Each way of printing says whether anything was found.
struct Run<'a> {
    snapshot: &'a Snapshot,
    query: &'a Query,
    bindings: &'a Bindings,
    results: &'a ResultArgs,
    limit: usize,
}

impl Run<'_> {
    /// Produces every result's id from the query's text, and prints nothing.
    fn evaluate(&self, args: &QueryArgs, is_match: bool) -> Result<(u64, Stats)> {
        let (query, mut count) = (args.parse()?, 0);
        let stats = if is_match {
            let mut matches = self.snapshot.matches(&query)?;
            for tuple in matches.by_ref().take(self.limit) {
                black_box(tuple?);
                count += 1;
            }
            matches.stats()
        } else if query.selects_nodes() {
            let mut nodes = self.snapshot.select(&query)?;
            for node in nodes.by_ref().take(self.limit) {
                black_box(node?.id());
                count += 1;
            }
            nodes.stats()
        } else {
            count = 1;
            self.snapshot.measure(&query)?
        };
        Ok((count, stats))
    }

    /// The line for `--stats`.
    fn time(&self, args: &QueryArgs, is_match: bool) -> Result<String> {
        let mut times = Vec::new();
        let (results, stats) = loop {
            let start = Instant::now();
            let outcome = self.evaluate(args, is_match)?;
            times.push(start.elapsed());
            if self.results.repeat.is_none_or(|repeat| times.len() == repeat.get()) {
                break outcome;
            }
        };
        times.sort_unstable();
        let eval_ms = (times[(times.len() - 1) / 2] + times[times.len() / 2]).as_secs_f64() * 500.0;
        let Stats { algorithm, labels_read, path_matches, broken_edge_joins, .. } = stats;
        Ok(format!(
            "{{\"algorithm\":\"{algorithm}\",\"results\":{results},\"eval_ms\":{eval_ms:.4},\
             \"labels_read\":{labels_read},\"path_matches\":{path_matches},\
             \"broken_edge_joins\":{broken_edge_joins}}}"
        ))
    }

    fn nodes(&self, out: &mut Out, layout: Layout) -> Result<bool> {
        let format = self.results.format.unwrap_or(Format::Xml);
        if matches!(format, Format::Csv | Format::Table) {
            return self.rows(out, &[("value".to_owned(), ".".to_owned())], None);
        }
        let found = match self.snapshot.evaluate(self.query)? {
            Value::Nodes(found) => found,
            Value::Scalar(scalar) => {
                nodes::scalar(out, &scalar, format)?;
                return Ok(!["", "0", "false", "NaN"].contains(&&scalar.to_string()[..]));
            }
            _ => unreachable!("{}", print::UNKNOWN_KIND),
        };
        let (mut reader, mut count) = (self.snapshot.reader(), 0u64);
        for node in found.take(self.limit) {
            nodes::node(out, &mut reader, &node?, format, layout)?;
            count += 1;
        }
        if format == Format::Count {
            writeln!(out, "{count}")?;
        }
        Ok(count > 0)
    }

    fn grid<'o>(
        &self,
        out: &'o mut Out,
        format: Format,
        header: &[impl AsRef<str>],
    ) -> Result<Grid<&'o mut Out>> {
        match format {
            Format::Table => Ok(Grid::table(out, header)),
            _ => Grid::csv(out, header, self.results.raw),
        }
    }

    fn rows(
        &self,
        out: &mut Out,
        columns: &[(String, String)],
        separator: Option<&str>,
    ) -> Result<bool> {
        let usual = if std::io::stdout().is_terminal() { Format::Table } else { Format::Csv };
        let format = self.results.format.unwrap_or(usual);
        if !matches!(format, Format::Csv | Format::Jsonl | Format::Table) {
            bail!(Usage("--col goes with --format csv, jsonl or table".to_owned()));
        }
        let names: Vec<&str> = columns.iter().map(|(name, _)| &name[..]).collect();
        if let Some((_, name)) =
            names.iter().enumerate().find(|(i, name)| names[..*i].contains(name))
        {
            bail!(Usage(format!("two columns are named {name:?}")));
        }
        let parse = |(name, xpath): &(String, String)| {
            self.bindings.parse(xpath).map_err(|error| anyhow!("column {name}: {error}"))
        };
        let columns = columns.iter().map(parse).collect::<Result<Vec<_>>>()?;
        // Whether there was a row, and for each column the most nodes that it found in one.
        let (mut found, mut most) = (false, vec![0; names.len()]);
        let rows = self.snapshot.rows(self.query, &columns)?.take(self.limit);
        let mut rows = rows.map(|row| {
            let cells = row?.cells;
            for (cell, most) in cells.iter().zip(&mut most) {
                *most = if let Cell::Values(values) = cell { values.len().max(*most) } else { 0 };
            }
            found = true;
            anyhow::Ok(cells)
        });
        if format == Format::Jsonl {
            rows.try_for_each(|cells| anyhow::Ok(json_row(out, &names, &cells?)?))?;
        } else {
            let mut grid = self.grid(out, format, &names)?;
            for cells in rows {
                let cells = cells?;
                let fields = cells.iter().map(|cell| field(cell, separator.unwrap_or("|")));
                grid.row(&fields.collect::<Vec<_>>())?;
            }
            grid.flush()?;
        }
        out.flush()?;
        for ((name, column), most) in names.iter().zip(&columns).zip(most) {
            if found && most == 0 {
                print::hints(self.snapshot, column)?;
            } else if most > 1 && format != Format::Jsonl && separator.is_none() {
                print::note(format_args!(
                    "note: column {name} has repeated values, joined with |; --separator changes that"
                ));
            }
        }
        Ok(found)
    }

    fn tuples(&self, out: &mut Out) -> Result<bool> {
        let format = self.results.format.unwrap_or(Format::Ids);
        let matches = self.snapshot.matches(self.query)?;
        let header = matches.columns().to_vec();
        let (mut tuples, mut reader) =
            (matches.take(self.limit).peekable(), self.snapshot.reader());
        let found = tuples.peek().is_some();
        let ids = |tuple: Vec<twigdb::Node<'_>>| {
            tuple.iter().map(|node| node.id().to_string()).collect::<Vec<_>>()
        };
        match format {
            Format::Xml | Format::Text => {
                bail!(Usage("match prints --format ids, count, jsonl, csv or table".to_owned()))
            }
            Format::Count => writeln!(
                out,
                "{}",
                tuples.try_fold(0u64, |count, tuple| tuple.map(|_| count + 1))?
            )?,
            Format::Ids => tuples
                .try_for_each(|tuple| anyhow::Ok(writeln!(out, "{}", ids(tuple?).join("\t"))?))?,
            Format::Csv | Format::Table => {
                let mut grid = self.grid(out, format, &header)?;
                tuples.try_for_each(|tuple| grid.row(&ids(tuple?)))?;
                grid.flush()?;
            }
            Format::Jsonl => {
                for tuple in tuples {
                    let tuple = tuple?;
                    out.write_all(b"{\"doc\":")?;
                    json_text(out, reader.document_name(&tuple[0])?)?;
                    for (i, node) in tuple.iter().enumerate() {
                        out.write_all(if i == 0 { b",\"nodes\":[{" } else { b"},{" })?;
                        nodes::identity(out, &mut reader, node)?;
                    }
                    out.write_all(b"}]}\n")?;
                }
            }
        }
        Ok(found)
    }
}
