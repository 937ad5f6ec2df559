//! The tables that share the store's one ordered map, and how their keys begin.

use twigdb_labels::ued::NameId;

/// The engine key of the header, which lies below the map and outside any block.
pub const HEADER: &[u8] = &[0];

/// The dictionary, the counts and the region settings.
pub const CATALOG: u8 = 1;
/// Document id to name.
pub const DOCUMENTS: u8 = 2;
/// Document name to id.
pub const DOCUMENT_NAMES: u8 = 3;
/// The namespace prefixes that root elements declare.
pub const PREFIXES: u8 = 4;
/// The Element B+tree.
pub const ELEMENTS: u8 = 5;
/// The Value B+tree.
pub const VALUES: u8 = 6;
/// Region codes.
pub const REGIONS: u8 = 7;
/// The documents themselves. This table is last, so that a load appends to the map.
pub const NODES: u8 = 8;

/// The length of [`named`].
pub const NAMED_LEN: usize = 5;

/// The start of every key of `name` in a table that is split by name.
#[inline]
pub fn named(table: u8, name: NameId) -> [u8; NAMED_LEN] {
    let [a, b, c, d] = name.0.to_be_bytes();
    [table, a, b, c, d]
}

/// The name in a key that starts with [`named`].
#[inline]
pub fn name_of(key: &[u8]) -> NameId {
    NameId(u32::from_be_bytes([key[1], key[2], key[3], key[4]]))
}

/// The key's *space*: its table, and its name if the table is split by name. A block holds the
/// entries of one space.
#[inline]
pub fn space(key: &[u8]) -> &[u8] {
    match key[0] {
        ELEMENTS | VALUES | REGIONS => &key[..NAMED_LEN],
        _ => &key[..1],
    }
}

/// What a table is called in messages.
pub fn table_name(table: u8) -> &'static str {
    match table {
        CATALOG => "catalog",
        DOCUMENTS | DOCUMENT_NAMES => "list of documents",
        PREFIXES => "prefix index",
        ELEMENTS => "element index",
        VALUES => "value index",
        REGIONS => "region index",
        _ => "node table",
    }
}
