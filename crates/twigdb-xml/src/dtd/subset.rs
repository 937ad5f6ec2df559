//! The loop over a subset's declarations: parameter entities, conditional sections, and the files
//! a DTD draws in.

use std::fs;
use std::path::Path;
use std::sync::Arc;

use foldhash::HashMap;

use super::entity::Gap;
use super::scanner::{File, Place, Scanner};
use super::{Dtd, EntityBody, recursive_entity};
use crate::chars::is_name_start;
use crate::error::{Fault, Quoted};
use crate::input::{Access, Refusal, SystemId, folder_of};
use crate::ledger::Ledger;
use crate::syntax::{check_comment, split_pi};
use crate::{Error, ErrorKind};

/// A fault in the current text, or an error in a file that was about to become it.
pub(super) enum Trouble {
    Here(Fault),
    InFile(Error),
}

impl From<Fault> for Trouble {
    fn from(fault: Fault) -> Self {
        Self::Here(fault)
    }
}

pub(super) type Parsed<T = ()> = Result<T, Trouble>;

/// Builds a [`Dtd`] from the internal subset and then the external one.
pub(super) struct DtdParser<'a> {
    pub scanner: Scanner,
    pub dtd: Dtd,
    pub ledger: &'a mut Ledger,
    pub access: Access<'a>,
    pub parameters: HashMap<Arc<str>, EntityBody>,
    /// The name after `<!DOCTYPE`.
    pub root: Box<str>,
    /// A parameter entity was not read. It might have overridden the entities and attributes
    /// declared after it, so those are ignored (section 5.1).
    pub suspended: bool,
    /// The declaration being read refers to an entity that was not read.
    pub incomplete: bool,
    /// The document's text is all there, so running out of it is an error like any other.
    pub has_whole_document: bool,
    pub broken_declarations: usize,
}

impl<'a> DtdParser<'a> {
    pub fn new(scanner: Scanner, access: Access<'a>, ledger: &'a mut Ledger) -> Self {
        Self {
            scanner,
            dtd: Dtd { standalone: access.declaration.standalone, ..Dtd::default() },
            ledger,
            access,
            parameters: HashMap::default(),
            root: Box::default(),
            suspended: false,
            incomplete: false,
            has_whole_document: true,
            broken_declarations: 0,
        }
    }

    /// Reads declarations up to the `]` of the internal subset, or the end of the external one.
    pub fn subset(&mut self) -> Result<(), Error> {
        loop {
            self.scanner.eat_space();
            self.scanner.mark();
            self.incomplete = false;
            let (rest, in_document) = (self.scanner.rest(), self.scanner.in_document());
            if in_document && (rest.starts_with(']') || self.at_root_element()) {
                return Ok(());
            }
            if rest.is_empty() && !in_document {
                if self.scanner.place() == Place::BetweenDeclarations
                    && self.scanner.has_own_section()
                {
                    let fault = self.scanner.unclosed("INCLUDE section");
                    self.excuse(fault.into())?;
                    self.scanner.abandon_sections();
                }
                if !self.scanner.leave() {
                    return Ok(());
                }
            } else {
                let outcome = self.item();
                self.place_repairs();
                outcome.or_else(|trouble| self.recover(trouble))?;
            }
        }
    }

    fn item(&mut self) -> Parsed {
        let scanner = &mut self.scanner;
        if scanner.rest().starts_with('%') {
            self.parameter_reference(Place::BetweenDeclarations)
        } else if scanner.eat("<!--") {
            let offset = scanner.offset();
            Ok(check_comment(&scanner.until("-->", "comment")?, offset)?)
        } else if scanner.eat("<?") {
            let offset = scanner.offset();
            Ok(split_pi(&scanner.until("?>", "processing instruction")?, offset).map(drop)?)
        } else if scanner.eat_word("<!ELEMENT") {
            self.element_declaration()
        } else if scanner.eat_word("<!ATTLIST") {
            self.attribute_list_declaration()
        } else if scanner.eat_word("<!ENTITY") {
            self.entity_declaration()
        } else if scanner.eat_word("<!NOTATION") {
            self.notation_declaration()
        } else if !scanner.in_document() && scanner.eat("<![") {
            self.conditional_section()
        } else if self.may_close_section() && self.scanner.eat("]]>") {
            self.scanner.sections -= 1;
            Ok(())
        } else if self.scanner.rest().starts_with("<![") {
            Err(self.scanner.fault("`<![` is not allowed in the internal subset").into())
        } else if self.scanner.eat("<!") {
            Err(self.scanner.expected("`ELEMENT`, `ATTLIST`, `ENTITY` or `NOTATION`").into())
        } else {
            Err(self.scanner.expected("a declaration").into())
        }
    }

    pub fn may_close_section(&self) -> bool {
        self.scanner.has_own_section()
            || (self.scanner.place() == Place::InDeclaration && self.scanner.sections > 0)
    }

