//! Measurements beside the targets set for them.

use std::fmt;

use crate::report::{NOT_MEASURED, figure, memory};

/// The most memory that a load may take, in bytes, whatever the input's size.
pub(crate) const LOAD_MEMORY: f64 = 256e6;

/// A bound on a ratio.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Target {
    AtLeast(f64),
    AtMost(f64),
}

impl Target {
    pub fn is_met_by(self, value: f64) -> bool {
        match self {
            Target::AtLeast(bound) => value >= bound,
            Target::AtMost(bound) => value <= bound,
        }
    }

    /// The cells for the ratio, the target and the verdict.
    pub fn cells(self, ratio: Option<f64>) -> [String; 3] {
        let verdict = verdict(ratio.map(|ratio| self.is_met_by(ratio)));
        [ratio.map(figure).unwrap_or_default(), self.to_string(), verdict]
    }
}

impl fmt::Display for Target {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Target::AtLeast(bound) => write!(f, "≥ {bound}"),
            Target::AtMost(bound) => write!(f, "≤ {bound}"),
        }
    }
}

/// Like [`Target::cells`], for a bound on memory, which has no ratio.
pub(crate) fn memory_cells(peak: Option<f64>, bound: f64) -> [String; 3] {
    [String::new(), format!("≤ {}", memory(Some(bound))), verdict(peak.map(|peak| peak <= bound))]
}

fn verdict(met: Option<bool>) -> String {
    met.map_or(NOT_MEASURED, |met| if met { "met" } else { "missed" }).to_owned()
}

/// A table's row: a measure, its two figures, and the cells of its target.
pub(crate) fn row(measure: &str, figures: [String; 2], target: [String; 3]) -> Vec<String> {
    [measure.to_owned()].into_iter().chain(figures).chain(target).collect()
}
