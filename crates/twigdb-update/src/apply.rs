//! Carries out a validated edit.

use twigdb_storage::error::corrupt;
use twigdb_storage::labels::ued::{Label, NodeKind};
use twigdb_storage::nodes::{Declarations, Feed, Leaf, Placement, Record, Scopes, Written};
use twigdb_storage::xml::Parser;
use twigdb_storage::{Family, Node, NodeCursor, Result, Snapshot, Transaction};

use crate::names::Name;
use crate::seams::{Seams, rewrite};
use crate::{Action, Changes, Edit, Place, fragment};

/// The most siblings that are removed in one step.
const BATCH: usize = 1 << 16;

pub(crate) struct Application<'a> {
    tx: &'a mut Transaction,
    parser: &'a mut Parser,
    edit: &'a Edit,
    changes: &'a mut Changes,
    seams: Seams,
    /// The outermost relabelled nodes so far, the first in document order last: old label, new
    /// label and size.
    relabelled: Vec<(Label, Vec<Label>, u64)>,
}

/// The attributes, or else the children, on either side of a position below `parent`.
fn gap(
    snapshot: &Snapshot,
    parent: &Label,
    position: &Label,
    attributes: bool,
) -> Result<Placement> {
    around(snapshot, parent, [position, position], attributes)
}

/// Like [`gap`], for a range of positions.
fn around(
    snapshot: &Snapshot,
    parent: &Label,
    [from, to]: [&Label; 2],
    attributes: bool,
) -> Result<Placement> {
    let mut cursor = NodeCursor::new(snapshot);
    let alike = |member: Option<(Label, Record)>| {
        member
            .filter(|(_, record)| matches!(record, Record::Attribute(_)) == attributes)
            .map(|(label, _)| label)
    };
    let left = alike(cursor.member_before(parent, from)?);
    Ok(Placement::Between(left, alike(cursor.member_from(parent, to)?)))
}

/// The element's stored declarations, with that of `name`'s prefix if it needs one.
fn declaring(snapshot: &Snapshot, element: &Label, name: &Name) -> Result<String> {
    let mut declarations = NodeCursor::new(snapshot).value(element)?;
    if name.is_undeclared {
        Declarations::push(&mut declarations, &name.prefix, &name.uri);
    }
    Ok(declarations)
}

fn add_attributes(
    family: &mut Family<'_>,
    element: &Label,
    at: Placement,
    new: &[(Name, String)],
) -> Result<Written> {
    for (name, _) in new.iter().filter(|(name, _)| name.is_undeclared) {
        let own = NodeCursor::new(family.snapshot()).qname(element)?;
        family.respell(own, Declarations(&declaring(family.snapshot(), element, name)?))?;
    }
    family.insert(at, |writer| {
        new.iter().try_for_each(|(name, value)| {
            let name = writer.intern(NodeKind::Attribute, name.parts())?;
            writer.attribute(name, value)
        })
    })
}

impl<'a> Application<'a> {
    pub fn new(
        tx: &'a mut Transaction,
        parser: &'a mut Parser,
        edit: &'a Edit,
        changes: &'a mut Changes,
    ) -> Self {
        Application { tx, parser, edit, changes, seams: Seams::default(), relabelled: Vec::new() }
    }

    /// Goes from the last target to the first, so that no edit moves a target still to come.
    pub fn run(mut self, targets: &[Node]) -> Result<()> {
        if let Action::Delete = self.edit.action {
            let siblings =
                targets.chunk_by(|a, b| a.depth == b.depth && a.label.parent() == b.label.parent());
            siblings
                .flat_map(|run| run.chunks(BATCH))
                .rev()
                .try_for_each(|run| self.delete(run))?;
        } else {
            targets.iter().rev().try_for_each(|target| self.change(target))?;
        }
        for (_, roots, nodes) in self.relabelled {
            self.changes.roots.extend(roots);
            self.changes.relabelled += nodes;
        }
        self.changes.roots.sort_unstable();
        self.seams.close(self.tx, self.changes)
    }

    fn parent(&self, target: &Node) -> Result<Node> {
        self.tx.dictionary().parent(target).ok_or_else(|| corrupt("a target has no parent"))
    }

    fn resolve(&self, name: &str, kind: NodeKind, element: &Label) -> Result<Name> {
        Name::resolve(name, kind, &Scopes::new(self.tx).at(element)?, &self.edit.namespaces)
    }

    fn added(&mut self, written: Written) {
        self.changes.added += written.nodes;
        self.changes.roots.extend(written.roots);
    }

    fn delete(&mut self, siblings: &[Node]) -> Result<()> {
        let labels: Vec<_> = siblings.iter().map(|node| node.label.clone()).collect();
        let parent = self.parent(&siblings[0])?;
        self.changes.removed += self.tx.edit(&parent, |family| family.remove(&labels))?;
        siblings
            .iter()
            .filter(|node| node.is_child())
            .for_each(|node| self.seams.note(&node.label));
        Ok(())
    }

