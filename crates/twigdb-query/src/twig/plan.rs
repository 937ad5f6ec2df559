//! Chooses a holistic join for a path, and puts it together.

use std::cell::OnceCell;
use std::rc::Rc;

use twigdb_storage::error::fail;
use twigdb_storage::index::ValueRange;
use twigdb_storage::{Error, ErrorKind, Node, Result};

use super::group::{Group, Groups, Targets};
use super::tjfast::{Gathered, LeafStream, TjFast};
use super::twigmatch::{Branch, Probe};
use super::twigstack::TwigStack;
use super::{Tuples, Twig};
use crate::Algorithm;
use crate::plan::{Flow, Leg, Move, Planner};
use crate::reader::NodeReader;
use crate::stream::{Compiled, Filtered, Fixed, Pattern, SharedSource, Source, Stream};

/// A twig, with the nodes that the value index found for its equalities.
pub(super) struct Join<'t, 'a> {
    pub twig: &'t Twig<'t>,
    hits: Vec<Option<Rc<[Node]>>>,
    /// TwigMatch's stream for each leaf, and how many labels it has.
    leaves: Vec<OnceCell<(SharedSource<'a>, u64)>>,
}

impl<'a> Planner<'a> {
    /// Says that the algorithm which was asked for cannot run the query.
    pub fn not_a_twig(&self, why: &str) -> Error {
        let subject = match self.algorithm {
            Algorithm::Auto | Algorithm::Scan => "matching".to_owned(),
            forced => forced.to_string(),
        };
        fail(
            ErrorKind::Unsupported,
            format!("{subject} needs a twig, and this query is not one: {why}"),
        )
    }

    /// The twig to join holistically for a path, if any.
    pub fn twig<'e>(&mut self, flow: &Flow<'a>, path: &[Move<'e>]) -> Result<Option<Twig<'e>>> {
        let is_auto = self.algorithm == Algorithm::Auto;
        let is_plain = path.iter().all(|step| step.step.predicates.is_empty());
        if self.nesting > 0 || (is_auto && is_plain) {
            return Ok(None);
        }
        let twig = match flow.context.shape.is_documents() {
            true => Twig::new(self.env.snapshot, path),
            false => Err("it does not start at a document".to_owned()),
        };
        match twig {
            Ok(twig) => Ok(Some(twig).filter(|twig| !is_auto || twig.has_predicates())),
            Err(_) if is_auto => Ok(None),
            Err(why) => Err(self.not_a_twig(&why)),
        }
    }

    /// Plans the distinct nodes of a twig's target.
    pub fn join(&mut self, flow: Flow<'a>, twig: Twig<'_>) -> Result<Flow<'a>> {
        let mut context = flow.context.clone();
        (context.shape, context.is_collection) = (twig.nodes[twig.target].leg.shape.clone(), false);
        let join = self.prepare(&twig, &flow)?;
        let stream = match self.algorithm {
            Algorithm::TjFast | Algorithm::TwigStack => {
                let group = self.group(&join, self.algorithm == Algorithm::TwigStack);
                let targets = Targets::new(
                    self.groups(&join, &group, Flow::start(&flow.context))?,
                    group,
                    &twig,
                );
                flow.each(Box::new(targets), false)
            }
            _ => self.trunk(flow, &join),
        };
        Ok(Flow::new(stream, context))
    }

    /// Plans all of a twig's matches.
    pub fn tuples(&mut self, flow: Flow<'a>, twig: &Twig<'_>) -> Result<Tuples<'a>> {
        let join = self.prepare(twig, &flow)?;
        let group = self.group(&join, true);
        let groups = self.groups(&join, &group, Flow::start(&flow.context))?;
        Ok(Tuples::new(&self.env, flow.into_stream(), groups, group, twig))
    }

