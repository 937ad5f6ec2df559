//! A block as the engine holds it: checksummed, fenced and compressed.

use std::cell::RefCell;

use xxhash_rust::xxh3::xxh3_128;
use zstd::bulk::{Compressor, Decompressor};

use super::Block;
use crate::bytes::{push_counted, push_varint, read_counted, read_varint};
use crate::error::{Result, corrupt};

const HASH_LEN: usize = 16;
const LEVEL: i32 = 1;
/// A frame's own overhead outweighs any gain on less than this.
const SMALLEST_COMPRESSED: usize = 128;

thread_local! {
    static COMPRESSOR: RefCell<Option<(Compressor<'static>, Vec<u8>)>> = const { RefCell::new(None) };
    static DECOMPRESSOR: RefCell<Decompressor<'static>> = RefCell::default();
}

/// The checksum that a stored block claims. It also identifies the block in the cache, which
/// therefore never goes stale.
pub fn claimed_hash(stored: &[u8]) -> Option<u128> {
    stored.first_chunk().copied().map(u128::from_le_bytes)
}

pub fn encode(block: &Block) -> Result<Vec<u8>> {
    let mut out = Vec::with_capacity(block.size() / 2);
    out.resize(HASH_LEN, 0);
    push_counted(&mut out, &block.lower);
    push_counted(&mut out, block.upper.as_deref().unwrap_or_default());
    for number in [block.count, block.heads().len(), block.values().len()] {
        push_varint(&mut out, number as u64);
    }
    push_section(&mut out, block.heads())?;
    push_section(&mut out, block.values())?;
    let hash = xxh3_128(&out[HASH_LEN..]);
    out[..HASH_LEN].copy_from_slice(&hash.to_le_bytes());
    Ok(out)
}

fn push_section(out: &mut Vec<u8>, raw: &[u8]) -> Result<()> {
    if raw.len() < SMALLEST_COMPRESSED {
        push_counted(out, raw);
        return Ok(());
    }
    COMPRESSOR.with_borrow_mut(|slot| {
        let (compressor, packed) = match slot {
            Some(ready) => ready,
            None => slot.insert((Compressor::new(LEVEL)?, Vec::new())),
        };
        packed.clear();
        packed.reserve(zstd::zstd_safe::compress_bound(raw.len()));
        compressor.compress_to_buffer(raw, packed)?;
        push_counted(out, if packed.len() < raw.len() { packed } else { raw });
        Ok(())
    })
}

/// Checks a stored block and reads its fences and count; the offset is that of what follows them.
fn open(stored: &[u8]) -> Result<(Block, usize)> {
    if claimed_hash(stored).is_none_or(|hash| hash != xxh3_128(&stored[HASH_LEN..])) {
        return Err(corrupt("a block fails its checksum"));
    }
    let mut at = HASH_LEN;
    let lower = read_counted(stored, &mut at).to_vec();
    let upper = Some(read_counted(stored, &mut at).to_vec()).filter(|upper| !upper.is_empty());
    let count = read_varint(stored, &mut at) as usize;
    Ok((Block { lower, upper, count, ..Block::default() }, at))
}

/// A checked block's fences and count, without its entries.
pub fn fences(stored: &[u8]) -> Result<Block> {
    Ok(open(stored)?.0)
}

pub fn decode(stored: &[u8]) -> Result<Block> {
    let (Block { lower, upper, count, .. }, mut at) = open(stored)?;
    let lengths = [(); 2].map(|()| read_varint(stored, &mut at) as usize);
    let [heads, values] = lengths.map(|len| read_section(read_counted(stored, &mut at), len));
    Ok(Block { lower, upper, ..Block::from_sections(heads?, values?, count) })
}

fn read_section(packed: &[u8], len: usize) -> Result<Vec<u8>> {
    let mut raw = Block::buffer(len);
    if packed.len() == len {
        raw.extend_from_slice(packed);
    } else {
        let found =
            DECOMPRESSOR.with_borrow_mut(|zstd| zstd.decompress_to_buffer(packed, &mut raw));
        if found.ok() != Some(len) {
            return Err(corrupt("a block does not decompress"));
        }
    }
    Ok(raw)
}
