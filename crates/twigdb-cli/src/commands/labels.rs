//! `regions` and `labels`.

use std::io::Write;

use anyhow::{Result, anyhow};
use twigdb::regions::{Region, RegionPolicy};
use twigdb::unstable::Schemes;
use twigdb::{Query, Snapshot};

use crate::args::{Access, LabelsArgs, RegionsCommand};
use crate::print::rows::Grid;
use crate::print::{self, counted};
use crate::progress;
use crate::stores::one_document;

pub fn regions(command: &RegionsCommand, access: Access) -> Result<()> {
    match command {
        RegionsCommand::Build(args) => {
            let (options, mut tx) = (args.options()?, access.open(&args.store.db)?.write()?);
            tx.build_regions(&options, progress::of_job("coding"))?;
            note_idle_weights(&tx, &args.weights)?;
            let elements = counted(tx.summary().elements, "element");
            tx.commit()?;
            print::line(format_args!("gave region codes to {elements}"))
        }
        RegionsCommand::Dump { store, doc } => {
            dump(&access.open(&store.db)?.read()?, doc.as_deref())
        }
        RegionsCommand::Stats(store) => stats(&access.open(&store.db)?.read()?),
        RegionsCommand::Drop(store) => {
            let mut tx = access.open(&store.db)?.write()?;
            if tx.region_stats()?.is_none() {
                return print::line("the store has no region codes");
            }
            tx.drop_regions()?;
            tx.commit()?;
            print::line("removed the region codes")
        }
    }
}

/// A weight for a name that is still to come is fine, but a slip of the pen is likelier.
fn note_idle_weights(snapshot: &Snapshot, weights: &[(String, f64)]) -> Result<()> {
    let named = Query::parse("//*[local-name() = $local]")?;
    for (name, _) in weights {
        let local = name.rsplit(':').next().unwrap_or(name);
        if snapshot.select(&named.bind("local", local))?.next().transpose()?.is_none() {
            print::note(format_args!("note: no element is named {name:?} yet"));
        }
    }
    Ok(())
}

fn dump(snapshot: &Snapshot, doc: Option<&str>) -> Result<()> {
    let codes = snapshot.regions(&one_document(snapshot, doc)?)?;
    print::to_stdout(|out| {
        let mut grid = Grid::csv(out, &["id", "name", "order", "size", "level"], false)?;
        for element in codes {
            let element = element?;
            let Region { order, size, level, .. } = element.region;
            grid.row(&[
                element.id.to_string(),
                element.name.into(),
                order.to_string(),
                size.to_string(),
                level.to_string(),
            ])?;
        }
        grid.flush()
    })
}

fn stats(snapshot: &Snapshot) -> Result<()> {
    let missing = || anyhow!("the store has no region codes; add them with `twigdb regions build`");
    let (stats, elements) =
        (snapshot.region_stats()?.ok_or_else(missing)?, snapshot.summary().elements);
    let meaning = match stats.policy {
        RegionPolicy::Even => "spare codes at each insert position",
        _ => "times its own region is what a reserving element takes",
    };
    let share = 100.0 * stats.free as f64 / (stats.free + u128::from(elements)).max(1) as f64;
    print::line(format_args!(
        "policy    {}\nbits      {}\nfactor    {:.2} {meaning}\nelements  {elements}\n\
         free      {} codes ({share:.2}%)\ninserted  {} elements since the build\n\
         recoded   {} elements to make room",
        stats.policy, stats.bits, stats.factor, stats.free, stats.inserted, stats.recoded
    ))
}

pub fn schemes(snapshot: &Snapshot, args: &LabelsArgs) -> Result<()> {
    let document = one_document(snapshot, args.doc.as_deref())?;
    print::to_stdout(|out| {
        if !args.compare {
            return Ok(Schemes(snapshot).labels(&document, args.scheme, |id, name, label| {
                Ok(writeln!(out, "{id}\t{name}\t{label}")?)
            })?);
        }
        let rows = Schemes(snapshot).compare(&document, args.inserts, args.seed)?;
        let mut grid = Grid::table(
            out,
            &["scheme", "mean bits", "largest bits", "inserts", "relabelled", "mean bits after"],
        );
        for row in rows {
            let [before, after] =
                [row.mean_bits, row.mean_bits_after].map(|bits| format!("{bits:.2}"));
            let [largest, inserts, relabelled] =
                [row.largest_bits, row.inserts, row.relabelled].map(|n| n.to_string());
            grid.row(&[row.scheme.to_string(), before, largest, inserts, relabelled, after])?;
        }
        grid.flush()
    })
}
