//! twigdb's storage: engines, the catalog, node blocks, the Element and Value B+trees, the bulk
//! loader and label cursors.
//!
//! This crate is internal to twigdb and makes no stability promise: depend on `twigdb` instead.
//!
//! From the bottom up:
//!
//! - [`engine`] is an ordered byte map with snapshots and atomic commits.
//! - `map` packs small entries into compressed, checksummed blocks on top of it.
//! - [`catalog`], [`nodes`] and [`index`] are the tables in that map.
//! - [`Store`] hands out [`Snapshot`]s and the one [`Transaction`], which a [`Loader`] or a
//!   [`Family`] changes.

mod bytes;
pub mod catalog;
mod check;
mod edit;
pub mod engine;
pub mod error;
pub mod index;
mod keys;
mod load;
mod maintain;
mod map;
pub mod nodes;
mod options;
mod snapshot;
mod spool;
mod store;
mod transaction;
mod turns;

pub use catalog::FORMAT_VERSION;
pub use edit::Family;
pub use engine::EngineKind;
pub use error::{Error, ErrorKind, Result};
pub use load::{LoadOptions, Loader};
pub use maintain::{Meter, Progress};
pub use nodes::{Node, NodeCursor};
pub use options::{Options, Tuning};
pub use snapshot::{LabelSorter, Snapshot, SortedLabels};
pub use store::Store;
pub use transaction::Transaction;
pub use twigdb_labels as labels;
pub use twigdb_xml as xml;
