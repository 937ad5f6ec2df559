//! The schemes by name.

use std::fmt;
use std::str::FromStr;

use super::{Scheme, SchemeError};
use crate::tree::{NodeId, Tree};

/// Work that can be done under any scheme.
pub(super) trait Task {
    type Output;

    fn run<S: Scheme>(self) -> Self::Output;
}

/// Declares each scheme's variant, name and type in one place.
macro_rules! schemes {
    ($($(#[$doc:meta])* $variant:ident = $name:literal, $scheme:ident;)*) => {
        /// One of the labelling schemes.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum SchemeName {
            $($(#[$doc])* $variant,)*
        }

        impl SchemeName {
            /// Every scheme.
            pub const ALL: &[SchemeName] = &[$(SchemeName::$variant),*];

            /// The name that [`FromStr`] reads, such as `extended-dewey`.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(SchemeName::$variant => $name,)*
                }
            }

            pub(super) fn dispatch<T: Task>(self, task: T) -> T::Output {
                match self {
                    $(SchemeName::$variant => task.run::<super::$scheme>(),)*
                }
            }
        }
    };
}

schemes! {
    /// Updatable Extended Dewey, which the store uses.
    Ued = "ued", Ued;
    /// Static Extended Dewey.
    ExtendedDewey = "extended-dewey", ExtendedDewey;
    /// Region codes of 63 bits, reserved by the inferred schema.
    Region = "region", Regions;
    /// Decimal prefix labels.
    Decimal = "decimal", Decimal;
    /// Decimal prefix labels that start afresh below large collections.
    DecimalLayered = "decimal-layered", LayeredDecimal;
    /// Primes and bit strings, relabelled to follow the sibling positions.
    PbslStatic = "pbsl-static", StaticPbsl;
    /// Primes and bit strings, never relabelled.
    Pbsl = "pbsl", Pbsl;
    /// The same, reusing deleted labels.
    PbslReusing = "pbsl-reusing", ReusingPbsl;
    /// The primes alone.
    Pdiv = "pdiv", Pdiv;
    /// The bit strings alone, along the whole path.
    Ibsl = "ibsl", Ibsl;
}

impl SchemeName {
    /// Labels a tree, and visits every element with its label in document order until `visit`
    /// fails. A label holds no whitespace, and the root's may be empty.
    pub fn for_each_label<E: From<SchemeError>>(
        self,
        tree: &Tree,
        visit: impl FnMut(NodeId, &dyn fmt::Display) -> Result<(), E>,
    ) -> Result<(), E> {
        self.dispatch(Listing { tree, visit })
    }
}

struct Listing<'a, F> {
    tree: &'a Tree,
    visit: F,
}

impl<F, E> Task for Listing<'_, F>
where
    F: FnMut(NodeId, &dyn fmt::Display) -> Result<(), E>,
    E: From<SchemeError>,
{
    type Output = Result<(), E>;

    fn run<S: Scheme>(mut self) -> Result<(), E> {
        S::build(self.tree)?.for_each_label(self.tree, |node, label| (self.visit)(node, label))
    }
}

impl fmt::Display for SchemeName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// Text that names no scheme.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("no labelling scheme is called `{0}`; there are {names}", names = names())]
pub struct UnknownScheme(String);

fn names() -> String {
    SchemeName::ALL.iter().map(|scheme| scheme.as_str()).collect::<Vec<_>>().join(", ")
}

impl FromStr for SchemeName {
    type Err = UnknownScheme;

    fn from_str(text: &str) -> Result<SchemeName, UnknownScheme> {
        let found = SchemeName::ALL.iter().find(|name| name.as_str().eq_ignore_ascii_case(text));
        found.copied().ok_or_else(|| UnknownScheme(text.into()))
    }
}
