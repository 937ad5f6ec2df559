//! How a store's region codes are kept, as its catalog records it.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;
use std::path::PathBuf;

use foldhash::HashMap;
use serde::{Deserialize, Serialize};
use twigdb_storage::catalog::{Counter, Dictionary, decode};
use twigdb_storage::labels::region::{CodeSpace, Policy, Reservation, Weight};
use twigdb_storage::labels::ued::NameId;
use twigdb_storage::xml::Dtd;
use twigdb_storage::{Result, Snapshot};

use crate::edit::refuse;

/// Where spare region codes go.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RegionPolicy {
    /// Every insert position gets the same share.
    Even,
    /// Only elements that can repeat reserve room.
    #[default]
    Schema,
    /// Elements reserve room in proportion to how often their kind is inserted.
    Weights,
}

impl fmt::Display for RegionPolicy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            RegionPolicy::Even => "even",
            RegionPolicy::Schema => "schema",
            RegionPolicy::Weights => "weights",
        })
    }
}

/// The policies in the order of their stored numbers.
const POLICIES: [(RegionPolicy, Policy); 3] = [
    (RegionPolicy::Even, Policy::Even),
    (RegionPolicy::Schema, Policy::Schema),
    (RegionPolicy::Weights, Policy::Weights),
];

/// Weights are stored in thousandths.
const WEIGHT_UNIT: f64 = 1000.0;

/// What a caller asks for.
#[derive(Clone, Debug)]
pub struct Request {
    /// The policy.
    pub policy: RegionPolicy,
    /// The bits of each of order and size.
    pub bits: u32,
    /// Weights by element name. Without any, they are learned from the store's inserts.
    pub weights: BTreeMap<String, f64>,
    /// The DTD that says which elements repeat. Without one, the documents say.
    pub dtd: Option<PathBuf>,
}

/// The stored record. Names are local names, which outlast a relabelling.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Settings {
    policy: u8,
    /// The bits of each of order and size.
    pub bits: u32,
    /// Whether `repeatable` grows with each new document.
    pub(super) infers: bool,
    /// For each parent, the children that can repeat.
    pub(super) repeatable: BTreeMap<String, BTreeSet<String>>,
    weights: BTreeMap<String, u64>,
    /// The smallest reservation factor that any document was built with.
    pub factor: Option<f64>,
    /// The elements that edits have added since the build.
    pub inserted: u64,
    /// The codes that those edits changed.
    pub recoded: u64,
}

fn local(name: &str) -> String {
    name.rsplit(':').next().unwrap_or(name).to_owned()
}

impl Settings {
    /// The settings of a store that has region codes.
    pub fn of(snapshot: &Snapshot) -> Result<Option<Settings>> {
        snapshot.region_settings()?.map(|bytes| decode(&bytes)).transpose()
    }

    pub(super) fn new(snapshot: &Snapshot, request: &Request) -> Result<Settings> {
        let policy =
            POLICIES.iter().position(|(each, _)| *each == request.policy).unwrap_or(0) as u8;
        let infers = request.dtd.is_none() && request.policy != RegionPolicy::Even;
        let mut settings = Settings { policy, bits: request.bits, infers, ..Settings::default() };
        settings.reservation()?;
        if request.policy != RegionPolicy::Weights && !request.weights.is_empty() {
            return Err(refuse(format!("the {} policy takes no weights", request.policy)));
        }
        if let Some(path) = &request.dtd {
            for (parent, child) in Dtd::read(path)?.repeatable() {
                settings.repeatable.entry(local(parent)).or_default().insert(local(child));
            }
        }
        for (name, &weight) in &request.weights {
            if !(weight == 0.0 || (0.001..=1e9).contains(&weight)) {
                return Err(refuse(format!(
                    "the weight of {name} must be 0, or from 0.001 to 1000000000"
                )));
            }
            settings.weights.insert(local(name), (weight * WEIGHT_UNIT).round() as u64);
        }
        if request.policy == RegionPolicy::Weights && request.weights.is_empty() {
            for (id, name) in snapshot.dictionary().names() {
                match snapshot.count(Counter::Inserts(id)) {
                    0 => {}
                    inserts => {
                        *settings.weights.entry(name.local.to_string()).or_default() += inserts
                    }
                }
            }
        }
        Ok(settings)
    }

    /// The policy.
    pub fn policy(&self) -> RegionPolicy {
        POLICIES[usize::from(self.policy) % POLICIES.len()].0
    }

    pub(super) fn reservation(&self) -> Result<Reservation> {
        let too_wide = || refuse(format!("region codes take from 1 to 63 bits, not {}", self.bits));
        let space = CodeSpace::with_bits(self.bits).ok_or_else(too_wide)?;
        Ok(Reservation::new(space, POLICIES[usize::from(self.policy) % POLICIES.len()].1))
    }
}

/// Gives each element its weight.
pub(super) struct Weigher<'a> {
    settings: &'a Settings,
    dictionary: &'a Dictionary,
    smallest: u64,
    known: HashMap<(NameId, NameId), Weight>,
}

impl<'a> Weigher<'a> {
    pub fn new(settings: &'a Settings, dictionary: &'a Dictionary) -> Weigher<'a> {
        let smallest = settings.weights.values().copied().filter(|&weight| weight > 0).min();
        Weigher { settings, dictionary, smallest: smallest.unwrap_or(1), known: HashMap::default() }
    }

    pub fn weight(&mut self, parent: NameId, name: NameId) -> Weight {
        *self.known.entry((parent, name)).or_insert_with(|| {
            let [parent, name] = [parent, name].map(|id| &*self.dictionary.name(id).local);
            let Settings { weights, repeatable, .. } = self.settings;
            match weights.is_empty() {
                true => {
                    Weight::repeatable(repeatable.get(parent).is_some_and(|all| all.contains(name)))
                }
                false => Weight::relative(weights.get(name).copied().unwrap_or(0), self.smallest),
            }
        })
    }
}
