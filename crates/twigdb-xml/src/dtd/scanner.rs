//! Reads the words of a DTD through a stack of parameter entities.
//!
//! Entities nest on the heap, so no DTD can overflow the call stack.

use std::path::Path;
use std::sync::Arc;

use foldhash::HashSet;

use crate::chars::{is_name, is_ncname, is_qname, space_len, token_len};
use crate::error::{Fault, Quoted};
use crate::syntax::found;
use crate::{Error, Position};

/// A file that holds part of the DTD.
pub(super) struct File {
    pub label: String,
    /// Where the text starts in it.
    pub start: Position,
    /// The folder its system identifiers start from.
    pub base: Option<Arc<Path>>,
    /// False for the document itself.
    pub is_external: bool,
}

/// Where a parameter-entity reference stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Place {
    /// Its text must hold whole declarations.
    BetweenDeclarations,
    /// The declaration goes on when its text ends.
    InDeclaration,
}

/// One text being read: a subset, or a parameter entity.
struct Frame {
    text: Arc<str>,
    offset: usize,
    /// Where the latest declaration in this text began.
    mark: usize,
    entity: Option<Arc<str>>,
    place: Place,
    /// The innermost file, and for an internal entity the offset in it of the outermost reference.
    file: Arc<File>,
    reference: Option<(Arc<str>, usize)>,
    /// The `INCLUDE` sections open when this text began.
    sections: usize,
}

pub(super) struct Scanner {
    top: Frame,
    below: Vec<Frame>,
    open_entities: HashSet<Arc<str>>,
    /// The `INCLUDE` sections that are open.
    pub sections: usize,
    /// The document's own text ran out in the middle of something.
    pub starved: bool,
}

impl Scanner {
    pub fn new(text: Arc<str>, file: File) -> Self {
        let place = Place::BetweenDeclarations;
        let file = Arc::new(file);
        let top = Frame {
            text,
            offset: 0,
            mark: 0,
            entity: None,
            place,
            file,
            reference: None,
            sections: 0,
        };
        Self {
            top,
            below: Vec::new(),
            open_entities: HashSet::default(),
            sections: 0,
            starved: false,
        }
    }

    /// Goes on in the text of an entity whose reference began at `at`. `file` is `None` for an
    /// internal entity.
    pub fn enter(
        &mut self,
        entity: Arc<str>,
        text: Arc<str>,
        file: Option<File>,
        place: Place,
        at: usize,
    ) {
        let outermost =
            || self.top.reference.clone().unwrap_or_else(|| (self.top.text.clone(), at));
        let reference = file.is_none().then(outermost);
        let file = file.map_or_else(|| self.top.file.clone(), Arc::new);
        self.open_entities.insert(entity.clone());
        let (entity, sections) = (Some(entity), self.sections);
        let frame = Frame { text, offset: 0, mark: 0, entity, place, file, reference, sections };
        self.below.push(std::mem::replace(&mut self.top, frame));
    }

    /// Goes back to the text that referred to the current entity; false if there is none.
    pub fn leave(&mut self) -> bool {
        let Some(outer) = self.below.pop() else { return false };
        if let Some(entity) = std::mem::replace(&mut self.top, outer).entity {
            self.open_entities.remove(&entity);
        }
        true
    }

    pub fn is_open(&self, entity: &str) -> bool {
        self.open_entities.contains(entity)
    }

    /// The number of open entities.
    pub fn depth(&self) -> usize {
        self.below.len()
    }

    pub fn file(&self) -> &File {
        &self.top.file
    }

    pub fn place(&self) -> Place {
        self.top.place
    }

    /// Whether a section that began in the current text is still open.
    pub fn has_own_section(&self) -> bool {
        self.sections > self.top.sections
    }

    /// Takes the sections that began in the current text for closed.
    pub fn abandon_sections(&mut self) {
        self.sections = self.top.sections;
    }

    /// Whether the current text is the document's own, and not an entity or the external subset.
    pub fn in_document(&self) -> bool {
        self.below.is_empty() && !self.top.file.is_external
    }

    pub fn offset(&self) -> usize {
        self.top.offset
    }

    /// What is left of the current text.
    pub fn rest(&self) -> &str {
        &self.top.text[self.top.offset..]
    }

