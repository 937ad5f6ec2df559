//! Every join gives the naive evaluator's nodes and tuples for a random twig.

use fastrand::Rng;
use twigdb::regions::{RegionOptions, RegionPolicy};
use twigdb::{Algorithm, ErrorKind, NodeId, Query, Result, Snapshot};
use twigdb_tests::seeds;

use crate::documents::{collection, pick, value};
use crate::support::{answer, options, parse, store_with};

const JOINS: [Algorithm; 4] =
    [Algorithm::Auto, Algorithm::TwigMatch, Algorithm::TjFast, Algorithm::TwigStack];

/// A relative path that spends some of `budget` on its steps and their branches.
fn path(rng: &mut Rng, budget: &mut i32) -> String {
    *budget -= 1;
    if rng.u8(..7) == 0 {
        return pick(rng, &["@x", "@x", "@y", "@*", "text()", "node()"]).to_owned();
    }
    let mut twig = pick(rng, &["a", "a", "a", "b", "b", "b", "c", "*", "*", "r"]).to_owned();
    while *budget > 0 && rng.u8(..5) < 2 {
        twig += &match rng.u8(..10) {
            0 => format!("[. = '{}']", value(rng)),
            1 => format!("[{} and {}]", branch(rng, budget), branch(rng, budget)),
            _ => format!("[{}]", branch(rng, budget)),
        };
    }
    if *budget > 0 && rng.bool() {
        twig += pick(rng, &["/", "//"]);
        twig += &path(rng, budget);
    }
    twig
}

fn branch(rng: &mut Rng, budget: &mut i32) -> String {
    let path = format!("{}{}", pick(rng, &["", ".//"]), path(rng, budget));
    if rng.u8(..5) == 0 { format!("{path} = '{}'", value(rng)) } else { path }
}

fn tuples(snapshot: &Snapshot, twig: &Query, most: usize) -> Result<Vec<Vec<NodeId>>> {
    let matches = snapshot.matches(twig)?.take(most);
    matches.map(|tuple| Ok(tuple?.iter().map(|node| node.id()).collect())).collect()
}

#[test]
fn joins_agree_with_the_naive_evaluator() {
    const MOST: usize = 2000;
    let (mut twigs, mut matched) = (0, 0);
    for seed in seeds(40) {
        let rng = &mut Rng::with_seed(seed);
        let db = store_with(options(seed), &collection(rng, 90, seed % 8 > 5));
        let mut tx = db.write().unwrap();
        tx.build_regions(&RegionOptions::new(RegionPolicy::Even), |_| {}).unwrap();
        tx.commit().unwrap();
        let snapshot = db.read().unwrap();
        for _ in 0..80 {
            let budget = &mut rng.i32(2..8);
            let start = pick(rng, &["//", "//", "//", "//", "/", "/*/", "/descendant::*/"]);
            let twig = parse(&format!("{start}{}", path(rng, budget)));
            let twig = if rng.u8(..6) == 0 { twig.document("d0") } else { twig };
            let naive = twig.algorithm(Algorithm::Scan);
            let nodes = answer(snapshot.evaluate(&naive)).unwrap();
            // The naive evaluator holds every tuple, and there can be millions.
            let is_small = tuples(&snapshot, &twig, MOST).unwrap().len() < MOST;
            let all = is_small.then(|| tuples(&snapshot, &naive, MOST).unwrap());
            for algorithm in JOINS {
                let (forced, case) = (twig.algorithm(algorithm), format!("{seed} {algorithm}"));
                let found = answer(snapshot.evaluate(&forced));
                if algorithm == Algorithm::TwigStack && twig.as_str().contains("()") {
                    assert_eq!(found.unwrap_err().kind(), ErrorKind::Unsupported);
                    continue;
                }
                assert_eq!(found.unwrap(), nodes, "nodes, seed {case}: {twig}");
                if let Some(all) = &all {
                    let found = tuples(&snapshot, &forced, MOST).unwrap();
                    assert_eq!(&found, all, "tuples, seed {case}: {twig}");
                }
            }
            twigs += 1;
            matched += usize::from(!nodes.is_empty());
        }
    }
    assert!(matched * 3 > twigs, "only {matched} of {twigs} twigs matched");
}
