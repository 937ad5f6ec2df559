//! Chooses, under one parent, the runs of siblings to code afresh. Nothing is written here.
//!
//! Runs are kept apart by *fences*: siblings whose codes stay. A run grows by taking in a fence,
//! and with it whatever run lies directly behind that fence.

use std::collections::BTreeMap;

use super::{Fit, Region, RegionError, RegionTree};

/// The most existing elements that [`Fit::Amortized`] recodes without asking for headroom.
const SMALL_RUN: u64 = 64;

type Outcome<V, T> = Result<V, RegionError<<T as RegionTree>::Error>>;

/// Adjacent siblings and the codes `start..end` between the fences on either side.
#[derive(Clone)]
pub(super) struct Run<N> {
    pub first: N,
    pub last: N,
    pub start: u64,
    pub end: u64,
    pub load: Load,
}

/// The elements in some subtrees.
#[derive(Clone, Copy, Default)]
pub(super) struct Load {
    pub elements: u64,
    /// Those that already have codes, and so are the cost. New elements deep inside a fence are
    /// not told apart, which can only happen in a batch.
    pub existing: u64,
}

impl Load {
    fn plus(self, other: Load) -> Load {
        Load {
            elements: self.elements.saturating_add(other.elements),
            existing: self.existing.saturating_add(other.existing),
        }
    }

    /// Whether recoding this much should buy room for many more inserts.
    pub fn is_large(self, fit: Fit) -> bool {
        fit == Fit::Amortized && self.existing > SMALL_RUN
    }

    /// The codes wanted beyond one for each element. The share grows with the run, so that once it
    /// is spread evenly, each part of it has more than that part would ask for.
    fn headroom(self, fit: Fit) -> u64 {
        if !self.is_large(fit) {
            return 0;
        }
        let existing = u128::from(self.existing);
        let wanted = existing * (existing * u128::from(SMALL_RUN)).isqrt() / u128::from(SMALL_RUN);
        u64::try_from(wanted - existing).unwrap_or(u64::MAX)
    }
}

impl<N> Run<N> {
    /// Codes left over once every element has one; negative if the run has no room.
    pub fn slack(&self) -> i128 {
        i128::from(self.end) - i128::from(self.start) - i128::from(self.load.elements)
    }

    fn is_roomy(&self, fit: Fit) -> bool {
        self.slack() >= i128::from(self.load.headroom(fit))
    }
}

/// The children of one parent that need codes.
pub(super) struct Family<N> {
    pub parent: N,
    pub region: Region,
    /// Roots of new subtrees.
    pub new: Vec<N>,
    /// Children too small for their own subtrees, by their order.
    pub promoted: BTreeMap<u64, (N, Load)>,
}

/// What a parent's children need.
pub(super) enum Verdict<N> {
    /// These disjoint runs, in document order, have room.
    Runs(Vec<Run<N>>),
    /// Even this run of all the children has too little.
    Overflow(Run<N>),
}

impl<N: Clone + Eq> Family<N> {
    /// Grows each seed, left to right, into the cheapest run that has room.
    pub fn choose_runs<T>(&self, tree: &mut T, fit: Fit) -> Outcome<Verdict<N>, T>
    where
        T: RegionTree<Node = N>,
    {
        let mut seeds = self.seeds(tree)?;
        let mut chosen = Vec::new();
        while let Some(seed) = seeds.pop() {
            if seed.is_roomy(fit) {
                chosen.push(seed);
                continue;
            }
            let mut search = Search {
                parent: self.region,
                left: Side::new(Direction::Left, &seed, &chosen),
                right: Side::new(Direction::Right, &seed, &seeds),
                seed,
            };
            let (left, right) = search.find(tree, fit)?;
            let run = search.run(left, right);
            let unmerged = (search.left.steps[left].unmerged, search.right.steps[right].unmerged);
            if !run.is_roomy(fit) {
                return Ok(Verdict::Overflow(run));
            }
            chosen.truncate(unmerged.0);
            seeds.truncate(unmerged.1);
            chosen.push(run);
        }
        Ok(Verdict::Runs(chosen))
    }

