//! Querying, against the specification's own values and against the naive evaluator.
//!
//! `TWIGDB_SEEDS=N` runs N times as many random cases.

mod axes;
mod documents;
mod errors;
mod examples;
mod expressions;
mod limits;
mod planned;
mod results;
mod support;
mod twigs;
mod work;
