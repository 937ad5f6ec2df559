//! Names, child-name clues and root paths. They only grow, so they are stored as a log.

use std::sync::Arc;

use foldhash::HashMap;
use serde::{Deserialize, Serialize};
use twigdb_labels::ued::{Clues, NameId, NodeKind, Slot};

use super::paths::{Path, PathId, Paths};
use crate::error::{Result, corrupt};

/// An expanded name.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    /// Whether this names elements or attributes.
    pub kind: NodeKind,
    /// The namespace; empty for none.
    pub uri: Arc<str>,
    /// The local part.
    pub local: Arc<str>,
}

/// An expanded name together with the prefix that a node spells it with.
#[derive(Clone, Debug)]
pub struct QName {
    /// The expanded name.
    pub name: NameId,
    /// The name as written.
    pub text: Box<str>,
}

impl QName {
    /// The prefix; empty for none.
    pub fn prefix(&self) -> &str {
        self.text.split_once(':').map_or("", |(prefix, _)| prefix)
    }
}

/// The number of a [`QName`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct QNameId(pub(crate) u32);

/// One record of the log. Each takes the next number of its kind.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Addition {
    Name { is_attribute: bool, uri: String, local: String },
    QName { name: u32, prefix: String },
    Clue { parent: u32, child: u32 },
    Path { parent: u16, name: u32 },
}

/// Every name, clue and root path that the store has seen.
#[derive(Clone, Debug)]
pub struct Dictionary {
    log: Vec<Addition>,
    names: Vec<Name>,
    name_ids: HashMap<Name, NameId>,
    qnames: Vec<QName>,
    qname_ids: HashMap<(NameId, Box<str>), QNameId>,
    clues: Clues,
    paths_by_name: Vec<Vec<PathId>>,
    paths: Paths,
}

impl Dictionary {
    pub(super) fn new(max_paths: u16) -> Dictionary {
        Dictionary {
            log: Vec::new(),
            names: vec![Name { kind: NodeKind::Document, uri: "".into(), local: "".into() }],
            name_ids: HashMap::default(),
            qnames: Vec::new(),
            qname_ids: HashMap::default(),
            clues: Clues::default(),
            paths_by_name: vec![vec![PathId::ROOT]],
            paths: Paths::new(max_paths),
        }
    }

    pub(super) fn additions(&self) -> &[Addition] {
        &self.log
    }

    pub(super) fn apply(&mut self, addition: Addition) -> Result<()> {
        let dangling = || corrupt("the dictionary refers to an entry that it lacks");
        let known = |id: u32| self.names.get(id as usize).ok_or_else(dangling);
        match &addition {
            Addition::Name { is_attribute, uri, local } => {
                let kind = if *is_attribute { NodeKind::Attribute } else { NodeKind::Element };
                let name = Name { kind, uri: uri[..].into(), local: local[..].into() };
                self.name_ids.insert(name.clone(), NameId(self.names.len() as u32));
                self.names.push(name);
                self.paths_by_name.push(Vec::new());
            }
            Addition::QName { name, prefix } => {
                let local = &known(*name)?.local;
                let text = format!("{prefix}{}{local}", if prefix.is_empty() { "" } else { ":" });
                let (name, id) = (NameId(*name), QNameId(self.qnames.len() as u32));
                self.qname_ids.insert((name, prefix[..].into()), id);
                self.qnames.push(QName { name, text: text.into() });
            }
            &Addition::Clue { parent, child } => {
                let kind = known(parent).and(known(child))?.kind;
                self.clues.assign(NameId(parent), NameId(child), kind);
            }
            &Addition::Path { parent, name } => {
                let (kind, parent, name) = (known(name)?.kind, PathId(parent), NameId(name));
                let above = self.path(parent).filter(|_| self.paths.has_room_below(parent));
                let slot = above.and_then(|above| self.clues.slot(above.name, name));
                let slot = slot.ok_or_else(dangling)?;
                self.paths_by_name[name.0 as usize].push(PathId(self.paths.all.len() as u16));
                self.paths.add(parent, name, kind, slot);
            }
        }
        self.log.push(addition);
        Ok(())
    }

