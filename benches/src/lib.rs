//! The data generator, benchmarks and experiments of twigdb.

pub mod document;
pub mod experiments;
pub mod generator;
pub mod peers;
pub mod plot;
mod process;
pub mod queries;
pub mod report;
pub mod scale;
mod targets;
pub mod timing;
pub mod workbench;
pub mod workload;
