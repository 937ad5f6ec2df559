//! The options of every command that takes times.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::ValueEnum;
use twigdb_benches::timing::Pace;
use twigdb_benches::workbench::Workbench;

#[derive(clap::Args)]
#[command(next_help_heading = "Measuring")]
pub struct Measuring {
    /// The twigdb binary, a release build [default: beside this one]
    #[arg(long, value_name = "PATH")]
    twigdb: Option<PathBuf>,
    /// Where to make the temporary folder; on a disk, for commits to be durable
    #[arg(long, value_name = "DIR")]
    scratch: Option<PathBuf>,
    /// How long to repeat each quick query for
    #[arg(long, value_name = "MS", default_value_t = 60)]
    budget: u32,
    /// When to give a query up, and count it as this long
    #[arg(long, value_name = "MS", default_value_t = 5_000)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    timeout: u32,
}

impl Measuring {
    pub fn workbench(&self) -> Result<Workbench> {
        Workbench::new(self.scratch.as_deref(), self.twigdb.as_deref())
    }

    pub fn pace(&self) -> Pace {
        let milliseconds = |count: u32| Duration::from_millis(count.into());
        Pace { budget: milliseconds(self.budget), timeout: milliseconds(self.timeout) }
    }
}

/// Each of the choices once, or all that there are if none was made.
pub fn or_all<T: ValueEnum + PartialEq>(chosen: &[T]) -> Vec<T> {
    let all = T::value_variants().iter();
    all.filter(|value| chosen.is_empty() || chosen.contains(value)).cloned().collect()
}
