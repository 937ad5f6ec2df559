//! TJFast: decode the path of every leaf label, and read the candidates for all other pattern
//! nodes from the labels that match.

use std::rc::Rc;

use twigdb_storage::catalog::PathId;
use twigdb_storage::labels::ued::{Label, NodeKind};
use twigdb_storage::{Node, Result};

use super::Twig;
use super::group::{Group, Groups};
use crate::env::{Env, bump};
use crate::stream::{Bounds, Focus, Link, Source, Stream, solutions};

/// What a leaf label's path says, which is the same for all labels on that path.
#[derive(Default)]
struct Solved {
    /// The pattern node, depth and path of each ancestor that is a candidate.
    candidates: Vec<(usize, u32, PathId)>,
    /// The depth of the outermost ancestor that could be a top node; `None` if the path is no match.
    group_depth: Option<u32>,
}

/// One leaf's labels, and its root-to-leaf pattern.
pub(super) struct LeafStream<'a> {
    env: Env<'a>,
    source: Source<'a>,
    leaf: usize,
    links: Vec<Link>,
    /// For each link but the last, its pattern node if the merge keeps candidates for it.
    kept: Vec<Option<usize>>,
    top: usize,
    by_path: Vec<Option<Rc<Solved>>>,
    /// That of the head, once [`find_match`](Self::find_match) has stopped there.
    solved: Rc<Solved>,
}

impl<'a> LeafStream<'a> {
    pub fn new(
        env: &Env<'a>,
        source: Source<'a>,
        twig: &Twig<'_>,
        leaf: usize,
        group: &Group<'_>,
    ) -> Self {
        let path = twig.root_path(leaf);
        LeafStream {
            env: env.clone(),
            source,
            leaf,
            kept: path
                .iter()
                .map(|&node| Some(node).filter(|&n| n != leaf && group.keeps(n)))
                .collect(),
            links: twig.links(path),
            top: twig.top(),
            by_path: vec![None; 2 * env.dictionary.paths().len()],
            solved: Rc::default(),
        }
    }

    #[cold]
    fn solve(&self, node: &Node) -> Solved {
        let dictionary = self.env.dictionary;
        let depths = solutions(dictionary, &self.links, node);
        let Some(&first_top) = depths[self.top].first() else { return Solved::default() };
        let lineage = dictionary.lineage(node);
        // An ancestor that this label does not suit may still be a top for another label.
        let above = &self.links[..=self.top];
        let outer = lineage.iter().take_while(|(ancestor, _)| ancestor.depth < first_top).find(
            |(ancestor, name)| {
                above[self.top].matcher.accepts_element(*name)
                    && !solutions(dictionary, above, ancestor)[0].is_empty()
            },
        );
        let kept = self.kept.iter().zip(depths).filter_map(|(id, depths)| Some(((*id)?, depths)));
        let candidates =
            kept.flat_map(|(id, depths)| depths.into_iter().map(move |depth| (id, depth)));
        Solved {
            candidates: candidates
                .map(|(id, depth)| (id, depth, lineage[depth as usize - 1].0.path))
                .collect(),
            group_depth: Some(outer.map_or(first_top, |(ancestor, _)| ancestor.depth)),
        }
    }

    /// Moves on to the first label below `within` whose path matches, and gives its group's root.
    #[inline]
    fn find_match(&mut self, within: &Label) -> Result<Option<(&Node, u32)>> {
        while let Some(head) = self.source.head().filter(|head| within.is_ancestor_of(&head.label))
        {
            self.env.tick()?;
            bump(&self.env.path_matches);
            let slot = 2 * head.path.index() + usize::from(!head.is_named());
            self.solved = match self.by_path.get(slot) {
                Some(Some(known)) => known.clone(),
                _ => {
                    let solved = Rc::new(self.solve(head));
                    if let Some(cell) = self.by_path.get_mut(slot) {
                        *cell = Some(solved.clone());
                    }
                    solved
                }
            };
            if let Some(depth) = self.solved.group_depth {
                return Ok(self.source.head().map(|head| (head, depth)));
            }
            self.source.advance(Bounds::below(within))?;
        }
        Ok(None)
    }

