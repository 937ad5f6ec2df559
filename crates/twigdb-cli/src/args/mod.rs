//! The command line, as clap declares it.

mod edits;
mod labels;
mod load;
mod queries;

use std::fmt;
use std::path::PathBuf;
use std::time::Duration;

use clap::{ArgAction, Args, Parser, Subcommand};

pub use edits::{ApplyArgs, EditCommand, Ending};
pub use labels::{LabelsArgs, RegionsCommand};
pub use load::LoadArgs;
pub use queries::{Bindings, Format, QueryArgs, QueryCommand, ResultArgs};

/// A misuse of the command line that clap cannot see. It exits with status 2, as clap's own do.
#[derive(Debug)]
pub struct Usage(pub String);

impl fmt::Display for Usage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Usage {}

/// A persistent native XML database.
#[derive(Parser)]
#[command(
    name = "twigdb",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  twigdb load shop.twig catalog.xml
  twigdb query shop.twig '//item[price > 100]/name'
  twigdb set shop.twig '//item[@id=\"i7\"]/price' 99"
)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Show tracing on stderr; twice for more. RUST_LOG does this too
    #[arg(short, long, global = true, action = ArgAction::Count, help_heading = "General")]
    pub verbose: u8,
    #[command(flatten)]
    pub access: Access,
}

/// How a store is opened.
#[derive(Args, Clone, Copy)]
pub struct Access {
    /// How long to wait for another writer [default: 30]
    #[arg(long, global = true, value_name = "SECONDS", value_parser = duration, help_heading = "General")]
    pub wait: Option<Duration>,
    /// The most memory for cached blocks [default: 144]
    #[arg(long, global = true, value_name = "MIB", help_heading = "General")]
    pub cache_size: Option<u32>,
}

#[derive(Subcommand)]
pub enum Command {
    /// Load files, folders or standard input, creating the store if it is missing
    Load(LoadArgs),
    /// Write documents as UTF-8 XML
    Export(ExportArgs),
    /// List the documents, one name a line
    #[command(after_help = "Example:\n  twigdb list shop.twig")]
    List(Store),
    /// Remove documents
    #[command(after_help = "Example:\n  twigdb remove shop.twig old.xml older.xml")]
    Remove {
        #[command(flatten)]
        store: Store,
        /// The documents' names
        #[arg(required = true, value_name = "NAME")]
        names: Vec<String>,
    },
    /// Show sizes and counts, or the paths that the documents have
    #[command(
        after_help = "Examples:\n  twigdb info shop.twig\n  twigdb info unknown.xml --paths --depth 4"
    )]
    Info {
        #[command(flatten)]
        store: Store,
        /// Draw the path summary as a tree with counts. DB may then be an XML file
        #[arg(long)]
        paths: bool,
        /// Draw only this many levels [default: as many as fit in about 600 lines]
        #[arg(long, requires = "paths", value_name = "N")]
        depth: Option<u32>,
    },
    #[command(flatten)]
    Query(QueryCommand),
    #[command(flatten)]
    Edit(EditCommand),
    /// Apply edits from JSON Lines, in one transaction
    Apply(ApplyArgs),
    /// Verify checksums, and every index against the documents
    #[command(after_help = "Example:\n  twigdb check shop.twig")]
    Check(Store),
    /// Give free space back to the file system
    #[command(
        after_help = "Examples:\n  twigdb compact shop.twig\n  twigdb compact shop.twig --relabel"
    )]
    Compact {
        #[command(flatten)]
        store: Store,
        /// Also shorten the labels. This changes node ids
        #[arg(long)]
        relabel: bool,
    },
    /// Copy one snapshot to a new store, while others may write
    #[command(after_help = "Example:\n  twigdb backup shop.twig monday.twig")]
    Backup {
        #[command(flatten)]
        store: Store,
        /// The new store, which must not exist yet
        dest: PathBuf,
    },
    /// Add, show or remove region codes
    #[command(
        subcommand,
        after_help = "\
Examples:
  twigdb regions build shop.twig --policy schema
  twigdb regions dump shop.twig --doc catalog.xml"
    )]
    Regions(RegionsCommand),
    /// Show a document's labels under another scheme, or compare all schemes
    Labels(LabelsArgs),
    /// Query and edit at an interactive prompt
    #[command(after_help = "Example:\n  twigdb shell shop.twig")]
    Shell(Store),
    /// Print completions for a shell
    #[command(
        after_help = "Example:\n  twigdb completions bash > ~/.local/share/bash-completion/completions/twigdb"
    )]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Args)]
pub struct Store {
    /// The store: one file, or a folder with sled
    pub db: PathBuf,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  twigdb export shop.twig catalog.xml --indent
  twigdb export shop.twig --all --to out")]
pub struct ExportArgs {
    #[command(flatten)]
    pub store: Store,
    /// The document
    #[arg(required_unless_present = "all")]
    pub name: Option<String>,
    /// Put children on lines of their own, except in mixed content
    #[arg(long)]
    pub indent: bool,
    /// Write every document
    #[arg(long, requires = "to", conflicts_with = "name")]
    pub all: bool,
    /// Write files under this folder, and not to stdout
    #[arg(long, value_name = "DIR")]
    pub to: Option<PathBuf>,
}

/// Reads `NAME=VALUE`.
fn pair(text: &str) -> Result<(String, String), String> {
    let parts = text.split_once('=').filter(|(name, _)| !name.is_empty());
    parts
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .ok_or_else(|| "expected NAME=VALUE".into())
}

/// Reads seconds, or a number followed by `ms`, `s` or `m`.
fn duration(text: &str) -> Result<Duration, String> {
    let units = [("ms", 0.001), ("s", 1.0), ("m", 60.0), ("", 1.0)];
    let seconds = units.iter().find_map(|(unit, scale)| {
        Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * scale)
    });
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| "expected seconds, such as 2 or 0.5, or a time such as 250ms".into())
}
