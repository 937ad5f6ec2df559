//! Descriptions: the mixed and recursive content that makes up most of the bytes.

use std::io::{self, Write};

use super::Site;

const INLINE: [&str; 3] = ["bold", "keyword", "emph"];

impl<W: Write> Site<W> {
    pub(super) fn description(&mut self) -> io::Result<()> {
        self.xml.open("description")?;
        if self.dice.chance(0.3) { self.parlist(true) } else { self.text() }?;
        self.xml.close("description")
    }

    /// Lists nest two deep at most, as XMark's do.
    fn parlist(&mut self, outermost: bool) -> io::Result<()> {
        let items = *self.dice.pick(&[2, 2, 2, 2, 2, 3, 3, 4, 4, 5, 2, 3, 3]);
        self.section("parlist", 0..items, |site, _| {
            site.xml.open("listitem")?;
            if outermost && site.dice.chance(0.205) { site.parlist(false) } else { site.text() }?;
            site.xml.close("listitem")
        })
    }

    pub(super) fn text(&mut self) -> io::Result<()> {
        self.xml.open("text")?;
        self.mixed(&INLINE, 1.76, 29.0)?;
        self.xml.text("\n")?;
        self.xml.close("text")
    }

    /// Runs of words around elements from `allowed`. None of these nests in its own kind.
    fn mixed(&mut self, allowed: &[&str], mean_elements: f64, mean_run: f64) -> io::Result<()> {
        let elements = if allowed.is_empty() { 0 } else { self.dice.count(mean_elements) };
        for _ in 0..elements {
            self.run(mean_run)?;
            let name = *self.dice.pick(allowed);
            let inner: Vec<_> = allowed.iter().copied().filter(|&other| other != name).collect();
            self.xml.text(&format!("<{name}> "))?;
            self.mixed(&inner, 0.115, 5.5)?;
            self.xml.text(&format!("</{name}> "))?;
        }
        self.run(mean_run)
    }

    fn run(&mut self, mean_words: f64) -> io::Result<()> {
        let words = 1 + self.dice.exponential(mean_words - 0.5) as u32;
        self.phrase(words)
    }

    fn phrase(&mut self, words: u32) -> io::Result<()> {
        (0..words).try_for_each(|_| {
            self.xml.text(self.words.word(&mut self.dice))?;
            self.xml.text(" ")
        })
    }

    /// The `name` of an item or category.
    pub(super) fn title(&mut self) -> io::Result<()> {
        let count = self.dice.between(1, 4);
        let words: Vec<_> = (0..count).map(|_| self.words.word(&mut self.dice)).collect();
        self.xml.leaf("name", words.join(" "))
    }
}