    fn change(&mut self, target: &Node) -> Result<()> {
        let label = &target.label;
        match &self.edit.action {
            Action::Delete => self.delete(std::slice::from_ref(target)),
            Action::Insert(Place::First, xml) => {
                self.insert(target, &label.children_start(), xml, false)
            }
            Action::Insert(Place::Last, xml) => {
                self.insert(target, &label.subtree_end(), xml, false)
            }
            Action::Insert(place, xml) => {
                let position =
                    if *place == Place::Before { label.clone() } else { label.subtree_end() };
                self.insert(
                    &self.parent(target)?,
                    &position,
                    xml,
                    target.kind == NodeKind::Attribute,
                )
            }
            Action::Replace(xml) => {
                self.delete(std::slice::from_ref(target))?;
                self.insert(&self.parent(target)?, label, xml, target.kind == NodeKind::Attribute)
            }
            Action::SetValue(value) => self.set_value(target, value),
            Action::SetAttribute(name, value) => {
                let name = self.resolve(name, NodeKind::Attribute, label)?;
                if let Some(present) = name.attribute_of(self.tx, label)? {
                    return self.set_value(&self.tx.dictionary().locate(present), value);
                }
                let (new, at) =
                    ([(name, value.clone())], gap(self.tx, label, &label.children_start(), true)?);
                let written =
                    self.tx.edit(target, |family| add_attributes(family, label, at, &new))?;
                self.added(written);
                Ok(())
            }
            Action::Rename(name) => self.rename(target, name),
        }
    }

    fn insert(
        &mut self,
        parent: &Node,
        position: &Label,
        xml: &str,
        attributes: bool,
    ) -> Result<()> {
        let (scope, parser) = (Scopes::new(self.tx).at(&parent.label)?, &mut *self.parser);
        let at = gap(self.tx, &parent.label, position, attributes)?;
        let written = self.tx.edit(parent, |family| {
            if attributes {
                return add_attributes(
                    family,
                    &parent.label,
                    at,
                    &fragment::attributes(parser, xml, &scope)?,
                );
            }
            family.insert(at, |writer| parser.parse_fragment(xml, &scope, &mut Feed::new(writer)))
        })?;
        let ends = [written.roots.first(), written.roots.last()].into_iter().flatten();
        ends.filter(|root| root.kind() == NodeKind::Text).for_each(|text| self.seams.note(text));
        self.added(written);
        Ok(())
    }

    fn set_value(&mut self, target: &Node, value: &str) -> Result<()> {
        let label = &target.label;
        let value = match target.kind {
            NodeKind::Element => return self.set_content(target, value),
            NodeKind::Text if value.is_empty() => return self.delete(std::slice::from_ref(target)),
            NodeKind::ProcessingInstruction => Leaf::instruction(
                Leaf::split_instruction(&NodeCursor::new(self.tx).value(label)?).0,
                value,
            ),
            _ => value.to_owned(),
        };
        self.changes.updated += 1;
        self.tx.edit(&self.parent(target)?, |family| rewrite(family, label, &value))
    }

    /// Replaces an element's children with text. An only text child keeps its label.
    fn set_content(&mut self, element: &Node, value: &str) -> Result<()> {
        let (label, changes) = (&element.label, &mut *self.changes);
        self.tx.edit(element, |family| {
            loop {
                let (mut cursor, mut children) =
                    (NodeCursor::new(family.snapshot()), Vec::<Label>::new());
                while children.len() < BATCH {
                    let from =
                        children.last().map_or_else(|| label.children_start(), Label::subtree_end);
                    let Some(child) = cursor.child_from(label, &from)? else { break };
                    children.push(child);
                }
                match &children[..] {
                    [] if value.is_empty() => return Ok(()),
                    [] => break,
                    [only] if only.kind() == NodeKind::Text && !value.is_empty() => {
                        changes.updated += 1;
                        return rewrite(family, only, value);
                    }
                    _ => changes.removed += family.remove(&children)?,
                }
            }
            let written = family
                .insert(Placement::Between(None, None), |writer| writer.leaf(Leaf::Text, value))?;
            changes.added += written.nodes;
            changes.roots.extend(written.roots);
            Ok(())
        })
    }

    fn rename(&mut self, target: &Node, name: &str) -> Result<()> {
        let (label, parent) = (&target.label, self.parent(target)?);
        let stored = NodeCursor::new(self.tx).value(label)?;
        if target.kind == NodeKind::ProcessingInstruction {
            let value = Leaf::instruction(name, Leaf::split_instruction(&stored).1);
            self.changes.updated += 1;
            return self.tx.edit(&parent, |family| rewrite(family, label, &value));
        }
        let name = self.resolve(name, target.kind, label)?;
        let dictionary = self.tx.dictionary();
        let keeps_slot =
            dictionary.find(target.kind, &name.uri, &name.local) == dictionary.name_of(target);
        let written = if target.kind == NodeKind::Attribute {
            self.tx.edit(&parent, |family| {
                family.remove(std::slice::from_ref(label))?;
                let at = match keeps_slot {
                    true => Placement::At(label.clone()),
                    false => gap(family.snapshot(), &parent.label, label, true)?,
                };
                add_attributes(family, &parent.label, at, &[(name, stored)])
            })?
        } else {
            let declared = declaring(self.tx, label, &name)?;
            self.tx.edit(if keeps_slot { target } else { &parent }, |family| {
                let qname = family.intern(NodeKind::Element, name.parts())?;
                if keeps_slot {
                    return family
                        .respell(qname, Declarations(&declared))
                        .map(|()| Written::default());
                }
                let at =
                    around(family.snapshot(), &parent.label, [label, &label.subtree_end()], false)?;
                family.relabel(label, at, qname, Declarations(&declared))
            })?
        };
        if keeps_slot {
            self.changes.updated += 1;
        } else {
            while self.relabelled.pop_if(|(inner, ..)| label.is_ancestor_of(inner)).is_some() {}
            self.relabelled.push((label.clone(), written.roots, written.nodes));
        }
        Ok(())
    }
}
