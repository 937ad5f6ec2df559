//! Random documents, fragments and edits over a few names, so that they collide often.

use fastrand::Rng;
use twigdb::{Edit, NodeKind as Kind, Place};

use super::tree::{Action, GIVEN, Node, xml};

fn pick<T: Copy>(rng: &mut Rng, from: &[T]) -> T {
    from[rng.usize(..from.len())]
}

fn value(rng: &mut Rng) -> String {
    match rng.u32(..60) {
        // Around the size at which a value is cut into pieces.
        0 => "x".repeat(pick(rng, &[16_383, 16_384, 16_385, 32_768])),
        1 => "€".repeat(6000),
        2..6 => format!("{}{}", "long ".repeat(rng.usize(4..8)), rng.u8(..2)),
        _ => pick(rng, &["", " ", "1", "1", "2", "3.5", "-4", "v", "é<&\""]).to_owned(),
    }
}

fn attributes(rng: &mut Rng, most: usize) -> Vec<Node> {
    let mut names = ["x", "y", "z", "w", "p:x", "q:x"];
    let choice = if rng.bool() { 4 } else { 6 };
    rng.shuffle(&mut names[..choice]);
    let names = &names[..rng.usize(..=most)];
    names.iter().map(|name| Node::new(Kind::Attribute, name, &value(rng))).collect()
}

fn element(rng: &mut Rng, height: u32) -> Node {
    let mut node = Node::new(Kind::Element, pick(rng, &["a", "a", "b", "b", "c", "p:a"]), "");
    if rng.u8(..6) == 0 {
        let (prefix, uri) = pick(rng, &[("", "u"), ("", ""), ("p", "u"), ("p", "v"), ("q", "u")]);
        node.declarations.push((prefix.into(), uri.into()));
    }
    node.attributes = attributes(rng, 2);
    node.children = nodes(rng, height.saturating_sub(1), if height == 0 { 0 } else { 4 });
    node
}

fn nodes(rng: &mut Rng, height: u32, most: usize) -> Vec<Node> {
    let node = |rng: &mut Rng| match rng.u8(..10) {
        0 => Node::new(Kind::Comment, "", &value(rng)),
        1 => Node::new(Kind::ProcessingInstruction, "t", value(rng).trim()),
        2..5 => Node::new(Kind::Text, "", &value(rng)),
        _ => element(rng, height),
    };
    (0..rng.usize(..=most)).map(|_| node(rng)).collect()
}

/// A document, now and then one that is ill-formed.
pub fn document(rng: &mut Rng) -> Node {
    let mut root = element(rng, 4);
    if rng.u8(..8) > 0 {
        root.declarations = vec![("p".into(), "u".into()), ("q".into(), "w".into())];
    }
    let mut document = Node::new(Kind::Document, "", "");
    document.children.extend(rng.bool().then(|| Node::new(Kind::Comment, "", "first")));
    document.children.push(root);
    document
}

pub fn action(rng: &mut Rng, for_attribute: bool) -> (Action, Edit) {
    let new = match for_attribute ^ (rng.u8(..12) == 0) {
        true => {
            let plain = |attribute| Node { value: "1".into(), ..attribute };
            attributes(rng, 2).into_iter().map(plain).collect()
        }
        false => nodes(rng, 2, 3),
    };
    let name = pick(rng, &["a", "b", "x", "y", "p:a", "p:x", "q:x", "g:a", "g:x", "9", "fresh"]);
    let name = if name == "fresh" { format!("n{}", rng.u8(..)) } else { name.to_owned() };
    let value = match rng.u8(..12) {
        0 => pick(rng, &["a--b", "\u{1}"]).to_owned(),
        _ => value(rng),
    };
    let (action, edit) = match rng.u8(..12) {
        0..5 => {
            let place = pick(rng, &[Place::Before, Place::After, Place::First, Place::Last]);
            (Action::Insert(place, new.clone()), Edit::insert(place, xml(&new)))
        }
        5 => (Action::Delete, Edit::delete()),
        6 => (Action::Replace(new.clone()), Edit::replace(xml(&new))),
        7 | 8 => (Action::SetValue(value.clone()), Edit::set_value(value)),
        9 => (Action::SetAttribute(name.clone(), value.clone()), Edit::set_attribute(name, value)),
        _ => (Action::Rename(name.clone()), Edit::rename(name)),
    };
    (action, edit.namespace(GIVEN.0, GIVEN.1))
}