    /// Adds the head and its ancestors from `min_depth` down to the group, and moves past it.
    #[inline]
    fn take(&mut self, min_depth: u32, within: &Label, group: &mut Group<'_>) -> Result<()> {
        if let Some(head) = self.source.head() {
            for &(id, depth, path) in self.solved.candidates.iter().filter(|c| c.1 >= min_depth) {
                let list = &mut group.lists[id];
                if !list.last().is_some_and(|last| {
                    last.depth == depth && last.label.is_ancestor_of(&head.label)
                }) {
                    list.push(Node {
                        label: head.label.ancestor_at(depth),
                        depth,
                        path,
                        kind: NodeKind::Element,
                    });
                }
            }
            group.lists[self.leaf].push(head.clone());
        }
        self.source.advance(Bounds::below(within))
    }
}

pub(super) struct TjFast<'a> {
    leaves: Vec<LeafStream<'a>>,
    /// The root and depth of the group of each leaf's head.
    roots: Vec<Option<(Label, u32)>>,
    scope: Label,
    /// Whether the twig is one path, so that every label is a group of its own.
    is_path: bool,
}

impl<'a> TjFast<'a> {
    pub fn new(leaves: Vec<LeafStream<'a>>, is_path: bool) -> TjFast<'a> {
        TjFast { leaves, roots: Vec::new(), scope: Label::default(), is_path }
    }
}

fn group_root(found: Option<(&Node, u32)>) -> Option<(Label, u32)> {
    found.map(|(head, depth)| (head.label.ancestor_at(depth), depth))
}

impl Groups for TjFast<'_> {
    fn open(&mut self, scope: &Node) -> Result<()> {
        self.scope.clone_from(&scope.label);
        self.roots.clear();
        for leaf in &mut self.leaves {
            leaf.source.seek(&self.scope.successor(), Bounds::below(&self.scope))?;
            self.roots.push(group_root(leaf.find_match(&self.scope)?));
        }
        Ok(())
    }

    fn fill(&mut self, group: &mut Group<'_>) -> Result<bool> {
        let Some((root, depth)) = self.roots.iter().flatten().min().cloned() else {
            return Ok(false);
        };
        let heads = self.leaves.iter_mut().zip(&mut self.roots);
        for (leaf, next) in
            heads.filter(|(_, next)| next.as_ref().is_some_and(|(own, _)| *own == root))
        {
            *next = loop {
                leaf.take(depth, &self.scope, group)?;
                match leaf.find_match(&self.scope)? {
                    Some((head, _)) if !self.is_path && root.is_ancestor_of(&head.label) => {}
                    beyond => break group_root(beyond),
                }
            };
        }
        Ok(true)
    }
}

/// The groups of TwigMatch: the path solutions below each outermost top that has a match.
pub(super) struct Gathered<'a> {
    tops: Stream<'a>,
    leaves: Vec<LeafStream<'a>>,
    last: Option<Label>,
}

impl<'a> Gathered<'a> {
    pub fn new(tops: Stream<'a>, leaves: Vec<LeafStream<'a>>) -> Gathered<'a> {
        Gathered { tops, leaves, last: None }
    }
}

impl Groups for Gathered<'_> {
    fn open(&mut self, scope: &Node) -> Result<()> {
        self.last = None;
        self.tops.open(Focus::on(scope))
    }

    fn fill(&mut self, group: &mut Group<'_>) -> Result<bool> {
        let top = loop {
            let Some(top) = self.tops.next()? else { return Ok(false) };
            if !self.last.as_ref().is_some_and(|last| last.is_ancestor_of(&top.label)) {
                break top;
            }
        };
        self.tops.skip_subtree();
        for leaf in &mut self.leaves {
            leaf.source.seek(&top.label.successor(), Bounds::below(&top.label))?;
            while leaf.find_match(&top.label)?.is_some() {
                leaf.take(top.depth, &top.label, group)?;
            }
        }
        self.last = Some(top.label);
        Ok(true)
    }
}
