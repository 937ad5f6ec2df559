//! The functions that look something up in the store: `doc()`, `id()` and `lang()`.

use std::collections::BTreeSet;

use twigdb_storage::index::{ListCursor, ValueCursor, ValueRange};
use twigdb_storage::labels::ued::{DocId, Label, NameId, NodeKind};
use twigdb_storage::nodes::XML_NAMESPACE;
use twigdb_storage::{Node, Result};

use super::{Context, Flow, Planner, Shape};
use crate::env::Env;
use crate::library::{is_space, language_matches};
use crate::reader::NodeReader;
use crate::stream::{Compiled, Documents, Focus, Listed, Matcher, Operator};
use crate::syntax::{Expr, Type};

/// Finds elements by ID through the value index.
struct Ids<'a> {
    env: Env<'a>,
    reader: NodeReader<'a>,
    /// The document last searched, with the element and attribute names that its DTD declares.
    doc: Option<DocId>,
    declared: Vec<(String, String)>,
    names: BTreeSet<NameId>,
}

impl Ids<'_> {
    fn enter(&mut self, doc: DocId) -> Result<()> {
        if self.doc.replace(doc) != Some(doc) {
            let dictionary = self.env.dictionary;
            self.declared = self.env.snapshot.document(doc)?.id_attributes;
            let is_id =
                |text: &str| text == "xml:id" || self.declared.iter().any(|(_, id)| id == text);
            let names = dictionary
                .qnames()
                .iter()
                .filter(|qname| is_id(&qname.text))
                .map(|qname| qname.name);
            self.names =
                names.filter(|&name| dictionary.name(name).kind == NodeKind::Attribute).collect();
        }
        Ok(())
    }

    /// The first element of the current document that has this ID.
    fn find(&mut self, document: &Label, id: &str) -> Result<Option<Node>> {
        let (range, mut first) = (ValueRange::Equal(id.to_owned()), None::<Node>);
        for &name in &self.names {
            let mut cursor =
                ValueCursor::new(self.env.snapshot, name, &range).starting_at(document);
            while cursor.advance()? {
                self.env.tick()?;
                let hit = cursor.hit();
                let owner = self.env.dictionary.parent(&hit.node);
                let Some(owner) = owner.filter(|owner| document.is_ancestor_of(&owner.label))
                else {
                    break;
                };
                let pair: (String, String) = (
                    self.reader.name(&owner)?.qualified.into(),
                    self.reader.name(&hit.node)?.qualified.into(),
                );
                let is_id = pair.1 == "xml:id" || self.declared.contains(&pair);
                if is_id && (hit.certain || self.reader.value(&hit.node)? == id) {
                    first = first.filter(|first| first.label < owner.label).or(Some(owner));
                    break;
                }
            }
        }
        Ok(first)
    }
}

impl<'a> Planner<'a> {
    pub(super) fn doc(&mut self, name: &Expr, context: &Context) -> Result<Flow<'a>> {
        let (mut name, snapshot) = (self.text(name, context)?, self.env.snapshot);
        let find = move |focus: Focus<'_>| {
            Ok(vec![Node::document(snapshot.document_named(name.get(focus)?)?)])
        };
        let context = Context::of(&self.env, &Node::document(DocId(0)));
        Ok(Flow { stream: Some(Box::new(Listed::new(Box::new(find)))), context, single: true })
    }

    pub(super) fn id(&mut self, argument: &Expr, context: &Context) -> Result<Flow<'a>> {
        self.note(|| "value index: look up each ID".to_owned());
        let split = |text: &str, into: &mut BTreeSet<String>| {
            into.extend(text.split(is_space).filter(|id| !id.is_empty()).map(String::from));
        };
        let mut wanted: Compiled<'a, BTreeSet<String>> = if argument.value_type() == Type::Nodes {
            let mut values = self.values(argument, context, false)?;
            Box::new(move |focus| {
                let mut ids = BTreeSet::new();
                values.each(focus, |value| split(value, &mut ids)).map(|()| ids)
            })
        } else {
            let mut text = self.text(argument, context)?;
            Box::new(move |focus| {
                let mut ids = BTreeSet::new();
                split(text.get(focus)?, &mut ids);
                Ok(ids)
            })
        };
        let (env, reader) = (self.env.clone(), NodeReader::new(self.env.snapshot));
        let mut ids = Ids { env, reader, doc: None, declared: Vec::new(), names: BTreeSet::new() };
        let mut documents = Documents::new(&self.env);
        let find = move |focus: Focus<'_>| {
            let (wanted, mut found) = (wanted(focus)?, Vec::new());
            documents.open(focus)?;
            while let Some(document) = documents.next()? {
                ids.enter(document.label.doc())?;
                for id in &wanted {
                    found.extend(ids.find(&document.label, id)?);
                }
            }
            found.sort_by(|a, b| a.label.cmp(&b.label));
            found.dedup();
            Ok(found)
        };
        let shape = Shape::anywhere(self.env.snapshot, &Matcher::Kind(NodeKind::Element));
        let context = Context { fraction: 0.0, ..context.with(shape) };
        Ok(Flow::new(Box::new(Listed::new(Box::new(find))), context))
    }

    pub(super) fn lang(&mut self, wanted: &Expr, context: &Context) -> Result<Compiled<'a, bool>> {
        let (mut wanted, snapshot) = (self.text(wanted, context)?, self.env.snapshot);
        let Some(name) = self.env.dictionary.find(NodeKind::Attribute, XML_NAMESPACE, "lang")
        else {
            return Ok(Box::new(|_| Ok(false)));
        };
        // One cursor for each depth, so that each moves only forward.
        let (mut lists, mut reader) = (Vec::new(), NodeReader::new(snapshot));
        Ok(Box::new(move |focus| {
            let depth = focus.node.depth as usize;
            lists.resize_with(lists.len().max(depth + 1), || ListCursor::new(snapshot, name));
            for depth in (1..=depth).rev() {
                let (element, list) =
                    (focus.node.label.ancestor_at(depth as u32), &mut lists[depth]);
                list.seek(&element.successor())?;
                if let Some(attribute) =
                    list.head().filter(|head| head.label < element.children_start())
                {
                    return Ok(language_matches(reader.value(attribute)?, wanted.get(focus)?));
                }
            }
            Ok(false)
        }))
    }
}
