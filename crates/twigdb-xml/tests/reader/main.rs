//! Tests of the reader through its public interface.

mod compression;
mod content;
mod dtd;
mod encodings;
mod entities;
mod external;
mod lenient;
mod limits;
mod namespaces;
mod streaming;
mod support;
