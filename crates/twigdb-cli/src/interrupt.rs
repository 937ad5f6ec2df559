//! What Ctrl-C does. Commits are atomic and sort files have no names, so stopping at once is safe;
//! only a store that is still being made has to be cleared away.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::Once;

use parking_lot::{Mutex, MutexGuard};
use twigdb::CancelToken;

/// The exit status that shells give a process stopped by Ctrl-C.
const INTERRUPTED: i32 = 130;

pub struct Plan {
    /// A new store that nothing has been committed to.
    pub new_store: Option<PathBuf>,
    /// A path beside which this process may have an unfinished store.
    pub drafts_beside: Option<PathBuf>,
    /// A query to stop, in place of the process.
    pub query: Option<CancelToken>,
}

static PLAN: Mutex<Plan> = Mutex::new(Plan { new_store: None, drafts_beside: None, query: None });

/// What the next Ctrl-C does. It waits while the guard is held.
pub fn plan() -> MutexGuard<'static, Plan> {
    static HANDLER: Once = Once::new();
    // Without a handler, Ctrl-C still stops the process and loses nothing.
    HANDLER.call_once(|| drop(ctrlc::set_handler(on_interrupt)));
    PLAN.lock()
}

/// Removes a store, which is a file or a folder. Nothing can be done if that fails.
pub fn remove_store(path: &Path) {
    let _ = fs::remove_file(path).or_else(|_| fs::remove_dir_all(path));
}

fn on_interrupt() {
    let mut plan = PLAN.lock();
    if let Some(query) = plan.query.take() {
        return query.cancel();
    }
    plan.new_store.iter().for_each(|store| remove_store(store));
    let folder = plan
        .drafts_beside
        .as_ref()
        .and_then(|path| Some(std::path::absolute(path).ok()?.parent()?.to_owned()));
    let prefix = twigdb::unstable::draft_prefix();
    for entry in folder.into_iter().flat_map(fs::read_dir).flatten().flatten() {
        if entry.file_name().to_string_lossy().starts_with(&prefix) {
            remove_store(&entry.path());
        }
    }
    crate::print::note("\ninterrupted");
    std::process::exit(INTERRUPTED);
}
