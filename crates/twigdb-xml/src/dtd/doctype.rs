//! The document type declaration, and the order in which its subsets are read.

use std::path::Path;
use std::sync::Arc;

use super::Dtd;
use super::scanner::{File, Scanner};
use super::subset::{DtdParser, Parsed};
use crate::input::{Access, Declaration, Source, SystemId};
use crate::ledger::{Cost, Ledger};
use crate::{Error, Options, Origin, Position};

/// A parsed document type, with what reading it added to the ledger.
pub(crate) struct Doctype {
    /// The declaration as written; empty if the document has none.
    pub text: String,
    pub dtd: Arc<Dtd>,
    /// It took repairs, so `text` may not be well-formed.
    pub repaired: bool,
    pub notes: Vec<String>,
    pub cost: Cost,
}

impl Doctype {
    /// Parses the declaration that `document` is at, without consuming it.
    pub fn parse(
        document: &mut Source<'_>,
        access: Access<'_>,
        ledger: &mut Ledger,
    ) -> Result<Self, Error> {
        // Where a declaration ends is known only by parsing it, so one that runs past the window
        // is parsed again in a window twice the size.
        loop {
            let text = document.text();
            // Stopping at a `>` means that no name or keyword is cut in two.
            let whole = if document.is_last() {
                text.len()
            } else {
                text.rfind('>').map_or(0, |at| at + 1)
            };
            let (label, start) = (document.label().to_owned(), document.position(0));
            let file = File { label, start, base: access.base(), is_external: false };
            let mut attempt = ledger.clone();
            let mut parser =
                DtdParser::new(Scanner::new(text[..whole].into(), file), access, &mut attempt);
            parser.has_whole_document = document.is_last();
            match parser.doctype() {
                Err(_) if parser.needs_more_text() => document.refill(ledger)?,
                outcome => {
                    let (id, text) = (outcome?, &text[..parser.scanner.offset()]);
                    let doctype = parser.finish(text, id, ledger)?;
                    *ledger = attempt;
                    return Ok(doctype);
                }
            }
        }
    }

    /// Reads [`Options::dtd`] for a document that declares no type.
    pub fn supplied(access: Access<'_>, ledger: &mut Ledger) -> Result<Self, Error> {
        let file = File {
            label: access.origin.label.clone(),
            start: Position::START,
            base: None,
            is_external: false,
        };
        let before = ledger.clone();
        DtdParser::new(Scanner::new("".into(), file), access, ledger).finish("", None, &before)
    }
}

impl Dtd {
    /// Reads a DTD file, which may draw in the `.dtd`, `.ent` and `.mod` files under its folder.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let options = Options { dtd: Some(path.as_ref().to_owned()), ..Options::default() };
        let origin = Origin::file(path);
        let access =
            Access { options: &options, origin: &origin, declaration: Declaration::default() };
        let mut ledger = Ledger::new(false, options.limits);
        let doctype = Doctype::supplied(access, &mut ledger).map_err(Error::without_hint)?;
        Ok(Arc::unwrap_or_clone(doctype.dtd))
    }
}

impl DtdParser<'_> {
    /// Reads from `<!DOCTYPE` to its `>`, and gives the identifier of the external subset.
    fn doctype(&mut self) -> Result<Option<SystemId>, Error> {
        let id = self.header().or_else(|trouble| {
            self.excuse(trouble)?;
            self.scanner.rewind();
            let rest = self.scanner.rest();
            let len = rest.bytes().skip(1).position(|b| matches!(b, b'[' | b'>' | b'<'));
            self.scanner.advance(len.map_or(rest.len(), |len| len + 1));
            Ok(None)
        })?;
        self.dtd.has_outside_parts = id.is_some();
        let subset_closed = !self.scanner.eat("[") || {
            self.subset()?;
            self.scanner.eat("]")
        };
        self.scanner.eat_space();
        if !self.scanner.eat(">") {
            let fault = self.scanner.expected(if subset_closed { "`>`" } else { "`]>`" });
            let next_markup = self.scanner.rest().find('<');
            self.scanner.starved |= self.ledger.lenient && next_markup.is_none();
            self.excuse(fault.into())?;
            self.scanner.advance(next_markup.unwrap_or(self.scanner.rest().len()));
        }
        Ok(id)
    }

    fn header(&mut self) -> Parsed<Option<SystemId>> {
        if !self.scanner.eat("<!DOCTYPE") {
            return Err(self.scanner.expected("`<!DOCTYPE` in capitals").into());
        }
        self.required_space()?;
        self.root = self.scanner.qname("the root element's name")?;
        let at_end = |scanner: &Scanner| scanner.rest().starts_with(['[', '>']);
        let mut id = None;
        if self.space()? && !at_end(&self.scanner) {
            let base = self.scanner.file().base.clone();
            id = Some(self.external_id(base, "`SYSTEM`, `PUBLIC`, `[` or `>`")?);
            self.space()?;
        }
        if at_end(&self.scanner) { Ok(id) } else { Err(self.scanner.expected("`[` or `>`").into()) }
    }

    /// Reads the external subset, and sums up what has changed in the ledger since `before`.
    fn finish(
        mut self,
        text: &str,
        id: Option<SystemId>,
        before: &Ledger,
    ) -> Result<Doctype, Error> {
        let subset = match (&self.access.options.dtd, id) {
            (Some(path), _) => {
                (self.dtd.is_supplied, self.suspended) = (true, false);
                self.load(Access::open_supplied(path)?, path).map(Some)
            }
            (None, Some(id)) => self.fetch(&id, 0),
            (None, None) => Ok(None),
        };
        if let Some((text, file)) = subset.or_else(|trouble| self.excuse(trouble).map(|()| None))? {
            self.scanner = Scanner::new(text, file);
            self.subset()?;
        }
        Ok(Doctype {
            text: text.to_owned(),
            dtd: Arc::new(self.dtd),
            repaired: self.ledger.repair_count() > before.repair_count(),
            notes: self.ledger.report.notes.clone(),
            cost: self.ledger.cost_since(before),
        })
    }
}
