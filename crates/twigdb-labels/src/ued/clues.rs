//! Child-name clues and the transducer that reads a label's path from them.

use std::collections::HashMap;

use super::{Label, NodeKind, Slot, Step};

/// An expanded element or attribute name. An element and an attribute never share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NameId(pub u32);

impl NameId {
    /// Stands for the document node: the transducer's initial state.
    pub const DOCUMENT: NameId = NameId(0);
}

#[derive(Clone, Debug, Default)]
struct Clue {
    elements: Vec<NameId>,
    attributes: Vec<NameId>,
}

/// For each element name, the names seen under it in order of first sight.
///
/// A clue only grows, so a new name never invalidates a label.
#[derive(Clone, Debug, Default)]
pub struct Clues {
    by_parent: Vec<Clue>,
    slots: HashMap<(NameId, NameId), Slot>,
}

impl Clues {
    /// The slot of `child` under `parent`, if it has been seen there.
    pub fn slot(&self, parent: NameId, child: NameId) -> Option<Slot> {
        self.slots.get(&(parent, child)).copied()
    }

    /// The slot of the element or attribute `child` under `parent`, assigned on first sight.
    pub fn assign(&mut self, parent: NameId, child: NameId, kind: NodeKind) -> Slot {
        *self.slots.entry((parent, child)).or_insert_with(|| {
            let at = parent.0 as usize;
            if self.by_parent.len() <= at {
                self.by_parent.resize_with(at + 1, Clue::default);
            }
            let (names, first) = match kind {
                NodeKind::Attribute => (&mut self.by_parent[at].attributes, 0),
                _ => (&mut self.by_parent[at].elements, Slot::FIRST_ELEMENT.0),
            };
            names.push(child);
            Slot(first + names.len() as u32 - 1)
        })
    }

    /// The number of child slots under `parent`: the thesis's `n`.
    pub fn size(&self, parent: NameId) -> u32 {
        let named = self.by_parent.get(parent.0 as usize).map_or(0, |clue| clue.elements.len());
        Slot::FIRST_ELEMENT.0 + named as u32
    }

    /// One move of the transducer. `None` for a node without a name, or an unknown slot.
    #[inline]
    pub fn next(&self, state: NameId, step: Step) -> Option<NameId> {
        let clue = self.by_parent.get(state.0 as usize)?;
        match step.kind {
            NodeKind::Element => clue.elements.get((step.slot.0 - Slot::FIRST_ELEMENT.0) as usize),
            NodeKind::Attribute => clue.attributes.get(step.slot.0 as usize),
            _ => None,
        }
        .copied()
    }

    /// The names on the path from the root element down to the labelled node.
    pub fn path<'a>(&'a self, label: &'a Label) -> impl Iterator<Item = NameId> + 'a {
        label.steps().scan(NameId::DOCUMENT, |state, step| {
            *state = self.next(*state, step)?;
            Some(*state)
        })
    }
}
