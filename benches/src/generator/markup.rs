//! Tags, one to a line as in XMark, whose whitespace accounts for most of its text nodes.

use std::fmt::{Arguments, Display};
use std::io::{self, Write};

/// Writes XML without escaping: the vocabulary has no markup characters.
pub(super) struct Markup<W>(W);

impl<W: Write> Markup<W> {
    pub fn new(out: W) -> Self {
        Markup(out)
    }

    pub fn open(&mut self, name: &str) -> io::Result<()> {
        writeln!(self.0, "<{name}>")
    }

    pub fn open_with(&mut self, name: &str, attributes: Arguments<'_>) -> io::Result<()> {
        writeln!(self.0, "<{name} {attributes}>")
    }

    pub fn close(&mut self, name: &str) -> io::Result<()> {
        writeln!(self.0, "</{name}>")
    }

    pub fn empty(&mut self, name: &str, attributes: Arguments<'_>) -> io::Result<()> {
        writeln!(self.0, "<{name} {attributes}/>")
    }

    pub fn leaf(&mut self, name: &str, value: impl Display) -> io::Result<()> {
        writeln!(self.0, "<{name}>{value}</{name}>")
    }

    pub fn text(&mut self, text: &str) -> io::Result<()> {
        self.0.write_all(text.as_bytes())
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
