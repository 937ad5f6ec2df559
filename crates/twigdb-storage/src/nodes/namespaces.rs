//! Namespace declarations, and the bindings in scope at an element.

use std::collections::BTreeMap;
use std::sync::Arc;

use twigdb_labels::ued::{Label, NodeKind};

use super::NodeCursor;
use crate::Snapshot;
use crate::error::Result;

/// The namespace that the prefix `xml` always stands for.
pub const XML_NAMESPACE: &str = "http://www.w3.org/XML/1998/namespace";

/// A prefix and its URI. The empty prefix stands for the default namespace.
pub type Binding = (String, String);

/// An element's namespace declarations as stored: each prefix and each URI ends with a zero.
#[derive(Clone, Copy, Debug, Default)]
pub struct Declarations<'a>(pub &'a str);

impl<'a> Declarations<'a> {
    /// The prefixes and URIs in the order written.
    pub fn iter(self) -> impl Iterator<Item = (&'a str, &'a str)> {
        let mut parts = self.0.split_terminator('\0');
        std::iter::from_fn(move || parts.next().zip(parts.next()))
    }

    /// Appends one declaration to stored ones.
    pub fn push(stored: &mut String, prefix: &str, uri: &str) {
        stored.extend([prefix, "\0", uri, "\0"]);
    }
}

/// Finds the bindings in scope, reading only the ancestors that differ from the last element's.
pub struct Scopes<'a> {
    /// `None` if the store has no declarations.
    cursor: Option<NodeCursor<'a>>,
    chain: Vec<(Label, Arc<[Binding]>)>,
    outermost: Arc<[Binding]>,
}

impl<'a> Scopes<'a> {
    /// A reader of `snapshot`'s scopes.
    pub fn new(snapshot: &'a Snapshot) -> Scopes<'a> {
        let outermost = Arc::new([("xml".to_owned(), XML_NAMESPACE.to_owned())]);
        let cursor = snapshot.catalog.header.has_namespaces.then(|| NodeCursor::new(snapshot));
        Scopes { cursor, chain: Vec::new(), outermost }
    }

    /// The bindings in scope at a node, `xml` among them, sorted by prefix. A node other than an
    /// element has its parent's.
    pub fn at(&mut self, label: &Label) -> Result<Arc<[Binding]>> {
        let Some(cursor) = &mut self.cursor else { return Ok(self.outermost.clone()) };
        while self.chain.pop_if(|(element, _)| !element.contains(label)).is_some() {}
        let mut scope = self.chain.last().map_or(&self.outermost, |(_, scope)| scope).clone();
        let steps = label.steps().skip(self.chain.len());
        for step in steps.take_while(|step| step.kind == NodeKind::Element) {
            let element = label.prefix(step.end);
            let declared = cursor.value(&element)?;
            if !declared.is_empty() {
                let inherited = scope.iter().map(|(prefix, uri)| (&prefix[..], &uri[..]));
                let all: BTreeMap<_, _> = inherited.chain(Declarations(&declared).iter()).collect();
                let bound = all.into_iter().filter(|(_, uri)| !uri.is_empty());
                scope = bound.map(|(prefix, uri)| (prefix.to_owned(), uri.to_owned())).collect();
            }
            self.chain.push((element, scope.clone()));
        }
        Ok(scope)
    }

    /// The binding that a namespace node stands for.
    pub fn binding(&mut self, namespace: &Label) -> Result<Option<Binding>> {
        let index = namespace.steps().last().map_or(0, |step| step.slot.0 as usize);
        Ok(self.at(namespace)?.get(index).cloned())
    }
}
