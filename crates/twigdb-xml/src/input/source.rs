//! A sliding window of decoded text, with line ends normalised and every character allowed.

use std::io::Read;

use super::declaration::{Declaration, Role};
use super::decoder::{Decoder, DecoderBuffers};
use super::encoding;
use crate::chars::{first_irregular, space_len};
use crate::error::Fault;
use crate::ledger::Ledger;
use crate::{Error, Position, RepairKind};

/// The capacity above which a window that one huge token stretched is not kept for reuse.
const LARGEST_KEPT: usize = 1 << 20;

/// A source's memory, which can be handed from one file to the next.
#[derive(Default)]
pub(crate) struct Buffers {
    decoder: DecoderBuffers,
    window: String,
}

/// One file being read. Offsets count from the start of [`text`](Self::text).
pub(crate) struct Source<'r> {
    label: String,
    decoder: Decoder<Box<dyn Read + 'r>>,
    window: String,
    consumed: usize,
    /// Where the window starts in the file.
    origin: Position,
    after_cr: bool,
    has_cdata_end: bool,
    /// What stopped the reading. It is raised when the text before it has been parsed, so that
    /// errors come in document order.
    fault: Option<Fault>,
    /// The file was read before, so its text counts as expansion.
    pub repeated: bool,
    /// False where the loading flags that errors suggest do not apply.
    pub gives_hints: bool,
}

impl<'r> Source<'r> {
    /// A source of UTF-8 with no declaration, until [`begin`](Self::begin) finds otherwise.
    pub fn new(label: String, input: Box<dyn Read + 'r>, buffers: Buffers) -> Self {
        let Buffers { decoder, mut window } = buffers;
        window.clear();
        Self {
            label,
            decoder: Decoder::new(input, decoder),
            window,
            consumed: 0,
            origin: Position::START,
            after_cr: false,
            has_cdata_end: false,
            fault: None,
            repeated: false,
            gives_hints: true,
        }
    }

    pub fn into_buffers(self) -> Buffers {
        let window =
            if self.window.capacity() > LARGEST_KEPT { String::new() } else { self.window };
        Buffers { decoder: self.decoder.into_buffers(), window }
    }

    /// Settles the encoding and reads past the declaration. The caller's `encoding` overrides a
    /// document's own, and stands in for one that an entity leaves out.
    pub fn begin(
        &mut self,
        role: Role,
        encoding: Option<&str>,
        ledger: &mut Ledger,
    ) -> Result<Declaration, Error> {
        let forced = encoding.filter(|_| role == Role::Document);
        let chosen = self.decoder.head().and_then(|head| encoding::choose(head, forced, encoding));
        let (charset, mark) = chosen.map_err(|fault| self.locate(fault))?;
        self.decoder.set_charset(charset, mark);

        let space = loop {
            let space = space_len(self.text());
            let rest = &self.text()[space..];
            let whole = if Declaration::starts(rest) { rest.contains('>') } else { rest.len() > 5 };
            if whole || self.is_last() || (self.fault.is_some() && !Declaration::starts(rest)) {
                break space;
            }
            self.refill(ledger)?;
        };
        if !Declaration::starts(&self.text()[space..]) {
            return Ok(Declaration::default());
        }
        if space > 0 {
            let cause = || "blank space is not allowed before the XML declaration".to_owned();
            ledger
                .tolerate(RepairKind::SpaceBeforeDeclaration, 0, cause)
                .map_err(|f| self.locate(f.at(space)))?;
            ledger.place_repairs(|offset| self.position(offset));
            self.consume(space);
        }
        let (declaration, label, len) =
            Declaration::parse(self.text(), role).map_err(|f| self.locate(f))?;
        if let Some(label) = label.filter(|_| forced.is_none()) {
            encoding::confirm(self.decoder.charset(), label.value)
                .map_err(|f| self.locate(f.at(label.offset)))?;
        }
        self.consume(len);
        Ok(declaration)
    }

    /// The text that is read and not yet consumed.
    pub fn text(&self) -> &str {
        &self.window[self.consumed..]
    }

    /// Whether [`text`](Self::text) runs to the end of the file.
    pub fn is_last(&self) -> bool {
        self.decoder.is_finished() && self.fault.is_none()
    }

    /// False if there is no `]]>` in the text, which spares searching each text node for one.
    pub fn has_cdata_end(&self) -> bool {
        self.has_cdata_end
    }

    pub fn consume(&mut self, len: usize) {
        self.consumed += len;
    }

    /// Reads on until the unconsumed text has doubled, so that scanning a long token again after
    /// each call takes linear time in all.
    pub fn refill(&mut self, ledger: &mut Ledger) -> Result<(), Error> {
        let pending = self.text().len();
        if let Some(fault) = self.fault.take() {
            return Err(self.locate(fault.at(pending)));
        }
        ledger.check_markup(pending, 0).map_err(|fault| self.locate(fault))?;
        self.origin = self.position(0);
        self.window.drain(..self.consumed);
        self.consumed = 0;
        while self.window.len() <= 2 * pending
            && !self.decoder.is_finished()
            && self.fault.is_none()
        {
            self.fault = self.append(ledger).err();
            if ledger.check_markup(self.window.len(), 0).is_err() {
                break;
            }
        }
        ledger.place_repairs(|offset| self.position(offset));
        let bytes = self.window.as_bytes();
        self.has_cdata_end = memchr::memchr(b']', bytes)
            .is_some_and(|first| memchr::memmem::find(&bytes[first..], b"]]>").is_some());
        Ok(())
    }

    fn append(&mut self, ledger: &mut Ledger) -> Result<(), Fault> {
        let (mut piece, fault) = self.decoder.next_piece();
        if self.repeated {
            ledger.count_expansion(piece.len(), 0)?;
        } else {
            ledger.count_input(piece.len());
        }
        while !piece.is_empty() {
            if std::mem::take(&mut self.after_cr) {
                piece = piece.strip_prefix('\n').unwrap_or(piece);
            }
            let Some((at, c)) = first_irregular::<true>(piece) else {
                self.window.push_str(piece);
                break;
            };
            self.window.push_str(&piece[..at]);
            piece = &piece[at + c.len_utf8()..];
            if c == '\r' {
                self.window.push('\n');
                self.after_cr = true;
            } else {
                let cause =
                    || format!("the character U+{:04X} is not allowed in XML", u32::from(c));
                ledger.tolerate(RepairKind::ForbiddenCharacter, self.window.len(), cause)?;
            }
        }
        fault.map_or(Ok(()), Err)
    }

    pub fn position(&self, offset: usize) -> Position {
        self.origin.after(&self.window[..self.consumed + offset])
    }

    pub fn label(&self) -> &str {
        &self.label
    }

    pub fn locate(&self, fault: Fault) -> Error {
        let position = self.position(fault.offset());
        let error = fault.locate(&self.label, position);
        if self.gives_hints { error } else { error.without_hint() }
    }
}
