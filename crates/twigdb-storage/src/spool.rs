//! Sorts any number of entries in bounded memory, spilling sorted runs to a nameless file.

use std::collections::BinaryHeap;
use std::fs::File;
use std::io::{BufWriter, Read, Seek, SeekFrom, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::thread::JoinHandle;

use foldhash::HashMap;

use crate::bytes::{push_varint, read_counted, read_varint};
use crate::error::{ErrorKind, Result, caused, fail};
use crate::keys;
use crate::map::{Block, BlockBuilder, BlockReader};

/// The part of a run that a merge holds in memory.
const RUN_BLOCK: usize = 24 << 10;
/// What an entry costs while its bucket is sorted.
const SORT_KEY_SIZE: usize = size_of::<SortKey>();

/// Takes an entry's key, tag and value.
pub(crate) trait Sink: FnMut(&[u8], u32, &[u8]) -> Result<()> {}
impl<F: FnMut(&[u8], u32, &[u8]) -> Result<()>> Sink for F {}

/// Entries in any order, to be read back in key order.
pub(crate) struct Spool {
    buckets: Buckets,
    bytes: usize,
    budget: usize,
    folder: Option<PathBuf>,
    /// Sorts and writes the last run while the next one fills.
    spilling: Option<JoinHandle<Result<Runs>>>,
}

/// One bucket a space. Most spaces arrive in order, and then need no sorting.
#[derive(Default)]
struct Buckets(HashMap<u64, Bucket>);

#[derive(Default)]
struct Bucket {
    records: Vec<u8>,
    count: usize,
    last_key: Range<usize>,
    unsorted: bool,
}

/// The first bytes of a key after its space, which decide most comparisons, and its record.
type SortKey = (u64, u64, u32);

struct Runs {
    file: File,
    extents: Vec<Range<u64>>,
}

impl Spool {
    pub fn new(budget: usize, folder: Option<&Path>) -> Spool {
        let (buckets, folder) = (Buckets::default(), folder.map(Path::to_owned));
        Spool { buckets, bytes: 0, budget, folder, spilling: None }
    }

    /// Adds an entry whose key is `space` followed by the parts of `rest`.
    #[inline]
    pub fn push(&mut self, space: &[u8], rest: [&[u8]; 2], tag: u32, value: &[u8]) -> Result<()> {
        let id = match *space {
            [table, a, b, c, d] => u64::from_be_bytes([0, 0, 0, table, a, b, c, d]),
            _ => u64::from(space[0]) << 32,
        };
        let bucket = self.buckets.0.entry(id).or_default();
        let records = &mut bucket.records;
        let before = records.len();
        push_varint(records, (rest[0].len() + rest[1].len()) as u64);
        let start = records.len();
        if !rest[0].is_empty() {
            records.extend_from_slice(rest[0]);
        }
        records.extend_from_slice(rest[1]);
        if !bucket.unsorted {
            bucket.unsorted = records[start..] < records[bucket.last_key.clone()];
            bucket.last_key = start..records.len();
        }
        push_varint(records, tag.into());
        push_varint(records, value.len() as u64);
        if !value.is_empty() {
            records.extend_from_slice(value);
        }
        bucket.count += 1;
        self.bytes += records.len() - before + if bucket.unsorted { SORT_KEY_SIZE / 2 } else { 0 };
        if self.bytes > self.budget { self.spill() } else { Ok(()) }
    }

    #[cold]
    fn spill(&mut self) -> Result<()> {
        let mut runs = match self.spilled()? {
            Some(runs) => runs,
            None => {
                // Beside the store there is room for it, and the system's folder may be in memory.
                let beside = self.folder.as_ref().and_then(|at| tempfile::tempfile_in(at).ok());
                let file = beside.map_or_else(tempfile::tempfile, Ok);
                Runs { file: file.map_err(spill_error)?, extents: Vec::new() }
            }
        };
        let buckets = std::mem::take(&mut self.buckets);
        self.bytes = 0;
        let sorter = std::thread::Builder::new().name("twigdb-sort".into());
        self.spilling = Some(sorter.spawn(move || runs.append(buckets).map(|()| runs))?);
        Ok(())
    }

    fn spilled(&mut self) -> Result<Option<Runs>> {
        let failed = |_| Err(fail(ErrorKind::Aborted, "a sorting thread failed"));
        self.spilling.take().map(|thread| thread.join().unwrap_or_else(failed)).transpose()
    }

    /// Sends every entry to `sink` in key order, and leaves the spool empty.
    pub fn drain(&mut self, mut sink: impl Sink) -> Result<()> {
        if self.spilling.is_none() {
            self.bytes = 0;
            return std::mem::take(&mut self.buckets).drain(sink);
        }
        let mut sorted = self.sorted()?;
        while let Some(entry) = sorted.advance()? {
            sink(entry.key(), entry.tag(), entry.value())?;
        }
        Ok(())
    }

    /// All entries in key order, for a reader that pulls. The spool is left empty.
    pub fn sorted(&mut self) -> Result<Sorted> {
        let mut blocks = Vec::new();
        self.bytes = 0;
        std::mem::take(&mut self.buckets).into_blocks(|block| {
            blocks.push(block);
            Ok(())
        })?;
        blocks.reverse();
        let mut sources = vec![Source::Memory(blocks)];
        let file = self.spilled()?.map(|runs| {
            sources.extend(runs.extents.into_iter().map(Source::File));
            runs.file
        });
        let mut waiting = BinaryHeap::new();
        for source in sources {
            let mut run = Box::new(Run { entry: BlockReader::default(), source });
            if run.advance(file.as_ref())? {
                waiting.push(run);
            }
        }
        Ok(Sorted { file, waiting, current: None })
    }
}

fn spill_error(error: std::io::Error) -> crate::Error {
    caused(ErrorKind::Io, format!("cannot use a temporary file for sorting: {error}"), error)
}

impl Buckets {
    fn drain(self, mut sink: impl Sink) -> Result<()> {
        let mut buckets: Vec<_> = self.0.into_iter().collect();
        buckets.sort_unstable_by_key(|(id, _)| *id);
        let (mut key, mut order) = (Vec::new(), Vec::new());
        for (id, bucket) in buckets {
            let id = id.to_be_bytes();
            let space = keys::space(&id[3..]);
            key.clear();
            key.extend_from_slice(space);
            let mut send = |at: &mut usize| {
                key.truncate(space.len());
                key.extend_from_slice(read_counted(&bucket.records, at));
                let tag = read_varint(&bucket.records, at) as u32;
                sink(&key, tag, read_counted(&bucket.records, at))
            };
            if bucket.unsorted {
                bucket.sort(&mut order);
                order.iter().try_for_each(|&(_, _, at)| send(&mut (at as usize)))?;
            } else {
                let mut at = 0;
                (0..bucket.count).try_for_each(|_| send(&mut at))?;
            }
        }
        Ok(())
    }

    fn into_blocks(self, mut take: impl FnMut(Block) -> Result<()>) -> Result<()> {
        let mut block = BlockBuilder::default();
        self.drain(|key: &[u8], tag, value: &[u8]| {
            block.push(key, tag, value);
            if block.size() >= RUN_BLOCK { take(block.take()) } else { Ok(()) }
        })?;
        if block.is_empty() { Ok(()) } else { take(block.take()) }
    }
}

impl Bucket {
    fn sort(&self, order: &mut Vec<SortKey>) {
        order.clear();
        let mut at = 0;
        for _ in 0..self.count {
            order.push((0, 0, at as u32));
            read_counted(&self.records, &mut at);
            read_varint(&self.records, &mut at);
            read_counted(&self.records, &mut at);
        }
        self.sort_from(order, 0);
    }

    /// Sorts keys that agree before `depth` by their next 16 bytes, and then the ties likewise.
    fn sort_from(&self, order: &mut [SortKey], depth: usize) {
        let key = |at: u32| read_counted(&self.records, &mut (at as usize));
        if order.len() < 16 || depth >= 64 {
            return order.sort_unstable_by(|a, b| key(a.2).cmp(key(b.2)));
        }
        for (high, low, at) in order.iter_mut() {
            let rest = key(*at).get(depth..).unwrap_or_default();
            let mut word = [0; 16];
            match rest.first_chunk() {
                Some(whole) => word = *whole,
                None => word[..rest.len()].copy_from_slice(rest),
            }
            let word = u128::from_be_bytes(word);
            (*high, *low) = ((word >> 64) as u64, word as u64);
        }
        // A stable sort profits from the labels of one value having arrived in order.
        order.sort_by_key(|&(high, low, _)| (u128::from(high) << 64) | u128::from(low));
        for ties in order.chunk_by_mut(|a, b| (a.0, a.1) == (b.0, b.1)) {
            if ties.len() > 1 {
                self.sort_from(ties, depth + 16);
            }
        }
    }
}

impl Runs {
    fn append(&mut self, buckets: Buckets) -> Result<()> {
        let start = self.extents.last().map_or(0, |extent| extent.end);
        let mut out = BufWriter::with_capacity(256 << 10, &self.file);
        buckets.into_blocks(|block| {
            let sizes = [block.count, block.heads().len(), block.values().len()];
            let sizes = sizes.map(|size| (size as u64).to_le_bytes());
            [sizes.as_flattened(), block.heads(), block.values()]
                .into_iter()
                .try_for_each(|part| out.write_all(part))
                .map_err(spill_error)
        })?;
        self.extents.push(start..out.stream_position().map_err(spill_error)?);
        Ok(())
    }
}

enum Source {
    /// Blocks, the next one last.
    Memory(Vec<Block>),
    File(Range<u64>),
}

struct Run {
    entry: BlockReader,
    source: Source,
}

impl Run {
    #[inline]
    fn advance(&mut self, file: Option<&File>) -> Result<bool> {
        if self.entry.advance() {
            return Ok(true);
        }
        let block = match (&mut self.source, file) {
            (Source::Memory(blocks), _) => blocks.pop(),
            (Source::File(rest), Some(file)) if !rest.is_empty() => {
                Some(read_block(file, rest).map_err(spill_error)?)
            }
            _ => None,
        };
        Ok(block.is_some_and(|block| {
            self.entry.reset(Arc::new(block));
            self.entry.advance()
        }))
    }
}

fn read_block(mut file: &File, rest: &mut Range<u64>) -> std::io::Result<Block> {
    let mut sizes = [[0; 8]; 3];
    file.seek(SeekFrom::Start(rest.start))?;
    file.read_exact(sizes.as_flattened_mut())?;
    let [count, heads, values] = sizes.map(|size| u64::from_le_bytes(size) as usize);
    rest.start += (size_of_val(&sizes) + heads + values) as u64;
    let [heads, values] = [heads, values].map(|len| {
        let mut section = Block::buffer(len);
        section.resize(len, 0);
        file.read_exact(&mut section).map(|()| section)
    });
    Ok(Block::from_sections(heads?, values?, count))
}

// Reversed, so that the heap's greatest run has the least key.
impl Ord for Run {
    fn cmp(&self, other: &Run) -> std::cmp::Ordering {
        other.entry.key().cmp(self.entry.key())
    }
}

impl PartialOrd for Run {
    fn partial_cmp(&self, other: &Run) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Run {
    fn eq(&self, other: &Run) -> bool {
        self.entry.key() == other.entry.key()
    }
}

impl Eq for Run {}

/// The merge of a spool's runs.
pub(crate) struct Sorted {
    file: Option<File>,
    waiting: BinaryHeap<Box<Run>>,
    /// Kept off the heap, since one run usually yields many entries in a row.
    current: Option<Box<Run>>,
}

impl Sorted {
    #[inline]
    pub fn advance(&mut self) -> Result<Option<&BlockReader>> {
        let mut more = false;
        if let Some(run) = &mut self.current {
            more = run.advance(self.file.as_ref())?;
            if more && let Some(mut top) = self.waiting.peek_mut().filter(|top| **top > *run) {
                std::mem::swap(&mut *top, run);
            }
        }
        if !more {
            self.current = self.waiting.pop();
        }
        Ok(self.current.as_ref().map(|run| &run.entry))
    }
}
