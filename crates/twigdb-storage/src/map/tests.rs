//! The block map, and the spool that feeds it, against the standard collections.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::{Cursor, Merger};
use crate::keys::{self, ELEMENTS, NODES, PREFIXES, VALUES};
use crate::spool::Spool;
use crate::{Options, Snapshot, Store, Transaction, Tuning};

type Model = BTreeMap<Vec<u8>, (u32, Vec<u8>)>;

/// Keys of few spaces, which often share long prefixes or are prefixes of each other.
fn key(rng: &mut Rng) -> Vec<u8> {
    let spaces: [&[u8]; 5] = [
        &[PREFIXES],
        &[ELEMENTS, 0, 0, 0, 1],
        &[ELEMENTS, 0, 0, 1, 0],
        &[VALUES, 0, 0, 0, 1],
        &[NODES],
    ];
    let mut key = spaces[rng.usize(..spaces.len())].to_vec();
    key.resize(key.len() + [0, 0, 0, 20, 150][rng.usize(..5)], 0);
    key.extend((0..rng.usize(1..6)).map(|_| rng.u8(..4) * 85));
    key
}

fn payload(rng: &mut Rng) -> (u32, Vec<u8>) {
    let len = [0, 1, 1, 5, 5, 200][rng.usize(..6)];
    (rng.u32(..200), vec![rng.u8(..); len])
}

fn merge(rng: &mut Rng, tx: &mut Transaction, model: &mut Model) -> crate::Result<()> {
    let count = [2, 20, 600][rng.usize(..3)];
    let mut keys: Vec<_> = (0..count).map(|_| key(rng)).collect();
    keys.sort();
    keys.dedup();
    let (mut merger, deletes) = (Merger::default(), rng.u8(..10));
    for (key, next) in keys.iter().zip(&keys[1..]) {
        if rng.u8(..8) >= deletes {
            let (tag, value) = payload(rng);
            merger.put(tx, key, tag, &value)?;
            model.insert(key.clone(), (tag, value));
        } else if rng.u8(..4) == 0 {
            merger.delete_range(tx, key, next)?;
            model.retain(|kept, _| !(key..next).contains(&kept));
        } else {
            assert_eq!(merger.delete(tx, key)?, model.remove(key).is_some());
        }
    }
    merger.finish(tx)
}

fn compare(rng: &mut Rng, snapshot: &Snapshot, model: &Model) {
    let mut stored = Vec::new();
    for table in PREFIXES..=NODES {
        let listed = Cursor::new(&snapshot.pages, &[table]).each(&[table], |entry| {
            stored.push((entry.key().to_vec(), (entry.tag(), entry.value().to_vec())));
            Ok(())
        });
        listed.unwrap();
    }
    assert!(stored.iter().map(|(key, payload)| (key, payload)).eq(model));
    let mut cursors = BTreeMap::new();
    for _ in 0..200 {
        let key = key(rng);
        let space = keys::space(&key).to_vec();
        let cursor = cursors.entry(space.clone()).or_insert(Cursor::new(&snapshot.pages, &space));
        let (found, wanted) = match rng.bool() {
            true => (cursor.seek(&key), model.range(key..).next()),
            false => (cursor.seek_before(&key), model.range(..key).next_back()),
        };
        let wanted = wanted.map(|(key, _)| &key[..]).filter(|key| key.starts_with(&space));
        assert_eq!(found.unwrap().then(|| cursor.entry.key()), wanted);
    }
}

#[test]
fn the_map_agrees_with_a_btree_map() {
    for seed in 0..18 {
        let (rng, size) = (&mut Rng::with_seed(seed), [48, 400, 4000][seed as usize % 3]);
        let tuning = Tuning { node_block: size, index_block: size, ..Tuning::TINY };
        let store = Store::temporary(Options { tuning, ..Options::default() }).unwrap();
        let mut committed = Model::new();
        for _ in 0..10 {
            let (mut tx, mut model) = (store.write().unwrap(), committed.clone());
            for _ in 0..3 {
                tx.mutate(|tx| merge(rng, tx, &mut model)).unwrap();
                compare(rng, &tx, &model);
            }
            if rng.u8(..4) == 0 {
                tx.repack(&mut |_, _| {}).unwrap();
            }
            if rng.u8(..4) > 0 {
                tx.commit().unwrap();
                committed = model;
            }
            let snapshot = store.read().unwrap();
            snapshot.pages.each_stored(|_, _| Ok(())).unwrap();
            compare(rng, &snapshot, &committed);
        }
    }
}

#[test]
fn the_spool_sorts_with_and_without_spilling() {
    let rng = &mut Rng::with_seed(1);
    for budget in [500, 60_000, usize::MAX] {
        let mut spool = Spool::new(budget, None);
        for count in [0, 1, 5000, 40] {
            let mut wanted: Vec<_> = (0..count).map(|_| (key(rng), payload(rng))).collect();
            for (key, (tag, value)) in &wanted {
                let (space, rest) = key.split_at(keys::space(key).len());
                spool.push(space, [&rest[..1], &rest[1..]], *tag, value).unwrap();
            }
            let mut sorted = Vec::new();
            let drained = spool.drain(|key: &[u8], tag, value: &[u8]| {
                sorted.push((key.to_vec(), (tag, value.to_vec())));
                Ok(())
            });
            drained.unwrap();
            assert!(sorted.is_sorted_by_key(|(key, _)| key));
            sorted.sort();
            wanted.sort();
            assert!(sorted == wanted, "{count} entries within {budget} bytes");
        }
    }
}

#[test]
fn marks_stay_true_through_small_edits() {
    for seed in 0..4 {
        let rng = &mut Rng::with_seed(seed);
        let store = Store::temporary(Options::default()).unwrap();
        let (mut tx, mut model) = (store.write().unwrap(), Model::new());
        for step in 0..3000u16 {
            // A run at the front of a block pushes its marks apart.
            let front = [&[NODES, 0][..], &(u16::MAX - step).to_be_bytes()].concat();
            let key = if seed == 0 { front } else { key(rng) };
            let (tag, value) = payload(rng);
            let edit = |tx: &mut Transaction| {
                let mut merger = Merger::default();
                if rng.u8(..4) == 0 {
                    assert_eq!(merger.delete(tx, &key)?, model.remove(&key).is_some());
                } else {
                    merger.put(tx, &key, tag, &value)?;
                    model.insert(key, (tag, value));
                }
                merger.finish(tx)
            };
            tx.mutate(edit).unwrap();
            if step % 100 == 99 {
                compare(rng, &tx, &model);
            }
        }
    }
}
