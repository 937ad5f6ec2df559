//! Drives the real executable in scratch folders.

mod crashes;
mod documents;
mod edits;
mod labels;
mod queries;
mod readme;
mod scratch;
mod shell;
