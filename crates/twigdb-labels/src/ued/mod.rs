//! Updatable Extended Dewey (UED) labels.
//!
//! A label is a document id followed by one [`Component`] per level. A component is a list of
//! [`Digit`]s, longer than one only after insertions. The last digit's slot names the node
//! through its parent's child-name clue, so [`Clues`] recovers a whole root path from a label.
//!
//! Labels are encoded so that byte order is document order, and a subtree is one byte range.

mod clues;
mod codec;
mod component;
mod label;
mod text;
mod word;

pub use clues::{Clues, NameId};
pub use codec::{Step, Steps, is_ancestor, push_attribute_mark, push_digit, push_document};
pub use component::{Component, Digit, Slot};
pub use label::{DocId, Label, NodeKind};
pub use text::ParseLabelError;
pub use word::Word;
