//! Documents as trees in memory, for the experiments on labels.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};
use twigdb_labels::tree::{NameId, NodeId, Tree, TreeBuilder};
use twigdb_xml::{Dtd, Handler, Options, Origin, Parser, StartTag};

use crate::generator::{write_auction, write_play};

/// Which nodes of a document become nodes of its tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nodes {
    /// Elements only.
    Elements,
    /// Attributes, and text that is not blank, as well.
    WithValues,
}

/// A document's shape and schema.
#[derive(Clone, Debug)]
pub struct Document {
    /// What reports call it.
    pub name: String,
    /// Its nodes.
    pub tree: Tree,
    /// The parent and child names where the child may repeat: from the DTD if that lets anything
    /// in the document repeat, and otherwise from the document.
    pub repeatable: BTreeSet<(NameId, NameId)>,
}

impl Document {
    /// Reads the elements of a file, which may be compressed. `dtd` replaces any that it names.
    pub fn open(path: &Path, dtd: Option<&Path>) -> Result<Document> {
        let file = File::open(path).with_context(|| format!("cannot open {}", path.display()))?;
        let options = Options { dtd: dtd.map(Path::to_owned), ..Options::default() };
        let document = Document::read(file, &Origin::file(path), options, Nodes::Elements)?;
        let name = path.file_name().unwrap_or_default().display().to_string();
        Ok(Document { name, ..document })
    }

    /// A generated auction site.
    pub fn auction(factor: f64, seed: u64, nodes: Nodes) -> Result<Document> {
        let mut xml = Vec::new();
        write_auction(&mut xml, factor, seed)?;
        let origin = Origin::stream(format!("generated auction {factor}"));
        Document::read(&xml[..], &origin, Options::default(), nodes)
    }

    /// A generated play.
    pub fn play(acts: u32, seed: u64) -> Result<Document> {
        let mut xml = Vec::new();
        write_play(&mut xml, acts, seed)?;
        let origin = Origin::stream("generated play");
        Document::read(&xml[..], &origin, Options::default(), Nodes::Elements)
    }

    fn read(input: impl Read, origin: &Origin, options: Options, nodes: Nodes) -> Result<Document> {
        let mut reader = Reader { builder: TreeBuilder::new(), dtd: Dtd::default(), nodes };
        Parser::new(options).parse(input, origin, &mut reader)?;
        let tree = reader.builder.finish()?;
        let in_tree = |(parent, child)| tree.find_name(parent).zip(tree.find_name(child));
        let mut repeatable: BTreeSet<_> = reader.dtd.repeatable().filter_map(in_tree).collect();
        if repeatable.is_empty() {
            repeatable = tree.repeated_names();
        }
        Ok(Document { name: origin.label.clone(), tree, repeatable })
    }

    /// The number of nodes.
    pub fn size(&self) -> usize {
        self.tree.id_limit()
    }

    /// Whether the node may occur again under its parent.
    pub fn repeats(&self, node: NodeId) -> bool {
        let pair = self.tree.parent(node).map(|up| (self.tree.name(up), self.tree.name(node)));
        pair.is_some_and(|pair| self.repeatable.contains(&pair))
    }
}

struct Reader {
    builder: TreeBuilder,
    dtd: Dtd,
    nodes: Nodes,
}

impl Reader {
    fn leaf(&mut self, name: &str) {
        self.builder.start(name);
        self.builder.end();
    }
}

impl Handler for Reader {
    type Error = twigdb_xml::Error;

    fn doctype(&mut self, _: &str, dtd: &Dtd) -> Result<(), Self::Error> {
        self.dtd = dtd.clone();
        Ok(())
    }

    fn start(&mut self, tag: &StartTag<'_>) -> Result<(), Self::Error> {
        self.builder.start(tag.name().qualified());
        if self.nodes == Nodes::WithValues {
            for attribute in tag.attributes() {
                self.leaf(&format!("@{}", attribute.name.qualified()));
            }
        }
        Ok(())
    }

    fn end(&mut self) -> Result<(), Self::Error> {
        self.builder.end();
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Self::Error> {
        if self.nodes == Nodes::WithValues && !text.trim_ascii().is_empty() {
            self.leaf("#text");
        }
        Ok(())
    }

    fn comment(&mut self, _: &str) -> Result<(), Self::Error> {
        Ok(())
    }

    fn pi(&mut self, _: &str, _: &str) -> Result<(), Self::Error> {
        Ok(())
    }
}
