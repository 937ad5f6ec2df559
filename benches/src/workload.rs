//! Edits to an auction document.

use anyhow::{Result, ensure};
use fastrand::Rng;
use twigdb::{Database, Edit, Place, Query, Transaction};

use crate::timing::{median_of, produce, seconds};

/// The element that a bid inserts.
pub const BIDDER: &str = "<bidder><date>03/14/2001</date><time>09:26:53</time>\
    <personref person=\"person1\"/><increase>4.50</increase></bidder>";
/// The elements that bids go into.
pub(crate) const AUCTIONS: &str = "/site/open_auctions/open_auction";
/// The bids that are committed one by one and timed.
pub(crate) const COMMITS: u32 = 200;
const EDITS_PER_COMMIT: u32 = 1_000;

/// The paths of randomly chosen open auctions, in the same order for every system.
pub(crate) struct Bids {
    rng: Rng,
    auctions: u64,
}

impl Bids {
    pub fn new(auctions: u64) -> Result<Bids> {
        ensure!(auctions > 0, "the document has no {AUCTIONS} to bid in");
        Ok(Bids { rng: Rng::with_seed(1), auctions })
    }

    pub fn of(db: &Database) -> Result<Bids> {
        Bids::new(count(db, AUCTIONS)?)
    }

    pub fn target(&mut self) -> String {
        format!("{AUCTIONS}[@id=\"open_auction{}\"]", self.rng.u64(..self.auctions))
    }

    /// The seconds to place `bids` bids, each from its query's text, and commit them.
    pub fn place(&mut self, db: &Database, bids: u32) -> Result<f64> {
        seconds(|| {
            let mut tx = db.write()?;
            for _ in 0..bids {
                let target = self.target();
                let edited = update(&mut tx, &target, &Edit::insert(Place::Last, BIDDER))?;
                ensure!(edited == 1, "{target} selects {edited} nodes, not one");
            }
            Ok(tx.commit()?)
        })
    }

    /// The median seconds for one bid in a durable commit of its own, after as many untimed ones.
    pub fn place_singly(&mut self, db: &Database) -> Result<f64> {
        median_of(COMMITS, |_| self.place(db, 1))?;
        median_of(COMMITS, |_| self.place(db, 1))
    }
}

fn count(db: &Database, xpath: &str) -> Result<u64> {
    Ok(produce(&db.read()?, &Query::parse(xpath)?)?)
}

fn update(tx: &mut Transaction, xpath: &str, edit: &Edit) -> Result<u64> {
    Ok(tx.update(&Query::parse(xpath)?, edit)?.targets)
}

/// Makes `edits` seeded inserts, deletes, replacements and changes of value all over a store.
pub(crate) fn edit_at_random(db: &Database, edits: u32, seed: u64) -> Result<()> {
    let (mut rng, mut bids) = (Rng::with_seed(seed), Bids::of(db)?);
    let (items, people) = (count(db, "//item")?.max(1), count(db, "//person")?.max(1));
    let mut done = 0;
    while done < edits {
        let mut tx = db.write()?;
        let end = edits.min(done.saturating_add(EDITS_PER_COMMIT));
        while done < end {
            let item = format!("//item[@id=\"item{}\"]", rng.u64(..items));
            let person = format!("//person[@id=\"person{}\"]", rng.u64(..people));
            let (target, edit) = match rng.u8(..8) {
                0 => (bids.target(), Edit::insert(Place::Last, BIDDER)),
                1 => (bids.target() + "/initial", Edit::insert(Place::After, BIDDER)),
                2 | 3 => (bids.target() + "/bidder[1]", Edit::delete()),
                4 => (item + "/quantity", Edit::set_value(rng.u8(1..10).to_string())),
                5 => (item + "/name", Edit::replace(format!("<name>lot {done}</name>"))),
                6 => (person, Edit::set_attribute("seen", done.to_string())),
                _ => {
                    let new = format!("<person id=\"guest{done}\"><name>Guest</name></person>");
                    (person, Edit::insert(Place::Before, new))
                }
            };
            // An auction may have no bidder left to delete, and then nothing was edited.
            done += u32::from(update(&mut tx, &target, &edit)? > 0);
        }
        tx.commit()?;
    }
    Ok(())
}
