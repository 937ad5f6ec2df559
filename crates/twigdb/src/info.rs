//! What a store holds, in numbers.

use twigdb_storage::catalog::{Counter, PathId};

use crate::{NodeKind, Snapshot};

/// How many there are of everything.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The version of the store's format.
    pub format: u32,
    /// Commits so far.
    pub commits: u64,
    /// Documents.
    pub documents: u64,
    /// Elements.
    pub elements: u64,
    /// Attributes.
    pub attributes: u64,
    /// Text nodes.
    pub texts: u64,
    /// Comments.
    pub comments: u64,
    /// Processing instructions.
    pub instructions: u64,
    /// Distinct element and attribute names.
    pub names: u64,
}

/// The elements or attributes that have one path of names from the root.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PathSummary {
    /// The number of steps; 1 for a root element.
    pub depth: u32,
    /// Whether the last step is an element or an attribute.
    pub kind: NodeKind,
    /// Its name, with the prefix that the store first saw it with.
    pub name: String,
    /// Its namespace, if it has one.
    pub uri: Option<String>,
    /// The number of nodes.
    pub count: u64,
}

impl Snapshot {
    /// The stored counts. Nothing is scanned.
    pub fn summary(&self) -> Summary {
        let (store, elements) = (&self.0, self.0.elements());
        let of = |kind| store.count(Counter::Kind(kind));
        let in_use =
            store.dictionary().names().filter(|(name, _)| store.count(Counter::Name(*name)) > 0);
        Summary {
            format: twigdb_storage::FORMAT_VERSION,
            commits: store.generation(),
            documents: of(NodeKind::Document),
            elements,
            attributes: store.named_nodes() - elements,
            texts: of(NodeKind::Text),
            comments: of(NodeKind::Comment),
            instructions: of(NodeKind::ProcessingInstruction),
            names: in_use.count() as u64,
        }
    }

    /// The path summary as a tree in preorder, attributes before child elements. It holds the first
    /// 65,534 paths that the store saw, down to depth 60.
    pub fn paths(&self) -> Vec<PathSummary> {
        let (store, dictionary) = (&self.0, self.0.dictionary());
        let mut spellings = vec![""; dictionary.names().count() + 1];
        dictionary
            .qnames()
            .iter()
            .rev()
            .for_each(|qname| spellings[qname.name.0 as usize] = &qname.text);
        let mut children = vec![Vec::new(); dictionary.paths().len()];
        for (id, path) in dictionary.paths().filter(|(id, _)| store.count(Counter::Path(*id)) > 0) {
            children[path.parent.index()].push((id, path));
        }
        let (mut all, mut pending, mut parent) = (Vec::new(), Vec::new(), PathId::ROOT);
        loop {
            let mut below = std::mem::take(&mut children[parent.index()]);
            below.sort_by_key(|(_, path)| dictionary.name(path.name).kind == NodeKind::Element);
            pending.extend(below.into_iter().rev());
            let Some((id, path)) = pending.pop() else { return all };
            let name = dictionary.name(path.name);
            all.push(PathSummary {
                depth: path.depth,
                kind: name.kind,
                name: spellings[path.name.0 as usize].to_owned(),
                uri: Some(name.uri.to_string()).filter(|uri| !uri.is_empty()),
                count: store.count(Counter::Path(id)),
            });
            parent = id;
        }
    }
}
