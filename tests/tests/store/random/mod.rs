//! Seeded random sessions of edits, against an in-memory tree.
//!
//! `TWIGDB_SEEDS=N` runs N times as many.

mod compare;
mod generate;
mod tree;

use std::collections::BTreeMap;

use fastrand::Rng;
use twigdb::regions::{Region, RegionOptions, RegionPolicy};
use twigdb::{Database, Engine, ErrorKind, LoadOptions, NodeId, NodeKind, Snapshot, Transaction};
use twigdb_tests::{open, tiny};

use self::compare::{Documents, all};
use self::tree::Node;

/// Region codes as a SQL table would mirror them.
type Mirror = BTreeMap<NodeId, Region>;

fn codes(snapshot: &Snapshot) -> Mirror {
    let names = snapshot.documents().map(Result::unwrap);
    let coded = names.flat_map(|name| snapshot.regions(&name).unwrap().map(Result::unwrap));
    coded.map(|element| (element.id, element.region)).collect()
}

fn load(rng: &mut Rng, tx: &mut Transaction, documents: &mut Documents) {
    let mut loader = tx.loader(&LoadOptions::new().replace(true)).unwrap();
    let mut names = ["d", "e", "f"];
    rng.shuffle(&mut names);
    for name in &names[..rng.usize(1..3)] {
        let document = generate::document(rng);
        let (loaded, read) = (loader.add_str(name, &document.xml()), document.read(&[].into()));
        assert_eq!(loaded.is_ok(), read.is_some(), "{loaded:?}");
        if let Some(read) = read {
            documents.retain(|(old, _)| old != name);
            documents.push((name.to_string(), read));
        }
    }
    loader.finish().unwrap();
    compare::trees(tx, documents);
}

fn targets(rng: &mut Rng, nodes: &[&Node]) -> Vec<NodeId> {
    let first = rng.usize(..nodes.len());
    let (span, any_kind) = ([1, 1, 8, 30][rng.usize(..4)], rng.u8(..4) == 0);
    // Neighbours in document order are often nested, or siblings.
    let near = nodes[first + 1..].iter().take(span - 1);
    let near = near.filter(|node| (any_kind || node.kind == nodes[first].kind) && rng.bool());
    near.chain([&nodes[first]]).map(|node| node.id.clone().unwrap()).collect()
}

/// Returns whether the edit was accepted.
fn edit(rng: &mut Rng, tx: &mut Transaction, documents: &mut Documents) -> bool {
    let nodes = all(documents);
    let targets = targets(rng, &nodes);
    let for_attribute = targets[0].to_string().contains('@');
    let (action, edit) = generate::action(rng, for_attribute);
    let edited = documents.iter().map(|(name, document)| {
        Some((name.clone(), tree::edit(document, &[].into(), &action, &targets)?.remove(0)))
    });
    match (tx.apply(targets.clone(), &edit), edited.collect::<Option<Documents>>()) {
        (Ok(changes), Some(mut edited)) => {
            let after = all(&edited);
            let count = |test: fn(&Node) -> bool| after.iter().filter(|n| test(n)).count() as u64;
            let added = count(|node| node.id.is_none() && !node.relabelled);
            let removed = nodes.len() as u64 + added - after.len() as u64;
            let wanted = [added, removed, count(|n| n.relabelled), count(|n| n.updated)];
            let new_ids = compare::trees(tx, &mut edited);
            let reported = [changes.added, changes.removed, changes.relabelled, changes.updated];
            assert_eq!((reported, changes.new_ids), (wanted, new_ids), "{edit:?} {targets:?}");
            assert_eq!(changes.targets, targets.len() as u64);
            *documents = edited;
            true
        }
        (Err(error), None) => {
            assert!(matches!(error.kind(), ErrorKind::InvalidInput | ErrorKind::Xml), "{error}");
            compare::trees(tx, documents);
            false
        }
        (outcome, _) => panic!("the tree disagrees with {outcome:?} for {edit:?} on {targets:?}"),
    }
}

