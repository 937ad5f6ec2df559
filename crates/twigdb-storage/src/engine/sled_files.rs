//! What sled leaves undone in its folder: syncing, and noticing that commits are gone.
//!
//! On Linux its flush only starts and awaits write-back of the log, which neither empties the
//! drive's cache nor saves the file's length, and it never syncs the files of large pages. On
//! opening it takes any damage for the end of the log, and goes back to an earlier state in silence.

use std::collections::HashSet;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use xxhash_rust::xxh3::xxh3_64;

use super::sync_folder;
use crate::error::{Result, corrupt};

/// The file that holds the number of commits and its checksum. It is written once a commit is
/// durable and is never synced, so it may lag behind the log but cannot lead it.
const WITNESS: &str = "twigdb-commits";

pub(super) struct Files {
    folder: PathBuf,
    witness: File,
    commits: u64,
    synced_blobs: HashSet<OsString>,
}

fn sync(path: &Path) -> io::Result<()> {
    File::options().write(true).open(path)?.sync_data()
}

impl Files {
    /// `commits` is the number that sled has recovered.
    pub fn open(folder: &Path, commits: u64) -> Result<Files> {
        let mut options = File::options();
        options.read(true).write(true).create(true).truncate(false);
        let (mut witness, mut words) = (options.open(folder.join(WITNESS))?, [[0; 8]; 2]);
        let is_whole = witness.read_exact(words.as_flattened_mut()).is_ok()
            && xxh3_64(&words[0]).to_le_bytes() == words[1];
        let known = u64::from_le_bytes(words[0]);
        if is_whole && known > commits {
            return Err(corrupt(format!("its log holds only {commits} of {known} commits")));
        }
        let folder = std::path::absolute(folder)?;
        Ok(Files { folder, witness, commits, synced_blobs: HashSet::new() })
    }

    pub fn commits(&self) -> u64 {
        self.commits
    }

    /// Makes durable what sled has flushed, and counts the commit.
    pub fn finish_commit(&mut self) -> io::Result<()> {
        let folder = self.folder.join("blobs");
        let names = folder.read_dir()?.map(|entry| Ok(entry?.file_name()));
        let blobs = names.collect::<io::Result<HashSet<_>>>()?;
        for name in blobs.difference(&self.synced_blobs) {
            match sync(&folder.join(name)) {
                // sled's threads remove the pages that it has replaced.
                Err(error) if error.kind() == io::ErrorKind::NotFound => {}
                other => other?,
            }
        }
        if blobs != self.synced_blobs {
            sync_folder(&folder)?;
            self.synced_blobs = blobs;
        }
        sync(&self.folder.join("db"))?;
        self.commits += 1;
        let count = self.commits.to_le_bytes();
        let record = [count, xxh3_64(&count).to_le_bytes()];
        // The commit stands whether or not this is written.
        let _ = self.witness.rewind().and_then(|()| self.witness.write_all(record.as_flattened()));
        Ok(())
    }
}
