//! twigdb's XPath: parser, planner, holistic twig joins and evaluators.
//!
//! This crate is internal to twigdb and makes no stability promise: depend on `twigdb` instead.
//!
//! `syntax` parses and binds a query. `plan` compiles it into the operators of `stream`, or hands a
//! twig to the joins in `twig`. `naive` evaluates the same tree without any of those, as the
//! reference for tests and for `--algorithm scan`.

mod env;
mod hints;
mod library;
mod naive;
mod nodes;
mod plan;
mod reader;
mod run;
mod settings;
mod stack;
mod stream;
mod syntax;
mod twig;

pub use library::format_number;
pub use nodes::Nodes;
pub use reader::{NodeName, NodeReader};
pub use run::{Cell, Columns, Evaluation, Matches, Meter, Outcome};
pub use settings::{Algorithm, Scalar, Settings, Stats};
pub use syntax::Parsed;
