//! Guesses why a query finds nothing.

use twigdb_storage::Snapshot;
use twigdb_storage::catalog::{Counter, Name};
use twigdb_storage::labels::ued::{NameId, NodeKind};

use crate::syntax::{Axis, Expr, NameTest, NodeTest};

/// A sentence for each name in a bound query that no node has, though a node has one like it.
pub(crate) fn hints(snapshot: &Snapshot, expr: &Expr) -> Vec<String> {
    let dictionary = snapshot.dictionary();
    let mut hints = Vec::new();
    expr.each_step(&mut |step| {
        let NodeTest::Name(NameTest { uri, local: Some(local), .. }) = &step.test else { return };
        let kind = match step.axis {
            Axis::Namespace => return,
            Axis::Attribute => NodeKind::Attribute,
            _ => NodeKind::Element,
        };
        let in_use = dictionary.names().filter(|(id, _)| snapshot.count(Counter::Name(*id)) > 0);
        let lower = local.to_lowercase();
        let alike = in_use.filter(|(_, name)| name.local.to_lowercase() == lower);
        let distance = |name: &Name| {
            (
                name.kind != kind,
                *name.local != **local,
                uri.as_ref().is_some_and(|uri| **uri != *name.uri),
            )
        };
        let nearest = alike.min_by_key(|(_, name)| distance(name));
        let Some((id, name)) = nearest.filter(|(_, name)| distance(name) != (false, false, false))
        else {
            return;
        };
        let written =
            format!("{}{}", if kind == NodeKind::Attribute { "@" } else { "" }, step.test);
        let hint = format!(
            "nothing is named {written}, but {}",
            suggestion(snapshot, id, distance(name).0, distance(name).2)
        );
        if !hints.contains(&hint) {
            hints.push(hint);
        }
    });
    hints
}

fn suggestion(snapshot: &Snapshot, id: NameId, other_kind: bool, other_namespace: bool) -> String {
    let Name { kind, uri, local } = snapshot.dictionary().name(id);
    let at = if *kind == NodeKind::Attribute { "@" } else { "" };
    if other_kind && !other_namespace {
        let what = if at.is_empty() { "an element" } else { "an attribute" };
        return format!("there is {at}{local}: it is {what}");
    }
    if !other_namespace {
        return format!("there is {at}{local}: names must match exactly, in letter case too");
    }
    if uri.is_empty() {
        return format!(
            "there is {at}{local} in no namespace: drop the prefix or the default namespace"
        );
    }
    let mut spellings = snapshot.dictionary().qnames().iter().filter(|qname| qname.name == id);
    let fix = match spellings.find(|qname| !qname.prefix().is_empty()) {
        Some(qname) => format!("write {at}{} with --ns {}={uri}", qname.text, qname.prefix()),
        None => format!("add --default-ns {uri}"),
    };
    format!("there is {at}{local} in the namespace {uri}: {fix}, or write {at}*:{local}")
}
