//! Passes a parser's events to a [`TreeWriter`].

use twigdb_labels::ued::NodeKind;
use twigdb_xml::{Dtd, Handler, Name, StartTag};

use super::serialize::is_blank;
use super::{Declarations, Leaf, TreeWriter};
use crate::catalog::QNameId;
use crate::{Error, Result};

/// The store's number for each of one parser's symbols, as an element and as an attribute.
#[derive(Default)]
pub(crate) struct Symbols(Vec<[Option<QNameId>; 2]>);

/// The handler that writes one document or fragment.
pub struct Feed<'w, 't> {
    writer: &'w mut TreeWriter<'t>,
    pub(crate) symbols: Symbols,
    scratch: String,
    /// For each open element, whether blank text is dropped in it; `None` keeps it everywhere.
    pub(crate) strips: Option<Vec<bool>>,
    pub(crate) id_attributes: Vec<(String, String)>,
    /// Whether the last error was the store's and not the parser's.
    pub(crate) store_failed: bool,
}

impl<'w, 't> Feed<'w, 't> {
    /// A handler that keeps all white space.
    pub fn new(writer: &'w mut TreeWriter<'t>) -> Feed<'w, 't> {
        let (symbols, scratch, strips, id_attributes, store_failed) = Default::default();
        Feed { writer, symbols, scratch, strips, id_attributes, store_failed }
    }

    #[inline]
    fn name(&mut self, name: Name<'_>, kind: NodeKind) -> Result<QNameId> {
        let (symbol, side) = (name.symbol() as usize, usize::from(kind == NodeKind::Attribute));
        if self.symbols.0.len() <= symbol {
            self.symbols.0.resize(symbol + 1, [None; 2]);
        }
        match &mut self.symbols.0[symbol][side] {
            Some(known) => Ok(*known),
            new => {
                let parts = [name.prefix(), name.uri(), name.local()];
                Ok(*new.insert(self.writer.intern(kind, parts)?))
            }
        }
    }

    #[inline]
    fn write_start(&mut self, tag: &StartTag<'_>) -> Result<()> {
        let name = self.name(tag.name(), NodeKind::Element)?;
        self.scratch.clear();
        tag.namespaces().for_each(|(p, uri)| Declarations::push(&mut self.scratch, p, uri));
        self.writer.start(name, Declarations(&self.scratch))?;
        for attribute in tag.attributes() {
            let name = self.name(attribute.name, NodeKind::Attribute)?;
            self.writer.attribute(name, attribute.value)?;
        }
        if let Some(strips) = &mut self.strips {
            let space = tag.attributes().find(|each| each.name.qualified() == "xml:space");
            let inherited = strips.last().copied().unwrap_or(true);
            strips.push(space.map_or(inherited, |space| space.value != "preserve"));
        }
        Ok(())
    }

    #[inline]
    fn watch(&mut self, result: Result<()>) -> Result<()> {
        self.store_failed |= result.is_err();
        result
    }

    #[inline]
    fn leaf(&mut self, leaf: Leaf, value: &str) -> Result<()> {
        let result = self.writer.leaf(leaf, value);
        self.watch(result)
    }
}

impl Handler for Feed<'_, '_> {
    type Error = Error;

    fn doctype(&mut self, text: &str, dtd: &Dtd) -> Result<()> {
        let ids = dtd.id_attributes().map(|(element, id)| (element.to_owned(), id.to_owned()));
        self.id_attributes = ids.collect();
        if text.is_empty() { Ok(()) } else { self.leaf(Leaf::Doctype, text) }
    }

    #[inline]
    fn start(&mut self, tag: &StartTag<'_>) -> Result<()> {
        let result = self.write_start(tag);
        self.watch(result)
    }

    #[inline]
    fn end(&mut self) -> Result<()> {
        self.strips.as_mut().map(Vec::pop);
        let result = self.writer.end();
        self.watch(result)
    }

    #[inline]
    fn text(&mut self, text: &str) -> Result<()> {
        let strips = self.writer.is_outside_root()
            || self.strips.as_ref().is_some_and(|strips| strips.last() == Some(&true));
        if strips && is_blank(text.as_bytes()) { Ok(()) } else { self.leaf(Leaf::Text, text) }
    }

    fn comment(&mut self, text: &str) -> Result<()> {
        self.leaf(Leaf::Comment, text)
    }

    fn pi(&mut self, target: &str, data: &str) -> Result<()> {
        self.leaf(Leaf::Instruction, &Leaf::instruction(target, data))
    }
}
