//! Turns checked text into events.
//!
//! `inputs` keeps the stack of texts being read: the document, and the entities open within it.
//! `tokens` splits the top one until it ends or refers to another. `tag` and `text`
//! build the events.

mod inputs;
mod tag;
mod text;
mod tokens;

use std::sync::Arc;

pub(crate) use inputs::{Inputs, Milestone};

use crate::error::Fault;
use crate::handler::TagBuffer;
use crate::ledger::Ledger;
use crate::names::{Names, QNameId, ScopeMark};
use crate::{Dtd, Handler};

/// The capacity above which a buffer that one huge value stretched is not kept for reuse.
const LARGEST_KEPT: usize = 1 << 20;

/// What outlives a document: the names, and buffers to use again.
pub(crate) struct Workspace {
    pub names: Names,
    open: Vec<OpenElement>,
    tag: TagBuffer,
    /// The text node being gathered from several tokens.
    text: String,
}

struct OpenElement {
    name: QNameId,
    scope: ScopeMark,
}

impl Workspace {
    pub fn new() -> Self {
        Self {
            names: Names::new(),
            open: Vec::new(),
            tag: TagBuffer::default(),
            text: String::new(),
        }
    }

    /// Forgets the last document, which may have been refused half way.
    pub fn reset(&mut self) {
        self.names.restore(ScopeMark::default());
        self.open.clear();
        for buffer in [&mut self.text, &mut self.tag.values] {
            buffer.clear();
            buffer.shrink_to(LARGEST_KEPT);
        }
    }
}

/// How far through its grammar a document is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Phase {
    BeforeDoctype,
    BeforeRoot,
    InRoot,
    AfterRoot,
    /// Content with no document around it.
    Fragment,
}

impl Phase {
    #[inline]
    fn allows_text(self) -> bool {
        matches!(self, Self::InRoot | Self::Fragment)
    }
}

/// The state of reading one document or fragment.
pub(crate) struct Content<'a, H> {
    pub handler: &'a mut H,
    pub work: &'a mut Workspace,
    pub ledger: Ledger,
    pub dtd: Arc<Dtd>,
    pub phase: Phase,
}

/// Why reading stopped short.
enum Abort<E> {
    Fault(Fault),
    Handler(E),
}

impl<E> From<Fault> for Abort<E> {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

type Outcome<T, H> = Result<T, Abort<<H as Handler>::Error>>;
