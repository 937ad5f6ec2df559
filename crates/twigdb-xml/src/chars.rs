//! The character classes of XML 1.0, fifth edition.

/// Whether `c` may start a name (`NameStartChar`).
pub fn is_name_start(c: char) -> bool {
    matches!(c,
        'a'..='z' | 'A'..='Z' | '_' | ':'
        | '\u{C0}'..='\u{D6}' | '\u{D8}'..='\u{F6}' | '\u{F8}'..='\u{2FF}'
        | '\u{370}'..='\u{37D}' | '\u{37F}'..='\u{1FFF}' | '\u{200C}'..='\u{200D}'
        | '\u{2070}'..='\u{218F}' | '\u{2C00}'..='\u{2FEF}' | '\u{3001}'..='\u{D7FF}'
        | '\u{F900}'..='\u{FDCF}' | '\u{FDF0}'..='\u{FFFD}' | '\u{10000}'..='\u{EFFFF}')
}

/// Whether `c` may continue a name (`NameChar`).
pub fn is_name_char(c: char) -> bool {
    is_name_start(c)
        || matches!(c,
            '0'..='9' | '-' | '.' | '\u{B7}' | '\u{300}'..='\u{36F}' | '\u{203F}'..='\u{2040}')
}

/// Whether `s` is a `Name`, which may hold colons.
pub fn is_name(s: &str) -> bool {
    let mut chars = s.chars();
    chars.next().is_some_and(is_name_start) && chars.all(is_name_char)
}

/// Whether `s` is a name without a colon (`NCName`).
pub fn is_ncname(s: &str) -> bool {
    is_name(s) && !s.contains(':')
}

/// Whether `s` is an `NCName`, or two joined by a colon (`QName`).
pub fn is_qname(s: &str) -> bool {
    match s.split_once(':') {
        Some((prefix, local)) => is_name(prefix) && is_ncname(local),
        None => is_name(s),
    }
}

/// Whether a document may hold `c` (`Char`).
pub fn is_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// The byte offset and value of the first character of `s` that no document may hold.
pub fn first_forbidden(s: &str) -> Option<(usize, char)> {
    first_irregular::<false>(s)
}

/// Like [`first_forbidden`]; with `CR`, carriage returns are found too.
pub(crate) fn first_irregular<const CR: bool>(s: &str) -> Option<(usize, char)> {
    // U+FFFE and U+FFFF start with the byte 0xEF.
    let suspect =
        |b: u8| ((b < 0x20) & (b != b'\t') & (b != b'\n') & (CR | (b != b'\r'))) | (b == 0xEF);
    let mut from = 0;
    loop {
        let at = from + find_byte(&s.as_bytes()[from..], suspect)?;
        let c = s[at..].chars().next()?;
        if c == '\r' || !is_char(c) {
            return Some((at, c));
        }
        from = at + c.len_utf8();
    }
}

/// The offset of the first byte that passes `test`. Whole blocks are tested without branching,
/// which the compiler turns into vector instructions if `test` has no branches either. Most
/// tokens end within a block or two, where a call to `memchr` would cost more than the search.
#[inline(always)]
pub(crate) fn find_byte(bytes: &[u8], test: impl Fn(u8) -> bool) -> Option<usize> {
    const BLOCK: usize = size_of::<u128>();
    let (blocks, tail) = bytes.as_chunks::<BLOCK>();
    for (index, block) in blocks.iter().enumerate() {
        let mut hits = [0; BLOCK];
        for (hit, &byte) in hits.iter_mut().zip(block) {
            *hit = if test(byte) { 0xFF } else { 0 };
        }
        let hits = u128::from_le_bytes(hits);
        if hits != 0 {
            return Some(index * BLOCK + hits.trailing_zeros() as usize / 8);
        }
    }
    tail.iter().position(|&b| test(b)).map(|at| blocks.len() * BLOCK + at)
}

/// Whether `b` is blank space (`S`).
#[inline]
pub(crate) fn is_space(b: u8) -> bool {
    matches!(b, b' ' | b'\t' | b'\n' | b'\r')
}

/// The length of the blank space that `s` starts with.
#[inline]
pub(crate) fn space_len(s: &str) -> usize {
    s.bytes().take_while(|&b| is_space(b)).count()
}

/// The length of the run of name characters that `s` starts with.
pub(crate) fn token_len(s: &str) -> usize {
    s.find(|c| !is_name_char(c)).unwrap_or(s.len())
}
