//! Decides how far apart a forest's codes go, from one pass over it.
//!
//! The equation for `σ` is evaluated rounding up and the regions are measured rounding down, so the
//! regions never outgrow the space that `σ` was solved for.

use super::fixed::Fixed;
use super::{Policy, Weight};

/// The coefficients `S_i` of the reserving equation, gathered from events.
#[derive(Default)]
pub(super) struct Census {
    pub elements: u64,
    /// Elements by the number of reserving elements on their root path.
    plain: Vec<Fixed>,
    /// The same, each counted with the product of the weights on its path.
    weighted: Vec<Fixed>,
    /// That number and that product for each open element.
    open: Vec<(usize, Fixed)>,
    unbalanced: bool,
}

impl Census {
    pub fn start(&mut self, weight: Weight) {
        let (mut degree, mut product) = self.open.last().copied().unwrap_or((0, Fixed::ONE));
        if weight.reserves() {
            degree += 1;
            product = product.mul_up(weight.0);
        }
        if self.plain.len() <= degree {
            self.plain.resize(degree + 1, Fixed::ZERO);
            self.weighted.resize(degree + 1, Fixed::ZERO);
        }
        self.plain[degree] = self.plain[degree] + Fixed::ONE;
        self.weighted[degree] = self.weighted[degree] + product;
        self.open.push((degree, product));
        self.elements += 1;
    }

    pub fn end(&mut self) {
        self.unbalanced |= self.open.pop().is_none();
    }

    pub fn is_balanced(&self) -> bool {
        self.open.is_empty() && !self.unbalanced
    }

    /// The spacing that fills `codes` codes, and the offset of the forest's first claim.
    /// There must be a code for each element.
    pub fn solve(&self, policy: Policy, codes: u64) -> (Spacing, Fixed) {
        if policy == Policy::Even {
            let positions = self.elements.saturating_mul(2).saturating_add(1);
            let gap = Fixed::ratio(codes.saturating_sub(self.elements), positions);
            return (Spacing::Even { gap }, gap);
        }
        let space = Fixed::whole(codes);
        let weighted = policy == Policy::Weights && evaluate(&self.weighted, Fixed::ONE) <= space;
        let coefficients = if weighted { &self.weighted } else { &self.plain };
        let sigma = reserving_factor(coefficients, space);
        // A forest in which nothing reserves is centred, to leave room at both ends.
        let unclaimed = space - evaluate(coefficients, sigma);
        (Spacing::Scaled { sigma, weighted }, unclaimed.half())
    }
}

/// `Σ S_i·σ^i`, rounded up.
fn evaluate(coefficients: &[Fixed], sigma: Fixed) -> Fixed {
    coefficients.iter().rev().fold(Fixed::ZERO, |sum, &s| sum.mul_up(sigma) + s)
}

/// The largest `σ ≥ 1` with `Σ S_i·σ^i ≤ space`, by bisection.
fn reserving_factor(coefficients: &[Fixed], space: Fixed) -> Fixed {
    if coefficients.len() < 2 {
        return Fixed::ONE;
    }
    let (mut fits, mut too_large) = (Fixed::ONE, space + Fixed::ONE);
    loop {
        let middle = fits + (too_large - fits).half();
        if middle == fits {
            return fits;
        }
        if evaluate(coefficients, middle) <= space {
            fits = middle;
        } else {
            too_large = middle;
        }
    }
}

/// A solved policy: how much room goes inside and beside each element.
#[derive(Clone, Copy, Debug)]
pub(super) enum Spacing {
    Even { gap: Fixed },
    Scaled { sigma: Fixed, weighted: bool },
}

impl Spacing {
    /// What an element takes before its first child's claim: its own code, and any room there.
    pub fn head(self) -> Fixed {
        match self {
            Spacing::Even { gap } => Fixed::ONE + gap,
            Spacing::Scaled { .. } => Fixed::ONE,
        }
    }

    /// What an element with a region of `size` claims from its parent.
    pub fn claim(self, weight: Weight, size: Fixed) -> Fixed {
        match self {
            Spacing::Even { gap } => size + gap,
            Spacing::Scaled { .. } if !weight.reserves() => size,
            Spacing::Scaled { sigma, weighted: false } => size.mul_down(sigma),
            Spacing::Scaled { sigma, weighted: true } => size.mul_down(sigma.mul_down(weight.0)),
        }
    }

    /// How far into its claim an element's region begins.
    pub fn margin(self, claim: Fixed, size: Fixed) -> Fixed {
        match self {
            Spacing::Even { .. } => Fixed::ZERO,
            Spacing::Scaled { .. } => (claim - size).half(),
        }
    }

    /// The gap or `σ`, for display.
    pub fn factor(self) -> f64 {
        match self {
            Spacing::Even { gap: factor } | Spacing::Scaled { sigma: factor, .. } => {
                factor.to_f64()
            }
        }
    }
}
