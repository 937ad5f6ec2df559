//! The properties that the XML fuzz targets check.

mod writer;

use std::io::{self, Read};

use twigdb_xml::{Error, Limits, Options, Origin, Parser};

use crate::writer::Writer;

/// Small enough for short inputs to reach. With no ratio, the allowance for expansion does not
/// depend on how much has been read.
const LIMITS: Limits =
    Limits { depth: 32, expansion: 0, free_expansion: 32 << 10, value_size: 8 << 10 };

/// Panics if reading `document` breaks one of the properties.
pub fn check_document(document: &[u8], origin: &Origin) {
    let strict = rewrite(document, origin, false);
    let lenient = rewrite(document, origin, true);
    if let Ok(strict) = &strict {
        assert_eq!(Some(strict), lenient.as_ref().ok(), "lenient mode changed a good document");
    }
    if let Ok(written) = &lenient {
        let again = rewrite(written.as_bytes(), origin, false);
        assert_eq!(&again.expect("the output is ill-formed"), written);
    }
    for (whole, lenient) in [(strict, false), (lenient, true)] {
        let trickled = rewrite(Trickle(document), origin, lenient);
        assert_eq!(whole.ok(), trickled.ok(), "the result depends on where reads end");
    }
}

/// Panics if `fragment` is accepted but reads differently once written back.
pub fn check_fragment(fragment: &str) {
    let mut parser = Parser::new(Options::default());
    let mut rewrite = |xml: &str| {
        let mut writer = Writer::default();
        parser.parse_fragment(xml, &[], &mut writer).map(|()| writer.finish())
    };
    if let Ok(written) = rewrite(fragment) {
        assert_eq!(rewrite(&written).expect("the output is ill-formed"), written);
    }
}

fn rewrite(input: impl Read, origin: &Origin, lenient: bool) -> Result<String, Error> {
    let mut writer = Writer::default();
    Parser::new(Options { lenient, limits: LIMITS, ..Options::default() }).parse(
        input,
        origin,
        &mut writer,
    )?;
    Ok(writer.finish())
}

/// Gives one byte at a time.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        (&mut self.0).take(1).read(buf)
    }
}
