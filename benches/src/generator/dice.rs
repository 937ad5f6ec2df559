//! The random draws of the generator.

use std::fmt;

use fastrand::Rng;

/// A seeded source that draws no `usize`, so that the word size does not change a document.
pub(super) struct Dice(Rng);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(Rng::with_seed(seed))
    }

    pub fn below(&mut self, limit: u32) -> u32 {
        self.0.u32(..limit)
    }

    pub fn between(&mut self, least: u32, most: u32) -> u32 {
        self.0.u32(least..=most)
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.unit() < probability
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len() as u32) as usize]
    }

    /// A geometric count from 0 up: mostly small, now and then many times the mean.
    pub fn count(&mut self, mean: f64) -> u32 {
        let more = mean / (mean + 1.0);
        (0..).take_while(|_| self.chance(more)).count() as u32
    }

    /// An exponentially distributed number.
    pub fn exponential(&mut self, mean: f64) -> f64 {
        -mean * (1.0 - self.unit()).ln()
    }

    /// A bell-shaped number, within three deviations of the mean.
    pub fn bell(&mut self, mean: f64, deviation: f64) -> f64 {
        mean + 2.0 * deviation * (self.unit() + self.unit() + self.unit() - 1.5)
    }

    fn unit(&mut self) -> f64 {
        f64::from(self.0.u32(..)) / (f64::from(u32::MAX) + 1.0)
    }
}

/// An amount in cents, so that a price and its increases add up exactly.
#[derive(Clone, Copy)]
pub(super) struct Money(pub u64);

impl Money {
    /// The next whole cent above `amount`.
    pub fn above(amount: f64) -> Money {
        Money((amount * 100.0) as u64 + 1)
    }
}

impl fmt::Display for Money {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{:02}", self.0 / 100, self.0 % 100)
    }
}
