//! Enumerates every match of a twig, by top node and then column by column in document order.

use twigdb_storage::{Node, Result};

use super::Twig;
use super::group::{Group, Groups, below};
use crate::env::Env;
use crate::stream::{Focus, Link, Stream, solutions};

pub(crate) struct Tuples<'a> {
    env: Env<'a>,
    /// The documents, or the collection, to match in.
    scopes: Stream<'a>,
    in_scope: bool,
    groups: Box<dyn Groups + 'a>,
    group: Group<'a>,
    /// Each column's parent column and edge.
    parents: Vec<Option<usize>>,
    links: Vec<Link>,
    top: usize,
    /// The group's top nodes still to come, the next last. The top's list holds only the current.
    tops: Vec<Node>,
    /// The place in its list of each column's node in the last tuple.
    chosen: Vec<usize>,
}

impl<'a> Tuples<'a> {
    pub(super) fn new(
        env: &Env<'a>,
        scopes: Stream<'a>,
        groups: Box<dyn Groups + 'a>,
        group: Group<'a>,
        twig: &Twig<'_>,
    ) -> Self {
        Tuples {
            env: env.clone(),
            scopes,
            in_scope: false,
            groups,
            group,
            parents: twig.nodes.iter().map(|node| node.parent).collect(),
            links: twig.links(0..twig.nodes.len()),
            top: twig.top(),
            tops: Vec::new(),
            chosen: Vec::new(),
        }
    }

    pub fn open(&mut self, context: &Node) -> Result<()> {
        self.scopes.open(Focus::on(context))
    }

    /// Moves to the next top node, and reads the candidates above it from its label.
    fn next_top(&mut self) -> Result<bool> {
        let top = loop {
            if let Some(top) = self.tops.pop() {
                break top;
            }
            if self.in_scope && self.group.advance(&mut *self.groups)? {
                self.tops.extend(self.group.lists[self.top].drain(..).rev());
                continue;
            }
            let Some(scope) = self.scopes.next()? else { return Ok(false) };
            self.groups.open(&scope)?;
            self.in_scope = true;
        };
        let (dictionary, lists) = (self.env.dictionary, &mut self.group.lists);
        for (list, depths) in
            lists[..self.top].iter_mut().zip(solutions(dictionary, &self.links[..=self.top], &top))
        {
            list.clear();
            list.extend(depths.into_iter().map(|depth| dictionary.ancestor(&top, depth)));
        }
        lists[self.top] = vec![top];
        Ok(true)
    }

    /// The first place from `start` on in a column's list whose node fits the columns before it.
    fn pick(&self, column: usize, start: usize) -> Option<usize> {
        let rest = &self.group.lists[column][start..];
        let Some(parent) = self.parents[column] else { return (!rest.is_empty()).then_some(start) };
        let parent = &self.group.lists[parent][self.chosen[parent]];
        let fits = |node: &Node| self.links[column].deep || node.depth == parent.depth + 1;
        below(rest, parent).find(|(_, node)| fits(node)).map(|(at, _)| start + at)
    }

    pub fn next(&mut self) -> Result<Option<Vec<Node>>> {
        let mut start = self.chosen.pop().map(|last| last + 1);
        while self.chosen.len() < self.links.len() {
            self.env.tick()?;
            if start.is_none() && !self.next_top()? {
                return Ok(None);
            }
            start = match self.pick(self.chosen.len(), start.unwrap_or(0)) {
                Some(at) => {
                    self.chosen.push(at);
                    Some(0)
                }
                None => self.chosen.pop().map(|last| last + 1),
            };
        }
        Ok(Some(
            self.group.lists.iter().zip(&self.chosen).map(|(list, &at)| list[at].clone()).collect(),
        ))
    }
}
