//! The list cursor against a sorted vector of the same labels.

use fastrand::Rng;
use twigdb_labels::ued::{Label, NodeKind};
use twigdb_xml::Origin;

use super::ListCursor;
use crate::nodes::Record;
use crate::{LoadOptions, Loader, NodeCursor, Options, Store, Tuning};

/// Wanders between the root and depths at which labels pass one word and the inline size.
fn document(rng: &mut Rng) -> String {
    let (mut xml, mut open) = (String::from("<r>"), Vec::new());
    for step in 0..4000 {
        if open.len() < step / 100 % 10 * 4 + rng.usize(..4) {
            open.push(["a", "a", "b"][rng.usize(..3)]);
            xml += &format!("<{}>", open[open.len() - 1]);
        } else if let Some(name) = open.pop() {
            xml += &format!("</{name}>");
        }
    }
    xml.extend(open.iter().rev().map(|name| format!("</{name}>")));
    xml + "</r>"
}

#[test]
fn a_list_cursor_agrees_with_a_sorted_vector() {
    for (seed, index_block) in [48, 500, 8000].into_iter().enumerate() {
        let rng = &mut Rng::with_seed(seed as u64);
        let tuning = Tuning { index_block, ..Tuning::default() };
        let store = Store::temporary(Options { tuning, ..Options::default() }).unwrap();
        let mut tx = store.write().unwrap();
        let mut loader = Loader::new(&mut tx, LoadOptions::default()).unwrap();
        loader.add("d", document(rng).as_bytes(), &Origin::stream("d")).unwrap();
        loader.finish().unwrap();
        tx.commit().unwrap();

        let snapshot = store.read().unwrap();
        let dictionary = snapshot.dictionary();
        let name = dictionary.find(NodeKind::Element, "", "a").unwrap();
        let (mut nodes, mut all, mut listed) = (NodeCursor::new(&snapshot), Vec::new(), Vec::new());
        let mut more = nodes.seek(&Label::default()).unwrap();
        while more {
            let label = Label::from_bytes(nodes.label());
            if matches!(nodes.record(), Record::Element(q) if dictionary.qname(q).name == name) {
                listed.push(dictionary.locate(label.clone()));
            }
            all.extend([label.clone(), label.successor(), label.subtree_end()]);
            more = nodes.advance().unwrap();
        }
        all.sort();
        assert!(all.iter().any(|label| label.len() > 30));

        let (mut cursor, mut place) = (ListCursor::new(&snapshot, name), 0);
        for _ in 0..20_000 {
            let reach = [4, 60, all.len()][rng.usize(..3)];
            place = (place + all.len() + rng.usize(..reach) - reach / 3) % all.len();
            cursor.seek(&all[place]).unwrap();
            let mut at = listed.partition_point(|node| node.label < all[place]);
            assert_eq!(cursor.head(), listed.get(at));
            if rng.bool() {
                assert_eq!(cursor.retreat().unwrap(), at > 0);
                at = at.saturating_sub(1);
            } else if at < listed.len() {
                cursor.advance().unwrap();
                at += 1;
            }
            assert_eq!(cursor.head(), listed.get(at));
        }
    }
}
