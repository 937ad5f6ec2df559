//! What a caller tells an evaluation, and what it is told back.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

/// A value that is not a set of nodes.
#[derive(Clone, Debug, PartialEq)]
pub enum Scalar {
    /// A string.
    Text(String),
    /// A number.
    Number(f64),
    /// A boolean.
    Boolean(bool),
}

/// How a query is evaluated. The answer is the same for all.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Algorithm {
    /// TwigMatch for branching twigs, and joins over label streams for everything else.
    #[default]
    Auto,
    /// The TwigMatch holistic join. Only for twigs.
    TwigMatch,
    /// The TJFast holistic join. Only for twigs.
    TjFast,
    /// The TwigStack holistic join. Only for twigs, in a store that has region codes.
    TwigStack,
    /// A naive evaluator that uses no index and holds whole node sets in memory.
    Scan,
}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Algorithm::Auto => "auto",
            Algorithm::TwigMatch => "twigmatch",
            Algorithm::TjFast => "tjfast",
            Algorithm::TwigStack => "twigstack",
            Algorithm::Scan => "scan",
        })
    }
}

/// Everything about an evaluation but the query's text.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The values of variables, by name.
    pub variables: BTreeMap<String, Scalar>,
    /// URIs by prefix. The empty prefix gives the namespace of unprefixed element names.
    pub namespaces: BTreeMap<String, String>,
    /// The one document to query; `None` for all.
    pub document: Option<String>,
    /// The algorithm.
    pub algorithm: Algorithm,
    /// How long the evaluation may take.
    pub timeout: Option<Duration>,
    /// Stops the evaluation once set.
    pub cancel: Option<Arc<AtomicBool>>,
}

/// The work that an evaluation has done so far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stats {
    /// What ran: `twigmatch`, `tjfast`, `twigstack`, `scan`, or `path` for joins step by step.
    pub algorithm: &'static str,
    /// The labels that were looked at. Those that a seek passes over do not count.
    pub labels_read: u64,
    /// The labels whose path was tested against a pattern.
    pub path_matches: u64,
    /// The broken edges that TwigMatch repaired.
    pub broken_edge_joins: u64,
}
