//! Region reservation: worked examples, properties and extreme shapes.

mod common;

use std::collections::HashMap;
use std::convert::Infallible;

use common::{graft_random, parse, random_node, random_tree};
use fastrand::Rng;
use twigdb_labels::region::{
    CodeSpace, CodedTree, Event, Fit, MemoryRegions, Policy, Recoding, Region, RegionError,
    RegionTree, Reservation, Weight,
};
use twigdb_labels::tree::{NodeId, Place, Tree};

const POLICIES: [Policy; 3] = [Policy::Even, Policy::Schema, Policy::Weights];

fn reservation(codes: u64, policy: Policy) -> Reservation {
    Reservation::new(CodeSpace::with_codes(codes).unwrap(), policy)
}

/// Uncoded regions in which each listed name has the given insert count under every parent.
fn weighted(tree: &Tree, reservation: Reservation, counts: &[(&str, u64)]) -> MemoryRegions {
    let weights = Weight::from_counts(&counts.iter().map(|c| c.1).collect::<Vec<_>>());
    let mut table = HashMap::new();
    for (&(name, _), weight) in counts.iter().zip(weights) {
        let Some(name) = tree.find_name(name) else { continue };
        table.extend(tree.elements().map(|parent| ((tree.name(parent), name), weight)));
    }
    MemoryRegions::new(reservation, table)
}

fn random_regions(rng: &mut Rng, tree: &Tree, spare: u64, fit: Fit) -> MemoryRegions {
    let codes = tree.elements().count() as u64 + spare;
    let counts = ["a", "b", "c", "d"].map(|name| (name, [0, 1, 3, 7, u64::MAX][rng.usize(..5)]));
    let reservation = Reservation { fit, ..reservation(codes, POLICIES[rng.usize(..3)]) };
    let mut regions = weighted(tree, reservation, &counts);
    regions.build(tree).unwrap();
    regions
}

fn codes(tree: &Tree, regions: &MemoryRegions) -> Vec<(u64, u64)> {
    tree.elements().map(|node| regions.region(node).unwrap()).map(|r| (r.order, r.size)).collect()
}

fn assert_valid(tree: &Tree, regions: &MemoryRegions) {
    assert_eq!(regions.region(tree.root()), Some(regions.reservation().space.root()));
    for parent in tree.elements() {
        let outer = regions.region(parent).unwrap();
        let mut free = outer.order + 1;
        for child in tree.children(parent) {
            let inner = regions.region(child).unwrap();
            assert!(inner.order >= free, "{inner:?} overlaps in {outer:?}");
            free = inner.end();
        }
        assert!(free <= outer.end(), "{outer:?} is too small");
    }
}

/// Counts the reads and lists the writes of an update.
struct Spy<'a> {
    inner: CodedTree<'a>,
    reads: u64,
    written: Vec<Region>,
}

macro_rules! counted {
    ($($method:ident -> $value:ty),*) => {$(
        fn $method(&mut self, node: &NodeId) -> Result<$value, Infallible> {
            self.reads += 1;
            self.inner.$method(node)
        }
    )*};
}

impl RegionTree for Spy<'_> {
    type Node = NodeId;
    type Error = Infallible;

    counted!(parent -> Option<NodeId>, previous_sibling -> Option<NodeId>,
        next_sibling -> Option<NodeId>, first_child -> Option<NodeId>,
        region -> Option<Region>, weight -> Weight);

    fn set_region(
        &mut self,
        node: &NodeId,
        old: Option<Region>,
        new: Region,
    ) -> Result<(), Infallible> {
        assert!(self.written.last().is_none_or(|last| last.order < new.order));
        self.written.push(new);
        self.inner.set_region(node, old, new)
    }
}

/// An update's result, reads and writes.
type Observed = (Result<Recoding, RegionError<Infallible>>, u64, u64);

fn observe(tree: &Tree, regions: &mut MemoryRegions, roots: &[NodeId]) -> Observed {
    let reservation = regions.reservation();
    let mut spy = Spy { inner: regions.over(tree), reads: 0, written: Vec::new() };
    let result = reservation.insert(&mut spy, roots.iter().copied());
    (result, spy.reads, spy.written.len() as u64)
}

#[test]
fn even_example_keeps_6_13_codes_at_each_position() {
    let tree = parse("a(b(dd)c(fgg))");
    let mut regions = weighted(&tree, reservation(100, Policy::Even), &[]);
    assert!((regions.build(&tree).unwrap().factor - 6.13).abs() < 0.005);
    let expected = [(0, 100), (7, 33), (14, 7), (27, 7), (46, 47), (54, 7), (67, 7), (80, 7)];
    assert_eq!(codes(&tree, &regions), expected);
}

