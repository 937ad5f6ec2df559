//! One ordered map of small entries, packed into compressed blocks on top of an engine.
//!
//! An entry is a key, a numeric tag and a value. Blocks tile the key space: each owns the keys
//! from its lower fence up to its upper fence, and is stored under the former. Every table of the
//! store lives in this map, so splitting, merging, caching and checksums are written once.
//!
//! A [`Cursor`] reads entries and a [`Merger`] changes them.

mod block;
mod cursor;
mod flusher;
mod marks;
mod merger;
mod pages;
mod reader;
mod sizer;
pub(crate) mod stored;
#[cfg(test)]
mod tests;

pub(crate) use block::{Block, BlockBuilder};
pub(crate) use cursor::Cursor;
pub(crate) use flusher::Flusher;
pub(crate) use merger::Merger;
pub(crate) use pages::{BlockCache, Pages};
pub(crate) use reader::BlockReader;

/// The lower fence of the first block.
pub(crate) const FIRST_KEY: &[u8] = &[crate::keys::CATALOG];
