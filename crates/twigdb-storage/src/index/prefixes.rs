//! The prefixes that root elements declare, which queries may use without binding them.

use crate::Snapshot;
use crate::error::Result;
use crate::keys::PREFIXES;
use crate::map::Cursor;
use crate::nodes::record::text;

/// The part of an entry's key between the table and the root element's label.
pub(super) fn binding_key(prefix: &str, uri: &str) -> Vec<u8> {
    [prefix.as_bytes(), &[0], uri.as_bytes(), &[0]].concat()
}

impl Snapshot {
    /// The distinct URIs, at most `limit`, that root elements bind `prefix` to.
    pub fn root_bindings(&self, prefix: &str, limit: usize) -> Result<Vec<String>> {
        let start = [&[PREFIXES], prefix.as_bytes(), &[0]].concat();
        let (mut cursor, mut from) = (Cursor::new(&self.pages, &[PREFIXES]), start.clone());
        let mut uris = Vec::new();
        while uris.len() < limit && cursor.seek(&from)? {
            let Some(rest) = cursor.entry.key().strip_prefix(&start[..]) else { break };
            let uri = rest.split(|&byte| byte == 0).next().unwrap_or_default();
            uris.push(text(uri)?.to_owned());
            from = [&start, uri, &[1]].concat();
        }
        Ok(uris)
    }
}
