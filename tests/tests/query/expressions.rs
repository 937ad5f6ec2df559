//! Random XPath, over the names and values of `documents`.

use fastrand::Rng;

use crate::documents::{pick, value};

const AXES: [&str; 11] = [
    "ancestor",
    "ancestor-or-self",
    "child",
    "descendant",
    "descendant-or-self",
    "following",
    "following-sibling",
    "parent",
    "preceding",
    "preceding-sibling",
    "self",
];

// In these forms `N` stands for a node set, `S` a string, `D` a number, `B` a boolean, `V` any of
// those, `C` a comparison operator, `L` a literal, `I` a small integer and `R` a downward path.
const BOOLEANS: &[&str] = &[
    "N",
    "N",
    "R",
    "R",
    "R C L",
    "R = L",
    "R = L",
    "L C R",
    "R C I",
    "R > I and R < 3",
    "N C N",
    "V C V",
    "@x >= I and @x < 12",
    ". > 0 and . <= I",
    "(B or B)",
    "(B and B)",
    "not(B)",
    "not(N)",
    "boolean(V)",
    "starts-with(R, L)",
    "starts-with(S, S)",
    "contains(S, S)",
    "lang('en')",
    "lang(S)",
    "true()",
    "false()",
    "R = $s",
    "R C $n",
    "$b",
    "(R = L or R = L)",
    "R C ../R",
    "R C //a/R",
    "count(N) C I",
];
const NUMBERS: &[&str] = &[
    "I",
    "I",
    "count(N)",
    "count(N)",
    "sum(N)",
    "number(V)",
    "number()",
    "string-length(S)",
    "string-length()",
    "floor(D)",
    "ceiling(D)",
    "round(D)",
    "-D",
    "(D + V)",
    "(V - D)",
    "(D * D)",
    "(D div D)",
    "(D mod D)",
    "$n",
    "1.5",
];
const STRINGS: &[&str] = &[
    "L",
    "L",
    "string(V)",
    "string(N)",
    "string()",
    "name(N)",
    "name()",
    "local-name(N)",
    "local-name()",
    "namespace-uri(N)",
    "concat(V, S)",
    "concat(S, L, N)",
    "substring(S, D)",
    "substring(S, D, D)",
    "substring-before(S, S)",
    "substring-after(S, S)",
    "normalize-space(S)",
    "normalize-space()",
    "translate(S, 'x1 ', 'y')",
    "translate(S, S, S)",
    "$s",
];
const POSITIONS: &[&str] = &[
    "1",
    "1",
    "I",
    "last()",
    "last()",
    "last() - 1",
    "position() C I",
    "I C position()",
    "position() = last()",
    "position() mod 2 = 0",
    "position() < last()",
    "D",
    "$n",
    "position() > 1 and B",
    "position() C D",
    "position() C 1.5",
    "position() = 1 or B",
];
const ADDED_BOOLEANS: &[&str] = &["ends-with(S, S)", "matches(S, '^[x1]')", "matches(N, 'Y', 'i')"];
const ADDED_NUMBERS: &[&str] = &["min(N)", "max(N)", "avg(N)"];
const ADDED_STRINGS: &[&str] = &[
    "lower-case(S)",
    "upper-case(S)",
    "replace(S, '(x|1)', '$1$1')",
    "string-join(N, S)",
    "string-join(N)",
];
const ADDED_POSITIONS: &[&str] = &["I to 3", "2 to last()", "D to D"];

pub struct Expressions<'r> {
    pub rng: &'r mut Rng,
    /// Whether to go beyond XPath 1.0.
    pub additions: bool,
}

