//! Interned names and the namespace bindings in scope.
//!
//! A name is checked and split once, when first seen. After that a tag costs one hash look-up,
//! whatever the number of names, attributes or bindings.

use std::fmt;
use std::hash::BuildHasher;

use foldhash::HashMap;
use foldhash::fast::RandomState;
use hashbrown::HashTable;

use crate::chars::{is_name, is_qname};
use crate::error::{Fault, Quoted};

const XML_URI: &str = "http://www.w3.org/XML/1998/namespace";
const XMLNS_URI: &str = "http://www.w3.org/2000/xmlns/";

/// A resolved name of an element or attribute.
#[derive(Clone, Copy)]
pub struct Name<'a> {
    names: &'a Names,
    symbol: Symbol,
}

impl<'a> Name<'a> {
    /// A dense number for this prefix, URI and local name, stable for the life of the parser.
    #[inline]
    pub fn symbol(&self) -> u32 {
        self.symbol.0
    }

    /// The prefix, or the empty string.
    pub fn prefix(&self) -> &'a str {
        self.names.atom_text(self.names.qname(self.entry().qname).prefix)
    }

    /// The namespace URI, or the empty string.
    pub fn uri(&self) -> &'a str {
        self.names.atom_text(self.entry().uri)
    }

    /// The name without its prefix.
    pub fn local(&self) -> &'a str {
        self.names.atom_text(self.names.qname(self.entry().qname).local)
    }

    /// The name as written.
    pub fn qualified(&self) -> &'a str {
        self.names.text(self.entry().qname)
    }

    fn entry(&self) -> &'a Resolved {
        &self.names.symbols[self.symbol.0 as usize]
    }
}

impl fmt::Debug for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{{{}}}{}", self.uri(), self.qualified())
    }
}

/// A name as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct QNameId(u32);

/// A name as written, together with the URI its prefix stood for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Symbol(u32);

/// A prefix, local name or URI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Atom(u32);

impl Atom {
    const EMPTY: Self = Self(0);
}

/// A point in the history of bindings to return to when an element ends.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct ScopeMark(usize);

struct QName {
    prefix: Atom,
    local: Atom,
    declares_namespace: bool,
    /// The latest resolution, which is nearly always the next one too.
    latest: Option<(Atom, Symbol)>,
    /// The last tag that had an attribute written this way.
    seen_in: u64,
}

struct Resolved {
    qname: QNameId,
    uri: Atom,
    /// The first symbol with the same URI and local name.
    expanded: Symbol,
    /// On that first symbol: the last tag that had an attribute of this expanded name.
    seen_in: u64,
}

/// Numbers strings in the order they are added.
#[derive(Default)]
struct Interner {
    strings: Vec<Box<str>>,
    table: HashTable<u32>,
    hasher: RandomState,
}

impl Interner {
    #[inline]
    fn get(&self, text: &str) -> Option<u32> {
        let hash = self.hasher.hash_one(text);
        self.table.find(hash, |&id| *self.strings[id as usize] == *text).copied()
    }

    fn add(&mut self, text: &str) -> u32 {
        let Self { strings, table, hasher } = self;
        let id = strings.len() as u32;
        strings.push(text.into());
        table.insert_unique(hasher.hash_one(text), id, |&id| {
            hasher.hash_one(&*strings[id as usize])
        });
        id
    }
}

pub(crate) struct Names {
    written: Interner,
    qnames: Vec<QName>,
    atoms: Interner,
    /// For each atom, the URI it stands for as a prefix.
    bindings: Vec<Atom>,
    /// Prefixes with the URIs they had before they were last bound.
    shadowed: Vec<(Atom, Atom)>,
    symbols: Vec<Resolved>,
    by_qname: HashMap<(QNameId, Atom), Symbol>,
    by_expanded_name: HashMap<(Atom, Atom), Symbol>,
    /// Counts tags, so that marks left by earlier tags need no clearing.
    tag: u64,
}

impl Names {
    pub fn new() -> Self {
        let mut names = Self {
            written: Interner::default(),
            qnames: Vec::new(),
            atoms: Interner::default(),
            bindings: Vec::new(),
            shadowed: Vec::new(),
            symbols: Vec::new(),
            by_qname: HashMap::default(),
            by_expanded_name: HashMap::default(),
            tag: 0,
        };
        names.atom("");
        names.bind("xml", XML_URI);
        names.shadowed.clear();
        names
    }

