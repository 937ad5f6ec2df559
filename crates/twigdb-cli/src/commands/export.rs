//! `export`.

use std::fs::{self, File};
use std::path::{Component, Path, PathBuf};

use anyhow::{Result, anyhow, bail};
use twigdb::{Database, Layout, Snapshot};

use crate::args::ExportArgs;
use crate::print::{self, counted};
use crate::{interrupt, stores};

pub fn run(db: &Database, args: &ExportArgs) -> Result<()> {
    let snapshot = db.read()?;
    let layout = if args.indent { Layout::Indented } else { Layout::Verbatim };
    args.name.iter().try_for_each(|name| stores::require_document(&snapshot, name))?;
    let Some(folder) = &args.to else {
        return print::to_stdout(|out| {
            Ok(snapshot.export(args.name.as_deref().unwrap_or_default(), layout, out)?)
        });
    };
    fs::create_dir_all(folder)
        .map_err(|error| anyhow!("cannot create {}: {error}", folder.display()))?;
    let store = db.path().and_then(|path| path.canonicalize().ok());
    let exporter = Exporter { snapshot: &snapshot, layout, folder: &folder.canonicalize()?, store };
    let names: Box<dyn Iterator<Item = _>> = match &args.name {
        Some(name) => Box::new(std::iter::once(Ok(name.clone()))),
        None => Box::new(snapshot.documents()),
    };
    let (mut written, mut failed) = (0, 0);
    for name in names {
        let name = name?;
        match exporter.write(&name) {
            Ok(()) => written += 1,
            Err(error) => {
                print::note(format_args!("cannot export {name:?}: {error}"));
                failed += 1;
            }
        }
    }
    print::note(format_args!("wrote {} under {}", counted(written, "document"), folder.display()));
    if failed > 0 {
        bail!("{} could not be exported", counted(failed, "document"));
    }
    Ok(())
}

struct Exporter<'a> {
    snapshot: &'a Snapshot,
    layout: Layout,
    folder: &'a Path,
    store: Option<PathBuf>,
}

fn is_plain(part: &str) -> bool {
    let mut components = Path::new(part).components();
    matches!((components.next(), components.next()), (Some(Component::Normal(only)), None) if only == part)
}

impl Exporter<'_> {
    /// A name that could lead out of the folder, or to another name's file, becomes one escaped
    /// file name.
    fn relative_path(&self, name: &str) -> Result<String> {
        if name.split('/').all(is_plain) {
            return Ok(name.to_owned());
        }
        let escape = |(at, c): (usize, char)| match c {
            '/' | '\\' | ':' | '%' => format!("%{:02X}", c as u8),
            '.' if at == 0 => "%2E".to_owned(),
            _ => c.to_string(),
        };
        let escaped: String = name.char_indices().map(escape).collect();
        if self.snapshot.document(&escaped)?.is_some() {
            bail!("it is no safe path, and another document has its escaped name {escaped:?}");
        }
        print::note(format_args!("note: {name:?} is no safe path, so it is written as {escaped}"));
        Ok(escaped)
    }

    fn write(&self, name: &str) -> Result<()> {
        let mut path = self.folder.to_owned();
        for part in self.relative_path(name)?.split('/') {
            if path.is_symlink() {
                bail!("{} is a link, which could lead out of the folder", path.display());
            }
            fs::create_dir_all(&path)?;
            path.push(part);
        }
        if self.store.as_ref().is_some_and(|store| path.starts_with(store)) {
            bail!("that would overwrite the store");
        }
        // A draft that is renamed into place leaves no half file, and replaces a link in its way.
        interrupt::plan().drafts_beside = Some(path.clone());
        let (prefix, parent) =
            (twigdb::unstable::draft_prefix(), path.parent().unwrap_or(self.folder));
        let draft =
            tempfile::Builder::new().prefix(&prefix).make_in(parent, |at| File::create_new(at))?;
        self.snapshot.export(name, self.layout, draft.as_file())?;
        draft.persist(&path).map_err(|error| error.error)?;
        Ok(())
    }
}
