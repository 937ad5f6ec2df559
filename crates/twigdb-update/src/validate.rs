//! Refuses, before anything is written, an edit that would leave a document ill-formed.

use std::sync::Arc;

use twigdb_storage::error::fail;
use twigdb_storage::labels::ued::{Label, NodeKind};
use twigdb_storage::nodes::{Binding, Scopes};
use twigdb_storage::xml::chars::{first_forbidden, is_ncname};
use twigdb_storage::xml::{Limits, Parser};
use twigdb_storage::{ErrorKind, Node, Result, Snapshot};

use crate::edit::refuse;
use crate::fragment::{self, Outline};
use crate::names::Name;
use crate::{Action, Edit, Place};

pub(crate) fn validate(
    snapshot: &Snapshot,
    parser: &mut Parser,
    edit: &Edit,
    targets: &[Node],
) -> Result<()> {
    let scopes = Scopes::new(snapshot);
    let mut validator =
        Validator { snapshot, parser, edit, scopes, outlined: None, last_owner: None };
    targets.iter().try_for_each(|target| validator.check(target))
}

struct Validator<'a> {
    snapshot: &'a Snapshot,
    parser: &'a mut Parser,
    edit: &'a Edit,
    scopes: Scopes<'a>,
    /// The fragment as it read in the last scope.
    outlined: Option<(Arc<[Binding]>, Outline)>,
    /// The element that the last target gave new attributes.
    last_owner: Option<Label>,
}

fn check_text(text: &str) -> Result<()> {
    let limit = Limits::default().value_size;
    if text.len() > limit {
        return Err(fail(ErrorKind::Limit, format!("the value passes the limit of {limit} bytes")));
    }
    match first_forbidden(text) {
        Some((at, c)) => {
            let column = text[..at].chars().count() + 1;
            Err(refuse(format!(
                "character {column} of the value is U+{:04X}, which XML forbids",
                c as u32
            )))
        }
        None => Ok(()),
    }
}

fn check_value(kind: NodeKind, value: &str) -> Result<()> {
    check_text(value)?;
    let problem = match kind {
        NodeKind::Comment if value.contains("--") || value.ends_with('-') => {
            "hold `--` or end with `-`"
        }
        NodeKind::ProcessingInstruction if value.contains("?>") => "hold `?>`",
        NodeKind::ProcessingInstruction if value.trim_ascii_start() != value => {
            "start with white space"
        }
        // There is no way to write one that a reader would keep.
        NodeKind::Comment | NodeKind::ProcessingInstruction if value.contains('\r') => {
            "hold a carriage return"
        }
        _ => return Ok(()),
    };
    Err(refuse(format!("the value of a {kind} cannot {problem}")))
}

impl Validator<'_> {
    fn check(&mut self, target: &Node) -> Result<()> {
        let cannot = |verb: &str| {
            Err(refuse(format!("cannot {verb} the {} node {}", target.kind, target.label)))
        };
        let parent = self.snapshot.dictionary().parent(target);
        let is_root = target.kind == NodeKind::Element && target.depth == 1;
        match (&self.edit.action, target.kind, &parent) {
            (_, NodeKind::Namespace, _) => cannot("edit"),
            (Action::Insert(Place::First | Place::Last, xml), ..) if target.can_have_children() => {
                self.check_children(target, xml, 0)
            }
            (Action::Insert(Place::First | Place::Last, _), ..) => cannot("insert into"),
            (_, _, None) => Err(refuse(
                "a document node can only be inserted into; remove or reload the document",
            )),
            (Action::Delete, ..) if is_root => Err(refuse(
                "cannot delete the root element, as a document needs one; remove the document",
            )),
            (Action::Delete, ..) => Ok(()),
            (action @ (Action::Insert(_, xml) | Action::Replace(xml)), kind, Some(parent)) => {
                let replaces = matches!(action, Action::Replace(_));
                if kind != NodeKind::Attribute {
                    return self.check_children(parent, xml, usize::from(is_root && replaces));
                }
                let scope = self.scopes.at(&parent.label)?;
                let names = fragment::attributes(self.parser, xml, &scope)?
                    .into_iter()
                    .map(|(name, _)| name);
                self.check_attributes(
                    parent,
                    &names.collect::<Vec<_>>(),
                    Some(target).filter(|_| replaces),
                )
            }
            (Action::SetValue(value), kind, _) => check_value(kind, value),
            (Action::SetAttribute(name, value), NodeKind::Element, _) => check_text(value)
                .and_then(|()| self.resolve(name, NodeKind::Attribute, target).map(drop)),
            (Action::SetAttribute(..), ..) => cannot("set an attribute of"),
            (Action::Rename(name), NodeKind::Element, _) => {
                self.resolve(name, target.kind, target).map(drop)
            }
            (Action::Rename(name), NodeKind::Attribute, Some(parent)) => {
                let name = self.resolve(name, target.kind, parent)?;
                self.check_attributes(parent, &[name], Some(target))
            }
            (Action::Rename(name), NodeKind::ProcessingInstruction, _) => {
                match is_ncname(name) && !name.eq_ignore_ascii_case("xml") {
                    true => Ok(()),
                    false => {
                        Err(refuse(format!("{name:?} cannot be a processing instruction's target")))
                    }
                }
            }
            (Action::Rename(_), ..) => cannot("rename"),
        }
    }

    fn resolve(&mut self, name: &str, kind: NodeKind, element: &Node) -> Result<Name> {
        Name::resolve(name, kind, &self.scopes.at(&element.label)?, &self.edit.namespaces)
    }

    /// `roots` is the number of elements that the fragment must have if `parent` is a document.
    fn check_children(&mut self, parent: &Node, xml: &str, roots: usize) -> Result<()> {
        let scope = self.scopes.at(&parent.label)?;
        self.outlined.take_if(|(last, _)| *last != scope);
        let outline = match &mut self.outlined {
            Some((_, outline)) => outline,
            none => &none.insert((scope.clone(), fragment::outline(self.parser, xml, &scope)?)).1,
        };
        let (depth, limit) = (parent.depth as usize, Limits::default().depth);
        // A parent that is deeper already was loaded with the limit raised.
        if depth <= limit && depth + outline.height > limit {
            return Err(fail(
                ErrorKind::Limit,
                format!("the edit would nest elements past the limit of {limit}"),
            ));
        }
        match parent.kind {
            NodeKind::Element => Ok(()),
            _ if outline.has_text => {
                Err(refuse("the edit would put text outside the root element"))
            }
            _ if outline.roots > roots => {
                Err(refuse("the edit would give the document a second root element"))
            }
            _ if outline.roots < roots => {
                Err(refuse("the edit would leave the document without a root element"))
            }
            _ => Ok(()),
        }
    }

    /// Checks that `element` can take attributes of these names, once it has lost `leaving`.
    fn check_attributes(
        &mut self,
        element: &Node,
        names: &[Name],
        leaving: Option<&Node>,
    ) -> Result<()> {
        // Two targets on one element would each add the same names.
        let repeated =
            self.last_owner.replace(element.label.clone()).as_ref() == Some(&element.label);
        for name in names {
            let present = name.attribute_of(self.snapshot, &element.label)?;
            if repeated
                || present.is_some_and(|present| Some(&present) != leaving.map(|node| &node.label))
            {
                let (Name { prefix, local, .. }, label) = (name, &element.label);
                let colon = if prefix.is_empty() { "" } else { ":" };
                return Err(refuse(format!(
                    "the edit would give element {label} a duplicate attribute {prefix}{colon}{local}"
                )));
            }
        }
        Ok(())
    }
}
