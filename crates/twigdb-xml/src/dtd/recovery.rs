//! Carries on after a declaration that cannot be parsed.

use super::entity::Gap;
use super::subset::{DtdParser, Trouble};
use crate::chars::{space_len, token_len};
use crate::{Error, ErrorKind, RepairKind};

/// Finding a declaration broken can take a scan of the whole DTD, so their number is bounded.
const MOST_BROKEN_DECLARATIONS: usize = 1000;

impl DtdParser<'_> {
    /// Skips the declaration that caused `trouble`, if that is excusable.
    pub(super) fn recover(&mut self, trouble: Trouble) -> Result<(), Error> {
        // With a part of it unread, the declaration cannot be judged.
        let unjudged = self.incomplete
            && matches!(&trouble, Trouble::Here(fault) if fault.kind() == ErrorKind::Syntax);
        if unjudged {
            while self.leave_within_declaration() {}
            self.scanner.advance(self.resumption(0).unwrap_or(self.scanner.rest().len()));
            return Ok(());
        }
        let error = self.locate(trouble);
        self.scanner.rewind();
        let first = self.scanner.rest().chars().next().map_or(0, char::len_utf8);
        let len = match self.resumption(first) {
            Some(len) => len,
            None if !self.scanner.in_document() => self.scanner.rest().len(),
            None => {
                self.scanner.starved |= self.ledger.lenient;
                return Err(error);
            }
        };
        self.excuse(Trouble::InFile(error))?;
        self.scanner.advance(len);
        Ok(())
    }

    /// Counts `trouble` as a repair in lenient mode, and otherwise fails with it.
    pub(super) fn excuse(&mut self, trouble: Trouble) -> Result<(), Error> {
        let error = self.locate(trouble);
        let is_repairable = matches!(error.kind(), ErrorKind::Syntax | ErrorKind::Encoding)
            && self.broken_declarations < MOST_BROKEN_DECLARATIONS
            && !self.needs_more_text();
        if !is_repairable {
            return Err(error);
        }
        if !self.ledger.lenient {
            return Err(error.or_hint("--lenient skips the broken parts of a DTD"));
        }
        self.broken_declarations += 1;
        self.ledger.repair(RepairKind::BrokenDtd, 0);
        self.ledger.place_repairs(|_| error.position().unwrap_or(crate::Position::START));
        self.dtd.gap.get_or_insert_with(|| {
            let description = format!("part of the DTD was skipped ({})", error.without_hint());
            Gap { kind: ErrorKind::Syntax, description, hint: None }
        });
        Ok(())
    }

    pub(super) fn needs_more_text(&self) -> bool {
        self.scanner.starved && !self.has_whole_document
    }

    /// Whether the root element comes next, in a DOCTYPE that was left open.
    pub(super) fn at_root_element(&self) -> bool {
        let name = self.scanner.rest().strip_prefix('<').map(|rest| &rest[..token_len(rest)]);
        !self.root.is_empty() && name == Some(&self.root)
    }

    fn locate(&self, trouble: Trouble) -> Error {
        match trouble {
            Trouble::Here(fault) => self.scanner.locate(fault),
            Trouble::InFile(error) => error,
        }
    }

    /// The distance, at least `from`, to what looks like the next declaration or the subset's end.
    fn resumption(&self, from: usize) -> Option<usize> {
        let rest = self.scanner.rest();
        rest[from..].match_indices(['<', '>', ']']).find_map(|(at, sign)| {
            let (at, after) = (from + at, &rest[from + at + 1..]);
            let next = &after[space_len(after)..];
            match sign {
                "<" => after.starts_with(['!', '?']).then_some(at),
                ">" => next.starts_with('%').then_some(at + 1),
                _ if self.scanner.in_document() => next.starts_with('>').then_some(at),
                _ => (self.may_close_section() && after.starts_with("]>")).then_some(at),
            }
        })
    }
}
