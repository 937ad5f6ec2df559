//! No plan or index changes the answer to a random expression.

use fastrand::Rng;
use twigdb::{Algorithm, Edit, ErrorKind, Node, Place, Query, Snapshot, Transaction};
use twigdb_tests::seeds;

use crate::documents::{collection, document, pick, value};
use crate::expressions::Expressions;
use crate::support::{answer, options, parse, store_with};

fn query(rng: &mut Rng, absolute: bool) -> Query {
    let depth = pick(rng, &[1, 1, 2]);
    parse(&Expressions { rng, additions: true }.any(depth, absolute))
        .bind("s", value(rng))
        .bind("n", pick(rng, &[1.0, 2.0, 2.0, -0.0, 0.5, f64::NAN, f64::INFINITY]))
        .bind("b", rng.bool())
        .namespace("p", "urn:p")
}

/// Counts the node sets that were compared, and those that had a node.
#[derive(Default)]
struct Tally {
    sets: usize,
    filled: usize,
}

impl Tally {
    fn compare(&mut self, seed: u64, snapshot: &Snapshot, context: Option<&Node>, query: &Query) {
        let run = |query: &Query| {
            answer(context.map_or_else(|| snapshot.evaluate(query), |node| node.evaluate(query)))
                .unwrap_or_else(|error| panic!("seed {seed}: {query}: {error}"))
        };
        let expected = run(&query.algorithm(Algorithm::Scan));
        assert_eq!(run(query), expected, "seed {seed}, from {context:?}: {query}");
        self.sets += usize::from(query.selects_nodes());
        self.filled += usize::from(query.selects_nodes() && !expected.is_empty());
    }

    fn assert_telling(&self) {
        assert!(self.filled * 4 > self.sets, "only {} of {} had nodes", self.filled, self.sets);
    }
}

fn every_node(snapshot: &Snapshot) -> Vec<Node<'_>> {
    let all = parse("/ | //node() | //@* | /*/namespace::*").algorithm(Algorithm::Scan);
    snapshot.select(&all).unwrap().map(Result::unwrap).collect()
}

#[test]
fn over_a_collection() {
    let mut tally = Tally::default();
    for seed in seeds(30) {
        let rng = &mut Rng::with_seed(seed);
        let snapshot = store_with(options(seed), &collection(rng, 40, true));
        let snapshot = snapshot.read().unwrap();
        for _ in 0..150 {
            let absolute = rng.u8(..4) > 0;
            let query = match (query(rng, absolute), rng.u8(..10)) {
                (query, 0) => query.document("d0"),
                (query, 1) => query.default_namespace("urn:p"),
                (query, _) => query,
            };
            tally.compare(seed, &snapshot, None, &query);
        }
    }
    tally.assert_telling();
}

#[test]
fn from_a_node() {
    let mut tally = Tally::default();
    for seed in seeds(20) {
        let rng = &mut Rng::with_seed(seed + (1 << 32));
        let db = store_with(options(seed), &collection(rng, 40, true));
        let snapshot = db.read().unwrap();
        let nodes = every_node(&snapshot);
        for _ in 0..30 {
            let query = query(rng, false);
            for _ in 0..6 {
                tally.compare(seed, &snapshot, rng.choice(&nodes), &query);
            }
        }
    }
    assert!(tally.filled * 8 > tally.sets, "only {} of {} had nodes", tally.filled, tally.sets);
}

#[test]
fn as_columns() {
    for seed in seeds(16) {
        let rng = &mut Rng::with_seed(seed + (2 << 32));
        let db = store_with(options(seed), &collection(rng, 30, true));
        let snapshot = db.read().unwrap();
        for rows in ["//a", "//*[@x]", "//node()", "//@*", "/", "//b[1]/..", "/*/namespace::*"] {
            for _ in 0..8 {
                let columns = [query(rng, false)];
                let run = |algorithm| {
                    let rows = snapshot.rows(&parse(rows).algorithm(algorithm), &columns).unwrap();
                    rows.map(|row| format!("{:?}", row.unwrap())).collect::<Vec<_>>()
                };
                let [column] = &columns;
                assert_eq!(run(Algorithm::Auto), run(Algorithm::Scan), "{seed}: {rows}, {column}");
            }
        }
    }
}

fn edit(rng: &mut Rng, tx: &mut Transaction) {
    let target = rng.choice(every_node(tx)).unwrap().id();
    let edit = match rng.u8(..9) {
        0 => Edit::delete(),
        1 => Edit::set_value(value(rng)),
        2 => Edit::set_attribute("x", value(rng)),
        3 => Edit::rename(pick(rng, &["a", "b", "r", "x"])),
        4 => Edit::replace(document(rng, 3, false)),
        kind => Edit::insert(
            pick(rng, &[Place::Before, Place::After, Place::First, Place::Last]),
            if kind == 5 { value(rng) } else { document(rng, 3, false) },
        ),
    };
    if let Err(error) = tx.apply([target], &edit) {
        assert!(matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Xml), "{error}");
    }
}

#[test]
fn after_edits() {
    let mut tally = Tally::default();
    for seed in seeds(12) {
        let rng = &mut Rng::with_seed(seed + (3 << 32));
        let db = store_with(options(seed), &collection(rng, 24, true));
        for _ in 0..3 {
            let mut tx = db.write().unwrap();
            (0..10).for_each(|_| edit(rng, &mut tx));
            (0..30).for_each(|_| tally.compare(seed, &tx, None, &query(rng, true)));
            tx.commit().unwrap();
        }
        let snapshot = db.read().unwrap();
        (0..30).for_each(|_| tally.compare(seed, &snapshot, None, &query(rng, true)));
    }
    tally.assert_telling();
}

/// Seeds, rare names, spilled sorts and paths too deep for the summary need larger documents.
#[test]
fn over_large_and_deep_documents() {
    let mut tally = Tally::default();
    for seed in seeds(4) {
        let rng = &mut Rng::with_seed(seed + (4 << 32));
        let xml = match seed % 4 {
            0 | 1 => document(rng, 250, true),
            _ => (0..70).fold(String::new(), |inner, i| {
                let name = pick(rng, &["a", "b"]);
                format!("<{name} x='{}'>{inner}{}</{name}>", i % 3, value(rng))
            }),
        };
        let db = store_with(options(seed), &[xml]);
        let snapshot = db.read().unwrap();
        for _ in 0..120 {
            let query = query(rng, true);
            // Nested predicates and long axes would take the naive evaluator too long here.
            let walks = ["//", "following", "preceding", "descendant", "ancestor", "id(", ".."];
            if walks.map(|walk| query.as_str().matches(walk).count()).iter().sum::<usize>() <= 2 {
                tally.compare(seed, &snapshot, None, &query);
            }
        }
    }
    tally.assert_telling();
}
