//! Finds the block that owns a key: among a transaction's changed blocks, in the cache, or in the
//! engine.

use std::collections::BTreeMap;
use std::ops::Bound;
use std::sync::Arc;

use quick_cache::Weighter;
use quick_cache::sync::{Cache, DefaultLifecycle};

use super::{Block, stored};
use crate::engine::Reader;
use crate::error::{Result, corrupt};
use crate::keys;

/// A block, and its weight when it was cached.
type Cached = (Arc<Block>, u64);

#[derive(Clone)]
struct BlockWeight;

impl Weighter<u128, Cached> for BlockWeight {
    fn weight(&self, _: &u128, (_, weight): &Cached) -> u64 {
        *weight
    }
}

/// The memory that a block may come to hold with its marks, apart from any postings.
pub(super) fn weight(block: &Block) -> usize {
    size_of::<Block>() + block.capacity() + 3 * block.count
}

/// Decoded blocks by checksum, shared by all of a store's transactions.
pub(crate) struct BlockCache(Cache<u128, Cached, BlockWeight, foldhash::fast::RandomState>);

impl BlockCache {
    pub fn new(bytes: usize) -> BlockCache {
        let options = quick_cache::OptionsBuilder::new()
            .shards(4)
            .estimated_items_capacity((bytes >> 15).max(16))
            .weight_capacity(bytes as u64)
            .build()
            .expect("both capacities are set");
        let (hasher, lifecycle) = (Default::default(), DefaultLifecycle::default());
        BlockCache(Cache::with_options(options, BlockWeight, hasher, lifecycle))
    }

    pub fn insert(&self, hash: u128, block: Arc<Block>) {
        block.hash.get_or_init(|| hash);
        let weight = weight(&block) + block.postings.get().map_or(0, |postings| postings.size());
        self.0.insert(hash, (block, weight as u64));
    }

    /// Accounts for the postings that a block has gained.
    pub fn weigh_again(&self, block: &Arc<Block>) {
        if let Some(&hash) = block.hash.get() {
            self.insert(hash, block.clone());
        }
    }

    fn get(&self, hash: u128) -> Option<Arc<Block>> {
        self.0.get(&hash).map(|(block, _)| block)
    }
}

/// One transaction's view of the blocks.
pub(crate) struct Pages {
    pub engine: Arc<dyn Reader>,
    pub cache: Arc<BlockCache>,
    /// Changed blocks by lower fence. They hide whatever the engine has between their fences.
    pub(super) dirty: BTreeMap<Vec<u8>, Arc<Block>>,
    /// The number of the commit that this shows; `None` in a write transaction.
    pub commit: Option<u64>,
}

impl Pages {
    pub fn new(engine: Arc<dyn Reader>, cache: Arc<BlockCache>) -> Pages {
        Pages { engine, cache, dirty: BTreeMap::new(), commit: None }
    }

    /// The block that owns `key`.
    pub fn block(&self, key: &[u8]) -> Result<Arc<Block>> {
        self.find(Bound::Included(key), |block| block.owns(key))
    }

    /// Like [`block`](Self::block), for a cursor that is leaving `last`. Within one commit a block
    /// remembers its successor, which spares a scan from asking the engine again.
    pub fn block_from(&self, last: &Block, key: &[u8]) -> Result<Arc<Block>> {
        let known = last.next.lock().filter(|&(commit, _)| Some(commit) == self.commit);
        let next = known.and_then(|(_, hash)| self.cache.get(hash));
        if let Some(next) = next.filter(|next| next.owns(key)) {
            return Ok(next);
        }
        let block = self.block(key)?;
        if self.commit.is_some() && last.upper.as_ref() == Some(&block.lower) {
            *last.next.lock() = self.commit.zip(block.hash.get().copied());
        }
        Ok(block)
    }

    /// The block that owns the keys just below `key`, which must not be the map's first key.
    pub fn block_before(&self, key: &[u8]) -> Result<Arc<Block>> {
        self.find(Bound::Excluded(key), |block| {
            *block.lower < *key && block.upper.as_deref().is_none_or(|upper| key <= upper)
        })
    }

    /// The fences are under the checksum, so `fits` also catches damage to the engine's own pages.
    fn find(&self, bound: Bound<&[u8]>, fits: impl Fn(&Block) -> bool) -> Result<Arc<Block>> {
        let dirty = self.dirty.range::<[u8], _>((Bound::Unbounded, bound)).next_back();
        if let Some((_, block)) = dirty.filter(|(_, block)| fits(block)) {
            return Ok(block.clone());
        }
        let mut found = None;
        self.engine.floor(bound, &mut |_, bytes| found = Some(self.load(bytes)))?;
        found.transpose()?.filter(|block| fits(block)).ok_or_else(|| corrupt("a block is missing"))
    }

    fn load(&self, bytes: &[u8]) -> Result<Arc<Block>> {
        let hash = stored::claimed_hash(bytes).unwrap_or_default();
        if let Some(block) = self.cache.get(hash) {
            return Ok(block);
        }
        let block = Arc::new(stored::decode(bytes)?);
        self.cache.insert(hash, block.clone());
        Ok(block)
    }

    /// Visits the fences and the checked bytes of every block that the engine holds, in order.
    pub fn each_stored(&self, mut visit: impl FnMut(&Block, &[u8]) -> Result<()>) -> Result<()> {
        let (mut next, mut bytes) = (Some(super::FIRST_KEY.to_vec()), Vec::new());
        while let Some(lower) = next {
            bytes.clear();
            self.engine.floor(Bound::Included(&lower), &mut |key, value| {
                if key == lower {
                    bytes.extend_from_slice(value);
                }
            })?;
            let table = keys::table_name(lower[0]);
            if bytes.is_empty() {
                return Err(corrupt(format!("a block of the {table} is missing")));
            }
            let fences = stored::fences(&bytes)
                .map_err(|_| corrupt(format!("a block of the {table} fails its checksum")))?;
            let mut alone = false;
            let upper = fences.upper.as_deref().map_or(Bound::Unbounded, Bound::Excluded);
            self.engine.floor(upper, &mut |key, _| alone = key == lower)?;
            if fences.lower != lower || !alone {
                return Err(corrupt(format!("blocks of the {table} overlap")));
            }
            visit(&fences, &bytes)?;
            next = fences.upper;
        }
        Ok(())
    }
}
