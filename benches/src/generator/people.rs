//! The people who buy and sell. Each optional part of a person is there half the time.

use std::io::{self, Write};

use super::Site;
use super::dice::Money;

const EDUCATION: [&str; 4] = ["School", "Apprenticeship", "University", "Self-taught"];

/// The income of everyone who would otherwise earn less.
const LOWEST_INCOME: f64 = 9_500.0;

/// A made-up person's name and addresses.
pub(super) struct Contact {
    pub name: String,
    pub email: String,
    homepage: String,
}

impl<W: Write> Site<W> {
    pub(super) fn contact(&mut self) -> Contact {
        let given = self.dice.pick(&self.words.given_names);
        let surname = self.dice.pick(&self.words.surnames);
        let domain = self.dice.pick(&self.words.domains);
        Contact {
            name: format!("{given} {surname}"),
            email: format!("mailto:{surname}@{domain}"),
            homepage: format!("http://{domain}/~{surname}"),
        }
    }

    pub(super) fn person(&mut self, number: u32) -> io::Result<()> {
        let Contact { name, email, homepage } = self.contact();
        self.xml.open_with("person", format_args!("id=\"person{number}\""))?;
        self.xml.leaf("name", name)?;
        self.xml.leaf("emailaddress", email)?;
        self.maybe(Self::phone)?;
        self.maybe(Self::address)?;
        self.maybe(|site| site.xml.leaf("homepage", homepage))?;
        self.maybe(Self::credit_card)?;
        self.maybe(Self::profile)?;
        self.maybe(Self::watches)?;
        self.xml.close("person")
    }

    pub(super) fn maybe(
        &mut self,
        part: impl FnOnce(&mut Self) -> io::Result<()>,
    ) -> io::Result<()> {
        if self.dice.chance(0.5) { part(self) } else { Ok(()) }
    }

    fn phone(&mut self) -> io::Result<()> {
        let [country, area, line] = [99, 999, 99_999_999].map(|most| self.dice.between(1, most));
        self.xml.leaf("phone", format_args!("+{country} ({area}) {line}"))
    }

    fn address(&mut self) -> io::Result<()> {
        self.xml.open("address")?;
        let (house, street) = (self.dice.between(1, 99), self.dice.pick(&self.words.surnames));
        self.xml.leaf("street", format_args!("{house} {street} Rd"))?;
        self.xml.leaf("city", self.dice.pick(&self.words.cities))?;
        self.xml.leaf("country", self.words.country(&mut self.dice))?;
        self.maybe(|site| site.xml.leaf("province", site.dice.pick(&site.words.provinces)))?;
        self.xml.leaf("zipcode", self.dice.between(1, 40))?;
        self.xml.close("address")
    }

    fn credit_card(&mut self) -> io::Result<()> {
        let [a, b, c, d] = [(); 4].map(|()| self.dice.between(1000, 9999));
        self.xml.leaf("creditcard", format_args!("{a} {b} {c} {d}"))
    }

    fn profile(&mut self) -> io::Result<()> {
        let income = Money::above(self.dice.bell(40_000.0, 32_000.0).max(LOWEST_INCOME));
        self.xml.open_with("profile", format_args!("income=\"{income}\""))?;
        for _ in 0..self.dice.exponential(3.0).round() as u32 {
            self.reference("interest", "category", self.counts.categories)?;
        }
        self.maybe(|site| site.xml.leaf("education", site.dice.pick(&EDUCATION)))?;
        self.maybe(|site| site.xml.leaf("gender", site.dice.pick(&["female", "male"])))?;
        self.xml.leaf("business", self.dice.pick(&["Yes", "No"]))?;
        self.maybe(|site| site.xml.leaf("age", site.dice.bell(30.0, 15.0).max(18.0) as u32))?;
        self.xml.close("profile")
    }

    fn watches(&mut self) -> io::Result<()> {
        let watches = self.dice.exponential(4.0).round() as u32;
        self.section("watches", 0..watches, |site, _| {
            site.reference("watch", "open_auction", site.counts.open_auctions)
        })
    }
}
