//! Merges character data, CDATA sections and references into text nodes.

use super::tokens::{Pause, Piece, find_cdata_end};
use super::{Abort, Content, Outcome, Phase};
use crate::Handler;
use crate::chars::space_len;
use crate::dtd::{EntityBody, Referrer};
use crate::error::Fault;
use crate::syntax::{Reference, bare_ampersand, forbidden_reference, predefined};

impl<H: Handler> Content<'_, H> {
    /// A run of character data.
    #[inline]
    pub(super) fn characters(
        &mut self,
        token: &str,
        start: usize,
        piece: &Piece<'_>,
    ) -> Outcome<(), H> {
        if !self.phase.allows_text() {
            let space = space_len(token);
            return if space == token.len() {
                Ok(())
            } else {
                Err(self.outside_root("text", start + space).into())
            };
        }
        if piece.has_cdata_end
            && let Some(at) = find_cdata_end(token)
        {
            let cause = "`]]>` is not allowed in text; write `]]&gt;`";
            return Err(Fault::syntax(start + at, cause).into());
        }
        let after = &piece.text.as_bytes()[start + token.len()..];
        let ends_node = matches!(after, [b'<', next, ..] if *next != b'!');
        if ends_node && self.work.text.is_empty() {
            // The usual case: the token is the whole node, and need not be copied.
            self.ledger.check_value(token.len(), start)?;
            return self.handler.text(token).map_err(Abort::Handler);
        }
        Ok(self.gather(token, start)?)
    }

    pub(super) fn cdata(&mut self, token: &str, start: usize) -> Result<(), Fault> {
        if !self.phase.allows_text() {
            return Err(self.outside_root("a CDATA section", start));
        }
        self.gather(token, start)
    }

    /// A reference written as `token`. Pauses at an entity whose replacement has to be tokenized.
    pub(super) fn reference(
        &mut self,
        reference: Reference<'_>,
        token: &str,
        start: usize,
    ) -> Outcome<Option<Pause>, H> {
        if !self.phase.allows_text() {
            return Err(self.outside_root("a reference", start).into());
        }
        match reference {
            Reference::Char(c) => self.work.text.push(c),
            Reference::Forbidden => forbidden_reference(&mut self.ledger, token, start)?,
            Reference::Bare => {
                bare_ampersand(&mut self.ledger, start)?;
                self.work.text.push('&');
            }
            Reference::Entity(name) => match predefined(name) {
                Some(c) => self.work.text.push(c),
                None => return Ok(self.entity(name, token, start)?),
            },
        }
        self.ledger.check_value(self.work.text.len(), start)?;
        Ok(None)
    }

    fn entity(&mut self, name: &str, token: &str, start: usize) -> Result<Option<Pause>, Fault> {
        let Some(entity) =
            self.dtd.general_entity(name, Referrer::Document, &mut self.ledger, start)?
        else {
            return self.gather(token, start).map(|()| None);
        };
        if let EntityBody::Internal(replacement) = &entity.body {
            self.ledger.foresee_expansion(self.dtd.full_size(replacement), start)?;
            self.ledger.count_expansion(replacement.text.len(), start)?;
            if replacement.plain_in_content {
                self.ledger.check_value(self.work.text.len() + replacement.text.len(), start)?;
                self.work.text.push_str(&replacement.text);
                return Ok(None);
            }
        }
        Ok(Some(Pause::Entity {
            name: entity.name.clone(),
            body: entity.body.clone(),
            len: token.len(),
        }))
    }

    fn gather(&mut self, text: &str, start: usize) -> Result<(), Fault> {
        self.ledger.check_value(self.work.text.len() + text.len(), start)?;
        self.work.text.push_str(text);
        Ok(())
    }

    /// Delivers the text gathered so far, if any.
    #[inline]
    pub(super) fn flush_text(&mut self) -> Outcome<(), H> {
        if !self.work.text.is_empty() {
            self.handler.text(&self.work.text).map_err(Abort::Handler)?;
            self.work.text.clear();
        }
        Ok(())
    }

    #[cold]
    fn outside_root(&self, what: &str, offset: usize) -> Fault {
        let side = if self.phase == Phase::AfterRoot { "after" } else { "before" };
        Fault::syntax(offset, format!("{what} is not allowed {side} the root element"))
    }
}
