//! One block of a label list, decoded for searching.

use std::sync::Arc;

use twigdb_labels::ued::{Label, Steps, Word};

use super::lists::path_in_tag;
use crate::Node;
use crate::catalog::{Dictionary, PathId};
use crate::error::Result;
use crate::keys::NAMED_LEN;
use crate::map::{Block, BlockReader};

/// Marks, in [`Postings::ends`], an entry that does not carry its value.
const NO_VALUE: u32 = 1 << 31;
/// How many entries a search compares at once, without a branch to mispredict.
const NEAR: usize = 4;

/// The rest of an entry whose label fits a [`Word`], or else its place in [`Postings::long`].
#[derive(Clone, Copy)]
struct Facts(u32);

impl Facts {
    const LONG: u32 = 1 << 31;

    fn short(len: usize, depth: u32, path: PathId) -> Facts {
        Facts((len as u32) << 24 | depth << 16 | u32::from(path.0))
    }

    #[inline(always)]
    fn long_at(self) -> Option<usize> {
        (self.0 >= Facts::LONG).then(|| (self.0 - Facts::LONG) as usize)
    }

    #[inline(always)]
    fn len(self) -> usize {
        (self.0 >> 24) as usize
    }
}

/// Searches read only `words`, so that they touch 16 bytes an entry.
#[derive(Default)]
pub(crate) struct Postings {
    words: Vec<Word>,
    facts: Vec<Facts>,
    long: Vec<(Label, u32, PathId)>,
    /// Where each entry's value ends in `values`; empty if no entry carries one.
    ends: Vec<u32>,
    values: String,
    /// The block's fences as labels, where they lie within this list.
    pub(super) lower: Option<Label>,
    pub(super) upper: Option<Label>,
}

impl Postings {
    pub(super) fn decode(block: &Arc<Block>, space: &[u8], names: &Dictionary) -> Result<Self> {
        let mut all = Postings {
            words: Vec::with_capacity(block.count),
            facts: Vec::with_capacity(block.count),
            ends: Vec::with_capacity(block.count),
            values: crate::nodes::record::text(block.values())?.to_owned(),
            ..Postings::fences(block, space)
        };
        let (mut entry, mut end, mut tags) = (BlockReader::new(block.clone()), 0, 0);
        while entry.advance() {
            let (bytes, path) = (&entry.key()[NAMED_LEN..], path_in_tag(entry.tag()));
            let depth =
                names.path(path).map_or_else(|| Steps::new(bytes).count() as u32, |p| p.depth);
            all.words.push(Word::of(entry.padded_key(NAMED_LEN), bytes.len()));
            all.facts.push(if bytes.len() <= Word::LEN {
                Facts::short(bytes.len(), depth, path)
            } else {
                all.long.push((Label::from_bytes(bytes), depth, path));
                Facts(Facts::LONG + all.long.len() as u32 - 1)
            });
            end += entry.value().len() as u32;
            all.ends.push(if entry.tag() & 1 == 1 { end } else { end | NO_VALUE });
            tags |= entry.tag();
        }
        if tags & 1 == 0 {
            all.ends = Vec::new();
        }
        all.long.shrink_to_fit();
        Ok(all)
    }

    /// What a block without any entry of the list says about it.
    pub(super) fn fences(block: &Block, space: &[u8]) -> Postings {
        let within = |fence: &[u8]| fence.strip_prefix(space).map(Label::from_bytes);
        Postings {
            lower: within(&block.lower).filter(|lower| !lower.is_empty()),
            upper: block.upper.as_deref().and_then(within),
            ..Postings::default()
        }
    }

    /// The bytes of memory held.
    pub fn size(&self) -> usize {
        let spilled: usize = self.long.iter().map(|(label, ..)| label.heap_size()).sum();
        let lists = size_of_val(&self.words[..]) + size_of_val(&self.facts[..]);
        let values = size_of_val(&self.ends[..]) + self.values.len();
        size_of::<Postings>() + lists + values + size_of_val(&self.long[..]) + spilled
    }

    pub(super) fn len(&self) -> usize {
        self.words.len()
    }

    /// Overwrites all of `node` but its kind with an entry.
    #[inline(always)]
    pub(super) fn read(&self, at: usize, node: &mut Node) {
        let facts = self.facts[at];
        match facts.long_at() {
            None => {
                node.label.assign(&self.words[at], facts.len());
                (node.depth, node.path) = (facts.0 >> 16 & 0xFF, PathId(facts.0 as u16));
            }
            Some(at) => (node.label, node.depth, node.path) = self.long[at].clone(),
        }
    }

    pub(super) fn last_label(&self) -> Option<Label> {
        let mut node = Node::collection();
        self.read(self.len().checked_sub(1)?, &mut node);
        Some(node.label)
    }

    #[inline]
    pub(super) fn value(&self, at: usize) -> Option<&str> {
        let end = *self.ends.get(at)?;
        let start = at.checked_sub(1).map_or(0, |before| self.ends[before] & !NO_VALUE);
        self.values.get(start as usize..end as usize)
    }

    /// Whether an entry lies before `target`.
    #[inline(always)]
    pub(super) fn is_before(&self, at: usize, target: &Label) -> bool {
        let (own, other) = (self.words[at].number(), target.word().number());
        if own != other {
            return own < other;
        }
        match self.facts[at].long_at() {
            None => self.facts[at].len() < target.len(),
            Some(at) => self.long[at].0 < *target,
        }
    }

    /// The first entry from `start` on that is not before `target`, if it is one of the next few.
    #[inline(always)]
    pub(super) fn search_near(&self, start: usize, target: &Label) -> Option<usize> {
        let (near, word) =
            (self.words.get(start..)?.first_chunk::<NEAR>()?, target.word().number());
        let at = start + near.iter().filter(|own| own.number() < word).count();
        let own = near.get(at - start)?;
        (*own != target.word() || !self.is_before(at, target)).then_some(at)
    }

    /// The first entry from `start` on that is not before `target`. Nearer ones are found sooner.
    pub(super) fn search(&self, start: usize, target: &Label) -> usize {
        let (rest, word) = (&self.words[start..], target.word().number());
        let is_less = |own: &Word| own.number() < word;
        let within = |reach: usize| rest.get(..reach).filter(|near| !is_less(&near[reach - 1]));
        let mut low = start
            + match within(4 * NEAR) {
                Some(near) => {
                    let group = NEAR * (1..4).filter(|n| is_less(&near[n * NEAR - 1])).count();
                    group + near[group..][..NEAR - 1].iter().filter(|own| is_less(own)).count()
                }
                None => within(32 * NEAR).unwrap_or(rest).partition_point(is_less),
            };
        // Deep in a document, any number of labels can start with the target's word.
        let (mut high, mut step) = (low, 1);
        while high < self.len() && self.is_before(high, target) {
            (low, high, step) = (high + 1, self.len().min(high + step), step * 2);
        }
        while low < high {
            let middle = low.midpoint(high);
            if self.is_before(middle, target) { low = middle + 1 } else { high = middle }
        }
        low
    }
}
