//! What queries yield.

use std::fmt;

use twigdb_query::{Evaluation, Meter, Outcome};
use twigdb_storage::error::fail;

use crate::{ErrorKind, Node, Query, Result, Scalar, Stats};

/// The result of any query.
#[derive(Debug)]
#[non_exhaustive]
pub enum Value<'s> {
    /// A node set.
    Nodes(Nodes<'s>),
    /// A string, number or boolean.
    Scalar(Scalar),
}

/// Distinct nodes in document order, found as they are asked for. They end after an error.
///
/// Like all results, they stay on the thread that made them.
#[must_use]
pub struct Nodes<'s> {
    store: &'s twigdb_storage::Snapshot,
    inner: twigdb_query::Nodes<'s>,
    meter: Meter<'s>,
}

/// One row for each result node. They end after an error.
#[must_use]
pub struct Rows<'s> {
    nodes: Option<Nodes<'s>>,
    columns: twigdb_query::Columns<'s>,
}

/// A result node and its columns.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Row<'s> {
    /// The node that the columns are relative to.
    pub node: Node<'s>,
    /// One cell for each column.
    pub cells: Vec<Cell>,
}

/// The value of one column in one row.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Cell {
    /// The string value of each node found: none if it is missing, several if it repeats.
    Values(Vec<String>),
    /// The value of a column that is not a node set.
    Scalar(Scalar),
}

/// Every match of a twig, as one node for each step in the order written. They end after an error.
///
/// Matches are ordered by the twig's topmost branching node, and then column by column.
#[must_use]
pub struct Matches<'s> {
    store: &'s twigdb_storage::Snapshot,
    inner: twigdb_query::Matches<'s>,
    meter: Meter<'s>,
}

/// A query bound to a store.
pub(crate) struct Bound<'s, 'q> {
    store: &'s twigdb_storage::Snapshot,
    query: &'q Query,
    pub evaluation: Evaluation<'s>,
}

impl<'s, 'q> Bound<'s, 'q> {
    pub fn new(
        store: &'s twigdb_storage::Snapshot,
        query: &'q Query,
        context: Option<&twigdb_storage::Node>,
    ) -> Result<Self> {
        store.ensure_whole()?;
        Ok(Bound {
            store,
            query,
            evaluation: Evaluation::new(store, &query.parsed, &query.settings, context)?,
        })
    }

    pub fn value(&self) -> Result<Value<'s>> {
        Ok(match self.evaluation.run()? {
            Outcome::Nodes(inner) => {
                Value::Nodes(Nodes { store: self.store, inner, meter: self.evaluation.meter() })
            }
            Outcome::Scalar(scalar) => Value::Scalar(Scalar::from_inner(scalar)),
        })
    }

    pub fn nodes(&self) -> Result<Nodes<'s>> {
        match self.query.selects_nodes().then(|| self.value()).transpose()? {
            Some(Value::Nodes(nodes)) => Ok(nodes),
            _ => Err(fail(
                ErrorKind::Query,
                format!("{} gives a string, number or boolean, not nodes", self.query),
            )),
        }
    }

    pub fn rows(&self, columns: &[Query]) -> Result<Rows<'s>> {
        let nodes = self.nodes()?;
        let columns = columns.iter().map(|column| {
            let mut settings = self.query.settings.clone();
            settings.variables.extend(column.settings.variables.clone());
            settings.namespaces.extend(column.settings.namespaces.clone());
            (&*column.parsed, settings)
        });
        Ok(Rows { columns: self.evaluation.columns(&nodes.inner, columns)?, nodes: Some(nodes) })
    }

    pub fn matches(&self) -> Result<Matches<'s>> {
        Ok(Matches {
            store: self.store,
            inner: self.evaluation.matches()?,
            meter: self.evaluation.meter(),
        })
    }
}

impl Nodes<'_> {
    /// The number of nodes still to come. [`Iterator::count`] would count an error as one of them.
    pub fn try_count(mut self) -> Result<u64> {
        self.try_fold(0, |count, node| node.map(|_| count + 1))
    }

    /// The work done so far.
    pub fn stats(&self) -> Stats {
        self.meter.stats()
    }
}

impl<'s> Iterator for Nodes<'s> {
    type Item = Result<Node<'s>>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        match self.inner.advance() {
            Some(node) => Some(Ok(Node { store: self.store, inner: node.clone() })),
            None => self.inner.failure().map(Err),
        }
    }
}

impl<'s> Iterator for Rows<'s> {
    type Item = Result<Row<'s>>;

    fn next(&mut self) -> Option<Self::Item> {
        let row = self.nodes.as_mut()?.next()?.and_then(|node| {
            let cells = self.columns.row(&node.inner)?.into_iter().map(|cell| match cell {
                twigdb_query::Cell::Values(values) => Cell::Values(values),
                twigdb_query::Cell::Scalar(scalar) => Cell::Scalar(Scalar::from_inner(scalar)),
            });
            Ok(Row { node, cells: cells.collect() })
        });
        self.nodes.take_if(|_| row.is_err());
        Some(row)
    }
}

impl Matches<'_> {
    /// The node test of each step, such as `person` or `@id`.
    pub fn columns(&self) -> &[String] {
        &self.inner.columns
    }

    /// The work done so far.
    pub fn stats(&self) -> Stats {
        self.meter.stats()
    }
}

impl<'s> Iterator for Matches<'s> {
    type Item = Result<Vec<Node<'s>>>;

    fn next(&mut self) -> Option<Self::Item> {
        let wrap = |inner| Node { store: self.store, inner };
        Some(self.inner.next()?.map(|tuple| tuple.into_iter().map(wrap).collect()))
    }
}

macro_rules! opaque_iterators {
    ($($name:ident),*) => {$(
        impl std::iter::FusedIterator for $name<'_> {}

        impl fmt::Debug for $name<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    )*};
}

opaque_iterators!(Nodes, Rows, Matches);
