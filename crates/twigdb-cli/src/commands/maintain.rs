//! `check`, `compact` and `backup`.

use std::path::Path;

use anyhow::Result;
use indicatif::HumanBytes;
use twigdb::Database;

use crate::print::{self, counted};
use crate::stores::size_on_disk;
use crate::{interrupt, progress};

pub fn check(db: &Database) -> Result<()> {
    db.check(progress::of_job("checking"))?;
    let summary = db.read()?.summary();
    let (documents, elements) =
        (counted(summary.documents, "document"), counted(summary.elements, "element"));
    print::line(format_args!("ok: {documents}, {elements}"))
}

pub fn compact(db: Database, path: &Path, relabel: bool) -> Result<()> {
    let before = size_on_disk(path);
    match relabel {
        true => db.relabel(progress::of_job("relabelling"))?,
        false => db.compact(progress::of_job("compacting"))?,
    }
    drop(db);
    match size_on_disk(path) {
        after if after < before => print::line(format_args!(
            "compacted from {} to {}",
            HumanBytes(before),
            HumanBytes(after)
        )),
        after => print::line(format_args!(
            "no space to give back; the store takes {}",
            HumanBytes(after)
        )),
    }
}

pub fn backup(db: &Database, dest: &Path) -> Result<()> {
    interrupt::plan().drafts_beside = Some(dest.to_owned());
    db.backup(dest, progress::of_job("copying"))?;
    print::line(format_args!("copied {} to {}", HumanBytes(size_on_disk(dest)), dest.display()))
}
