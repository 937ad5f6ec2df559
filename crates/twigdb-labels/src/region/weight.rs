//! How much room an element asks for.

use super::fixed::Fixed;

/// How often elements like this one are inserted, relative to the rarest kind that is inserted at
/// all. It is either [`Weight::NONE`] or at least [`Weight::ONE`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Weight(pub(super) Fixed);

impl Weight {
    /// Reserves nothing: the element cannot repeat, or is never inserted.
    pub const NONE: Weight = Weight(Fixed::ZERO);
    /// A repeatable element, or the rarest kind inserted.
    pub const ONE: Weight = Weight(Fixed::ONE);

    /// [`Weight::ONE`] for a repeatable element, else [`Weight::NONE`].
    pub fn repeatable(repeatable: bool) -> Weight {
        if repeatable { Weight::ONE } else { Weight::NONE }
    }

    /// The weight of a kind inserted `count` times, where `smallest` is the least count above zero.
    pub fn relative(count: u64, smallest: u64) -> Weight {
        if count == 0 {
            Weight::NONE
        } else {
            Weight(Fixed::ratio(count, smallest).max(Fixed::ONE))
        }
    }

    /// One weight for each insert count. Only the ratios between the counts matter.
    pub fn from_counts(counts: &[u64]) -> Vec<Weight> {
        let smallest = counts.iter().copied().filter(|&count| count > 0).min().unwrap_or(1);
        counts.iter().map(|&count| Weight::relative(count, smallest)).collect()
    }

    pub(super) fn reserves(self) -> bool {
        self != Weight::NONE
    }
}
