//! Bulk loading.

use std::fmt;
use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use twigdb_storage::error::{file_error, position};
use twigdb_xml::Origin;

use crate::{Position, Result};

/// How documents are read.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct LoadOptions(twigdb_storage::LoadOptions);

/// Which files a document may draw in, as a DTD or an entity. The network is never used.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum External {
    /// A file loaded by path may read `.dtd`, `.ent` and `.mod` files under its own folder.
    #[default]
    Beside,
    /// The same, and any document may read any file under this folder.
    Under(PathBuf),
    /// No file but that of [`LoadOptions::dtd`].
    None,
}

impl LoadOptions {
    /// The defaults: strict, with all white space kept.
    pub fn new() -> LoadOptions {
        LoadOptions::default()
    }

    /// Lets a document take the place of a stored one of its name. It comes last in load order.
    pub fn replace(mut self, replace: bool) -> LoadOptions {
        self.0.replace = replace;
        self
    }

    /// Drops text that is only white space, except under `xml:space="preserve"`.
    pub fn strip_space(mut self, strip: bool) -> LoadOptions {
        self.0.strip_space = strip;
        self
    }

    /// Repairs common mistakes, such as a bare `&`, and reports them.
    pub fn lenient(mut self, lenient: bool) -> LoadOptions {
        self.0.xml.lenient = lenient;
        self
    }

    /// Overrides the encoding that a document declares.
    pub fn encoding(mut self, name: &str) -> LoadOptions {
        self.0.xml.encoding = Some(name.to_owned());
        self
    }

    /// Reads this file as the external DTD subset, in place of any that a document names.
    pub fn dtd(mut self, path: impl Into<PathBuf>) -> LoadOptions {
        self.0.xml.dtd = Some(path.into());
        self
    }

    /// Says which files a document may draw in.
    pub fn external(mut self, external: External) -> LoadOptions {
        self.0.xml.external = match external {
            External::Beside => twigdb_xml::External::Beside,
            External::Under(folder) => twigdb_xml::External::Under(folder),
            External::None => twigdb_xml::External::None,
        };
        self
    }

    /// The deepest nesting of elements. The default is 1,024.
    pub fn max_depth(mut self, depth: usize) -> LoadOptions {
        self.0.xml.limits.depth = depth;
        self
    }

    /// How many times the input's size entities may add, past the first 8 MiB. The default is 100.
    pub fn max_expansion(mut self, ratio: u64) -> LoadOptions {
        self.0.xml.limits.expansion = ratio;
        self
    }

    /// The largest text node or attribute value, in bytes. The default is 1 GiB.
    pub fn max_value_size(mut self, bytes: usize) -> LoadOptions {
        self.0.xml.limits.value_size = bytes;
        self
    }
}

/// What was skipped or repaired in a document that loaded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadReport {
    /// Sentences for the user, such as that a DTD could not be read.
    pub notes: Vec<String>,
    /// One entry for each kind of repair that [`LoadOptions::lenient`] made.
    pub repairs: Vec<Repair>,
}

/// The repairs of one kind.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repair {
    /// What was done, in words.
    pub description: String,
    /// How often.
    pub count: u64,
    /// The first place.
    pub first: Position,
}

/// How far a [`Loader`] has come. It cannot know how much is still to come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadProgress {
    /// The input that it has read, before any decompression.
    pub bytes: u64,
}

/// Loads any number of documents in bounded memory, and indexes them all at the end.
///
/// A document that is refused is left out, and the load can go on. Unless [`finish`](Self::finish)
/// is called, the transaction can only roll back.
///
/// ```
/// use twigdb::{Database, LoadOptions};
///
/// let db = Database::temporary()?;
/// let mut tx = db.write()?;
/// let mut loader = tx.loader(&LoadOptions::new().strip_space(true))?;
/// loader.add_str("a", "<note> <to>Ada</to> </note>")?;
/// assert!(loader.add_str("b", "<note>").is_err());
/// loader.finish()?;
/// assert_eq!(tx.summary().documents, 1);
/// # Ok::<(), twigdb::Error>(())
/// ```
#[must_use = "a load must be finished"]
pub struct Loader<'t> {
    inner: twigdb_storage::Loader<'t>,
    progress: Box<dyn FnMut(LoadProgress) + 't>,
    bytes: u64,
}

struct Counted<'a, R> {
    inner: R,
    bytes: &'a mut u64,
    progress: &'a mut dyn FnMut(LoadProgress),
}

impl<R: Read> Read for Counted<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let len = self.inner.read(buffer)?;
        *self.bytes += len as u64;
        (self.progress)(LoadProgress { bytes: *self.bytes });
        Ok(len)
    }
}

impl<'t> Loader<'t> {
    pub(crate) fn new(
        tx: &'t mut twigdb_storage::Transaction,
        options: &LoadOptions,
    ) -> Result<Self> {
        Ok(Loader {
            inner: twigdb_storage::Loader::new(tx, options.0.clone())?,
            progress: Box::new(drop),
            bytes: 0,
        })
    }

    /// Calls `progress` now and then while input is read.
    pub fn on_progress(&mut self, progress: impl FnMut(LoadProgress) + 't) {
        self.progress = Box::new(progress);
    }

    fn add(&mut self, name: &str, inner: impl Read, origin: &Origin) -> Result<LoadReport> {
        let input = Counted { inner, bytes: &mut self.bytes, progress: &mut self.progress };
        let report = self.inner.add(name, input, origin)?;
        let repairs = report.repairs.into_iter().map(|repair| Repair {
            description: repair.kind.to_string(),
            count: repair.count,
            first: position(repair.first.line, repair.first.column),
        });
        Ok(LoadReport { notes: report.notes, repairs: repairs.collect() })
    }

    fn add_path(&mut self, name: &str, path: &Path, folder: Option<&Path>) -> Result<LoadReport> {
        let file = File::open(path).map_err(|error| file_error("read", path, error))?;
        self.add(name, file, &Origin { folder: folder.map(Path::to_owned), ..Origin::file(path) })
    }

    /// Adds a file as the document `name`.
    pub fn add_file(&mut self, name: &str, path: impl AsRef<Path>) -> Result<LoadReport> {
        self.add_path(name, path.as_ref(), None)
    }

    /// Adds a file that is part of `folder`, and may use the DTDs anywhere under that.
    pub fn add_file_in(
        &mut self,
        name: &str,
        path: impl AsRef<Path>,
        folder: impl AsRef<Path>,
    ) -> Result<LoadReport> {
        self.add_path(name, path.as_ref(), Some(folder.as_ref()))
    }

    /// Adds the document `name` from a reader, which needs no buffering.
    pub fn add_reader(&mut self, name: &str, reader: impl Read) -> Result<LoadReport> {
        self.add(name, reader, &Origin::stream(name))
    }

    /// Adds the document `name` from a string, whatever encoding that declares.
    pub fn add_str(&mut self, name: &str, xml: &str) -> Result<LoadReport> {
        self.add(name, xml.as_bytes(), &Origin { is_utf8: true, ..Origin::stream(name) })
    }

    /// Whether the store itself has failed, so that no further document can be added.
    pub fn is_aborted(&self) -> bool {
        self.inner.is_broken()
    }

    /// Builds the indexes, after which the transaction can read the documents and commit.
    pub fn finish(self) -> Result<()> {
        self.inner.finish()
    }
}

impl fmt::Debug for Loader<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Loader").field("bytes", &self.bytes).finish_non_exhaustive()
    }
}
