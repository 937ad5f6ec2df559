//! How a store is opened.

use std::time::Duration;

use crate::EngineKind;

/// Settings for one process's use of a store.
#[derive(Clone, Debug)]
pub struct Options {
    /// The engine of a new store.
    pub engine: EngineKind,
    /// The bytes that cached blocks may take.
    pub cache_size: usize,
    /// How long a writer waits for another.
    pub write_timeout: Duration,
    /// Sizes that only tests change.
    pub tuning: Tuning,
}

impl Default for Options {
    fn default() -> Options {
        Options {
            engine: EngineKind::default(),
            cache_size: 144 << 20,
            write_timeout: Duration::from_secs(30),
            tuning: Tuning::default(),
        }
    }
}

/// Sizes, in bytes where no unit is named. A reader need not know those that a writer used.
#[derive(Clone, Copy, Debug)]
pub struct Tuning {
    /// A block of the node table, before compression.
    pub node_block: usize,
    /// A block of any other table, before compression. The value index takes half.
    pub index_block: usize,
    /// A sorted run.
    pub sort_run: usize,
    /// The changed blocks that a transaction holds before it writes them to the engine.
    pub dirty: usize,
    /// The most root paths in the summary of a new store.
    pub max_paths: u16,
}

impl Default for Tuning {
    fn default() -> Tuning {
        Tuning {
            node_block: 16 << 10,
            index_block: 8 << 10,
            sort_run: 32 << 20,
            dirty: 64 << 20,
            max_paths: u16::MAX,
        }
    }
}

impl Tuning {
    /// Sizes at which a small document splits and merges blocks, spills runs and overflows the
    /// path summary.
    pub const TINY: Tuning =
        Tuning { node_block: 96, index_block: 48, sort_run: 2048, dirty: 16 << 10, max_paths: 24 };
}
