//! The running account of one document: what it has cost, and what was repaired.

use std::path::{Path, PathBuf};

use foldhash::HashSet;

use crate::error::{Fault, Quoted};
use crate::input::SystemId;
use crate::{ErrorKind, Limits, Position, Repair, RepairKind, Report};

/// The bytes that each step of a path counts as, so that an empty or missing one is not free.
const LOOKUP_COST: usize = 1024;

/// Room for the names and the other attributes around a value of the greatest size.
const MARKUP_ALLOWANCE: usize = 16 << 20;

/// Bytes of text that a document has caused to be handled.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Cost {
    /// Read from the document and, once each, from the files it draws in.
    read: u64,
    /// Added by entities and attribute defaults.
    expanded: u64,
}

#[derive(Clone)]
pub(crate) struct Ledger {
    pub lenient: bool,
    pub limits: Limits,
    pub report: Report,
    cost: Cost,
    files: HashSet<PathBuf>,
    /// First repairs of their kind whose position is still an offset in the text at hand.
    unplaced: Vec<(RepairKind, usize)>,
    /// The first undeclared entity that XML allowed, and how many references there were.
    undeclared: Option<(String, u64)>,
}

impl Ledger {
    pub fn new(lenient: bool, limits: Limits) -> Self {
        Self {
            lenient,
            limits,
            report: Report::default(),
            cost: Cost::default(),
            files: HashSet::default(),
            unplaced: Vec::new(),
            undeclared: None,
        }
    }

    pub fn count_input(&mut self, bytes: usize) {
        self.cost.read += bytes as u64;
    }

    #[inline]
    pub fn count_expansion(&mut self, bytes: usize, offset: usize) -> Result<(), Fault> {
        self.cost.expanded += bytes as u64;
        self.foresee_expansion(0, offset)
    }

    /// Fails if this many more bytes of expansion would pass the limit.
    #[inline]
    pub fn foresee_expansion(&self, bytes: u64, offset: usize) -> Result<(), Fault> {
        let Limits { expansion, free_expansion, .. } = self.limits;
        let expanded = self.cost.expanded.saturating_add(bytes);
        if expanded > free_expansion && expanded > self.cost.read.saturating_mul(expansion) {
            let cause = format!("entity expansion passes the limit of {expansion} times the input");
            return Err(limit(offset, cause, "raise it with --max-expansion"));
        }
        Ok(())
    }

    /// Notes that a file is opened; true the first time, when it is input and not expansion.
    pub fn count_file(&mut self, path: &Path) -> bool {
        self.files.insert(path.to_owned())
    }

    /// Notes a search for a file, which takes a system call for each step of its path.
    pub fn count_lookup(&mut self, id: &SystemId, offset: usize) -> Result<(), Fault> {
        // A percent sign may encode a separator.
        let steps = id.literal.split(['/', '\\', '%']).count();
        self.count_expansion(id.literal.len() + steps * LOOKUP_COST, offset)
    }

    pub fn cost_since(&self, before: &Self) -> Cost {
        Cost {
            read: self.cost.read - before.cost.read,
            expanded: self.cost.expanded - before.cost.expanded,
        }
    }

    pub fn add_cost(&mut self, cost: Cost) {
        self.cost.read += cost.read;
        self.cost.expanded += cost.expanded;
    }

    pub fn repair_count(&self) -> u64 {
        self.report.repairs.iter().map(|repair| repair.count).sum()
    }

    #[inline]
    pub fn check_depth(&self, depth: usize, offset: usize) -> Result<(), Fault> {
        if depth > self.limits.depth {
            let cause = format!("element depth passes the limit of {}", self.limits.depth);
            return Err(limit(offset, cause, "raise it with --max-depth"));
        }
        Ok(())
    }

    #[inline]
    pub fn check_value(&self, size: usize, offset: usize) -> Result<(), Fault> {
        if size > self.limits.value_size { Err(self.too_large(offset)) } else { Ok(()) }
    }

    /// Bounds a tag, comment or DTD that has to be held whole before it can be parsed.
    pub fn check_markup(&self, size: usize, offset: usize) -> Result<(), Fault> {
        self.check_value(size.saturating_sub(MARKUP_ALLOWANCE), offset)
    }

    #[cold]
    fn too_large(&self, offset: usize) -> Fault {
        let cause = format!("value size passes the limit of {} bytes", self.limits.value_size);
        limit(offset, cause, "raise it with --max-value-size")
    }

    /// Counts a repair at `offset`, or in strict mode fails with `cause`.
    #[cold]
    pub fn tolerate(
        &mut self,
        kind: RepairKind,
        offset: usize,
        cause: impl FnOnce() -> String,
    ) -> Result<(), Fault> {
        if !self.lenient {
            return Err(Fault::syntax(offset, cause()).hint("--lenient repairs this"));
        }
        self.repair(kind, offset);
        Ok(())
    }

    pub fn repair(&mut self, kind: RepairKind, offset: usize) {
        match self.report.repairs.iter_mut().find(|repair| repair.kind == kind) {
            Some(repair) => repair.count += 1,
            None => {
                self.report.repairs.push(Repair { kind, count: 1, first: Position::START });
                self.unplaced.push((kind, offset));
            }
        }
    }

    /// Turns the offsets of new repairs into positions. Called before the text at hand changes.
    #[inline]
    pub fn place_repairs(&mut self, position: impl Fn(usize) -> Position) {
        while let Some((kind, offset)) = self.unplaced.pop() {
            for repair in self.report.repairs.iter_mut().filter(|repair| repair.kind == kind) {
                repair.first = position(offset);
            }
        }
    }

    pub fn note_undeclared(&mut self, entity: &str) {
        self.undeclared.get_or_insert_with(|| (entity.to_owned(), 0)).1 += 1;
    }

    pub fn into_report(mut self) -> Report {
        if let Some((name, count)) = self.undeclared {
            self.report.notes.push(format!(
                "references to entities the DTD does not declare were kept as text: {count}, \
                 the first to {}",
                Quoted(&name)
            ));
        }
        self.report
    }
}

#[cold]
fn limit(offset: usize, cause: String, hint: &'static str) -> Fault {
    Fault::new(ErrorKind::Limit, offset, cause).hint(hint)
}
