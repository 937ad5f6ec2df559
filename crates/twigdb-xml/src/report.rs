//! What the parser has to say about a document it accepted.

use std::fmt;

use crate::Position;

/// What was skipped or repaired in an accepted document.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Report {
    /// Sentences for the user, such as that a DTD was skipped. They do not name the document.
    pub notes: Vec<String>,
    /// One entry for each kind of repair made.
    pub repairs: Vec<Repair>,
}

/// The repairs of one kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repair {
    /// What was done.
    pub kind: RepairKind,
    /// How often.
    pub count: u64,
    /// The first place.
    pub first: Position,
}

/// A mistake that [`Options::lenient`](crate::Options::lenient) repairs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RepairKind {
    /// A character XML forbids, written as itself or as a reference, was removed.
    ForbiddenCharacter,
    /// An `&` that starts no reference was kept as text.
    BareAmpersand,
    /// A reference to an entity that nothing declares was kept as text.
    UndeclaredEntity,
    /// Blank space before the XML declaration was skipped.
    SpaceBeforeDeclaration,
    /// An ill-formed declaration in the DTD was skipped.
    BrokenDtd,
}

impl fmt::Display for RepairKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::ForbiddenCharacter => "forbidden character removed",
            Self::BareAmpersand => "bare & kept as text",
            Self::UndeclaredEntity => "undeclared entity kept as text",
            Self::SpaceBeforeDeclaration => "blank space before the XML declaration skipped",
            Self::BrokenDtd => "broken DTD declaration skipped",
        })
    }
}
