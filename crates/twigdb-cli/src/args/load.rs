//! The arguments of `load`.

use std::path::PathBuf;

use clap::builder::{PathBufValueParser, TypedValueParser};
use clap::{Args, ValueEnum};
use twigdb::{Engine, External, LoadOptions};

use super::Store;

#[derive(Args)]
#[command(after_help = "\
Examples:
  twigdb load shop.twig catalog.xml
  twigdb load feeds.twig feeds/ --keep-going --replace
  xzcat dump.xml.xz | twigdb load dump.twig - --name dump")]
pub struct LoadArgs {
    #[command(flatten)]
    pub store: Store,
    /// Files, folders of *.xml, or - for standard input. gzip, bzip2, xz and zstd are unpacked
    #[arg(required = true, value_name = "INPUT")]
    pub inputs: Vec<PathBuf>,
    /// The name of the one document [default: the file's name, or its path under the folder]
    #[arg(long)]
    pub name: Option<String>,
    /// Let a document take the place of a stored one of its name
    #[arg(long)]
    replace: bool,
    /// The engine of a new store [default: redb]
    #[arg(long)]
    engine: Option<EngineName>,
    /// Drop text that is only white space
    #[arg(long)]
    strip_space: bool,
    /// Read this DTD, in place of any that a document names
    #[arg(long, value_name = "FILE")]
    dtd: Option<PathBuf>,
    /// Let documents read any file under this folder
    #[arg(long, value_name = "DIR", value_parser = PathBufValueParser::new().try_map(folder))]
    allow_external: Option<PathBuf>,
    /// Let documents read no other file
    #[arg(long, conflicts_with = "allow_external")]
    no_external: bool,
    /// Override the declared encoding
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Repair common mistakes, and report them
    #[arg(long)]
    lenient: bool,
    /// Skip bad files, list them, load the rest, and exit with status 1
    #[arg(long)]
    pub keep_going: bool,
    /// The deepest nesting of elements [default: 1024]
    #[arg(long, value_name = "N", help_heading = "Limits")]
    max_depth: Option<usize>,
    /// How many times the input's size entities may add, past 8 MiB [default: 100]
    #[arg(long, value_name = "RATIO", help_heading = "Limits")]
    max_expansion: Option<u64>,
    /// The largest text node or attribute value [default: 1073741824]
    #[arg(long, value_name = "BYTES", help_heading = "Limits")]
    max_value_size: Option<usize>,
}

#[derive(Clone, Copy, ValueEnum)]
enum EngineName {
    Redb,
    Sled,
}

fn folder(path: PathBuf) -> Result<PathBuf, &'static str> {
    if path.is_dir() { Ok(path) } else { Err("there is no such folder") }
}

impl LoadArgs {
    pub fn engine(&self) -> Option<Engine> {
        self.engine.map(|name| match name {
            EngineName::Redb => Engine::Redb,
            EngineName::Sled => Engine::Sled,
        })
    }

    pub fn options(&self) -> LoadOptions {
        let external = match &self.allow_external {
            Some(folder) => External::Under(folder.clone()),
            None if self.no_external => External::None,
            None => External::Beside,
        };
        let mut options = LoadOptions::new()
            .replace(self.replace)
            .strip_space(self.strip_space)
            .lenient(self.lenient)
            .external(external);
        options = self.dtd.iter().fold(options, LoadOptions::dtd);
        options = self.encoding.as_deref().into_iter().fold(options, LoadOptions::encoding);
        options = self.max_depth.into_iter().fold(options, LoadOptions::max_depth);
        options = self.max_expansion.into_iter().fold(options, LoadOptions::max_expansion);
        self.max_value_size.into_iter().fold(options, LoadOptions::max_value_size)
    }
}
