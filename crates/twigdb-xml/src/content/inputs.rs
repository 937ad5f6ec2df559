//! The stack of texts being read, and the loop that feeds them to the tokenizer.
//!
//! Entities nest on the heap, so no document can overflow the call stack.

use std::sync::Arc;

use foldhash::HashSet;

use super::tokens::{Pause, Piece};
use super::{Abort, Content, Phase};
use crate::dtd::{EntityBody, recursive_entity};
use crate::error::{Fault, Quoted};
use crate::input::{Access, Source, SystemId};
use crate::{Error, ErrorKind, Handler, Position};

/// How deep external entities may nest. Each holds a file open, with its buffers.
const MOST_OPEN_FILES: usize = 64;

/// The document and the entities open within it.
pub(crate) struct Inputs<'r> {
    pub document: Source<'r>,
    /// The open external entities, innermost last.
    files: Vec<Source<'r>>,
    entities: Vec<OpenEntity>,
    open_names: HashSet<Arc<str>>,
}

struct OpenEntity {
    name: Arc<str>,
    /// An internal entity's text and how much of it is consumed. An external one is in `files`.
    internal: Option<(Arc<str>, usize)>,
    /// The elements open at the reference.
    floor: usize,
    /// The length of the reference, which is consumed last so that errors can point at it.
    reference_len: usize,
}

/// The points at which the parser takes over from the content loop.
pub(crate) enum Milestone {
    Doctype,
    Root,
    End,
}

impl<'r> Inputs<'r> {
    pub fn new(document: Source<'r>) -> Self {
        Self { document, files: Vec::new(), entities: Vec::new(), open_names: HashSet::default() }
    }

    fn file(&self) -> &Source<'r> {
        self.files.last().unwrap_or(&self.document)
    }

    fn file_mut(&mut self) -> &mut Source<'r> {
        self.files.last_mut().unwrap_or(&mut self.document)
    }

    fn piece(&self) -> Piece<'_> {
        let floor = self.entities.last().map_or(0, |entity| entity.floor);
        match self.entities.last() {
            Some(OpenEntity { internal: Some((text, consumed)), .. }) => {
                Piece { text: &text[*consumed..], is_last: true, has_cdata_end: true, floor }
            }
            _ => {
                let file = self.file();
                Piece {
                    text: file.text(),
                    is_last: file.is_last(),
                    has_cdata_end: file.has_cdata_end(),
                    floor,
                }
            }
        }
    }

    fn consume(&mut self, len: usize) {
        match self.entities.last_mut() {
            Some(OpenEntity { internal: Some((_, consumed)), .. }) => *consumed += len,
            _ => self.file_mut().consume(len),
        }
    }

    /// The name of the innermost entity if it is internal, and so has no lines of its own.
    fn internal_entity(&self) -> Option<&str> {
        self.entities.last().filter(|entity| entity.internal.is_some()).map(|entity| &*entity.name)
    }

    fn position(&self, offset: usize) -> Position {
        self.file().position(if self.internal_entity().is_some() { 0 } else { offset })
    }

    fn locate(&self, fault: Fault) -> Error {
        self.file().locate(match self.internal_entity() {
            Some(name) => fault.at(0).in_entity(name),
            None => fault,
        })
    }

    fn explain<E: From<Error>>(&self, abort: Abort<E>) -> E {
        match abort {
            Abort::Fault(fault) => self.locate(fault).into(),
            Abort::Handler(error) => error,
        }
    }

    /// Closes the innermost entity; false if there is none.
    fn leave_entity(&mut self) -> bool {
        let Some(entity) = self.entities.pop() else { return false };
        if entity.internal.is_none() {
            self.files.pop();
        }
        self.open_names.remove(&entity.name);
        self.consume(entity.reference_len);
        true
    }
}

impl<H: Handler> Content<'_, H> {
    /// Delivers events up to the next milestone.
    pub fn run(
        &mut self,
        inputs: &mut Inputs<'_>,
        access: &Access<'_>,
    ) -> Result<Milestone, H::Error> {
        loop {
            let piece = inputs.piece();
            let Piece { is_last, floor, .. } = piece;
            let (consumed, pause) = self.tokenize(piece).map_err(|abort| inputs.explain(abort))?;
            self.ledger.place_repairs(|offset| inputs.position(offset));
            inputs.consume(consumed);
            match pause {
                Pause::Doctype => return Ok(Milestone::Doctype),
                Pause::Root => return Ok(Milestone::Root),
                Pause::Entity { name, body, len } => {
                    self.enter_entity(inputs, access, name, body, len)?
                }
                Pause::Drained if !is_last => inputs.file_mut().refill(&mut self.ledger)?,
                Pause::Drained => {
                    if let Some(element) = self.work.open[floor..].last() {
                        let name = Quoted(self.work.names.text(element.name));
                        let cause =
                            format!("the input ends while the element {name} is still open");
                        return Err(inputs.locate(Fault::syntax(0, cause)).into());
                    }
                    if !inputs.leave_entity() {
                        return self.finish(inputs).map(|()| Milestone::End);
                    }
                }
            }
        }
    }

    fn finish(&mut self, inputs: &Inputs<'_>) -> Result<(), H::Error> {
        if matches!(self.phase, Phase::BeforeDoctype | Phase::BeforeRoot) {
            let empty = inputs.position(0) == Position::START;
            let cause =
                if empty { "the file is empty" } else { "the document has no root element" };
            return Err(inputs.locate(Fault::syntax(0, cause)).into());
        }
        self.flush_text().map_err(|abort| inputs.explain(abort))
    }

    fn enter_entity(
        &mut self,
        inputs: &mut Inputs<'_>,
        access: &Access<'_>,
        name: Arc<str>,
        body: EntityBody,
        reference_len: usize,
    ) -> Result<(), Error> {
        if !inputs.open_names.insert(name.clone()) {
            return Err(inputs.locate(recursive_entity(&name, 0)));
        }
        if let EntityBody::External(id) = &body {
            let file = self.open_external(inputs, access, &name, id)?;
            inputs.files.push(file);
        }
        let internal = match body {
            EntityBody::Internal(replacement) => Some((replacement.text, 0)),
            _ => None,
        };
        inputs.entities.push(OpenEntity {
            name,
            internal,
            floor: self.work.open.len(),
            reference_len,
        });
        Ok(())
    }

    fn open_external(
        &mut self,
        inputs: &Inputs<'_>,
        access: &Access<'_>,
        name: &str,
        id: &SystemId,
    ) -> Result<Source<'static>, Error> {
        if inputs.files.len() == MOST_OPEN_FILES {
            let cause =
                format!("external entities nest deeper than the limit of {MOST_OPEN_FILES}");
            return Err(inputs.locate(Fault::new(ErrorKind::Limit, 0, cause)));
        }
        self.ledger.count_lookup(id, 0).map_err(|fault| inputs.locate(fault))?;
        let (file, path) = access.open(id).map_err(|refusal| {
            let (name, file, reason) = (Quoted(name), Quoted(&id.literal), refusal.reason());
            let cause = format!("cannot read the entity {name} from {file}: {reason}");
            inputs.locate(Fault::new(ErrorKind::External, 0, cause).hint(refusal.hint()))
        })?;
        let first = self.ledger.count_file(&path);
        access.read(file, &path, !first, &mut self.ledger)
    }
}
