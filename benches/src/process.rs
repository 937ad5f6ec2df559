//! The time and memory of whole processes.

use std::fs;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::timing::seconds;

/// What a process used.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Usage {
    pub seconds: f64,
    /// The peak resident bytes; `None` without GNU time.
    pub peak: Option<f64>,
}

/// Runs a command that must succeed, and returns what it printed on both streams.
pub(crate) fn output(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    ensure!(output.status.success(), "{command:?} failed ({}): {}", output.status, text.trim());
    Ok(text)
}

/// The seconds from a command's start to its end. What it prints is discarded.
pub(crate) fn timed(command: &mut Command) -> Result<f64> {
    seconds(|| output(command.stdout(Stdio::null())))
}

/// Like [`timed`], with the peak memory. The wrapper adds about a millisecond.
pub(crate) fn metered(command: &mut Command) -> Result<Usage> {
    let is_gnu = |name: &&str| {
        output(Command::new(name).arg("--version")).is_ok_and(|text| text.contains("GNU"))
    };
    let Some(time) = ["time", "gtime"].into_iter().find(is_gnu) else {
        return Ok(Usage { seconds: timed(command)?, peak: None });
    };
    let log = tempfile::NamedTempFile::new()?;
    let mut wrapper = Command::new(time);
    wrapper.args(["-f", "%M", "-o"]).arg(log.path());
    wrapper.arg(command.get_program()).args(command.get_args());
    if let Some(folder) = command.get_current_dir() {
        wrapper.current_dir(folder);
    }
    let seconds = timed(&mut wrapper)?;
    let kibibytes = fs::read_to_string(log.path())?.trim().parse::<f64>().ok();
    Ok(Usage { seconds, peak: kibibytes.map(|kibibytes| kibibytes * 1024.0) })
}
