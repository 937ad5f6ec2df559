//! Operators that combine, order and produce whole sets.

use twigdb_storage::labels::ued::{DocId, Label};
use twigdb_storage::nodes::Trail;
use twigdb_storage::{LabelSorter, Node, Result, SortedLabels};

use super::{Compiled, Focus, Operator, Stream, give};
use crate::env::Env;

/// At most one node, computed from the context.
pub(crate) struct Mapped<F>(F, Option<Node>);

impl<F: FnMut(&Node) -> Option<Node>> Mapped<F> {
    pub fn new(map: F) -> Mapped<F> {
        Mapped(map, None)
    }
}

impl<F: FnMut(&Node) -> Option<Node>> Operator for Mapped<F> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.1 = self.0(focus.node);
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        give(out, self.1.take())
    }
}

/// Nodes that a function computes all at once, in document order.
pub(crate) struct Listed<'a>(Compiled<'a, Vec<Node>>, std::vec::IntoIter<Node>);

impl<'a> Listed<'a> {
    pub fn new(list: Compiled<'a, Vec<Node>>) -> Listed<'a> {
        Listed(list, Vec::new().into_iter())
    }
}

impl Operator for Listed<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.1 = self.0(focus)?.into_iter();
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        give(out, self.1.next())
    }
}

/// The context's document node, or every one if the context is the collection.
pub(crate) struct Documents<'a> {
    env: Env<'a>,
    rest: Box<dyn Iterator<Item = Result<DocId>> + 'a>,
}

impl<'a> Documents<'a> {
    pub fn new(env: &Env<'a>) -> Documents<'a> {
        Documents { env: env.clone(), rest: Box::new(std::iter::empty()) }
    }
}

impl Operator for Documents<'_> {
    fn open(&mut self, Focus { node, .. }: Focus<'_>) -> Result<()> {
        self.rest = match node.label.is_empty() {
            true => Box::new(self.env.snapshot.documents().map(|listed| Ok(listed?.0))),
            false => Box::new(std::iter::once(Ok(node.label.doc()))),
        };
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        self.env.tick()?;
        give(out, self.rest.next().transpose()?.map(Node::document))
    }
}

/// The nodes of `inner` for each context in turn.
pub(crate) struct Each<'a> {
    contexts: Stream<'a>,
    inner: Stream<'a>,
    /// Whether a context below another can add nothing to it.
    outermost_only: bool,
    last: Option<Label>,
    is_open: bool,
}

impl<'a> Each<'a> {
    pub fn new(contexts: Stream<'a>, inner: Stream<'a>, outermost_only: bool) -> Each<'a> {
        Each { contexts, inner, outermost_only, last: None, is_open: false }
    }
}

impl Operator for Each<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        (self.last, self.is_open) = (None, false);
        self.contexts.open(focus)
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        loop {
            if self.is_open && self.inner.fill(out)? {
                return Ok(true);
            }
            self.is_open = false;
            if !self.contexts.fill(out)? {
                return Ok(false);
            }
            if self.outermost_only {
                match &mut self.last {
                    Some(last) if last.is_ancestor_of(&out.label) => continue,
                    last => last.get_or_insert_default().clone_from(&out.label),
                }
                self.contexts.skip_subtree();
            }
            self.inner.open(Focus::on(out))?;
            self.is_open = true;
        }
    }

    fn skip_subtree(&mut self) {
        self.inner.skip_subtree();
    }
}

/// The merge of streams that are each in document order.
pub(crate) struct Union<'a>(Vec<(Stream<'a>, Option<Node>)>);

impl<'a> Union<'a> {
    pub fn new(parts: impl IntoIterator<Item = Stream<'a>>) -> Union<'a> {
        Union(parts.into_iter().map(|part| (part, None)).collect())
    }
}

impl Operator for Union<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        for (part, head) in &mut self.0 {
            part.open(focus)?;
            *head = part.next()?;
        }
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        let heads = self.0.iter().filter_map(|(_, head)| head.as_ref());
        let least = heads.min_by_key(|head| &head.label).cloned();
        for (part, head) in self.0.iter_mut().filter(|(_, head)| head.is_some() && *head == least) {
            *head = part.next()?;
        }
        give(out, least)
    }
}

/// Puts nodes in document order and drops repeats. A large sort goes through a temporary file.
pub(crate) struct Sort<'a> {
    env: Env<'a>,
    input: Stream<'a>,
    /// Set when the input is in order already and only repeats itself.
    presorted: bool,
    /// The next is last.
    held: Vec<Node>,
    spilled: Option<(SortedLabels, Trail)>,
    last: Label,
}

impl<'a> Sort<'a> {
    pub fn new(env: &Env<'a>, input: Stream<'a>, presorted: bool) -> Sort<'a> {
        let (held, spilled, last) = Default::default();
        Sort { env: env.clone(), input, presorted, held, spilled, last }
    }

    fn settle(&mut self) {
        self.held.sort_by(|a, b| b.label.cmp(&a.label));
        self.held.dedup();
    }

    fn spill(&mut self) -> Result<()> {
        let mut sorter = LabelSorter::new(self.env.snapshot);
        self.held.drain(..).rev().try_for_each(|node| sorter.push(&node.label))?;
        while let Some(node) = self.input.next()? {
            sorter.push(&node.label)?;
        }
        self.spilled = Some((sorter.finish()?, Trail::default()));
        Ok(())
    }
}

impl Operator for Sort<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.held.clear();
        (self.spilled, self.last) = Default::default();
        self.input.open(focus)?;
        if self.presorted {
            return Ok(());
        }
        let budget = self.env.snapshot.node_budget();
        let mut node = Node::collection();
        while self.input.fill(&mut node)? {
            if self.held.last() != Some(&node) {
                self.held.push(node.clone());
            }
            if self.held.len() == 2 * budget {
                self.settle();
                if self.held.len() > budget {
                    return self.spill();
                }
            }
        }
        self.settle();
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        loop {
            let found = match &mut self.spilled {
                Some((labels, trail)) => {
                    self.env.tick()?;
                    give(
                        out,
                        labels.advance()?.map(|label| trail.locate(self.env.dictionary, label)),
                    )?
                }
                None if self.presorted => self.input.fill(out)?,
                None => return give(out, self.held.pop()),
            };
            if !found || out.label != self.last {
                self.last.clone_from(&out.label);
                return Ok(found);
            }
        }
    }
}
