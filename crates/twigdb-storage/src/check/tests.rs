//! Each kind of damage, done beneath the checksums where that is possible, and what `check` says.

use std::ops::Bound;
use std::sync::Arc;

use twigdb_labels::region::Region;
use twigdb_labels::ued::{Label, NameId, NodeKind};
use twigdb_xml::Origin;

use crate::catalog::Counter;
use crate::index::{RegionBatch, RegionCode};
use crate::keys::{DOCUMENT_NAMES, DOCUMENTS, ELEMENTS, HEADER, NODES, PREFIXES, VALUES};
use crate::map::{Cursor, Merger};
use crate::nodes::{Declarations, Leaf, Placement, TreeWriter};
use crate::{ErrorKind, Loader, Options, Result, Store, Transaction, Tuning};

const XML: &str = "<a xmlns:p='u' k='1'><b>some text that fills a block</b><b>2</b>tail</a>";

fn store() -> Store {
    let store = Store::temporary(Options { tuning: Tuning::TINY, ..Options::default() }).unwrap();
    let mut tx = store.write().unwrap();
    let mut loader = Loader::new(&mut tx, Default::default()).unwrap();
    loader.add("d", XML.as_bytes(), &Origin::stream("d")).unwrap();
    loader.finish().unwrap();
    tx.commit().unwrap();
    check(&store).unwrap();
    store
}

fn check(store: &Store) -> Result<()> {
    store.read()?.check(&mut |_, _| {})
}

#[track_caller]
fn assert_reported(store: &Store, words: &str) {
    let error = check(store).unwrap_err();
    assert!(error.kind() == ErrorKind::Corrupt && error.to_string().contains(words), "{error}");
}

fn damaged(damage: impl FnOnce(&mut Transaction) -> Result<()>) -> Store {
    let store = store();
    let mut tx = store.write().unwrap();
    tx.mutate(|_| Ok(())).and_then(|()| damage(&mut tx)).unwrap();
    tx.commit().unwrap();
    store
}

type Entry = (Vec<u8>, u32, Vec<u8>);

fn entries(table: u8) -> Vec<Entry> {
    let (snapshot, mut all) = (store().read().unwrap(), Vec::new());
    let listed = Cursor::new(&snapshot.pages, &[table]).each(&[table], |entry| {
        all.push((entry.key().to_vec(), entry.tag(), entry.value().to_vec()));
        Ok(())
    });
    listed.map(|()| all).unwrap()
}

fn with_entry(key: &[u8], entry: Option<(u32, &[u8])>) -> Store {
    damaged(|tx| {
        let mut merger = Merger::default();
        match entry {
            Some((tag, value)) => merger.put(tx, key, tag, value)?,
            None => assert!(merger.delete(tx, key)?),
        }
        merger.finish(tx)
    })
}

fn label(text: &str) -> Label {
    text.parse().unwrap()
}

#[test]
fn a_missing_wrong_or_extra_entry_in_any_derived_table() {
    for table in [DOCUMENTS, DOCUMENT_NAMES, PREFIXES, ELEMENTS, VALUES] {
        let all = entries(table);
        assert!(!all.is_empty());
        for (key, tag, value) in all {
            let lacks = if table == DOCUMENTS { "is not listed" } else { "lacks an entry" };
            assert_reported(&with_entry(&key, None), lacks);
            assert_reported(&with_entry(&key, Some((tag + 1, &value))), "has a wrong entry");
            let extra = [&key[..], &label("1.0:3").as_bytes()[1..]].concat();
            assert_reported(&with_entry(&extra, Some((tag, &value))), "no node accounts for");
        }
    }
}

#[test]
fn any_missing_or_changed_node() {
    for (key, tag, value) in entries(NODES) {
        assert_reported(&with_entry(&key, None), "");
        assert_reported(&with_entry(&key, Some((tag + 100, &value))), "");
        if !value.is_empty() {
            assert_reported(&with_entry(&key, Some((tag, b"\xFF"))), "not UTF-8");
        }
    }
}

