//! Compressed input.

use twigdb_xml::{Options, decompressed_name};

use crate::support::{assert_mentions, read};

/// Checks a stream of two members, and the same stream cut short.
#[cfg(any(feature = "gzip", feature = "bzip2", feature = "xz", feature = "zstd"))]
fn check<R: std::io::Read>(format: &str, encoder: impl Fn(&'static [u8]) -> R) {
    let mut stream = Vec::new();
    for member in ["<a>one ", "two</a>"] {
        encoder(member.as_bytes()).read_to_end(&mut stream).unwrap();
    }
    assert_eq!(crate::support::events(&stream), "<a>[one two]</>");
    let error = read(&stream[..stream.len() - 3], Options::default()).unwrap_err();
    assert_eq!(error.kind(), twigdb_xml::ErrorKind::Io);
    assert_mentions(error, &[format, "truncated"]);
}

#[cfg(feature = "gzip")]
#[test]
fn gzip_streams() {
    check("gzip", |bytes| flate2::read::GzEncoder::new(bytes, flate2::Compression::fast()));
}

#[cfg(feature = "bzip2")]
#[test]
fn bzip2_streams() {
    check("bzip2", |bytes| bzip2::read::BzEncoder::new(bytes, bzip2::Compression::fast()));
}

#[cfg(feature = "xz")]
#[test]
fn xz_streams() {
    check("xz", |bytes| liblzma::read::XzEncoder::new(bytes, 0));
}

#[cfg(feature = "zstd")]
#[test]
fn zstd_streams() {
    check("zstd", |bytes| zstd::stream::read::Encoder::new(bytes, 1).unwrap());
}

#[cfg(not(feature = "gzip"))]
#[test]
fn a_format_left_out_of_the_build_is_named() {
    assert_mentions(read(b"\x1F\x8B\x08", Options::default()).unwrap_err(), &["`gzip` feature"]);
}

#[test]
fn an_archive_is_recognised() {
    assert_mentions(read(b"PK\x03\x04", Options::default()).unwrap_err(), &["zip archive"]);
}

#[test]
fn a_name_loses_one_compression_suffix() {
    let names = ["a.xml.GZ", "a.zst.xz", "a.xml", ".gz"];
    assert_eq!(names.map(decompressed_name), ["a.xml", "a.zst", "a.xml", ".gz"]);
}
