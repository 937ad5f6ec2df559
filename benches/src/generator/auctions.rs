//! Open and closed auctions. Together they sell every item exactly once.

use std::io::{self, Write};

use super::Site;
use super::dice::Money;

/// A prime above every item count, so that its multiples visit each item once.
const ITEM_STRIDE: u64 = 2_147_483_647;
const BID_STEP_CENTS: u64 = 150;

impl<W: Write> Site<W> {
    pub(super) fn open_auction(&mut self, number: u32) -> io::Result<()> {
        self.xml.open_with("open_auction", format_args!("id=\"open_auction{number}\""))?;
        let initial = Money::above(self.dice.exponential(100.0));
        self.xml.leaf("initial", initial)?;
        self.maybe(|site| {
            site.xml.leaf("reserve", Money(initial.0 * u64::from(site.dice.between(12, 50)) / 10))
        })?;
        let mut current = initial;
        for _ in 0..self.dice.exponential(5.0).round() as u32 {
            current.0 += self.bidder()?.0;
        }
        self.xml.leaf("current", current)?;
        self.maybe(|site| site.xml.leaf("privacy", site.dice.pick(&["Yes", "No"])))?;
        self.itemref(number)?;
        self.person_in_role("seller")?;
        self.annotation()?;
        self.quantity()?;
        self.auction_type()?;
        self.xml.open("interval")?;
        self.date("start")?;
        self.date("end")?;
        self.xml.close("interval")?;
        self.xml.close("open_auction")
    }

    pub(super) fn closed_auction(&mut self, number: u32) -> io::Result<()> {
        self.xml.open("closed_auction")?;
        self.person_in_role("seller")?;
        self.person_in_role("buyer")?;
        self.itemref(number)?;
        self.xml.leaf("price", Money::above(self.dice.exponential(100.0)))?;
        self.date("date")?;
        self.quantity()?;
        self.auction_type()?;
        self.annotation()?;
        self.xml.close("closed_auction")
    }

    /// Writes a bid and returns its increase.
    fn bidder(&mut self) -> io::Result<Money> {
        self.xml.open("bidder")?;
        self.date("date")?;
        let [hour, minute, second] = [24, 60, 60].map(|limit| self.dice.below(limit));
        self.xml.leaf("time", format_args!("{hour:02}:{minute:02}:{second:02}"))?;
        self.person_in_role("personref")?;
        let increase = Money(BID_STEP_CENTS * (1 + self.dice.exponential(10.0) as u64));
        self.xml.leaf("increase", increase)?;
        self.xml.close("bidder")?;
        Ok(increase)
    }

    fn itemref(&mut self, auction: u32) -> io::Result<()> {
        let item = u64::from(auction) * ITEM_STRIDE % u64::from(self.counts.items);
        self.xml.empty("itemref", format_args!("item=\"item{item}\""))
    }

    fn person_in_role(&mut self, role: &str) -> io::Result<()> {
        self.reference(role, "person", self.counts.people)
    }

    fn annotation(&mut self) -> io::Result<()> {
        self.xml.open("annotation")?;
        self.person_in_role("author")?;
        self.description()?;
        self.xml.leaf("happiness", self.dice.between(1, 10))?;
        self.xml.close("annotation")
    }

    fn auction_type(&mut self) -> io::Result<()> {
        let dutch = if self.dice.chance(0.04) { ", Dutch" } else { "" };
        self.xml.leaf("type", format_args!("{}{dutch}", self.dice.pick(&["Regular", "Featured"])))
    }
}
