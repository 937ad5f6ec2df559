//! Random documents: recursive, with few names and values, so that random queries find something.

use fastrand::Rng;

pub fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

const AWKWARD: [&str; 22] = [
    "",
    " ",
    "-0",
    "0",
    "1.0",
    "01",
    " 2 ",
    "2.",
    ".5",
    "-1.5",
    "+1",
    "1e1",
    "NaN",
    "Infinity",
    "9007199254740993",
    "0.1",
    "é𝄞",
    "X y",
    "i1 i2",
    "12",
    "11",
    "xy",
];

/// Mostly one of four. The long ones pass what an index entry holds, and differ only at the end.
pub fn value(rng: &mut Rng) -> String {
    match rng.u8(..20) {
        0 => format!("{}{}", "x".repeat(pick(rng, &[30, 63, 300])), rng.u8(..2)),
        1 => format!("{}{}", "0".repeat(pick(rng, &[40, 300])), rng.u8(1..3)),
        2..7 => pick(rng, &AWKWARD).to_owned(),
        _ => pick(rng, &["1", "2", "x", "y"]).to_owned(),
    }
}

/// Writes a document of at most `budget` elements.
struct Writer<'r> {
    rng: &'r mut Rng,
    xml: String,
    budget: usize,
    max_depth: usize,
    /// Whether to use namespaces, comments, instructions, IDs and languages.
    rich: bool,
}

impl Writer<'_> {
    fn sometimes(&mut self, one_in: u8, choices: &[&str]) {
        if self.rich && self.rng.u8(..one_in) == 0 {
            self.xml += pick(self.rng, choices);
        }
    }

    fn aside(&mut self, one_in: u8) {
        self.sometimes(one_in, &["<!--1-->", "<!--x-->", "<?t 2?>", "<?u?>"]);
    }

    fn element(&mut self, depth: usize) {
        self.budget = self.budget.saturating_sub(1);
        let name = match self.rng.u8(..24) {
            0 => "r",
            1..4 if self.rich => pick(self.rng, &["p:a", "p:b", "q:a"]),
            _ => pick(self.rng, &["a", "a", "b", "b", "c"]),
        };
        self.xml += &format!("<{name}");
        if depth == 0 && self.rich {
            self.xml += " xmlns:p='urn:p' xmlns:q='urn:q'";
        } else {
            self.sometimes(16, &[" xmlns='urn:p'", " xmlns=''", " xmlns:q='urn:p'"]);
        }
        for attribute in ["x", "y"] {
            if self.rng.u8(..5) < 2 {
                self.xml += &format!(" {attribute}='{}'", value(self.rng));
            }
        }
        self.sometimes(10, &[" p:x='1'", " q:x='x'"]);
        self.sometimes(4, &[" k='i1'", " k='i2'", " k='x'", " k='y'", " xml:id='i3'"]);
        self.sometimes(8, &[" xml:lang='en'", " xml:lang='EN-gb'", " xml:lang='de'"]);
        self.xml += ">";
        let children = match depth {
            0 => self.budget,
            _ if depth == self.max_depth => 0,
            _ => pick(self.rng, &[0, 0, 0, 1, 1, 2, 3, 5]),
        };
        for _ in 0..children {
            if self.budget > 0 {
                self.text(4);
                self.element(depth + 1);
            }
        }
        self.text(if children == 0 { 1 } else { 4 });
        self.xml += &format!("</{name}>");
    }

    fn text(&mut self, one_in: u8) {
        if self.rng.u8(..one_in) == 0 {
            self.xml += &value(self.rng);
        }
        self.aside(8);
        self.sometimes(16, &["1", "y"]);
    }
}

pub fn document(rng: &mut Rng, budget: usize, rich: bool) -> String {
    let max_depth = pick(rng, &[1, 2, 3, 5, 9]);
    let mut writer = Writer { rng, xml: String::new(), budget, max_depth, rich };
    writer.aside(3);
    writer.sometimes(2, &["<!DOCTYPE a [<!ATTLIST a k ID #IMPLIED><!ATTLIST c k ID #IMPLIED>]>"]);
    writer.element(0);
    writer.aside(3);
    writer.xml
}

/// One to three documents.
pub fn collection(rng: &mut Rng, most: usize, rich: bool) -> Vec<String> {
    let count = pick(rng, &[1, 1, 2, 3]);
    let one = |_| {
        let budget = rng.usize(4..most / count);
        document(rng, budget, rich)
    };
    (0..count).map(one).collect()
}
