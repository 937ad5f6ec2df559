//! The data generator, benchmarks and experiments of twigdb.

pub mod document;
pub mod experiments;
pub mod generator;
pub mod plot;
pub mod report;
