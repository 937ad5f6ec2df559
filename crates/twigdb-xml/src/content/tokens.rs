//! Splits a piece of text into tokens, and hands each to the code that checks it.
//!
//! quick-xml's `parser` module finds where markup ends. Its `Reader` is not used: that validates
//! every token as UTF-8 again and builds an event for it, which takes as long as all the rest.

use std::sync::Arc;

use quick_xml::parser::{CommentParser, Parser, PiParser};

use super::{Abort, Content, Outcome, Phase};
use crate::Handler;
use crate::chars::find_byte;
use crate::dtd::EntityBody;
use crate::error::Fault;
use crate::syntax::{Reference, check_comment, split_pi};

const COMMENT_START: &str = "<!--";
const CDATA_START: &str = "<![CDATA[";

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
        let mut start = 0;
        loop {
            let rest = &piece.text[start..];
            // The length of the token, or `None` if the piece ends within it.
            let len = match rest.as_bytes() {
                [] => return Ok((start, Pause::Drained)),
                [b'<', b'/', ..] => self.end_tag(rest, start, piece.floor)?,
                [b'<', b'!', ..] if starts_doctype(rest) => {
                    self.check_doctype_place(start)?;
                    return Ok((start, Pause::Doctype));
                }
                [b'<', b'!', ..] => self.comment_or_cdata(rest, start, piece.is_last)?,
                [b'<', b'?', ..] => self.pi(rest, start)?,
                [b'<'] => None,
                [b'<', ..] if self.phase == Phase::BeforeDoctype => {
                    return Ok((start, Pause::Root));
                }
                [b'<', ..] => self.start_tag(rest, start)?,
                [b'&', ..] => match Reference::read(rest) {
                    (Reference::Bare, _) if !piece.is_last && Reference::is_cut(rest) => None,
                    (reference, len) => match self.reference(reference, &rest[..len], start)? {
                        Some(pause) => return Ok((start, pause)),
                        None => Some(len),
                    },
                },
                bytes => {
                    let token = match find_byte(bytes, |b| (b == b'<') | (b == b'&')) {
                        Some(len) => &rest[..len],
                        None if piece.is_last => rest,
                        None => settled(rest),
                    };
                    if token.is_empty() {
                        return Ok((start, Pause::Drained));
                    }
                    self.characters(token, start, &piece)?;
                    Some(token.len())
                }
            };
            match len {
                Some(len) => start += len,
                None if piece.is_last => return Err(unclosed(rest, start).into()),
                None => return Ok((start, Pause::Drained)),
            }
        }
    }

    fn check_doctype_place(&self, start: usize) -> Result<(), Fault> {
        let cause = match self.phase {
            Phase::BeforeDoctype => return Ok(()),
            Phase::BeforeRoot => "a document can have only one DOCTYPE",
            _ => "a DOCTYPE is only allowed before the root element of a document",
        };
        Err(Fault::syntax(start, cause))
    }

    fn comment_or_cdata(
        &mut self,
        rest: &str,
        start: usize,
        is_last: bool,
    ) -> Outcome<Option<usize>, H> {
        if let Some(inside) = rest.strip_prefix(COMMENT_START) {
            let Some(len) = CommentParser::default().feed(inside.as_bytes()) else {
                return Ok(None);
            };
            let body = &inside[..len - "-->".len()];
            check_comment(body, start + COMMENT_START.len())?;
            self.ledger.check_value(body.len(), start)?;
            self.flush_text()?;
            self.handler.comment(body).map_err(Abort::Handler)?;
            Ok(Some(COMMENT_START.len() + len))
        } else if let Some(inside) = rest.strip_prefix(CDATA_START) {
            let Some(len) = find_cdata_end(inside) else { return Ok(None) };
            self.cdata(&inside[..len], start)?;
            Ok(Some(CDATA_START.len() + len + "]]>".len()))
        } else if rest.len() < CDATA_START.len() && !is_last {
            Ok(None)
        } else {
            let cause = "`<!` must start a comment, a CDATA section or a DOCTYPE";
            Err(Fault::syntax(start, cause).into())
        }
    }

    fn pi(&mut self, rest: &str, start: usize) -> Outcome<Option<usize>, H> {
        let inside = &rest["<?".len()..];
        let Some(close) = PiParser::default().feed(inside.as_bytes()) else { return Ok(None) };
        let body = &inside[..close - "?".len()];
        let (target, data) = split_pi(body, start + "<?".len())?;
        self.ledger.check_value(data.len(), start)?;
        self.flush_text()?;
        self.handler.pi(target, data).map_err(Abort::Handler)?;
        Ok(Some(body.len() + "<??>".len()))
    }
}

/// The offset of the first `]]>`.
pub(super) fn find_cdata_end(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    memchr::memchr_iter(b'>', bytes).find(|&at| bytes[..at].ends_with(b"]]")).map(|at| at - 2)
}

/// The fault in markup that runs to the end of its input.
#[cold]
fn unclosed(rest: &str, start: usize) -> Fault {
    let cause = if rest.starts_with(COMMENT_START) {
        "this comment is never closed with `-->`"
    } else if rest.starts_with(CDATA_START) {
        "this CDATA section is never closed with `]]>`"
    } else if rest.starts_with("<?") {
        "this processing instruction is never closed with `?>`"
    } else {
        "this tag is never closed: a `>` or a quote is missing"
    };
    Fault::syntax(start, cause)
}

/// Any case counts, so that the DTD parser gets to explain or repair `<!doctype`.
fn starts_doctype(rest: &str) -> bool {
    rest.get(.."<!DOCTYPE".len()).is_some_and(|start| start.eq_ignore_ascii_case("<!DOCTYPE"))
}

/// Text at the end of a piece, less the brackets that may turn out to start `]]>`.
fn settled(token: &str) -> &str {
    token.strip_suffix("]]").or_else(|| token.strip_suffix(']')).unwrap_or(token)
}