#[test]
fn schema_example_has_factor_6_07() {
    let tree = parse("a(b(dd)c(fgg))");
    let repeatable = [("c", 1), ("d", 5), ("g", 9)];
    let mut regions = weighted(&tree, reservation(100, Policy::Schema), &repeatable);
    assert!((regions.build(&tree).unwrap().factor - 6.07).abs() < 0.005);
    // With the exact root, `c` would begin at 50. The factor is rounded down.
    let expected = [(0, 100), (1, 13), (4, 1), (10, 1), (49, 15), (50, 1), (54, 1), (60, 1)];
    assert_eq!(codes(&tree, &regions), expected);
}

#[test]
fn weights_scale_the_factor_and_zero_reserves_nothing() {
    let tree = parse("a(bcd)");
    let counts = [("b", 10), ("c", 30), ("d", 0)];
    let mut regions = weighted(&tree, reservation(46, Policy::Weights), &counts);
    // 2 + σ + 3σ = 46
    assert_eq!(regions.build(&tree).unwrap().factor, 11.0);
    assert_eq!(codes(&tree, &regions), [(0, 46), (6, 1), (28, 1), (45, 1)]);
}

#[test]
fn building_refuses_a_small_space_and_broken_events() {
    let tree = parse("a(bcd)");
    let result = weighted(&tree, reservation(3, Policy::Even), &[]).build(&tree);
    assert_eq!(result, Err(RegionError::SpaceTooSmall { elements: 4, codes: 3 }));
    for events in ["", "(", ")", "()()", "())", "(()"] {
        let event = |c| if c == '(' { Event::Start((), Weight::ONE) } else { Event::End };
        let result = reservation(100, Policy::Schema).build::<(), Infallible>(
            |sink| events.chars().map(event).try_for_each(sink),
            |(), _, _| Ok(()),
        );
        assert_eq!(result, Err(RegionError::Inconsistent), "{events}");
    }
}

#[test]
fn building_a_large_document_holds_few_elements_back() {
    let (started, mut emitted, mut lag, mut last) = (std::cell::Cell::new(0), 0, 0, None);
    let replay = |sink: &mut dyn FnMut(Event<()>) -> Result<(), Infallible>| {
        started.set(0);
        let events = format!("(({0})({0}))", "(()())".repeat(20_000));
        events.chars().try_for_each(|c| {
            started.set(started.get() + u64::from(c == '('));
            sink(if c == '(' { Event::Start((), Weight::ONE) } else { Event::End })
        })
    };
    let summary = reservation(1 << 40, Policy::Schema).build(replay, |(), region, level| {
        emitted += 1;
        if level > 1 {
            lag = lag.max(started.get() - emitted);
        }
        assert!(last.replace(region.order) < Some(region.order));
        Ok(())
    });
    assert_eq!((summary.unwrap().elements, emitted, lag), (120_003, 120_003, 2));
}

#[test]
fn a_new_root_is_coded_as_building_would() {
    let tree = random_tree(&mut Rng::with_seed(1), 80);
    for policy in POLICIES {
        let mut built = MemoryRegions::inferred(reservation(1 << 20, policy), &tree);
        let mut inserted = built.clone();
        built.build(&tree).unwrap();
        inserted.insert(&tree, &[tree.root()]).unwrap();
        assert_eq!(codes(&tree, &built), codes(&tree, &inserted));
    }
}

#[test]
fn batches_keep_codes_valid_and_write_each_once_until_the_space_is_full() {
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let mut tree = random_tree(&mut rng, 150);
        let (spare, fit) = (rng.u64(..300), [Fit::Cheapest, Fit::Amortized][rng.usize(..2)]);
        let mut regions = random_regions(&mut rng, &tree, spare, fit);
        loop {
            assert_valid(&tree, &regions);
            let doomed = random_node(&mut rng, &tree);
            if doomed != tree.root() && rng.u8(..4) == 0 {
                tree.remove(doomed).unwrap();
            }
            let mut roots: Vec<_> =
                (0..rng.u8(1..12)).map(|_| graft_random(&mut rng, &mut tree)).collect();
            roots.push(random_node(&mut rng, &tree));
            rng.shuffle(&mut roots);
            let before = regions.clone();
            let (result, _, writes) = observe(&tree, &mut regions, &roots);
            let (elements, codes) =
                (tree.elements().count() as u64, before.reservation().space.codes());
            if elements > codes {
                assert_eq!(
                    (result, writes),
                    (Err(RegionError::SpaceTooSmall { elements, codes }), 0)
                );
                break;
            }
            let changed = tree.elements().filter(|&n| before.region(n) != regions.region(n));
            let (old, new): (Vec<_>, Vec<_>) = changed.partition(|&n| before.region(n).is_some());
            let Recoding { cost, coded, .. } = result.unwrap();
            assert_eq!((cost, coded, writes), (old.len() as u64, new.len() as u64, cost + coded));
        }
    }
}

