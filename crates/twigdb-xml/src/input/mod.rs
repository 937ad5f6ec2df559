//! From bytes to checked text: decompression, decoding, line ends, and which files may be read.

mod compression;
mod declaration;
mod decoder;
mod encoding;
mod external;
mod source;
mod utf8;

pub(crate) use compression::decompress;
pub use compression::decompressed_name;
pub(crate) use declaration::{Declaration, Role};
pub(crate) use external::{Access, Refusal, SystemId, folder_of};
pub(crate) use source::{Buffers, Source};
pub use utf8::utf8_reader;
