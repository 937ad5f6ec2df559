//! Tests that span the crates of twigdb.
