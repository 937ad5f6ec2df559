//! Any bytes, as a document and as a fragment.

#![no_main]

use twigdb_fuzz::{check_document, check_fragment};
use twigdb_xml::Origin;

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    check_document(data, &Origin::stream("input"));
    if let Ok(fragment) = str::from_utf8(data) {
        check_fragment(fragment);
    }
});
