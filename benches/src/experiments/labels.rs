//! Label sizes by scheme, and UED's relabelling against Extended Dewey's.

use anyhow::Result;
use twigdb_labels::scheme::{Comparison, SchemeName, compare};
use twigdb_labels::workload::Workload;

use super::Inputs;
use crate::document::{Document, Nodes};
use crate::plot::{BarChart, LineChart, Scale, Series};
use crate::report::{Report, grouped};

const INSERTS: usize = 1_000;
const INSERT_COUNTS: [usize; 5] = [1_000, 2_000, 4_000, 7_000, 10_000];
/// The scale factor of the PBSL paper's XMark file.
const PBSL_FACTOR: f64 = 0.005;

/// Compares the schemes on both documents and on `more`.
pub fn run(inputs: &Inputs, more: &[Document], report: &mut Report<'_>) -> Result<()> {
    let rows = sizes(&inputs.xmark, inputs.seed, report)?;
    let chart = BarChart {
        title: &format!("Mean label size: {}", inputs.xmark.name),
        x_label: "bits",
        scale: Scale::Linear,
        bars: rows.iter().map(|row| (row.scheme.to_string(), row.before.mean_bits)).collect(),
    };
    report.plot("label-size", &chart)?;
    for document in [&inputs.flat].into_iter().chain(more) {
        sizes(document, inputs.seed, report)?;
    }
    prime_schemes(inputs.seed, report)?;
    relabelling(inputs, report)
}

fn sizes(document: &Document, seed: u64, report: &mut Report<'_>) -> Result<Vec<Comparison>> {
    let comparisons = compare(&document.tree, INSERTS, seed)?;
    let row = |row: &Comparison| {
        vec![
            row.scheme.to_string(),
            format!("{:.1}", row.before.mean_bits),
            grouped(row.before.largest_bits as f64),
            grouped(row.relabelled as f64),
            grouped(row.free_inserts as f64),
            format!("{:.1}", row.after.mean_bits),
        ]
    };
    let title = format!(
        "Label size, then {} inserts: {}, {} elements",
        grouped(INSERTS as f64),
        document.name,
        grouped(document.size() as f64)
    );
    let header = ["scheme", "mean bits", "largest", "relabelled", "free inserts", "mean after"];
    report.table(&title, &header, &Vec::from_iter(comparisons.iter().map(row)))?;
    Ok(comparisons)
}

/// The PBSL paper's table, whose node count implies that attributes and text are labelled too.
fn prime_schemes(seed: u64, report: &mut Report<'_>) -> Result<()> {
    let document = Document::auction(PBSL_FACTOR, seed, Nodes::WithValues)?;
    let no_inserts = Workload::sample(&document.tree, 0, seed)?;
    let mut rows = Vec::new();
    for scheme in [SchemeName::Pdiv, SchemeName::Pbsl, SchemeName::Ibsl] {
        let sizes = scheme.measure(&no_inserts)?.before;
        let mean = format!("{:.2}", sizes.mean_bits);
        rows.push(vec![scheme.to_string(), mean, sizes.largest_bits.to_string()]);
    }
    let nodes = grouped(document.size() as f64);
    let title = format!("With attributes and text: {}, {nodes} nodes", document.name);
    report.table(&title, &["scheme", "mean bits", "largest"], &rows)
}

fn relabelling(inputs: &Inputs, report: &mut Report<'_>) -> Result<()> {
    let header =
        ["inserts", "Dewey relabelled", "UED relabelled", "Dewey mean bits", "UED mean bits"];
    let mut series = Vec::new();
    for (kind, document) in [("XMark", &inputs.xmark), ("flat", &inputs.flat)] {
        let (mut rows, mut dewey_points, mut ued_points) = (Vec::new(), Vec::new(), Vec::new());
        for inserts in INSERT_COUNTS {
            let workload = Workload::sample(&document.tree, inserts, inputs.seed)?;
            let dewey = SchemeName::ExtendedDewey.measure(&workload)?;
            let ued = SchemeName::Ued.measure(&workload)?;
            dewey_points.push((inserts as f64, dewey.relabelled as f64));
            ued_points.push((inserts as f64, ued.relabelled as f64));
            rows.push(vec![
                grouped(inserts as f64),
                grouped(dewey.relabelled as f64),
                grouped(ued.relabelled as f64),
                format!("{:.1}", dewey.after.mean_bits),
                format!("{:.1}", ued.after.mean_bits),
            ]);
        }
        report.table(&format!("UED against Extended Dewey: {}", document.name), &header, &rows)?;
        series.push(Series { name: format!("Extended Dewey, {kind}"), points: dewey_points });
        series.push(Series { name: format!("UED, {kind}"), points: ued_points });
    }
    let chart = LineChart {
        title: "UED against Extended Dewey",
        x_label: "inserts",
        y_label: "existing elements relabelled",
        scale: Scale::Linear,
        series,
    };
    report.plot("relabelling", &chart)
}
