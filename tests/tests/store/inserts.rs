//! Long runs of single inserts, and the labels that they lead to.
//!
//! `TWIGDB_INSERTS=100000` runs the count that the manual gives the sizes for.

use twigdb::{Database, Edit, NodeId, Place};
use twigdb_storage::labels::ued::Label;
use twigdb_tests::count_from;

use crate::support::{ids, load};

/// Inserts beside the child that `choose` picks, given how many there are and which is newest.
/// Returns the bytes of the longest label.
fn longest_label(count: usize, mut choose: impl FnMut(usize, usize) -> (usize, Place)) -> usize {
    let db = Database::temporary().unwrap();
    load(&db, "d", "<r><c/><c/></r>").unwrap();
    let mut tx = db.write().unwrap();
    let (mut children, mut newest): (Vec<NodeId>, _) = (ids(&tx, "/r/c").unwrap(), 1);
    for _ in 0..count {
        let (at, place) = choose(children.len(), newest);
        let mut changes = tx.apply([children[at].clone()], &Edit::insert(place, "<c/>")).unwrap();
        assert_eq!((changes.added, changes.relabelled), (1, 0));
        newest = at + usize::from(place == Place::After);
        children.insert(newest, changes.new_ids.remove(0));
    }
    tx.commit().and_then(|_| db.check(drop)).unwrap();
    assert!(ids(&db.read().unwrap(), "/r/c").unwrap() == children);
    let sizes = children.iter().map(|id| id.to_string().parse::<Label>().unwrap().len());
    let (total, longest) = (sizes.clone().sum::<usize>(), sizes.max().unwrap());
    println!(
        "{count} inserts: mean {:.1}, longest {longest}",
        total as f64 / children.len() as f64
    );
    longest
}

fn count() -> usize {
    count_from("TWIGDB_INSERTS", 3000)
}

#[test]
fn at_the_front() {
    assert!(longest_label(count(), |_, _| (0, Place::Before)) <= 8);
}

#[test]
fn at_the_end() {
    assert!(longest_label(count(), |len, _| (len - 1, Place::After)) <= 8);
}

#[test]
fn after_one_node() {
    assert!(longest_label(count(), |_, _| (0, Place::After)) <= 10);
}

#[test]
fn before_one_node() {
    assert!(longest_label(count(), |len, _| (len - 1, Place::Before)) <= 10);
}

#[test]
fn at_random() {
    let mut rng = fastrand::Rng::with_seed(1);
    assert!(longest_label(count(), |len, _| (rng.usize(..len), Place::After)) <= 64);
}

#[test]
fn between_the_two_newest() {
    let side = |len: usize| if len.is_multiple_of(2) { Place::Before } else { Place::After };
    assert!(longest_label(2000, |len, newest| (newest, side(len))) <= 2 * 2000);
}
