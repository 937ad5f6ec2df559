//! Prime-based binary string labelling: static, dynamic, and reusing deleted labels.

use std::cmp::Ordering;
use std::collections::{BTreeSet, HashMap};
use std::fmt;
use std::ops::Bound::{Excluded, Unbounded};

use super::primes::{Primes, Rank};
use super::table::Table;
use super::{BitString, Pdiv, Product, Scheme, SchemeError, parent_of_new};
use crate::tree::{NodeId, Tree};

/// `<primes,bits>`: the product gives ancestry, and the string the order among siblings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PbslLabel {
    /// One prime for each level below the root.
    pub primes: Product,
    /// `None` for the root.
    pub string: Option<BitString>,
}

impl PbslLabel {
    fn root() -> PbslLabel {
        PbslLabel { primes: Product::root(), string: None }
    }

    fn bits(&self) -> u64 {
        self.primes.bits() + self.string.as_ref().map_or(0, BitString::bits)
    }
}

impl fmt::Display for PbslLabel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.string {
            Some(string) => write!(f, "<{},{string}>", self.primes),
            None => write!(f, "<{},>", self.primes),
        }
    }
}

/// PBSL with the loading rule alone: labels always follow from the sibling positions.
#[derive(Clone, Debug)]
pub struct StaticPbsl(Pdiv);

impl Scheme for StaticPbsl {
    type Label = PbslLabel;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        Pdiv::build(tree).map(StaticPbsl)
    }

    fn root_label(&self, _: NodeId) -> PbslLabel {
        PbslLabel::root()
    }

    fn child_label(&self, parent: &PbslLabel, node: NodeId) -> PbslLabel {
        let string = Some(BitString::at(self.0.positions.of(node)));
        PbslLabel { primes: self.0.child_label(&parent.primes, node), string }
    }

    fn is_ancestor(&self, upper: &PbslLabel, lower: &PbslLabel) -> bool {
        self.0.is_ancestor(&upper.primes, &lower.primes)
    }

    fn is_parent(&self, upper: &PbslLabel, lower: &PbslLabel) -> bool {
        self.0.is_parent(&upper.primes, &lower.primes)
    }

    /// Here siblings' primes rise with their strings, so no other label need be looked up.
    fn order(&self, a: &PbslLabel, b: &PbslLabel) -> Ordering {
        self.0.order(&a.primes, &b.primes)
    }

    fn bits(&self, label: &PbslLabel) -> u64 {
        label.bits()
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        self.0.insert(tree, root)
    }

    fn remove(&mut self, tree: &Tree, root: NodeId) -> u64 {
        self.0.remove(tree, root)
    }
}

/// An element's own part of its label.
#[derive(Clone, Debug, Default)]
struct Own {
    rank: Rank,
    string: BitString,
    /// The first rank that none of its children has had.
    unused: Rank,
}

/// What the deleted children of one parent have left.
#[derive(Clone, Debug, Default)]
struct Freed {
    ranks: BTreeSet<Rank>,
    strings: BTreeSet<BitString>,
}

impl Freed {
    /// The shortest of `fresh` and the freed strings between the two neighbours.
    fn take_string(
        &mut self,
        [left, right]: [Option<&BitString>; 2],
        fresh: BitString,
    ) -> BitString {
        let gap = (left.map_or(Unbounded, Excluded), right.map_or(Unbounded, Excluded));
        let candidates = self.strings.range::<BitString, _>(gap).chain([&fresh]);
        let string = candidates.min_by_key(|string| string.bits()).unwrap_or(&fresh).clone();
        self.strings.remove(&string);
        string
    }
}

/// PBSL that never relabels. Use it as [`Pbsl`] or [`ReusingPbsl`].
#[derive(Clone, Debug)]
pub struct DynamicPbsl<const REUSE: bool> {
    root: NodeId,
    primes: Primes,
    own: Table<Own>,
    /// Each element by its parent and prime. Order needs the strings of two ancestors, which the
    /// two labels being compared do not hold.
    directory: HashMap<(NodeId, Rank), NodeId>,
    freed: HashMap<NodeId, Freed>,
}

