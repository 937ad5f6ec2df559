//! Repeating a measurement, by the same rules for every system.

use std::hint::black_box;
use std::time::{Duration, Instant};

use anyhow::Result;
use twigdb::{Algorithm, ErrorKind, Query, Snapshot};

/// How often each algorithm of a race is timed.
const TURNS: usize = 9;
/// The runs that a query gets however small its budget, the discarded first one included.
const LEAST_RUNS: usize = 4;
/// Past this, more runs cost more than the noise that they remove.
const LONG_ENOUGH: Duration = Duration::from_secs(1);

/// How long measuring may take.
#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// How long a quick query is repeated for.
    pub budget: Duration,
    /// When one run is given up. It counts as this long, and is not repeated.
    pub timeout: Duration,
}

/// One run of a query, or the median of several.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    /// The time taken.
    pub seconds: f64,
    /// The nodes produced; `None` if it timed out.
    pub results: Option<u64>,
}

impl Pace {
    /// What a run that was given up counts as.
    pub fn timed_out(self) -> Timing {
        Timing { seconds: self.timeout.as_secs_f64(), results: None }
    }

    /// The median of repeated runs. The first only warms caches, unless it is the only one.
    pub fn repeat(self, mut run: impl FnMut() -> Result<Timing>) -> Result<Timing> {
        let (start, mut times) = (Instant::now(), Vec::new());
        loop {
            let timing = run()?;
            if timing.results.is_none() {
                return Ok(timing);
            }
            times.push(timing.seconds);
            let spent = start.elapsed();
            if spent >= self.budget && (times.len() >= LEAST_RUNS || spent >= LONG_ENOUGH) {
                let first_warm = usize::from(times.len() > 1);
                return Ok(Timing { seconds: median(&mut times[first_warm..]), ..timing });
            }
        }
    }

    /// twigdb's warm time from a query's text to its last node.
    pub fn warm(self, snapshot: &Snapshot, xpath: &str, algorithm: Algorithm) -> Result<Timing> {
        self.repeat(|| {
            let start = Instant::now();
            let query = Query::parse(xpath)?.algorithm(algorithm).timeout(self.timeout);
            match produce(snapshot, &query) {
                Err(error) if error.kind() == ErrorKind::TimedOut => Ok(self.timed_out()),
                results => {
                    Ok(Timing { seconds: start.elapsed().as_secs_f64(), results: Some(results?) })
                }
            }
        })
    }

    /// The warm times of several algorithms. They take turns, so that a slow spell of the machine
    /// falls on all alike.
    pub fn race<const N: usize>(
        self,
        snapshot: &Snapshot,
        xpath: &str,
        algorithms: [Algorithm; N],
    ) -> Result<[Timing; N]> {
        let mut rounds = [(); N].map(|()| Vec::new());
        for _ in 0..TURNS {
            for (algorithm, timings) in algorithms.into_iter().zip(&mut rounds) {
                timings.push(self.warm(snapshot, xpath, algorithm)?);
            }
        }
        Ok(rounds.map(|mut timings| {
            timings.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
            timings[TURNS / 2]
        }))
    }
}

/// Produces every node of a query, and counts them.
pub fn produce(snapshot: &Snapshot, query: &Query) -> twigdb::Result<u64> {
    snapshot.select(query)?.try_fold(0, |count, node| {
        black_box(node?);
        Ok(count + 1)
    })
}

/// The seconds that `work` takes.
pub(crate) fn seconds<T>(work: impl FnOnce() -> Result<T>) -> Result<f64> {
    let start = Instant::now();
    work().map(|_| start.elapsed().as_secs_f64())
}

/// The median of the times that `run` reports for each number below `runs`.
pub(crate) fn median_of(runs: u32, run: impl FnMut(u32) -> Result<f64>) -> Result<f64> {
    Ok(median(&mut (0..runs.max(1)).map(run).collect::<Result<Vec<_>>>()?))
}

fn median(values: &mut [f64]) -> f64 {
    values.sort_by(f64::total_cmp);
    (values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

/// The geometric mean; `None` of no values.
pub fn geometric_mean(values: impl IntoIterator<Item = f64>) -> Option<f64> {
    let (sum, count) = values.into_iter().fold((0.0, 0u32), |(sum, n), x| (sum + x.ln(), n + 1));
    (count > 0).then(|| (sum / f64::from(count)).exp())
}
