//! Codes a batch of new subtrees: plans every run first, then writes each once.

use std::collections::BTreeMap;

use super::layout::{Forest, Sink, lay_out, take_census};
use super::runs::{Family, Load, Run, Verdict};
use super::{Policy, Region, RegionError, RegionTree, Reservation};

/// What an update did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Recoding {
    /// Existing elements whose code changed.
    pub cost: u64,
    /// New elements that got their first code.
    pub coded: u64,
    /// Parents that were too small, and were treated as inserted themselves.
    pub promotions: u64,
}

/// Parents with children that need codes, by the parent's order.
type Families<N> = BTreeMap<u64, Family<N>>;

impl Reservation {
    /// Codes the new subtrees of one document, recoding no element twice.
    ///
    /// `roots` must name every uncoded element whose parent has a code, or the root element if that
    /// is new. Their order is free, and repeats, coded elements and elements inside other new
    /// subtrees are ignored.
    ///
    /// A subtree that fits its gap reads only itself, its parent and its two neighbours. Otherwise
    /// the work is in proportion to the run that is recoded, and memory to the siblings in it.
    ///
    /// # Errors
    ///
    /// [`RegionError::SpaceTooSmall`] comes before any code is set.
    pub fn insert<T: RegionTree>(
        &self,
        tree: &mut T,
        roots: impl IntoIterator<Item = T::Node>,
    ) -> Result<Recoding, RegionError<T::Error>> {
        let mut families = Families::new();
        for root in roots {
            if tree.region(&root)?.is_some() {
                continue;
            }
            let Some(parent) = tree.parent(&root)? else {
                return self.code_document(tree, &root);
            };
            if let Some(region) = tree.region(&parent)? {
                family(&mut families, parent, region).new.push(root);
            }
        }
        let mut recoding = Recoding::default();
        for run in self.plan(tree, families, &mut recoding)? {
            let policy = if run.load.is_large(self.fit) { Policy::Even } else { self.policy };
            let mut forest = Siblings { tree, run: &run, recoding: &mut recoding };
            let census = take_census(&mut forest)?;
            lay_out(&mut forest, &census, policy, run.start..run.end)?;
        }
        Ok(recoding)
    }

    /// The runs to recode, in document order, none inside another.
    ///
    /// Parents are taken in reverse document order. That puts each before its ancestors, so a
    /// promotion always reaches a parent that is still to come, and no depths need be read.
    fn plan<T: RegionTree>(
        &self,
        tree: &mut T,
        mut families: Families<T::Node>,
        recoding: &mut Recoding,
    ) -> Result<Vec<Run<T::Node>>, RegionError<T::Error>> {
        let mut planned = BTreeMap::new();
        while let Some((order, children)) = families.pop_last() {
            let runs = match children.choose_runs(tree, self.fit)? {
                Verdict::Runs(runs) => runs,
                Verdict::Overflow(all) => match tree.parent(&children.parent)? {
                    Some(above) => {
                        let region = tree.region(&above)?.filter(|region| region.order < order);
                        let region = region.ok_or(RegionError::Inconsistent)?;
                        let Load { elements, existing } = all.load;
                        let load = Load { elements: elements + 1, existing: existing + 1 };
                        let promoted = &mut family(&mut families, above, region).promoted;
                        promoted.insert(order, (children.parent, load));
                        recoding.promotions += 1;
                        continue;
                    }
                    // The root cannot grow, so it does without headroom.
                    None if all.slack() >= 0 => vec![all],
                    None => {
                        let (elements, codes) = (all.load.elements + 1, children.region.size);
                        return Err(RegionError::SpaceTooSmall { elements, codes });
                    }
                },
            };
            for run in &runs {
                let span = run.start..run.end.max(run.start);
                while let Some((&inner, _)) = planned.range(span.clone()).next() {
                    planned.remove(&inner);
                }
            }
            planned.insert(order, runs);
        }
        let mut runs: Vec<_> = planned.into_values().flatten().collect();
        runs.sort_unstable_by_key(|run| run.start);
        Ok(runs)
    }

    fn code_document<T: RegionTree>(
        &self,
        tree: &mut T,
        root: &T::Node,
    ) -> Result<Recoding, RegionError<T::Error>> {
        let (elements, codes) = (tree.count(root, u64::MAX)?, self.space.codes());
        if elements > codes {
            return Err(RegionError::SpaceTooSmall { elements, codes });
        }
        tree.set_region(root, None, self.space.root())?;
        let first_child = tree.first_child(root)?;
        let below = self.insert(tree, first_child)?;
        Ok(Recoding { coded: below.coded + 1, ..below })
    }
}

fn family<N>(families: &mut Families<N>, parent: N, region: Region) -> &mut Family<N> {
    let empty = || Family { parent, region, new: Vec::new(), promoted: BTreeMap::new() };
    families.entry(region.order).or_insert_with(empty)
}

/// The subtrees of a run, as a forest.
struct Siblings<'a, T: RegionTree> {
    tree: &'a mut T,
    run: &'a Run<T::Node>,
    recoding: &'a mut Recoding,
}

impl<T: RegionTree> Forest for Siblings<'_, T> {
    type Item = T::Node;
    type Error = T::Error;

    fn replay(&mut self, sink: &mut Sink<'_, T::Node, T::Error>) -> Result<(), T::Error> {
        let mut next = Some(self.run.first.clone());
        while let Some(root) = next {
            self.tree.replay(&root, &mut |tree, event| {
                sink(event, &mut |node, new, _| {
                    let old = tree.region(&node)?;
                    match old {
                        Some(old) if old == new => return Ok(()),
                        Some(_) => self.recoding.cost += 1,
                        None => self.recoding.coded += 1,
                    }
                    tree.set_region(&node, old, new)
                })
            })?;
            next = if root == self.run.last { None } else { self.tree.next_sibling(&root)? };
        }
        Ok(())
    }
}
