//! Works out how far an entity will expand, so that a bomb is refused before any of it is read.

use foldhash::HashSet;

use super::Dtd;
use super::entity::{EntityBody, Replacement};
use crate::syntax::predefined;

/// The names in those references of a replacement text that are sure to be expanded.
fn references(text: &str) -> impl Iterator<Item = &str> {
    // A comment, CDATA section or instruction may hide references, and is rare here.
    let sure = ["<!", "<?"].iter().fold(text, |text, start| text.split(start).next().unwrap_or(""));
    let names = sure.split('&').skip(1).filter_map(|rest| Some(rest.split_once(';')?.0));
    names.filter(|name| predefined(name).is_none())
}

impl Dtd {
    /// A lower bound on the bytes of all the replacement text that expanding this one reads.
    pub(crate) fn full_size(&self, outermost: &Replacement) -> u64 {
        if let Some(&known) = outermost.full_size.get() {
            return known;
        }
        let (mut open, mut seen) =
            (vec![(outermost, references(&outermost.text), 0u64)], HashSet::default());
        let mut finished = 0;
        while let Some((replacement, names, inner_size)) = open.last_mut() {
            *inner_size = inner_size.saturating_add(std::mem::take(&mut finished));
            let Some(name) = names.next() else {
                let size = inner_size.saturating_add(replacement.text.len() as u64);
                finished = *replacement.full_size.get_or_init(|| size);
                open.pop();
                continue;
            };
            let Some(EntityBody::Internal(inner)) = self.entities.get(name).map(|e| &e.body) else {
                continue;
            };
            match inner.full_size.get() {
                Some(&known) => finished = known,
                None if seen.insert(name) => open.push((inner, references(&inner.text), 0)),
                // It refers to itself, which is reported where it is expanded.
                None => {}
            }
        }
        finished
    }
}
