//! The source that reads the node table, for tests that no label list answers.

use twigdb_storage::labels::ued::{Label, NodeKind, is_ancestor};
use twigdb_storage::nodes::{Leaf, Record, Trail};
use twigdb_storage::{Node, NodeCursor, Result};

use super::{Bounds, Candidates, Matcher};
use crate::env::Env;

pub(crate) struct Scan<'a> {
    env: Env<'a>,
    cursor: NodeCursor<'a>,
    trail: Trail,
    matcher: Matcher,
    head: Option<Node>,
}

impl<'a> Scan<'a> {
    pub fn new(env: &Env<'a>, matcher: Matcher) -> Scan<'a> {
        let cursor = NodeCursor::new(env.snapshot);
        Scan { env: env.clone(), cursor, trail: Trail::default(), matcher, head: None }
    }

    /// Whether the record at the cursor passes the test. The cursor stays at it.
    #[inline]
    fn passes(&mut self) -> Result<bool> {
        let name = |qname| Some(self.env.dictionary.qname(qname).name);
        Ok(match (self.cursor.record(), &self.matcher) {
            (Record::Element(qname), matcher) => matcher.accepts(NodeKind::Element, || name(qname)),
            (Record::Attribute(_), Matcher::Any) => false,
            (Record::Attribute(qname), matcher) => {
                matcher.accepts(NodeKind::Attribute, || name(qname))
            }
            (Record::Leaf(Leaf::Instruction), Matcher::Target(target)) => {
                let label = Label::from_bytes(self.cursor.label());
                let value = self.cursor.value(&label)?;
                self.cursor.seek(&label)?;
                Leaf::split_instruction(&value).0 == &**target
            }
            (Record::Leaf(leaf), matcher) => {
                leaf.kind().is_some_and(|k| matcher.accepts(k, || None))
            }
            (Record::Document | Record::Piece, _) => false,
        })
    }

    fn locate(&mut self) -> Node {
        self.trail.locate(self.env.dictionary, self.cursor.label())
    }

    fn settle(&mut self, mut more: bool, bounds: Bounds<'_>) -> Result<()> {
        self.head = None;
        while more && is_ancestor(bounds.within.as_bytes(), self.cursor.label()) {
            self.env.tick()?;
            let passes = self.passes()?;
            // Under a depth limit, elements are located so that their content can be jumped.
            if passes
                || (bounds.max_depth != u32::MAX
                    && matches!(self.cursor.record(), Record::Element(_)))
            {
                let node = self.locate();
                if passes && node.depth <= bounds.max_depth {
                    self.head = Some(node);
                    break;
                }
                if node.depth >= bounds.max_depth {
                    more = self
                        .cursor
                        .seek(&node.label.ancestor_at(bounds.max_depth).subtree_end())?;
                    continue;
                }
            }
            more = self.cursor.advance()?;
        }
        Ok(())
    }
}

impl Candidates for Scan<'_> {
    fn head(&self) -> Option<&Node> {
        self.head.as_ref()
    }

    fn seek(&mut self, from: &Label, bounds: Bounds<'_>) -> Result<()> {
        let more = self.cursor.seek(from)?;
        self.settle(more, bounds)
    }

    fn advance(&mut self, bounds: Bounds<'_>) -> Result<()> {
        let more = match &self.head {
            Some(head) if head.kind == NodeKind::Element && head.depth >= bounds.max_depth => {
                self.cursor.seek(&head.label.subtree_end())?
            }
            Some(_) => self.cursor.advance()?,
            None => false,
        };
        self.settle(more, bounds)
    }

    fn seek_before(&mut self, to: &Label, bounds: Bounds<'_>) -> Result<bool> {
        let mut to = to.clone();
        self.head = None;
        while self.head.is_none()
            && self.cursor.seek_before(&to)?
            && is_ancestor(bounds.within.as_bytes(), self.cursor.label())
        {
            self.env.tick()?;
            let node = self.locate();
            if node.depth > bounds.max_depth {
                to = node.label.ancestor_at(bounds.max_depth).successor();
                continue;
            }
            to = node.label.clone();
            self.head = self.passes()?.then_some(node);
        }
        Ok(self.head.is_some())
    }
}
