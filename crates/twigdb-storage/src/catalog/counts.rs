//! How many nodes there are of each name, path and kind.

use twigdb_labels::ued::{NameId, NodeKind};

use super::PathId;
use crate::error::{Result, corrupt};

/// Something that is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Counter {
    /// The documents, text nodes, comments or processing instructions.
    Kind(NodeKind),
    /// The elements or attributes of a name.
    Name(NameId),
    /// The elements or attributes on a root path.
    Path(PathId),
    /// The subtrees ever inserted whose root has this name, from which region weights are learned.
    Inserts(NameId),
}

const FAMILIES: usize = 4;

impl Counter {
    /// The counter's family and its number within it, as they are stored.
    #[inline]
    fn place(self) -> (usize, usize) {
        match self {
            Counter::Kind(NodeKind::Document) => (0, 0),
            Counter::Kind(NodeKind::Text) => (0, 1),
            Counter::Kind(NodeKind::Comment) => (0, 2),
            Counter::Kind(NodeKind::ProcessingInstruction) => (0, 3),
            Counter::Kind(_) => (0, 4),
            Counter::Name(name) => (1, name.0 as usize),
            Counter::Path(path) => (2, path.index()),
            Counter::Inserts(name) => (3, name.0 as usize),
        }
    }
}

/// The value of every [`Counter`].
#[derive(Clone, Debug, Default)]
pub struct Counts([Vec<u64>; FAMILIES]);

impl Counts {
    /// The value of a counter.
    #[inline]
    pub fn get(&self, counter: Counter) -> u64 {
        let (family, at) = counter.place();
        self.0[family].get(at).copied().unwrap_or(0)
    }

    #[inline]
    fn cell(&mut self, (family, at): (usize, usize)) -> &mut u64 {
        let counts = &mut self.0[family];
        if counts.len() <= at {
            counts.resize(at + 1, 0);
        }
        &mut counts[at]
    }

    #[inline]
    pub(crate) fn add(&mut self, counter: Counter, change: i64) {
        let count = self.cell(counter.place());
        *count = count.saturating_add_signed(change);
    }

    pub(super) fn set_stored(&mut self, key: &[u8], count: u64) -> Result<()> {
        match *key {
            [family, a, b, c, d] if usize::from(family) < FAMILIES => {
                *self.cell((family.into(), u32::from_be_bytes([a, b, c, d]) as usize)) = count;
                Ok(())
            }
            _ => Err(corrupt("a count has an unknown key")),
        }
    }

    /// The stored keys and new values of the counters that differ from `base`, in key order.
    pub(crate) fn changes_since<'a>(
        &'a self,
        base: &'a Counts,
    ) -> impl Iterator<Item = ([u8; 5], u64)> + 'a {
        self.0.iter().zip(&base.0).zip(0u8..).flat_map(|((new, old), family)| {
            (0..new.len().max(old.len())).filter_map(move |at| {
                let [new, old] = [new, old].map(|counts| counts.get(at).copied().unwrap_or(0));
                let [a, b, c, d] = (at as u32).to_be_bytes();
                (new != old).then_some(([family, a, b, c, d], new))
            })
        })
    }

    /// Takes over the counters that cannot be derived from the documents.
    pub(crate) fn inherit_inserts(&mut self, other: &Counts) {
        self.0[3].clone_from(&other.0[3]);
    }
}
