//! XPath as text and as a tree.

mod ast;
mod bind;
mod display;
mod functions;
mod parser;
mod scanner;

pub(crate) use ast::{Axis, Comparison, Expr, NameTest, NodeTest, Operation, Start, Step, Type};
pub(crate) use bind::bind;
pub(crate) use functions::Function;

use twigdb_storage::Result;

/// A parsed query. Its prefixes and variables are resolved anew for each evaluation.
#[derive(Debug)]
pub struct Parsed {
    text: String,
    pub(crate) expr: Expr,
}

impl Parsed {
    /// Parses XPath.
    pub fn new(text: &str) -> Result<Parsed> {
        Ok(Parsed { expr: parser::parse(text)?, text: text.to_owned() })
    }

    /// The query as written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// Whether the result is a set of nodes.
    pub fn selects_nodes(&self) -> bool {
        self.expr.value_type() == Type::Nodes
    }
}
