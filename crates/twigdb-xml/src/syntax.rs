//! Productions that content and the DTD share: references, comments, processing instructions.

use crate::RepairKind;
use crate::chars::{is_char, is_name, is_ncname, is_space, space_len, token_len};
use crate::error::{Fault, Quoted};
use crate::ledger::Ledger;

/// What an `&` starts.
pub(crate) enum Reference<'a> {
    /// A character reference.
    Char(char),
    /// A character reference to a number that is no XML character.
    Forbidden,
    /// A reference to an entity, a predefined one too.
    Entity(&'a str),
    /// No reference at all.
    Bare,
}

impl<'a> Reference<'a> {
    /// Reads the reference that `text` starts with, and gives its length: 1 for a bare `&`.
    pub fn read(text: &'a str) -> (Self, usize) {
        let start = if text.starts_with("&#") { 2 } else { 1 };
        let end = start + token_len(&text[start..]);
        if text.as_bytes().get(end) != Some(&b';') {
            return (Self::Bare, 1);
        }
        let body = &text[start..end];
        if start == 1 {
            return if is_name(body) { (Self::Entity(body), end + 1) } else { (Self::Bare, 1) };
        }
        let (digits, radix) = body.strip_prefix('x').map_or((body, 10), |hex| (hex, 16));
        if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
            return (Self::Bare, 1);
        }
        let c = u32::from_str_radix(digits, radix).ok().and_then(char::from_u32);
        (c.filter(|&c| is_char(c)).map_or(Self::Forbidden, Self::Char), end + 1)
    }

    /// Whether `text` is the start of a reference, which more text may complete.
    pub fn is_cut(text: &str) -> bool {
        let body = text.strip_prefix("&#").unwrap_or(&text[1..]);
        token_len(body) == body.len()
    }
}

/// The character that one of the five predefined entities stands for.
pub(crate) fn predefined(name: &str) -> Option<char> {
    match name {
        "lt" => Some('<'),
        "gt" => Some('>'),
        "amp" => Some('&'),
        "apos" => Some('\''),
        "quot" => Some('"'),
        _ => None,
    }
}

pub(crate) fn bare_ampersand(ledger: &mut Ledger, offset: usize) -> Result<(), Fault> {
    ledger.tolerate(RepairKind::BareAmpersand, offset, || {
        "this `&` starts no reference and should be written `&amp;`".to_owned()
    })
}

pub(crate) fn forbidden_reference(
    ledger: &mut Ledger,
    written: &str,
    offset: usize,
) -> Result<(), Fault> {
    ledger.tolerate(RepairKind::ForbiddenCharacter, offset, || {
        format!("{} refers to a character that XML forbids", Quoted(written))
    })
}

/// Checks the text between `<!--` and `-->`, which starts at `offset`.
pub(crate) fn check_comment(body: &str, offset: usize) -> Result<(), Fault> {
    match body.find("--").or_else(|| body.strip_suffix('-').map(str::len)) {
        Some(at) => Err(Fault::syntax(offset + at, "`--` is not allowed inside a comment")),
        None => Ok(()),
    }
}

/// Splits the text between `<?` and `?>`, which starts at `offset`, into target and data.
pub(crate) fn split_pi(body: &str, offset: usize) -> Result<(&str, &str), Fault> {
    let (target, rest) = body.split_at(body.bytes().position(is_space).unwrap_or(body.len()));
    let cause = if target == "xml" {
        "an XML declaration is only allowed at the very start of a file".to_owned()
    } else if target.eq_ignore_ascii_case("xml") {
        format!("the processing instruction target {} is reserved", Quoted(target))
    } else if target.is_empty() {
        "this processing instruction has no target".to_owned()
    } else if !is_ncname(target) {
        format!("{} is not a valid processing instruction target", Quoted(target))
    } else {
        return Ok((target, &rest[space_len(rest)..]));
    };
    Err(Fault::syntax(offset, cause))
}

/// Names what `rest` starts with, for a message that says what was expected instead.
pub(crate) fn found(rest: &str) -> String {
    match rest.chars().next() {
        None => "nothing".to_owned(),
        Some(' ' | '\t' | '\n' | '\r') => "blank space".to_owned(),
        Some(c) => Quoted(&rest[..token_len(rest).max(c.len_utf8())]).to_string(),
    }
}
