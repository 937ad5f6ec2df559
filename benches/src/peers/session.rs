//! A peer's process that holds the document and answers a line with a line.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use crate::timing::{Pace, Timing};

/// How long a peer may take to start and read its document.
const START_TIMEOUT: Duration = Duration::from_secs(600);

/// A peer that is killed when it takes too long, and started again when it is next needed.
pub(super) struct Session {
    command: Command,
    /// A request that it answers once it is ready, if it does not announce that by itself.
    greeting: Option<&'static str>,
    running: Option<Running>,
}

struct Running {
    child: Child,
    requests: ChildStdin,
    answers: Receiver<String>,
    first_line: String,
}

impl Session {
    pub fn new(mut command: Command, greeting: Option<&'static str>) -> Session {
        command.stdin(Stdio::piped()).stdout(Stdio::piped());
        Session { command, greeting, running: None }
    }

    /// Waits until the peer is ready, and gives the line that said so.
    pub fn ready(&mut self) -> Result<&str> {
        Ok(&self.running()?.first_line)
    }

    fn running(&mut self) -> Result<&mut Running> {
        let running = match self.running.take() {
            Some(running) => running,
            None => self.start()?,
        };
        Ok(self.running.insert(running))
    }

    fn start(&mut self) -> Result<Running> {
        let mut child = self.command.spawn().context("cannot start it")?;
        let (requests, output) = child.stdin.take().zip(child.stdout.take()).context("no pipes")?;
        let (sender, answers) = mpsc::channel();
        // A pipe cannot be read with a timeout, but a channel can.
        thread::spawn(move || {
            let mut lines = BufReader::new(output).lines().map_while(Result::ok);
            lines.try_for_each(|line| sender.send(line))
        });
        let mut running = Running { child, requests, answers, first_line: String::new() };
        if let Some(greeting) = self.greeting {
            running.send(greeting)?;
        }
        running.first_line =
            running.answers.recv_timeout(START_TIMEOUT).context("it did not become ready")?;
        Ok(running)
    }

    /// The answer to a request; `None` if it did not come in time.
    pub fn ask(&mut self, request: &str, timeout: Duration) -> Result<Option<String>> {
        let running = self.running()?;
        running.send(request)?;
        match running.answers.recv_timeout(timeout) {
            Ok(answer) => Ok(Some(answer)),
            Err(RecvTimeoutError::Disconnected) => bail!("it ended without an answer"),
            Err(RecvTimeoutError::Timeout) => {
                self.running = None;
                Ok(None)
            }
        }
    }

    /// Asks one of our drivers, which time themselves. `grace` lets one stop its own query.
    pub fn time(&mut self, request: &str, pace: Pace, grace: Duration) -> Result<Timing> {
        let answer = self.ask(request, pace.timeout + grace)?.filter(|answer| answer != "timeout");
        let Some(answer) = answer else { return Ok(pace.timed_out()) };
        let parsed = answer.split_once(' ').and_then(|(results, nanoseconds)| {
            let seconds = nanoseconds.parse::<f64>().ok()? / 1e9;
            Some(Timing { seconds, results: Some(results.parse().ok()?) })
        });
        let timing = parsed.with_context(|| format!("it answered {answer:?}"))?;
        Ok(if timing.seconds > pace.timeout.as_secs_f64() { pace.timed_out() } else { timing })
    }
}

impl Running {
    fn send(&mut self, request: &str) -> Result<()> {
        // Not an `io::Error`, which would pass for our own output being closed.
        let sent = self.requests.write_all(format!("{request}\n").as_bytes());
        sent.ok().context("it ended early")
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        // Both fail only if it has already gone.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
