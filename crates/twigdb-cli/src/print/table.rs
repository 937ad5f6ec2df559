//! A table in aligned columns that still streams: its first rows set the widths.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

const SAMPLED_ROWS: usize = 200;
/// A longer value is printed whole, and pushes its own row out of line.
const WIDEST: usize = 48;

pub struct Table<W> {
    out: W,
    /// The header and the rows held until the widths are known.
    held: Vec<Vec<String>>,
    widths: Option<Vec<usize>>,
}

/// Keeps a value on one line, and away from the terminal's controls.
fn one_line(fields: &[impl AsRef<str>]) -> Vec<String> {
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    fields.iter().map(|field| field.as_ref().trim().chars().map(visible).collect()).collect()
}

fn print(out: &mut impl Write, widths: &[usize], row: &[String]) -> io::Result<()> {
    let padded = row
        .iter()
        .zip(widths)
        .map(|(field, width)| field.clone() + &" ".repeat(width.saturating_sub(field.width())));
    writeln!(out, "{}", padded.collect::<Vec<_>>().join("  ").trim_end())
}

impl<W: Write> Table<W> {
    pub fn new(out: W, header: &[impl AsRef<str>]) -> Table<W> {
        Table { out, held: vec![one_line(header)], widths: None }
    }

    pub fn row(&mut self, fields: &[impl AsRef<str>]) -> io::Result<()> {
        if let Some(widths) = &self.widths {
            return print(&mut self.out, widths, &one_line(fields));
        }
        self.held.push(one_line(fields));
        if self.held.len() > SAMPLED_ROWS { self.release() } else { Ok(()) }
    }

    /// Fixes the widths, and prints the rows held so far.
    pub fn release(&mut self) -> io::Result<()> {
        let Some(columns) = self.held.first().map(Vec::len) else { return Ok(()) };
        let width =
            |column: usize| self.held.iter().map(|row| row[column].width().min(WIDEST)).max();
        let widths: Vec<_> = (0..columns).filter_map(width).collect();
        self.held.insert(1, widths.iter().map(|&width| "-".repeat(width)).collect());
        self.held.drain(..).try_for_each(|row| print(&mut self.out, &widths, &row))?;
        self.widths = Some(widths);
        Ok(())
    }
}