    /// The longest stretches of new and promoted children, last first.
    fn seeds<T: RegionTree<Node = N>>(&self, tree: &mut T) -> Outcome<Vec<Run<N>>, T> {
        let mut seeds = BTreeMap::new();
        for first in self.new.iter().chain(self.promoted.values().map(|(node, _)| node)) {
            let start = match tree.previous_sibling(first)? {
                None => self.region.order.saturating_add(1),
                Some(previous) => match tree.region(&previous)? {
                    Some(fence) if !self.promoted.contains_key(&fence.order) => fence.end(),
                    // The stretch is collected once, from its first member.
                    _ => continue,
                },
            };
            if !seeds.contains_key(&start) {
                seeds.extend([(start, self.seed(tree, first, start)?)]);
            }
        }
        Ok(seeds.into_values().rev().collect())
    }

    fn seed<T: RegionTree<Node = N>>(
        &self,
        tree: &mut T,
        first: &N,
        start: u64,
    ) -> Outcome<Run<N>, T> {
        let (end, load) = (self.region.end(), Load::default());
        let mut run = Run { first: first.clone(), last: first.clone(), start, end, load };
        let mut next = Some(first.clone());
        while let Some(node) = next {
            let load = match tree.region(&node)? {
                None => Load { elements: tree.count(&node, u64::MAX)?, existing: 0 },
                Some(region) => match self.promoted.get(&region.order) {
                    Some(&(_, load)) => load,
                    None => return Ok(Run { end: region.order, ..run }),
                },
            };
            run.load = run.load.plus(load);
            next = tree.next_sibling(&node)?;
            run.last = node;
        }
        Ok(run)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Left,
    Right,
}

/// A place where a run could stop on one side. Its totals count from the seed.
struct Step<N> {
    outermost: N,
    /// The run's `start` or `end`.
    edge: u64,
    load: Load,
    /// The elements of the fences taken in. Runs taken in are recoded anyway, so they are free.
    cost: u64,
    /// How many of the side's other runs remain outside.
    unmerged: usize,
}

/// The siblings read so far on one side of a seed.
struct Side<'a, N> {
    direction: Direction,
    /// The other runs on this side, nearest last.
    others: &'a [Run<N>],
    /// Never empty: the first step is the seed's own edge.
    steps: Vec<Step<N>>,
    exhausted: bool,
}

impl<'a, N: Clone + Eq> Side<'a, N> {
    fn new(direction: Direction, seed: &Run<N>, others: &'a [Run<N>]) -> Self {
        let (outermost, edge) = match direction {
            Direction::Left => (seed.first.clone(), seed.start),
            Direction::Right => (seed.last.clone(), seed.end),
        };
        let step = Step { outermost, edge, load: Load::default(), cost: 0, unmerged: others.len() };
        Side { direction, others, steps: vec![step], exhausted: false }
    }

    fn furthest(&self) -> usize {
        self.steps.len() - 1
    }

    fn beyond<T: RegionTree<Node = N>>(
        &self,
        tree: &mut T,
        node: &N,
    ) -> Result<Option<N>, T::Error> {
        match self.direction {
            Direction::Left => tree.previous_sibling(node),
            Direction::Right => tree.next_sibling(node),
        }
    }

    /// Reads on while the cost stays within `budget`, so a huge sibling is not counted in full.
    fn explore<T>(&mut self, tree: &mut T, parent: Region, budget: u64) -> Outcome<(), T>
    where
        T: RegionTree<Node = N>,
    {
        while !self.exhausted {
            let from = &self.steps[self.furthest()];
            let Some(fence) = self.beyond(tree, &from.outermost)? else {
                self.exhausted = true;
                break;
            };
            let allowance = budget.saturating_sub(from.cost);
            let elements = tree.count(&fence, allowance)?;
            if elements > allowance {
                break;
            }
            let step = self.step_over(tree, parent, fence, elements)?;
            self.steps.push(step);
        }
        Ok(())
    }

