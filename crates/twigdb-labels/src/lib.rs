//! Labelling schemes for XML trees.
//!
//! This crate is internal to twigdb and makes no stability promise: depend on `twigdb` instead.

pub mod region;
pub mod scheme;
pub mod tree;
pub mod ued;
pub mod workload;
