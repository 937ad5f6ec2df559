//! A run's temporary folder, and the `twigdb` binary that it measures.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, thread};

use anyhow::{Context, Result, ensure};
use tempfile::TempDir;
use twigdb::Database;

use crate::generator::write_auction;
use crate::process::{self, Usage};
use crate::report::{Report, megabytes};

/// The name of the document in a store that holds one.
pub(crate) const DOCUMENT: &str = "auction";

/// Where a run keeps its files, which go when it is dropped.
#[derive(Debug)]
pub struct Workbench {
    folder: TempDir,
    binary: PathBuf,
}

/// An uncompressed XML file.
#[derive(Clone, Debug)]
pub struct Input {
    /// What reports call it.
    pub name: String,
    /// Its absolute path.
    pub path: PathBuf,
    /// Its size.
    pub bytes: f64,
}

impl Input {
    /// An existing file. A compressed one is refused: it would skew sizes and load times.
    pub fn open(path: &Path) -> Result<Input> {
        let shown = path.display();
        let bytes = fs::metadata(path).with_context(|| format!("cannot open {shown}"))?.len();
        let extension = path.extension().and_then(|extension| extension.to_str());
        ensure!(
            !matches!(extension, Some("gz" | "bz2" | "xz" | "zst")),
            "decompress {shown} first"
        );
        let name = path.file_name().unwrap_or_default().display().to_string();
        Ok(Input { name, path: std::path::absolute(path)?, bytes: bytes as f64 })
    }

    pub(crate) fn describe(&self) -> String {
        format!("{}, {}", self.name, megabytes(self.bytes))
    }
}

impl Workbench {
    /// Makes a folder in `parent`, or in the system's temporary one. `binary` is by default the
    /// `twigdb` beside the running executable, and need only exist if it is used.
    pub fn new(parent: Option<&Path>, binary: Option<&Path>) -> Result<Workbench> {
        let parent = std::path::absolute(parent.map_or_else(env::temp_dir, Path::to_owned))?;
        let folder = TempDir::with_prefix_in("twigdb-bench-", &parent)
            .with_context(|| format!("cannot create a folder in {}", parent.display()))?;
        let binary = match binary {
            Some(path) => std::path::absolute(path)?,
            None => {
                env::current_exe()?.with_file_name(format!("twigdb{}", env::consts::EXE_SUFFIX))
            }
        };
        Ok(Workbench { folder, binary })
    }

    /// Fails unless the `twigdb` binary is there.
    pub fn require_binary(&self) -> Result<()> {
        ensure!(
            self.binary.is_file(),
            "there is no twigdb binary at {}: run `cargo build --release`, or give --twigdb PATH",
            self.binary.display()
        );
        Ok(())
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// Generates an auction document.
    pub fn generate(&self, factor: f64, seed: u64) -> Result<Input> {
        let path = self.path(&format!("auction-{factor}.xml"));
        let file = File::create(&path)?;
        write_auction(&file, factor, seed)?;
        // Otherwise its pages would be written out during the load that is being timed.
        file.sync_all()?;
        Ok(Input { name: format!("generated factor {factor}"), ..Input::open(&path)? })
    }

    /// `twigdb VERB STORE`, for more arguments to be added.
    pub(crate) fn twigdb(&self, verb: &str, store: &Path) -> Result<Command> {
        self.require_binary()?;
        let mut command = Command::new(&self.binary);
        command.arg(verb).arg(store);
        Ok(command)
    }

    /// Loads a file into a new store, in a process of its own.
    pub(crate) fn load(&self, store: &Path, input: &Input, flags: &[&str]) -> Result<Usage> {
        let mut command = self.twigdb("load", store)?;
        process::metered(command.arg(&input.path).args(["--name", DOCUMENT]).args(flags))
    }
}

/// Loads a file into a new store in this process, for runs that do not measure the load.
pub(crate) fn load_here(store: &Path, input: &Input) -> Result<()> {
    let db = Database::create(store)?;
    let mut tx = db.write()?;
    tx.load_file(DOCUMENT, &input.path)?;
    tx.commit()?;
    Ok(())
}

/// The length of a file, or of all the files under a folder.
pub(crate) fn size(path: &Path) -> Result<f64> {
    if !path.is_dir() {
        return Ok(fs::metadata(path)?.len() as f64);
    }
    fs::read_dir(path)?.map(|entry| size(&entry?.path())).sum()
}

/// Prints the machine, followed by `more` facts about the run.
pub(crate) fn describe_run(report: &mut Report<'_>, more: Vec<[String; 2]>) -> Result<()> {
    let field = |file: &str, name: &str| {
        let text = fs::read_to_string(file).ok()?;
        let (_, value) = text.lines().find(|line| line.starts_with(name))?.split_once(':')?;
        Some(value.trim().to_owned())
    };
    let memory = field("/proc/meminfo", "MemTotal")
        .and_then(|total| total.strip_suffix(" kB")?.parse::<f64>().ok());
    let machine = [
        field("/proc/cpuinfo", "model name"),
        thread::available_parallelism().ok().map(|cores| format!("{cores} cores")),
        memory.map(|kibibytes| format!("{:.0} GB", kibibytes * 1024.0 / 1e9)),
        Some(format!("{} on {}", env::consts::OS, env::consts::ARCH)),
    ];
    let mut rows =
        vec![vec!["machine".to_owned(), Vec::from_iter(machine.into_iter().flatten()).join(", ")]];
    if cfg!(debug_assertions) {
        rows.push(vec!["build".to_owned(), "debug: use --release for real figures".to_owned()]);
    }
    rows.extend(more.into_iter().map(Vec::from));
    report.table("This run", &["item", "detail"], &rows)
}
