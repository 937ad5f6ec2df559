//! Codes whole documents, streaming.

use foldhash::{HashMap, HashSet};
use twigdb_storage::catalog::encode;
use twigdb_storage::index::{RegionBatch, RegionCode};
use twigdb_storage::labels::region;
use twigdb_storage::labels::ued::{Label, NameId};
use twigdb_storage::nodes::Event;
use twigdb_storage::{Meter, NodeCursor, Progress, Result, Snapshot, Transaction};

use super::settings::Weigher;
use super::{Request, Settings, translate};

/// Gives every element a code, in place of any it has. If this is refused, nothing has changed.
pub fn build(tx: &mut Transaction, request: &Request, progress: Progress<'_>) -> Result<()> {
    tx.ensure_whole()?;
    rebuild(tx, Settings::new(tx, request)?, progress)
}

/// Like [`build`], with settings that the store had before.
pub fn rebuild(tx: &mut Transaction, mut settings: Settings, progress: Progress<'_>) -> Result<()> {
    let documents =
        tx.documents().map(|doc| Ok(Label::document(doc?.0))).collect::<Result<Vec<_>>>()?;
    // A build reads every element at least twice, and once more to infer a schema.
    let passes = 2 + u64::from(settings.infers);
    let (mut batch, mut meter) =
        (RegionBatch::new(tx), Meter::new(progress, passes * tx.elements()));
    settings.factor = None;
    code_documents(tx, &mut settings, &documents, &mut meter, |name, label, code| {
        batch.set(name, label, code)
    })?;
    tx.write_regions(batch, &encode(&settings))
}

/// Sends `emit` the code of every element of some documents.
pub(super) fn code_documents(
    snapshot: &Snapshot,
    settings: &mut Settings,
    documents: &[Label],
    meter: &mut Meter<'_>,
    mut emit: impl FnMut(NameId, &Label, RegionCode) -> Result<()>,
) -> Result<()> {
    let (dictionary, mut cursor) = (snapshot.dictionary(), NodeCursor::new(snapshot));
    if settings.infers {
        infer_repeatable(snapshot, settings, documents, meter)?;
    }
    let (reservation, mut factor) = (settings.reservation()?, settings.factor);
    let mut weigher = Weigher::new(settings, dictionary);
    for document in documents {
        let replay = |sink: &mut dyn FnMut(region::Event<(NameId, Label)>) -> Result<()>| {
            let mut open = Vec::new();
            cursor.walk(document, |event| match event {
                Event::Start(label, name, _) => {
                    let name = dictionary.qname(name).name;
                    let weight =
                        weigher.weight(open.last().copied().unwrap_or(NameId::DOCUMENT), name);
                    open.push(name);
                    meter.add(1);
                    sink(region::Event::Start((name, Label::from_bytes(label)), weight))
                }
                Event::End => {
                    open.pop();
                    sink(region::Event::End)
                }
                _ => Ok(()),
            })
        };
        let built = reservation.build(replay, |(name, label), region, level| {
            emit(name, &label, RegionCode { region, level })
        });
        let built = built.map_err(translate)?.factor;
        factor = Some(factor.map_or(built, |least| least.min(built)));
    }
    settings.factor = factor;
    Ok(())
}

/// Adds the names that occur twice under one parent.
fn infer_repeatable(
    snapshot: &Snapshot,
    settings: &mut Settings,
    documents: &[Label],
    meter: &mut Meter<'_>,
) -> Result<()> {
    let (dictionary, mut cursor) = (snapshot.dictionary(), NodeCursor::new(snapshot));
    // For each depth and name, the number of the parent that it was last seen under.
    let mut last_parent: HashMap<(usize, NameId), u64> = HashMap::default();
    let (mut open, mut elements, mut repeated) = (Vec::new(), 0, HashSet::default());
    for document in documents {
        cursor.walk(document, |event| {
            if let Event::Start(_, name, _) = event {
                let name = dictionary.qname(name).name;
                if let Some(&(parent, number)) = open.last()
                    && last_parent.insert((open.len(), name), number) == Some(number)
                {
                    repeated.insert((parent, name));
                }
                elements += 1;
                meter.add(1);
                open.push((name, elements));
            } else if let Event::End = event {
                open.pop();
            }
            Ok(())
        })?;
    }
    for (parent, child) in repeated {
        let [parent, child] = [parent, child].map(|name| dictionary.name(name).local.to_string());
        settings.repeatable.entry(parent).or_default().insert(child);
    }
    Ok(())
}
