//! One suite for every scheme: labels agree with the tree, and costs with the labels.

mod common;

use std::collections::HashMap;
use std::convert::Infallible;

use common::{graft_random, parse, random_node, random_tree};
use fastrand::Rng;
use twigdb_labels::region::{CodeSpace, Policy, Reservation};
use twigdb_labels::scheme::{
    Decimal, ExtendedDewey, Ibsl, LayeredDecimal, Pbsl, Pdiv, Regions, ReusingPbsl, Scheme,
    SchemeError, StaticPbsl, Ued,
};
use twigdb_labels::tree::{NodeId, Place, Tree, TreeError};

/// What a scheme promises about relabelling.
#[derive(Clone, Copy, PartialEq)]
enum Relabels {
    Never,
    Sometimes,
}

fn labels<S: Scheme>(scheme: &S, tree: &Tree) -> Vec<(NodeId, S::Label)> {
    let mut labels = Vec::new();
    let Ok(()) = scheme.for_each_label::<Infallible>(tree, |node, label| {
        labels.push((node, label.clone()));
        Ok(())
    });
    labels
}

fn assert_agrees<S: Scheme>(scheme: &S, tree: &Tree) {
    let labels = labels(scheme, tree);
    for (i, (a, upper)) in labels.iter().enumerate() {
        assert_eq!(&scheme.label(tree, *a), upper);
        for (j, (b, lower)) in labels.iter().enumerate() {
            let is_ancestor = tree.ancestors_or_self(*b).skip(1).any(|node| node == *a);
            let expected = (is_ancestor, tree.parent(*b) == Some(*a), i.cmp(&j));
            let found = (
                scheme.is_ancestor(upper, lower),
                scheme.is_parent(upper, lower),
                scheme.order(upper, lower),
            );
            assert_eq!(found, expected, "{upper} and {lower}");
        }
    }
    let mut texts: Vec<_> = labels.iter().map(|(_, label)| label.to_string()).collect();
    texts.sort_unstable();
    assert!(texts.windows(2).all(|pair| pair[0] != pair[1]), "two labels print alike");
    assert!(labels.iter().skip(1).all(|(_, label)| scheme.bits(label) > 0));
}

/// Makes an edit, checks the cost that it reports against the printed labels, and returns it.
fn checked<S: Scheme>(
    scheme: &mut S,
    tree: &mut Tree,
    edit: impl FnOnce(&mut S, &mut Tree) -> u64,
) -> u64 {
    let before: HashMap<_, _> = labels(scheme, tree).into_iter().collect();
    let cost = edit(scheme, tree);
    let changed = labels(scheme, tree).into_iter().filter(|(node, label)| {
        before.get(node).is_some_and(|old| old.to_string() != label.to_string())
    });
    assert_eq!(cost, changed.count() as u64);
    cost
}

fn random_edits<S: Scheme>(build: impl Fn(&Tree) -> S, relabels: Relabels) {
    let mut cost = 0;
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let mut tree = random_tree(&mut rng, 25);
        if seed % 4 == 0 {
            let (wide, place) =
                (parse(&format!("a({})", "bc".repeat(15))), random_node(&mut rng, &tree));
            tree.graft(Place::FirstIn(place), &wide, wide.root()).unwrap();
        }
        let mut scheme = build(&tree);
        for step in 0..30 {
            if step % 10 == 0 {
                assert_agrees(&scheme, &tree);
            }
            let doomed = random_node(&mut rng, &tree);
            cost += checked(&mut scheme, &mut tree, |scheme, tree| {
                if doomed == tree.root() || rng.u8(..3) > 0 {
                    let new = graft_random(&mut rng, tree);
                    return scheme.insert(tree, new).unwrap();
                }
                let cost = scheme.remove(tree, doomed);
                tree.remove(doomed).unwrap();
                cost
            });
        }
        assert_agrees(&scheme, &tree);
    }
    assert_eq!(cost == 0, relabels == Relabels::Never);
}

/// Always inserting between the two newest siblings is the worst case of every dynamic scheme.
fn zigzag_inserts<S: Scheme>(build: impl Fn(&Tree) -> S) {
    for start in ["a(b(c(d)c)b)".to_owned(), format!("a(b(cc){})", "b".repeat(30))] {
        let mut tree = parse(&start);
        let mut scheme = build(&tree);
        let mut newest = tree.elements().nth(2).unwrap();
        for step in 0..90 {
            let place = if step % 2 == 0 { Place::After(newest) } else { Place::Before(newest) };
            checked(&mut scheme, &mut tree, |scheme, tree| {
                newest = tree.insert(place, "c").unwrap();
                scheme.insert(tree, newest).unwrap()
            });
        }
        assert_agrees(&scheme, &tree);
    }
}

