//! Runs the parser and writes its events as compact XML that tests can compare.

use std::io::{self, Read};

use twigdb_xml::{Dtd, Error, Handler, Name, Options, Origin, Parser, Report, StartTag};

/// Elements are written `<{uri}name a='v'>` and `</>`, and each text node `[text]`, unescaped.
#[derive(Debug, Default)]
pub struct Recording {
    pub events: String,
    pub doctype: Option<(String, Dtd)>,
    pub report: Report,
}

fn expanded(name: Name<'_>) -> String {
    match name.uri() {
        "" => name.qualified().to_owned(),
        uri => format!("{{{uri}}}{}", name.qualified()),
    }
}

impl Handler for Recording {
    type Error = Error;

    fn doctype(&mut self, text: &str, dtd: &Dtd) -> Result<(), Error> {
        self.doctype = Some((text.to_owned(), dtd.clone()));
        Ok(())
    }

    fn start(&mut self, tag: &StartTag<'_>) -> Result<(), Error> {
        self.events += &format!("<{}", expanded(tag.name()));
        for (prefix, uri) in tag.namespaces() {
            self.events += &format!(" ({prefix}={uri})");
        }
        for attribute in tag.attributes() {
            self.events += &format!(" {}='{}'", expanded(attribute.name), attribute.value);
        }
        self.events += ">";
        Ok(())
    }

    fn end(&mut self) -> Result<(), Error> {
        self.events += "</>";
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Error> {
        self.events += &format!("[{text}]");
        Ok(())
    }

    fn comment(&mut self, text: &str) -> Result<(), Error> {
        self.events += &format!("<!--{text}-->");
        Ok(())
    }

    fn pi(&mut self, target: &str, data: &str) -> Result<(), Error> {
        self.events += &format!("<?{target}|{data}?>");
        Ok(())
    }
}

pub fn record(parser: &mut Parser, input: impl Read, origin: &Origin) -> Result<Recording, Error> {
    let mut recording = Recording::default();
    recording.report = parser.parse(input, origin, &mut recording)?;
    Ok(recording)
}

/// Reads a stream that errors call `doc`.
pub fn read(xml: impl AsRef<[u8]>, options: Options) -> Result<Recording, Error> {
    record(&mut Parser::new(options), xml.as_ref(), &Origin::stream("doc"))
}

#[track_caller]
pub fn events(xml: impl AsRef<[u8]>) -> String {
    read(xml, Options::default()).unwrap().events
}

#[track_caller]
pub fn assert_mentions(message: impl ToString, parts: &[&str]) {
    let message = message.to_string();
    for part in parts {
        assert!(message.contains(part), "{message:?} lacks {part:?}");
    }
}

/// Checks that `xml` is refused at `line:column` with a message that holds `cause`.
#[track_caller]
pub fn assert_refused(xml: impl AsRef<[u8]>, place: &str, cause: &str) {
    let error = read(xml, Options::default()).unwrap_err();
    assert_mentions(error, &[&format!("doc:{place}: "), cause]);
}

/// A reader that gives at most `size` bytes at a time.
pub struct Chunks<'a> {
    pub bytes: &'a [u8],
    pub size: u64,
}

impl Read for Chunks<'_> {
    fn read(&mut self, buf: &mut [u8]) -> io::Result<usize> {
        (&mut self.bytes).take(self.size).read(buf)
    }
}
