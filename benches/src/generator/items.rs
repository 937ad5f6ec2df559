//! Items for sale and their categories.

use std::io::{self, Write};

use super::Site;

const PAYMENTS: [&str; 4] = ["Bank transfer", "Debit card", "Gift voucher", "Coins"];
const SHIPPING: [&str; 4] = [
    "Collection from the seller's door",
    "Posted to any country",
    "Courier at the buyer's expense",
    "Insured and packed on request",
];

impl<W: Write> Site<W> {
    pub(super) fn item(&mut self, number: u32) -> io::Result<()> {
        let featured = if self.dice.chance(0.1) { " featured=\"yes\"" } else { "" };
        self.xml.open_with("item", format_args!("id=\"item{number}\"{featured}"))?;
        self.xml.leaf("location", self.words.country(&mut self.dice))?;
        self.quantity()?;
        self.title()?;
        self.terms("payment", &PAYMENTS)?;
        self.description()?;
        self.terms("shipping", &SHIPPING)?;
        for _ in 0..1 + self.dice.count(1.4) + self.dice.count(1.4) {
            self.reference("incategory", "category", self.counts.categories)?;
        }
        let mails = self.dice.count(0.5) + self.dice.count(0.48);
        self.section("mailbox", 0..mails, |site, _| site.mail())?;
        self.xml.close("item")
    }

    /// Any subset of `options`, the empty one too.
    fn terms(&mut self, name: &str, options: &[&str]) -> io::Result<()> {
        let chosen: Vec<_> = options.iter().copied().filter(|_| self.dice.chance(0.5)).collect();
        self.xml.leaf(name, chosen.join(", "))
    }

    fn mail(&mut self) -> io::Result<()> {
        self.xml.open("mail")?;
        for role in ["from", "to"] {
            let contact = self.contact();
            self.xml.leaf(role, format_args!("{} {}", contact.name, contact.email))?;
        }
        self.date("date")?;
        self.text()?;
        self.xml.close("mail")
    }

    pub(super) fn category(&mut self, number: u32) -> io::Result<()> {
        self.xml.open_with("category", format_args!("id=\"category{number}\""))?;
        self.title()?;
        self.description()?;
        self.xml.close("category")
    }

    pub(super) fn edge(&mut self) -> io::Result<()> {
        let [from, to] = [(); 2].map(|()| self.dice.below(self.counts.categories));
        self.xml.empty("edge", format_args!("from=\"category{from}\" to=\"category{to}\""))
    }
}
