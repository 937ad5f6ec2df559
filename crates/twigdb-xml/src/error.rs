//! Errors, and the places they point at.

use std::{fmt, io};

/// A place in a file. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    /// The line.
    pub line: u64,
    /// The character within the line.
    pub column: u64,
}

impl Position {
    pub(crate) const START: Self = Self { line: 1, column: 1 };

    /// The place reached by reading `text`, whose line ends are normalised, from here.
    pub(crate) fn after(self, text: &str) -> Self {
        match memchr::memrchr(b'\n', text.as_bytes()) {
            None => Self { line: self.line, column: self.column + text.chars().count() as u64 },
            Some(last) => Self {
                line: self.line + memchr::memchr_iter(b'\n', text.as_bytes()).count() as u64,
                column: text[last..].chars().count() as u64,
            },
        }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorKind {
    /// The document is not well-formed.
    Syntax,
    /// The encoding is unknown, or the bytes are not in it.
    Encoding,
    /// One of the [`Limits`](crate::Limits) was passed.
    Limit,
    /// The document needs a file that cannot or may not be read.
    External,
    /// Reading or decompressing failed.
    Io,
}

/// Why a document was refused. Displays as `file:line:column: cause`.
#[derive(Debug)]
pub struct Error {
    file: String,
    position: Option<Position>,
    fault: Fault,
}

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.fault.0.kind
    }

    /// The place in [`file`](Self::file), unless the error came before any text was read.
    pub fn position(&self) -> Option<Position> {
        self.position
    }

    /// The document's label, or the path of the external file at fault.
    pub fn file(&self) -> &str {
        &self.file
    }

    pub(crate) fn or_hint(mut self, hint: &'static str) -> Self {
        self.fault.0.hint.get_or_insert(hint);
        self
    }

    /// Drops the advice, for callers to whom the loading flags do not apply.
    pub(crate) fn without_hint(mut self) -> Self {
        self.fault.0.hint = None;
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.position {
            Some(position) => write!(f, "{}:{position}: ", self.file)?,
            None => write!(f, "{}: ", self.file)?,
        }
        f.write_str(&self.fault.0.cause)?;
        self.fault.0.hint.iter().try_for_each(|hint| write!(f, "; {hint}"))
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.fault.0.source.as_ref().map(|source| source as _)
    }
}

/// An error that knows only its byte offset in the text at hand. Lines and columns are counted
/// by whoever owns that text, and only on failure.
#[derive(Debug)]
pub(crate) struct Fault(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    offset: usize,
    cause: String,
    hint: Option<&'static str>,
    source: Option<io::Error>,
}

impl Fault {
    #[cold]
    pub fn new(kind: ErrorKind, offset: usize, cause: impl Into<String>) -> Self {
        Self(Box::new(Details { kind, offset, cause: cause.into(), hint: None, source: None }))
    }

    #[cold]
    pub fn syntax(offset: usize, cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Syntax, offset, cause)
    }

    #[cold]
    pub fn encoding(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Encoding, 0, cause).hint("name the right encoding with --encoding")
    }

    #[cold]
    pub fn io(source: io::Error) -> Self {
        let mut fault = Self::new(ErrorKind::Io, 0, format!("cannot read: {source}"));
        fault.0.source = Some(source);
        fault
    }

    pub fn hint(mut self, hint: impl Into<Option<&'static str>>) -> Self {
        self.0.hint = hint.into();
        self
    }

    pub fn at(mut self, offset: usize) -> Self {
        self.0.offset = offset;
        self
    }

    /// Says that the fault lies in the replacement text of an entity.
    pub fn in_entity(mut self, name: &str) -> Self {
        self.0.cause += &format!(" (in the entity {})", Quoted(name));
        self
    }

    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    pub fn offset(&self) -> usize {
        self.0.offset
    }

    pub fn into_io(self) -> io::Error {
        let Details { source, cause, .. } = *self.0;
        source.unwrap_or_else(|| io::Error::new(io::ErrorKind::InvalidData, cause))
    }

    pub fn locate(self, file: &str, position: impl Into<Option<Position>>) -> Error {
        Error { file: file.to_owned(), position: position.into(), fault: self }
    }
}

/// Input quoted in a message: cut short, and with nothing a terminal would act on.
pub(crate) struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        const LONGEST: usize = 200;
        let mut chars = self.0.chars();
        f.write_str("`")?;
        for c in chars.by_ref().take(LONGEST) {
            if c.is_control() { write!(f, "{}", c.escape_default())? } else { write!(f, "{c}")? }
        }
        f.write_str(if chars.next().is_some() { "...`" } else { "`" })
    }
}
