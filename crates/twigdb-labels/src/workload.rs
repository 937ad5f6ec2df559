//! Seeded sequences of subtree inserts that respect a document's shape.
//!
//! Each insert draws a subtree from a donor tree, then a parent with the name of the subtree's own
//! parent, then a place beside that parent's children of the same name. Elements that were
//! inserted can be drawn as parents in their turn.

use std::collections::{HashMap, HashSet};

use fastrand::Rng;

use crate::tree::{NodeId, Place, Tree, TreeError};

/// Larger subtrees are never copied, or a document of two huge halves would grow without bound.
const LARGEST_SUBTREE: usize = 1_000;

/// When a workload ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Until {
    /// After this many inserts.
    Inserts(usize),
    /// Once at least this many elements have been added.
    Added(usize),
}

/// Inserts planned once, so that every scheme can be given the same ones.
#[derive(Clone, Debug)]
pub struct Workload<'a> {
    target: &'a Tree,
    donor: &'a Tree,
    inserts: Vec<(Place, NodeId)>,
}

impl<'a> Workload<'a> {
    /// Copies of the tree's own subtrees: those whose name repeats under their parent's name, or
    /// any if none does.
    pub fn sample(tree: &'a Tree, inserts: usize, seed: u64) -> Result<Self, TreeError> {
        let repeated = tree.repeated_names();
        let repeats = |node| {
            let pair = tree.parent(node).map(|parent| (tree.name(parent), tree.name(node)));
            pair.is_some_and(|pair| repeated.contains(&pair))
        };
        let until = Until::Inserts(inserts);
        let workload = Workload::plan(tree, tree, |node| repeats(node).into(), until, seed)?;
        if workload.len() < inserts {
            return Workload::plan(tree, tree, |_| 1, until, seed);
        }
        Ok(workload)
    }

    /// Copies of `donor`'s subtrees, each drawn in proportion to its `frequency`.
    ///
    /// Subtrees of more than 1,000 elements are left out, as are those whose parent's name is not
    /// in `target`. If that leaves none, the workload is empty.
    pub fn plan(
        target: &'a Tree,
        donor: &'a Tree,
        frequency: impl Fn(NodeId) -> u32,
        until: Until,
        seed: u64,
    ) -> Result<Self, TreeError> {
        let mut tree = target.clone();
        let mut by_name = HashMap::<_, Vec<_>>::new();
        for node in tree.elements() {
            by_name.entry(tree.name(node)).or_default().push(node);
        }
        // A lone root is copied below itself.
        let host = |node| target.find_name(donor.name_text(donor.parent(node).unwrap_or(node)));
        let mut total = 0;
        let mut candidates = Vec::new();
        for node in donor.elements() {
            let share = frequency(node);
            if share > 0 && donor.subtree(node).nth(LARGEST_SUBTREE).is_none() {
                let Some(host) = host(node).filter(|name| by_name.contains_key(name)) else {
                    continue;
                };
                total += u64::from(share);
                candidates.push((total, node, host));
            }
        }

        let mut rng = Rng::with_seed(seed);
        let mut inserts = Vec::new();
        let is_done = |inserts: usize, tree: &Tree| match until {
            Until::Inserts(wanted) => inserts >= wanted,
            Until::Added(wanted) => tree.id_limit() - target.id_limit() >= wanted,
        };
        while total > 0 && !is_done(inserts.len(), &tree) {
            let ticket = rng.u64(..total);
            let (_, subtree, host) = candidates[candidates.partition_point(|c| c.0 <= ticket)];
            let parents = &by_name[&host];
            let parent = parents[below(&mut rng, parents.len())];
            let place = choose_place(&mut rng, &tree, parent, donor, subtree);
            let copy = tree.graft(place, donor, subtree)?;
            for node in tree.subtree(copy) {
                by_name.entry(tree.name(node)).or_default().push(node);
            }
            inserts.push((place, subtree));
        }
        Ok(Workload { target, donor, inserts })
    }

    /// The tree before the first insert.
    pub fn target(&self) -> &'a Tree {
        self.target
    }

    /// The number of inserts.
    pub fn len(&self) -> usize {
        self.inserts.len()
    }

    /// Whether there are no inserts.
    pub fn is_empty(&self) -> bool {
        self.inserts.is_empty()
    }

    /// Makes the inserts in a copy of the target, and returns that. After each one, `inserted` gets
    /// the copy and the new subtree's root.
    pub fn replay<E: From<TreeError>>(
        &self,
        mut inserted: impl FnMut(&Tree, NodeId) -> Result<(), E>,
    ) -> Result<Tree, E> {
        let mut tree = self.target.clone();
        for &(place, subtree) in &self.inserts {
            let root = tree.graft(place, self.donor, subtree)?;
            inserted(&tree, root)?;
        }
        Ok(tree)
    }
}

/// Draws 64 bits whatever the word size, so that a seed means the same everywhere.
fn below(rng: &mut Rng, limit: usize) -> usize {
    rng.u64(..limit as u64) as usize
}

/// A place under `parent` beside the namesakes of `subtree`. Where it has none, the place before
/// the first child whose name follows `subtree` in the donor, which keeps sequences in order.
fn choose_place(
    rng: &mut Rng,
    tree: &Tree,
    parent: NodeId,
    donor: &Tree,
    subtree: NodeId,
) -> Place {
    let name_here = |node| tree.find_name(donor.name_text(node));
    let name = name_here(subtree);
    let namesakes: Vec<_> = tree.children(parent).filter(|&c| Some(tree.name(c)) == name).collect();
    if let Some(&last) = namesakes.last() {
        let next = namesakes.get(below(rng, namesakes.len() + 1));
        return next.map_or(Place::After(last), |&next| Place::Before(next));
    }
    let following = std::iter::successors(Some(subtree), |&node| donor.next_sibling(node));
    let later: HashSet<_> = following.filter_map(name_here).collect();
    let next = tree.children(parent).find(|&child| later.contains(&tree.name(child)));
    next.map_or(Place::LastIn(parent), Place::Before)
}
