//! The vocabulary: a few English words among many coined ones.
//!
//! It is as large as a real one, so that the documents compress, and fill a value index, about as
//! XMark's do. It includes the literals that the usual XMark queries ask for.

use super::dice::Dice;

const ENGLISH: &str = "amber anchor antique apron atlas attic banner barrel basket beacon bell \
    bench blanket bottle boxed brass bridle bronze brush bucket button cabinet candle canvas \
    carpet carved cedar cellar chair chest chipped clock cobalt compass copper cotton cradle \
    crimson crystal curtain dangerous dented desk drawer dusty easel enamel engraved faded \
    feather fiddle flask flute folding fragile framed garden gilded glass globe granite hammer \
    handle harbour heavy hinge indigo inkwell iron jacket kettle ladder lantern leather ledger \
    linen locket maple marble meadow medal mended mirror model narrow needle oak orchard ornate \
    painted parcel passion pencil pewter piano pitcher plain pocket polished poster puzzle quilt \
    radio rare ribbon rustic saddle satchel scarlet sealed shelf signed silk silver sketch slate \
    spare spindle spoon stamp stool sturdy sundial table teapot thimble timber tiny travel trunk \
    tulip unused vase velvet violin wagon walnut whistle wicker willow window winter wooden woven";

const COUNTRIES: &str = "Albania Algeria Angola Argentina Armenia Australia Austria Belgium \
    Bhutan Bolivia Botswana Brazil Bulgaria Cambodia Canada Chile China Colombia Croatia Cyprus \
    Denmark Ecuador Egypt Estonia Ethiopia Fiji Finland France Germany Ghana Greece Hungary \
    Iceland India Indonesia Ireland Italy Jamaica Japan Jordan Kenya Latvia Malaysia Malta Mexico \
    Mongolia Morocco Namibia Nepal Nigeria Norway Oman Panama Peru Poland Portugal Romania Samoa \
    Senegal Spain Sweden Thailand Tunisia Uganda Uruguay Vietnam Zambia";

const CITIES: &str = "Accra Austin Bergen Boston Cairo Cork Dallas Denver Fresno Geneva Hanoi \
    Kyoto Leeds Lima Lyon Memphis Nairobi Omaha Osaka Perth Porto Quito Reno Seattle Tampa Turin";

const GIVEN_NAMES: &str = "Ada Akira Alma Amir Anders Asha Bea Bruno Carmen Chen Dara Diego Edith \
    Elif Emeka Farah Felix Greta Hana Hugo Ines Ivan Jonas Jun Kavya Kofi Lars Leila Lucia Malik \
    Marta Mei Nadia Nils Noor Olga Omar Paolo Priya Rafael Rosa Sami Sofia Tariq Tomas Uma Vera \
    Wei Yara Yusuf Zofia";

const ONSETS: &str = "b c d f g h l m n p r s t v w br cl dr fl gr pl sh st th tr";
const VOWELS: &str = "a e i o u a e i o ai ea ou";
const ENDINGS: &str = "d l m n r s t ck nd ng rt st";

/// The word lists. They are the same for every seed, so documents share their values.
pub(super) struct Vocabulary {
    english: Vec<String>,
    coined: Vec<String>,
    countries: Vec<String>,
    pub cities: Vec<String>,
    pub provinces: Vec<String>,
    pub given_names: Vec<String>,
    pub surnames: Vec<String>,
    pub domains: Vec<String>,
}

impl Vocabulary {
    pub fn new() -> Vocabulary {
        let mut mint = Mint {
            dice: Dice::new(0),
            onsets: list(ONSETS),
            vowels: list(VOWELS),
            endings: list(ENDINGS),
        };
        Vocabulary {
            english: list(ENGLISH),
            coined: mint.fill("eros", 12_000, Mint::word),
            countries: mint.fill(COUNTRIES, 230, |mint| mint.name() + "ia"),
            cities: mint.fill(CITIES, 220, Mint::name),
            provinces: mint.fill("", 55, Mint::name),
            given_names: list(GIVEN_NAMES),
            surnames: mint.fill("", 10_000, Mint::name),
            domains: mint.fill("", 100, |mint| mint.word() + ".example"),
        }
    }

    /// One word of running text.
    pub fn word(&self, dice: &mut Dice) -> &str {
        let words = if dice.chance(0.15) { &self.english } else { &self.coined };
        dice.pick(words).as_str()
    }

    /// One country is common and the rest are rare, which gives look-ups of both selectivities.
    pub fn country(&self, dice: &mut Dice) -> &str {
        if dice.chance(0.75) { "United States" } else { dice.pick(&self.countries).as_str() }
    }
}

fn list(words: &str) -> Vec<String> {
    words.split_whitespace().map(String::from).collect()
}

/// Coins pronounceable words.
struct Mint {
    dice: Dice,
    onsets: Vec<String>,
    vowels: Vec<String>,
    endings: Vec<String>,
}

impl Mint {
    /// The `known` words, then coined ones up to `len`.
    fn fill(&mut self, known: &str, len: usize, coin: fn(&mut Mint) -> String) -> Vec<String> {
        let mut words = list(known);
        words.resize_with(len, || coin(self));
        words
    }

    fn word(&mut self) -> String {
        let mut word = String::new();
        for _ in 0..*self.dice.pick(&[1, 2, 2, 2, 2, 2, 3, 3]) {
            word += self.dice.pick(&self.onsets).as_str();
            word += self.dice.pick(&self.vowels).as_str();
        }
        if self.dice.chance(0.6) {
            word += self.dice.pick(&self.endings).as_str();
        }
        word
    }

    fn name(&mut self) -> String {
        let mut name = self.word();
        name[..1].make_ascii_uppercase();
        name
    }
}
