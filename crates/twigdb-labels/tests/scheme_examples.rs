//! The papers' worked examples, and the front that reaches schemes by name.

#[expect(dead_code, reason = "the random trees are for the property tests")]
mod common;

use common::parse;
use twigdb_labels::scheme::{
    Decimal, ExtendedDewey, Ibsl, LayeredDecimal, Pbsl, Pdiv, ReusingPbsl, Scheme, SchemeError,
    SchemeName, Ued, compare,
};
use twigdb_labels::tree::{NodeId, Place, Tree, TreeError};
use twigdb_labels::workload::{Until, Workload};

/// A tree under edit with its labels.
struct Labelled<S> {
    tree: Tree,
    scheme: S,
}

impl<S: Scheme> Labelled<S> {
    fn new(text: &str) -> Self {
        let tree = parse(text);
        Labelled { scheme: S::build(&tree).unwrap(), tree }
    }

    fn node(&self, index: usize) -> NodeId {
        self.tree.elements().nth(index).unwrap()
    }

    fn label(&self, index: usize) -> S::Label {
        self.scheme.label(&self.tree, self.node(index))
    }

    fn texts(&self) -> Vec<String> {
        self.tree.elements().map(|n| self.scheme.label(&self.tree, n).to_string()).collect()
    }

    fn insert(&mut self, place: fn(NodeId) -> Place, index: usize, text: &str) -> u64 {
        let donor = parse(text);
        let new = self.tree.graft(place(self.node(index)), &donor, donor.root()).unwrap();
        self.scheme.insert(&self.tree, new).unwrap()
    }

    fn remove(&mut self, index: usize) {
        let node = self.node(index);
        self.scheme.remove(&self.tree, node);
        self.tree.remove(node).unwrap();
    }
}

#[test]
fn extended_dewey_takes_the_least_integer_of_each_slot() {
    let mut doc = Labelled::<ExtendedDewey>::new("a(bb(e)cdb)");
    assert_eq!(doc.texts(), ["", "0", "3", "3.0", "4", "5", "6"]);
    assert_eq!(doc.insert(Place::After, 1, "c"), 0, "1 is free");
    assert_eq!(doc.insert(Place::Before, 1, "b"), 7);
    assert_eq!(doc.texts(), ["", "0", "3", "4", "6", "6.0", "7", "8", "9"]);
    assert_eq!(doc.insert(Place::LastIn, 0, "f"), 7, "the modulus is now 4");
}

#[test]
fn ued_joins_digits_where_extended_dewey_would_relabel() {
    let mut doc = Labelled::<Ued>::new("a(bb)");
    assert_eq!(doc.insert(Place::After, 1, "b") + doc.insert(Place::FirstIn, 0, "b"), 0);
    assert_eq!(doc.texts()[1..], ["1.0:3.-1:3", "1.0:3.0:3", "1.0:3.0:3+0:3", "1.0:3.1:3"]);
    assert_eq!([2, 3].map(|index| doc.scheme.bits(&doc.label(index))), [16, 32]);
}

#[test]
fn decimal_1132_is_the_second_of_the_third_of_the_first() {
    let doc = Labelled::<Decimal>::new("a(b(ccc(dd)c))");
    assert_eq!(doc.texts(), ["", "11", "111", "112", "113", "1131", "1132", "114"]);
    assert_eq!(doc.label(6).position(), Some(2));
    assert!(doc.scheme.order(&doc.label(6), &doc.label(7)).is_lt());
}

#[test]
fn decimal_codes_gain_a_nine_every_nine_siblings() {
    let texts = Labelled::<Decimal>::new(&format!("a({})", "b".repeat(19))).texts();
    let picked = [1, 8, 9, 17, 18, 19].map(|position| texts[position].as_str());
    assert_eq!(picked, ["11", "18", "290", "298", "3990", "3991"]);
    let wide = Labelled::<Decimal>::new(&format!("a({})", "b".repeat(200)));
    assert_eq!([1, 200].map(|index| wide.label(index).to_string()), ["011", "239{22}2"]);
}

#[test]
fn decimal_relabels_following_subtrees_and_nothing_for_an_append() {
    let mut doc = Labelled::<Decimal>::new("a(b(cc)b(cc)b)");
    assert_eq!(doc.insert(Place::LastIn, 0, "b(c)"), 0);
    assert_eq!(doc.insert(Place::After, 1, "b"), 6);
    let mut full = Labelled::<Decimal>::new(&format!("a({})", "b".repeat(80)));
    assert_eq!(full.insert(Place::LastIn, 0, "b"), 80, "the count needs a second digit");
}

#[test]
fn layered_decimal_numbers_the_parts_below_a_collection() {
    let doc = Labelled::<LayeredDecimal>::new(&format!("a(bc({}d(ee(f))))", "d".repeat(249)));
    let texts = doc.texts();
    assert_eq!(texts[..4], ["", "11", "12", "12/1:"]);
    assert_eq!(texts[252..], ["12/250:", "12/250:11", "12/250:12", "12/250:121"]);
}

