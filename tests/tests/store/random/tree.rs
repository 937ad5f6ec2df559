//! The in-memory tree that the store is compared with, and what each edit means for it.

use std::collections::{BTreeMap, BTreeSet};

use twigdb::{NodeId, NodeKind as Kind, Place};

/// The prefix and URI that every edit binds for its name.
pub const GIVEN: (&str, &str) = ("g", "u");

type Scope = BTreeMap<String, String>;

#[derive(Clone, Debug)]
pub struct Node {
    pub kind: Kind,
    /// As written; a processing instruction's target.
    pub name: String,
    pub uri: String,
    pub value: String,
    pub declarations: Vec<(String, String)>,
    pub attributes: Vec<Node>,
    pub children: Vec<Node>,
    /// `None` until the store has given the node its id.
    pub id: Option<NodeId>,
    pub relabelled: bool,
    pub updated: bool,
}

#[derive(Clone, Debug)]
pub enum Action {
    Insert(Place, Vec<Node>),
    Delete,
    Replace(Vec<Node>),
    SetValue(String),
    SetAttribute(String, String),
    Rename(String),
}

fn escape(text: &str, in_attribute: bool) -> String {
    let text = text.replace('&', "&amp;").replace('<', "&lt;");
    if in_attribute { text.replace('"', "&quot;") } else { text }
}

pub fn xml(nodes: &[Node]) -> String {
    nodes.iter().map(Node::xml).collect()
}

impl Node {
    pub fn new(kind: Kind, name: &str, value: &str) -> Node {
        let (uri, declarations, attributes, children, id, relabelled, updated) = Default::default();
        let (name, value) = (name.to_owned(), value.to_owned());
        Node { kind, name, uri, value, declarations, attributes, children, id, relabelled, updated }
    }

    pub fn xml(&self) -> String {
        let Node { name, value, children, .. } = self;
        match self.kind {
            Kind::Document => children.iter().map(Node::xml).collect::<Vec<_>>().join("\n"),
            Kind::Attribute => format!(" {name}=\"{}\"", escape(value, true)),
            Kind::Text => escape(value, false),
            Kind::Comment => format!("<!--{value}-->"),
            Kind::ProcessingInstruction if value.is_empty() => format!("<?{name}?>"),
            Kind::ProcessingInstruction => format!("<?{name} {value}?>"),
            _ => {
                let mut tag = name.clone();
                for (prefix, uri) in &self.declarations {
                    let colon = if prefix.is_empty() { "" } else { ":" };
                    tag += &format!(" xmlns{colon}{prefix}=\"{uri}\"");
                }
                tag += &xml(&self.attributes);
                match children.is_empty() {
                    true => format!("<{tag}/>"),
                    false => format!("<{tag}>{}</{name}>", xml(children)),
                }
            }
        }
    }

    /// The subtree in document order.
    pub fn all(&self) -> Vec<&Node> {
        let below = self.attributes.iter().chain(&self.children).flat_map(Node::all);
        std::iter::once(self).chain(below).collect()
    }

    pub fn text(&self) -> String {
        let texts = self.all().into_iter().filter(|node| node.kind == Kind::Text);
        texts.map(|node| &node.value[..]).collect()
    }

    pub fn expanded(&self) -> (&str, &str) {
        (&self.uri, self.name.rsplit(':').next().unwrap())
    }

    fn prefix(&self) -> &str {
        self.name.split_once(':').map_or("", |(prefix, _)| prefix)
    }

    fn scope(&self, outer: &Scope) -> Scope {
        outer.clone().into_iter().chain(self.declarations.iter().cloned()).collect()
    }

    fn bind(&mut self, scope: &Scope) -> Option<()> {
        self.uri = match (self.prefix(), self.kind) {
            ("", Kind::Element) => scope.get("").cloned().unwrap_or_default(),
            ("", _) => String::new(),
            (prefix, _) => scope.get(prefix)?.clone(),
        };
        Some(())
    }

    /// The node as a parser reads it in a scope; `None` if it is ill-formed there.
    pub fn read(&self, outer: &Scope) -> Option<Node> {
        let (mut node, scope) = (self.clone(), self.scope(outer));
        node.bind(&scope)?;
        for member in node.attributes.iter_mut().chain(&mut node.children) {
            *member = member.read(&scope)?;
        }
        node.normalize().map(|()| node)
    }

    /// Merges text, and says whether the members are well-formed.
    fn normalize(&mut self) -> Option<()> {
        let mut merged: Vec<Node> = Vec::new();
        for child in std::mem::take(&mut self.children) {
            match merged.last_mut() {
                _ if child.kind != Kind::Text => merged.push(child),
                _ if child.value.is_empty() => {}
                _ if self.kind == Kind::Document => child.value.trim().is_empty().then_some(())?,
                Some(last) if last.kind == Kind::Text => {
                    last.value += &child.value;
                    last.id = last.id.take().or(child.id);
                    last.updated = last.id.is_some();
                }
                _ => merged.push(child),
            }
        }
        self.children = merged;
        let names: BTreeSet<_> = self.attributes.iter().map(Node::expanded).collect();
        let roots = self.children.iter().filter(|child| child.kind == Kind::Element).count();
        (names.len() == self.attributes.len() && (self.kind != Kind::Document || roots == 1))
            .then_some(())
    }

