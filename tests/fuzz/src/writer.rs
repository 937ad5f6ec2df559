//! Writes events back as XML, less the DOCTYPE.

use twigdb_xml::{Dtd, Error, Handler, StartTag, escape};

#[derive(Default)]
pub struct Writer {
    out: Vec<u8>,
    open: Vec<String>,
    /// The length of the output after the latest text node.
    text_end: Option<usize>,
}

impl Writer {
    pub fn finish(self) -> String {
        assert!(self.open.is_empty(), "an element was left open");
        String::from_utf8(self.out).expect("escaping keeps UTF-8 whole")
    }

    fn write(&mut self, parts: &[&str]) {
        self.out.extend(parts.iter().flat_map(|part| part.bytes()));
    }

    fn value(&mut self, value: &str) {
        self.write(&["=\""]);
        escape::attribute(value, &mut self.out);
        self.write(&["\""]);
    }
}

impl Handler for Writer {
    type Error = Error;

    fn doctype(&mut self, _: &str, dtd: &Dtd) -> Result<(), Error> {
        assert!(dtd.id_attributes().is_sorted());
        assert!(dtd.repeatable().all(|(parent, child)| dtd.is_repeatable(parent, child)));
        Ok(())
    }

    fn start(&mut self, tag: &StartTag<'_>) -> Result<(), Error> {
        self.open.push(tag.name().qualified().to_owned());
        self.write(&["<", tag.name().qualified()]);
        for (prefix, uri) in tag.namespaces() {
            self.write(&[" xmlns", if prefix.is_empty() { "" } else { ":" }, prefix]);
            self.value(uri);
        }
        for attribute in tag.attributes() {
            self.write(&[" ", attribute.name.qualified()]);
            self.value(attribute.value);
        }
        self.write(&[">"]);
        Ok(())
    }

    fn end(&mut self) -> Result<(), Error> {
        let name = self.open.pop().expect("an end without a start");
        self.write(&["</", &name, ">"]);
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Error> {
        assert!(!text.is_empty(), "an empty text node");
        assert_ne!(self.text_end, Some(self.out.len()), "adjacent text nodes");
        escape::text(text, &mut self.out);
        self.text_end = Some(self.out.len());
        Ok(())
    }

    // An entity can put a carriage return in a comment or an instruction, where it cannot be
    // escaped and would be read back as a line feed.
    fn comment(&mut self, text: &str) -> Result<(), Error> {
        self.write(&["<!--", &text.replace('\r', "\n"), "-->"]);
        Ok(())
    }

    fn pi(&mut self, target: &str, data: &str) -> Result<(), Error> {
        self.write(&["<?", target, " ", &data.replace('\r', "\n"), "?>"]);
        Ok(())
    }
}
