//! Labelling schemes behind one trait, for comparing them on a [`Tree`] in memory.
//!
//! A scheme keeps only each element's own part of its label, and assembles whole labels on demand.
//! Whole bit-string and decimal labels grow with fan-out, and would take gigabytes on a document
//! of a hundred megabytes.
//!
//! [`SchemeName`] and [`compare`] reach every scheme without generics:
//!
//! ```
//! use twigdb_labels::scheme::{SchemeError, SchemeName, compare};
//! use twigdb_labels::tree::{Place, Tree};
//!
//! let mut tree = Tree::new("list");
//! for _ in 0..2 {
//!     tree.insert(Place::LastIn(tree.root()), "entry")?;
//! }
//! let mut labels = Vec::new();
//! "pbsl".parse::<SchemeName>()?.for_each_label(&tree, |_, label| {
//!     labels.push(label.to_string());
//!     Ok::<(), SchemeError>(())
//! })?;
//! assert_eq!(labels, ["<1,>", "<2,10>", "<3,110>"]);
//!
//! let rows = compare(&tree, 100, 1)?;
//! assert_eq!((rows[0].scheme, rows[0].relabelled), (SchemeName::Ued, 0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bit_string;
mod compare;
mod decimal;
mod dewey;
mod ibsl;
mod name;
mod path;
mod pbsl;
mod pdiv;
mod positions;
mod primes;
mod region;
mod table;
mod ued;

use std::cmp::Ordering;
use std::convert::Infallible;
use std::fmt::{Debug, Display};

pub use bit_string::BitString;
pub use compare::{Comparison, Sizes, compare};
pub use decimal::{Decimal, DecimalLabel, DecimalPrefix, LayeredDecimal};
pub use dewey::ExtendedDewey;
pub use ibsl::Ibsl;
pub use name::{SchemeName, UnknownScheme};
pub use path::Path;
pub use pbsl::{DynamicPbsl, Pbsl, PbslLabel, ReusingPbsl, StaticPbsl};
pub use pdiv::Pdiv;
pub use primes::Product;
pub use region::{RegionLabel, Regions};
pub use ued::Ued;

use crate::region::RegionError;
use crate::tree::{NodeId, Tree, TreeError, Visit};

/// Why a tree could not be labelled or edited.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SchemeError {
    /// The region codes ran out.
    #[error(transparent)]
    Region(#[from] RegionError<Infallible>),
    /// An edit does not fit the tree.
    #[error(transparent)]
    Tree(#[from] TreeError),
}

/// The labels of one tree under one scheme.
///
/// Every method that takes a tree must be given the one that was labelled, and the scheme must
/// hear of each edit to it before the next is made.
pub trait Scheme: Sized {
    /// A whole label.
    type Label: Clone + Eq + Debug + Display;

    /// Labels a tree.
    fn build(tree: &Tree) -> Result<Self, SchemeError>;

    /// The label of the root element.
    fn root_label(&self, root: NodeId) -> Self::Label;

    /// The label of `node`, given its parent's.
    fn child_label(&self, parent: &Self::Label, node: NodeId) -> Self::Label;

    /// Whether `upper` labels a proper ancestor of `lower`'s element.
    fn is_ancestor(&self, upper: &Self::Label, lower: &Self::Label) -> bool;

    /// Whether `upper` labels the parent of `lower`'s element.
    fn is_parent(&self, upper: &Self::Label, lower: &Self::Label) -> bool;

    /// The document order of two current labels.
    fn order(&self, a: &Self::Label, b: &Self::Label) -> Ordering;

    /// The size of a label.
    fn bits(&self, label: &Self::Label) -> u64;

    /// Labels the subtree just added at `root`, and returns how many older labels changed.
    fn insert(&mut self, tree: &Tree, root: NodeId) -> Result<u64, SchemeError>;

    /// Forgets the subtree about to be removed at `root`, and returns how many other labels
    /// change.
    fn remove(&mut self, _tree: &Tree, _root: NodeId) -> u64 {
        0
    }

    /// The label of one element.
    fn label(&self, tree: &Tree, node: NodeId) -> Self::Label {
        let path: Vec<_> = tree.ancestors_or_self(node).collect();
        let below_root = path.into_iter().rev().skip(1);
        below_root.fold(self.root_label(tree.root()), |label, node| self.child_label(&label, node))
    }

    /// Visits every element with its label, in document order, until `visit` fails.
    fn for_each_label<E>(
        &self,
        tree: &Tree,
        mut visit: impl FnMut(NodeId, &Self::Label) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut open = Vec::new();
        for step in tree.walk(tree.root()) {
            let Visit::Enter(node) = step else {
                open.pop();
                continue;
            };
            let label = match open.last() {
                Some(parent) => self.child_label(parent, node),
                None => self.root_label(node),
            };
            visit(node, &label)?;
            open.push(label);
        }
        Ok(())
    }
}

/// The parent of a subtree that is said to be new.
fn parent_of_new(tree: &Tree, root: NodeId) -> Result<NodeId, SchemeError> {
    Ok(tree.parent(root).ok_or(TreeError::NotATree)?)
}
