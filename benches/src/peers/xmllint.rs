//! xmllint, through its shell. Its times include a round trip of some microseconds on a pipe.

use std::process::Command;
use std::time::Instant;

use anyhow::{Context, Result};

use super::session::Session;
use super::{Figures, Outcome, PEER_PROCESSES, Part, Plan};
use crate::process::{output, timed};
use crate::queries::lookup;
use crate::timing::{Pace, Timing, median_of};

pub(super) fn measure(plan: &Plan<'_>) -> Result<Outcome> {
    let Ok(banner) = output(Command::new("xmllint").arg("--version")) else {
        return Ok(Outcome::Absent("it is not on the PATH".to_owned()));
    };
    let version = banner.lines().next().unwrap_or_default().replace("xmllint: using ", "");
    let command = |flags: &[&str]| {
        let mut command = Command::new("xmllint");
        command.args(["--nonet", "--huge"]).args(flags).arg(&plan.input.path);
        command
    };
    let process = plan.part(Part::Process, || {
        // An empty node set would be an error to xmllint, and its string value is not.
        let xpath = format!("string({})", lookup(&plan.queries)?.xpath);
        median_of(PEER_PROCESSES, |_| timed(&mut command(&["--xpath", &xpath])))
    })?;
    let mut session = Session::new(command(&["--shell"]), Some("xpath 1"));
    let queries = plan.each_query(|xpath| {
        session.ready()?;
        plan.pace.repeat(|| time(&mut session, xpath, plan.pace))
    })?;
    Ok(Figures { version, process, queries, ..Figures::default() }.into())
}

/// libxml2 builds the whole node set before it counts. As a string, the count is not rounded.
fn time(session: &mut Session, xpath: &str, pace: Pace) -> Result<Timing> {
    let start = Instant::now();
    let Some(answer) = session.ask(&format!("xpath string(count({xpath}))"), pace.timeout)? else {
        return Ok(pace.timed_out());
    };
    let seconds = start.elapsed().as_secs_f64();
    let results = answer.rsplit(' ').next().and_then(|count| count.parse().ok());
    Ok(Timing { seconds, results: Some(results.with_context(|| format!("it said {answer:?}"))?) })
}
