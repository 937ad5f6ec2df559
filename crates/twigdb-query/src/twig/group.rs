//! Merges the candidates below one outermost top node.

use twigdb_storage::{Node, Result};

use super::Twig;
use crate::env::Env;
use crate::stream::{Compiled, Focus, Operator, Pattern, give};

/// Finds candidates, one outermost top node at a time.
pub(super) trait Groups {
    /// Starts again, below `scope`.
    fn open(&mut self, scope: &Node) -> Result<()>;

    /// Adds the next group's candidates to the empty `group`, and says whether there was one.
    fn fill(&mut self, group: &mut Group<'_>) -> Result<bool>;
}

struct Kept<'a> {
    id: usize,
    /// The kept pattern node above, and the chain from there; `None` for the top.
    edge: Option<(usize, Pattern<'a>)>,
    value_test: Option<Compiled<'a, bool>>,
}

pub(super) struct Group<'a> {
    env: Env<'a>,
    /// The candidates of each pattern node.
    pub lists: Vec<Vec<Node>>,
    /// The pattern nodes that have candidates, in preorder.
    kept: Vec<Kept<'a>>,
    marks: Vec<bool>,
}

/// The part of a sorted list that lies below `node`, with the places in it.
pub(super) fn below<'l>(
    list: &'l [Node],
    node: &'l Node,
) -> impl Iterator<Item = (usize, &'l Node)> {
    let start = list.partition_point(|each| each.label <= node.label);
    (start..).zip(&list[start..]).take_while(|(_, each)| node.label.is_ancestor_of(&each.label))
}

impl<'a> Group<'a> {
    pub fn new(env: &Env<'a>, nodes: usize) -> Group<'a> {
        Group {
            env: env.clone(),
            lists: vec![Vec::new(); nodes],
            kept: Vec::new(),
            marks: Vec::new(),
        }
    }

    pub fn add(
        &mut self,
        id: usize,
        edge: Option<(usize, Pattern<'a>)>,
        value_test: Option<Compiled<'a, bool>>,
    ) {
        self.kept.push(Kept { id, edge, value_test });
    }

    pub fn keeps(&self, id: usize) -> bool {
        self.kept.iter().any(|kept| kept.id == id)
    }

    /// Moves to the next group that has a match. Each candidate left then has a match of the whole
    /// pattern below it.
    pub fn advance(&mut self, groups: &mut dyn Groups) -> Result<bool> {
        loop {
            self.lists.iter_mut().for_each(Vec::clear);
            if !groups.fill(self)? {
                return Ok(false);
            }
            if self.kept.iter().all(|kept| !self.lists[kept.id].is_empty())
                && self.merge_upward()?
            {
                return Ok(true);
            }
        }
    }

    fn merge_upward(&mut self) -> Result<bool> {
        for Kept { id, value_test, .. } in &mut self.kept {
            let list = &mut self.lists[*id];
            list.sort_by(|a, b| a.label.cmp(&b.label));
            list.dedup();
            if let Some(test) = value_test {
                for node in std::mem::take(list) {
                    list.extend(test(Focus::on(&node))?.then_some(node));
                }
            }
        }
        for Kept { id, edge, .. } in self.kept.iter_mut().rev() {
            let Some((parent, pattern)) = edge else { continue };
            let (upper, lower) = self.lists.split_at_mut(*id);
            upper[*parent].retain(|node| {
                below(&lower[0], node).any(|(_, child)| pattern.matches(node.depth, child))
            });
        }
        Ok(!self.lists[self.kept[0].id].is_empty())
    }

    /// Drops the candidates of the pattern nodes on `trunk` that no candidate above leads to.
    fn merge_downward(&mut self, trunk: &[usize]) -> Result<()> {
        for Kept { id, edge, .. } in self.kept.iter_mut().filter(|kept| trunk.contains(&kept.id)) {
            let Some((parent, pattern)) = edge else { continue };
            let (upper, lower) = self.lists.split_at_mut(*id);
            self.marks.clear();
            self.marks.resize(lower[0].len(), false);
            let mut outer: Option<&Node> = None;
            for node in &upper[*parent] {
                if pattern.starts_deep()
                    && outer.is_some_and(|outer| outer.label.is_ancestor_of(&node.label))
                {
                    continue;
                }
                outer = Some(node);
                below(&lower[0], node)
                    .for_each(|(at, child)| self.marks[at] |= pattern.matches(node.depth, child));
            }
            let mut marks = self.marks.iter();
            lower[0].retain(|_| marks.next() == Some(&true));
        }
        self.env.tick()
    }
}

/// The distinct nodes of a twig's target, found without enumerating any tuple.
pub(super) struct Targets<'a> {
    groups: Box<dyn Groups + 'a>,
    group: Group<'a>,
    trunk: Vec<usize>,
    target: usize,
}

impl<'a> Targets<'a> {
    pub fn new(groups: Box<dyn Groups + 'a>, group: Group<'a>, twig: &Twig<'_>) -> Targets<'a> {
        Targets { groups, group, trunk: twig.root_path(twig.target), target: twig.target }
    }
}

impl Operator for Targets<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.group.lists[self.target].clear();
        self.groups.open(focus.node)
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        while self.group.lists[self.target].is_empty() && self.group.advance(&mut *self.groups)? {
            self.group.merge_downward(&self.trunk)?;
            self.group.lists[self.target].reverse();
        }
        give(out, self.group.lists[self.target].pop())
    }
}
