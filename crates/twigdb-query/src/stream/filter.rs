//! Predicates.

use twigdb_storage::{Node, Result};

use super::{Compiled, Focus, Operator, Stream, give};

/// The nodes that pass a test which ignores their position.
pub(crate) struct Filter<'a> {
    pub input: Stream<'a>,
    pub test: Compiled<'a, bool>,
}

impl Operator for Filter<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.input.open(focus)
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        while self.input.fill(out)? {
            if (self.test)(Focus::on(out))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn skip_subtree(&mut self) {
        self.input.skip_subtree();
    }
}

/// The nodes that pass a test of their position in the input.
pub(crate) struct Positions<'a> {
    input: Stream<'a>,
    /// `None` if every position in the window passes.
    test: Option<Compiled<'a, bool>>,
    /// The first and last positions that can pass.
    window: (usize, usize),
    /// If the test asks for the size: how many nodes to hold. More are counted and read again.
    budget: Option<usize>,
    position: usize,
    size: usize,
    held: Option<Vec<Node>>,
}

impl<'a> Positions<'a> {
    pub fn new(
        input: Stream<'a>,
        window: (usize, usize),
        test: Option<Compiled<'a, bool>>,
        budget: Option<usize>,
    ) -> Positions<'a> {
        Positions { input, test, window, budget, position: 0, size: 0, held: None }
    }
}

impl Operator for Positions<'_> {
    fn open(&mut self, focus: Focus<'_>) -> Result<()> {
        self.position = 0;
        self.input.open(focus)?;
        let Some(budget) = self.budget else { return Ok(()) };
        let held = self.held.get_or_insert_default();
        held.clear();
        while let Some(node) = self.input.next()? {
            held.push(node);
            if held.len() > budget {
                self.size = held.len() + self.input.count()? as usize;
                self.held = None;
                return self.input.open(focus);
            }
        }
        self.size = held.len();
        Ok(())
    }

    fn fill(&mut self, out: &mut Node) -> Result<bool> {
        loop {
            let skipped = self.window.0.saturating_sub(self.position + 1);
            self.position = self.position.saturating_add(skipped + 1);
            let found = match &self.held {
                _ if self.position > self.window.1 => false,
                Some(held) => give(out, held.get(self.position - 1))?,
                None => self.input.fill_after(skipped, out)?,
            };
            let focus = Focus { node: out, position: self.position, size: self.size };
            if !found || self.test.as_mut().map_or(Ok(true), |test| test(focus))? {
                return Ok(found);
            }
        }
    }
}
