//! Lists of named queries.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// A query of a benchmark.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NamedQuery {
    /// What reports call it. Its first letter is its family.
    pub id: String,
    /// An XPath 1.0 expression that selects nodes.
    pub xpath: String,
}

impl NamedQuery {
    /// Whether it is a twig (T), a value look-up (V) or a downward path (A): what indexes are for.
    pub fn is_core(&self) -> bool {
        self.id.starts_with(['T', 'V', 'A'])
    }
}

/// The default list. T1 to T4 are the twigs of the TwigMatch thesis.
///
/// A query must mean the same in XQuery, which BaseX runs: there, `>` compares two nodes as strings.
pub fn built_in() -> Vec<NamedQuery> {
    parse(include_str!("../queries.tsv")).expect("the built-in list is well formed")
}

/// Reads a file for [`parse`], or else gives the default list.
pub fn read(path: Option<&Path>) -> Result<Vec<NamedQuery>> {
    let Some(path) = path else { return Ok(built_in()) };
    let text = fs::read_to_string(path).map_err(anyhow::Error::from);
    text.and_then(|text| parse(&text)).with_context(|| format!("cannot read {}", path.display()))
}

/// Parses tab-separated lines, of which the first names the columns `id` and `xpath`, among any.
pub fn parse(text: &str) -> Result<Vec<NamedQuery>> {
    let mut lines = text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
    let (header, _) = lines.next().unwrap_or_default();
    let column = |name| {
        let position = header.split('\t').position(|cell| cell == name);
        position.with_context(|| format!("the first line names no `{name}` column"))
    };
    let (id, xpath) = (column("id")?, column("xpath")?);
    let queries = lines.map(|(line, number)| {
        let cell = |column| {
            let cell = line.split('\t').nth(column).map(str::to_owned);
            cell.with_context(|| format!("line {number} has too few columns"))
        };
        Ok(NamedQuery { id: cell(id)?, xpath: cell(xpath)? })
    });
    let queries: Vec<_> = queries.collect::<Result<_>>()?;
    ensure!(!queries.is_empty(), "there are no queries");
    Ok(queries)
}

/// The query that stands for a look-up by key: V1, or else the first.
pub(crate) fn lookup(queries: &[NamedQuery]) -> Result<&NamedQuery> {
    let v1 = queries.iter().find(|query| query.id == "V1");
    v1.or(queries.first()).context("there are no queries")
}
