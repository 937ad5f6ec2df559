//! Region codes in the store: building them, and keeping them current at each commit.
//!
//! The algorithms are those of `twigdb_labels::region`. This module feeds them from the node table.

mod build;
mod codes;
mod settings;
mod settle;
mod tree;

pub use build::{build, rebuild};
pub use codes::Codes;
pub use settings::{RegionPolicy, Request, Settings};
pub use settle::{CodeChange, settle};

use twigdb_storage::error::{corrupt, fail};
use twigdb_storage::labels::region::RegionError;
use twigdb_storage::{Error, ErrorKind};

fn translate(error: RegionError<Error>) -> Error {
    match error {
        RegionError::Store(error) => error,
        RegionError::Inconsistent => corrupt("the region codes contradict each other"),
        RegionError::SpaceTooSmall { .. } => fail(
            ErrorKind::CodeSpaceTooSmall,
            format!("{error}; build the region codes with more bits"),
        ),
    }
}