    fn conditional_section(&mut self) -> Parsed {
        self.space()?;
        let include = self.scanner.eat_word("INCLUDE");
        if !include && !self.scanner.eat_word("IGNORE") && !self.incomplete {
            return Err(self.scanner.expected("`INCLUDE` or `IGNORE`").into());
        }
        self.space()?;
        self.scanner.expect("[")?;
        if include {
            self.scanner.sections += 1;
            return Ok(());
        }
        let mut depth = 1_usize;
        while depth > 0 {
            let skip = self.scanner.rest().find(['<', ']']).unwrap_or(self.scanner.rest().len());
            self.scanner.advance(skip);
            if self.scanner.eat("<![") {
                depth += 1;
            } else if self.scanner.eat("]]>") {
                depth -= 1;
            } else if !self.scanner.rest().is_empty() {
                self.scanner.advance(1);
            } else if !self.leave_within_declaration() {
                return Err(self.scanner.unclosed("IGNORE section").into());
            }
        }
        Ok(())
    }

    /// Passes blank space within a declaration, and says if there was any. The start and the end
    /// of a parameter entity count as space (section 4.4.8).
    pub fn space(&mut self) -> Parsed<bool> {
        let mut passed = false;
        loop {
            passed |= self.scanner.eat_space();
            let rest = self.scanner.rest();
            if rest.strip_prefix('%').is_some_and(|name| name.starts_with(is_name_start)) {
                self.parameter_reference(Place::InDeclaration)?;
            } else if !(rest.is_empty() && self.leave_within_declaration()) {
                return Ok(passed);
            }
            passed = true;
        }
    }

    pub fn required_space(&mut self) -> Parsed {
        if self.space()? { Ok(()) } else { Err(self.scanner.expected("a space").into()) }
    }

    pub fn leave_within_declaration(&mut self) -> bool {
        self.place_repairs();
        self.scanner.place() == Place::InDeclaration && self.scanner.leave()
    }

    pub fn place_repairs(&mut self) {
        self.ledger.place_repairs(|offset| self.scanner.position(offset));
    }

    /// Reads `%name;` and goes on in the entity's text, if that can be had.
    pub fn parameter_reference(&mut self, place: Place) -> Parsed {
        let at = self.scanner.offset();
        self.scanner.expect("%")?;
        let name: Arc<str> = self.scanner.ncname("a parameter entity's name after `%`")?.into();
        self.scanner.expect(";")?;
        if !self.scanner.file().is_external {
            if place == Place::InDeclaration {
                let cause =
                    "the internal subset allows parameter entities only between declarations";
                return Err(Fault::syntax(at, cause).into());
            }
            self.dtd.has_outside_parts = true;
        }
        if self.scanner.is_open(&name) {
            return Err(recursive_entity(&format!("%{name}"), at).into());
        }
        self.place_repairs();
        match self.parameters.get(&name).cloned() {
            Some(EntityBody::Internal(replacement)) => {
                self.ledger.count_expansion(replacement.text.len(), at)?;
                self.scanner.enter(name, replacement.text, None, place, at);
            }
            Some(EntityBody::External(id)) => match self.fetch(&id, at)? {
                Some((text, file)) => self.scanner.enter(name, text, Some(file), place, at),
                None => self.miss_entity(),
            },
            _ => {
                let cause = format!("the parameter entity {} is not declared", Quoted(&name));
                if self.dtd.standalone && self.scanner.in_document() && self.dtd.gap.is_none() {
                    return Err(Fault::syntax(at, cause).into());
                }
                let description = format!("the rest of the DTD was skipped: {cause}");
                self.note_gap(Gap { kind: ErrorKind::Syntax, description, hint: None });
                self.miss_entity();
            }
        }
        Ok(())
    }

    fn miss_entity(&mut self) {
        self.incomplete = true;
        self.suspended |= !self.dtd.standalone;
    }

    /// Reads the file that `id` names, or notes why it is skipped.
    pub fn fetch(&mut self, id: &SystemId, at: usize) -> Parsed<Option<(Arc<str>, File)>> {
        self.ledger.count_lookup(id, at)?;
        match self.access.open(id) {
            Ok((file, path)) => self.load(file, &path).map(Some),
            Err(refusal) => {
                self.skip_file(id, &refusal);
                Ok(None)
            }
        }
    }

    pub fn load(&mut self, file: fs::File, path: &Path) -> Parsed<(Arc<str>, File)> {
        let first = self.ledger.count_file(path);
        let mut source =
            self.access.read(file, path, !first, self.ledger).map_err(Trouble::InFile)?;
        while !source.is_last() {
            source.refill(self.ledger).map_err(Trouble::InFile)?;
        }
        let (label, base) = (source.label().to_owned(), Some(folder_of(path).into()));
        Ok((
            source.text().into(),
            File { label, start: source.position(0), base, is_external: true },
        ))
    }

    fn skip_file(&mut self, id: &SystemId, refusal: &Refusal) {
        let description =
            format!("the DTD {} was skipped: {}", Quoted(&id.literal), refusal.reason());
        let hint = if self.access.options.dtd.is_some() {
            refusal.hint()
        } else {
            Some(refusal.dtd_hint())
        };
        self.note_gap(Gap { kind: ErrorKind::External, description, hint });
    }

    /// Only the first gap gets a note, since the later ones tend to follow from it.
    fn note_gap(&mut self, gap: Gap) {
        if self.dtd.gap.is_none() {
            let hint = gap.hint.map(|hint| format!("; {hint}")).unwrap_or_default();
            self.ledger.report.notes.push(format!("{}{hint}", gap.description));
            self.dtd.gap = Some(gap);
        }
    }
}
