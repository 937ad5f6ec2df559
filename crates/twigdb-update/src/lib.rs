//! twigdb's updates: insert, delete, replace, set and rename, and the upkeep of region codes.
//!
//! This crate is internal to twigdb and makes no stability promise: depend on `twigdb` instead.
//!
//! An [`Editor`] takes an [`Edit`] and the labels of its targets, never XPath. It validates the
//! edit for all of them (`validate`), applies it from the last to the first (`apply`), and then
//! merges the text that has become adjacent (`seams`).

mod apply;
mod edit;
mod fragment;
mod names;
pub mod regions;
mod seams;
mod validate;

pub use edit::{Action, Changes, Edit, Editor, Place};
