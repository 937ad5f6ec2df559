//! Resolves the name in a rename or a set-attribute.

use std::collections::BTreeMap;

use twigdb_storage::labels::ued::{Label, NodeKind};
use twigdb_storage::nodes::{Binding, Record, XML_NAMESPACE};
use twigdb_storage::xml::chars::{first_forbidden, is_qname};
use twigdb_storage::{NodeCursor, Result, Snapshot};

use crate::edit::refuse;

const XMLNS_NAMESPACE: &str = "http://www.w3.org/2000/xmlns/";

#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub prefix: String,
    pub uri: String,
    pub local: String,
    /// Whether the element must declare the prefix.
    pub is_undeclared: bool,
}

impl Name {
    /// A prefix means what it does in `scope`, or else in `given`. An element without one is in
    /// the scope's default namespace, as it would be in a fragment.
    pub fn resolve(
        text: &str,
        kind: NodeKind,
        scope: &[Binding],
        given: &BTreeMap<String, String>,
    ) -> Result<Name> {
        if !is_qname(text) {
            return Err(refuse(format!("{text:?} is not an XML name")));
        }
        let (prefix, local) = text.split_once(':').unwrap_or(("", text));
        if prefix == "xmlns" || (kind == NodeKind::Attribute && text == "xmlns") {
            return Err(refuse(format!("{text} is reserved for namespace declarations")));
        }
        let bound = scope.iter().find(|(bound, _)| bound == prefix).map(|(_, uri)| &uri[..]);
        let uri = match (bound, given.get(prefix)) {
            _ if prefix.is_empty() => bound.filter(|_| kind == NodeKind::Element).unwrap_or(""),
            (Some(uri), Some(other)) if uri != other => {
                return Err(refuse(format!(
                    "the prefix {prefix} stands for {uri:?} here, not {other:?}"
                )));
            }
            (Some(uri), _) => uri,
            (None, Some(uri))
                if ["", XML_NAMESPACE, XMLNS_NAMESPACE].contains(&&uri[..])
                    || first_forbidden(uri).is_some() =>
            {
                return Err(refuse(format!("the prefix {prefix} cannot stand for {uri:?}")));
            }
            (None, Some(uri)) => uri,
            (None, None) => {
                return Err(refuse(format!(
                    "unknown prefix {prefix} (bind it, as with --ns {prefix}=URI)"
                )));
            }
        };
        let is_undeclared = !prefix.is_empty() && bound.is_none();
        Ok(Name { prefix: prefix.into(), uri: uri.into(), local: local.into(), is_undeclared })
    }

    pub fn parts(&self) -> [&str; 3] {
        [&self.prefix, &self.uri, &self.local]
    }

    /// The attribute of `element` that has this expanded name.
    pub fn attribute_of(&self, snapshot: &Snapshot, element: &Label) -> Result<Option<Label>> {
        let dictionary = snapshot.dictionary();
        let Some(wanted) = dictionary.find(NodeKind::Attribute, &self.uri, &self.local) else {
            return Ok(None);
        };
        let mut cursor = NodeCursor::new(snapshot);
        let mut more = cursor.seek(&element.successor())?;
        while let Some(Record::Attribute(name)) = more.then(|| cursor.record()) {
            if dictionary.qname(name).name == wanted {
                return Ok(Some(Label::from_bytes(cursor.label())));
            }
            more = cursor.advance()?;
        }
        Ok(None)
    }
}