/// Commits, and has the mirror follow. Returns false if the region codes ran out.
fn commit(tx: Transaction, documents: &Documents, bits: u32, mirror: &mut Mirror) -> bool {
    let (commit, changes) = match tx.commit_with_region_changes() {
        Ok(committed) => committed,
        Err(error) => {
            assert_eq!(error.kind(), ErrorKind::CodeSpaceTooSmall, "{error}");
            let size = |n: &Node| n.all().iter().filter(|n| n.kind == NodeKind::Element).count();
            assert!(documents.iter().any(|(_, document)| size(document) >= 1 << bits), "{error}");
            return false;
        }
    };
    let recoded = changes.iter().filter(|change| change.old.and(change.new).is_some());
    assert_eq!(commit.recoded, recoded.count() as u64);
    for change in changes {
        assert_eq!(mirror.remove(&change.id), change.old, "{change:?}");
        mirror.extend(change.new.map(|new| (change.id, new)));
    }
    true
}

fn forget_ids(node: &mut Node) {
    node.id = None;
    node.attributes.iter_mut().chain(&mut node.children).for_each(forget_ids);
}

/// Returns the number of accepted edits.
fn session(engine: Engine, seed: u64) -> usize {
    let (rng, folder) = (&mut Rng::with_seed(seed), tempfile::tempdir().unwrap());
    let (mut path, mut options) = (folder.path().join("db"), tiny(engine));
    options.tuning.index_block <<= rng.u32(..4);
    options.tuning.node_block <<= rng.u32(..4);
    let mut db: Database = open(&path, options.clone());
    let policies = [RegionPolicy::Even, RegionPolicy::Schema, RegionPolicy::Weights];
    let (policy, bits) = (policies.get(seed as usize % 4), [6, 8, 12, 63][rng.usize(..4)]);
    if let Some(&policy) = policy {
        let mut tx = db.write().unwrap();
        tx.build_regions(&RegionOptions::new(policy).bits(bits), drop).unwrap();
        tx.commit().unwrap();
    }
    let (mut committed, mut mirror, mut accepted) = (Documents::new(), Mirror::new(), 0);
    for round in 0..14 {
        let (mut tx, mut documents) = (db.write().unwrap(), committed.clone());
        for _ in 0..rng.usize(1..12) {
            match rng.u8(..30) {
                _ if documents.is_empty() => load(rng, &mut tx, &mut documents),
                0 | 1 => load(rng, &mut tx, &mut documents),
                2 => {
                    tx.remove_documents([documents.remove(rng.usize(..documents.len())).0]).unwrap()
                }
                _ => accepted += usize::from(edit(rng, &mut tx, &mut documents)),
            }
        }
        compare::indexes(&tx, &documents);
        let before = db.read().unwrap();
        let is_committed = match rng.u8(..5) {
            0 => {
                drop(tx);
                false
            }
            _ => commit(tx, &documents, bits, &mut mirror),
        };
        compare::trees(&before, &mut committed);
        drop(before);
        if is_committed {
            committed = documents;
        }
        match rng.u8(..16) {
            0 => db.compact(drop).unwrap(),
            1 => {
                db.relabel(drop).unwrap();
                committed.iter_mut().for_each(|(_, document)| forget_ids(document));
                mirror = policy.map(|_| codes(&db.read().unwrap())).unwrap_or_default();
            }
            step @ 2..5 => {
                if step == 2 {
                    path = folder.path().join(format!("copy{round}"));
                    db.backup(&path, drop).unwrap();
                }
                drop(db);
                db = open(&path, options.clone());
            }
            _ => {}
        }
        db.check(drop).unwrap();
        let snapshot = db.read().unwrap();
        compare::trees(&snapshot, &mut committed);
        compare::indexes(&snapshot, &committed);
        assert_eq!(mirror, policy.map(|_| codes(&snapshot)).unwrap_or_default());
    }
    accepted
}

fn sessions(engine: Engine, seeds: std::ops::Range<u64>) {
    let seeds = seeds.start
        ..seeds.start
            + (seeds.clone().count() * twigdb_tests::count_from("TWIGDB_SEEDS", 1)) as u64;
    let mut accepted = 0;
    for seed in seeds.clone() {
        let outcome = std::panic::catch_unwind(|| session(engine, seed));
        accepted += outcome.unwrap_or_else(|_| panic!("seed {seed} fails on {engine}"));
    }
    assert!(accepted > 10 * seeds.count(), "only {accepted} edits were accepted");
}

#[test]
fn redb_agrees_with_the_tree() {
    sessions(Engine::Redb, 0..24);
}

#[test]
fn sled_agrees_with_the_tree() {
    sessions(Engine::Sled, 24..40);
}
