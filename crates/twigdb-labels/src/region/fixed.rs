//! Saturating fixed-point numbers. A float's 53 bits cannot tell neighbouring 63-bit codes apart.

use std::ops::{Add, Sub};

/// A non-negative number with 64 whole and 64 fractional bits. Results that do not fit saturate
/// just under 2<sup>64</sup>, which exceeds every code space.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Fixed(u128);

impl Fixed {
    pub const ZERO: Fixed = Fixed(0);
    pub const ONE: Fixed = Fixed::whole(1);

    pub const fn whole(n: u64) -> Fixed {
        Fixed((n as u128) << 64)
    }

    /// `numerator / denominator` rounded down; zero if the denominator is.
    pub fn ratio(numerator: u64, denominator: u64) -> Fixed {
        Fixed(Fixed::whole(numerator).0.checked_div(denominator.into()).unwrap_or(0))
    }

    pub fn floor(self) -> u64 {
        (self.0 >> 64) as u64
    }

    pub fn half(self) -> Fixed {
        Fixed(self.0 / 2)
    }

    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Fixed::ONE.0 as f64
    }

    pub fn mul_down(self, other: Fixed) -> Fixed {
        self.product(other).0
    }

    pub fn mul_up(self, other: Fixed) -> Fixed {
        let (product, inexact) = self.product(other);
        product + Fixed(inexact.into())
    }

    /// The product rounded down, and whether that dropped anything.
    fn product(self, other: Fixed) -> (Fixed, bool) {
        let halves = |n: Fixed| (n.0 >> 64, n.0 & u128::from(u64::MAX));
        let ((a, b), (c, d)) = (halves(self), halves(other));
        let whole = u64::try_from(a * c).map_or(Fixed(u128::MAX), Fixed::whole);
        let low = b * d;
        (whole + Fixed(a * d) + Fixed(b * c) + Fixed(low >> 64), low as u64 != 0)
    }
}

impl Add for Fixed {
    type Output = Fixed;

    fn add(self, other: Fixed) -> Fixed {
        Fixed(self.0.saturating_add(other.0))
    }
}

impl Sub for Fixed {
    type Output = Fixed;

    fn sub(self, other: Fixed) -> Fixed {
        Fixed(self.0.saturating_sub(other.0))
    }
}
