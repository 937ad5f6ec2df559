//! Writes stored nodes as XML.

use std::io::Write;

use twigdb_labels::ued::{Label, NodeKind};
use twigdb_xml::escape;

use super::{Binding, Event, Leaf, Node, NodeCursor, Record, Scopes};
use crate::Snapshot;
use crate::catalog::{Dictionary, QNameId};
use crate::error::Result;

const FLUSH_AT: usize = 64 << 10;

/// What happens to the white space between elements.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Layout {
    /// It stays as it is stored.
    #[default]
    Verbatim,
    /// Children go on lines of their own, except in mixed content and under
    /// `xml:space="preserve"`.
    Indented,
}

/// Serializes nodes. One serializer is quickest for many nodes in document order.
pub struct Serializer<'a> {
    cursor: NodeCursor<'a>,
    scopes: Scopes<'a>,
    printer: Printer<'a>,
}

struct Printer<'a> {
    dictionary: &'a Dictionary,
    lookahead: NodeCursor<'a>,
    layout: Layout,
    out: Vec<u8>,
    /// The open elements, and whether the children of each are indented.
    open: Vec<(QNameId, bool)>,
    in_tag: bool,
    /// Declarations that the outermost element inherits and needs.
    inherited: Vec<Binding>,
    wrote_any: bool,
    with_doctype: bool,
}