    fn step_over<T>(
        &self,
        tree: &mut T,
        parent: Region,
        fence: N,
        elements: u64,
    ) -> Outcome<Step<N>, T>
    where
        T: RegionTree<Node = N>,
    {
        let from = &self.steps[self.furthest()];
        let region = tree.region(&fence)?.ok_or(RegionError::Inconsistent)?;
        let mut load = from.load.plus(Load { elements, existing: elements });
        let mut unmerged = from.unmerged;
        let mut merge = |run: &Run<N>| {
            load = load.plus(run.load);
            unmerged -= 1;
        };
        let (outermost, edge) = match (self.direction, self.others[..from.unmerged].last()) {
            (Direction::Left, Some(run)) if run.end == region.order => {
                merge(run);
                (run.first.clone(), run.start)
            }
            (Direction::Right, Some(run)) if run.start == region.end() => {
                merge(run);
                (run.last.clone(), run.end)
            }
            (direction, _) => {
                let next_fence = match self.beyond(tree, &fence)? {
                    Some(node) => Some(tree.region(&node)?.ok_or(RegionError::Inconsistent)?),
                    None => None,
                };
                let edge = match direction {
                    Direction::Left => {
                        next_fence.map_or(parent.order.saturating_add(1), Region::end)
                    }
                    Direction::Right => next_fence.map_or(parent.end(), |fence| fence.order),
                };
                (fence, edge)
            }
        };
        Ok(Step { outermost, edge, load, cost: from.cost + elements, unmerged })
    }

    /// The slack that reaching `step` adds to the seed's.
    fn gain(&self, step: &Step<N>) -> i128 {
        i128::from(step.edge.abs_diff(self.steps[0].edge)) - i128::from(step.load.elements)
    }
}

/// The search outwards from one seed. Its budget doubles, so it reads in proportion to its result.
struct Search<'a, N> {
    parent: Region,
    seed: Run<N>,
    left: Side<'a, N>,
    right: Side<'a, N>,
}

impl<N: Clone + Eq> Search<'_, N> {
    /// The steps at which the run stops: where it is roomy, or else at the parent's ends.
    fn find<T: RegionTree<Node = N>>(
        &mut self,
        tree: &mut T,
        fit: Fit,
    ) -> Outcome<(usize, usize), T> {
        let mut budget = 1u64;
        loop {
            self.left.explore(tree, self.parent, budget)?;
            self.right.explore(tree, self.parent, budget)?;
            let exhausted = self.left.exhausted && self.right.exhausted;
            let widest = (self.left.furthest(), self.right.furthest());
            // A dearer run than the budget may yet be beaten by one that reaches further.
            if let Some((_, left, right)) = self.cheapest().filter(|c| c.0 <= budget || exhausted) {
                if self.run(left, right).is_roomy(fit) {
                    return Ok((left, right));
                }
                if self.run(widest.0, widest.1).is_roomy(fit) {
                    return Ok(widest);
                }
            }
            if exhausted {
                return Ok(widest);
            }
            budget = budget.checked_mul(2).ok_or(RegionError::Inconsistent)?;
        }
    }

    /// The cost and steps of the cheapest run read so far that has room; the roomiest among equals.
    fn cheapest(&self) -> Option<(u64, usize, usize)> {
        let candidates = self.right.steps.iter().enumerate().filter_map(|(right, step)| {
            let slack = self.seed.slack() + self.right.gain(step);
            // All that lies to the left has room already, so the gain on that side never falls.
            let left = self.left.steps.partition_point(|step| slack + self.left.gain(step) < 0);
            let reach = self.left.steps.get(left)?;
            Some((reach.cost + step.cost, -(slack + self.left.gain(reach)), left, right))
        });
        candidates.min().map(|(cost, _, left, right)| (cost, left, right))
    }

    fn run(&self, left: usize, right: usize) -> Run<N> {
        let (left, right) = (&self.left.steps[left], &self.right.steps[right]);
        Run {
            first: left.outermost.clone(),
            last: right.outermost.clone(),
            start: left.edge,
            end: right.edge,
            load: self.seed.load.plus(left.load).plus(right.load),
        }
    }
}
