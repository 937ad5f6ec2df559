//! The entry points: a query and a store in, lazy results out.

use std::vec::IntoIter;

use twigdb_storage::error::fail;
use twigdb_storage::labels::ued::Label;
use twigdb_storage::{ErrorKind, Node, Result, Snapshot};

use crate::env::{Env, Shared};
use crate::naive::{Naive, Value};
use crate::plan::{Context, Planner, moves};
use crate::stream::{Compiled, Focus, Listed, Stream};
use crate::syntax::{Expr, Start, Type, bind};
use crate::twig::{Tuples, Twig};
use crate::{Algorithm, Nodes, Parsed, Scalar, Settings, Stats};

/// A query bound to a store and a context, ready to be evaluated in one of several ways.
pub struct Evaluation<'a> {
    env: Env<'a>,
    expr: Expr,
    context: Node,
    algorithm: Algorithm,
}

/// What a query yields.
pub enum Outcome<'a> {
    /// A node set.
    Nodes(Nodes<'a>),
    /// Anything else.
    Scalar(Scalar),
}

/// One column of one row.
pub enum Cell {
    /// The string values of a node set, in document order.
    Values(Vec<String>),
    /// Anything else.
    Scalar(Scalar),
}

/// Tells how much work an evaluation has done, also after it has been consumed.
#[derive(Clone)]
pub struct Meter<'a>(Env<'a>);

impl Meter<'_> {
    /// The work so far.
    pub fn stats(&self) -> Stats {
        self.0.stats()
    }
}

/// Computes the columns of a row.
pub struct Columns<'a>(Vec<Compiled<'a, Cell>>);

impl Columns<'_> {
    /// The cells for one result node.
    pub fn row(&mut self, node: &Node) -> Result<Vec<Cell>> {
        self.0.iter_mut().map(|column| column(Focus::on(node))).collect()
    }
}

/// The matches of a twig. They end after an error.
pub struct Matches<'a> {
    /// The title of each column.
    pub columns: Vec<String>,
    source: Option<TupleSource<'a>>,
}

enum TupleSource<'a> {
    Joined(Box<Tuples<'a>>),
    Naive(Env<'a>, IntoIter<Vec<Label>>),
}

impl Iterator for Matches<'_> {
    type Item = Result<Vec<Node>>;

    fn next(&mut self) -> Option<Self::Item> {
        let next = match self.source.as_mut()? {
            TupleSource::Joined(tuples) => tuples.next().transpose(),
            TupleSource::Naive(env, tuples) => Some(Ok(tuples
                .next()?
                .into_iter()
                .map(|label| env.dictionary.locate(label))
                .collect())),
        };
        if !matches!(next, Some(Ok(_))) {
            self.source = None;
        }
        next
    }
}

fn scalar<'a>(
    planner: &mut Planner<'a>,
    expr: &Expr,
    context: &Context,
) -> Result<Compiled<'a, Scalar>> {
    Ok(match expr.value_type() {
        Type::Boolean => {
            let mut truth = planner.boolean(expr, context)?;
            Box::new(move |focus| truth(focus).map(Scalar::Boolean))
        }
        Type::Number => {
            let mut number = planner.number(expr, context)?;
            Box::new(move |focus| number(focus).map(Scalar::Number))
        }
        Type::Text | Type::Nodes => {
            let mut text = planner.text(expr, context)?;
            Box::new(move |focus| Ok(Scalar::Text(text.get(focus)?.to_owned())))
        }
    })
}

