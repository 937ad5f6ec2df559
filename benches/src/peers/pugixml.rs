//! pugixml, through a driver that is compiled against the installed library.

use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::Result;

use super::session::Session;
use super::{Figures, Outcome, PEER_PROCESSES, Part, Plan};
use crate::process::{output, timed};
use crate::queries::lookup;
use crate::timing::median_of;

pub(super) fn measure(plan: &Plan<'_>) -> Result<Outcome> {
    let (source, driver) = (plan.bench.path("pugixml.cpp"), plan.bench.path("pugixml"));
    fs::write(&source, include_str!("../../drivers/pugixml.cpp"))?;
    let mut compiler = Command::new(env::var_os("CXX").unwrap_or_else(|| "c++".into()));
    compiler.args(["-O2", "-std=c++17", "-o"]).args([&driver, &source]).arg("-lpugixml");
    if let Err(error) = output(&mut compiler) {
        eprintln!("{error:#}");
        return Ok(Outcome::Absent("it needs a C++ compiler and libpugixml-dev".to_owned()));
    }
    let command = || {
        let mut command = Command::new(&driver);
        command.arg(&plan.input.path);
        command
    };
    let process = plan.part(Part::Process, || {
        median_of(PEER_PROCESSES, |_| timed(command().arg(&lookup(&plan.queries)?.xpath)))
    })?;
    let mut session = Session::new(command(), None);
    let version = session.ready()?.to_owned();
    let queries = plan.each_query(|xpath| {
        session.ready()?;
        plan.pace.repeat(|| session.time(xpath, plan.pace, Duration::ZERO))
    })?;
    Ok(Figures { version, process, queries, ..Figures::default() }.into())
}
