//! Declared entities, and what a reference to one may do.

use std::sync::{Arc, OnceLock};

use super::Dtd;
use crate::error::{Fault, Quoted};
use crate::input::SystemId;
use crate::ledger::Ledger;
use crate::{ErrorKind, RepairKind};

#[derive(Clone, Debug)]
pub(crate) struct Entity {
    pub name: Arc<str>,
    pub body: EntityBody,
    /// Declared in the external subset or a parameter entity, on which a standalone document
    /// may not rely.
    pub declared_outside: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum EntityBody {
    Internal(Replacement),
    External(SystemId),
    Unparsed,
}

/// The replacement text of an internal entity. Most are plain: copied without being parsed.
#[derive(Clone, Debug)]
pub(crate) struct Replacement {
    pub text: Arc<str>,
    pub plain_in_content: bool,
    pub plain_in_attribute: bool,
    pub(super) full_size: OnceLock<u64>,
}

impl Replacement {
    pub fn new(text: &str) -> Self {
        let has_markup = text.contains(['<', '&']);
        Self {
            text: text.into(),
            plain_in_content: !has_markup && !text.contains("]]>"),
            plain_in_attribute: !has_markup && !text.contains(['\t', '\n', '\r']),
            full_size: OnceLock::new(),
        }
    }
}

/// Where a reference to a general entity stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Referrer {
    Document,
    /// In the external subset or a parameter entity.
    Outside,
}

/// A part of the DTD that was not read, and so may hold the declaration that is missing.
#[derive(Clone, Debug)]
pub(crate) struct Gap {
    pub kind: ErrorKind,
    pub description: String,
    pub hint: Option<&'static str>,
}

impl Dtd {
    /// The parsed entity that a reference at `offset` names, or `None` if the reference is to be
    /// kept as text.
    pub(crate) fn general_entity(
        &self,
        name: &str,
        referrer: Referrer,
        ledger: &mut Ledger,
        offset: usize,
    ) -> Result<Option<&Entity>, Fault> {
        let Some(entity) = self.entities.get(name) else {
            return self.undeclared(name, referrer, ledger, offset).map(|()| None);
        };
        let problem = if matches!(entity.body, EntityBody::Unparsed) {
            "is unparsed and cannot be referred to"
        } else if self.standalone && entity.declared_outside && referrer == Referrer::Document {
            "is declared externally, but the document says standalone=\"yes\""
        } else {
            return Ok(Some(entity));
        };
        Err(Fault::syntax(offset, format!("the entity {} {problem}", Quoted(name))))
    }

    #[cold]
    fn undeclared(
        &self,
        name: &str,
        referrer: Referrer,
        ledger: &mut Ledger,
        offset: usize,
    ) -> Result<(), Fault> {
        let cause = || format!("the entity {} is not declared", Quoted(name));
        let may_be_outside = !self.standalone || referrer == Referrer::Outside;
        if let Some(gap) = self.gap.as_ref().filter(|_| may_be_outside) {
            let cause = format!("{}, and {}", cause(), gap.description);
            // A file that was not read can be supplied, so its entities are never guessed at.
            if gap.kind == ErrorKind::External {
                return Err(Fault::new(gap.kind, offset, cause).hint(gap.hint));
            }
            return ledger.tolerate(RepairKind::UndeclaredEntity, offset, || cause);
        }
        // Section 4.1 makes this a matter of validity alone once a DTD has external parts.
        if self.has_outside_parts && may_be_outside {
            ledger.note_undeclared(name);
            return Ok(());
        }
        let hint = "declare it with --dtd FILE, or keep the reference as text with --lenient";
        let hint = if self.is_supplied { "--lenient keeps the reference as text" } else { hint };
        ledger
            .tolerate(RepairKind::UndeclaredEntity, offset, cause)
            .map_err(|fault| fault.hint(hint))
    }
}

pub(crate) fn recursive_entity(name: &str, offset: usize) -> Fault {
    Fault::syntax(offset, format!("the entity {} refers to itself", Quoted(name)))
}
