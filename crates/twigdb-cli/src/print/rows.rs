//! Prints rows as CSV, JSON Lines or a table.

use std::borrow::Cow;
use std::io::{self, Write};

use anyhow::Result;
use twigdb::{Cell, Scalar};

use super::table::Table;
use super::{UNKNOWN_KIND, json_scalar, json_text};

/// Rows of text under a header.
pub enum Grid<W: Write> {
    /// With whether formulas are left as they are.
    Csv(Box<csv::Writer<W>>, bool),
    Table(Table<W>),
}

/// Whether a spreadsheet would run this text. It reads a signed number as a number.
fn is_formula(text: &str) -> bool {
    let trimmed = text.trim();
    let is_number =
        trimmed.bytes().any(|byte| byte.is_ascii_digit()) && trimmed.parse::<f64>().is_ok();
    (text.starts_with(['\t', '\r']) || trimmed.starts_with(['=', '+', '-', '@'])) && !is_number
}

/// Keeps the kind of a write error, so that a closed pipe is recognised.
fn io_error(error: csv::Error) -> io::Error {
    match error.into_kind() {
        csv::ErrorKind::Io(error) => error,
        other => io::Error::other(format!("{other:?}")),
    }
}

impl<W: Write> Grid<W> {
    pub fn csv(out: W, header: &[impl AsRef<str>], raw: bool) -> Result<Grid<W>> {
        let mut grid = Grid::Csv(Box::new(csv::Writer::from_writer(out)), raw);
        grid.row(header).map(|()| grid)
    }

    pub fn table(out: W, header: &[impl AsRef<str>]) -> Grid<W> {
        Grid::Table(Table::new(out, header))
    }

    pub fn row(&mut self, fields: &[impl AsRef<str>]) -> Result<()> {
        match self {
            Grid::Table(table) => Ok(table.row(fields)?),
            Grid::Csv(writer, raw) => {
                let fields = fields.iter().map(|field| match field.as_ref() {
                    text if !*raw && is_formula(text) => {
                        Cow::Owned(format!("'{text}").into_bytes())
                    }
                    text => Cow::Borrowed(text.as_bytes()),
                });
                Ok(writer.write_record(fields).map_err(io_error)?)
            }
        }
    }

    /// Writes out the rows that are held back.
    pub fn flush(&mut self) -> Result<()> {
        Ok(match self {
            Grid::Csv(writer, _) => writer.flush(),
            Grid::Table(table) => table.release(),
        }?)
    }
}

/// A cell as one field, its repeated values joined.
pub fn field<'c>(cell: &'c Cell, separator: &str) -> Cow<'c, str> {
    match cell {
        Cell::Values(values) => match &values[..] {
            [only] => only.into(),
            _ => values.join(separator).into(),
        },
        Cell::Scalar(Scalar::Text(text)) => text.into(),
        Cell::Scalar(scalar) => scalar.to_string().into(),
        _ => unreachable!("{UNKNOWN_KIND}"),
    }
}

/// Prints a row as a JSON object. A missing value is `null`, and a repeated one an array.
pub fn json_row(out: &mut impl Write, names: &[&str], cells: &[Cell]) -> io::Result<()> {
    for (i, (name, cell)) in names.iter().zip(cells).enumerate() {
        out.write_all(if i == 0 { b"{" } else { b"," })?;
        json_text(out, name)?;
        out.write_all(b":")?;
        match cell {
            Cell::Scalar(scalar) => json_scalar(out, scalar)?,
            Cell::Values(values) => match &values[..] {
                [] => out.write_all(b"null")?,
                [only] => json_text(out, only)?,
                _ => serde_json::to_writer(&mut *out, values)?,
            },
            _ => unreachable!("{UNKNOWN_KIND}"),
        }
    }
    out.write_all(b"}\n")
}
