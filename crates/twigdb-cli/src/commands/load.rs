//! `load`.

use std::path::{Path, PathBuf};
use std::time::Instant;

use anyhow::{Result, anyhow, bail};
use twigdb::unstable::decompressed_name;
use twigdb::{Database, ErrorKind, LoadOptions, LoadReport, Loader, Transaction};
use walkdir::WalkDir;

use crate::args::{Access, LoadArgs, Usage};
use crate::print::{self, counted};
use crate::{interrupt, progress, stores};

/// One document to load.
pub struct Input {
    path: PathBuf,
    /// The folder that it was found in.
    folder: Option<PathBuf>,
    /// Its name, or why it cannot be loaded.
    name: Result<String, String>,
}

impl Input {
    /// A file, or `-` for standard input.
    pub fn single(path: &Path) -> Input {
        let name = if path == Path::new("-") {
            "stdin".as_ref()
        } else {
            path.file_name().unwrap_or_default()
        };
        Input::named(path.to_owned(), Path::new(name), None)
    }

    fn named(path: PathBuf, relative: &Path, folder: Option<PathBuf>) -> Input {
        let parts = relative.iter().map(|part| part.to_str()).collect::<Option<Vec<_>>>();
        let name = parts.map(|parts| decompressed_name(&parts.join("/")).to_owned());
        let unreadable =
            || format!("{}: its name is not UTF-8; load it alone with --name", path.display());
        Input { name: name.ok_or_else(unreadable), path, folder }
    }

    fn add_to(&self, loader: &mut Loader<'_>) -> Result<LoadReport> {
        let name = self.name.as_ref().map_err(|why| anyhow!("{why}"))?;
        let added = match &self.folder {
            Some(folder) => loader.add_file_in(name, &self.path, folder),
            None if self.path == Path::new("-") => loader.add_reader(name, std::io::stdin().lock()),
            None => loader.add_file(name, &self.path),
        };
        added.map_err(|error| match error.kind() {
            ErrorKind::AlreadyExists => anyhow!(
                "{}: {error}\nhint: --replace replaces a stored document. Files of one name need --name, \
                 or loading from a folder that holds them all",
                self.path.display()
            ),
            _ => error.into(),
        })
    }
}

/// Whether a file is named as XML, compressed or not.
pub fn is_xml(file: &Path) -> bool {
    decompressed_name(&file.to_string_lossy().to_lowercase()).ends_with(".xml")
}

fn find_inputs(args: &LoadArgs) -> Result<Vec<Input>> {
    let mut inputs = Vec::new();
    for path in &args.inputs {
        if !path.is_dir() {
            inputs.push(Input::single(path));
            continue;
        }
        let (before, folder) = (inputs.len(), Some(path.clone()));
        for entry in WalkDir::new(path).follow_links(true).sort_by_file_name() {
            match entry {
                Ok(entry) if entry.file_type().is_file() && is_xml(entry.path()) => {
                    let relative = entry.path().strip_prefix(path)?.to_owned();
                    inputs.push(Input::named(entry.into_path(), &relative, folder.clone()));
                }
                Ok(_) => {}
                // A link back up the tree, or a dangling one that is no XML file, hides no document.
                Err(error) if error.loop_ancestor().is_some() => {}
                Err(error) if error.path().is_some_and(|at| !at.exists() && !is_xml(at)) => {}
                Err(error) => inputs.push(Input {
                    path: path.clone(),
                    folder: None,
                    name: Err(error.to_string()),
                }),
            }
        }
        if inputs.len() == before {
            inputs.push(Input {
                path: path.clone(),
                folder,
                name: Err(format!("{} holds no .xml file", path.display())),
            });
        }
    }
    match (&args.name, &mut inputs[..]) {
        (None, _) => {}
        (Some(name), [only]) => only.name = Ok(name.clone()),
        (Some(_), all) => {
            bail!(Usage(format!("--name names one document, but there are {} inputs", all.len())))
        }
    }
    Ok(inputs)
}