fn extreme_shapes<S: Scheme>() {
    let deep = format!("{}b{}", "a(b".repeat(1023), ")".repeat(1023));
    for text in ["a".to_owned(), deep, format!("a({})", "b".repeat(20_000))] {
        let tree = parse(&text);
        let mut scheme = S::build(&tree).unwrap();
        let labels = labels(&scheme, &tree);
        let (root, last) = (&labels[0].1, &labels[labels.len() - 1].1);
        assert_eq!(scheme.is_ancestor(root, last), labels.len() > 1);
        assert_eq!(scheme.order(root, last), 1.cmp(&labels.len()));
        assert!(last.to_string().len() < 10_000);
        assert_eq!(scheme.insert(&tree, tree.root()), Err(SchemeError::Tree(TreeError::NotATree)));
    }
}

fn built<S: Scheme>(tree: &Tree) -> S {
    S::build(tree).unwrap()
}

/// A space so tight that most inserts recode.
fn tight_regions(tree: &Tree) -> Regions {
    Regions::with(Reservation::new(CodeSpace::with_bits(8).unwrap(), Policy::Even), tree).unwrap()
}

macro_rules! suite {
    ($($module:ident: $scheme:ty, $build:expr, $relabels:ident;)*) => {$(
        mod $module {
            use super::*;

            #[test]
            fn agrees_with_the_tree_through_random_edits() {
                random_edits::<$scheme>($build, Relabels::$relabels);
            }

            #[test]
            fn survives_inserts_at_one_place() {
                zigzag_inserts::<$scheme>($build);
            }

            #[test]
            fn labels_lone_deep_and_wide_trees() {
                extreme_shapes::<$scheme>();
            }
        }
    )*};
}

suite! {
    ued: Ued, built, Never;
    extended_dewey: ExtendedDewey, built, Sometimes;
    region: Regions, built, Sometimes;
    tight_region: Regions, tight_regions, Sometimes;
    decimal: Decimal, built, Sometimes;
    decimal_layered: LayeredDecimal, built, Sometimes;
    pbsl_static: StaticPbsl, built, Sometimes;
    pbsl: Pbsl, built, Never;
    pbsl_reusing: ReusingPbsl, built, Never;
    pdiv: Pdiv, built, Sometimes;
    ibsl: Ibsl, built, Never;
}

/// Runs `check` on every element after each of some random inserts.
fn after_inserts<S: Scheme>(check: impl Fn(&S, &Tree, NodeId, &S::Label)) {
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        let mut tree = parse(&format!("a(b({})c)", "d".repeat(40)));
        let mut scheme = S::build(&tree).unwrap();
        for _ in 0..20 {
            let new = graft_random(&mut rng, &mut tree);
            scheme.insert(&tree, new).unwrap();
            labels(&scheme, &tree).iter().for_each(|(n, label)| check(&scheme, &tree, *n, label));
        }
    }
}

#[test]
fn extended_dewey_labels_give_the_names_on_their_path() {
    after_inserts::<ExtendedDewey>(|scheme, tree, node, label| {
        let names = tree.ancestors_or_self(node).map(|node| tree.name(node));
        assert!(scheme.names(label).into_iter().rev().eq(names));
    });
}

#[test]
fn decimal_labels_give_the_sibling_position_and_take_four_bits_a_character() {
    let position = |tree: &Tree, node| {
        tree.children(tree.parent(node)?).zip(1..).find_map(|(n, at)| (n == node).then_some(at))
    };
    after_inserts::<Decimal>(|scheme, tree, node, label| {
        assert_eq!(label.position(), position(tree, node));
        assert_eq!(scheme.bits(label), 4 * label.to_string().len() as u64);
    });
    after_inserts::<LayeredDecimal>(|scheme, tree, node, label| {
        assert_eq!(label.position(), position(tree, node));
        assert_eq!(scheme.bits(label), 4 * label.to_string().len() as u64);
    });
}

#[test]
fn decimal_digits_after_the_count_give_ancestry_and_order() {
    after_inserts::<Decimal>(|scheme, tree, node, label| {
        let digits = |text: String| text.get(1..).unwrap_or_default().to_owned();
        let own = digits(label.to_string());
        if let Some(parent) = tree.parent(node) {
            assert!(own.starts_with(&digits(scheme.label(tree, parent).to_string())));
        }
        if let Some(left) = tree.previous_sibling(node) {
            let left = digits(scheme.label(tree, left).to_string());
            assert!(left < own && !own.starts_with(&left));
        }
    });
}
