//! The tables derived from the documents: the Element and Value B+trees, root prefixes and region
//! codes.

mod indexer;
mod lists;
mod prefixes;
mod regions;
mod values;

pub(crate) use indexer::{Change, Content, Indexer, Replayer};
pub(crate) use lists::DECODED_ENTRY_SIZE;
pub use lists::ListCursor;
pub use regions::{RegionBatch, RegionCode, RegionCursor};
pub use values::{Hit, ValueCursor, ValueRange, parse_number};
