//! Chooses how much goes into each block of a bulk write.
//!
//! redb gives a value a power of two of pages, so blocks of one fixed size can leave half the file
//! empty. Neighbouring blocks compress alike, so a sample now and then tells how much fills a page.

use super::{Block, stored};
use crate::error::Result;

/// Full blocks between samples.
const PERIOD: usize = 24;
/// The part of a page to aim for. A block that overshoots takes twice the room.
const FILL: f64 = 0.89;
/// Smaller blocks share pages.
const SMALLEST_PAGE: f64 = 2048.0;

#[derive(Default)]
pub(super) struct Sizer {
    nominal: usize,
    /// The size to fill a block to, before compression.
    pub target: usize,
    filled: usize,
}

impl Sizer {
    /// For the blocks of one space.
    pub fn new(nominal: usize) -> Sizer {
        Sizer { nominal, target: nominal, filled: 0 }
    }

    /// Takes note of a full block. The target stays within a factor of 1.5 of the nominal size.
    pub fn observe(&mut self, block: &Block) -> Result<()> {
        self.filled += 1;
        // The first block is passed over, since an edit may fill just that one.
        if self.filled % PERIOD != 2 {
            return Ok(());
        }
        let ratio = stored::encode(block)?.len() as f64 / block.size() as f64;
        let page = (self.nominal as f64 * ratio / FILL).log2().round().exp2();
        self.target =
            if page < SMALLEST_PAGE { self.nominal } else { (FILL * page / ratio) as usize };
        Ok(())
    }
}
