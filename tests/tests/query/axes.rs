//! A node's own navigation agrees with XPath's axes.

use fastrand::Rng;
use twigdb::{Algorithm, Node, Result};
use twigdb_tests::seeds;

use crate::documents::collection;
use crate::support::{options, parse, store_with};

fn all<'s>(nodes: impl Iterator<Item = Result<Node<'s>>>) -> Vec<Node<'s>> {
    nodes.map(Result::unwrap).collect()
}

#[test]
fn iterators_agree_with_the_naive_evaluator() {
    let naive = |xpath: &str| parse(xpath).algorithm(Algorithm::Scan);
    for seed in seeds(10) {
        let db = store_with(options(seed), &collection(&mut Rng::with_seed(seed), 24, true));
        let snapshot = db.read().unwrap();
        for node in all(snapshot.select(&naive("/ | //node() | //@* | //namespace::*")).unwrap()) {
            for (axis, mut found) in [
                ("parent", node.parent().into_iter().collect()),
                ("ancestor", node.ancestors().collect()),
                ("ancestor-or-self", node.ancestors_or_self().collect()),
                ("descendant-or-self", all(node.descendants_or_self())),
                ("child", all(node.children())),
                ("attribute", all(node.attributes())),
                ("namespace", all(node.namespaces())),
                ("descendant", all(node.descendants())),
                ("following-sibling", all(node.following_siblings())),
                ("preceding-sibling", all(node.preceding_siblings())),
                ("following", all(node.following())),
                ("preceding", all(node.preceding())),
            ] {
                if axis.starts_with("ancestor") || axis.starts_with("preceding") {
                    found.reverse();
                }
                let expected = all(node.select(&naive(&format!("{axis}::node()"))).unwrap());
                assert_eq!(found, expected, "seed {seed}: {axis} of {node:?}");
            }
            assert_eq!(snapshot.node(&node.id().to_string().parse().unwrap()).unwrap(), Some(node));
        }
    }
}