#[test]
fn an_ill_formed_document_whose_indexes_agree() {
    type Fill = fn(&mut TreeWriter<'_>) -> Result<()>;
    let cases: [(&str, &str, &str, Fill); 5] = [
        ("1.0:3", "1.0:3.9:0", "unmerged", |writer| writer.leaf(Leaf::Text, "more")),
        ("1.0:3", "1.0:3.-9:0", "empty", |writer| writer.leaf(Leaf::Text, "")),
        ("1", "1.9:0", "outside the root", |writer| writer.leaf(Leaf::Text, "more")),
        ("1", "1.9:3", "has 2 roots", |writer| {
            let name = writer.intern(NodeKind::Element, ["", "", "a"])?;
            writer.start(name, Declarations(""))
        }),
        ("1.0:3", "1.0:3.@9:0", "repeats an attribute", |writer| {
            let name = writer.intern(NodeKind::Attribute, ["", "", "k"])?;
            writer.attribute(name, "2")
        }),
    ];
    for (parent, new, words, fill) in cases {
        let store = damaged(|tx| {
            let parent = tx.dictionary().locate(label(parent));
            tx.edit(&parent, |family| family.insert(Placement::At(label(new)), fill).map(drop))
        });
        assert_reported(&store, words);
    }
}

#[test]
fn wrong_counts_and_header_fields() {
    for counter in [Counter::Kind(NodeKind::Text), Counter::Name(NameId(1))] {
        let store = damaged(|tx| {
            Arc::make_mut(&mut tx.snapshot.catalog.counts).add(counter, 1);
            Ok(())
        });
        assert_reported(&store, "counts differ");
    }
    let store = damaged(|tx| {
        tx.snapshot.catalog.header.next_document = 1;
        Ok(())
    });
    assert_reported(&store, "not yet given out");
    let store = damaged(|tx| {
        tx.snapshot.catalog.header.has_namespaces = false;
        Ok(())
    });
    assert_reported(&store, "namespace");
}

#[test]
fn missing_or_misplaced_region_codes() {
    let coded = |codes: &[(u64, u64, u32)]| {
        damaged(|tx| {
            let mut batch = RegionBatch::new(tx);
            for (id, &(order, size, level)) in ["1.0:3", "1.0:3.0:3", "1.0:3.1:3"].iter().zip(codes)
            {
                let name = tx.dictionary().clues().path(&label(id)).last().unwrap();
                batch.set(
                    name,
                    &label(id),
                    RegionCode { region: Region { order, size }, level },
                )?;
            }
            tx.write_regions(batch, b"settings")
        })
    };
    let (root, first) = ((0, 9, 1), (1, 2, 2));
    check(&coded(&[root, first, (3, 1, 2)])).unwrap();
    assert_reported(&coded(&[root, first]), "region code");
    for overlapping_outside_empty_or_too_deep in [(2, 1, 2), (8, 2, 2), (3, 0, 2), (3, 1, 3)] {
        assert_reported(
            &coded(&[root, first, overlapping_outside_empty_or_too_deep]),
            "region code",
        );
    }
}

#[test]
fn a_flipped_missing_or_stray_block() {
    for (upper, change, words) in [
        (&[NODES + 1][..], "flip", "node table fails its checksum"),
        (&[VALUES], "flip", "element index fails its checksum"),
        (&[NODES + 1], "remove", "node table is missing"),
        (&[NODES + 1], "copy", "overlap"),
        (&[HEADER[0] + 1], "flip", "header fails its checksum"),
        (&[HEADER[0] + 1], "remove", "header is missing"),
    ] {
        let store = store();
        let (writer, mut entry) = (store.0.engine.try_write().unwrap().unwrap(), None);
        let mut keep = |key: &[u8], value: &[u8]| entry = Some((key.to_vec(), value.to_vec()));
        writer.floor(Bound::Excluded(upper), &mut keep).unwrap();
        let (mut key, mut value) = entry.unwrap();
        match change {
            "flip" => *value.last_mut().unwrap() ^= 1,
            "copy" => key.push(1),
            _ => {}
        }
        let written =
            if change == "remove" { writer.remove(&key) } else { writer.put(&key, &value) };
        written.and_then(|()| writer.commit()).unwrap();
        assert_reported(&store, words);
    }
}
