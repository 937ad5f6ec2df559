//! The systems' figures as tables, against the targets.

use anyhow::Result;

use super::{Figures, Part, Plan, System};
use crate::plot::DotChart;
use crate::queries::{NamedQuery, lookup};
use crate::report::{Report, duration, figure, grouped, megabytes, memory};
use crate::targets::Target::{self, AtLeast, AtMost};
use crate::targets::{LOAD_MEMORY, memory_cells, row};
use crate::timing::{Timing, geometric_mean};

pub(super) struct Results<'a> {
    pub plan: &'a Plan<'a>,
    pub measured: Vec<(System, Figures)>,
}

impl Results<'_> {
    pub fn print(&self, report: &mut Report<'_>) -> Result<()> {
        if self.plan.has(Part::Queries) && !self.measured.is_empty() {
            self.queries(report)?;
        }
        if self.plan.has(Part::Process) {
            let rows = self.measured.iter().filter_map(|(system, figures)| {
                Some(vec![system.name().to_owned(), duration(figures.process?)])
            });
            let title = format!("{} as a whole new process", lookup(&self.plan.queries)?.id);
            report.table(&title, &["system", "time"], &Vec::from_iter(rows))?;
        }
        let Some(ours) = self.of(System::Twigdb) else { return Ok(()) };
        let header = ["measure", "twigdb", "compared with", "ratio", "target", "verdict"];
        report.table("Targets", &header, &self.targets(ours)?)?;
        report.note("A ratio of times says how many times as fast twigdb is. An MB is 10⁶ bytes.")
    }

    /// A sentence for each query whose counts differ between the systems that finished it.
    pub fn disagreements(&self) -> impl Iterator<Item = String> {
        self.plan.queries.iter().enumerate().filter_map(|(index, query)| {
            let counts = self.counts(index);
            let listed = counts.iter().map(|(system, count)| format!("{} {count}", system.name()));
            let listed = Vec::from_iter(listed).join(", ");
            let differ = counts.windows(2).any(|pair| pair[0].1 != pair[1].1);
            differ.then(|| format!("the result counts of {} differ: {listed}", query.id))
        })
    }

    fn of(&self, system: System) -> Option<&Figures> {
        self.measured.iter().find(|entry| entry.0 == system).map(|entry| &entry.1)
    }

    fn timings(&self, query: usize) -> impl Iterator<Item = (System, Timing)> {
        let all = self.measured.iter();
        all.filter_map(move |(system, figures)| Some((*system, *figures.queries.get(query)?)))
    }

    fn counts(&self, query: usize) -> Vec<(System, u64)> {
        self.timings(query).filter_map(|(system, timing)| Some((system, timing.results?))).collect()
    }

    fn fastest_peer(&self, query: usize) -> Option<f64> {
        let peers = self.timings(query).filter(|(system, _)| *system != System::Twigdb);
        peers.map(|(_, timing)| timing.seconds).reduce(f64::min)
    }

    fn speed_up(&self, query: usize) -> Option<f64> {
        Some(self.fastest_peer(query)? / self.of(System::Twigdb)?.queries.get(query)?.seconds)
    }

    fn query_target(&self, query: &NamedQuery) -> Target {
        AtLeast(if self.plan.text_scans.contains(&query.id) { 0.5 } else { 1.0 })
    }

    fn queries(&self, report: &mut Report<'_>) -> Result<()> {
        let compared = self.speed_up(0).is_some();
        let mut header = vec!["query", "results"];
        header.extend(self.measured.iter().map(|(system, _)| system.name()));
        header.extend(["ratio", "target", "verdict"].into_iter().filter(|_| compared));
        let rows = self.plan.queries.iter().enumerate().map(|(index, query)| {
            let mut counts = self.counts(index);
            counts.dedup_by_key(|(_, count)| *count);
            let counts = Vec::from_iter(counts.iter().map(|&(_, count)| grouped(count as f64)));
            let mut row = vec![query.id.clone(), counts.join(" ≠ ")];
            row.extend(self.timings(index).map(|(_, timing)| match timing.results {
                Some(_) => figure(timing.seconds * 1e3),
                None => "timeout".to_owned(),
            }));
            if compared {
                row.extend(self.query_target(query).cells(self.speed_up(index)));
            }
            row
        });
        report.table("Warm queries, median ms", &header, &Vec::from_iter(rows))?;
        let timeout = duration(self.plan.pace.timeout.as_secs_f64());
        report.note(&format!("Ratios are to the fastest peer. A timeout counts as {timeout}."))?;
        let series = self.measured.iter().map(|(system, figures)| {
            let microseconds = figures.queries.iter().map(|timing| timing.seconds * 1e6);
            (system.name().to_owned(), microseconds.collect())
        });
        let chart = DotChart {
            title: &format!("Warm queries: {}", self.plan.input.describe()),
            x_label: &format!("microseconds; a timeout is drawn at {timeout}"),
            rows: self.plan.queries.iter().map(|query| query.id.clone()).collect(),
            series: series.collect(),
        };
        report.plot("peers", &chart)
    }

    fn targets(&self, ours: &Figures) -> Result<Vec<Vec<String>>> {
        let absent = Figures::default();
        let basex = self.of(System::Basex).unwrap_or(&absent);
        let mut rows = Vec::new();
        if let Some((load, size)) = ours.load.zip(ours.size) {
            let theirs = basex.load.map(|load| load.seconds);
            rows.push(race("load", load.seconds, "BaseX", theirs, 4.0));
            let theirs = named("BaseX", basex.load.and_then(|load| load.peak).map(megabytes));
            let target = memory_cells(load.peak, LOAD_MEMORY);
            rows.push(row("load, peak memory", [memory(load.peak), theirs], target));
            let sizes = [megabytes(size), named("BaseX", basex.size.map(megabytes))];
            let target = AtMost(0.75).cells(Some(size / self.plan.input.bytes));
            rows.push(row("store size, and its ratio to the input", sizes, target));
        }
        rows.extend(self.mean(ours, "T, V and A queries", NamedQuery::is_core, 15.0));
        rows.extend(self.mean(ours, "queries", |_| true, 8.0));
        rows.extend(self.worst_query(ours));
        if let Some(process) = ours.process {
            let measure = format!("{} as a whole new process", lookup(&self.plan.queries)?.id);
            rows.push(race(&measure, process, "BaseX", basex.process, 100.0));
        }
        if let Some((commit, batch)) = ours.commit.zip(ours.batch) {
            rows.push(race("insert a bidder, a commit each", commit, "BaseX", basex.commit, 8.0));
            let bids = f64::from(self.plan.batch);
            let measure = format!("the same, {} in one transaction, each", grouped(bids));
            rows.push(race(&measure, batch / bids, "BaseX", basex.commit, 100.0));
        }
        for join in &ours.joins {
            let bound = if join.id == "T4" { 2.8 } else { 1.0 };
            let measure = format!("TwigMatch on {}", join.id);
            rows.push(race(&measure, join.twigmatch, "TJFast", Some(join.tjfast), bound));
        }
        Ok(rows)
    }

    fn mean(
        &self,
        ours: &Figures,
        name: &str,
        includes: fn(&NamedQuery) -> bool,
        bound: f64,
    ) -> Option<Vec<String>> {
        let chosen = || (0..ours.queries.len()).filter(|&at| includes(&self.plan.queries[at]));
        let mean = geometric_mean(chosen().map(|at| ours.queries[at].seconds))?;
        let theirs = geometric_mean(chosen().filter_map(|at| self.fastest_peer(at)));
        let measure = format!("{} {name}, geometric mean", chosen().count());
        Some(race(&measure, mean, "fastest peer", theirs, bound))
    }

    /// The query that is furthest below its target, or nearest to it.
    fn worst_query(&self, ours: &Figures) -> Option<Vec<String>> {
        let margins = self.plan.queries.iter().enumerate().filter_map(|(index, query)| {
            let (AtLeast(bound) | AtMost(bound)) = self.query_target(query);
            Some((self.speed_up(index)? / bound, index, bound))
        });
        let (_, index, bound) = margins.min_by(|a, b| a.0.total_cmp(&b.0))?;
        let measure = format!("each query; the worst is {}", self.plan.queries[index].id);
        let theirs = self.fastest_peer(index);
        Some(race(&measure, ours.queries[index].seconds, "fastest peer", theirs, bound))
    }
}

/// The row of a time that should be `bound` times as short as a rival's.
fn race(measure: &str, ours: f64, rival: &str, theirs: Option<f64>, bound: f64) -> Vec<String> {
    let target = AtLeast(bound).cells(theirs.map(|theirs| theirs / ours));
    row(measure, [duration(ours), named(rival, theirs.map(duration))], target)
}

fn named(rival: &str, figure: Option<String>) -> String {
    figure.map(|figure| format!("{rival} {figure}")).unwrap_or_default()
}
