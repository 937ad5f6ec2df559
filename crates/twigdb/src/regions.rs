//! Region codes: fixed-width integers for every element, which mostly survive updates.
//!
//! An element owns the integers `order..order + size` of its document, and containment is ancestry,
//! as with nested sets in SQL. Regions are wider than they need be, so most inserts find room.
//! The codes are optional. Once built, every commit keeps them current.
//!
//! ```
//! use twigdb::Database;
//! use twigdb::regions::{RegionOptions, RegionPolicy};
//!
//! let db = Database::temporary()?;
//! let mut tx = db.write()?;
//! tx.load_str("list", "<list><entry/><entry/></list>")?;
//! tx.build_regions(&RegionOptions::new(RegionPolicy::Even).bits(16), |_| {})?;
//!
//! let codes = tx.regions("list")?.collect::<Result<Vec<_>, _>>()?;
//! assert!(codes[0].region.contains(codes[2].region));
//! # Ok::<(), twigdb::Error>(())
//! ```

use std::path::PathBuf;

use twigdb_storage::error::fail;
use twigdb_storage::labels::region;
use twigdb_storage::labels::ued::Label;
pub use twigdb_update::regions::RegionPolicy;
use twigdb_update::regions::{Codes, Request, Settings, build, settle};

use crate::database::adapt;
use crate::{Commit, ErrorKind, NodeId, Progress, Result, Snapshot, Transaction};

/// How region codes are built.
#[derive(Clone, Debug)]
#[must_use]
pub struct RegionOptions(Request);

impl RegionOptions {
    /// A policy, with 63 bits.
    pub fn new(policy: RegionPolicy) -> RegionOptions {
        RegionOptions(Request { policy, bits: 63, weights: Default::default(), dtd: None })
    }

    /// The bits of each of order and size, from 1 to 63.
    pub fn bits(mut self, bits: u32) -> RegionOptions {
        self.0.bits = bits;
        self
    }

    /// Says how often elements of a local name are inserted, relative to the others given; the rest
    /// reserve nothing. Without any, weights are learned from the inserts that the store has counted.
    pub fn weight(mut self, name: &str, weight: f64) -> RegionOptions {
        self.0.weights.insert(name.to_owned(), weight);
        self
    }

    /// The DTD that says which elements can repeat. Without one, those that do repeat can.
    pub fn dtd(mut self, path: impl Into<PathBuf>) -> RegionOptions {
        self.0.dtd = Some(path.into());
        self
    }
}

/// An element's code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Region {
    /// The first integer that the element owns. These rise in document order.
    pub order: u64,
    /// How many it owns.
    pub size: u64,
    /// 1 for the root element.
    pub level: u32,
}

impl Region {
    fn new(region::Region { order, size }: region::Region, level: u32) -> Region {
        Region { order, size, level }
    }

    /// Whether `other`, of the same document, is the code of a descendant.
    pub fn contains(self, other: Region) -> bool {
        self.order < other.order && other.order - self.order < self.size
    }
}

/// An element and its code.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CodedElement<'s> {
    /// The element.
    pub id: NodeId,
    /// Its name as written.
    pub name: &'s str,
    /// Its code.
    pub region: Region,
}

/// A code that a commit removed, added or changed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RegionChange {
    /// The element.
    pub id: NodeId,
    /// Its name as written.
    pub name: String,
    /// `None` for a new element.
    pub old: Option<Region>,
    /// `None` for a removed element.
    pub new: Option<Region>,
}

/// The state of a store's region codes.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct RegionStats {
    /// The policy.
    pub policy: RegionPolicy,
    /// The bits of each of order and size.
    pub bits: u32,
    /// The spare codes at each insert position under [`RegionPolicy::Even`], and otherwise how many
    /// times its own region an element reserves. It is the least that any document was built with.
    pub factor: f64,
    /// The codes of all documents that no element has as its order.
    pub free: u128,
    /// The elements that edits have added since the build.
    pub inserted: u64,
    /// The older codes that those edits changed.
    pub recoded: u64,
}

impl Snapshot {
    /// The state of the region codes; `None` if the store has none.
    pub fn region_stats(&self) -> Result<Option<RegionStats>> {
        let summary = self.summary();
        Ok(Settings::of(self.store()?)?.map(|settings| RegionStats {
            policy: settings.policy(),
            bits: settings.bits,
            factor: settings.factor.unwrap_or(0.0),
            free: (u128::from(summary.documents) << settings.bits)
                .saturating_sub(summary.elements.into()),
            inserted: settings.inserted,
            recoded: settings.recoded,
        }))
    }

    /// A document's elements and their codes, in document order.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Unsupported`] if the store has no codes, or if this is a transaction that has
    /// added elements: they get theirs when it commits.
    pub fn regions<'s>(
        &'s self,
        document: &str,
    ) -> Result<impl Iterator<Item = Result<CodedElement<'s>>> + use<'s>> {
        let store = self.store()?;
        if !store.has_regions() {
            return Err(fail(
                ErrorKind::Unsupported,
                "the store has no region codes; add them with `regions build`",
            ));
        }
        if !store.uncoded().is_empty() {
            return Err(fail(
                ErrorKind::Unsupported,
                "new elements get their region codes at commit",
            ));
        }
        Ok(Codes::new(store, Label::document(store.document_named(document)?))?.map(|coded| {
            let (label, name, code) = coded?;
            let name = &store.dictionary().qname(name).text;
            Ok(CodedElement {
                id: NodeId(label),
                name,
                region: Region::new(code.region, code.level),
            })
        }))
    }
}

impl Transaction {
    /// Gives every element a region code, in place of any it has.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::CodeSpaceTooSmall`] if a document has more elements than the bits can number.
    /// A later commit that would cause this fails likewise. Nothing has changed in either case.
    pub fn build_regions(
        &mut self,
        options: &RegionOptions,
        progress: impl FnMut(Progress),
    ) -> Result<()> {
        build(&mut self.inner, &options.0, &mut adapt(progress))
    }

    /// Removes the region codes, if there are any.
    pub fn drop_regions(&mut self) -> Result<()> {
        self.inner.drop_regions()
    }

    /// Like [`commit`](Self::commit), and lists what a mirror of the codes must do to follow: first
    /// the removals, then the new and changed codes. A build in this transaction is not listed, and
    /// nor is a rename that changes only a prefix.
    pub fn commit_with_region_changes(mut self) -> Result<(Commit, Vec<RegionChange>)> {
        let mut changes = Vec::new();
        let recoded = settle(&mut self.inner, Some(&mut changes))?;
        self.inner.commit()?;
        let changes = changes.into_iter().map(|change| {
            let [old, new] =
                [change.old, change.new].map(|code| Some(Region::new(code?, change.label.depth())));
            RegionChange { id: NodeId(change.label), name: change.name, old, new }
        });
        Ok((Commit { recoded }, changes.collect()))
    }
}
