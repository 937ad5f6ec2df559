//! Trees for the tests.

use fastrand::Rng;
use twigdb_labels::tree::{NodeId, Place, Tree, TreeBuilder};

/// Reads a tree of one-letter names, such as `a(b(dd)c)`.
pub fn parse(text: &str) -> Tree {
    let mut builder = TreeBuilder::new();
    let mut chars = text.chars().peekable();
    while let Some(c) = chars.next() {
        if c != ')' {
            builder.start(&c.to_string());
        }
        if c == ')' || chars.next_if_eq(&'(').is_none() {
            builder.end();
        }
    }
    builder.finish().unwrap()
}

pub fn random_node(rng: &mut Rng, tree: &Tree) -> NodeId {
    rng.choice(tree.elements().collect::<Vec<_>>()).unwrap()
}

pub fn random_place(rng: &mut Rng, tree: &Tree) -> Place {
    let node = random_node(rng, tree);
    match rng.u8(..if node == tree.root() { 2 } else { 6 }) {
        0 => Place::FirstIn(node),
        1 => Place::LastIn(node),
        2 | 3 => Place::Before(node),
        _ => Place::After(node),
    }
}

/// A tree of 1 to `most` elements.
pub fn random_tree(rng: &mut Rng, most: usize) -> Tree {
    let name = |rng: &mut Rng| ["a", "b", "c", "d"][rng.usize(..4)];
    let mut tree = Tree::new(name(rng));
    for _ in 0..rng.usize(..most) {
        let place = random_place(rng, &tree);
        tree.insert(place, name(rng)).unwrap();
    }
    tree
}

/// Adds a small random subtree at a random place.
pub fn graft_random(rng: &mut Rng, tree: &mut Tree) -> NodeId {
    let (place, donor) = (random_place(rng, tree), random_tree(rng, 5));
    tree.graft(place, &donor, donor.root()).unwrap()
}
