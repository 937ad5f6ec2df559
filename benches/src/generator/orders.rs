//! Purchase orders: many small documents of one shape.

use std::io::{self, Write};

use super::dice::{Dice, Money};
use super::markup::Markup;
use super::words::Vocabulary;

/// A seeded source of orders of about 2 KB each.
pub struct Orders {
    dice: Dice,
    words: Vocabulary,
}

impl Orders {
    /// The same seed gives the same orders.
    pub fn new(seed: u64) -> Orders {
        Orders { dice: Dice::new(seed), words: Vocabulary::new() }
    }

    /// Writes the next `order` element, whose `id` is `order` followed by `number`.
    ///
    /// # Errors
    ///
    /// Those of `out`.
    pub fn write(&mut self, out: impl Write, number: u32) -> io::Result<()> {
        let Orders { dice, words } = self;
        let mut xml = Markup::new(out);
        xml.open_with("order", format_args!("id=\"order{number}\""))?;
        xml.leaf("customer", dice.pick(&words.surnames))?;
        xml.leaf("city", dice.pick(&words.cities))?;
        for _ in 0..dice.between(5, 11) {
            xml.open_with("line", format_args!("product=\"product{}\"", dice.below(50_000)))?;
            xml.leaf("quantity", dice.between(1, 20))?;
            xml.leaf("price", Money::above(dice.exponential(40.0)))?;
            let note: Vec<_> = (0..dice.between(10, 34)).map(|_| words.word(dice)).collect();
            xml.leaf("note", note.join(" "))?;
            xml.close("line")?;
        }
        xml.close("order")
    }
}
