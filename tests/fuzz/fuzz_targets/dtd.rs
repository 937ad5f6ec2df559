//! Any bytes, as the internal and as the external subset of a document that uses them.

#![no_main]

use std::fs;

use twigdb_fuzz::check_document;
use twigdb_xml::Origin;

const ROOT: &[u8] = b"<a b=' c  d '><b/>&e;<b a='&f;'/></a>";

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut parts = data.splitn(2, |&b| b == 0);
    let (dtd, entity) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("a.dtd"), dtd).unwrap();
    fs::write(folder.path().join("e.ent"), entity).unwrap();

    let origin = Origin::file(folder.path().join("a.xml"));
    check_document(&[b"<!DOCTYPE a [", dtd, b"]>", ROOT].concat(), &origin);
    check_document(&[b"<!DOCTYPE a SYSTEM 'a.dtd'>", ROOT].concat(), &origin);
});
