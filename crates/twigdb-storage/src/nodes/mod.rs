//! The node table: every node under its label, so that a subtree is one range of keys.

mod cursor;
mod events;
mod feed;
mod namespaces;
mod node;
pub(crate) mod record;
mod serialize;
mod writer;

pub use cursor::NodeCursor;
pub use events::Event;
pub(crate) use events::EventDecoder;
pub use feed::Feed;
pub(crate) use feed::Symbols;
pub use namespaces::{Binding, Declarations, Scopes, XML_NAMESPACE};
pub use node::{Node, Trail};
pub use record::{Leaf, Record};
pub use serialize::{Layout, Serializer};
pub(crate) use writer::put_record;
pub use writer::{Placement, TreeWriter, Written};
