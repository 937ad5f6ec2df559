//! The document type definition: entities, attribute lists and content models.

mod entity;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::sync::Arc;

use foldhash::HashMap;

pub(crate) use entity::{Entity, EntityBody, Referrer, recursive_entity};

use self::entity::Gap;
use crate::Error;

/// What a document type definition declares. Names are qualified names, as written.
#[derive(Debug, Default)]
pub struct Dtd {
    entities: HashMap<Arc<str>, Entity>,
    attribute_lists: HashMap<Box<str>, AttributeList>,
    ids: BTreeSet<(Box<str>, Box<str>)>,
    elements: BTreeMap<Box<str>, Repeats>,
    standalone: bool,
    /// There is an external subset or a parameter-entity reference.
    has_outside_parts: bool,
    gap: Option<Gap>,
}

/// The children that a content model lets occur more than once.
#[derive(Debug)]
enum Repeats {
    Any,
    Only(BTreeSet<Box<str>>),
}

/// The attributes declared for one element.
#[derive(Debug, Default)]
pub(crate) struct AttributeList {
    types: HashMap<Box<str>, AttributeType>,
    /// Names and normalised values, in the order declared.
    pub defaults: Vec<(Box<str>, Box<str>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum AttributeType {
    Cdata,
    Id,
    OtherTokens,
}

impl AttributeList {
    /// Whether the attribute's type makes runs of spaces in its value insignificant.
    pub fn is_tokenized(&self, attribute: &str) -> bool {
        self.types.get(attribute).is_some_and(|&kind| kind != AttributeType::Cdata)
    }
}

impl Dtd {
    /// Reads a DTD file, which may draw in the `.dtd`, `.ent` and `.mod` files under its folder.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        Err(crate::error::Fault::syntax(0, "DTDs are not read yet")
            .locate(&path.as_ref().display().to_string(), None))
    }

    /// The element and attribute names of the attributes declared `ID`, sorted.
    pub fn id_attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.ids.iter().map(|(element, attribute)| (&**element, &**attribute))
    }

    /// The parent and child names where the parent's content model lets the child occur more than
    /// once, sorted. `ANY` lets every declared element repeat, so the pairs can number the square
    /// of the declarations; [`is_repeatable`](Self::is_repeatable) asks about one.
    pub fn repeatable(&self) -> impl Iterator<Item = (&str, &str)> {
        self.elements.iter().flat_map(move |(parent, repeats)| {
            let (all, some) = match repeats {
                Repeats::Any => (Some(self.elements.keys()), None),
                Repeats::Only(children) => (None, Some(children)),
            };
            let children = all.into_iter().flatten().chain(some.into_iter().flatten());
            children.map(move |child| (&**parent, &**child))
        })
    }

    /// Whether the pair is among those of [`repeatable`](Self::repeatable).
    pub fn is_repeatable(&self, parent: &str, child: &str) -> bool {
        self.elements.get(parent).is_some_and(|repeats| match repeats {
            Repeats::Any => self.elements.contains_key(child),
            Repeats::Only(children) => children.contains(child),
        })
    }

    #[inline]
    pub(crate) fn attribute_list(&self, element: &str) -> Option<&AttributeList> {
        self.attribute_lists.get(element)
    }
}
