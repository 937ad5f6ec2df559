//! Gives a forest its codes inside a span, in document order and bounded memory.
//!
//! Half of an element's surplus lies to its left, so its order depends on the size of its whole
//! subtree. Small subtrees are held back until they close. The few large ones are measured by an
//! extra pass beforehand, so nothing waits for them.

use std::collections::VecDeque;
use std::ops::Range;

use super::fixed::Fixed;
use super::spacing::{Census, Spacing};
use super::{Event, Policy, Region, RegionError, Weight};

/// The most elements that are held back.
const WINDOW: u64 = 1 << 14;

/// Takes an element's code and its depth, which is 0 for the forest's roots.
pub(super) type Assign<'a, T, E> = dyn FnMut(T, Region, usize) -> Result<(), E> + 'a;

/// Takes an event of a replay, and the means to write any codes that the event completes.
pub(super) type Sink<'a, T, E> = dyn FnMut(Event<T>, &mut Assign<'_, T, E>) -> Result<(), E> + 'a;

/// Adjacent subtrees that can be replayed, and take codes meanwhile.
pub(super) trait Forest {
    type Item;
    type Error;

    fn replay(&mut self, sink: &mut Sink<'_, Self::Item, Self::Error>) -> Result<(), Self::Error>;
}

/// The first pass.
pub(super) fn take_census<F: Forest>(forest: &mut F) -> Result<Census, RegionError<F::Error>> {
    let mut census = Census::default();
    forest.replay(&mut |event, _| {
        match event {
            Event::Start(_, weight) => census.start(weight),
            Event::End => census.end(),
        }
        Ok(())
    })?;
    if census.is_balanced() { Ok(census) } else { Err(RegionError::Inconsistent) }
}

/// The remaining passes. The caller has checked that `span` has a code for each element.
pub(super) fn lay_out<F: Forest>(
    forest: &mut F,
    census: &Census,
    policy: Policy,
    span: Range<u64>,
) -> Result<Spacing, RegionError<F::Error>> {
    let codes = span.end.saturating_sub(span.start);
    if census.elements > codes {
        return Err(RegionError::Inconsistent);
    }
    let (spacing, offset) = census.solve(policy, codes);
    let large = if census.elements > WINDOW { measure_large(forest, spacing)? } else { Vec::new() };
    let mut coder = Coder {
        ruler: Ruler::new(spacing),
        large,
        waiting: VecDeque::new(),
        placed: 0,
        cursors: vec![Fixed::whole(span.start) + offset],
        mismeasured: false,
    };
    forest.replay(&mut |event, assign| {
        coder.push(event);
        while let Some((item, region, depth)) = coder.pop() {
            assign(item, region, depth)?;
        }
        Ok(())
    })?;
    let overran = coder.cursors[0] > Fixed::whole(span.end);
    if coder.mismeasured || overran || coder.placed != census.elements {
        return Err(RegionError::Inconsistent);
    }
    Ok(spacing)
}

/// The sizes of the subtrees with more than [`WINDOW`] elements, last in document order first.
fn measure_large<F: Forest>(forest: &mut F, spacing: Spacing) -> Result<Vec<Measure>, F::Error> {
    let mut ruler = Ruler::new(spacing);
    let mut large = Vec::new();
    forest.replay(&mut |event, _| {
        match event {
            Event::Start(_, weight) => ruler.start(weight),
            Event::End => large.extend(ruler.end().filter(|m| ruler.started - m.index > WINDOW)),
        }
        Ok(())
    })?;
    large.sort_unstable_by_key(|measure| std::cmp::Reverse(measure.index));
    Ok(large)
}

/// The size of the region of the forest's `index`-th element.
#[derive(Clone, Copy)]
struct Measure {
    index: u64,
    size: Fixed,
}

/// Adds up region sizes as elements close.
struct Ruler {
    spacing: Spacing,
    open: Vec<(Measure, Weight)>,
    started: u64,
}

impl Ruler {
    fn new(spacing: Spacing) -> Ruler {
        Ruler { spacing, open: Vec::new(), started: 0 }
    }

    fn start(&mut self, weight: Weight) {
        self.open.push((Measure { index: self.started, size: self.spacing.head() }, weight));
        self.started += 1;
    }

    fn end(&mut self) -> Option<Measure> {
        let (closed, weight) = self.open.pop()?;
        if let Some((parent, _)) = self.open.last_mut() {
            parent.size = parent.size + self.spacing.claim(weight, closed.size);
        }
        Some(closed)
    }
}

struct Waiting<T> {
    item: T,
    weight: Weight,
    depth: usize,
    size: Option<Fixed>,
}

/// Turns events into codes, each as soon as it and all before it have sizes.
struct Coder<T> {
    ruler: Ruler,
    large: Vec<Measure>,
    waiting: VecDeque<Waiting<T>>,
    placed: u64,
    /// Where the next claim begins at each depth. Positions keep their fractions, so that rounding
    /// errors do not add up along a million siblings.
    cursors: Vec<Fixed>,
    mismeasured: bool,
}

impl<T> Coder<T> {
    fn push(&mut self, event: Event<T>) {
        match event {
            Event::Start(item, weight) => {
                let size = self.large.pop_if(|m| m.index == self.ruler.started).map(|m| m.size);
                let depth = self.ruler.open.len();
                self.waiting.push_back(Waiting { item, weight, depth, size });
                self.ruler.start(weight);
            }
            Event::End => {
                let Some(closed) = self.ruler.end() else {
                    self.mismeasured = true;
                    return;
                };
                let position = closed.index.checked_sub(self.placed);
                if let Some(waiting) = position.and_then(|at| self.waiting.get_mut(at as usize)) {
                    waiting.size = Some(closed.size);
                }
            }
        }
    }

    fn pop(&mut self) -> Option<(T, Region, usize)> {
        let size = self.waiting.front()?.size?;
        let Waiting { item, weight, depth, .. } = self.waiting.pop_front()?;
        let spacing = self.ruler.spacing;
        let claim = spacing.claim(weight, size);
        self.cursors.truncate(depth + 1);
        let cursor = self.cursors.last_mut()?;
        let start = *cursor + spacing.margin(claim, size);
        *cursor = *cursor + claim;
        self.cursors.push(start + spacing.head());
        self.placed += 1;
        let order = start.floor();
        Some((item, Region { order, size: (start + size).floor() - order }, depth))
    }
}