enum Plan<'a> {
    Nodes(Stream<'a>, Context),
    Scalar(Compiled<'a, Scalar>),
}

impl<'a> Evaluation<'a> {
    /// Binds a query. Without a `context` node it runs over the settings' document, or over all.
    pub fn new(
        snapshot: &'a Snapshot,
        query: &Parsed,
        settings: &Settings,
        context: Option<&Node>,
    ) -> Result<Self> {
        let env = Shared::new(snapshot, settings)?;
        let context = match (context, &settings.document) {
            (Some(node), _) => node.clone(),
            (None, Some(name)) => Node::document(snapshot.document_named(name)?),
            (None, None) => Node::collection(),
        };
        let expr = Evaluation::bind(snapshot, query, settings, &context)?;
        Ok(Evaluation { env, expr, context, algorithm: settings.algorithm })
    }

    fn bind(
        snapshot: &Snapshot,
        query: &Parsed,
        settings: &Settings,
        context: &Node,
    ) -> Result<Expr> {
        bind(query, settings, snapshot, (!context.label.is_empty()).then(|| context.label.doc()))
    }

    /// A handle on this evaluation's counters.
    pub fn meter(&self) -> Meter<'a> {
        Meter(self.env.clone())
    }

    fn plan(&self, planner: &mut Planner<'a>) -> Result<Plan<'a>> {
        let _span = tracing::debug_span!("plan", query = %self.expr).entered();
        let context = Context::of(&self.env, &self.context);
        let plan = if self.expr.value_type() == Type::Nodes {
            let flow = planner.nodes(&self.expr, &context)?;
            let context = flow.context.clone();
            Plan::Nodes(flow.into_stream(), context)
        } else {
            Plan::Scalar(scalar(planner, &self.expr, &context)?)
        };
        tracing::debug!(algorithm = self.env.algorithm.get(), "planned");
        if self.algorithm != Algorithm::Auto && self.env.algorithm.get() == "path" {
            return Err(planner.not_a_twig("it has no path"));
        }
        Ok(plan)
    }

    /// Evaluates the query.
    pub fn run(&self) -> Result<Outcome<'a>> {
        let plan = match self.algorithm {
            Algorithm::Scan => {
                match Naive::new(&self.env).query(&self.expr, &self.context.label)? {
                    Value::Scalar(scalar) => return Ok(Outcome::Scalar(scalar)),
                    Value::Nodes(mut labels) => {
                        let dictionary = self.env.dictionary;
                        let list = move |_: Focus<'_>| {
                            Ok(labels.drain(..).map(|l| dictionary.locate(l)).collect())
                        };
                        Plan::Nodes(
                            Box::new(Listed::new(Box::new(list))),
                            Context::of(&self.env, &self.context),
                        )
                    }
                }
            }
            _ => self.plan(&mut Planner::new(&self.env, self.algorithm))?,
        };
        let _span = tracing::debug_span!("join").entered();
        match plan {
            Plan::Scalar(mut scalar) => scalar(Focus::on(&self.context)).map(Outcome::Scalar),
            Plan::Nodes(mut stream, context) => {
                stream.open(Focus::on(&self.context))?;
                Ok(Outcome::Nodes(Nodes::new(stream, context, !self.env.is_costly.get())))
            }
        }
    }

    /// Compiles queries to be evaluated relative to each of `rows`, which this evaluation gave.
    pub fn columns<'q>(
        &self,
        rows: &Nodes<'a>,
        columns: impl IntoIterator<Item = (&'q Parsed, Settings)>,
    ) -> Result<Columns<'a>> {
        let mut planner = Planner::new(&self.env, Algorithm::Auto);
        planner.nesting = 1;
        let compile = |(query, settings): (&Parsed, Settings)| -> Result<Compiled<'a, Cell>> {
            let expr = Evaluation::bind(self.env.snapshot, query, &settings, &self.context)?;
            if self.algorithm == Algorithm::Scan {
                let mut naive = Naive::new(&self.env);
                return Ok(Box::new(move |focus| match naive.query(&expr, &focus.node.label)? {
                    Value::Scalar(scalar) => Ok(Cell::Scalar(scalar)),
                    Value::Nodes(nodes) => nodes
                        .iter()
                        .map(|node| naive.string_value(node))
                        .collect::<Result<_>>()
                        .map(Cell::Values),
                }));
            }
            if expr.value_type() != Type::Nodes {
                let mut scalar = scalar(&mut planner, &expr, &rows.context)?;
                return Ok(Box::new(move |focus| scalar(focus).map(Cell::Scalar)));
            }
            let mut strings = planner.strings(&expr, &rows.context)?;
            Ok(Box::new(move |focus| strings(focus).map(Cell::Values)))
        };
        columns.into_iter().map(compile).collect::<Result<_>>().map(Columns)
    }

    /// Every match of the query as a twig.
    pub fn matches(&self) -> Result<Matches<'a>> {
        let mut planner = Planner::new(&self.env, self.algorithm);
        let Expr::Path(start, steps) = &self.expr else {
            return Err(planner.not_a_twig("it is not a path"));
        };
        let flow = planner.start(start, &Context::of(&self.env, &self.context))?;
        if !flow.context.shape.is_documents() {
            return Err(planner.not_a_twig("it does not start at a document"));
        }
        let twig =
            Twig::new(self.env.snapshot, &moves(steps)).map_err(|why| planner.not_a_twig(&why))?;
        let source = if self.algorithm == Algorithm::Scan {
            let mut naive = Naive::new(&self.env);
            let Value::Nodes(documents) =
                naive.query(&Expr::Path(Start::clone(start), Vec::new()), &self.context.label)?
            else {
                return Err(fail(ErrorKind::Query, "a path gave no nodes"));
            };
            TupleSource::Naive(self.env.clone(), naive.tuples(&twig, &documents)?.into_iter())
        } else {
            let mut tuples = planner.tuples(flow, &twig)?;
            tuples.open(&self.context)?;
            TupleSource::Joined(Box::new(tuples))
        };
        Ok(Matches {
            columns: (0..twig.nodes.len()).map(|node| twig.title(node)).collect(),
            source: Some(source),
        })
    }

    /// The plan in words.
    pub fn explain(&self) -> Result<String> {
        if self.algorithm == Algorithm::Scan {
            return Ok(
                "scan: evaluate node by node over the node table, with no index\n".to_owned()
            );
        }
        let mut planner = Planner::new(&self.env, self.algorithm);
        planner.outline = Some(String::new());
        self.plan(&mut planner)?;
        let outline = planner.outline.filter(|outline| !outline.is_empty());
        Ok(outline.unwrap_or_else(|| "no index is read\n".to_owned()))
    }

    /// Likely mistakes in the query's names, to show when it finds nothing.
    pub fn hints(&self) -> Vec<String> {
        crate::hints::hints(self.env.snapshot, &self.expr)
    }
}
