//! The events a parser delivers.

use std::ops::Range;

use crate::names::{Names, QNameId, Symbol};
use crate::{Dtd, Error, Name};

/// Receives a document in order. The first error ends the parse.
///
/// Events are delivered as they are read, so a document can still be refused after any of them.
pub trait Handler {
    /// What the handler or the parser fails with.
    type Error: From<Error>;

    /// The document type, at most once and before the root element.
    ///
    /// `text` is the whole `<!DOCTYPE ...>` as written, with line ends normalised. It is empty if
    /// only [`Options::dtd`](crate::Options::dtd) supplied a DTD, or if the DTD needed repair.
    fn doctype(&mut self, text: &str, dtd: &Dtd) -> Result<(), Self::Error>;

    /// The start of an element.
    fn start(&mut self, tag: &StartTag<'_>) -> Result<(), Self::Error>;

    /// The end of the innermost open element, an empty one too.
    fn end(&mut self) -> Result<(), Self::Error>;

    /// A whole text node, with CDATA sections and references merged into it. Never empty.
    fn text(&mut self, text: &str) -> Result<(), Self::Error>;

    /// A comment outside the DTD.
    fn comment(&mut self, text: &str) -> Result<(), Self::Error>;

    /// A processing instruction outside the DTD.
    fn pi(&mut self, target: &str, data: &str) -> Result<(), Self::Error>;
}

/// An attribute, with its value normalised.
#[derive(Clone, Copy, Debug)]
pub struct Attribute<'a> {
    /// The name.
    pub name: Name<'a>,
    /// The value.
    pub value: &'a str,
}

/// The attributes of the tag being read. The buffers are reused from tag to tag.
#[derive(Debug, Default)]
pub(crate) struct TagBuffer {
    pub values: String,
    /// Attributes whose prefix cannot be resolved until the whole tag is read.
    pub written: Vec<WrittenAttribute>,
    pub attributes: Vec<(Symbol, Range<usize>)>,
    /// The `xmlns` attributes.
    pub namespaces: Vec<(QNameId, Range<usize>)>,
}

#[derive(Debug)]
pub(crate) struct WrittenAttribute {
    pub name: QNameId,
    pub value: Range<usize>,
    /// Where to point an error.
    pub offset: usize,
}

impl TagBuffer {
    pub fn clear(&mut self) {
        self.values.clear();
        self.written.clear();
        self.attributes.clear();
        self.namespaces.clear();
    }
}

/// A start tag, with namespaces resolved and the DTD's defaults applied.
#[derive(Clone, Copy)]
pub struct StartTag<'a> {
    pub(crate) names: &'a Names,
    pub(crate) symbol: Symbol,
    pub(crate) buffer: &'a TagBuffer,
}

impl<'a> StartTag<'a> {
    /// The element's name.
    #[inline]
    pub fn name(&self) -> Name<'a> {
        self.names.name(self.symbol)
    }

    /// The attributes as written, then those the DTD adds. Namespace declarations are left out.
    #[inline]
    pub fn attributes(&self) -> impl ExactSizeIterator<Item = Attribute<'a>> + Clone + use<'a> {
        let Self { names, buffer, .. } = *self;
        buffer.attributes.iter().map(move |(symbol, value)| Attribute {
            name: names.name(*symbol),
            value: &buffer.values[value.clone()],
        })
    }

    /// The prefixes and URIs this tag declares, those the DTD adds included. The empty prefix
    /// stands for the default namespace, which the empty URI undeclares.
    #[inline]
    pub fn namespaces(
        &self,
    ) -> impl ExactSizeIterator<Item = (&'a str, &'a str)> + Clone + use<'a> {
        let Self { names, buffer, .. } = *self;
        buffer
            .namespaces
            .iter()
            .map(move |(name, uri)| (names.declared_prefix(*name), &buffer.values[uri.clone()]))
    }
}
