//! String functions. Positions and lengths count characters.

use foldhash::HashMap;

use super::round;

pub(crate) fn is_space(c: char) -> bool {
    matches!(c, ' ' | '\t' | '\n' | '\r')
}

pub(crate) fn find(text: &str, needle: &str) -> Option<usize> {
    memchr::memmem::find(text.as_bytes(), needle.as_bytes())
}

pub(crate) fn substring(text: &str, start: f64, length: Option<f64>) -> &str {
    let first = round(start);
    let end = length.map_or(f64::INFINITY, |length| first + round(length));
    if first.is_nan() || end.is_nan() || end <= first {
        return "";
    }
    let offset = |position: f64| {
        text.char_indices().nth((position - 1.0) as usize).map_or(text.len(), |(at, _)| at)
    };
    &text[offset(first)..offset(end)]
}

/// Rewrites `text` through its bytes, of which `edit` may change or drop only ASCII ones.
fn edit_ascii(text: &mut String, edit: impl FnOnce(&mut [u8]) -> usize) {
    let mut bytes = std::mem::take(text).into_bytes();
    let len = edit(&mut bytes);
    bytes.truncate(len);
    *text = String::from_utf8(bytes).expect("only ASCII bytes were changed");
}

pub(crate) fn normalize_space(text: &mut String) {
    edit_ascii(text, |bytes| {
        // Free of branches, since spaces in prose are too irregular to predict.
        let (mut len, mut after_space) = (0, true);
        for at in 0..bytes.len() {
            let byte = bytes[at];
            let space = (byte == b' ') | (byte == b'\n') | (byte == b'\t') | (byte == b'\r');
            bytes[len] = if space { b' ' } else { byte };
            len += usize::from(!(space & after_space));
            after_space = space;
        }
        len - usize::from(after_space && len > 0)
    });
}

/// The mapping of one call to `translate()`.
pub(crate) enum Translation {
    /// For each byte, its replacement and whether it is kept.
    Ascii(Box<[(u8, bool); 256]>),
    Unicode(HashMap<char, Option<char>>),
}

impl Translation {
    pub fn new(from: &str, to: &str) -> Translation {
        let mut map = HashMap::default();
        for (old, new) in from.chars().zip(to.chars().map(Some).chain(std::iter::repeat(None))) {
            map.entry(old).or_insert(new);
        }
        if !(from.is_ascii() && to.is_ascii()) {
            return Translation::Unicode(map);
        }
        let mut table = Box::new(std::array::from_fn(|byte| (byte as u8, true)));
        for (old, new) in map {
            table[old as usize] = (new.unwrap_or(old) as u8, new.is_some());
        }
        Translation::Ascii(table)
    }

    pub fn apply(&self, text: &mut String) {
        match self {
            Translation::Ascii(table) => edit_ascii(text, |bytes| {
                let mut len = 0;
                for at in 0..bytes.len() {
                    let (new, kept) = table[usize::from(bytes[at])];
                    bytes[len] = new;
                    len += usize::from(kept);
                }
                len
            }),
            Translation::Unicode(map) => {
                *text = text.chars().filter_map(|c| *map.get(&c).unwrap_or(&Some(c))).collect();
            }
        }
    }
}

/// Whether the `xml:lang` value `tag` is the language `wanted` or one of its variants.
pub(crate) fn language_matches(tag: &str, wanted: &str) -> bool {
    tag.split_at_checked(wanted.len()).is_some_and(|(start, rest)| {
        start.eq_ignore_ascii_case(wanted) && (rest.is_empty() || rest.starts_with('-'))
    })
}
