//! Shows a query's results at the prompt: coloured, timed and cut short.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use anyhow::Result;
use twigdb::{Layout, Node, NodeKind, NodeReader, Query, Snapshot, Value};

use crate::print::{self, counted};

/// The most of one result that is shown.
const EXCERPT: usize = 2000;

const TAG: &str = "\x1b[34m";
const VALUE: &str = "\x1b[32m";
const REMARK: &str = "\x1b[2m";
const PLAIN: &str = "\x1b[0m";

/// XML with its tags, attribute values and comments coloured.
fn colour(xml: &str) -> String {
    let (mut out, mut rest) = (String::new(), xml);
    while let Some(open) = rest.find('<') {
        out += &rest[..open];
        rest = &rest[open..];
        let remark =
            [("<!--", "-->"), ("<?", "?>")].into_iter().find(|(start, _)| rest.starts_with(start));
        let mut in_value = false;
        let closes_tag = |c: char| {
            in_value ^= c == '"';
            c == '>' && !in_value
        };
        let end = match remark {
            Some((_, close)) => rest.find(close).map(|at| at + close.len()),
            None => rest.find(closes_tag).map(|at| at + 1),
        };
        let markup;
        (markup, rest) = rest.split_at(end.unwrap_or(rest.len()));
        if remark.is_some() {
            out.extend([REMARK, markup]);
        } else {
            for (i, part) in markup.split('"').enumerate() {
                out.extend(match (i, i % 2) {
                    (0, _) => ["", TAG, part],
                    (_, 1) => [VALUE, "\"", part],
                    _ => ["\"", TAG, part],
                });
            }
        }
        out += PLAIN;
    }
    out + rest
}

/// Writes the start of a node, indented and perhaps coloured.
fn excerpt<'s>(out: &mut impl Write, reader: &mut NodeReader<'s>, node: &Node<'s>) -> Result<()> {
    // A full buffer fails the write, which is how a huge node is cut short.
    let mut excerpt = io::Cursor::new([0; EXCERPT]);
    let written = reader.write_xml(node, Layout::Indented, &mut excerpt);
    let bytes = &excerpt.get_ref()[..excerpt.position() as usize];
    let xml = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    let is_markup = !matches!(node.kind(), NodeKind::Text) && print::wants_colour(&io::stdout());
    out.write_all(if is_markup { colour(xml) } else { xml.to_owned() }.as_bytes())?;
    match written {
        Err(_) if bytes.len() == EXCERPT => Ok(write!(out, " ... (cut short)")?),
        _ => Ok(written?),
    }
}

/// Shows the first `limit` results and counts the rest. Only a terminal gets excerpts of them.
pub fn show(snapshot: &Snapshot, query: &Query, limit: usize) -> Result<()> {
    let (start, mut printing) = (Instant::now(), Duration::ZERO);
    let elapsed = |printing| {
        format!("{:.2} ms", start.elapsed().saturating_sub(printing).as_secs_f64() * 1e3)
    };
    let found = match snapshot.evaluate(query)? {
        Value::Nodes(found) => found,
        Value::Scalar(scalar) => {
            let time = elapsed(printing);
            return print::line(scalar).map(|()| print::note(format_args!("({time})")));
        }
        _ => unreachable!("{}", print::UNKNOWN_KIND),
    };
    let (mut reader, is_watched, mut count) = (snapshot.reader(), io::stdout().is_terminal(), 0);
    let time = print::to_stdout(|out| {
        for node in found {
            let node = node?;
            count += 1;
            if count <= limit {
                let start = Instant::now();
                match is_watched {
                    true => excerpt(out, &mut reader, &node)?,
                    false => reader.write_xml(&node, Layout::Verbatim, &mut *out)?,
                }
                writeln!(out)?;
                printing += start.elapsed();
            }
        }
        Ok(elapsed(printing))
    })?;
    let total = counted(count as u64, "result");
    if count > limit {
        print::note(format_args!("(the first {limit} of {total} in {time}; `limit N` shows more)"));
    } else {
        print::note(format_args!("({total} in {time})"));
    }
    if count == 0 { print::hints(snapshot, query) } else { Ok(()) }
}
