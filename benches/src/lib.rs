//! The data generator, benchmarks and experiments of twigdb.

pub mod generator;
