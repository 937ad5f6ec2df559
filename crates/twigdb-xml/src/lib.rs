//! A streaming, non-validating reader for XML 1.0 (fifth edition) with namespaces, and the
//! escaping needed to write XML back.
//!
//! This crate is internal to twigdb and makes no stability promise.
//!
//! A [`Parser`] pushes events to a [`Handler`]. Bytes pass through three stages:
//!
//! 1. `input` decompresses and decodes them, normalises line ends and refuses forbidden
//!    characters, a window at a time.
//! 2. `dtd` parses the document type declaration and the files it draws in.
//! 3. `content` splits the window into tokens with quick-xml's markup scanners, checks
//!    well-formedness, expands entities and resolves namespaces.

pub mod chars;
mod content;
mod dtd;
mod error;
pub mod escape;
mod handler;
mod input;
mod ledger;
mod names;
mod options;
mod parser;
mod report;
mod syntax;
mod value;

pub use dtd::Dtd;
pub use error::{Error, ErrorKind, Position};
pub use handler::{Attribute, Handler, StartTag};
pub use input::{decompressed_name, utf8_reader};
pub use names::Name;
pub use options::{External, Limits, Options, Origin};
pub use parser::Parser;
pub use report::{Repair, RepairKind, Report};
