//! Opens stores and finds documents, with a hint for each usual mistake.

use std::path::Path;

use anyhow::{Result, anyhow, bail};
use twigdb::{Database, ErrorKind, LoadOptions, OpenOptions, Snapshot};

use crate::args::Access;
use crate::commands::load::{Input, is_xml, load_into};

impl Access {
    pub fn options(self) -> OpenOptions {
        let options = self.wait.into_iter().fold(OpenOptions::new(), OpenOptions::write_timeout);
        self.cache_size.into_iter().fold(options, |options, mib| {
            options.cache_size((mib as usize).saturating_mul(1 << 20))
        })
    }

    pub fn open(self, path: &Path) -> Result<Database> {
        self.options().open(path).map_err(|error| explain(path, error))
    }

    /// Opens a store, or loads an XML file into a temporary one.
    pub fn open_or_load(self, path: &Path) -> Result<Database> {
        if path != Path::new("-") {
            match self.options().open(path) {
                Err(error) if error.kind() == ErrorKind::NotAStore && !path.is_dir() => {}
                opened => return opened.map_err(|error| explain(path, error)),
            }
        }
        let db = self.options().temporary()?;
        let mut tx = db.write()?;
        load_into(&mut tx, &[Input::single(path)], &LoadOptions::new(), false).map_err(
            |error| {
                let hint = match error.to_string().contains(" --") {
                    true => "\nhint: that flag belongs to `twigdb load`; load the file, then query the store",
                    false => "",
                };
                anyhow!(
                    "{} is not a twigdb store, and cannot be read as XML: {error}{hint}",
                    path.display()
                )
            },
        )?;
        tx.commit()?;
        Ok(db)
    }
}

/// Adds a hint to a failure to open `path`.
pub fn explain(path: &Path, error: twigdb::Error) -> anyhow::Error {
    let shown = path.display();
    if !matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotAStore | ErrorKind::Io) {
        return error.into();
    }
    let is_store =
        |other: &std::ffi::OsString| Path::new(other) != path && Database::open(other).is_ok();
    let hint = match (std::env::args_os().skip(2).take(8).find(is_store), error.kind()) {
        (Some(store), _) => format!("the store comes first, so put {} before it", store.display()),
        (None, ErrorKind::NotFound)
            if shown.to_string().contains(['[', '(', '@'])
                || shown.to_string().starts_with("//") =>
        {
            "the store comes first, then the query".to_owned()
        }
        (None, ErrorKind::NotFound) => {
            format!("only `load` creates a store, as in `twigdb load {shown} FILE.xml`")
        }
        (None, ErrorKind::NotAStore) if is_xml(path) => {
            format!(
                "the store comes first; to make one of this file, run `twigdb load NEW.twig {shown}`"
            )
        }
        _ => return error.into(),
    };
    anyhow!("{error}\nhint: {hint}")
}

/// Fails, naming the most alike document, unless there is one of this name.
pub fn require_document(snapshot: &Snapshot, name: &str) -> Result<()> {
    if snapshot.document(name)?.is_some() {
        return Ok(());
    }
    let likeness = |other: &str| strsim::jaro_winkler(&name.to_lowercase(), &other.to_lowercase());
    let names = snapshot.documents().flatten().map(|other| (likeness(&other), other));
    match names.max_by(|a, b| a.0.total_cmp(&b.0)) {
        Some((_, nearest)) => {
            bail!(
                "no document is named {name:?}\nhint: the nearest name is {nearest:?}; `twigdb list` shows them all"
            )
        }
        None => bail!("no document is named {name:?}; the store is empty"),
    }
}

/// The document that `--doc` names, or else the only one.
pub fn one_document(snapshot: &Snapshot, name: Option<&str>) -> Result<String> {
    if let Some(name) = name {
        return require_document(snapshot, name).map(|()| name.to_owned());
    }
    match snapshot.documents().take(2).collect::<Result<Vec<_>, _>>()?.as_mut_slice() {
        [only] => Ok(std::mem::take(only)),
        [] => bail!("the store is empty"),
        _ => bail!("the store has several documents; choose one with --doc NAME"),
    }
}

/// The bytes that a store takes on disk.
pub fn size_on_disk(path: &Path) -> u64 {
    let entries =
        walkdir::WalkDir::new(path).into_iter().flatten().flat_map(|entry| entry.path().metadata());
    entries.filter(std::fs::Metadata::is_file).map(|file| file.len()).sum()
}
