//! Reads tokens on the parser's demand, and words its errors.
//!
//! Whether `div` or `*` is an operator depends on where it stands, which the parser knows.

use twigdb_storage::error::{fail_at, position};
use twigdb_storage::xml::chars::{is_name_char, is_name_start};
use twigdb_storage::{Error, ErrorKind, Result};
use unicode_width::UnicodeWidthStr;

pub(super) struct Scanner<'t> {
    text: &'t str,
    pub offset: usize,
}

/// An error that shows the query with a caret under `offset`.
pub(super) fn error_at(kind: ErrorKind, text: &str, offset: usize, cause: &str) -> Error {
    const SHOWN: usize = 60;
    let (before, after) = text.split_at(offset);
    let before_in_line = before.rsplit('\n').next().unwrap_or_default();
    let column = before_in_line.chars().count();
    let visible = |c: char| if c.is_control() { ' ' } else { c };
    let left: String =
        before_in_line.chars().skip(column.saturating_sub(SHOWN)).map(visible).collect();
    let right: String = after.chars().take_while(|&c| c != '\n').take(SHOWN).map(visible).collect();
    let at = position(before.matches('\n').count() as u64 + 1, column as u64 + 1);
    let line = if at.line > 1 { format!("line {}, ", at.line) } else { String::new() };
    let message = format!(
        "{cause} at {line}column {} of the query\n  {left}{right}\n  {}^",
        at.column,
        " ".repeat(left.width())
    );
    fail_at(kind, message, at)
}

impl<'t> Scanner<'t> {
    pub fn new(text: &'t str) -> Scanner<'t> {
        Scanner { text, offset: 0 }
    }

    /// The text from the next token on.
    pub fn rest(&mut self) -> &'t str {
        let rest = self.text[self.offset..].trim_start_matches([' ', '\t', '\n', '\r']);
        self.offset = self.text.len() - rest.len();
        rest
    }

    /// The offset of the next token.
    pub fn here(&mut self) -> usize {
        self.rest();
        self.offset
    }

    /// Takes `token` if it is next. A word must not be the start of a longer name.
    pub fn eat(&mut self, token: &str) -> bool {
        let is_word = token.starts_with(char::is_alphabetic);
        let found = self.rest().starts_with(token) && (!is_word || self.peek_name() == token);
        self.offset += if found { token.len() } else { 0 };
        found
    }

    /// Takes `symbol` only if no space comes before it.
    pub fn eat_adjacent(&mut self, symbol: &str) -> bool {
        self.text[self.offset..].starts_with(symbol) && self.eat(symbol)
    }

    /// The name without a colon that starts exactly here; empty if there is none.
    pub fn peek_name(&self) -> &'t str {
        let rest = &self.text[self.offset..];
        if !rest.starts_with(|c| c != ':' && is_name_start(c)) {
            return "";
        }
        &rest[..rest.find(|c| c == ':' || !is_name_char(c)).unwrap_or(rest.len())]
    }

    pub fn name(&mut self) -> Option<&'t str> {
        let name = self.peek_name();
        self.offset += name.len();
        Some(name).filter(|name| !name.is_empty())
    }

    pub fn literal(&mut self) -> Result<Option<&'t str>> {
        let rest = self.rest();
        let Some(quote) = rest.chars().next().filter(|c| matches!(c, '"' | '\'')) else {
            return Ok(None);
        };
        let Some((literal, _)) = rest[1..].split_once(quote) else {
            return Err(self.error(self.offset, "unclosed string"));
        };
        self.offset += literal.len() + 2;
        Ok(Some(literal))
    }

    pub fn number(&mut self) -> Option<f64> {
        let rest = self.rest();
        let digits =
            |from: usize| from + rest[from..].bytes().take_while(u8::is_ascii_digit).count();
        let whole = digits(0);
        let end = if rest[whole..].starts_with('.') { digits(whole + 1) } else { whole };
        let number = rest[..end].parse().ok()?;
        self.offset += end;
        Some(number)
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(&format!("`{token}`"))) }
    }

    pub fn expected(&mut self, what: &str) -> Error {
        let found = match (self.rest().chars().next(), self.peek_name()) {
            (None, _) => "the end".to_owned(),
            (Some(c), "") => format!("`{}`", c.escape_debug()),
            (_, name) => format!("`{}`", name.chars().take(40).collect::<String>()),
        };
        self.error(self.offset, &format!("expected {what} but found {found}"))
    }

    pub fn error(&self, offset: usize, cause: &str) -> Error {
        error_at(ErrorKind::Query, self.text, offset, cause)
    }

    pub fn limit(&self, cause: &str) -> Error {
        error_at(ErrorKind::Limit, self.text, self.offset, cause)
    }
}