    fn prepare<'t>(&mut self, twig: &'t Twig<'t>, flow: &Flow<'a>) -> Result<Join<'t, 'a>> {
        let (name, method) = match self.algorithm {
            Algorithm::TjFast => {
                ("tjfast", "TJFast: decode the path of every leaf label, then merge")
            }
            Algorithm::TwigStack => {
                ("twigstack", "TwigStack: one stream of region codes for each step")
            }
            _ => {
                ("twigmatch", "TwigMatch: seek the top and the leaves into line, then match paths")
            }
        };
        self.env.algorithm.set(name);
        self.note(|| method.to_owned());
        let mut hits = vec![None; twig.nodes.len()];
        let tops = twig.nodes[twig.top()].leg.shape.rows as f64 * flow.context.fraction;
        for limit in self.lookup_limits(tops as u64) {
            for (node, found) in twig.nodes.iter().zip(&mut hits) {
                *found = self.equal_nodes(&node.leg, &node.values, limit)?;
            }
            if hits.iter().any(Option::is_some) {
                break;
            }
        }
        Ok(Join { twig, leaves: vec![OnceCell::new(); hits.len()], hits })
    }

    /// The nodes of a leg that have all of `values`, if the value index offers few enough.
    fn equal_nodes(
        &self,
        leg: &Leg,
        values: &[String],
        limit: usize,
    ) -> Result<Option<Rc<[Node]>>> {
        let names = values.first().zip(leg.shape.names(self.env.snapshot, &leg.link.matcher));
        let Some((value, names)) = names else { return Ok(None) };
        let Some(mut hits) = self.look_up(&names, &ValueRange::Equal(value.clone()), limit)? else {
            return Ok(None);
        };
        hits.sort_by(|a, b| a.node.label.cmp(&b.node.label));
        let (mut reader, mut nodes) = (NodeReader::new(self.env.snapshot), Vec::new());
        for hit in hits.into_iter().filter(|_| values.iter().all(|other| other == value)) {
            if hit.certain || reader.value(&hit.node)? == value {
                nodes.push(hit.node);
            }
        }
        Ok(Some(nodes.into()))
    }

    fn value_test(&self, values: &[String]) -> Option<Compiled<'a, bool>> {
        let (values, mut reader) = (values.to_vec(), NodeReader::new(self.env.snapshot));
        if values.is_empty() {
            return None;
        }
        self.env.is_costly.set(true);
        Some(Box::new(move |focus| {
            reader.value(focus.node).map(|is| values.iter().all(|value| value == is))
        }))
    }

    /// The stream of one pattern node, and how many labels it has.
    pub(super) fn stream_of(
        &mut self,
        join: &Join<'_, 'a>,
        role: &str,
        id: usize,
    ) -> (Source<'a>, u64) {
        let node = &join.twig.nodes[id];
        let heading = || {
            let steps =
                join.twig.root_path(id).into_iter().map(|at| join.twig.nodes[at].step.to_string());
            let values = node.values.iter().map(|value| format!(" = {value:?}"));
            format!("{role} {}", steps.chain(values).collect::<String>())
        };
        self.under(heading, |this| {
            if let Some(hits) = &join.hits[id] {
                this.note(|| format!("value index: {} found", hits.len()));
                return (Source::of(Fixed::new(hits.clone())), 0);
            }
            let (source, labels) = this.source(&node.leg.shape, &node.leg.link.matcher, false);
            this.note(|| format!("about {} nodes by the path summary", node.leg.shape.rows));
            let Some(test) = this.value_test(&node.values) else { return (source, labels) };
            this.note(|| {
                "compare each value, as the value index would not narrow the search".to_owned()
            });
            (Source::of(Filtered::new(&this.env, source, test)), labels)
        })
    }

    /// TwigMatch for target nodes: each key node on the way to the target is joined below the last.
    fn trunk(&mut self, mut flow: Flow<'a>, join: &Join<'_, 'a>) -> Stream<'a> {
        let trunk = join.twig.root_path(join.twig.target);
        let mut rest = &trunk[..];
        while let Some(end) = rest.iter().position(|&node| join.twig.is_key(node)) {
            let segment;
            (segment, rest) = rest.split_at(end + 1);
            flow = self.segment(flow, join, segment, rest.first().copied());
        }
        flow.into_stream()
    }

    /// Joins below `flow` the matches of the last node of `segment`. Its `onward` child is left to
    /// the caller.
    fn segment(
        &mut self,
        flow: Flow<'a>,
        join: &Join<'_, 'a>,
        segment: &[usize],
        onward: Option<usize>,
    ) -> Flow<'a> {
        let legs: Vec<Leg> =
            segment.iter().map(|&node| join.twig.nodes[node].leg.clone()).collect();
        let (last, mut context) = (segment[segment.len() - 1], flow.context.clone());
        (context.shape, context.is_collection) = (legs[legs.len() - 1].shape.clone(), false);
        let known = join.leaves[last].get().filter(|_| self.takes_turns(&flow, &legs[0].link));
        if let Some((leaf, _)) = known {
            self.note(|| format!("target {}, read from its leaf", join.twig.title(last)));
            let pattern = Pattern::new(&self.env, join.twig.links(segment.iter().copied()));
            return Flow::new(self.below_each(flow, leaf.clone(), pattern), context);
        }
        let (source, labels) = self.matches(join, last, onward, 0);
        Flow::new(self.descend(flow, &legs, source, labels), context)
    }

    fn leaf(&mut self, join: &Join<'_, 'a>, id: usize) -> (SharedSource<'a>, u64) {
        let open = || {
            let (source, labels) = self.stream_of(join, "leaf", id);
            (source.shared(), labels)
        };
        join.leaves[id].get_or_init(open).clone()
    }

    /// The nodes that match the pattern from key node `id` down.
    fn matches(
        &mut self,
        join: &Join<'_, 'a>,
        id: usize,
        onward: Option<usize>,
        level: usize,
    ) -> (Source<'a>, u64) {
        let (twig, node) = (join.twig, &join.twig.nodes[id]);
        if twig.is_leaf(id) {
            return self.stream_of(join, "target", id);
        }
        let (own, mut labels) = match id == twig.top() || !node.values.is_empty() {
            true => Some(self.stream_of(join, if id == twig.top() { "top" } else { "branch" }, id))
                .unzip(),
            false => {
                self.note(|| format!("branch {}, read from its leaves' labels", twig.title(id)));
                (None, None)
            }
        };
        // The rarest leaf is asked first, since it moves the top furthest.
        let mut leaves: Vec<_> =
            self.indented(|this| twig.leaves(id).map(|leaf| this.leaf(join, leaf)).collect());
        leaves.sort_by_key(|(leaf, labels)| (!leaf.borrow().is_unbounded(), *labels));
        labels = labels.min(leaves.first().map(|(_, labels)| *labels));
        let mut checks = Vec::new();
        for &child in node.children.iter().filter(|&&child| Some(child) != onward) {
            let key = twig.key_from(child);
            let probe = match twig.is_leaf(key) {
                true => Probe::Leaf(self.leaf(join, key).0),
                false => Probe::Branch(self.matches(join, key, None, level + 1).0),
            };
            checks.push((Pattern::new(&self.env, twig.links(child..=key)), probe));
        }
        let leaves = leaves.into_iter().map(|(leaf, _)| leaf).collect();
        let branch =
            Branch::new(&self.env, own, node.leg.link.matcher.clone(), leaves, checks, level > 1);
        (Source::of(branch), labels.unwrap_or(0))
    }

    /// The merger of candidates for the key nodes, or for `all` nodes from the top down.
    fn group(&mut self, join: &Join<'_, 'a>, all: bool) -> Group<'a> {
        let twig = join.twig;
        let mut group = Group::new(&self.env, twig.nodes.len());
        let is_kept = |node: usize| all || twig.is_key(node);
        for id in (twig.top()..twig.nodes.len()).filter(|&id| is_kept(id)) {
            let path = twig.root_path(id);
            let above = path[..path.len() - 1]
                .iter()
                .rposition(|&node| is_kept(node) && node >= twig.top());
            let edge = above.map(|at| {
                (path[at], Pattern::new(&self.env, twig.links(path[at + 1..].iter().copied())))
            });
            // A leaf's stream has applied its value already.
            let test = self.value_test(&twig.nodes[id].values).filter(|_| !twig.is_leaf(id));
            group.add(id, edge, test);
        }
        group
    }

    fn groups(
        &mut self,
        join: &Join<'_, 'a>,
        group: &Group<'a>,
        start: Flow<'a>,
    ) -> Result<Box<dyn Groups + 'a>> {
        let twig = join.twig;
        if self.algorithm == Algorithm::TwigStack {
            return Ok(Box::new(TwigStack::new(self, join)?));
        }
        let mut leaves = Vec::new();
        for leaf in twig.leaves(0) {
            let (source, _) = self.stream_of(join, "leaf", leaf);
            leaves.push(LeafStream::new(&self.env, source, twig, leaf, group));
        }
        if self.algorithm == Algorithm::TjFast || twig.is_leaf(twig.top()) {
            return Ok(Box::new(TjFast::new(leaves, twig.is_leaf(twig.top()))));
        }
        let tops = self.segment(start, join, &twig.root_path(twig.top()), None).into_stream();
        Ok(Box::new(Gathered::new(tops, leaves)))
    }
}
