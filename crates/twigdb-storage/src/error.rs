//! The one error type of every layer.

use std::path::Path;
use std::{fmt, io};

/// The result of anything that reads or writes a store.
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The operating system refused a read or a write.
    Io,
    /// The path holds something other than a store.
    NotAStore,
    /// A later release wrote the store.
    NewerFormat,
    /// The store is damaged.
    Corrupt,
    /// Another writer or process holds the store.
    Busy,
    /// The store, document or node does not exist.
    NotFound,
    /// The path or the document name is taken.
    AlreadyExists,
    /// The XML is ill-formed, undecodable, or needs a file that may not be read.
    Xml,
    /// The input passed a documented limit.
    Limit,
    /// The query is ill-formed, names something unknown, or mixes up types.
    Query,
    /// An argument or an edit was refused. Nothing changed.
    InvalidInput,
    /// This build, store or algorithm cannot do what was asked.
    Unsupported,
    /// The region codes cannot number all of a document's elements.
    CodeSpaceTooSmall,
    /// An earlier failure left the transaction unable to go on. Drop it.
    Aborted,
    /// The query was cancelled.
    Cancelled,
    /// The query passed its deadline.
    TimedOut,
    /// A node does not have the shape of the type it was to be read into.
    Deserialize,
}

/// A place in XML or in a query. Both numbers start at 1, and columns count characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Position {
    /// The line.
    pub line: u64,
    /// The character within the line.
    pub column: u64,
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// Why an operation failed. The message names the cause and the place.
pub struct Error(Box<Details>);

#[derive(Debug)]
struct Details {
    kind: ErrorKind,
    message: String,
    position: Option<Position>,
    source: Option<Box<dyn std::error::Error + Send + Sync>>,
}

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The place in the XML or the query at fault.
    pub fn position(&self) -> Option<Position> {
        self.0.position
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {}", self.0.kind, self.0.message)
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_deref().map(|source| source as _)
    }
}

impl From<io::Error> for Error {
    fn from(source: io::Error) -> Error {
        caused(ErrorKind::Io, source.to_string(), source)
    }
}

#[doc(hidden)]
impl From<twigdb_xml::Error> for Error {
    fn from(source: twigdb_xml::Error) -> Error {
        let kind = match source.kind() {
            twigdb_xml::ErrorKind::Limit => ErrorKind::Limit,
            twigdb_xml::ErrorKind::Io => ErrorKind::Io,
            _ => ErrorKind::Xml,
        };
        let place = source.position().map(|at| position(at.line, at.column));
        let mut error = caused(kind, source.to_string(), source);
        error.0.position = place;
        error
    }
}

// The constructors are free functions so that they stay out of the public crate's API.

/// An error with no underlying cause.
#[cold]
pub fn fail(kind: ErrorKind, message: impl Into<String>) -> Error {
    Error(Box::new(Details { kind, message: message.into(), position: None, source: None }))
}

/// An error at a place in some text.
#[cold]
pub fn fail_at(kind: ErrorKind, message: impl Into<String>, at: Position) -> Error {
    let mut error = fail(kind, message);
    error.0.position = Some(at);
    error
}

/// A place in some text.
pub fn position(line: u64, column: u64) -> Position {
    Position { line, column }
}

/// An error that keeps its cause.
#[cold]
pub fn caused(
    kind: ErrorKind,
    message: impl Into<String>,
    source: impl Into<Box<dyn std::error::Error + Send + Sync>>,
) -> Error {
    let mut error = fail(kind, message);
    error.0.source = Some(source.into());
    error
}

/// Damage found in the store.
#[cold]
pub fn corrupt(what: impl fmt::Display) -> Error {
    fail(ErrorKind::Corrupt, format!("the store is damaged: {what}"))
}

/// A failure to `action` the file at `path`.
#[cold]
pub fn file_error(action: &str, path: &Path, source: io::Error) -> Error {
    let kind = match source.kind() {
        io::ErrorKind::NotFound => ErrorKind::NotFound,
        io::ErrorKind::AlreadyExists => ErrorKind::AlreadyExists,
        _ => ErrorKind::Io,
    };
    caused(kind, format!("cannot {action} {}: {source}", path.display()), source)
}

/// Puts `place` before the message.
#[cold]
pub fn within(place: impl fmt::Display, mut error: Error) -> Error {
    error.0.message = format!("{place}: {}", error.0.message);
    error
}
