//! BaseX: whole processes through its standalone command line, and warm times embedded in a driver.
//!
//! Neither opens a port, and both keep their databases and settings in the run's own folder.

use std::path::PathBuf;
use std::process::Command;
use std::time::{Duration, Instant};
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use super::session::Session;
use super::{Figures, Outcome, PEER_PROCESSES, Part, Plan};
use crate::process::{Usage, metered, output, timed};
use crate::queries::lookup;
use crate::timing::{Pace, Timing, median_of};
use crate::workbench::size;
use crate::workload::{AUCTIONS, BIDDER, Bids, COMMITS};

/// How long past the timeout BaseX has to stop a query, before it loses its warm JVM.
const GRACE: Duration = Duration::from_secs(5);
/// Compiled code that another query displaced takes more than a few runs to settle again.
const BUDGET_FACTOR: u32 = 4;

struct BaseX<'a> {
    plan: &'a Plan<'a>,
    home: PathBuf,
}

pub(super) fn measure(plan: &Plan<'_>) -> Result<Outcome> {
    if !plan.basex_jar.is_file() {
        return Ok(Outcome::Absent(format!("there is no {}", plan.basex_jar.display())));
    }
    if output(Command::new("javac").arg("-version")).is_err() {
        return Ok(Outcome::Absent("it needs a JDK".to_owned()));
    }
    let basex = BaseX::install(plan)?;
    let mut figures = Figures::default();
    if [Part::Load, Part::Queries, Part::Process].into_iter().any(|part| plan.has(part)) {
        figures.load = Some(basex.create("plain", false)?).filter(|_| plan.has(Part::Load));
        figures.size = plan.part(Part::Load, || size(&basex.home.join("data/plain")))?;
        figures.process = plan.part(Part::Process, || {
            let flags = ["-i", "plain", "-q", &lookup(&plan.queries)?.xpath];
            median_of(PEER_PROCESSES, |_| timed(basex.java("org.basex.BaseX")?.args(flags)))
        })?;
        let mut session = basex.session("plain")?;
        session.ready()?.clone_into(&mut figures.version);
        figures.queries = basex.queries(&mut session)?;
    }
    if plan.has(Part::Updates) {
        basex.create("updated", true)?;
        let mut session = basex.session("updated")?;
        session.ready()?.clone_into(&mut figures.version);
        figures.commit = Some(basex.updates(&mut session)?);
    }
    Ok(figures.into())
}

impl<'a> BaseX<'a> {
    fn install(plan: &'a Plan<'a>) -> Result<BaseX<'a>> {
        let home = plan.bench.path("basex");
        let source = home.join("BaseXDriver.java");
        fs::create_dir(&home)?;
        fs::write(&source, include_str!("../../drivers/BaseXDriver.java"))?;
        output(Command::new("javac").arg("-cp").args([&plan.basex_jar, &source]))?;
        Ok(BaseX { plan, home })
    }

    fn java(&self, class: &str) -> Result<Command> {
        let mut command = Command::new("java");
        command.arg(format!("-Dorg.basex.path={}/", self.home.display()));
        command.arg("-cp").arg(env::join_paths([&self.plan.basex_jar, &self.home])?).arg(class);
        Ok(command)
    }

    fn create(&self, name: &str, update_indexes: bool) -> Result<Usage> {
        let commands = [
            "SET CHOP false".to_owned(),
            format!("SET UPDINDEX {update_indexes}"),
            format!("CREATE DB {name} {}", self.plan.input.path.display()),
        ];
        let flags = commands.iter().flat_map(|command| ["-c", command]);
        metered(self.java("org.basex.BaseX")?.args(flags))
    }

    fn session(&self, database: &str) -> Result<Session> {
        let mut command = self.java("BaseXDriver")?;
        command.arg(database).arg(self.plan.pace.timeout.as_millis().to_string());
        Ok(Session::new(command, None))
    }

    /// Warms the JVM on every query before it times any.
    fn queries(&self, session: &mut Session) -> Result<Vec<Timing>> {
        let Plan { pace, warm_up, .. } = *self.plan;
        let rehearsals = self.plan.each_query(|xpath| {
            let start = Instant::now();
            loop {
                let timing = session.time(xpath, pace, GRACE)?;
                if timing.results.is_none() || start.elapsed() >= warm_up {
                    return Ok(timing);
                }
            }
        })?;
        let pace = Pace { budget: pace.budget * BUDGET_FACTOR, ..pace };
        let mut rehearsals = rehearsals.into_iter();
        self.plan.each_query(|xpath| match rehearsals.next() {
            Some(timing) if timing.results.is_none() => Ok(timing),
            _ => pace.repeat(|| session.time(xpath, pace, GRACE)),
        })
    }

    /// The median seconds for a bid, after as many untimed ones. BaseX flushes after each.
    fn updates(&self, session: &mut Session) -> Result<f64> {
        let mut ask = |request: &str| {
            let timing = session.time(request, self.plan.pace, GRACE)?;
            let results = timing.results.with_context(|| format!("{request} timed out"))?;
            anyhow::Ok((results, timing.seconds))
        };
        let bidders = format!("{AUCTIONS}/bidder");
        let (mut bids, before) = (Bids::new(ask(AUCTIONS)?.0)?, ask(&bidders)?.0);
        let mut bid =
            |_| Ok(ask(&format!("update insert node {BIDDER} into {}", bids.target()))?.1);
        median_of(COMMITS, &mut bid)?;
        let seconds = median_of(COMMITS, &mut bid)?;
        ensure!(ask(&bidders)?.0 == before + 2 * u64::from(COMMITS), "some bids were not inserted");
        Ok(seconds)
    }
}
