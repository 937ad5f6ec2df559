//! Engines, blocks, indexes and the bulk loader; internal to twigdb.