/// Loads the inputs, and returns how many were skipped.
pub fn load_into(
    tx: &mut Transaction,
    inputs: &[Input],
    options: &LoadOptions,
    keep_going: bool,
) -> Result<usize> {
    let size = |input: &Input| {
        input.path.metadata().ok().filter(|file| file.is_file()).map(|file| file.len())
    };
    let watched = std::io::IsTerminal::is_terminal(&std::io::stderr());
    let bar =
        progress::of_bytes("loading", watched.then(|| inputs.iter().map(size).sum()).flatten());
    let (mut loader, mut skipped) = (tx.loader(options)?, 0);
    loader.on_progress(|read| bar.set_position(read.bytes));
    for input in inputs {
        let say = |what: String| bar.suspend(|| print::note(what));
        match input.add_to(&mut loader) {
            Ok(report) => {
                let file = input.path.display();
                report.notes.iter().for_each(|note| say(format!("note: {file}: {note}")));
                for repair in report.repairs {
                    let (times, first) = (counted(repair.count, "time"), repair.first);
                    say(format!(
                        "repaired: {file}: {}, {times}, first at {first}",
                        repair.description
                    ));
                }
            }
            Err(error) if keep_going && !loader.is_aborted() => {
                say(format!("skipped: {error}"));
                skipped += 1;
            }
            Err(error) => return Err(error),
        }
    }
    bar.set_message("indexing");
    loader.finish()?;
    Ok(skipped)
}

/// Opens or creates the store and starts its transaction. A store that is new and still empty is
/// marked for removal, which is safe for as long as the transaction keeps other writers out.
fn begin(args: &LoadArgs, access: Access) -> Result<(Database, Transaction)> {
    let (path, options) =
        (&args.store.db, access.options().engine(args.engine().unwrap_or_default()));
    loop {
        let created = {
            let mut plan = interrupt::plan();
            plan.drafts_beside = Some(path.clone());
            options.create(path)
        };
        let (db, is_new) = match created {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => (access.open(path)?, false),
            created => (created?, true),
        };
        if let Some(engine) = args.engine().filter(|&engine| engine != db.engine()) {
            bail!(
                "{} is a {} store, and cannot become a {engine} one",
                path.display(),
                db.engine()
            );
        }
        let tx = db.write()?;
        // Another load may have made the store, failed and removed it while this one waited.
        if path.exists() {
            interrupt::plan().new_store =
                (is_new && tx.summary().commits == 0).then(|| path.clone());
            return Ok((db, tx));
        }
    }
}

pub fn run(args: &LoadArgs, access: Access) -> Result<()> {
    let (start, inputs) = (Instant::now(), find_inputs(args)?);
    let (db, mut tx) = begin(args, access)?;
    let loaded = load_into(&mut tx, &inputs, &args.options(), args.keep_going);
    let mut plan = interrupt::plan();
    let new_store = plan.new_store.take();
    let outcome = match loaded {
        Ok(skipped) if skipped < inputs.len() => {
            tx.commit().map(|_| skipped).map_err(anyhow::Error::from)
        }
        failed => {
            new_store.iter().for_each(|store| interrupt::remove_store(store));
            drop(tx);
            return failed.and_then(|skipped| {
                bail!("skipped {}, and loaded nothing", counted(skipped as u64, "input"))
            });
        }
    };
    let is_empty = || !db.read().is_ok_and(|snapshot| snapshot.summary().commits > 0);
    let skipped = outcome.inspect_err(|_| {
        new_store.iter().filter(|_| is_empty()).for_each(|store| interrupt::remove_store(store))
    })?;
    drop((plan, db));
    let size = indicatif::HumanBytes(stores::size_on_disk(&args.store.db));
    let documents = counted((inputs.len() - skipped) as u64, "document");
    print::note(format_args!(
        "loaded {documents} in {:.2} s; the store takes {size}",
        start.elapsed().as_secs_f64()
    ));
    if skipped > 0 {
        bail!("skipped {}", counted(skipped as u64, "input"));
    }
    Ok(())
}