    /// An expanded name by number.
    #[inline]
    pub fn name(&self, id: NameId) -> &Name {
        &self.names[id.0 as usize]
    }

    /// All element and attribute names.
    pub fn names(&self) -> impl Iterator<Item = (NameId, &Name)> {
        (0..).map(NameId).zip(&self.names).skip(1)
    }

    /// The number of an element or attribute name, if the store has seen it.
    pub fn find(&self, kind: NodeKind, uri: &str, local: &str) -> Option<NameId> {
        self.name_ids.get(&Name { kind, uri: uri.into(), local: local.into() }).copied()
    }

    /// A name as written, by number.
    #[inline]
    pub fn qname(&self, id: QNameId) -> &QName {
        &self.qnames[id.0 as usize]
    }

    /// All names as written, in order of first sight.
    pub fn qnames(&self) -> &[QName] {
        &self.qnames
    }

    /// The child-name clues.
    pub fn clues(&self) -> &Clues {
        &self.clues
    }

    /// A path's last step; `None` for [`PathId::OVERFLOW`].
    #[inline]
    pub fn path(&self, id: PathId) -> Option<&Path> {
        self.paths.all.get(id.index())
    }

    /// The whole summary, parents before their children.
    pub fn paths(&self) -> impl ExactSizeIterator<Item = (PathId, &Path)> {
        self.paths.all.iter().enumerate().map(|(id, path)| (PathId(id as u16), path))
    }

    /// The summarised paths that end in a name.
    pub fn paths_of(&self, name: NameId) -> &[PathId] {
        &self.paths_by_name[name.0 as usize]
    }

    /// The path that one step of a label leads to.
    #[inline]
    pub(crate) fn path_below(&self, parent: PathId, kind: NodeKind, slot: Slot) -> PathId {
        self.paths.by_slot(parent, kind, slot)
    }

    /// The path and slot of `name` below a node of `path` and `parent`, if they have been seen.
    #[inline]
    pub(crate) fn step(
        &self,
        path: PathId,
        parent: NameId,
        name: NameId,
    ) -> Option<(PathId, Slot)> {
        self.paths.by_name(path, name).or_else(|| {
            let slot =
                self.clues.slot(parent, name).filter(|_| !self.paths.has_room_below(path))?;
            Some((PathId::OVERFLOW, slot))
        })
    }

    /// Like [`step`](Self::step), adding what has not been seen.
    #[inline]
    pub(crate) fn intern_step(
        this: &mut Arc<Dictionary>,
        path: PathId,
        parent: NameId,
        name: NameId,
    ) -> Result<(PathId, Slot)> {
        match this.step(path, parent, name) {
            Some(step) => Ok(step),
            None => Arc::make_mut(this).add_step(path, parent, name),
        }
    }

    #[cold]
    fn add_step(&mut self, path: PathId, parent: NameId, name: NameId) -> Result<(PathId, Slot)> {
        if self.clues.slot(parent, name).is_none() {
            self.apply(Addition::Clue { parent: parent.0, child: name.0 })?;
        }
        if self.paths.has_room_below(path) {
            self.apply(Addition::Path { parent: path.0, name: name.0 })?;
        }
        self.step(path, parent, name).ok_or_else(|| corrupt("the path summary is inconsistent"))
    }

    /// The number of a name as written, added if it is new.
    pub(crate) fn intern(
        this: &mut Arc<Dictionary>,
        kind: NodeKind,
        [prefix, uri, local]: [&str; 3],
    ) -> Result<QNameId> {
        let name = this.find(kind, uri, local).unwrap_or(NameId(this.names.len() as u32));
        if let Some(&id) = this.qname_ids.get(&(name, prefix.into())) {
            return Ok(id);
        }
        let this = Arc::make_mut(this);
        if name.0 as usize == this.names.len() {
            let is_attribute = kind == NodeKind::Attribute;
            this.apply(Addition::Name { is_attribute, uri: uri.into(), local: local.into() })?;
        }
        this.apply(Addition::QName { name: name.0, prefix: prefix.into() })?;
        Ok(QNameId(this.qnames.len() as u32 - 1))
    }
}
