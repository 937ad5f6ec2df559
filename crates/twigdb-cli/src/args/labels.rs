//! The arguments of `regions` and `labels`.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Subcommand, ValueEnum};
use twigdb::regions::{RegionOptions, RegionPolicy};
use twigdb::unstable::Scheme;

use super::{Store, Usage, pair};

#[derive(Subcommand)]
pub enum RegionsCommand {
    /// Give every element a region code, kept current from then on
    Build(BuildArgs),
    /// Print a document's codes as CSV: id,name,order,size,level
    #[command(
        after_help = "Example:\n  twigdb regions dump shop.twig --doc catalog.xml > codes.csv"
    )]
    Dump {
        #[command(flatten)]
        store: Store,
        /// The document [default: the only one]
        #[arg(long, value_name = "NAME")]
        doc: Option<String>,
    },
    /// Show the reservation factor, the free space and the recoding so far
    #[command(after_help = "Example:\n  twigdb regions stats shop.twig")]
    Stats(Store),
    /// Remove the codes
    #[command(after_help = "Example:\n  twigdb regions drop shop.twig")]
    Drop(Store),
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  twigdb regions build shop.twig --policy schema --dtd shop.dtd
  twigdb regions build shop.twig --policy weights --weight item=5 --weight review=20 --bits 31")]
pub struct BuildArgs {
    #[command(flatten)]
    pub store: Store,
    /// Where spare codes go
    #[arg(long, default_value = "schema")]
    policy: PolicyName,
    /// The bits of each of order and size
    #[arg(long, value_name = "N", default_value_t = 63, value_parser = clap::value_parser!(u32).range(1..=63))]
    bits: u32,
    /// How often an element is inserted, relative to the others given [default: as the store counted]
    #[arg(long = "weight", value_name = "NAME=W", value_parser = weight)]
    pub weights: Vec<(String, f64)>,
    /// The DTD that says which elements can repeat [default: those that do]
    #[arg(long, value_name = "FILE")]
    dtd: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum PolicyName {
    /// The same share at every insert position
    Even,
    /// Only around elements that can repeat
    Schema,
    /// In proportion to how often each element is inserted
    Weights,
}

#[derive(Args)]
#[command(after_help = "\
Examples:
  twigdb labels shop.twig --doc catalog.xml --scheme pbsl
  twigdb labels shop.twig --doc catalog.xml --compare")]
pub struct LabelsArgs {
    /// The store, or an XML file to load into a temporary one
    pub db: PathBuf,
    /// The document [default: the only one]
    #[arg(long, value_name = "NAME")]
    pub doc: Option<String>,
    /// Print each element's id, name and label under this scheme, apart by tabs
    #[arg(long, default_value = "ued", value_parser = PossibleValuesParser::new(Scheme::all().map(Scheme::as_str)).try_map(|name| name.parse::<Scheme>()))]
    pub scheme: Scheme,
    /// Tabulate label size and relabelling cost for all schemes
    #[arg(long, conflicts_with = "scheme")]
    pub compare: bool,
    /// The number of inserts to compare the schemes on
    #[arg(long, value_name = "N", default_value_t = 1000, requires = "compare")]
    pub inserts: usize,
    /// Chooses the inserts
    #[arg(long, value_name = "N", default_value_t = 1, requires = "compare")]
    pub seed: u64,
}

fn weight(text: &str) -> Result<(String, f64), String> {
    let (name, weight) = pair(text)?;
    Ok((name, weight.parse().map_err(|_| format!("{weight:?} is not a number"))?))
}

impl BuildArgs {
    pub fn options(&self) -> Result<RegionOptions, Usage> {
        if !self.weights.is_empty() && !matches!(self.policy, PolicyName::Weights) {
            return Err(Usage("--weight goes with --policy weights".to_owned()));
        }
        let options = RegionOptions::new(match self.policy {
            PolicyName::Even => RegionPolicy::Even,
            PolicyName::Schema => RegionPolicy::Schema,
            PolicyName::Weights => RegionPolicy::Weights,
        });
        let options = self.dtd.iter().fold(options.bits(self.bits), RegionOptions::dtd);
        Ok(self
            .weights
            .iter()
            .fold(options, |options, (name, weight)| options.weight(name, *weight)))
    }
}
