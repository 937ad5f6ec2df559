//! Gives a transaction's new elements their codes, in one batch just before it commits.

use twigdb_storage::catalog::encode;
use twigdb_storage::index::{RegionBatch, RegionCode};
use twigdb_storage::labels::region::Region;
use twigdb_storage::labels::ued::{Label, NameId};
use twigdb_storage::nodes::Record;
use twigdb_storage::{Meter, NodeCursor, Result, Transaction};

use super::build::code_documents;
use super::tree::StoredTree;
use super::{Codes, Settings, translate};

/// An element's code before and after a commit; `None` where it had or has none.
pub struct CodeChange {
    /// The element.
    pub label: Label,
    /// Its name as written.
    pub name: String,
    /// The old region.
    pub old: Option<Region>,
    /// The new region.
    pub new: Option<Region>,
}

/// Sorts subtrees and drops those inside another.
fn outermost(mut roots: Vec<Label>) -> Vec<Label> {
    roots.sort_unstable();
    roots.dedup_by(|later, earlier| earlier.contains(later));
    roots
}

/// Codes the new elements and returns how many older codes changed. `changes`, if given, gets every
/// removed code and then every new or changed one.
pub fn settle(tx: &mut Transaction, mut changes: Option<&mut Vec<CodeChange>>) -> Result<u64> {
    tx.ensure_whole()?;
    if let Some(changes) = &mut changes {
        list_removed(tx, changes)?;
    }
    let settings = if tx.uncoded().is_empty() { None } else { Settings::of(tx)? };
    let Some(mut settings) = settings else { return Ok(0) };
    let (mut cursor, mut roots) = (NodeCursor::new(tx), Vec::new());
    for label in outermost(tx.uncoded().to_vec()) {
        if let Some(Record::Element(_) | Record::Document) = cursor.find(&label)? {
            // A new root element leaves its document no code to build on.
            roots.push(if label.depth() == 1 { label.ancestor_at(0) } else { label });
        }
    }
    let (documents, subtrees): (Vec<_>, Vec<_>) =
        outermost(roots).into_iter().partition(|root| root.depth() == 0);

    let mut batch = RegionBatch::new(tx);
    let mut recode = |name: NameId, label: &Label, old: Option<Region>, code: RegionCode| {
        if let Some(changes) = &mut changes {
            let name = tx.dictionary().qname(cursor.qname(label)?).text.to_string();
            changes.push(CodeChange { label: label.clone(), name, old, new: Some(code.region) });
        }
        batch.set(name, label, code)
    };
    code_documents(
        tx,
        &mut settings,
        &documents,
        &mut Meter::new(&mut |_, _| {}, 0),
        |name, label, code| recode(name, label, None, code),
    )?;
    let (reservation, mut cost, mut coded) = (settings.reservation()?, 0, 0);
    let mut tree = StoredTree::new(tx, &settings, &mut recode);
    for in_document in subtrees.chunk_by(|a, b| a.doc() == b.doc()) {
        let recoding =
            reservation.insert(&mut tree, in_document.iter().cloned()).map_err(translate)?;
        (cost, coded) = (cost + recoding.cost, coded + recoding.coded);
    }
    settings.recoded += cost;
    settings.inserted += coded;
    tx.write_regions(batch, &encode(&settings)).map(|()| cost)
}

fn list_removed(tx: &Transaction, changes: &mut Vec<CodeChange>) -> Result<()> {
    let before = tx.last_commit()?;
    for root in outermost(tx.erased().to_vec()).into_iter().filter(|_| before.has_regions()) {
        for coded in Codes::new(&before, root)? {
            let (label, name, code) = coded?;
            let name = before.dictionary().qname(name).text.to_string();
            changes.push(CodeChange { label, name, old: Some(code.region), new: None });
        }
    }
    Ok(())
}
