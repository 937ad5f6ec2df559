//! TwigStack over region codes, skipping by seek as TSGeneric+ does.

use foldhash::HashMap;
use twigdb_storage::error::{corrupt, fail};
use twigdb_storage::index::RegionCursor;
use twigdb_storage::labels::region::Region;
use twigdb_storage::labels::ued::{Label, NameId, NodeKind};
use twigdb_storage::nodes::Trail;
use twigdb_storage::{ErrorKind, Node, Result};

use super::group::{Group, Groups};
use super::plan::Join;
use crate::env::Env;
use crate::plan::Planner;
use crate::stream::{Bounds, Matcher, Pattern, Source};

/// A region among those of all documents. Codes are doubled, so that an attribute can have the
/// place just after its element's start.
#[derive(Clone, Copy)]
struct Extent {
    start: u128,
    end: u128,
}

const ENDED: Extent = Extent { start: u128::MAX, end: u128::MAX };

impl Extent {
    fn new(label: &Label, region: Region, is_attribute: bool) -> Extent {
        let start = u128::from(label.doc().0) << 66 | u128::from(region.order) << 1;
        match is_attribute {
            true => Extent { start: start + 1, end: start + 1 },
            false => Extent { start, end: start + 2 * u128::from(region.size) - 1 },
        }
    }
}

enum Codes<'a> {
    /// The stored stream of one element name.
    Stored(RegionCursor<'a>),
    /// Attributes, several names or values: labels, whose codes are looked up.
    LookedUp(Source<'a>, HashMap<NameId, RegionCursor<'a>>),
}

struct Lane<'a> {
    codes: Codes<'a>,
    label: Label,
    head: Extent,
    trail: Trail,
    /// The ends of the open regions that may yet contain a match.
    stack: Vec<u128>,
    parent: Option<usize>,
    children: Vec<usize>,
}

impl<'a> Lane<'a> {
    /// Moves to `target`, or else past the head.
    fn go(&mut self, env: &Env<'a>, scope: &Label, target: Option<&Label>) -> Result<()> {
        env.tick()?;
        self.head = ENDED;
        match &mut self.codes {
            Codes::Stored(cursor) => {
                let found = match target {
                    Some(target) => cursor.seek(target.as_bytes())?,
                    None => cursor.advance()?,
                };
                if found {
                    self.label = Label::from_bytes(cursor.label());
                    if scope.is_ancestor_of(&self.label) {
                        self.head = Extent::new(&self.label, cursor.code().region, false);
                    }
                }
            }
            Codes::LookedUp(source, cursors) => {
                let bounds = Bounds::below(scope);
                match target {
                    Some(target) => source.seek(target, bounds)?,
                    None => source.advance(bounds)?,
                }
                let Some(node) = source.head().filter(|head| bounds.hold(head)) else {
                    return Ok(());
                };
                let is_attribute = node.kind == NodeKind::Attribute;
                let element = env
                    .dictionary
                    .parent(node)
                    .filter(|_| is_attribute)
                    .unwrap_or_else(|| node.clone());
                let name = env.dictionary.name_of(&element).unwrap_or(NameId::DOCUMENT);
                let cursor =
                    cursors.entry(name).or_insert_with(|| RegionCursor::new(env.snapshot, name));
                let code = cursor.find(element.label.as_bytes())?;
                let code = code
                    .ok_or_else(|| corrupt(format!("node {} has no region code", element.label)))?;
                (self.label, self.head) =
                    (node.label.clone(), Extent::new(&node.label, code.region, is_attribute));
            }
        }
        Ok(())
    }

    fn close_before(&mut self, position: u128) {
        while self.stack.pop_if(|end| *end < position).is_some() {}
    }
}

pub(super) struct TwigStack<'a> {
    env: Env<'a>,
    /// One for each pattern node from the top on.
    lanes: Vec<Lane<'a>>,
    top: usize,
    /// The chain from the document down to the top, which is matched on paths.
    above: Pattern<'a>,
    scope: Label,
}

