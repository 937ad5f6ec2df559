//! Axes, names and string values, by walking the node table.

use std::collections::BTreeMap;

use twigdb_storage::Result;
use twigdb_storage::labels::ued::{Label, NodeKind};
use twigdb_storage::nodes::{Declarations, Event, Leaf, Record, XML_NAMESPACE};

use super::Naive;
use crate::syntax::{Axis, NodeTest};

/// A node's name as written, its local part and its namespace.
#[derive(Default)]
pub(super) struct Name {
    pub qualified: String,
    pub local: String,
    pub uri: String,
}

fn ancestors(node: &Label) -> Vec<Label> {
    let mut all: Vec<_> = std::iter::successors(node.parent(), Label::parent).collect();
    all.reverse();
    all
}

fn is_child(node: &Label) -> bool {
    !matches!(node.kind(), NodeKind::Document | NodeKind::Attribute | NodeKind::Namespace)
}

impl Naive<'_> {
    /// The nodes on an axis that pass a test, in document order.
    pub(super) fn select(
        &mut self,
        node: &Label,
        axis: Axis,
        test: &NodeTest,
    ) -> Result<Vec<Label>> {
        let principal = match axis {
            Axis::Attribute => NodeKind::Attribute,
            Axis::Namespace => NodeKind::Namespace,
            _ => NodeKind::Element,
        };
        let mut passing = Vec::new();
        for each in self.axis(node, axis)? {
            self.env.tick()?;
            let kind = each.kind();
            let passes = match test {
                NodeTest::Node => true,
                NodeTest::Text => kind == NodeKind::Text,
                NodeTest::Comment => kind == NodeKind::Comment,
                NodeTest::Instruction(_) if kind != NodeKind::ProcessingInstruction => false,
                NodeTest::Instruction(None) => true,
                NodeTest::Instruction(Some(target)) => self.name(&each)?.local == *target,
                NodeTest::Name(_) if kind != principal => false,
                NodeTest::Name(wanted) => {
                    let name = self.name(&each)?;
                    wanted.uri.iter().all(|uri| *uri == name.uri)
                        && wanted.local.iter().all(|l| *l == name.local)
                }
            };
            passing.extend(passes.then_some(each));
        }
        Ok(passing)
    }

    pub(super) fn axis(&mut self, node: &Label, axis: Axis) -> Result<Vec<Label>> {
        let keep = |mut nodes: Vec<Label>, wanted: &dyn Fn(&Label) -> bool| {
            nodes.retain(wanted);
            nodes
        };
        let parent = node.parent().filter(|_| is_child(node));
        Ok(match axis {
            Axis::Itself => vec![node.clone()],
            Axis::Parent => node.parent().into_iter().collect(),
            Axis::Ancestor => ancestors(node),
            Axis::AncestorOrSelf => [ancestors(node), vec![node.clone()]].concat(),
            Axis::Attribute => keep(self.members(node)?, &|member| !is_child(member)),
            Axis::Child => keep(self.members(node)?, &is_child),
            Axis::Descendant => self.descendants(node)?,
            Axis::DescendantOrSelf => [vec![node.clone()], self.descendants(node)?].concat(),
            Axis::FollowingSibling | Axis::PrecedingSibling => {
                let siblings =
                    parent.map_or(Ok(Vec::new()), |parent| self.axis(&parent, Axis::Child))?;
                keep(siblings, &|other| if axis.is_reverse() { other < node } else { other > node })
            }
            Axis::Following | Axis::Preceding => {
                let all = self.descendants(&Label::document(node.doc()))?;
                keep(all, &|other| {
                    let (first, second) =
                        if axis.is_reverse() { (other, node) } else { (node, other) };
                    first < second && !first.is_ancestor_of(second)
                })
            }
            Axis::Namespace if node.kind() != NodeKind::Element => Vec::new(),
            Axis::Namespace => {
                (0..self.in_scope(node)?.len()).map(|i| node.namespace(i as u32)).collect()
            }
        })
    }

    /// The attributes and children.
    fn members(&mut self, parent: &Label) -> Result<Vec<Label>> {
        let (mut members, mut from) = (Vec::new(), parent.successor());
        while let Some((member, record)) = self.cursor.member_from(parent, &from)? {
            from = member.subtree_end();
            members.extend((record != Record::Leaf(Leaf::Doctype)).then_some(member));
        }
        Ok(members)
    }

    fn descendants(&mut self, root: &Label) -> Result<Vec<Label>> {
        let mut all = Vec::new();
        if matches!(root.kind(), NodeKind::Document | NodeKind::Element) {
            self.cursor.walk(root, |event| {
                match event {
                    Event::Leaf(_, Leaf::Doctype, _) => {}
                    Event::Start(label, ..) | Event::Leaf(label, ..)
                        if label != root.as_bytes() =>
                    {
                        all.push(Label::from_bytes(label));
                    }
                    _ => {}
                }
                self.env.tick()
            })?;
        }
        Ok(all)
    }

    /// The prefixes and URIs in scope at an element, by prefix.
    fn in_scope(&mut self, element: &Label) -> Result<Vec<(String, String)>> {
        let mut scope = BTreeMap::from([("xml".to_owned(), XML_NAMESPACE.to_owned())]);
        for each in ancestors(element).iter().skip(1).chain([element]) {
            let declared = self.cursor.value(each)?;
            scope.extend(
                Declarations(&declared).iter().map(|(prefix, uri)| (prefix.into(), uri.into())),
            );
        }
        Ok(scope.into_iter().filter(|(_, uri)| !uri.is_empty()).collect())
    }

    fn binding(&mut self, namespace: &Label) -> Result<(String, String)> {
        let element = namespace.parent().unwrap_or_default();
        let mut scope = self.in_scope(&element)?.into_iter().zip(0..);
        Ok(scope.find(|(_, i)| element.namespace(*i) == *namespace).unwrap_or_default().0)
    }

    pub(super) fn name(&mut self, node: &Label) -> Result<Name> {
        let local = match node.kind() {
            NodeKind::Element | NodeKind::Attribute => {
                let qname = self.env.dictionary.qname(self.cursor.qname(node)?);
                let name = self.env.dictionary.name(qname.name);
                let [qualified, local, uri] =
                    [&*qname.text, &name.local, &name.uri].map(String::from);
                return Ok(Name { qualified, local, uri });
            }
            NodeKind::ProcessingInstruction => {
                Leaf::split_instruction(&self.cursor.value(node)?).0.to_owned()
            }
            NodeKind::Namespace => self.binding(node)?.0,
            _ => String::new(),
        };
        Ok(Name { qualified: local.clone(), local, uri: String::new() })
    }

    pub fn string_value(&mut self, node: &Label) -> Result<String> {
        match node.kind() {
            NodeKind::Namespace => Ok(self.binding(node)?.1),
            NodeKind::ProcessingInstruction => {
                Ok(Leaf::split_instruction(&self.cursor.value(node)?).1.to_owned())
            }
            NodeKind::Document | NodeKind::Element => {
                let mut value = String::new();
                self.cursor.walk(node, |event| {
                    if let Event::Leaf(_, Leaf::Text, text) = event {
                        value.push_str(text);
                    }
                    Ok(())
                })?;
                Ok(value)
            }
            _ => self.cursor.value(node),
        }
    }
}
