//! UED labels against a plain tree, and the thesis's examples.

use fastrand::Rng;
use twigdb_labels::ued::{Clues, Component, Digit, DocId, Label, NameId, NodeKind, Slot};

/// Reads the thesis's notation, such as `0*-3`, for a clue of `n` names.
fn thesis(text: &str, n: i64) -> Option<Component> {
    let digit = |x: &str| {
        let x: i64 = x.parse().unwrap();
        format!("{}:{}", x.div_euclid(n), x.rem_euclid(n))
    };
    let digits: Vec<_> = text.split_terminator('*').map(digit).collect();
    format!("1.{}", digits.join("+")).parse::<Label>().ok()?.component()
}

#[test]
fn insertions_give_the_thesis_examples() {
    let cases = [
        (1, "", "0", "-1"),
        (1, "0", "1", "0*0"),
        (1, "0*0", "1", "0*1"),
        (3, "0", "3", "0*0"),
        (3, "0", "0*0", "0*-3"),
        (3, "0*0", "3", "0*3"),
        (3, "3", "4", "3*0"),
        (3, "4", "", "6"),
    ];
    for (n, left, right, expected) in cases {
        let new = Component::between(thesis(left, n).as_ref(), thesis(right, n).as_ref(), Slot(0));
        let integers: Vec<_> =
            new.digits().iter().map(|d| d.integer(n as u32).to_string()).collect();
        assert_eq!(integers.join("*"), expected, "between {left:?} and {right:?}");
    }
}

#[test]
fn digits_of_every_width_keep_their_order_and_value() {
    let mut rng = Rng::with_seed(1);
    let mut quotients: Vec<i64> = (0..58).flat_map(|bit| [(1 << bit) - 1, 1 << bit]).collect();
    quotients.extend([11, 12, 459, 460, 49_611, 49_612, 2_146_763, 2_146_764]);
    quotients.extend((0..300).map(|_| rng.i64(0..1 << 57) >> rng.u32(0..57)));
    let slots = [0, 3, 14, 15, 16, 238, 239, 4110, 4111, 70_000, 1 << 25, u32::MAX];
    let mut digits: Vec<_> = (quotients.iter().flat_map(|&q| [q, -q, -q - 1]))
        .flat_map(|quotient| slots.map(|slot| Digit { quotient, slot: Slot(slot) }))
        .collect();
    digits.sort();
    digits.dedup();
    let doc = Label::document(DocId(70_000));
    let labels: Vec<_> = digits.iter().map(|&digit| doc.child(&digit.into())).collect();
    for (digit, label) in digits.iter().zip(&labels) {
        assert_eq!(label.component().unwrap().digits(), [*digit]);
        assert_eq!(label.doc(), DocId(70_000));
    }
    assert!(labels.windows(2).all(|pair| pair[0].as_bytes() < pair[1].as_bytes()));
}

struct Node {
    label: Label,
    /// Indexes of the node's ancestors and itself, from the document node down.
    line: Vec<usize>,
    name: NameId,
    kind: NodeKind,
    attributes: Vec<usize>,
    children: Vec<usize>,
}

fn grow(rng: &mut Rng, clues: &mut Clues) -> Vec<Node> {
    let node = |label, line, name, kind| Node {
        label,
        line,
        name,
        kind,
        attributes: vec![],
        children: vec![],
    };
    let doc = Label::document(DocId(rng.u32(1..5000)));
    let mut nodes = vec![node(doc, vec![0], NameId::DOCUMENT, NodeKind::Document)];
    let mut open = vec![0];
    for id in 1..120 {
        // Favouring the newest elements makes labels long enough to leave the inline form.
        let parent =
            open[open.len() - 1 - rng.usize(..open.len().min(if id % 9 == 0 { 99 } else { 3 }))];
        let kind = [NodeKind::Element, NodeKind::Attribute, NodeKind::Text][rng.usize(..3)];
        let name = NameId(rng.u32(1..20) + if kind == NodeKind::Attribute { 20 } else { 0 });
        let slot = match kind {
            NodeKind::Text => Slot::TEXT,
            _ => clues.assign(nodes[parent].name, name, kind),
        };
        let owner = &nodes[parent];
        let siblings =
            if kind == NodeKind::Attribute { &owner.attributes } else { &owner.children };
        let at = rng.usize(..=siblings.len());
        let component = |i: usize| siblings.get(i).and_then(|&s| nodes[s].label.component());
        let new = Component::between(
            component(at.wrapping_sub(1)).as_ref(),
            component(at).as_ref(),
            slot,
        );
        let line = [&owner.line[..], &[id]].concat();
        let label = if kind == NodeKind::Attribute {
            nodes[parent].attributes.insert(at, id);
            nodes[parent].label.attribute(&new)
        } else {
            nodes[parent].children.insert(at, id);
            nodes[parent].label.child(&new)
        };
        nodes.push(node(label, line, name, kind));
        if kind == NodeKind::Element {
            open.push(id);
        }
    }
    nodes
}

fn preorder(nodes: &[Node], id: usize, out: &mut Vec<usize>) {
    out.push(id);
    for &child in nodes[id].attributes.iter().chain(&nodes[id].children) {
        preorder(nodes, child, out);
    }
}

#[test]
fn labels_agree_with_the_tree_after_random_inserts() {
    let mut longest = 0;
    for seed in 0..100 {
        let mut clues = Clues::default();
        let nodes = grow(&mut Rng::with_seed(seed), &mut clues);
        let mut order = Vec::new();
        preorder(&nodes, 0, &mut order);
        for (i, &a) in order.iter().enumerate() {
            let Node { label, line, kind, .. } = &nodes[a];
            longest = longest.max(label.len());
            let parent = line.iter().rev().nth(1);
            assert_eq!(label.parent().as_ref(), parent.map(|&p| &nodes[p].label));
            assert_eq!((label.kind(), label.depth() as usize), (*kind, line.len() - 1));
            assert_eq!(&label.to_string().parse::<Label>().unwrap(), label);
            let named = line[1..].iter().filter(|&&n| nodes[n].kind != NodeKind::Text);
            assert!(clues.path(label).eq(named.map(|&n| nodes[n].name)), "seed {seed}");
            for (j, &b) in order.iter().enumerate() {
                let other = &nodes[b];
                assert_eq!(label.as_bytes().cmp(other.label.as_bytes()), i.cmp(&j), "seed {seed}");
                assert_eq!((label.cmp(&other.label), *label < other.label), (i.cmp(&j), i < j));
                let below = a != b && other.line.contains(&a);
                assert_eq!(label.is_ancestor_of(&other.label), below, "seed {seed}");
                assert_eq!((label.successor()..label.subtree_end()).contains(&other.label), below);
                let siblings = parent == other.line.iter().rev().nth(1);
                assert_eq!(label.parent() == other.label.parent(), siblings);
            }
        }
    }
    assert!(longest > 30, "no label left the inline form");
}

#[test]
fn malformed_ids_are_refused() {
    for id in ["", "x", "1.", "1.3", "1.0:3+", "1.n0.0:3", "1.0:-1", "1.999999999999999999:3"] {
        assert!(id.parse::<Label>().is_err(), "{id}");
    }
}