/// The existing elements in the cheapest run for `new`, found by trying every run.
fn cheapest_by_brute_force(tree: &Tree, regions: &MemoryRegions, new: NodeId) -> Option<u64> {
    let count = |node| tree.subtree(node).count() as u64;
    tree.ancestors_or_self(new).find_map(|node| {
        let parent = tree.parent(node)?;
        let outer = regions.region(parent)?;
        let siblings: Vec<_> = tree.children(parent).collect();
        let at = siblings.iter().position(|&sibling| sibling == node)?;
        let runs = (0..=at).flat_map(|i| (at..siblings.len()).map(move |j| (i, j)));
        runs.filter_map(|(i, j)| {
            let left = tree.previous_sibling(siblings[i]).and_then(|n| regions.region(n));
            let right = tree.next_sibling(siblings[j]).and_then(|n| regions.region(n));
            let room =
                right.map_or(outer.end(), |r| r.order) - left.map_or(outer.order + 1, Region::end);
            let elements: u64 = siblings[i..=j].iter().map(|&n| count(n)).sum();
            (elements <= room).then(|| elements - count(new))
        })
        .min()
    })
}

#[test]
fn one_insert_costs_no_more_than_the_cheapest_run() {
    let mut recodings = 0;
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let mut tree = random_tree(&mut rng, 60);
        let mut regions = random_regions(&mut rng, &tree, 100, Fit::Cheapest);
        for _ in 0..20 {
            let new = graft_random(&mut rng, &mut tree);
            let cheapest = cheapest_by_brute_force(&tree, &regions, new).unwrap();
            let cost = regions.insert(&tree, &[new]).unwrap().cost;
            assert!(cost <= cheapest, "seed {seed}: {cost} > {cheapest}");
            recodings += u32::from(cost > 0);
        }
    }
    assert!(recodings > 1000);
}

#[test]
fn reads_follow_the_run_and_not_the_parent_or_a_huge_neighbour() {
    let wide = "c".repeat(20_000);
    for (codes, cost) in [(1 << 40, 0..=0), (60_000, 1..=20)] {
        let mut tree = parse(&format!("a(b({wide}){wide})"));
        let mut regions = MemoryRegions::inferred(reservation(codes, Policy::Even), &tree);
        regions.build(&tree).unwrap();
        assert_valid(&tree, &regions);
        let (huge, donor) = (tree.first_child(tree.root()).unwrap(), parse("c(dd)"));
        let new = tree.graft(Place::After(huge), &donor, donor.root()).unwrap();
        let (result, reads, _) = observe(&tree, &mut regions, &[new]);
        let recoding = result.unwrap();
        assert!(cost.contains(&recoding.cost), "{recoding:?}");
        assert!(reads < 50 * (1 + recoding.cost), "{reads} reads for {recoding:?}");
    }
}

#[test]
fn inserts_at_one_place_are_not_quadratic() {
    const INSERTS: u64 = 10_000;
    for (policy, name, bits) in
        [(Policy::Even, "d", 20), (Policy::Schema, "d", 63), (Policy::Schema, "x", 32)]
    {
        let mut tree = parse("a(b(c(dd))b(c(dd))b(c(dd)))");
        let mut regions = MemoryRegions::inferred(reservation(1 << bits, policy), &tree);
        regions.build(&tree).unwrap();
        let parent = tree.elements().nth(6).unwrap();
        let mut cost = 0;
        for _ in 0..INSERTS {
            let new = tree.insert(Place::LastIn(parent), name).unwrap();
            cost += regions.insert(&tree, &[new]).unwrap().cost;
        }
        assert_valid(&tree, &regions);
        assert!(cost < 100 * INSERTS, "{policy:?} at {bits} bits cost {cost}");
    }
}

#[test]
fn deep_chains_get_valid_codes_under_any_weights() {
    for policy in POLICIES {
        for codes in [1030, 1 << 20, 1 << 63] {
            for count in [0, 1, u64::MAX] {
                let mut tree = parse(&format!("{}c{}", "a(b(".repeat(512), "))".repeat(512)));
                let counts = [("a", count), ("b", 1)];
                let mut regions = weighted(&tree, reservation(codes, policy), &counts);
                regions.build(&tree).unwrap();
                for _ in 0..5 {
                    assert_valid(&tree, &regions);
                    let deepest = tree.elements().last().unwrap();
                    let new = tree.insert(Place::LastIn(deepest), "a");
                    regions.insert(&tree, &[new.unwrap()]).unwrap();
                }
                assert_valid(&tree, &regions);
            }
        }
    }
}
