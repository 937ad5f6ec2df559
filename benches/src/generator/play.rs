//! A stage play: a shallow document in which nothing is recursive.

use std::io::{self, BufWriter, Write};

use super::dice::Dice;
use super::markup::Markup;
use super::words::Vocabulary;

const SCENES_PER_ACT: u32 = 4;

/// Writes a play of about 1,000 elements an act, as acts, scenes, speeches and lines.
///
/// # Errors
///
/// Those of `out`.
pub fn write_play(out: impl Write, acts: u32, seed: u64) -> io::Result<()> {
    let xml = Markup::new(BufWriter::new(out));
    let mut play = Play { xml, dice: Dice::new(seed), words: Vocabulary::new() };
    play.xml.open("play")?;
    play.phrase("title")?;
    for _ in 0..acts {
        play.xml.open("act")?;
        play.phrase("title")?;
        (0..SCENES_PER_ACT).try_for_each(|_| play.scene())?;
        play.xml.close("act")?;
    }
    play.xml.close("play")?;
    play.xml.flush()
}

struct Play<W> {
    xml: Markup<W>,
    dice: Dice,
    words: Vocabulary,
}

impl<W: Write> Play<W> {
    fn scene(&mut self) -> io::Result<()> {
        self.xml.open("scene")?;
        self.phrase("title")?;
        for _ in 0..self.dice.between(10, 100) {
            if self.dice.chance(0.08) { self.phrase("direction") } else { self.speech() }?;
        }
        self.xml.close("scene")
    }

    fn speech(&mut self) -> io::Result<()> {
        self.xml.open("speech")?;
        self.xml.leaf("speaker", self.dice.pick(&self.words.given_names))?;
        (0..=self.dice.count(1.6)).try_for_each(|_| self.phrase("line"))?;
        self.xml.close("speech")
    }

    fn phrase(&mut self, name: &str) -> io::Result<()> {
        let count = self.dice.between(3, 9);
        let words: Vec<_> = (0..count).map(|_| self.words.word(&mut self.dice)).collect();
        self.xml.leaf(name, words.join(" "))
    }
}
