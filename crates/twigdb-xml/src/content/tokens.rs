//! Runs quick-xml over a piece of text, and hands each token to the code that checks it.

use std::sync::Arc;

use quick_xml::Reader;
use quick_xml::events::Event;

use super::{Abort, Content, Outcome, Phase};
use crate::Handler;
use crate::dtd::EntityBody;
use crate::error::Fault;
use crate::syntax::{check_comment, split_pi};

/// A piece of one input. It starts at a token and may end within one.
#[derive(Clone, Copy)]
pub(super) struct Piece<'a> {
    pub text: &'a str,
    /// Nothing follows in this input.
    pub is_last: bool,
    /// False if `]]>` is known not to occur.
    pub has_cdata_end: bool,
    /// The elements that were open when this input began, which it may not close.
    pub floor: usize,
}

/// Why the tokenizer handed back control.
pub(super) enum Pause {
    /// No whole token is left.
    Drained,
    /// A document type declaration comes next.
    Doctype,
    /// The root element comes next, and no document type was declared.
    Root,
    /// A reference of `len` bytes to an entity that needs parsing comes next.
    Entity { name: Arc<str>, body: EntityBody, len: usize },
}

impl<H: Handler> Content<'_, H> {
    /// Delivers the tokens of `piece`, and says how many bytes they took and why they ended.
    pub(super) fn tokenize(&mut self, piece: Piece<'_>) -> Outcome<(usize, Pause), H> {
        let text = piece.text;
        // quick-xml would take a leading U+FEFF for a byte-order mark and drop it.
        let base = text.len() - text.trim_start_matches('\u{FEFF}').len();
        if base > 0 {
            self.characters(&text[..base], 0, &piece)?;
        }
        let mut reader = Reader::from_str(&text[base..]);
        // A piece may begin in the middle of an element, so tags are matched here instead.
        let config = reader.config_mut();
        config.check_end_names = false;
        config.allow_unmatched_ends = true;
        config.allow_dangling_amp = true;

        let mut end = base;
        loop {
            let start = end;
            if self.phase == Phase::BeforeDoctype
                && let Some(pause) = self.prolog_pause(&text[start..])
            {
                return Ok((start, pause));
            }
            let event = reader.read_event();
            end = base + reader.buffer_position() as usize;
            match &event {
                Ok(Event::Text(token)) => {
                    let token =
                        if end == text.len() && !piece.is_last { settled(token) } else { token };
                    if token.is_empty() {
                        return Ok((start, Pause::Drained));
                    }
                    self.characters(token, start, &piece)?;
                    if start + token.len() < end {
                        return Ok((start + token.len(), Pause::Drained));
                    }
                }
                Ok(Event::Start(tag)) => self.start_tag(tag, start)?,
                Ok(Event::End(name)) => self.end_tag(name, start, piece.floor)?,
                Ok(Event::Empty(tag)) => {
                    self.start_tag(tag, start)?;
                    self.close_element()?;
                }
                Ok(Event::GeneralRef(_)) => {
                    if let Some(pause) = self.reference(&text[start..end], start, &piece)? {
                        return Ok((start, pause));
                    }
                }
                Ok(Event::CData(token)) => self.cdata(token, start)?,
                Ok(Event::Comment(body)) => self.comment(body, start)?,
                Ok(Event::PI(_) | Event::Decl(_)) => self.pi(&text[start + 2..end - 2], start)?,
                Ok(Event::Eof) => return Ok((text.len(), Pause::Drained)),
                Ok(Event::DocType(_)) | Err(_) => {
                    return match self.diagnose(&text[start..], piece.is_last) {
                        Some(fault) => Err(fault.at(start).into()),
                        None => Ok((start, Pause::Drained)),
                    };
                }
            }
        }
    }

    fn prolog_pause(&self, rest: &str) -> Option<Pause> {
        match rest.as_bytes() {
            [b'<', b'!', ..] => starts_doctype(rest).then_some(Pause::Doctype),
            [b'<', next, ..] if *next != b'?' => Some(Pause::Root),
            _ => None,
        }
    }

    fn comment(&mut self, body: &str, start: usize) -> Outcome<(), H> {
        check_comment(body, start + "<!--".len())?;
        self.ledger.check_value(body.len(), start)?;
        self.flush_text()?;
        self.handler.comment(body).map_err(Abort::Handler)
    }

    fn pi(&mut self, body: &str, start: usize) -> Outcome<(), H> {
        let (target, data) = split_pi(body, start + "<?".len())?;
        self.ledger.check_value(data.len(), start)?;
        self.flush_text()?;
        self.handler.pi(target, data).map_err(Abort::Handler)
    }

    /// What is wrong with markup that quick-xml refused; `None` if more text may complete it.
    #[cold]
    fn diagnose(&self, rest: &str, is_last: bool) -> Option<Fault> {
        let unclosed = if starts_doctype(rest) {
            return Some(Fault::syntax(
                0,
                match self.phase {
                    Phase::BeforeRoot => "a document can have only one DOCTYPE",
                    _ => "a DOCTYPE is only allowed before the root element of a document",
                },
            ));
        } else if rest.starts_with("<!--") {
            "comment is never closed with `-->`"
        } else if rest.starts_with("<![CDATA[") {
            "CDATA section is never closed with `]]>`"
        } else if rest.starts_with("<?>") {
            return Some(Fault::syntax(0, "this processing instruction has no target"));
        } else if rest.starts_with("<?") {
            "processing instruction is never closed with `?>`"
        } else if !rest.starts_with("<!") {
            "tag is never closed: a `>` or a quote is missing"
        } else if rest.len() < "<![CDATA[".len() && !is_last {
            return None;
        } else {
            return Some(Fault::syntax(
                0,
                "`<!` must start a comment, a CDATA section or a DOCTYPE",
            ));
        };
        is_last.then(|| Fault::syntax(0, format!("this {unclosed}")))
    }
}

/// Any case counts, so that the DTD parser gets to explain or repair `<!doctype`.
fn starts_doctype(rest: &str) -> bool {
    rest.get(.."<!DOCTYPE".len()).is_some_and(|start| start.eq_ignore_ascii_case("<!DOCTYPE"))
}

/// The part of a text token at the end of a piece whose meaning no further text can change: not
/// an unfinished reference, nor brackets that may turn out to be `]]>`.
fn settled(token: &str) -> &str {
    if token.starts_with('&') {
        return "";
    }
    token.strip_suffix("]]").or_else(|| token.strip_suffix(']')).unwrap_or(token)
}
