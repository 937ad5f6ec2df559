//! One suite for every engine.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::*;

type Model = BTreeMap<Vec<u8>, Vec<u8>>;

fn key(rng: &mut Rng) -> Vec<u8> {
    (0..rng.usize(1..4)).map(|_| rng.u8(..6) * 51).collect()
}

fn compare(rng: &mut Rng, reader: &dyn Reader, model: &Model) {
    for _ in 0..20 {
        let key = key(rng);
        for upper in [Bound::Included(&key[..]), Bound::Excluded(&key[..]), Bound::Unbounded] {
            let mut found = None;
            reader
                .floor(upper, &mut |key, value| found = Some((key.to_vec(), value.to_vec())))
                .unwrap();
            let wanted = model.range::<[u8], _>((Bound::Unbounded, upper)).next_back();
            assert!(found.as_ref().map(|(key, value)| (key, value)) == wanted, "{upper:?}");
        }
    }
}

fn behaves_as_a_map_with_snapshots(engine: EngineKind) {
    let (rng, folder) = (&mut Rng::with_seed(1), tempfile::tempdir().unwrap());
    let (path, options) = (folder.path().join("db"), Options { engine, ..Options::default() });
    create(&path, &options, super::Next::Rest, |engine| engine.try_write()?.unwrap().commit())
        .unwrap();
    let mut committed = Model::new();
    for _ in 0..4 {
        let (opened, mut snapshots) = (open(&path, &options).unwrap(), Vec::new());
        assert_eq!(opened.kind(), engine);
        for round in 0..12 {
            snapshots.push((opened.read().unwrap(), committed.clone()));
            let (writer, mut model) = (opened.try_write().unwrap().unwrap(), committed.clone());
            for _ in 0..rng.usize(..150) {
                let key = key(rng);
                if rng.u8(..4) < round % 5 {
                    writer.remove(&key).unwrap();
                    model.remove(&key);
                } else {
                    let len = if rng.u8(..100) == 0 { 200_000 } else { rng.usize(..50) };
                    model.insert(key.clone(), vec![rng.u8(..); len]);
                    writer.put(&key, &model[&key]).unwrap();
                }
            }
            compare(rng, &*writer, &model);
            if rng.u8(..4) > 0 {
                writer.commit().unwrap();
                committed = model;
            }
            snapshots.iter().for_each(|(reader, model)| compare(rng, &**reader, model));
        }
        drop(snapshots);
        opened.verify().unwrap();
        opened.shrink().unwrap();
        compare(rng, &*opened.read().unwrap(), &committed);
    }
}

#[test]
fn redb_behaves_as_a_map_with_snapshots() {
    behaves_as_a_map_with_snapshots(EngineKind::Redb);
}

#[cfg(feature = "sled")]
#[test]
fn sled_behaves_as_a_map_with_snapshots() {
    behaves_as_a_map_with_snapshots(EngineKind::Sled);
}
