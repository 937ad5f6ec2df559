//! Seeded documents with the structure and proportions of the XMark auction benchmark.
//!
//! This is not XMark's `xmlgen`: the code and the vocabulary are our own, so XMark queries select
//! similar shares of the document but not the same nodes.

mod auctions;
mod dice;
mod items;
mod markup;
mod orders;
mod people;
mod play;
mod prose;
mod treebank;
mod words;

use std::io::{self, BufWriter, Write};

pub use orders::Orders;
pub use play::write_play;
pub use treebank::write_treebank;

use self::dice::Dice;
use self::markup::Markup;
use self::words::Vocabulary;

/// The largest scale factor, about 1.2 TB. It keeps every record number within 32 bits.
pub const MAX_FACTOR: f64 = 10_000.0;

/// Each continent's items at factor 1.
const CONTINENTS: [(&str, u32); 6] = [
    ("africa", 550),
    ("asia", 2_000),
    ("australia", 2_200),
    ("europe", 6_000),
    ("namerica", 10_000),
    ("samerica", 1_000),
];

/// Writes an auction site of about `factor` × 116 MB, in constant memory.
///
/// The same factor and seed always give the same bytes. `out` needs no buffering.
///
/// ```
/// let mut xml = Vec::new();
/// twigdb_benches::generator::write_auction(&mut xml, 0.001, 1)?;
/// assert!(xml.ends_with(b"</site>\n"));
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// # Errors
///
/// Those of `out`, and those of [`check_factor`] before anything is written.
pub fn write_auction(out: impl Write, factor: f64, seed: u64) -> io::Result<()> {
    let mut site = Site {
        counts: Counts::at(check_factor(factor)?),
        xml: Markup::new(BufWriter::with_capacity(1 << 16, out)),
        dice: Dice::new(seed),
        words: Vocabulary::new(),
    };
    site.write()?;
    site.xml.flush()
}

/// Returns the factor if it is above 0 and at most [`MAX_FACTOR`].
///
/// # Errors
///
/// [`io::ErrorKind::InvalidInput`] otherwise.
pub fn check_factor(factor: f64) -> io::Result<f64> {
    if factor > 0.0 && factor <= MAX_FACTOR {
        return Ok(factor);
    }
    let message = format!("the scale factor must be above 0 and at most {MAX_FACTOR}");
    Err(io::Error::new(io::ErrorKind::InvalidInput, message))
}

/// How many records of each kind a document has. None is 0, so every reference has a target.
#[derive(Clone, Copy)]
struct Counts {
    by_continent: [u32; CONTINENTS.len()],
    items: u32,
    categories: u32,
    people: u32,
    open_auctions: u32,
}

impl Counts {
    fn at(factor: f64) -> Counts {
        let scaled = |count: u32| ((f64::from(count) * factor).round() as u32).max(1);
        let by_continent = CONTINENTS.map(|(_, items)| scaled(items));
        Counts {
            by_continent,
            items: by_continent.iter().sum(),
            categories: scaled(1_000),
            people: scaled(25_500),
            open_auctions: scaled(12_000),
        }
    }
}

/// A document being written. Each section's methods are in the module named after it.
struct Site<W> {
    counts: Counts,
    xml: Markup<W>,
    dice: Dice,
    words: Vocabulary,
}

impl<W: Write> Site<W> {
    fn write(&mut self) -> io::Result<()> {
        let Counts { items, categories, people, open_auctions, .. } = self.counts;
        self.xml.text("<?xml version=\"1.0\"?>\n")?;
        self.xml.open("site")?;
        self.xml.open("regions")?;
        let mut first = 0;
        for ((continent, _), count) in CONTINENTS.into_iter().zip(self.counts.by_continent) {
            self.section(continent, first..first + count, Self::item)?;
            first += count;
        }
        self.xml.close("regions")?;
        self.section("categories", 0..categories, Self::category)?;
        self.section("catgraph", 0..categories, |site, _| site.edge())?;
        self.section("people", 0..people, Self::person)?;
        self.section("open_auctions", 0..open_auctions, Self::open_auction)?;
        self.section("closed_auctions", open_auctions..items, Self::closed_auction)?;
        self.xml.close("site")
    }

    /// An element that holds one record for each number.
    fn section(
        &mut self,
        name: &str,
        numbers: std::ops::Range<u32>,
        mut record: impl FnMut(&mut Self, u32) -> io::Result<()>,
    ) -> io::Result<()> {
        self.xml.open(name)?;
        for number in numbers {
            record(self, number)?;
        }
        self.xml.close(name)
    }

    /// An empty element that refers to one of the `count` records of `kind`.
    fn reference(&mut self, name: &str, kind: &str, count: u32) -> io::Result<()> {
        self.xml.empty(name, format_args!("{kind}=\"{kind}{}\"", self.dice.below(count)))
    }

    fn date(&mut self, name: &str) -> io::Result<()> {
        let (month, day) = (self.dice.between(1, 12), self.dice.between(1, 28));
        self.xml.leaf(name, format_args!("{month:02}/{day:02}/{}", self.dice.between(1998, 2001)))
    }

    fn quantity(&mut self) -> io::Result<()> {
        self.xml.leaf("quantity", 1 + self.dice.count(0.085))
    }
}
