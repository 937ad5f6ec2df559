//! Escaping for serialization. Reading the output gives back exactly the input.

use crate::chars::find_byte;

/// Appends `s` as character data, escaping `&`, `<`, `>` and carriage returns.
pub fn text(s: &str, out: &mut Vec<u8>) {
    escape(s, out, |b| (b == b'&') | (b == b'<') | (b == b'>') | (b == b'\r'));
}

/// Appends `s` as an attribute value that goes between double quotes, escaping `&`, `<`, `"`,
/// and the tabs and line ends that a reader would turn into spaces.
pub fn attribute(s: &str, out: &mut Vec<u8>) {
    escape(s, out, |b| {
        (b == b'&') | (b == b'<') | (b == b'"') | (b == b'\t') | (b == b'\n') | (b == b'\r')
    });
}

#[inline]
fn escape(s: &str, out: &mut Vec<u8>, special: impl Fn(u8) -> bool + Copy) {
    let mut rest = s.as_bytes();
    while let Some(at) = find_byte(rest, special) {
        out.extend_from_slice(&rest[..at]);
        out.extend_from_slice(match rest[at] {
            b'&' => b"&amp;",
            b'<' => b"&lt;",
            b'>' => b"&gt;",
            b'"' => b"&quot;",
            b'\t' => b"&#x9;",
            b'\n' => b"&#xA;",
            _ => b"&#xD;",
        });
        rest = &rest[at + 1..];
    }
    out.extend_from_slice(rest);
}
