//! Parse trees of sentences: deep, recursive, and with a great many distinct paths.

use std::collections::HashMap;
use std::io::{self, BufWriter, Write};

use super::dice::Dice;
use super::markup::Markup;
use super::words::Vocabulary;

/// Each phrase, with the phrases that it may hold, the usual one first, and its kind of word.
const GRAMMAR: [(&str, [usize; 3], &str); 6] = [
    ("S", [2, 1, 4], "CC"),
    ("NP", [3, 1, 5], "NN"),
    ("VP", [1, 2, 4], "VB"),
    ("PP", [1, 0, 5], "IN"),
    ("SBAR", [0, 2, 1], "WH"),
    ("ADJP", [3, 5, 4], "JJ"),
];

/// Writes sentences until the document has `paths` distinct paths of element names.
///
/// # Errors
///
/// Those of `out`.
pub fn write_treebank(out: impl Write, paths: u32, seed: u64) -> io::Result<()> {
    let mut bank = Treebank {
        xml: Markup::new(BufWriter::new(out)),
        dice: Dice::new(seed),
        words: Vocabulary::new(),
        paths: HashMap::new(),
    };
    bank.xml.open("treebank")?;
    while bank.paths.len() < paths as usize {
        let words = bank.dice.between(4, 40);
        bank.phrase(0, 0, words)?;
    }
    bank.xml.close("treebank")?;
    bank.xml.flush()
}

struct Treebank<W> {
    xml: Markup<W>,
    dice: Dice,
    words: Vocabulary,
    /// Each path's number, by its parent's number and its last name. The root's is 0.
    paths: HashMap<(usize, &'static str), usize>,
}

impl<W: Write> Treebank<W> {
    fn path(&mut self, parent: usize, name: &'static str) -> usize {
        let next = self.paths.len() + 1;
        *self.paths.entry((parent, name)).or_insert(next)
    }

    /// One word, and the rest shared between up to two phrases.
    fn phrase(&mut self, parent: usize, rule: usize, words: u32) -> io::Result<()> {
        let (name, inner, word) = GRAMMAR[rule];
        let path = self.path(parent, name);
        self.path(path, word);
        self.xml.open(name)?;
        self.xml.leaf(word, self.words.word(&mut self.dice))?;
        let left = self.dice.count(1.5).min(words - 1);
        for share in [left, words - 1 - left].into_iter().filter(|&share| share > 0) {
            let choice = self.dice.count(0.15).min(2) as usize;
            self.phrase(path, inner[choice], share)?;
        }
        self.xml.close(name)
    }
}
