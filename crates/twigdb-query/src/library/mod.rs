//! The parts of XPath's function library that need no store.

mod numbers;
mod regexes;
mod strings;

pub use numbers::format_number;
pub(crate) use numbers::{Totals, round};
pub(crate) use regexes::Regexes;
pub(crate) use strings::{
    Translation, find, is_space, language_matches, normalize_space, substring,
};
