//! A query and its settings.

use std::fmt;
use std::str::FromStr;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use twigdb_query::{Parsed, Settings, format_number};

use crate::{Algorithm, Error, Result};

/// A parsed XPath 1.0 expression, with its variables, prefixes and limits.
///
/// It belongs to no store. Each setting returns a cheap copy, so one query serves many calls.
///
/// ```
/// use twigdb::{Database, Query};
///
/// let db = Database::temporary()?;
/// let mut tx = db.write()?;
/// tx.load_str("shop", "<shop><item price='5'/><item price='50'/></shop>")?;
///
/// let dearer = Query::parse("//item[@price > $limit]")?;
/// assert_eq!(tx.select(&dearer.bind("limit", 10))?.try_count()?, 1);
/// assert_eq!(tx.select(&dearer.bind("limit", 1))?.try_count()?, 2);
/// # Ok::<(), twigdb::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Query {
    pub(crate) parsed: Arc<Parsed>,
    pub(crate) settings: Settings,
}

impl Query {
    /// Parses XPath.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Query`](crate::ErrorKind::Query), with the position of the mistake.
    pub fn parse(xpath: &str) -> Result<Query> {
        Ok(Query { parsed: Arc::new(Parsed::new(xpath)?), settings: Settings::default() })
    }

    /// The expression as written.
    pub fn as_str(&self) -> &str {
        self.parsed.text()
    }

    /// Whether the result is a set of nodes, and not a string, number or boolean.
    pub fn selects_nodes(&self) -> bool {
        self.parsed.selects_nodes()
    }

    fn with(&self, change: impl FnOnce(&mut Settings)) -> Query {
        let mut query = self.clone();
        change(&mut query.settings);
        query
    }

    /// Gives `$name` a value. The value is never read as XPath.
    pub fn bind(&self, name: &str, value: impl Into<Scalar>) -> Query {
        let value = match value.into() {
            Scalar::Text(text) => twigdb_query::Scalar::Text(text),
            Scalar::Number(number) => twigdb_query::Scalar::Number(number),
            Scalar::Boolean(truth) => twigdb_query::Scalar::Boolean(truth),
        };
        self.with(|settings| drop(settings.variables.insert(name.to_owned(), value)))
    }

    /// Binds a prefix. Those that root elements declare need no binding.
    pub fn namespace(&self, prefix: &str, uri: &str) -> Query {
        self.with(|settings| drop(settings.namespaces.insert(prefix.to_owned(), uri.to_owned())))
    }

    /// Puts element names without a prefix in this namespace.
    pub fn default_namespace(&self, uri: &str) -> Query {
        self.namespace("", uri)
    }

    /// Runs over one document, and not over all in load order. A query that is given a context
    /// node runs there instead.
    pub fn document(&self, name: &str) -> Query {
        self.with(|settings| settings.document = Some(name.to_owned()))
    }

    /// Forces an algorithm. One that cannot run the query fails with
    /// [`ErrorKind::Unsupported`](crate::ErrorKind::Unsupported).
    pub fn algorithm(&self, algorithm: Algorithm) -> Query {
        self.with(|settings| settings.algorithm = algorithm)
    }

    /// Fails each evaluation with [`ErrorKind::TimedOut`](crate::ErrorKind::TimedOut) once this
    /// long has passed since it began. Time between results counts.
    pub fn timeout(&self, timeout: Duration) -> Query {
        self.with(|settings| settings.timeout = Some(timeout))
    }

    /// Fails each evaluation with [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled) once the
    /// token is cancelled.
    pub fn cancel_on(&self, token: &CancelToken) -> Query {
        self.with(|settings| settings.cancel = Some(token.0.clone()))
    }
}

impl FromStr for Query {
    type Err = Error;

    fn from_str(xpath: &str) -> Result<Query> {
        Query::parse(xpath)
    }
}

impl fmt::Display for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Query {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Query").field(&self.as_str()).field(&self.settings).finish()
    }
}

/// Stops queries from another thread. Clones share one state.
#[derive(Clone, Debug, Default)]
pub struct CancelToken(Arc<AtomicBool>);

impl CancelToken {
    /// A token that is not cancelled.
    pub fn new() -> CancelToken {
        CancelToken::default()
    }

    /// Stops every query that has this token, now and later.
    pub fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

/// One of XPath's three types of value other than a node set. It displays as `string()` of it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Scalar {
    /// A string.
    Text(String),
    /// A number.
    Number(f64),
    /// A boolean.
    Boolean(bool),
}

impl Scalar {
    pub(crate) fn from_inner(scalar: twigdb_query::Scalar) -> Scalar {
        match scalar {
            twigdb_query::Scalar::Text(text) => Scalar::Text(text),
            twigdb_query::Scalar::Number(number) => Scalar::Number(number),
            twigdb_query::Scalar::Boolean(truth) => Scalar::Boolean(truth),
        }
    }
}

impl fmt::Display for Scalar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Scalar::Text(text) => f.pad(text),
            Scalar::Number(number) => f.pad(&format_number(*number)),
            Scalar::Boolean(truth) => truth.fmt(f),
        }
    }
}

macro_rules! scalar_from {
    ($($variant:ident: $($source:ty),*;)*) => {$($(
        impl From<$source> for Scalar {
            fn from(value: $source) -> Scalar {
                Scalar::$variant(value.into())
            }
        }
    )*)*};
}

scalar_from! {
    Text: &str, String, &String;
    Number: f64, i32, u32;
    Boolean: bool;
}
