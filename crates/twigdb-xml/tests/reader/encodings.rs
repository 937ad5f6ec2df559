//! Finding the encoding, and decoding.

use std::io::{ErrorKind, Read};

use twigdb_xml::{Options, utf8_reader};

use crate::support::{assert_mentions, assert_refused, events, read};

/// A document whose text starts at line 2, column 4.
fn declared(label: &str, text: &[u8]) -> Vec<u8> {
    [format!("<?xml version='1.0' encoding='{label}'?>\n<a>").as_bytes(), text, b"</a>"].concat()
}

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

fn forcing(label: &str) -> Options {
    Options { encoding: Some(label.to_owned()), ..Options::default() }
}

#[test]
fn unicode_is_recognised_with_or_without_a_mark() {
    for xml in ["<a>é🌳</a>", "\u{FEFF}<a>é🌳</a>"] {
        let utf32 = |bytes: fn(u32) -> [u8; 4]| xml.chars().flat_map(|c| bytes(c.into())).collect();
        for bytes in [
            xml.as_bytes().to_vec(),
            utf16(xml, u16::to_le_bytes),
            utf16(xml, u16::to_be_bytes),
            utf32(u32::to_le_bytes),
            utf32(u32::to_be_bytes),
        ] {
            assert_eq!(events(bytes), "<a>[é🌳]</>");
        }
    }
}

#[test]
fn declared_legacy_encodings_are_decoded() {
    for (label, bytes, text) in [
        ("ISO-8859-1", &b"\xE9\x80"[..], "é\u{80}"),
        ("windows-1252", b"\xE9\x80", "é€"),
        ("ISO-8859-9", b"\xF0\x80", "ğ\u{80}"),
        ("koi8-r", b"\xC4\xD5\xC2", "дуб"),
        ("GBK", b"\xD6\xD0", "中"),
        ("Shift_JIS", b"\x93\xFA", "日"),
        ("EUC-KR", b"\xB0\xA1", "가"),
    ] {
        assert_eq!(events(declared(label, bytes)), format!("<a>[{text}]</>"), "{label}");
    }
}

#[test]
fn undecodable_bytes_are_an_error_at_their_place() {
    assert_refused(b"<a>\n\xC3\xA9\xE9 </a>", "2:2", "0xE9 is not valid UTF-8");
    assert_refused(b"<a/>\xC3", "1:5", "--encoding");
    assert_refused(declared("US-ASCII", b"x\xE9"), "2:5", "US-ASCII");
    assert_refused(declared("Shift_JIS", b"\x93 "), "2:4", "Shift_JIS");
    assert_refused(b"<\0a\0>\0\x00\xD8<\0", "1:4", "UTF-16");
}

#[test]
fn a_declaration_that_cannot_be_right_is_refused() {
    assert_refused(declared("UTF-16", b""), "1:31", "begins as UTF-8");
    assert_refused(declared("runes", b""), "1:31", "`runes` is not supported");
}

#[test]
fn the_option_overrides_a_declaration_but_not_a_mark() {
    assert_eq!(read(declared("UTF-8", b"\xE9"), forcing("latin1")).unwrap().events, "<a>[é]</>");
    assert_eq!(read("\u{FEFF}<a>é</a>", forcing("latin1")).unwrap().events, "<a>[é]</>");
    assert_mentions(read("<a/>", forcing("runes")).unwrap_err(), &["unknown encoding `runes`"]);
}

#[test]
fn other_text_is_read_as_utf8_without_a_mark() {
    for bytes in ["\u{FEFF}{é}\r\n".into(), utf16("\u{FEFF}{é}\r\n", u16::to_le_bytes)] {
        let mut text = String::new();
        utf8_reader(&bytes[..]).read_to_string(&mut text).unwrap();
        assert_eq!(text, "{é}\r\n");
    }
    let mut before = Vec::new();
    let error = utf8_reader(&b"good\xFF"[..]).read_to_end(&mut before).unwrap_err();
    assert_eq!((&before[..], error.kind()), (&b"good"[..], ErrorKind::InvalidData));
}