    pub fn advance(&mut self, len: usize) {
        self.top.offset += len;
    }

    /// Notes that a declaration begins here.
    pub fn mark(&mut self) {
        self.top.mark = self.top.offset;
    }

    /// Goes back to the start of the declaration being read.
    pub fn rewind(&mut self) {
        while self.top.place == Place::InDeclaration && self.leave() {}
        self.top.offset = self.top.mark;
    }

    pub fn eat(&mut self, token: &str) -> bool {
        let matches = self.rest().starts_with(token);
        if matches {
            self.advance(token.len());
        }
        matches
    }

    /// Eats `word` unless it is only the start of a longer one.
    pub fn eat_word(&mut self, word: &str) -> bool {
        self.rest().strip_prefix(word).is_some_and(|rest| token_len(rest) == 0) && self.eat(word)
    }

    /// Eats blank space within the current text.
    pub fn eat_space(&mut self) -> bool {
        let len = space_len(self.rest());
        self.advance(len);
        len > 0
    }

    pub fn expect(&mut self, token: &str) -> Result<(), Fault> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    pub fn expected(&mut self, what: &str) -> Fault {
        self.starved |= self.rest().is_empty() && self.in_document();
        self.fault(format!("expected {what} in the DTD, found {}", found(self.rest())))
    }

    pub fn unclosed(&mut self, what: &str) -> Fault {
        self.starved |= self.in_document();
        self.fault(format!("this {what} in the DTD is never closed"))
    }

    pub fn fault(&self, cause: impl Into<String>) -> Fault {
        Fault::syntax(self.offset(), cause)
    }

    /// Reads the text up to `end` and passes `end`, both within the current text.
    pub fn until(&mut self, end: &str, what: &str) -> Result<String, Fault> {
        let Some(len) = self.rest().find(end) else { return Err(self.unclosed(what)) };
        let body = self.rest()[..len].to_owned();
        self.advance(len + end.len());
        Ok(body)
    }

    /// Eats an opening quote, and gives it.
    pub fn eat_quote(&mut self) -> Option<&'static str> {
        ["\"", "'"].into_iter().find(|quote| self.eat(quote))
    }

    /// Reads a quoted literal without looking into it, and gives its offset too.
    pub fn literal(&mut self, what: &str) -> Result<(String, usize), Fault> {
        let quote = self.eat_quote().ok_or_else(|| self.expected(&format!("a quoted {what}")))?;
        let offset = self.offset();
        Ok((self.until(quote, what)?, offset))
    }

    /// Reads a run of name characters (`Nmtoken`).
    pub fn token(&mut self, what: &str) -> Result<Box<str>, Fault> {
        self.word(what, |token| !token.is_empty())
    }

    /// Reads the name of an element or attribute.
    pub fn qname(&mut self, what: &str) -> Result<Box<str>, Fault> {
        self.word(what, is_qname)
    }

    /// Reads the name of an entity or notation, in which namespaces allow no colon.
    pub fn ncname(&mut self, what: &str) -> Result<Box<str>, Fault> {
        self.word(what, is_ncname)
    }

    fn word(&mut self, what: &str, is_valid: fn(&str) -> bool) -> Result<Box<str>, Fault> {
        let word: Box<str> = self.rest()[..token_len(self.rest())].into();
        if is_valid(&word) {
            self.advance(word.len());
            Ok(word)
        } else if is_name(&word) {
            Err(self.fault(format!("the name {} has a misplaced colon", Quoted(&word))))
        } else {
            Err(self.expected(what))
        }
    }

    /// The place in the innermost file of an offset in the current text.
    pub fn position(&self, offset: usize) -> Position {
        let (text, offset) =
            self.top.reference.as_ref().map_or((&self.top.text, offset), |(text, at)| (text, *at));
        self.top.file.start.after(&text[..offset])
    }

    pub fn locate(&self, mut fault: Fault) -> Error {
        if let (Some(entity), Some(_)) = (&self.top.entity, &self.top.reference) {
            fault = fault.in_entity(&format!("%{entity}"));
        }
        let position = self.position(fault.offset());
        fault.locate(&self.top.file.label, position)
    }
}