impl Expressions<'_> {
    /// A node set three times in four. `depth` bounds the nesting.
    pub fn any(&mut self, depth: u32, absolute: bool) -> String {
        match self.rng.u8(..4) {
            0 => self.fill("V", depth + 1),
            _ if absolute => {
                format!("{}{}", pick(self.rng, &["//", "//", "/*/"]), self.steps(depth))
            }
            _ => self.nodes(depth),
        }
    }

    fn one_of(&mut self, core: &[&str], added: &[&str], depth: u32) -> String {
        let at = self.rng.usize(..core.len() + if self.additions { added.len() } else { 0 });
        self.fill(core.get(at).unwrap_or_else(|| &added[at - core.len()]), depth)
    }

    fn fill(&mut self, form: &str, depth: u32) -> String {
        let below = depth.saturating_sub(1);
        let part = |c| match c {
            'D' | 'B' if depth == 0 => self.fill("I", 0),
            'S' if depth == 0 => self.one_of(&["L", "R"], &[], 0),
            'N' => self.nodes(below),
            'S' => self.one_of(STRINGS, ADDED_STRINGS, below),
            'D' => self.one_of(NUMBERS, ADDED_NUMBERS, below),
            'B' => self.one_of(BOOLEANS, ADDED_BOOLEANS, below),
            'V' => self.one_of(&["N", "S", "D", "(B)"], &[], depth),
            'C' => pick(self.rng, &["=", "=", "!=", "<", "<=", ">", ">="]).to_owned(),
            'L' => format!("'{}'", value(self.rng)),
            'I' => pick(self.rng, &["0", "1", "1", "2", "2", "3"]).to_owned(),
            'R' => {
                let paths = [
                    ".",
                    "@x",
                    "@x",
                    "@y",
                    "@*",
                    "a",
                    "b",
                    "*",
                    "text()",
                    "a/@x",
                    "b/text()",
                    ".//b",
                    ".//@y",
                    "*/a",
                    ".//r",
                    ".//text()",
                ];
                pick(self.rng, &paths).to_owned()
            }
            _ => c.to_string(),
        };
        form.chars().map(part).collect()
    }

    fn nodes(&mut self, depth: u32) -> String {
        let below = depth.saturating_sub(1);
        match self.rng.u8(..if depth == 0 { 14 } else { 20 }) {
            0..10 => self.steps(depth),
            10 | 11 => format!("//{}", self.steps(depth)),
            12 => format!(".//{}", self.steps(depth)),
            13 => self.one_of(&["(/)", "/*", "id('i1 x i3')", "id(@*)"], &["doc('d0')//a"], 0),
            14 => self.one_of(&["id(S)", "id(N)/R"], &[], depth),
            15 | 16 => format!("({} | {})", self.nodes(below), self.nodes(below)),
            17 => format!("({}){}", self.nodes(below), self.predicate(below)),
            18 => format!("(//{}){}/{}", self.step(below), self.predicate(below), self.step(below)),
            _ => format!("({} | //b){}{}", self.nodes(below), self.slash(), self.steps(below)),
        }
    }

    fn slash(&mut self) -> &'static str {
        pick(self.rng, &["/", "/", "/", "//"])
    }

    fn steps(&mut self, depth: u32) -> String {
        let mut path = self.step(depth);
        for _ in 0..pick(self.rng, &[0, 0, 1, 1, 2]) {
            path = format!("{path}{}{}", self.slash(), self.step(depth));
        }
        path
    }

    fn step(&mut self, depth: u32) -> String {
        let test = match self.rng.u8(..8) {
            0 => {
                let rare = [
                    "text()",
                    "text()",
                    "comment()",
                    "processing-instruction()",
                    "p:a",
                    "p:*",
                    "r",
                    "processing-instruction('t')",
                    "c",
                ];
                self.one_of(&rare, &["*:a"], 0)
            }
            _ => pick(self.rng, &["a", "a", "b", "*", "*", "node()"]).to_owned(),
        };
        let mut step = match self.rng.u8(..40) {
            0..3 => return pick(self.rng, &["..", "..", "."]).to_owned(),
            3..6 => self.one_of(&["@x", "@*", "@p:x", "attribute::node()"], &["@*:x"], 0),
            6 => pick(self.rng, &["namespace::*", "namespace::p", "namespace::node()"]).to_owned(),
            7..22 => test,
            _ => format!("{}::{test}", pick(self.rng, &AXES)),
        };
        for _ in 0..if depth == 0 { 0 } else { pick(self.rng, &[0, 0, 0, 1, 1, 1, 2]) } {
            step += &self.predicate(depth - 1);
        }
        step
    }

    fn predicate(&mut self, depth: u32) -> String {
        let test = match self.rng.u8(..3) {
            0 => self.one_of(POSITIONS, ADDED_POSITIONS, depth + 1),
            _ => self.one_of(BOOLEANS, ADDED_BOOLEANS, depth + 1),
        };
        format!("[{test}]")
    }
}
