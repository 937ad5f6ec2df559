//! Decides which file a system identifier names, and whether it may be read.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::{Buffers, Declaration, Role, Source};
use crate::error::Fault;
use crate::ledger::Ledger;
use crate::{Error, External, Options, Origin};

/// A system identifier, with the folder of the file that holds it.
#[derive(Clone, Debug)]
pub(crate) struct SystemId {
    pub literal: Box<str>,
    pub base: Option<Arc<Path>>,
}

/// Why a file is not read.
#[derive(Debug)]
pub(crate) enum Refusal {
    Disabled,
    Remote,
    NotAllowed,
    NotRegular,
    Unreadable(io::Error),
}

impl Refusal {
    pub fn reason(&self) -> String {
        match self {
            Self::Disabled => "--no-external forbids it".to_owned(),
            Self::Remote => "it is not a local file, and the network is never used".to_owned(),
            Self::NotAllowed => "it is not among the files this document may read".to_owned(),
            Self::NotRegular => "it is not a regular file".to_owned(),
            Self::Unreadable(error) => error.to_string(),
        }
    }

    /// What would help with an entity's file.
    pub fn hint(&self) -> Option<&'static str> {
        matches!(self, Self::NotAllowed).then_some("allow its folder with --allow-external DIR")
    }

    /// What would help with the external subset.
    pub fn dtd_hint(&self) -> &'static str {
        match self {
            Self::NotAllowed => {
                "supply it with --dtd FILE or allow its folder with --allow-external DIR"
            }
            _ => "supply it with --dtd FILE",
        }
    }
}

/// The rules for the files one document draws in.
#[derive(Clone, Copy)]
pub(crate) struct Access<'a> {
    pub options: &'a Options,
    pub origin: &'a Origin,
    pub declaration: Declaration,
}

impl Access<'_> {
    /// The folder that the document's own system identifiers start from.
    pub fn base(&self) -> Option<Arc<Path>> {
        match (&self.origin.path, &self.options.external) {
            (Some(path), _) => Some(folder_of(path).into()),
            (None, External::Under(folder)) => Some(folder.as_path().into()),
            (None, _) => None,
        }
    }

    /// Opens the file that `id` names, and gives its path with symbolic links resolved.
    pub fn open(&self, id: &SystemId) -> Result<(File, PathBuf), Refusal> {
        let written = local_path(&id.literal).ok_or(Refusal::Remote)?;
        if self.options.external == External::None {
            return Err(Refusal::Disabled);
        }
        let joined = id.base.as_ref().ok_or(Refusal::NotAllowed)?.join(written);
        let path = joined.canonicalize().map_err(|error| {
            // Whether a file exists outside the allowed folders is not the document's to learn.
            let inside = nearest_existing(&joined)
                .is_some_and(|at| self.is_granted(&at) || self.is_beside(&at));
            if inside { Refusal::Unreadable(error) } else { Refusal::NotAllowed }
        })?;
        if !(self.is_granted(&path) || (has_dtd_extension(&path) && self.is_beside(&path))) {
            return Err(Refusal::NotAllowed);
        }
        // Checked before opening, which would block on a named pipe.
        if !path.metadata().map_err(Refusal::Unreadable)?.is_file() {
            return Err(Refusal::NotRegular);
        }
        Ok((File::open(&path).map_err(Refusal::Unreadable)?, path))
    }

    /// Starts reading an opened file. `repeated` says that this document has read it before.
    pub fn read(
        &self,
        file: File,
        path: &Path,
        repeated: bool,
        ledger: &mut Ledger,
    ) -> Result<Source<'static>, Error> {
        let mut source =
            Source::new(path.display().to_string(), Box::new(file), Buffers::default());
        source.repeated = repeated;
        source.begin(Role::Entity(self.declaration), self.options.encoding.as_deref(), ledger)?;
        Ok(source)
    }

    /// Opens a DTD that the caller named, to which no rule applies.
    pub fn open_supplied(path: &Path) -> Result<File, Error> {
        File::open(path).map_err(|error| Fault::io(error).locate(&path.display().to_string(), None))
    }

    fn is_granted(&self, path: &Path) -> bool {
        matches!(&self.options.external, External::Under(folder) if is_under(path, folder))
    }

    fn is_beside(&self, path: &Path) -> bool {
        let files = [&self.origin.path, &self.options.dtd].into_iter().flatten();
        let mut folders = files.map(|file| folder_of(file)).chain(self.origin.folder.as_deref());
        folders.any(|folder| is_under(path, folder))
    }
}

/// The folder a file is in, which for a bare name is the current one.
pub(crate) fn folder_of(file: &Path) -> &Path {
    file.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The longest start of `path` that resolves, found by bisection since a path can be very long.
fn nearest_existing(path: &Path) -> Option<PathBuf> {
    let ancestors: Vec<&Path> = path.ancestors().filter(|at| !at.as_os_str().is_empty()).collect();
    ancestors.get(ancestors.partition_point(|at| !at.exists()))?.canonicalize().ok()
}

fn is_under(canonical: &Path, folder: &Path) -> bool {
    folder.canonicalize().is_ok_and(|folder| canonical.starts_with(folder))
}

fn has_dtd_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    ["dtd", "ent", "mod"].iter().any(|known| extension.eq_ignore_ascii_case(known))
}

/// The path that a relative reference or a `file:` URL stands for; `None` if it names a host.
fn local_path(literal: &str) -> Option<PathBuf> {
    // One letter before a colon is a Windows drive.
    let is_scheme = |s: &str| {
        s.len() > 1 && s.bytes().all(|b| b.is_ascii_alphanumeric() || b"+-.".contains(&b))
    };
    let path = match literal.split_once(':') {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file") => ["//localhost", "//"]
            .iter()
            .find_map(|host| rest.strip_prefix(host).filter(|path| path.starts_with('/')))
            .unwrap_or(rest),
        Some((scheme, _)) if is_scheme(scheme) => return None,
        _ => literal,
    };
    let path = percent_decode(path);
    // Windows would reach for a network share on merely resolving such a path.
    let names_host = matches!(path.as_bytes(), [b'/' | b'\\', b'/' | b'\\' | b'?', ..]);
    (!names_host).then(|| path.into())
}

fn percent_decode(text: &str) -> String {
    let digit = |at: usize| text.as_bytes().get(at).and_then(|&b| char::from(b).to_digit(16));
    let (mut bytes, mut at) = (Vec::with_capacity(text.len()), 0);
    while let Some(&byte) = text.as_bytes().get(at) {
        let (byte, len) = match (byte, digit(at + 1), digit(at + 2)) {
            (b'%', Some(high), Some(low)) => ((high * 16 + low) as u8, 3),
            _ => (byte, 1),
        };
        bytes.push(byte);
        at += len;
    }
    String::from_utf8(bytes).unwrap_or_else(|_| text.to_owned())
}
