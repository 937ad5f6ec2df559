//! The cost of keeping region codes current: by code length, growth, policy and batching.

use std::collections::HashMap;

use anyhow::Result;
use twigdb_labels::region::{Fit, Policy};

use super::Inputs;
use super::trial::{Pattern, Setup, Trial};
use crate::document::Document;
use crate::plot::{BarChart, LineChart, Scale, Series};
use crate::report::{Report, grouped};

const LENGTHS: [u32; 5] = [48, 64, 80, 96, 126];
/// Sizes after the inserts, in percent of the size before.
const GROWTHS: [usize; 6] = [120, 140, 160, 180, 200, FULL_GROWTH];
const FULL_GROWTH: usize = 220;
/// The region paper's update pattern for XMark.
const AUCTION_PATTERN: [(&str, u32); 5] =
    [("open_auction", 30), ("closed_auction", 30), ("person", 40), ("item", 50), ("bidder", 50)];
const COST: &str = "existing elements recoded";

/// Runs every recoding experiment on both documents.
pub fn run(inputs: &Inputs, report: &mut Report<'_>) -> Result<()> {
    let subjects = [
        Subject { kind: "XMark", document: &inputs.xmark, donor: &inputs.donor, inputs },
        Subject { kind: "flat", document: &inputs.flat, donor: &inputs.flat, inputs },
    ];
    by_length(&subjects, report)?;
    for subject in &subjects {
        by_growth(subject, report)?;
    }
    by_policy(&subjects, report)
}

struct Subject<'a> {
    kind: &'static str,
    document: &'a Document,
    donor: &'a Document,
    inputs: &'a Inputs,
}

impl<'a> Subject<'a> {
    fn title(&self, what: &str) -> String {
        let size = grouped(self.document.size() as f64);
        format!("{what}: {}, {size} elements", self.document.name)
    }

    fn seeds(&self) -> impl Iterator<Item = u64> {
        (0..self.inputs.runs).map(|run| self.inputs.seed.wrapping_add(run.into()))
    }

    /// Inserts in which every repeatable element of the donor is equally likely.
    fn any_subtrees(&self, percent: usize, seeds: impl Iterator<Item = u64>) -> Result<Trial<'a>> {
        let frequency = |node| self.donor.repeats(node).into();
        Trial::new(self.document, self.donor, frequency, percent, seeds)
    }

    /// The counts of one workload that is not among those measured.
    fn learned_pattern(&self) -> Result<Pattern> {
        let seed = self.inputs.seed.wrapping_sub(1);
        self.any_subtrees(FULL_GROWTH, [seed].into_iter())?.observe()
    }

    /// Inserts in the proportions of [`AUCTION_PATTERN`], if the document has those names.
    fn auction_records(&self) -> Result<Option<(Trial<'a>, Pattern)>> {
        const PRECISION: u32 = 1 << 24;
        let (mut pattern, mut frequencies) = (Pattern::new(), HashMap::new());
        let donor = &self.donor.tree;
        for (name, count) in AUCTION_PATTERN {
            let Some((here, there)) = self.document.tree.find_name(name).zip(donor.find_name(name))
            else {
                return Ok(None);
            };
            let occurrences = donor.elements().filter(|&node| donor.name(node) == there).count();
            pattern.insert(here, count.into());
            frequencies.insert(there, count * PRECISION / occurrences as u32);
        }
        let frequency = |node| frequencies.get(&donor.name(node)).copied().unwrap_or(0);
        let trial = Trial::new(self.document, self.donor, frequency, FULL_GROWTH, self.seeds())?;
        Ok(Some((trial, pattern)))
    }
}

