//! Starts a step from the few nodes that the value index or a rare name points to.
//!
//! A seed only narrows a step's candidates to a superset of the nodes that matter. Every predicate
//! is still evaluated on them, so a seed cannot change an answer.

use std::ops::Bound::{self, Excluded, Included, Unbounded};

use twigdb_storage::catalog::Counter;
use twigdb_storage::index::{Hit, ListCursor, ValueCursor, ValueRange, parse_number};
use twigdb_storage::labels::ued::{Label, NameId, NodeKind};
use twigdb_storage::{Node, Result};

use super::{Context, Move, Planner, Shape, moves};
use crate::stream::{Bounds, Climber, Fixed, Matcher, Source};
use crate::syntax::{Axis, Comparison, Expr, Function, Start};

/// Every look-up is first tried with this many hits, so that a wide one costs little when another
/// is narrow.
const FEW: usize = 64;
/// A seed must be this many times smaller than what it spares.
const GAIN: u64 = 8;
const MAX_NAMES: usize = 64;

/// Nodes at or below the candidates, each with how far below: `None` for any distance.
struct Seed {
    witnesses: Vec<(Node, Option<u32>)>,
    origin: String,
}

/// The place of a predicate or step below the candidates.
#[derive(Clone)]
struct Site {
    shape: Shape,
    matcher: Matcher,
    levels: Option<u32>,
}

/// A comparison of a relative path with a constant, as the values that satisfy it.
fn value_test(test: &Expr) -> Option<(&Expr, ValueRange)> {
    let (path, comparison, constant) = match test {
        Expr::Compare(comparison, left, right) => match **left {
            Expr::Path(..) => (&**left, *comparison, &**right),
            _ => (&**right, comparison.mirrored(), &**left),
        },
        Expr::Call(Function::StartsWith, arguments) => match &arguments[..] {
            [path, Expr::Text(start)] if !start.is_empty() => {
                return Some((path, ValueRange::Prefix(start.clone())));
            }
            _ => return None,
        },
        _ => return None,
    };
    let n = match constant {
        Expr::Text(text) if comparison == Comparison::Equal => {
            return Some((path, ValueRange::Equal(text.clone())));
        }
        Expr::Text(text) => parse_number(text.as_bytes()),
        Expr::Number(number) => *number,
        _ => return None,
    };
    let (low, high) = match comparison {
        Comparison::NotEqual => return None,
        Comparison::Equal => (Included(n), Included(n)),
        Comparison::Less => (Unbounded, Excluded(n)),
        Comparison::LessOrEqual => (Unbounded, Included(n)),
        Comparison::Greater => (Excluded(n), Unbounded),
        Comparison::GreaterOrEqual => (Included(n), Unbounded),
    };
    Some((path, ValueRange::Number(low, high)))
}

/// A lower and an upper bound on a path that has at most one node, as one range.
fn between(tests: &[Expr]) -> Option<(&Expr, ValueRange)> {
    let is_single = |path: &Expr| match path {
        Expr::Path(Start::Context, steps) => match moves(steps)[..] {
            [] => true,
            [only] => {
                only.step.axis == Axis::Attribute
                    && !only.deep
                    // Seeding from these here as well would double the work at each level.
                    && only.step.predicates.is_empty()
                    && !only.to_string().contains(['*', '('])
            }
            _ => false,
        },
        _ => false,
    };
    let ranges = tests.iter().take(FEW).filter_map(value_test).filter(|(path, _)| is_single(path));
    let bounds: Vec<(&Expr, Bound<f64>, Bound<f64>)> = ranges
        .filter_map(|(path, range)| match range {
            ValueRange::Number(low, high) => Some((path, low, high)),
            _ => None,
        })
        .collect();
    bounds.iter().filter(|(_, low, _)| *low != Unbounded).find_map(|(path, low, _)| {
        let mut upper = bounds.iter().filter(|(_, _, high)| *high != Unbounded);
        let (_, _, high) = upper.find(|(other, ..)| other.to_string() == path.to_string())?;
        Some((*path, ValueRange::Number(*low, *high)))
    })
}

/// Keeps the smallest seed found so far, and the size that another must stay under.
struct Best {
    seed: Option<Seed>,
    limit: usize,
}

