//! Merges text nodes that an edit has made adjacent. This waits until all targets are done, since
//! a text node may be one of them.

use twigdb_storage::error::corrupt;
use twigdb_storage::labels::ued::Label;
use twigdb_storage::nodes::{Leaf, Placement, Record};
use twigdb_storage::{Family, NodeCursor, Result, Snapshot, Transaction};

use crate::Changes;

/// Gives an attribute or a child without children a new stored value, under the same label.
pub(crate) fn rewrite(family: &mut Family<'_>, label: &Label, value: &str) -> Result<()> {
    let record = NodeCursor::new(family.snapshot()).find(label)?;
    family.remove(std::slice::from_ref(label))?;
    let write = family.insert(Placement::At(label.clone()), |writer| match record {
        Some(Record::Attribute(name)) => writer.attribute(name, value),
        Some(Record::Leaf(leaf)) => writer.leaf(leaf, value),
        _ => Err(corrupt(format!("node {label} has no value of its own"))),
    });
    write.map(drop)
}

/// The labels of removed children and of new text, at which text may now meet.
#[derive(Default)]
pub(crate) struct Seams(Vec<Label>);

/// The adjacent text nodes around a position below `parent`.
fn texts_at(snapshot: &Snapshot, parent: &Label, position: &Label) -> Result<Vec<Label>> {
    let (mut cursor, mut run) = (NodeCursor::new(snapshot), Vec::<Label>::new());
    while let Some((text, Record::Leaf(Leaf::Text))) =
        cursor.member_before(parent, run.last().unwrap_or(position))?
    {
        run.push(text);
    }
    run.reverse();
    let mut from = position.clone();
    while let Some((text, Record::Leaf(Leaf::Text))) = cursor.member_from(parent, &from)? {
        from = text.subtree_end();
        run.push(text);
    }
    Ok(run)
}

impl Seams {
    pub fn note(&mut self, label: &Label) {
        self.0.push(label.clone());
    }

    /// Merges each run into its first old node, so that new text costs no node its id.
    pub fn close(mut self, tx: &mut Transaction, changes: &mut Changes) -> Result<()> {
        self.0.sort_unstable();
        self.0.dedup();
        let mut absorbed = Vec::new();
        for seam in &self.0 {
            let Some(parent) = seam.parent() else { continue };
            let mut run = texts_at(tx, &parent, seam)?;
            if run.len() < 2 {
                continue;
            }
            let mut cursor = NodeCursor::new(tx);
            let merged = run.iter().map(|text| cursor.value(text)).collect::<Result<String>>()?;
            let is_new = |text: &Label| changes.roots.binary_search(text).is_ok();
            let kept = run.remove(run.iter().position(|text| !is_new(text)).unwrap_or(0));
            let new = run.iter().filter(|text| is_new(text)).count() as u64;
            changes.updated += u64::from(!is_new(&kept));
            changes.added -= new;
            changes.removed += run.len() as u64 - new;
            tx.edit(&tx.dictionary().locate(parent), |family| {
                family.remove(&run)?;
                rewrite(family, &kept, &merged)
            })?;
            absorbed.extend(run);
        }
        absorbed.sort_unstable();
        changes.roots.retain(|root| absorbed.binary_search(root).is_err());
        Ok(())
    }
}
