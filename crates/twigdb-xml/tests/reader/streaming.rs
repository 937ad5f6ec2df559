//! Input that arrives in pieces, is cut short or fails, and one parser for many documents.

use std::io::{self, Read};

use twigdb_xml::{Error, ErrorKind, Options, Origin, Parser};

use crate::support::{Chunks, assert_mentions, assert_refused, events, read, record};

const EVERYTHING: &str = "<?xml version='1.0'?>\r\n<!DOCTYPE a [<!ENTITY élan '<b>&#62;</b>'>\
    <!--]>--><!ATTLIST a d CDATA '>'>]><?p >?><a xmlns:p='u' p:c='>&amp;'>🌳]]\r\n]&élan;\
    <![CDATA[]]>]]&gt;<!-- > -->&#x41;<b/></a >";

fn in_chunks(bytes: &[u8], size: u64, lenient: bool) -> Result<String, Error> {
    let mut parser = Parser::new(Options { lenient, ..Options::default() });
    Ok(record(&mut parser, Chunks { bytes, size }, &Origin::stream("doc"))?.events)
}

#[test]
fn events_do_not_depend_on_where_reads_end() {
    let utf16: Vec<u8> = EVERYTHING.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let expected = events(EVERYTHING);
    for bytes in [EVERYTHING.as_bytes(), &utf16] {
        for size in 1..bytes.len() as u64 {
            assert_eq!(in_chunks(bytes, size, false).unwrap(), expected, "chunks of {size}");
        }
    }
}

#[test]
fn errors_do_not_depend_on_where_reads_end() {
    for xml in ["<a>é\r\n]]]></a>", "<a>\n&amp </a>", "<a>\n</b>\u{1}"] {
        let expected = read(xml, Options::default()).unwrap_err().to_string();
        for size in 1..xml.len() as u64 {
            assert_eq!(in_chunks(xml.as_bytes(), size, false).unwrap_err().to_string(), expected);
        }
    }
}

#[test]
fn repairs_do_not_depend_on_where_reads_end() {
    for xml in ["<!DOCTYPE a []]>]><a/>", "<!DOCTYPE a [<!ENTITY > x > <!--]>-->]><a/>"] {
        for size in 1..=xml.len() as u64 {
            assert_eq!(in_chunks(xml.as_bytes(), size, true).unwrap(), "<a></>", "{xml}");
        }
    }
}

#[test]
fn a_late_declaration_still_sets_the_encoding() {
    let xml = [&[b' '; 5000][..], b"<?xml version='1.0' encoding='latin1'?><a>\xE9</a>"].concat();
    assert_eq!(in_chunks(&xml, 1, true).unwrap(), "<a>[é]</>");
}

#[test]
fn a_document_cut_anywhere_is_refused() {
    for len in 0..EVERYTHING.len() {
        let error = read(&EVERYTHING.as_bytes()[..len], Options::default()).unwrap_err();
        assert!(error.position().is_some(), "{error}");
    }
}

#[test]
fn tokens_may_be_far_longer_than_a_read() {
    let long = "wörd > ".repeat(50_000);
    let xml = format!("<a b='{long}'>{long}<![CDATA[{long}]]><!--{long}--></a>");
    assert!(events(xml) == format!("<a b='{long}'>[{long}{long}]<!--{long}--></>"));
}

#[test]
fn places_are_counted_across_reads() {
    let xml = format!("<a>{}{}</c>", "<b/>\r\n".repeat(50_000), "é".repeat(70_000));
    assert_refused(xml, "50001:70001", "does not match");
}

struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::Error::other("the disk is gone"))
    }
}

fn failing_after(xml: &str) -> Error {
    let mut parser = Parser::new(Options::default());
    record(&mut parser, xml.as_bytes().chain(Broken), &Origin::stream("doc")).unwrap_err()
}

#[test]
fn a_failed_read_is_not_the_end_of_the_document() {
    let error = failing_after("<a></a>");
    assert_eq!(error.kind(), ErrorKind::Io);
    assert_mentions(error, &["doc:1:8: ", "the disk is gone"]);
}

#[test]
fn a_missing_quote_is_reported_without_reading_on() {
    assert_mentions(failing_after("<a><b c='1/><b/>"), &["doc:1:4: ", "a quote is missing"]);
}

#[test]
fn a_refused_document_leaves_nothing_behind() {
    let mut parser = Parser::new(Options::default());
    let mut parse = |xml: &str| record(&mut parser, xml.as_bytes(), &Origin::stream("doc"));
    assert!(parse("<!DOCTYPE a [<!ENTITY e 'x'>]><a xmlns='u'><b>left&e;").is_err());
    assert_eq!(parse("<a>new</a>").unwrap().events, "<a>[new]</>");
    assert_mentions(parse("<a>&e;</a>").unwrap_err(), &["not declared"]);
}