impl Best {
    fn offer(&mut self, seed: Option<Seed>) {
        if let Some(seed) = seed.filter(|seed| seed.witnesses.len() <= self.limit) {
            self.limit = seed.witnesses.len();
            self.seed = Some(seed);
        }
    }
}

impl<'a> Planner<'a> {
    /// The sizes of look-up to try for a step that would otherwise visit `visited` nodes.
    pub fn lookup_limits(&self, visited: u64) -> impl Iterator<Item = usize> + use<> {
        let most =
            ((visited / GAIN) as usize).clamp(GAIN as usize, self.env.snapshot.node_budget());
        Some(FEW).filter(|&few| few < most).into_iter().chain([most])
    }

    /// The source of a step's candidates, and how many labels it has. A seed lowers the part of
    /// `context` that will be visited.
    pub(super) fn candidates(
        &mut self,
        step: Move<'_>,
        rest: &[Move<'_>],
        context: &mut Context,
        read_once: bool,
    ) -> Result<(Source<'a>, u64)> {
        let matcher = step.matcher(self.env.dictionary);
        let (predicates, positional) = step.predicates();
        let rest = if positional.is_empty() { rest } else { &[] };
        if matcher.is_named() && !(predicates.is_empty() && rest.is_empty()) {
            let site =
                Site { shape: context.shape.clone(), matcher: matcher.clone(), levels: Some(0) };
            for limit in self.lookup_limits(context.visited()) {
                let mut best = Best { seed: None, limit };
                self.seed_from_all(predicates, &site, &mut best)?;
                self.seed_from_path(rest, None, &site, &mut best)?;
                if let Some(seed) = best.seed {
                    let nodes = self.above(seed.witnesses, &matcher);
                    self.note(|| format!("start from {} candidates: {}", nodes.len(), seed.origin));
                    let share = nodes.len() as f64 / context.shape.rows.max(1) as f64;
                    context.fraction = context.fraction.min(share);
                    return Ok((Source::of(Fixed::new(nodes.into())), 0));
                }
            }
        }
        Ok(self.source(&context.shape, &matcher, read_once))
    }

    fn above(&self, witnesses: Vec<(Node, Option<u32>)>, matcher: &Matcher) -> Vec<Node> {
        let (dictionary, mut nodes) = (self.env.dictionary, Vec::new());
        let mut climber = Climber::new(dictionary, matcher.clone());
        for (node, levels) in witnesses {
            match levels {
                Some(0) => nodes.push(node),
                Some(levels) if levels < node.depth => {
                    nodes.push(dictionary.ancestor(&node, node.depth - levels))
                }
                Some(_) => {}
                None => climber.climb(&node, Bounds::below(&Label::default()), |ancestor| {
                    nodes.push(ancestor);
                    true
                }),
            }
        }
        nodes.retain(|node| matcher.accepts_node(dictionary, node));
        nodes.sort_by(|a, b| a.label.cmp(&b.label));
        nodes.dedup();
        nodes
    }

    fn seed_from_all(&self, tests: &[Expr], site: &Site, best: &mut Best) -> Result<()> {
        if let Some((Expr::Path(Start::Context, steps), range)) = between(tests) {
            self.seed_from_path(&moves(steps), Some(&range), site, best)?;
        }
        tests.iter().try_for_each(|test| self.seed_from_test(test, site, best))
    }

    fn seed_from_test(&self, test: &Expr, site: &Site, best: &mut Best) -> Result<()> {
        match (test, value_test(test)) {
            (Expr::And(all), _) => self.seed_from_all(all, site, best),
            (Expr::Or(any) | Expr::Union(any), _) => {
                let (mut witnesses, mut origins) = (Vec::new(), Vec::new());
                for test in any {
                    let mut part = Best { seed: None, limit: best.limit - witnesses.len() };
                    self.seed_from_test(test, site, &mut part)?;
                    let Some(seed) = part.seed else { return Ok(()) };
                    witnesses.extend(seed.witnesses);
                    origins.push(seed.origin);
                }
                best.offer(Some(Seed { witnesses, origin: origins.join(" or ") }));
                Ok(())
            }
            (Expr::Path(Start::Context, steps), _) => {
                self.seed_from_path(&moves(steps), None, site, best)
            }
            (_, Some((Expr::Path(Start::Context, steps), range))) => {
                self.seed_from_path(&moves(steps), Some(&range), site, best)
            }
            _ => Ok(()),
        }
    }

    /// Offers what must be below a candidate for a path to reach a node, in `range` if one is given.
    fn seed_from_path(
        &self,
        path: &[Move<'_>],
        range: Option<&ValueRange>,
        start: &Site,
        best: &mut Best,
    ) -> Result<()> {
        let mut site = start.clone();
        for (i, step) in path.iter().enumerate() {
            if !step.is_downward() || i == FEW {
                return Ok(());
            }
            let link = step.link(self.env.dictionary);
            // An element's only text child has the element's value.
            if matches!(link.matcher, Matcher::Kind(NodeKind::Text))
                && !link.deep
                && i + 1 == path.len()
            {
                break;
            }
            site = Site {
                shape: site.shape.down(self.env.snapshot, &link),
                levels: site.levels.filter(|_| !link.deep).map(|levels| levels + 1),
                matcher: link.matcher,
            };
            best.offer(self.rare_names(&site, *step, best.limit)?);
            self.seed_from_all(&step.step.predicates, &site, best)?;
        }
        let Some(range) = range else { return Ok(()) };
        let names = site.shape.names(self.env.snapshot, &site.matcher);
        let hits =
            names.map(|names| self.look_up(&names, range, best.limit)).transpose()?.flatten();
        best.offer(hits.map(|hits| Seed {
            origin:
                self.describe(|| {
                    format!("value index, {} found for {}", hits.len(), in_words(range))
                }),
            witnesses: hits.into_iter().map(|hit| (hit.node, site.levels)).collect(),
        }));
        Ok(())
    }

    fn describe(&self, words: impl FnOnce() -> String) -> String {
        self.outline.as_ref().map(|_| words()).unwrap_or_default()
    }

    fn rare_names(&self, site: &Site, step: Move<'_>, limit: usize) -> Result<Option<Seed>> {
        let snapshot = self.env.snapshot;
        let is_rare = |names: &Vec<NameId>| {
            names.iter().map(|&name| snapshot.count(Counter::Name(name))).sum::<u64>()
                <= limit as u64
        };
        let Some(names) = site.shape.names(snapshot, &site.matcher).filter(is_rare) else {
            return Ok(None);
        };
        let mut witnesses = Vec::new();
        for name in names {
            let mut list = ListCursor::new(snapshot, name);
            list.seek(&Label::default())?;
            while let Some(node) = list.head() {
                self.env.tick()?;
                witnesses.push((node.clone(), site.levels));
                list.advance()?;
            }
        }
        let origin =
            self.describe(|| format!("element index, {} nodes for {step}", witnesses.len()));
        Ok(Some(Seed { witnesses, origin }))
    }

    /// The nodes of these names that may have a value in `range`, unless there are over `limit`.
    pub fn look_up(
        &self,
        names: &[NameId],
        range: &ValueRange,
        limit: usize,
    ) -> Result<Option<Vec<Hit>>> {
        let mut hits = Vec::new();
        if names.len() > MAX_NAMES {
            return Ok(None);
        }
        for &name in names {
            let is_element = self.env.dictionary.name(name).kind == NodeKind::Element;
            for range in is_element.then_some(&ValueRange::Composite).into_iter().chain([range]) {
                let mut cursor = ValueCursor::new(self.env.snapshot, name, range);
                while cursor.advance()? {
                    if hits.len() == limit {
                        return Ok(None);
                    }
                    self.env.tick()?;
                    hits.push(cursor.hit());
                }
            }
        }
        Ok(Some(hits))
    }
}

fn in_words(range: &ValueRange) -> String {
    let bound = |bound: &Bound<f64>, open: &str, closed: &str| match *bound {
        Included(n) => Some(format!("{closed} {n}")),
        Excluded(n) => Some(format!("{open} {n}")),
        Unbounded => None,
    };
    match range {
        ValueRange::Equal(text) => format!("{text:?}"),
        ValueRange::Prefix(text) => format!("the prefix {text:?}"),
        ValueRange::Number(low, high) => {
            let bounds = [bound(low, ">", ">="), bound(high, "<", "<=")];
            format!("numbers {}", bounds.into_iter().flatten().collect::<Vec<_>>().join(" and "))
        }
        ValueRange::Composite => "elements with children".to_owned(),
    }
}
