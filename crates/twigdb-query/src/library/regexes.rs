//! `matches()` and `replace()`.

use regex::{Regex, RegexBuilder};
use twigdb_storage::error::fail;
use twigdb_storage::{Error, ErrorKind, Result};

/// Keeps the last pattern compiled, since a call usually has only one.
#[derive(Default)]
pub(crate) struct Regexes(Option<(String, String, Regex)>);

fn refuse(why: String) -> Error {
    fail(ErrorKind::Query, why)
}

fn compile(pattern: &str, flags: &str) -> Result<Regex> {
    if let Some(flag) = flags.chars().find(|flag| !"imsxq".contains(*flag)) {
        return Err(refuse(format!(
            "unknown regular expression flag {flag:?}; use i, m, s, x or q"
        )));
    }
    let quoted = flags.contains('q').then(|| regex::escape(pattern));
    RegexBuilder::new(quoted.as_deref().unwrap_or(pattern))
        .case_insensitive(flags.contains('i'))
        .multi_line(flags.contains('m'))
        .dot_matches_new_line(flags.contains('s'))
        .ignore_whitespace(flags.contains('x') && quoted.is_none())
        .build()
        .map_err(|error| refuse(format!("bad regular expression: {error}")))
}

/// Turns XPath's `$1`, `\$` and `\\` into the regex crate's replacement syntax.
fn template(replacement: &str, groups: usize) -> Result<String> {
    let (mut out, mut chars) = (String::new(), replacement.chars().peekable());
    while let Some(c) = chars.next() {
        if !matches!(c, '\\' | '$') {
            out.push(c);
            continue;
        }
        match (c, chars.next()) {
            ('\\', Some('\\')) => out.push('\\'),
            ('\\', Some('$')) => out.push_str("$$"),
            ('$', Some(digit @ '0'..='9')) => {
                let mut group = digit as usize - '0' as usize;
                let longer = |group: usize, c: &char| Some(group * 10 + c.to_digit(10)? as usize);
                while let Some(next) =
                    chars.peek().and_then(|c| longer(group, c)).filter(|&n| n < groups)
                {
                    group = next;
                    chars.next();
                }
                out.push_str(&format!("${{{group}}}"));
            }
            _ => return Err(refuse(format!("write a plain {c} as \\{c} in {replacement:?}"))),
        }
    }
    Ok(out)
}

impl Regexes {
    fn get(&mut self, pattern: &str, flags: &str) -> Result<&Regex> {
        self.0.take_if(|(last, last_flags, _)| last != pattern || last_flags != flags);
        Ok(match &mut self.0 {
            Some((_, _, regex)) => regex,
            none => &none.insert((pattern.into(), flags.into(), compile(pattern, flags)?)).2,
        })
    }

    pub fn matches(&mut self, text: &str, pattern: &str, flags: &str) -> Result<bool> {
        Ok(self.get(pattern, flags)?.is_match(text))
    }

    pub fn replace(
        &mut self,
        text: &str,
        pattern: &str,
        with: &str,
        flags: &str,
    ) -> Result<String> {
        let regex = self.get(pattern, flags)?;
        Ok(match flags.contains('q') {
            true => regex.replace_all(text, regex::NoExpand(with)),
            false => regex.replace_all(text, template(with, regex.captures_len())?),
        }
        .into_owned())
    }
}
