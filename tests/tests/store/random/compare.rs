//! Compares a snapshot with the in-memory documents.

use twigdb::{NodeId, NodeKind as Kind, Query, Snapshot};

use super::tree::Node;
use crate::support::contents;

/// Names and document nodes, in load order.
pub type Documents = Vec<(String, Node)>;

type Selects<'a> = &'a dyn Fn(&Node) -> bool;

pub fn all(documents: &Documents) -> Vec<&Node> {
    documents.iter().flat_map(|(_, document)| document.all()).collect()
}

/// Checks the exports and that old nodes kept their ids. New nodes learn theirs, and the outermost
/// of them are returned.
pub fn trees(snapshot: &Snapshot, documents: &mut Documents) -> Vec<NodeId> {
    let wanted: Vec<_> = documents.iter().map(|(name, tree)| (name.clone(), tree.xml())).collect();
    assert_eq!(contents(snapshot).unwrap(), wanted);
    let mut new = Vec::new();
    for (name, document) in documents {
        identify(document, snapshot.document(name).unwrap().unwrap(), &mut new);
    }
    new
}

fn identify(node: &mut Node, stored: twigdb::Node<'_>, new: &mut Vec<NodeId>) {
    let is_new = node.id.is_none();
    assert_eq!((node.kind, &*node.id.get_or_insert(stored.id())), (stored.kind(), &stored.id()));
    (node.relabelled, node.updated) = (false, false);
    let members: Vec<_> = stored.attributes().chain(stored.children()).collect();
    assert_eq!(members.len(), node.attributes.len() + node.children.len());
    let outside = new.len();
    for (member, stored) in node.attributes.iter_mut().chain(&mut node.children).zip(members) {
        identify(member, stored.unwrap(), new);
    }
    if is_new {
        new.truncate(outside);
        new.push(stored.id());
    }
}

/// Checks the counts, and queries that each index answers.
pub fn indexes(snapshot: &Snapshot, documents: &Documents) {
    let nodes = all(documents);
    let count = |kind| nodes.iter().filter(|node| node.kind == kind).count() as u64;
    let summary = snapshot.summary();
    assert_eq!(
        [summary.elements, summary.attributes, summary.texts, summary.comments],
        [Kind::Element, Kind::Attribute, Kind::Text, Kind::Comment].map(count)
    );
    let is = |node: &Node, name| node.kind == Kind::Element && node.expanded() == name;
    let has_x = |node: &Node| node.attributes.iter().any(|x| x.name == "x" && x.value == "1");
    let is_large = |node: &Node| node.text().trim().parse().is_ok_and(|number: f64| number > 1.5);
    let long = "long long long long long 1";
    let queries: [(&str, Selects); 8] = [
        ("//a", &|node| is(node, ("", "a"))),
        ("//n:a", &|node| is(node, ("u", "a"))),
        ("//@n:x", &|node| node.kind == Kind::Attribute && node.expanded() == ("u", "x")),
        ("//a[b]", &|node| is(node, ("", "a")) && node.children.iter().any(|b| is(b, ("", "b")))),
        ("//b[@x = '1']", &|node| is(node, ("", "b")) && has_x(node)),
        ("//a[. = '1']", &|node| is(node, ("", "a")) && node.text() == "1"),
        ("//b[. > 1.5]", &|node| is(node, ("", "b")) && is_large(node)),
        ("//a[. = $long]", &|node| is(node, ("", "a")) && node.text() == long),
    ];
    for (xpath, selects) in queries {
        let query = Query::parse(xpath).unwrap().namespace("n", "u").bind("long", long);
        let found: Vec<_> = snapshot.select(&query).unwrap().map(|n| n.unwrap().id()).collect();
        let wanted = nodes.iter().filter(|node| selects(node)).map(|node| node.id.clone().unwrap());
        assert_eq!(found, wanted.collect::<Vec<_>>(), "{xpath}");
    }
}
