//! The tables derived from the documents: the Element and Value B+trees, root prefixes and region
//! codes.

mod indexer;
mod lists;
mod postings;
mod prefixes;
mod regions;
#[cfg(test)]
mod tests;
mod values;

pub(crate) use indexer::{Change, Content, Indexer, Replayer};
pub use lists::ListCursor;
pub(crate) use postings::Postings;
pub use regions::{RegionBatch, RegionCode, RegionCursor};
pub use values::{Hit, ValueCursor, ValueRange, parse_number};
