//! The one record outside the map: it names the format, and numbers the commits.

use std::ops::Bound;

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64;

use crate::engine::Reader;
use crate::error::{ErrorKind, Result, corrupt, fail};
use crate::keys::HEADER;

/// The version of the format that this release writes.
pub const FORMAT_VERSION: u32 = 1;
const MAGIC: &[u8] = b"twigdb";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Header {
    /// The number of commits so far. A cached catalog is current while this is unchanged.
    pub generation: u64,
    pub next_document: u32,
    /// The most root paths that the summary may hold.
    pub max_paths: u16,
    pub has_regions: bool,
    /// Whether any element has ever declared a namespace. If not, no scope needs to be read.
    pub has_namespaces: bool,
}

pub(crate) fn check_version(version: u32) -> Result<()> {
    match version {
        FORMAT_VERSION => Ok(()),
        0 => Err(corrupt("its format version is 0")),
        _ => Err(fail(
            ErrorKind::NewerFormat,
            format!(
                "the store has format {version}, but this twigdb reads only up to format \
                 {FORMAT_VERSION}; upgrade twigdb"
            ),
        )),
    }
}

impl Header {
    pub fn to_bytes(self) -> Vec<u8> {
        let mut bytes = [MAGIC, &FORMAT_VERSION.to_le_bytes(), &super::encode(&self)].concat();
        bytes.extend(xxh3_64(&bytes).to_le_bytes());
        bytes
    }

    pub fn read(engine: &dyn Reader) -> Result<Header> {
        let mut bytes = Vec::new();
        engine.floor(Bound::Included(HEADER), &mut |_, value| bytes = value.to_vec())?;
        let missing = || corrupt("its header is missing");
        let (version, _) =
            bytes.strip_prefix(MAGIC).and_then(<[u8]>::split_first_chunk).ok_or_else(missing)?;
        // A later format may lay out the rest differently, the checksum included.
        check_version(u32::from_le_bytes(*version))?;
        let (body, checksum) = bytes.split_last_chunk().ok_or_else(missing)?;
        if xxh3_64(body) != u64::from_le_bytes(*checksum) {
            return Err(corrupt("its header fails its checksum"));
        }
        super::decode(&body[MAGIC.len() + version.len()..])
    }
}