#[test]
fn pbsl_reproduces_the_papers_figure() {
    let mut doc = Labelled::<Pbsl>::new("s(p(inc)p(inc))");
    assert_eq!(doc.insert(Place::After, 1, "p(inc)"), 0);
    let expected = "<1,> <2,10> <4,10> <6,110> <10,1110> <5,1100> <25,10> <35,110> <55,1110> \
                    <3,110> <9,10> <15,110> <21,1110>";
    assert_eq!(doc.texts().join(" "), expected);
    // 3 divides 6, but leaves the smaller factor 2.
    assert!(!doc.scheme.is_ancestor(&doc.label(9), &doc.label(3)));
    assert_eq!(doc.scheme.bits(&doc.label(5)), 3 + 4);
}

#[test]
fn pbsl_extends_the_neighbour_that_the_rule_names() {
    let mut doc = Labelled::<Pbsl>::new("a(bbb)");
    doc.insert(Place::FirstIn, 0, "b");
    doc.insert(Place::LastIn, 0, "b");
    doc.insert(Place::After, 1, "b");
    let expected = "<1,> <7,100> <13,1001> <2,10> <3,110> <5,1110> <11,11101>";
    assert_eq!(doc.texts().join(" "), expected);
}

#[test]
fn only_the_extended_pbsl_reuses_deleted_labels() {
    fn churned<S: Scheme>() -> String {
        let mut doc = Labelled::<S>::new("a(bbb)");
        for _ in 0..10 {
            doc.remove(2);
            doc.insert(Place::After, 1, "b");
        }
        doc.label(2).to_string()
    }
    assert_eq!([churned::<Pbsl>(), churned::<ReusingPbsl>()], ["<41,11100>", "<3,110>"]);
}

#[test]
fn the_baselines_are_the_two_halves_of_pbsl() {
    let text = "a(b(ccc)b)";
    assert_eq!(Labelled::<Pdiv>::new(text).texts(), ["1", "2", "4", "6", "10", "3"]);
    let ibsl = Labelled::<Ibsl>::new(text);
    assert_eq!(ibsl.texts(), ["", "10", "10.10", "10.110", "10.1110", "110"]);
    assert_eq!(ibsl.scheme.bits(&ibsl.label(4)), 6);
}

#[test]
fn every_name_parses_and_lists_a_label_for_each_element() {
    let tree = parse("a(b(cc)b)");
    for &name in SchemeName::ALL {
        assert_eq!(name.to_string().parse(), Ok(name));
        let mut nodes = Vec::new();
        let listed = name.for_each_label(&tree, |node, _| {
            nodes.push(node);
            Ok::<(), SchemeError>(())
        });
        assert_eq!((listed, nodes), (Ok(()), tree.elements().collect()));
    }
    let message = "dewy".parse::<SchemeName>().unwrap_err().to_string();
    assert!(message.contains("`dewy`") && message.contains("extended-dewey"), "{message}");
}

#[test]
fn comparing_is_seeded_and_works_on_any_shape() {
    for text in ["a", "a(bc)", "a(b(cc)b(cd)b)"] {
        let tree = parse(text);
        let rows = compare(&tree, 50, 1).unwrap();
        assert_eq!(rows.len(), SchemeName::ALL.len());
        assert!(rows.iter().all(|row| row.inserts == 50));
        assert_eq!(rows, compare(&tree, 50, 1).unwrap());
        assert_ne!(rows, compare(&tree, 50, 2).unwrap());
    }
    let rows = compare(&parse("a(b(ccc)b)"), 0, 1).unwrap();
    let ibsl = rows.iter().find(|row| row.scheme == SchemeName::Ibsl).unwrap();
    assert_eq!((ibsl.before.mean_bits, ibsl.before.largest_bits), (20.0 / 6.0, 6));
    assert_eq!((ibsl.after, ibsl.relabelled), (ibsl.before, 0));
}

#[test]
fn workloads_keep_sequences_in_order() {
    let tree = parse("r(p(abbc)p(ac)p(ac))");
    let grown =
        Workload::sample(&tree, 300, 1).unwrap().replay::<TreeError>(|_, _| Ok(())).unwrap();
    for parent in grown.children(grown.root()) {
        let names: String = grown.children(parent).map(|child| grown.name_text(child)).collect();
        assert_eq!(names.replace('b', ""), "ac");
        assert!(names.starts_with('a') && names.ends_with('c'), "{names}");
    }
}

#[test]
fn workloads_stop_at_a_size_and_are_empty_without_a_fitting_donor() {
    let (tree, stranger) = (parse("r(p(ab)p(ab))"), parse("x(yy)"));
    let is_p = |node| u32::from(tree.name_text(node) == "p");
    assert_eq!(Workload::plan(&tree, &tree, is_p, Until::Added(10), 1).unwrap().len(), 4);
    assert!(Workload::plan(&tree, &stranger, |_| 1, Until::Added(10), 1).unwrap().is_empty());
}