    fn relabel(&mut self) {
        (self.id, self.relabelled) = (None, true);
        self.attributes.iter_mut().chain(&mut self.children).for_each(Node::relabel);
    }

    /// Takes a name, whose prefix may be the one that the edit binds.
    fn take_name(&mut self, name: &str, scope: &Scope) -> Option<()> {
        name.starts_with(char::is_alphabetic).then_some(())?;
        self.name = name.to_owned();
        let mut scope = scope.clone();
        scope.insert(GIVEN.0.into(), GIVEN.1.into());
        self.bind(&scope)
    }
}

/// The nodes that a fragment stands for beside `target`.
fn fragment(nodes: &[Node], in_attribute_place: bool, scope: &Scope) -> Option<Vec<Node>> {
    let are_attributes = nodes.iter().any(|node| node.kind == Kind::Attribute);
    match (are_attributes, in_attribute_place) {
        (true, false) => Some(vec![Node::new(Kind::Text, "", &xml(nodes))]),
        (false, true) => xml(nodes).trim().is_empty().then(Vec::new),
        _ => nodes.iter().map(|node| node.read(scope)).collect(),
    }
}

/// What takes a node's place when `action` is applied to `targets`; `None` if it is refused.
pub fn edit(old: &Node, outer: &Scope, action: &Action, targets: &[NodeId]) -> Option<Vec<Node>> {
    let (mut node, scope) = (old.clone(), old.scope(outer));
    let action_here = targets.contains(old.id.as_ref().unwrap()).then_some(action);
    let is_attribute = node.kind == Kind::Attribute;
    match action_here {
        Some(Action::Insert(Place::First | Place::Last, _)) | None => {}
        Some(_) if node.kind == Kind::Document => return None,
        Some(Action::Delete) => return Some(Vec::new()),
        Some(Action::Replace(new)) => return fragment(new, is_attribute, outer),
        Some(_) => {}
    }
    let edit_all = |members: &[Node]| {
        let edited = members.iter().map(|member| edit(member, &scope, action, targets));
        edited.collect::<Option<Vec<_>>>().map(|all| all.concat())
    };
    node.attributes = edit_all(&old.attributes)?;
    if !matches!(action_here, Some(Action::SetValue(_))) {
        node.children = edit_all(&old.children)?;
    }
    let (mut before, mut after) = (Vec::new(), Vec::new());
    match (action_here, node.kind) {
        (None, _) => {}
        (Some(Action::Insert(Place::Before, new)), _) => {
            before = fragment(new, is_attribute, outer)?
        }
        (Some(Action::Insert(Place::After, new)), _) => after = fragment(new, is_attribute, outer)?,
        (Some(Action::Insert(place, new)), Kind::Element | Kind::Document) => {
            let at = if *place == Place::First { 0 } else { node.children.len() };
            node.children.splice(at..at, fragment(new, false, &scope)?);
        }
        (Some(Action::SetValue(value)), _) => set_value(&mut node, value)?,
        (Some(Action::SetAttribute(name, value)), Kind::Element) => {
            let mut new = Node::new(Kind::Attribute, "", "");
            new.take_name(name, &scope)?;
            set_value(&mut new, value)?;
            match node.attributes.iter_mut().find(|each| each.expanded() == new.expanded()) {
                Some(present) => set_value(present, value)?,
                None => node.attributes.push(Node { updated: false, ..new }),
            }
        }
        (Some(Action::Rename(name)), Kind::Element | Kind::Attribute) => {
            node.take_name(name, &scope)?;
            if node.expanded() == old.expanded() { node.updated = true } else { node.relabel() }
        }
        (Some(Action::Rename(name)), Kind::ProcessingInstruction) if !name.contains(':') => {
            node.take_name(name, &scope)?;
            node.updated = true;
        }
        _ => return None,
    }
    let uses_given = node.attributes.iter().chain([&node]).any(|each| each.prefix() == GIVEN.0);
    if node.kind == Kind::Element && uses_given && !scope.contains_key(GIVEN.0) {
        node.declarations.push((GIVEN.0.into(), GIVEN.1.into()));
    }
    node.normalize()?;
    Some([before, vec![node], after].concat())
}

fn set_value(node: &mut Node, value: &str) -> Option<()> {
    let is_forbidden = match node.kind {
        Kind::Comment => value.contains("--"),
        Kind::ProcessingInstruction => value.starts_with(' '),
        _ => false,
    };
    (!is_forbidden && !value.contains('\u{1}')).then_some(())?;
    match (node.kind, &mut node.children[..]) {
        (Kind::Element, [only]) if only.kind == Kind::Text => set_value(only, value)?,
        (Kind::Element, _) => node.children = vec![Node::new(Kind::Text, "", value)],
        _ => (node.value, node.updated) = (value.to_owned(), true),
    }
    Some(())
}
