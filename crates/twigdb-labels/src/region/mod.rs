//! Region codes with reserved space.
//!
//! An element's code is a [`Region`], `<order, size>`: it owns `[order, order + size)`, and
//! containment is ancestry. Regions are wider than their subtrees need, so most inserts find room
//! without changing another code. A [`Reservation`] says how wide the codes are and where the spare
//! ones go. It has two operations, and does no I/O of its own.
//!
//! # Building
//!
//! [`Reservation::build`] replays a document's element events two or three times, and hands out
//! every finished code in document order during the last replay.
//!
//! ```
//! use std::convert::Infallible;
//! use twigdb_labels::region::{CodeSpace, Event, Policy, Reservation, Weight};
//!
//! let reservation = Reservation::new(CodeSpace::with_bits(8).unwrap(), Policy::Schema);
//! let mut codes = Vec::new();
//! reservation.build(
//!     |sink| {
//!         sink(Event::Start("list", Weight::NONE))?;
//!         sink(Event::Start("entry", Weight::ONE))?;
//!         sink(Event::End)?;
//!         sink(Event::End)
//!     },
//!     |name, region, level| {
//!         codes.push((name, region.order, region.size, level));
//!         Ok::<(), Infallible>(())
//!     },
//! )?;
//! assert_eq!(codes, [("list", 0, 256, 1), ("entry", 128, 1, 2)]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Updating
//!
//! A store implements [`RegionTree`] over one document. It applies a transaction's edits first,
//! dropping the codes of deleted elements and leaving new ones uncoded, and then calls
//! [`Reservation::insert`] once with the roots of the new subtrees. [`MemoryRegions`] is the
//! smallest such store.

mod build;
mod fixed;
mod layout;
mod memory;
mod runs;
mod spacing;
mod store;
mod update;
mod weight;

pub use build::BuildSummary;
pub use memory::{CodedTree, MemoryRegions};
pub use store::{RegionTree, Visitor};
pub use update::Recoding;
pub use weight::Weight;

/// An element's code: it owns the integers `[order, order + size)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Region {
    /// The element's own code. These rise in document order.
    pub order: u64,
    /// How many codes the element and its descendants may use; at least 1.
    pub size: u64,
}

impl Region {
    /// The first code after the region.
    pub fn end(self) -> u64 {
        self.order.saturating_add(self.size)
    }

    /// Whether `other` belongs to a proper descendant.
    pub fn contains(self, other: Region) -> bool {
        self.order < other.order && other.end() <= self.end()
    }
}

/// The codes `0..len` that one document may use. Its root element owns them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CodeSpace(u64);

impl CodeSpace {
    /// 2<sup>63</sup> codes: every order fits a signed 64-bit column.
    pub const WIDEST: CodeSpace = CodeSpace(1 << 63);

    /// 2<sup>`bits`</sup> codes, if `bits` is from 1 to 63.
    pub fn with_bits(bits: u32) -> Option<CodeSpace> {
        (1..=63).contains(&bits).then(|| CodeSpace(1 << bits))
    }

    /// Exactly `codes` codes, if that is from 1 to 2<sup>63</sup>.
    pub fn with_codes(codes: u64) -> Option<CodeSpace> {
        (1..=Self::WIDEST.0).contains(&codes).then_some(CodeSpace(codes))
    }

    /// The number of codes.
    pub fn codes(self) -> u64 {
        self.0
    }

    /// The bits that an order takes.
    pub fn bits(self) -> u32 {
        u64::BITS - (self.0 - 1).leading_zeros()
    }

    /// The root element's region.
    pub fn root(self) -> Region {
        Region { order: 0, size: self.0 }
    }
}

/// Where spare codes go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Policy {
    /// Every insert position gets the same share. Weights are ignored.
    Even,
    /// Every element whose weight is not [`Weight::NONE`] takes `σ` times its own region.
    Schema,
    /// An element of weight `w` takes `w·σ` times its own region. Where the space cannot pay for
    /// the weights even at `σ = 1`, this is [`Policy::Schema`].
    Weights,
}

/// Which siblings are recoded when a new subtree does not fit its gap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Fit {
    /// Always the cheapest run that has room, as published. Such a run is nearly full, so inserts
    /// at one place take quadratic time.
    Cheapest,
    /// The cheapest run while it holds at most 64 existing elements. A run of `k > 64` is widened
    /// until it has `√(k/64)` codes for each, and is spread evenly, since the policy has failed to
    /// predict the inserts there.
    #[default]
    Amortized,
}

/// The settings under which a document's codes are built and kept current.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reservation {
    /// The codes available.
    pub space: CodeSpace,
    /// Where the spare ones go.
    pub policy: Policy,
    /// How runs are chosen for recoding.
    pub fit: Fit,
}

impl Reservation {
    /// A reservation with the default [`Fit`].
    pub fn new(space: CodeSpace, policy: Policy) -> Reservation {
        Reservation { space, policy, fit: Fit::default() }
    }
}

/// One step of a walk over elements in document order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event<T> {
    /// An element opens. `T` is whatever identifies it to the caller.
    Start(T, Weight),
    /// The innermost open element closes.
    End,
}

/// Why codes could not be built or updated. `E` is the store's own error.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum RegionError<E> {
    /// The document has more elements than there are codes. No code has been written.
    #[error("the code space is too small: {elements} elements, but only {codes} codes")]
    SpaceTooSmall {
        /// The document's elements, new ones included.
        elements: u64,
        /// The size of the code space.
        codes: u64,
    },
    /// The store's answers contradict each other, or its events are not one balanced tree.
    #[error("the elements or their region codes are inconsistent")]
    Inconsistent,
    /// The store failed.
    #[error(transparent)]
    Store(#[from] E),
}
