//! Where an experiment's results go: Markdown tables to a writer, and plots to a folder.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use crate::plot::Plot;

/// What stands in for a figure that a run could not take.
pub(crate) const NOT_MEASURED: &str = "not measured";

/// The output of a run.
pub struct Report<'a> {
    out: &'a mut dyn Write,
    plots: PathBuf,
}

impl<'a> Report<'a> {
    /// Creates the folder for the plots, so that a bad path fails before any long work.
    pub fn new(out: &'a mut dyn Write, plots: &Path) -> Result<Self> {
        fs::create_dir_all(plots).with_context(|| format!("cannot create {}", plots.display()))?;
        Ok(Report { out, plots: plots.to_owned() })
    }

    /// Prints a table under a heading, with all columns but the first aligned right.
    pub fn table(&mut self, title: &str, header: &[&str], rows: &[Vec<String>]) -> Result<()> {
        let header: Vec<_> = header.iter().map(|&cell| cell.to_owned()).collect();
        let width = |column: usize| {
            let cells = rows.iter().chain([&header]).filter_map(|row| row.get(column));
            cells.map(|cell| cell.chars().count()).fold(3, usize::max)
        };
        let widths: Vec<_> = (0..header.len()).map(width).collect();
        let rule = widths
            .iter()
            .enumerate()
            .map(|(column, &width)| format!("{:->width$}", if column == 0 { "" } else { ":" }));
        writeln!(self.out, "### {title}\n")?;
        for row in [&header, &rule.collect()].into_iter().chain(rows) {
            for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
                match column {
                    0 => write!(self.out, "| {cell:<width$} |")?,
                    _ => write!(self.out, " {cell:>width$} |")?,
                }
            }
            writeln!(self.out)?;
        }
        Ok(writeln!(self.out)?)
    }

    /// Prints a paragraph.
    pub fn note(&mut self, text: &str) -> Result<()> {
        Ok(writeln!(self.out, "{text}\n")?)
    }

    /// Saves a plot as `NAME.svg`, and prints a link to it.
    pub fn plot(&mut self, name: &str, plot: &impl Plot) -> Result<()> {
        let path = self.plots.join(format!("{name}.svg"));
        fs::write(&path, plot.to_svg()?)
            .with_context(|| format!("cannot write {}", path.display()))?;
        Ok(writeln!(self.out, "![{name}]({})\n", path.display())?)
    }
}

/// Rounds to a whole number and separates the thousands: `10,346`.
pub fn grouped(number: f64) -> String {
    let mut text = format!("{:.0}", number.abs());
    for at in (1..text.len()).rev().skip(2).step_by(3) {
        text.insert(at, ',');
    }
    if number <= -0.5 { format!("-{text}") } else { text }
}

/// About three significant digits: `0.0123`, `12.3`, `1,234`.
pub fn figure(number: f64) -> String {
    if number >= 100.0 || number <= 0.0 {
        return grouped(number);
    }
    format!("{number:.*}", (2.0 - number.log10().floor()) as usize)
}

/// A time in seconds or milliseconds, with its unit.
pub fn duration(seconds: f64) -> String {
    if seconds < 1.0 {
        format!("{} ms", figure(seconds * 1e3))
    } else {
        format!("{} s", figure(seconds))
    }
}

/// A size in millions of bytes, with its unit.
pub fn megabytes(bytes: f64) -> String {
    format!("{} MB", figure(bytes / 1e6))
}

/// A peak of memory, which not every platform gives.
pub(crate) fn memory(peak: Option<f64>) -> String {
    peak.map_or_else(|| NOT_MEASURED.to_owned(), megabytes)
}