impl<'a> Serializer<'a> {
    /// A serializer of `snapshot`'s nodes.
    pub fn new(snapshot: &'a Snapshot, layout: Layout) -> Serializer<'a> {
        let printer = Printer {
            dictionary: snapshot.dictionary(),
            lookahead: NodeCursor::new(snapshot),
            layout,
            out: Vec::new(),
            open: Vec::new(),
            in_tag: false,
            inherited: Vec::new(),
            wrote_any: false,
            with_doctype: false,
        };
        Serializer { cursor: NodeCursor::new(snapshot), scopes: Scopes::new(snapshot), printer }
    }

    /// Writes a document node as a whole file: declaration, DOCTYPE and a last line end.
    pub fn document(&mut self, node: &Node, out: &mut dyn Write) -> Result<()> {
        out.write_all(b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")?;
        self.write(node, true, out)?;
        Ok(out.write_all(b"\n")?)
    }

    /// Writes any node, with the namespace declarations that it needs.
    pub fn node(&mut self, node: &Node, out: &mut dyn Write) -> Result<()> {
        self.write(node, false, out)
    }

    fn write(&mut self, node: &Node, with_doctype: bool, out: &mut dyn Write) -> Result<()> {
        self.printer.inherited = self.needed_bindings(node)?;
        let printer = &mut self.printer;
        printer.out.clear();
        printer.open.clear();
        (printer.in_tag, printer.wrote_any, printer.with_doctype) = (false, false, with_doctype);
        if node.kind == NodeKind::Namespace {
            let (prefix, uri) = self.scopes.binding(&node.label)?.unwrap_or_default();
            declaration(&prefix, &uri, &mut printer.out);
        } else {
            self.cursor.walk(&node.label, |event| {
                printer.print(event)?;
                if printer.out.len() >= FLUSH_AT {
                    out.write_all(&printer.out)?;
                    printer.out.clear();
                }
                Ok(())
            })?;
        }
        Ok(out.write_all(&printer.out)?)
    }

    /// The bindings of an element's ancestors that a name below it uses, or that a value seems to,
    /// as `xsi:type="p:name"` does.
    fn needed_bindings(&mut self, node: &Node) -> Result<Vec<Binding>> {
        let Some(parent) = node.label.parent().filter(|_| node.kind == NodeKind::Element) else {
            return Ok(Vec::new());
        };
        let scope = self.scopes.at(&parent)?;
        if scope.len() == 1 {
            return Ok(Vec::new());
        }
        let dictionary = self.printer.dictionary;
        let (mut used, mut is_root) = (vec![false; scope.len()], true);
        let mut redeclared = vec![false; scope.len()];
        let place = |prefix: &str| scope.binary_search_by(|(bound, _)| bound[..].cmp(prefix)).ok();
        let in_value = |value: &str| {
            let start = value.trim_ascii_start();
            let colon = start.bytes().take(64).position(|byte| byte == b':')?;
            place(&start[..colon]).filter(|_| colon > 0)
        };
        self.cursor.walk(&node.label, |event| {
            let in_name = |name: QNameId| {
                let qname = dictionary.qname(name);
                place(qname.prefix()).filter(|&at| scope[at].1 == *dictionary.name(qname.name).uri)
            };
            let uses = match event {
                Event::Start(_, name, declarations) => {
                    if std::mem::take(&mut is_root) {
                        let own = declarations.iter().filter_map(|(prefix, _)| place(prefix));
                        own.for_each(|at| redeclared[at] = true);
                    }
                    [in_name(name), None]
                }
                Event::Attribute(_, name, value) => [in_name(name), in_value(value)],
                Event::Leaf(_, Leaf::Text, value) => [in_value(value), None],
                _ => [None, None],
            };
            uses.into_iter().flatten().for_each(|at| used[at] = true);
            Ok(())
        })?;
        let needed = (0..scope.len()).filter(|&at| used[at] && !redeclared[at]);
        Ok(needed.map(|at| scope[at].clone()).filter(|(prefix, _)| prefix != "xml").collect())
    }
}

fn declaration(prefix: &str, uri: &str, out: &mut Vec<u8>) {
    out.extend_from_slice(if prefix.is_empty() { b"xmlns" } else { b"xmlns:" });
    attribute(prefix, uri, out);
}

fn attribute(name: &str, value: &str, out: &mut Vec<u8>) {
    out.extend_from_slice(name.as_bytes());
    out.extend_from_slice(b"=\"");
    escape::attribute(value, out);
    out.push(b'"');
}

pub(crate) fn is_blank(text: &[u8]) -> bool {
    text.iter().all(|byte| matches!(byte, b' ' | b'\t' | b'\n' | b'\r'))
}

impl Printer<'_> {
    #[inline]
    fn print(&mut self, event: Event<'_>) -> Result<()> {
        let indented = self.open.last().is_some_and(|&(_, indented)| indented);
        match event {
            Event::Document(_) => {}
            Event::Leaf(_, Leaf::Doctype, _) if !self.with_doctype => {}
            Event::Leaf(_, Leaf::Text, _) if indented => {}
            Event::Start(label, name, declarations) => {
                self.begin_child(indented);
                self.out.push(b'<');
                self.out.extend_from_slice(self.dictionary.qname(name).text.as_bytes());
                if !(declarations.0.is_empty() && self.inherited.is_empty()) {
                    let inherited = std::mem::take(&mut self.inherited);
                    let inherited = inherited.iter().map(|(prefix, uri)| (&prefix[..], &uri[..]));
                    for (prefix, uri) in inherited.chain(declarations.iter()) {
                        self.out.push(b' ');
                        declaration(prefix, uri, &mut self.out);
                    }
                }
                let indents = self.layout == Layout::Indented
                    && (indented || self.open.is_empty())
                    && self.may_indent(&Label::from_bytes(label))?;
                self.open.push((name, indents));
                self.in_tag = true;
            }
            Event::Attribute(_, name, value) => {
                if self.in_tag {
                    self.out.push(b' ');
                }
                attribute(&self.dictionary.qname(name).text, value, &mut self.out);
            }
            Event::Leaf(_, Leaf::Text, value) => {
                self.begin_child(false);
                escape::text(value, &mut self.out);
            }
            Event::Leaf(_, leaf, value) => {
                self.begin_child(indented);
                let (open, close) = match leaf {
                    Leaf::Comment => ("<!--", "-->"),
                    Leaf::Instruction => ("<?", "?>"),
                    Leaf::Text | Leaf::Doctype => ("", ""),
                };
                [open, value, close].iter().for_each(|part| self.out.extend(part.as_bytes()));
            }
            Event::End => self.end(indented),
        }
        Ok(())
    }

    #[inline]
    fn end(&mut self, indented: bool) {
        let Some((name, _)) = self.open.pop() else { return };
        if std::mem::take(&mut self.in_tag) {
            return self.out.extend_from_slice(b"/>");
        }
        if indented {
            self.new_line();
        }
        self.out.extend_from_slice(b"</");
        self.out.extend_from_slice(self.dictionary.qname(name).text.as_bytes());
        self.out.push(b'>');
    }

    #[inline]
    fn begin_child(&mut self, indented: bool) {
        if std::mem::take(&mut self.in_tag) {
            self.out.push(b'>');
        }
        if indented || (self.open.is_empty() && self.wrote_any) {
            self.new_line();
        }
        self.wrote_any = true;
    }

    fn new_line(&mut self) {
        self.out.push(b'\n');
        self.out.resize(self.out.len() + 2 * self.open.len(), b' ');
    }

    /// Whether an element has children other than text, and no text but white space.
    fn may_indent(&mut self, element: &Label) -> Result<bool> {
        let (mut from, mut has_markup, mut value) = (element.successor(), false, Vec::new());
        while let Some((member, record)) = self.lookahead.member_from(element, &from)? {
            let is_space = |name| &*self.dictionary.qname(name).text == "xml:space";
            value.clear();
            match record {
                Record::Attribute(name) if is_space(name) => {
                    self.lookahead.read_value(&mut value)?;
                    if value == b"preserve" {
                        return Ok(false);
                    }
                }
                Record::Attribute(_) => {}
                Record::Leaf(Leaf::Text) => {
                    self.lookahead.read_value(&mut value)?;
                    if !is_blank(&value) {
                        return Ok(false);
                    }
                }
                _ => has_markup = true,
            }
            from = member.subtree_end();
        }
        Ok(has_markup)
    }
}
