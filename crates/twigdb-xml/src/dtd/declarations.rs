//! Entity, attribute-list and notation declarations.

use std::collections::hash_map::Entry;
use std::path::Path;
use std::sync::Arc;

use super::entity::{Entity, Replacement};
use super::scanner::Place;
use super::subset::{DtdParser, Parsed};
use super::{AttributeType, EntityBody, Referrer};
use crate::error::{Fault, Quoted};
use crate::input::SystemId;
use crate::syntax::{Reference, bare_ampersand, forbidden_reference};
use crate::value::{collapse_spaces, normalize};

impl DtdParser<'_> {
    /// What follows `<!ENTITY`.
    pub(super) fn entity_declaration(&mut self) -> Parsed {
        let base = self.scanner.file().base.clone();
        let declared_outside = !self.scanner.in_document() && !self.dtd.is_supplied;
        self.required_space()?;
        let is_parameter = self.scanner.eat("%");
        if is_parameter {
            self.required_space()?;
        }
        let name: Arc<str> = self.scanner.ncname("an entity name")?.into();
        self.required_space()?;
        let body = match self.scanner.eat_quote() {
            Some(quote) => EntityBody::Internal(Replacement::new(&self.entity_value(quote)?)),
            None => {
                let id = self.external_id(base, "a quoted value, `SYSTEM` or `PUBLIC`")?;
                if self.space()? && !is_parameter && self.scanner.eat_word("NDATA") {
                    self.required_space()?;
                    self.scanner.ncname("a notation name")?;
                    EntityBody::Unparsed
                } else {
                    EntityBody::External(id)
                }
            }
        };
        self.end_declaration()?;

        if self.suspended || self.incomplete {
            return Ok(());
        }
        // The first declaration of a name is the binding one.
        if is_parameter {
            self.parameters.entry(name).or_insert(body);
        } else {
            self.dtd.entities.entry(name.clone()).or_insert(Entity {
                name,
                body,
                declared_outside,
            });
        }
        Ok(())
    }

    /// Builds a replacement text (section 4.5): character and parameter-entity references are
    /// expanded now, and references to general entities when the entity is used.
    fn entity_value(&mut self, quote: &str) -> Parsed<String> {
        let (depth, mut value) = (self.scanner.depth(), String::new());
        if !self.scanner.rest().contains(quote) {
            return Err(self.scanner.unclosed("entity value").into());
        }
        loop {
            let rest = self.scanner.rest();
            let plain = rest.find(['%', '&', '"', '\'']).unwrap_or(rest.len());
            self.ledger.check_value(value.len() + plain, self.scanner.offset())?;
            value.push_str(&rest[..plain]);
            self.scanner.advance(plain);

            let (rest, at) = (self.scanner.rest(), self.scanner.offset());
            match rest.chars().next() {
                Some('%') => self.parameter_reference(Place::InDeclaration)?,
                Some('&') => {
                    let (reference, len) = Reference::read(rest);
                    match reference {
                        Reference::Char(c) => value.push(c),
                        Reference::Entity(_) => value.push_str(&rest[..len]),
                        Reference::Forbidden => forbidden_reference(self.ledger, &rest[..len], at)?,
                        Reference::Bare => {
                            bare_ampersand(self.ledger, at)?;
                            value.push_str("&amp;");
                        }
                    }
                    self.scanner.advance(len);
                }
                Some(_) if self.scanner.depth() == depth && self.scanner.eat(quote) => {
                    return Ok(value);
                }
                Some(other_quote) => {
                    value.push(other_quote);
                    self.scanner.advance(1);
                }
                None if self.leave_within_declaration() => {}
                None => return Err(self.scanner.unclosed("entity value").into()),
            }
        }
    }

    /// `SYSTEM` and a literal, or `PUBLIC` and two.
    pub(super) fn external_id(
        &mut self,
        base: Option<Arc<Path>>,
        expected: &str,
    ) -> Parsed<SystemId> {
        if self.scanner.eat_word("PUBLIC") {
            self.public_id()?;
        } else if !self.scanner.eat_word("SYSTEM") {
            return Err(self.scanner.expected(expected).into());
        }
        self.required_space()?;
        Ok(SystemId { literal: self.scanner.literal("system identifier")?.0.into(), base })
    }

    fn public_id(&mut self) -> Parsed {
        self.required_space()?;
        let (id, offset) = self.scanner.literal("public identifier")?;
        let allowed = |c: char| c.is_ascii_alphanumeric() || " \r\n-'()+,./:=?;!*#@$_%".contains(c);
        match id.match_indices(|c| !allowed(c)).next() {
            Some((at, c)) => {
                let cause = format!("{} is not allowed in a public identifier", Quoted(c));
                Err(Fault::syntax(offset + at, cause).into())
            }
            None => Ok(()),
        }
    }

    /// What follows `<!NOTATION`. Notations matter only to validation, so none is kept.
    pub(super) fn notation_declaration(&mut self) -> Parsed {
        self.required_space()?;
        self.scanner.ncname("a notation name")?;
        self.required_space()?;
        if self.scanner.eat_word("PUBLIC") {
            self.public_id()?;
            if self.space()? && !self.scanner.rest().starts_with('>') {
                self.scanner.literal("system identifier")?;
            }
        } else {
            self.external_id(None, "`SYSTEM` or `PUBLIC`")?;
        }
        self.end_declaration()
    }

    /// What follows `<!ATTLIST`.
    pub(super) fn attribute_list_declaration(&mut self) -> Parsed {
        self.required_space()?;
        let element = self.scanner.qname("an element name")?;
        let mut definitions = Vec::new();
        loop {
            let spaced = self.space()?;
            if self.scanner.eat(">") {
                break;
            }
            if !spaced {
                return Err(self.scanner.expected("a space or `>`").into());
            }
            let name = self.scanner.qname("an attribute name or `>`")?;
            self.required_space()?;
            let kind = self.attribute_type()?;
            self.required_space()?;
            definitions.push((name, kind, self.default_value(kind)?));
        }
        if self.suspended || self.incomplete {
            return Ok(());
        }

        let list = self.dtd.attribute_lists.entry(element).or_default();
        for (name, kind, default) in definitions {
            // The first definition of an attribute is the binding one.
            if let Entry::Vacant(entry) = list.types.entry(name.clone()) {
                entry.insert(kind);
                if kind == AttributeType::Id {
                    list.ids.push(name.clone());
                }
                list.defaults.extend(default.map(|value| (name, value.into())));
            }
        }
        Ok(())
    }

    fn attribute_type(&mut self) -> Parsed<AttributeType> {
        const TOKENS: [&str; 6] = ["IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS"];
        if self.scanner.eat_word("CDATA") {
            return Ok(AttributeType::Cdata);
        }
        if self.scanner.eat_word("ID") {
            return Ok(AttributeType::Id);
        }
        if TOKENS.iter().any(|word| self.scanner.eat_word(word)) {
            return Ok(AttributeType::OtherTokens);
        }
        let of_notations = self.scanner.eat_word("NOTATION");
        if of_notations {
            self.required_space()?;
            self.scanner.expect("(")?;
        } else if !self.scanner.eat("(") {
            return Err(self.scanner.expected("an attribute type").into());
        }
        loop {
            self.space()?;
            if of_notations {
                self.scanner.ncname("a notation name")?;
            } else {
                self.scanner.token("a name token")?;
            }
            self.space()?;
            if self.scanner.eat(")") {
                return Ok(AttributeType::OtherTokens);
            }
            if !self.scanner.eat("|") {
                return Err(self.scanner.expected("`|` or `)`").into());
            }
        }
    }

    fn default_value(&mut self, kind: AttributeType) -> Parsed<Option<String>> {
        if self.scanner.eat_word("#REQUIRED") || self.scanner.eat_word("#IMPLIED") {
            return Ok(None);
        }
        if self.scanner.eat_word("#FIXED") {
            self.required_space()?;
        }
        let (raw, offset) = self.scanner.literal("default value")?;
        if self.suspended {
            // The entities it refers to may be among those ignored, but its syntax still counts.
            return Ok(self.check_unexpanded(&raw, offset).map(|()| None)?);
        }
        let referrer =
            if self.scanner.in_document() { Referrer::Document } else { Referrer::Outside };
        let mut value = String::new();
        normalize(&raw, offset, &self.dtd, referrer, self.ledger, &mut value)?;
        if kind != AttributeType::Cdata {
            collapse_spaces(&mut value, 0);
        }
        Ok(Some(value))
    }

    fn check_unexpanded(&mut self, raw: &str, offset: usize) -> Result<(), Fault> {
        for (at, sign) in raw.match_indices(['<', '&']) {
            if sign == "<" {
                return Err(Fault::syntax(offset + at, "`<` is not allowed in an attribute value"));
            }
            match Reference::read(&raw[at..]) {
                (Reference::Bare, _) => bare_ampersand(self.ledger, offset + at)?,
                (Reference::Forbidden, len) => {
                    forbidden_reference(self.ledger, &raw[at..at + len], offset + at)?
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub(super) fn end_declaration(&mut self) -> Parsed {
        self.space()?;
        Ok(self.scanner.expect(">")?)
    }
}