/// Dynamic PBSL, in which a deleted label is never used again.
pub type Pbsl = DynamicPbsl<false>;
/// Extended dynamic PBSL, in which new children take the primes and strings of deleted ones.
pub type ReusingPbsl = DynamicPbsl<true>;

impl<const REUSE: bool> DynamicPbsl<REUSE> {
    fn adopt(&mut self, parent: NodeId, child: NodeId, string: BitString) {
        let freed = self.freed.get_mut(&parent).and_then(|freed| freed.ranks.pop_first());
        let rank = freed.unwrap_or_else(|| {
            self.own[parent].unused += 1;
            self.own[parent].unused - 1
        });
        self.own[child] = Own { rank, string, unused: rank };
        self.directory.insert((parent, rank), child);
    }

    fn label_below(&mut self, tree: &Tree, root: NodeId) {
        self.primes.cover(tree);
        for parent in tree.subtree(root) {
            for (child, position) in tree.children(parent).zip(1..) {
                self.adopt(parent, child, BitString::at(position));
            }
        }
    }

    /// The strings on the root path of the element with this label.
    fn strings(&self, label: &PbslLabel) -> impl Iterator<Item = &BitString> {
        self.primes.factors(&label.primes).into_iter().scan(self.root, |node, rank| {
            *node = *self.directory.get(&(*node, rank))?;
            Some(&self.own[*node].string)
        })
    }
}

impl<const REUSE: bool> Scheme for DynamicPbsl<REUSE> {
    type Label = PbslLabel;

    fn build(tree: &Tree) -> Result<Self, SchemeError> {
        let mut scheme = DynamicPbsl {
            root: tree.root(),
            primes: Primes::default(),
            own: Table::default(),
            directory: HashMap::with_capacity(tree.id_limit()),
            freed: HashMap::new(),
        };
        scheme.own[tree.root()] = Own::default();
        scheme.label_below(tree, tree.root());
        Ok(scheme)
    }

    fn root_label(&self, _: NodeId) -> PbslLabel {
        PbslLabel::root()
    }

    fn child_label(&self, parent: &PbslLabel, node: NodeId) -> PbslLabel {
        let Own { rank, string, .. } = &self.own[node];
        PbslLabel { primes: self.primes.child(&parent.primes, *rank), string: Some(string.clone()) }
    }

    fn is_ancestor(&self, upper: &PbslLabel, lower: &PbslLabel) -> bool {
        self.primes.is_ancestor(&upper.primes, &lower.primes)
    }

    fn is_parent(&self, upper: &PbslLabel, lower: &PbslLabel) -> bool {
        self.primes.is_parent(&upper.primes, &lower.primes)
    }

    /// The first strings that differ belong to children of the lowest common ancestor.
    fn order(&self, a: &PbslLabel, b: &PbslLabel) -> Ordering {
        self.strings(a).cmp(self.strings(b))
    }

    fn bits(&self, label: &PbslLabel) -> u64 {
        label.bits()
    }

    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError> {
        let parent = parent_of_new(tree, root)?;
        let neighbours = [tree.previous_sibling(root), tree.next_sibling(root)]
            .map(|sibling| sibling.map(|sibling| &self.own[sibling].string));
        let mut string = BitString::between(neighbours[0], neighbours[1]);
        if let Some(freed) = self.freed.get_mut(&parent) {
            string = freed.take_string(neighbours, string);
        }
        self.adopt(parent, root, string);
        self.label_below(tree, root);
        Ok(0)
    }

    fn remove(&mut self, tree: &Tree, root: NodeId) -> u64 {
        let Some(parent) = tree.parent(root) else { return 0 };
        if REUSE {
            let freed = self.freed.entry(parent).or_default();
            freed.ranks.insert(self.own[root].rank);
            freed.strings.insert(self.own[root].string.clone());
        }
        for node in tree.subtree(root) {
            self.directory.remove(&(tree.parent(node).unwrap_or(parent), self.own[node].rank));
            self.freed.remove(&node);
        }
        0
    }
}
