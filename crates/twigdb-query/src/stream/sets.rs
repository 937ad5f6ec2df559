//! Operators that combine, order and produce whole sets.

use twigdb_storage::labels::ued::{DocId, Label};
use twigdb_storage::nodes::Trail;
use twigdb_storage::{LabelSorter, Node, Result, SortedLabels};

use super::{Compiled, Focus, Operator, Stream};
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

    fn next(&mut self) -> Result<Option<Node>> {
        Ok(self.1.take())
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

    fn next(&mut self) -> Result<Option<Node>> {
        Ok(self.1.next())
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

    fn next(&mut self) -> Result<Option<Node>> {
        self.env.tick()?;
        Ok(self.rest.next().transpose()?.map(Node::document))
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

    fn next(&mut self) -> Result<Option<Node>> {
        loop {
            if self.is_open {
                match self.inner.next() {
                    Ok(None) => self.is_open = false,
                    found => return found,
                }
            }
            let Some(context) = self.contexts.next()? else { return Ok(None) };
            if self.outermost_only {
                if self.last.as_ref().is_some_and(|last| last.is_ancestor_of(&context.label)) {
                    continue;
                }
                self.contexts.skip_subtree();
            }
            self.inner.open(Focus::on(&context))?;
            (self.last, self.is_open) = (Some(context.label), true);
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

    fn next(&mut self) -> Result<Option<Node>> {
        let heads = self.0.iter().filter_map(|(_, head)| head.as_ref());
        let least = heads.min_by_key(|head| &head.label).cloned();
        for (part, head) in self.0.iter_mut().filter(|(_, head)| head.is_some() && *head == least) {
            *head = part.next()?;
        }
        Ok(least)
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
        while let Some(node) = self.input.next()? {
            if self.held.last() != Some(&node) {
                self.held.push(node);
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

    fn next(&mut self) -> Result<Option<Node>> {
        loop {
            let node = match &mut self.spilled {
                Some((labels, trail)) => {
                    self.env.tick()?;
                    labels.advance()?.map(|label| trail.locate(self.env.dictionary, label))
                }
                None if self.presorted => self.input.next()?,
                None => return Ok(self.held.pop()),
            };
            let Some(node) = node else { return Ok(None) };
            if node.label != self.last {
                self.last.clone_from(&node.label);
                return Ok(Some(node));
            }
        }
    }
}
