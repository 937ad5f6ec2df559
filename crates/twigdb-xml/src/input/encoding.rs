//! Chooses an encoding from a file's first bytes, its declaration and the caller's word.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_874, WINDOWS_1252, WINDOWS_1254};

use crate::ErrorKind;
use crate::error::{Fault, Quoted};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Utf8,
    Utf32 {
        big_endian: bool,
    },
    Ascii,
    /// An ISO 8859 part that the web's encoding standard folds into a Windows code page. It is
    /// that code page, except that the bytes 0x80 to 0x9F are control characters.
    Iso(&'static str, &'static Encoding),
    Web(&'static Encoding),
}

impl Charset {
    pub fn for_label(label: &str) -> Option<Self> {
        let label = label.trim().to_ascii_lowercase();
        let bare = label.replace(['-', '_'], "");
        let encoding = match bare.as_str() {
            "ascii" | "usascii" | "ansix3.41968" | "iso646us" => return Some(Self::Ascii),
            "utf32" | "utf32le" | "ucs4" | "iso10646ucs4" => {
                return Some(Self::Utf32 { big_endian: false });
            }
            "utf32be" => return Some(Self::Utf32 { big_endian: true }),
            "utf16" | "utf16le" => UTF_16LE,
            "utf16be" => UTF_16BE,
            "cp874" => WINDOWS_874,
            "cp932" | "shiftjis" => encoding_rs::SHIFT_JIS,
            "cp936" => encoding_rs::GBK,
            "cp949" | "euckr" => encoding_rs::EUC_KR,
            "cp950" => encoding_rs::BIG5,
            "eucjp" => encoding_rs::EUC_JP,
            "latin9" => encoding_rs::ISO_8859_15,
            "macroman" => encoding_rs::MACINTOSH,
            _ => Encoding::for_label_no_replacement(label.as_bytes())
                .or_else(|| Encoding::for_label_no_replacement(bare.as_bytes()))?,
        };
        let iso_parts = [
            ("ISO-8859-1", WINDOWS_1252, "1252"),
            ("ISO-8859-9", WINDOWS_1254, "1254"),
            ("ISO-8859-11", WINDOWS_874, "874"),
        ];
        let iso = iso_parts
            .into_iter()
            .find(|(_, page, number)| *page == encoding && !bare.ends_with(number));
        Some(match iso {
            Some((name, page, _)) => Self::Iso(name, page),
            None if encoding == UTF_8 => Self::Utf8,
            None => Self::Web(encoding),
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf32 { .. } => "UTF-32",
            Self::Ascii => "US-ASCII",
            Self::Iso(name, _) => name,
            Self::Web(encoding) => encoding.name(),
        }
    }

    /// The bytes an ASCII character takes.
    fn width(self) -> usize {
        match self {
            Self::Utf32 { .. } => 4,
            Self::Web(encoding) if encoding == UTF_16LE || encoding == UTF_16BE => 2,
            _ => 1,
        }
    }

    /// Whether a declaration of `other` describes this; `UTF-16` names either byte order.
    fn agrees_with(self, other: Self) -> bool {
        self == other || (self.width() > 1 && self.width() == other.width())
    }
}

/// The Unicode encoding that the first bytes show, with the length of its byte-order mark.
/// Without a mark, the zero bytes of a leading ASCII character give the wide encodings away.
pub(crate) fn sniff(head: &[u8]) -> Option<(Charset, usize)> {
    Some(match head {
        [0xEF, 0xBB, 0xBF, ..] => (Charset::Utf8, 3),
        [0, 0, 0xFE, 0xFF, ..] => (Charset::Utf32 { big_endian: true }, 4),
        [0xFF, 0xFE, 0, 0, ..] => (Charset::Utf32 { big_endian: false }, 4),
        [0xFE, 0xFF, ..] => (Charset::Web(UTF_16BE), 2),
        [0xFF, 0xFE, ..] => (Charset::Web(UTF_16LE), 2),
        [0, 0, 0, 1..0x80, ..] => (Charset::Utf32 { big_endian: true }, 0),
        [1..0x80, 0, 0, 0, ..] => (Charset::Utf32 { big_endian: false }, 0),
        [0, 1..0x80, ..] => (Charset::Web(UTF_16BE), 0),
        [1..0x80, 0, ..] => (Charset::Web(UTF_16LE), 0),
        _ => return None,
    })
}

/// The encoding to read a file in, and the length of its byte-order mark. `forced` overrides the
/// file's declaration, and `fallback` stands in for a missing one.
pub(crate) fn choose(
    head: &[u8],
    forced: Option<&str>,
    fallback: Option<&str>,
) -> Result<(Charset, usize), Fault> {
    let named = |label| {
        let unknown =
            || Fault::new(ErrorKind::Encoding, 0, format!("unknown encoding {}", Quoted(label)));
        Charset::for_label(label).ok_or_else(unknown)
    };
    match (sniff(head), forced.map(named).transpose()?) {
        (Some((seen, mark)), Some(forced)) if mark > 0 || seen.agrees_with(forced) => {
            Ok((seen, mark))
        }
        (_, Some(forced)) => Ok((forced, 0)),
        (Some(seen), None) => Ok(seen),
        (None, None) if head.starts_with(&[0x4C, 0x6F, 0xA7, 0x94]) => {
            Err(Fault::new(ErrorKind::Encoding, 0, "EBCDIC encodings are not supported"))
        }
        // A label that cannot be right is reported once the declaration has been parsed.
        (None, None) => Ok(match declared_label(head) {
            Some(label) => {
                (Charset::for_label(label).filter(|c| c.width() == 1).unwrap_or(Charset::Utf8), 0)
            }
            None => (fallback.map(named).transpose()?.unwrap_or(Charset::Utf8), 0),
        }),
    }
}

/// Checks the label in a declaration against the encoding the file is being read in.
pub(crate) fn confirm(actual: Charset, label: &str) -> Result<(), Fault> {
    let (quoted, name) = (Quoted(label), actual.name());
    match Charset::for_label(label) {
        Some(declared) if actual.agrees_with(declared) => Ok(()),
        Some(_) => Err(Fault::encoding(format!("the file declares {quoted} but begins as {name}"))),
        None => Err(Fault::encoding(format!("the declared encoding {quoted} is not supported"))),
    }
}

/// A first look for the label in an ASCII-compatible declaration, before any text is decoded.
fn declared_label(head: &[u8]) -> Option<&str> {
    let head = head.trim_ascii_start().strip_prefix(b"<?xml")?;
    head.first().filter(|b| b.is_ascii_whitespace())?;
    let declaration = std::str::from_utf8(&head[..memchr::memchr(b'>', head)?]).ok()?;
    declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}
