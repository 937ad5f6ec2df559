//! A persistent native XML database that embeds the way SQLite does.
//!
//! A [`Database`] is one file. A [`Transaction`] loads and edits documents, and a [`Snapshot`]
//! answers XPath [`Query`]s from label indexes, lazily and in document order.
//!
//! ```
//! use twigdb::{Database, Edit, Place, Query};
//!
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("people.twig");
//! let db = Database::create(path)?;
//! let mut tx = db.write()?;
//! tx.load_str("people", "<people><person id='p0'><name>Ada</name></person></people>")?;
//! let newcomer = "<person id='p1'><name>Grace</name></person>";
//! tx.update(&Query::parse("/people")?, &Edit::insert(Place::Last, newcomer))?;
//! tx.commit()?;
//!
//! let by_id = Query::parse("//person[@id = $id]/name")?;
//! let snapshot = db.read()?;
//! for node in snapshot.select(&by_id.bind("id", "p1"))? {
//!     assert_eq!(node?.text()?, "Grace");
//! }
//! # Ok::<(), twigdb::Error>(())
//! ```
//!
//! # Features
//!
//! None is on by default. `gzip`, `bzip2`, `xz` and `zstd` let the loader read compressed input,
//! and `sled` makes [`Engine::Sled`] work.

mod axes;
mod database;
mod edit;
mod info;
mod load;
mod node;
mod query;
pub mod regions;
mod results;
mod schemes;
mod snapshot;
mod transaction;

pub use database::{Database, OpenOptions, Progress};
pub use edit::{Changes, Edit};
pub use info::{PathSummary, Summary};
pub use load::{External, LoadOptions, LoadProgress, LoadReport, Loader, Repair};
pub use node::{Name, Node, NodeId, NodeReader};
pub use query::{CancelToken, Query, Scalar};
pub use results::{Cell, Matches, Nodes, Row, Rows, Value};
pub use snapshot::Snapshot;
pub use transaction::{Commit, Transaction};
pub use twigdb_query::{Algorithm, Stats};
pub use twigdb_storage::error::Position;
pub use twigdb_storage::labels::ued::NodeKind;
pub use twigdb_storage::nodes::Layout;
pub use twigdb_storage::{EngineKind as Engine, Error, ErrorKind, Result};
pub use twigdb_update::Place;

// Which types may cross threads is part of the API.
const _: () = {
    const fn shared<T: Send + Sync>() {}
    const fn sent<T: Send>() {}
    shared::<(Database, Snapshot, Query, Edit, Node<'_>, NodeId, Error, CancelToken)>();
    sent::<Transaction>();
};

/// What twigdb's own command line and tests need. It is no part of the stable API.
#[doc(hidden)]
pub mod unstable {
    pub use twigdb_storage::Store;
    pub use twigdb_storage::engine::draft_prefix;
    pub use twigdb_xml::{decompressed_name, utf8_reader};

    pub use crate::schemes::{Comparison, Scheme, Schemes};

    /// A database on a store that was opened with other engines or sizes.
    pub fn database(store: Store) -> crate::Database {
        crate::Database { store }
    }
}
