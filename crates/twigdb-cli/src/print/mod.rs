//! Output formats.

pub mod nodes;
pub mod rows;
pub mod table;

use std::fmt::Display;
use std::io::{self, BufWriter, IsTerminal, StdoutLock, Write};

use anyhow::Result;

/// The library keeps its enums open, but this binary is built against one exact version of it.
pub const UNKNOWN_KIND: &str = "the library has no other kind of value";

pub type Out = BufWriter<StdoutLock<'static>>;

/// Runs `print` on buffered stdout, and reports a failure to flush it too.
pub fn to_stdout<T>(print: impl FnOnce(&mut Out) -> Result<T>) -> Result<T> {
    let mut out = BufWriter::with_capacity(64 << 10, io::stdout().lock());
    let printed = print(&mut out);
    let flushed = out.flush();
    printed.and_then(|value| Ok(flushed.map(|()| value)?))
}

/// Prints one line of results.
pub fn line(text: impl Display) -> Result<()> {
    to_stdout(|out| Ok(writeln!(out, "{text}")?))
}

/// Prints a line on stderr. Unlike `eprintln`, this does not panic if nobody is listening.
pub fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

/// Prints the likely mistakes in the names of a query that found nothing.
pub fn hints(snapshot: &twigdb::Snapshot, query: &twigdb::Query) -> Result<()> {
    snapshot.hints(query)?.iter().for_each(|hint| note(format_args!("hint: {hint}")));
    Ok(())
}

/// Prints an error. Its message already includes those of its causes.
pub fn error(error: &anyhow::Error) {
    let word = if wants_colour(&io::stderr()) { "\x1b[1;31merror\x1b[0m" } else { "error" };
    note(format_args!("{word}: {error}"));
}

pub fn wants_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

/// A number with its noun, such as `1 node` or `1,200 nodes`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", indicatif::HumanCount(count), if count == 1 { "" } else { "s" })
}

/// Writes a string as JSON.
pub fn json_text(out: &mut impl Write, text: &str) -> io::Result<()> {
    Ok(serde_json::to_writer(out, text)?)
}

/// Writes a value as JSON, which has only strings for `NaN` and the infinities.
pub fn json_scalar(out: &mut impl Write, scalar: &twigdb::Scalar) -> io::Result<()> {
    match scalar {
        twigdb::Scalar::Text(text) => json_text(out, text),
        twigdb::Scalar::Number(number) if !number.is_finite() => write!(out, "\"{scalar}\""),
        _ => write!(out, "{scalar}"),
    }
}
