//! The first bytes of a label, which decide nearly every comparison.

/// `MASKS[n]` keeps the first `n` bytes of a big-endian word.
pub(super) const MASKS: [u128; Word::LEN] = {
    let mut masks = [0; Word::LEN];
    let mut n = 1;
    while n < Word::LEN {
        masks[n] = !(u128::MAX >> (8 * n));
        n += 1;
    }
    masks
};

/// A label's first 16 bytes, padded with zeros. Labels whose words differ order as those do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Word(pub(super) [u8; Word::LEN]);

impl Word {
    /// The number of bytes.
    pub const LEN: usize = 16;

    /// The word of a label of `len` bytes that starts at `bytes`.
    #[inline]
    pub fn of(bytes: &[u8; Word::LEN], len: usize) -> Word {
        Word((Word(*bytes).number() & MASKS.get(len).unwrap_or(&u128::MAX)).to_be_bytes())
    }

    /// The bytes as one number.
    #[inline(always)]
    pub fn number(self) -> u128 {
        u128::from_be_bytes(self.0)
    }
}
