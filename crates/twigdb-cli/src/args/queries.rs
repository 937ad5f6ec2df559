//! The arguments of `query`, `match` and `explain`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Subcommand, ValueEnum};
use twigdb::{Algorithm, Query};

use super::{duration, pair};

#[derive(Subcommand)]
pub enum QueryCommand {
    /// Evaluate XPath over every document, or one
    #[command(after_help = "\
Examples:
  twigdb query shop.twig '//item[price > 100]/name' --format text
  twigdb query shop.twig '//item[@id = $id]' --var id=i7
  twigdb query shop.twig //item --col id=@id --col name=name --format csv
  twigdb query feed.xml 'count(//entry)' --default-ns http://www.w3.org/2005/Atom")]
    Query {
        #[command(flatten)]
        query: QueryArgs,
        #[command(flatten)]
        results: ResultArgs,
        /// Print a row for each result, with this column evaluated relative to it
        #[arg(long = "col", value_name = "NAME=XPATH", value_parser = pair)]
        columns: Vec<(String, String)>,
        /// What joins a column's repeated values in CSV or a table [default: |]
        #[arg(long, value_name = "TEXT", requires = "columns")]
        separator: Option<String>,
        /// Indent XML results, except in mixed content
        #[arg(long)]
        indent: bool,
    },
    /// Print every match of a twig as a tuple, with one column for each step
    #[command(after_help = "\
The default format is ids: one match a line, its ids apart by tabs.

Example:
  twigdb match shop.twig '//item[name]//keyword' --format table")]
    Match {
        #[command(flatten)]
        query: QueryArgs,
        #[command(flatten)]
        results: ResultArgs,
    },
    /// Print a query's plan, its indexes and its estimates
    #[command(after_help = "Example:\n  twigdb explain shop.twig '//item[price > 100]/name'")]
    Explain(QueryArgs),
}

#[derive(Args)]
pub struct QueryArgs {
    /// The store, or an XML file (- for standard input) to load into a temporary one
    pub db: PathBuf,
    /// The query
    #[arg(allow_hyphen_values = true)]
    pub xpath: String,
    #[command(flatten)]
    pub bindings: Bindings,
    /// Force a join. scan uses no index
    #[arg(long, default_value = "auto")]
    algorithm: AlgorithmName,
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", value_parser = duration)]
    timeout: Option<Duration>,
}

#[derive(Args, Clone, Default)]
pub struct Bindings {
    /// Only this document
    #[arg(long, value_name = "NAME")]
    pub doc: Option<String>,
    /// Bind a prefix. Those that a root element declares need no binding
    #[arg(long = "ns", value_name = "PREFIX=URI", value_parser = pair)]
    pub namespaces: Vec<(String, String)>,
    /// The namespace of element names without a prefix
    #[arg(long, value_name = "URI")]
    pub default_ns: Option<String>,
    /// Give $NAME a string value
    #[arg(long = "var", value_name = "NAME=VALUE", value_parser = pair)]
    pub variables: Vec<(String, String)>,
}

#[derive(Args)]
pub struct ResultArgs {
    /// How results are printed [default: xml; with --col, table on a terminal and csv elsewhere]
    #[arg(long)]
    pub format: Option<Format>,
    /// Stop after this many results
    #[arg(long, value_name = "N")]
    pub limit: Option<usize>,
    /// In CSV, do not neutralise text that a spreadsheet would run as a formula
    #[arg(long)]
    pub raw: bool,
    /// End stderr with a line of JSON: the algorithm, the time and the work done
    #[arg(long)]
    pub stats: bool,
    /// Evaluate this many times and print once; --stats then gives the median time
    #[arg(long, value_name = "N")]
    pub repeat: Option<NonZeroUsize>,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// Each result serialized
    Xml,
    /// One string value a line
    Text,
    /// One node id a line
    Ids,
    /// The number of results
    Count,
    /// One JSON object a line
    Jsonl,
    /// Rows under a header
    Csv,
    /// Rows in aligned columns
    Table,
}

#[derive(Clone, Copy, ValueEnum)]
enum AlgorithmName {
    Auto,
    Twigmatch,
    Tjfast,
    Twigstack,
    Scan,
}

impl Bindings {
    pub fn parse(&self, xpath: &str) -> twigdb::Result<Query> {
        let mut query = Query::parse(xpath)?;
        query = self.doc.iter().fold(query, |query, name| query.document(name));
        query = self.default_ns.iter().fold(query, |query, uri| query.default_namespace(uri));
        query =
            self.namespaces.iter().fold(query, |query, (prefix, uri)| query.namespace(prefix, uri));
        Ok(self
            .variables
            .iter()
            .fold(query, |query, (name, value)| query.bind(name.trim_start_matches('$'), value)))
    }
}

impl QueryArgs {
    pub fn parse(&self) -> twigdb::Result<Query> {
        let query = self.bindings.parse(&self.xpath)?.algorithm(match self.algorithm {
            AlgorithmName::Auto => Algorithm::Auto,
            AlgorithmName::Twigmatch => Algorithm::TwigMatch,
            AlgorithmName::Tjfast => Algorithm::TjFast,
            AlgorithmName::Twigstack => Algorithm::TwigStack,
            AlgorithmName::Scan => Algorithm::Scan,
        });
        Ok(self.timeout.into_iter().fold(query, |query, timeout| query.timeout(timeout)))
    }
}
