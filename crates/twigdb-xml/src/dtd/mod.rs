//! The document type definition: entities, attribute lists and content models.
//!
//! `doctype` reads the declaration and its two subsets, `subset` loops over their declarations,
//! and `declarations` and `model` parse each one from the words that `scanner` supplies.

mod cache;
mod declarations;
mod doctype;
mod entity;
mod foresight;
mod model;
mod recovery;
mod scanner;
mod subset;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use foldhash::HashMap;

pub(crate) use cache::DoctypeCache;
pub(crate) use entity::{EntityBody, Referrer, recursive_entity};

use self::entity::{Entity, Gap};

/// What a document type definition declares. Names are qualified names, as written.
#[derive(Clone, Debug, Default)]
pub struct Dtd {
    entities: HashMap<Arc<str>, Entity>,
    attribute_lists: HashMap<Box<str>, AttributeList>,
    elements: BTreeMap<Box<str>, Repeats>,
    standalone: bool,
    /// There is an external subset or a parameter-entity reference.
    has_outside_parts: bool,
    /// The external subset is the caller's, on which even a standalone document may rely.
    is_supplied: bool,
    gap: Option<Gap>,
}

/// The children that a content model lets occur more than once.
#[derive(Clone, Debug)]
enum Repeats {
    Any,
    Only(BTreeSet<Box<str>>),
}

/// The attributes declared for one element.
#[derive(Clone, Debug, Default)]
pub(crate) struct AttributeList {
    types: HashMap<Box<str>, AttributeType>,
    ids: Vec<Box<str>>,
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
    /// The element and attribute names of the attributes declared `ID`, sorted.
    pub fn id_attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        let mut pairs = Vec::new();
        for (element, list) in &self.attribute_lists {
            pairs.extend(list.ids.iter().map(|attribute| (&**element, &**attribute)));
        }
        pairs.sort_unstable();
        pairs.into_iter()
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
