//! Matches chains of child and descendant edges against the path that a label encodes.

use twigdb_storage::Node;
use twigdb_storage::catalog::Dictionary;
use twigdb_storage::labels::ued::NameId;

use super::{Bounds, Matcher};
use crate::env::{Env, bump};

/// One edge down, and the test of the node it leads to.
#[derive(Clone, Debug)]
pub(crate) struct Link {
    /// A descendant edge, as opposed to a child edge.
    pub deep: bool,
    pub matcher: Matcher,
}

/// The names of a node's ancestors from depth 1 down.
fn ancestor_names(dictionary: &Dictionary, node: &Node) -> Vec<NameId> {
    dictionary.clues().path(&node.label).take(node.depth.saturating_sub(1) as usize).collect()
}

/// For each link, the depths from which the rest of the chain can end at `node`. The node itself
/// is taken to pass the last link's test.
fn reaching(dictionary: &Dictionary, links: &[Link], node: &Node) -> Vec<Vec<bool>> {
    let names = ancestor_names(dictionary, node);
    let mut rows = vec![vec![false; node.depth as usize + 1]; links.len()];
    rows[links.len() - 1][node.depth as usize] = true;
    for i in (0..links.len() - 1).rev() {
        rows[i] = above(&rows[i + 1], links[i + 1].deep);
        rows[i][0] = false;
        for (cell, &name) in rows[i][1..].iter_mut().zip(&names) {
            *cell &= links[i].matcher.accepts_element(name);
        }
    }
    rows
}

/// The depths that have one of `depths` as a child, or as a descendant if `deep`.
fn above(depths: &[bool], deep: bool) -> Vec<bool> {
    let deepest = depths.iter().rposition(|&set| set).unwrap_or(0);
    (0..depths.len()).map(|depth| depth < deepest && (deep || depths[depth + 1])).collect()
}

/// The *path solutions* of `node`: for each link, the depths at which it lies in some match of the
/// whole chain from the document node. All are empty if there is no match.
pub(crate) fn solutions(dictionary: &Dictionary, links: &[Link], node: &Node) -> Vec<Vec<u32>> {
    let mut last = vec![0];
    let rows = reaching(dictionary, links, node).into_iter().zip(links).map(|(row, link)| {
        let follows = |depth: u32| match link.deep {
            true => last.first().is_some_and(|&above| above < depth),
            false => last.binary_search(&(depth - 1)).is_ok(),
        };
        last = (1..=node.depth).filter(|&depth| row[depth as usize] && follows(depth)).collect();
        last.clone()
    });
    rows.collect()
}

/// A chain of links, decided once for each root path.
pub(crate) struct Pattern<'a> {
    env: Env<'a>,
    links: Vec<Link>,
    /// The number of levels that the chain spans, if it has only child edges.
    pub span: Option<u32>,
    /// By path, for named nodes and for others: the depths that the chain can start below, and
    /// [`KNOWN`].
    starts: Vec<u64>,
    /// The same for the last node whose path is not in the summary.
    overflow: Option<(Node, Vec<bool>)>,
}

const KNOWN: u64 = 1 << 63;

impl<'a> Pattern<'a> {
    pub fn new(env: &Env<'a>, links: Vec<Link>) -> Pattern<'a> {
        let span = links.iter().all(|link| !link.deep).then_some(links.len() as u32);
        let paths = if links.len() > 1 { env.dictionary.paths().len() } else { 0 };
        Pattern { env: env.clone(), links, span, starts: vec![0; 2 * paths], overflow: None }
    }

    /// Where the matches from `context` lie.
    #[inline(always)]
    pub fn bounds<'l>(&self, context: &'l Node) -> Bounds<'l> {
        let max_depth = self.span.map_or(u32::MAX, |span| context.depth + span);
        Bounds { within: &context.label, depth: context.depth, max_depth }
    }

    /// Whether a match from a node is also one from each of its ancestors.
    pub fn starts_deep(&self) -> bool {
        self.links[0].deep
    }

    /// Whether the chain is one descendant edge, which leads to every node below.
    pub fn is_any_descendant(&self) -> bool {
        self.links.len() == 1 && self.starts_deep()
    }

    /// Whether the chain leads to `node` from its ancestor at `depth`, given that the node passes
    /// the last test.
    #[inline(always)]
    pub fn matches(&mut self, depth: u32, node: &Node) -> bool {
        bump(&self.env.path_matches);
        if self.starts.is_empty() {
            return self.span.is_none() || node.depth == depth + 1;
        }
        match self.starts.get(2 * node.path.index() + usize::from(!node.is_named())) {
            Some(&starts) if starts != 0 => starts >> depth & 1 == 1,
            _ => self.decide(depth, node),
        }
    }

    #[inline(never)]
    fn decide(&mut self, depth: u32, node: &Node) -> bool {
        if self.span.is_some_and(|span| depth + span != node.depth) {
            return false;
        }
        if let Some((_, starts)) = self.overflow.as_ref().filter(|(last, _)| last == node) {
            return starts[depth as usize];
        }
        let starts =
            above(&reaching(self.env.dictionary, &self.links, node)[0], self.starts_deep());
        let matches = starts[depth as usize];
        match self.starts.get_mut(2 * node.path.index() + usize::from(!node.is_named())) {
            Some(cell) => {
                *cell = starts.iter().rfold(0, |bits, &set| bits << 1 | u64::from(set)) | KNOWN
            }
            None => self.overflow = Some((node.clone(), starts)),
        }
        matches
    }
}