    #[inline]
    pub fn name(&self, symbol: Symbol) -> Name<'_> {
        Name { names: self, symbol }
    }

    #[inline]
    pub fn text(&self, id: QNameId) -> &str {
        &self.written.strings[id.0 as usize]
    }

    /// Numbers a name found at `offset`, refusing one that is not a qualified name.
    #[inline]
    pub fn intern(&mut self, text: &str, offset: usize) -> Result<QNameId, Fault> {
        match self.written.get(text) {
            Some(id) => Ok(QNameId(id)),
            None => self.add_qname(text, offset),
        }
    }

    #[cold]
    fn add_qname(&mut self, text: &str, offset: usize) -> Result<QNameId, Fault> {
        if !is_qname(text) {
            let cause = match text {
                "" => "expected a name; write a literal `<` as `&lt;`".to_owned(),
                _ if is_name(text) => format!("the name {} has a misplaced colon", Quoted(text)),
                _ => format!("{} is not a valid name", Quoted(text)),
            };
            return Err(Fault::syntax(offset, cause));
        }
        let (prefix, local) = text.split_once(':').unwrap_or(("", text));
        let declares_namespace = text == "xmlns" || prefix == "xmlns";
        let (prefix, local) = (self.atom(prefix), self.atom(local));
        self.qnames.push(QName { prefix, local, declares_namespace, latest: None, seen_in: 0 });
        Ok(QNameId(self.written.add(text)))
    }

    #[inline]
    pub fn declares_namespace(&self, attribute: QNameId) -> bool {
        self.qname(attribute).declares_namespace
    }

    /// The prefix that an `xmlns` attribute declares.
    pub fn declared_prefix(&self, attribute: QNameId) -> &str {
        self.text(attribute).strip_prefix("xmlns:").unwrap_or("")
    }

    /// Applies an `xmlns` attribute.
    pub fn declare(&mut self, attribute: QNameId, uri: &str, offset: usize) -> Result<(), Fault> {
        let cause = match (self.declared_prefix(attribute), uri) {
            ("xml", XML_URI) => return Ok(()),
            ("xml", _) => format!("the prefix `xml` can only be bound to {XML_URI}"),
            ("xmlns", _) => "the prefix `xmlns` cannot be declared".to_owned(),
            (_, XML_URI | XMLNS_URI) => format!("the namespace {uri} is reserved"),
            (prefix, "") if !prefix.is_empty() => {
                format!("the prefix {} cannot be bound to an empty URI", Quoted(prefix))
            }
            _ => {
                let QName { prefix, local, .. } = *self.qname(attribute);
                self.rebind(if prefix == Atom::EMPTY { Atom::EMPTY } else { local }, uri);
                return Ok(());
            }
        };
        Err(Fault::syntax(offset, cause))
    }

    /// Binds a prefix on the caller's word.
    pub fn bind(&mut self, prefix: &str, uri: &str) {
        let prefix = self.atom(prefix);
        self.rebind(prefix, uri);
    }

    fn rebind(&mut self, prefix: Atom, uri: &str) {
        let uri = self.atom(uri);
        let before = std::mem::replace(&mut self.bindings[prefix.0 as usize], uri);
        self.shadowed.push((prefix, before));
    }

    /// Begins a tag, and returns the mark that undoes its bindings.
    #[inline]
    pub fn begin_tag(&mut self) -> ScopeMark {
        self.tag += 1;
        ScopeMark(self.shadowed.len())
    }

    #[inline]
    pub fn restore(&mut self, mark: ScopeMark) {
        while self.shadowed.len() > mark.0
            && let Some((prefix, uri)) = self.shadowed.pop()
        {
            self.bindings[prefix.0 as usize] = uri;
        }
    }

    /// Notes an attribute of the current tag; false if it already has one written this way.
    #[inline]
    pub fn claim(&mut self, attribute: QNameId) -> bool {
        std::mem::replace(&mut self.qnames[attribute.0 as usize].seen_in, self.tag) != self.tag
    }

    #[inline]
    pub fn resolve_element(&mut self, id: QNameId, offset: usize) -> Result<Symbol, Fault> {
        let uri = self.uri_of(id, offset)?;
        Ok(self.symbol(id, uri))
    }

    /// Resolves an attribute of the current tag, refusing a second with its expanded name.
    #[inline]
    pub fn resolve_attribute(&mut self, id: QNameId, offset: usize) -> Result<Symbol, Fault> {
        if self.qname(id).prefix == Atom::EMPTY {
            return Ok(self.symbol(id, Atom::EMPTY));
        }
        let uri = self.uri_of(id, offset)?;
        let symbol = self.symbol(id, uri);
        let expanded = self.symbols[symbol.0 as usize].expanded;
        if std::mem::replace(&mut self.symbols[expanded.0 as usize].seen_in, self.tag) == self.tag {
            let name = Quoted(self.text(id));
            let cause = format!("duplicate attribute {name}: another has its namespace and name");
            return Err(Fault::syntax(offset, cause));
        }
        Ok(symbol)
    }

    #[inline]
    fn uri_of(&self, id: QNameId, offset: usize) -> Result<Atom, Fault> {
        let prefix = self.qname(id).prefix;
        let uri = self.bindings[prefix.0 as usize];
        if uri == Atom::EMPTY && prefix != Atom::EMPTY {
            return Err(self.unbound(prefix, offset));
        }
        Ok(uri)
    }

    #[cold]
    fn unbound(&self, prefix: Atom, offset: usize) -> Fault {
        let prefix = Quoted(self.atom_text(prefix));
        Fault::syntax(
            offset,
            format!("the prefix {prefix} is not bound to a namespace by an `xmlns:` attribute"),
        )
    }

    #[inline]
    fn symbol(&mut self, id: QNameId, uri: Atom) -> Symbol {
        match self.qname(id).latest {
            Some((latest, symbol)) if latest == uri => symbol,
            _ => self.find_symbol(id, uri),
        }
    }

    fn find_symbol(&mut self, id: QNameId, uri: Atom) -> Symbol {
        let qname = &mut self.qnames[id.0 as usize];
        let symbol = *self.by_qname.entry((id, uri)).or_insert_with(|| {
            let symbol = Symbol(self.symbols.len() as u32);
            let expanded = *self.by_expanded_name.entry((uri, qname.local)).or_insert(symbol);
            self.symbols.push(Resolved { qname: id, uri, expanded, seen_in: 0 });
            symbol
        });
        qname.latest = Some((uri, symbol));
        symbol
    }

    #[inline]
    fn qname(&self, id: QNameId) -> &QName {
        &self.qnames[id.0 as usize]
    }

    fn atom(&mut self, text: &str) -> Atom {
        Atom(self.atoms.get(text).unwrap_or_else(|| {
            self.bindings.push(Atom::EMPTY);
            self.atoms.add(text)
        }))
    }

    fn atom_text(&self, atom: Atom) -> &str {
        &self.atoms.strings[atom.0 as usize]
    }
}
