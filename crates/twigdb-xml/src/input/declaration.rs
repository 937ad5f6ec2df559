//! The XML declaration of a document, and the text declaration of an external entity.

use crate::chars::{is_space, space_len};
use crate::error::{Fault, Quoted};
use crate::syntax::found;

/// What a file is read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Document,
    /// An external entity or DTD, drawn in by a document with this declaration.
    Entity(Declaration),
}

/// What matters of a declaration once the encoding is settled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Declaration {
    pub standalone: bool,
    /// The version is after 1.0. Such documents are read as 1.0 (section 2.8).
    later_version: bool,
}

impl Declaration {
    /// Whether `text` starts with a declaration, and not just a similar processing instruction.
    pub fn starts(text: &str) -> bool {
        text.starts_with("<?xml")
            && text.as_bytes().get(5).is_some_and(|&b| is_space(b) || b == b'?')
    }

    /// Parses the declaration that `text` starts with, giving also its encoding and its length.
    pub fn parse(text: &str, role: Role) -> Result<(Self, Option<Field<'_>>, usize), Fault> {
        let mut fields = Fields { text, offset: "<?xml".len() };
        let mut declaration = Self::default();

        match fields.take("version")? {
            Some(version) => {
                let minor = version.value.strip_prefix("1.").unwrap_or("");
                if minor.is_empty() || !minor.bytes().all(|b| b.is_ascii_digit()) {
                    return Err(version.invalid("XML version"));
                }
                declaration.later_version = minor != "0";
                if matches!(role, Role::Entity(document) if declaration.later_version && !document.later_version)
                {
                    return Err(version.invalid("version for an entity of an XML 1.0 document"));
                }
            }
            None if role == Role::Document => return Err(fields.expected("`version`")),
            None => {}
        }

        let encoding = fields.take("encoding")?;
        match &encoding {
            Some(label) if !is_encoding_name(label.value) => {
                return Err(label.invalid("encoding name"));
            }
            None if role != Role::Document => return Err(fields.expected("`encoding`")),
            _ => {}
        }

        if role == Role::Document
            && let Some(standalone) = fields.take("standalone")?
        {
            declaration.standalone = match standalone.value {
                "yes" => true,
                "no" => false,
                _ => return Err(standalone.invalid("value for `standalone`")),
            };
        }

        fields.skip_space();
        if !fields.rest().starts_with("?>") {
            return Err(fields.expected("`?>`"));
        }
        Ok((declaration, encoding, fields.offset + 2))
    }
}

fn is_encoding_name(label: &str) -> bool {
    label.starts_with(|c: char| c.is_ascii_alphabetic())
        && label.bytes().all(|b| b.is_ascii_alphanumeric() || matches!(b, b'.' | b'_' | b'-'))
}

/// The value of a pseudo-attribute.
pub(crate) struct Field<'a> {
    pub value: &'a str,
    pub offset: usize,
}

impl Field<'_> {
    fn invalid(&self, what: &str) -> Fault {
        Fault::syntax(self.offset, format!("{} is not a valid {what}", Quoted(self.value)))
    }
}

struct Fields<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Fields<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.offset..]
    }

    fn skip_space(&mut self) {
        self.offset += space_len(self.rest());
    }

    /// Reads the pseudo-attribute `name` if it comes next.
    fn take(&mut self, name: &str) -> Result<Option<Field<'a>>, Fault> {
        let space = space_len(self.rest());
        if space == 0 || !self.rest()[space..].starts_with(name) {
            return Ok(None);
        }
        self.offset += space + name.len();
        self.skip_space();
        if !self.rest().starts_with('=') {
            return Err(self.expected("`=`"));
        }
        self.offset += 1;
        self.skip_space();
        let quote = self.rest().chars().next().filter(|c| matches!(c, '"' | '\''));
        let Some((value, _)) = quote.and_then(|quote| self.rest()[1..].split_once(quote)) else {
            return Err(self.expected("a quoted value"));
        };
        let field = Field { value, offset: self.offset + 1 };
        self.offset += value.len() + 2;
        Ok(Some(field))
    }

    fn expected(&mut self, what: &str) -> Fault {
        self.skip_space();
        let found = found(self.rest());
        Fault::syntax(self.offset, format!("expected {what} in the XML declaration, found {found}"))
    }
}
