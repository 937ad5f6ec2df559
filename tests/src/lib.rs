//! What twigdb's integration tests share.

use std::ops::Range;
use std::path::Path;

use twigdb::{Database, Engine};
use twigdb_storage::{Options, Store, Tuning};

/// Both engines, for tests that run on each.
pub const ENGINES: [Engine; 2] = [Engine::Redb, Engine::Sled];

/// Sizes at which a small document splits and merges blocks, spills its sorts and overflows the
/// path summary.
pub fn tiny(engine: Engine) -> Options {
    Options { engine, tuning: Tuning::TINY, ..Options::default() }
}

/// Opens the store at `path` with these options, creating it if it is missing.
pub fn open(path: &Path, options: Options) -> Database {
    let open = if path.exists() { Store::open } else { Store::create };
    twigdb::unstable::database(open(path, options).expect("the store opens"))
}

/// A store without a name, whose commits are not synced.
pub fn temporary(options: Options) -> Database {
    twigdb::unstable::database(Store::temporary(options).expect("a temporary store can be made"))
}

/// A count that an environment variable may raise for a long run.
pub fn count_from(variable: &str, default: usize) -> usize {
    std::env::var(variable).map_or(default, |text| text.parse().expect("a count"))
}

/// The seeds of a property test that runs `usual` of them, or `TWIGDB_SEEDS` times as many.
pub fn seeds(usual: u64) -> Range<u64> {
    0..usual * count_from("TWIGDB_SEEDS", 1) as u64
}

/// Runs the README's Rust example as a doctest.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
