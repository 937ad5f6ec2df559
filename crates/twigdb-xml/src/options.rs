//! What the caller tells the parser.

use std::path::{Path, PathBuf};

/// How documents are read.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// Overrides the encoding a document declares. A byte-order mark overrides both.
    pub encoding: Option<String>,
    /// Repairs the mistakes listed in [`RepairKind`](crate::RepairKind) instead of refusing them.
    pub lenient: bool,
    /// A file to read as the external DTD subset, in place of any the document names.
    pub dtd: Option<PathBuf>,
    /// Which files a document may draw in.
    pub external: External,
    /// Bounds on what a document may cost.
    pub limits: Limits,
}

/// Which files a document may draw in. Only regular files are read, and never the network.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum External {
    /// `.dtd`, `.ent` and `.mod` files under the document's folder, the folder being loaded or
    /// the folder of [`Options::dtd`].
    #[default]
    Beside,
    /// The same, and any file under this folder.
    Under(PathBuf),
    /// No file but [`Options::dtd`] itself.
    None,
}

/// Bounds on what a document may cost.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// The deepest nesting of elements.
    pub depth: usize,
    /// How many times the size of the input entities and attribute defaults may add.
    pub expansion: u64,
    /// The bytes they may add before [`expansion`](Self::expansion) applies.
    pub free_expansion: u64,
    /// The size in bytes of one text node, attribute value, comment or processing instruction.
    pub value_size: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { depth: 1024, expansion: 100, free_expansion: 8 << 20, value_size: 1 << 30 }
    }
}

/// Where a document comes from.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    /// The name shown in errors.
    pub label: String,
    /// The file, if it is loaded by path. Relative system identifiers start from its folder.
    pub path: Option<PathBuf>,
    /// The folder being loaded, if any.
    pub folder: Option<PathBuf>,
    /// Whether the bytes are known to be UTF-8, as a string's are, whatever they declare.
    pub is_utf8: bool,
}

impl Origin {
    /// A file loaded by path.
    pub fn file(path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        Self { label: path.display().to_string(), path: Some(path.to_owned()), ..Self::default() }
    }

    /// A reader, string or pipe, which has no files beside it.
    pub fn stream(label: impl Into<String>) -> Self {
        Self { label: label.into(), ..Self::default() }
    }
}