fn by_length(subjects: &[Subject<'_>], report: &mut Report<'_>) -> Result<()> {
    let header = [
        "LEN",
        "σ",
        "inserts",
        "free",
        "promoting",
        "cost",
        "least",
        "most",
        "amortized",
        "one batch",
    ];
    let percent = |share: f64| format!("{:.1}%", 100.0 * share);
    let mut series = Vec::new();
    for subject in subjects {
        let trial = subject.any_subtrees(FULL_GROWTH, subject.seeds())?;
        let (mut rows, mut points) = (Vec::new(), Vec::new());
        for len in LENGTHS {
            let setup = Setup { len, ..Setup::PUBLISHED };
            let outcome = trial.run(setup)?;
            points.push((len.into(), outcome.cost));
            rows.push(vec![
                len.to_string(),
                format!("{:.2}", outcome.factor),
                grouped(outcome.inserts),
                percent(outcome.free_share),
                percent(outcome.promoting_share),
                grouped(outcome.cost),
                grouped(outcome.least_cost as f64),
                grouped(outcome.most_cost as f64),
                grouped(trial.run(Setup { fit: Fit::Amortized, ..setup })?.cost),
                grouped(trial.run(Setup { batch: true, ..setup })?.cost),
            ]);
        }
        report.table(&subject.title("Recoding by code length"), &header, &rows)?;
        series.push(Series { name: subject.kind.into(), points });
    }
    let chart = LineChart {
        title: "Recoding by code length, growing to 220%",
        x_label: "LEN, the bits of order and size",
        y_label: COST,
        scale: Scale::Linear,
        series,
    };
    report.plot("recoding-by-length", &chart)
}

fn by_growth(subject: &Subject<'_>, report: &mut Report<'_>) -> Result<()> {
    let setups = [
        ("LEN 48", Setup { len: 48, ..Setup::PUBLISHED }),
        ("LEN 64", Setup::PUBLISHED),
        ("LEN 80", Setup { len: 80, ..Setup::PUBLISHED }),
        ("LEN 96", Setup { len: 96, ..Setup::PUBLISHED }),
        ("LEN 64, one batch", Setup { batch: true, ..Setup::PUBLISHED }),
    ];
    let mut series = setups.map(|(name, _)| Series { name: name.into(), points: Vec::new() });
    let mut rows = Vec::new();
    for percent in GROWTHS {
        let trial = subject.any_subtrees(percent, subject.seeds())?;
        let mut row = vec![format!("{percent}%")];
        for ((_, setup), series) in setups.iter().zip(&mut series) {
            let cost = trial.run(*setup)?.cost;
            series.points.push((percent as f64, cost));
            row.push(grouped(cost));
        }
        rows.push(row);
    }
    let header: Vec<_> = ["grown to"].into_iter().chain(setups.map(|setup| setup.0)).collect();
    report.table(&subject.title("Recoding by growth"), &header, &rows)?;
    let chart = LineChart {
        title: &subject.title("Recoding by growth"),
        x_label: "size after the inserts, %",
        y_label: COST,
        scale: Scale::Linear,
        series: series.into(),
    };
    report.plot(&format!("recoding-by-growth-{}", subject.kind.to_lowercase()), &chart)
}

fn by_policy(subjects: &[Subject<'_>], report: &mut Report<'_>) -> Result<()> {
    let (mut rows, mut bars) = (Vec::new(), Vec::new());
    for subject in subjects {
        let any = subject.any_subtrees(FULL_GROWTH, subject.seeds())?;
        let mut trials = vec![("any", any, subject.learned_pattern()?)];
        trials.extend(subject.auction_records()?.map(|(trial, given)| ("records", trial, given)));
        for (inserts, trial, pattern) in &trials {
            let name = format!("{}, {inserts}", subject.kind);
            let mut row = vec![name.clone()];
            for (label, policy, pattern) in [
                ("even", Policy::Even, None),
                ("schema", Policy::Schema, None),
                ("weights", Policy::Weights, Some(pattern)),
            ] {
                let outcome = trial.run(Setup { policy, pattern, ..Setup::PUBLISHED })?;
                row.push(format!("{} ({:.1}%)", grouped(outcome.cost), 100.0 * outcome.free_share));
                bars.push((format!("{name}: {label}"), outcome.cost));
                if policy == Policy::Weights {
                    row.push(format!("{:.2}", outcome.factor));
                }
            }
            row.push(grouped(trial.run(Setup { batch: true, ..Setup::PUBLISHED })?.cost));
            rows.push(row);
        }
    }
    let title = "Recoding by policy at LEN 64, growing to 220%";
    let header = ["document, inserts", "even", "schema", "weights", "its σ", "schema, one batch"];
    report.table(&format!("{title}: cost (free inserts)"), &header, &rows)?;
    report.plot(
        "recoding-by-policy",
        &BarChart { title, x_label: COST, scale: Scale::Logarithmic, bars },
    )
}