impl<'a> TwigStack<'a> {
    pub fn new(planner: &mut Planner<'a>, join: &Join<'_, 'a>) -> Result<TwigStack<'a>> {
        let (env, twig, top) = (planner.env.clone(), join.twig, join.twig.top());
        let refuse = |why: &str| Err(fail(ErrorKind::Unsupported, format!("twigstack {why}")));
        if !env.snapshot.has_regions() {
            return refuse("needs region codes; add them with `regions build`");
        }
        if !env.snapshot.uncoded().is_empty() {
            return refuse(
                "cannot run before this transaction commits, which gives new elements their codes",
            );
        }
        let mut lanes = Vec::new();
        for (id, node) in twig.nodes.iter().enumerate().skip(top) {
            let codes = match &node.leg.link.matcher {
                Matcher::Names(names)
                    if names.len() == 1
                        && node.values.is_empty()
                        && !node.leg.shape.non_children =>
                {
                    planner.note(|| format!("stream {}: stored region codes", twig.title(id)));
                    Codes::Stored(RegionCursor::new(env.snapshot, names[0]))
                }
                matcher if matcher.is_named() => {
                    Codes::LookedUp(planner.stream_of(join, "stream", id).0, HashMap::default())
                }
                _ => {
                    return refuse(&format!(
                        "cannot match {}, as only elements have region codes",
                        twig.title(id)
                    ));
                }
            };
            let parent = node.parent.and_then(|parent| parent.checked_sub(top));
            let children = node.children.iter().map(|child| child - top).collect();
            let (label, trail, stack) = Default::default();
            lanes.push(Lane { codes, label, head: ENDED, trail, stack, parent, children });
        }
        let above = Pattern::new(&env, twig.links(0..=top));
        Ok(TwigStack { env, lanes, top, above, scope: Label::default() })
    }

    /// The published `getNext`: a lane at or below `q` whose head is the next to deal with. `None`
    /// once all the leaves below `q` have ended.
    fn next_lane(&mut self, q: usize) -> Result<Option<usize>> {
        if self.lanes[q].children.is_empty() {
            return Ok((self.lanes[q].head.start != ENDED.start).then_some(q));
        }
        let (mut first, mut last, mut any_ended) = (None::<usize>, q, false);
        for at in 0..self.lanes[q].children.len() {
            let child = self.lanes[q].children[at];
            match self.next_lane(child)? {
                Some(lower) if lower != child => return Ok(Some(lower)),
                Some(_) => {
                    let start = |lane: usize| self.lanes[lane].head.start;
                    last = if first.is_none() || start(child) > start(last) { child } else { last };
                    first = first.filter(|&first| start(first) <= start(child)).or(Some(child));
                }
                None => any_ended = true,
            }
        }
        let Some(first) = first else { return Ok(None) };
        if any_ended {
            self.lanes[q].head = ENDED;
        }
        while self.lanes[q].head.end < self.lanes[last].head.start {
            let target = self.lanes[last].label.parting_from(&self.lanes[q].label);
            self.lanes[q].go(&self.env, &self.scope, Some(&target))?;
        }
        Ok(Some(if self.lanes[q].head.start < self.lanes[first].head.start { q } else { first }))
    }
}

impl Groups for TwigStack<'_> {
    fn open(&mut self, scope: &Node) -> Result<()> {
        self.scope.clone_from(&scope.label);
        self.lanes.iter_mut().try_for_each(|lane| {
            lane.stack.clear();
            lane.go(&self.env, &scope.label, Some(&scope.label.successor()))
        })
    }

    fn fill(&mut self, group: &mut Group<'_>) -> Result<bool> {
        while let Some(q) = self.next_lane(0)? {
            let head = self.lanes[q].head;
            let enclosing = self.lanes[q].parent.unwrap_or(q);
            self.lanes[enclosing].close_before(head.start);
            if self.lanes[enclosing].stack.is_empty() {
                if q == 0 && !group.lists[self.top].is_empty() {
                    return Ok(true);
                }
                if q != 0 {
                    // Nothing in this lane can match before its parent's next region opens.
                    let parent = &self.lanes[enclosing];
                    match (parent.head.start != ENDED.start).then(|| parent.label.successor()) {
                        Some(target) => {
                            let target =
                                Some(&target).filter(|target| self.lanes[q].label < **target);
                            self.lanes[q].go(&self.env, &self.scope, target)?;
                        }
                        None => self.lanes[q].head = ENDED,
                    }
                    continue;
                }
            }
            let lane = &mut self.lanes[q];
            let node = lane.trail.locate(self.env.dictionary, lane.label.as_bytes());
            if q != 0 || self.above.matches(0, &node) {
                lane.close_before(head.start);
                lane.stack.extend((!lane.children.is_empty()).then_some(head.end));
                group.lists[self.top + q].push(node);
            }
            lane.go(&self.env, &self.scope, None)?;
        }
        Ok(!group.lists[self.top].is_empty())
    }
}
