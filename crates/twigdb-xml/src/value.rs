//! Attribute-value normalisation (XML 1.0, section 3.3.3).

use smallvec::SmallVec;

use crate::chars::find_byte;
use crate::dtd::{Dtd, EntityBody, Referrer, recursive_entity};
use crate::error::{Fault, Quoted};
use crate::ledger::Ledger;
use crate::syntax::{Reference, bare_ampersand, forbidden_reference, predefined};

/// Appends the value written as `raw` at `offset`, with references expanded and tabs and line
/// ends turned into spaces.
#[inline]
pub(crate) fn normalize(
    raw: &str,
    offset: usize,
    dtd: &Dtd,
    referrer: Referrer,
    ledger: &mut Ledger,
    out: &mut String,
) -> Result<(), Fault> {
    if find_byte(raw.as_bytes(), is_special).is_some() {
        return expand(raw, offset, dtd, referrer, ledger, out);
    }
    ledger.check_value(raw.len(), offset)?;
    out.push_str(raw);
    Ok(())
}

#[inline]
fn is_special(b: u8) -> bool {
    (b == b'&') | (b == b'<') | (b < b' ')
}

fn expand(
    raw: &str,
    offset: usize,
    dtd: &Dtd,
    referrer: Referrer,
    ledger: &mut Ledger,
    out: &mut String,
) -> Result<(), Fault> {
    let start = out.len();
    // The entities being expanded, each with the text that follows the reference to it.
    let mut suspended = SmallVec::<[(&str, &str); 4]>::new();
    let (mut rest, mut here) = (raw, offset);
    loop {
        let special = find_byte(rest.as_bytes(), is_special);
        let (plain, tail) = rest.split_at(special.unwrap_or(rest.len()));
        ledger.check_value(out.len() - start + plain.len(), offset)?;
        out.push_str(plain);
        if suspended.is_empty() {
            here = offset + raw.len() - tail.len();
        }
        let (reference, len) = match tail.as_bytes().first() {
            Some(b'&') => Reference::read(tail),
            Some(b'<') => {
                let fault = Fault::syntax(here, "`<` is not allowed in an attribute value");
                return Err(match suspended.last() {
                    Some((name, _)) => fault.in_entity(name),
                    None => fault,
                });
            }
            Some(_) => (Reference::Char(' '), 1),
            None => {
                let Some((_, after)) = suspended.pop() else { return Ok(()) };
                rest = after;
                continue;
            }
        };
        let written = &tail[..len];
        rest = &tail[len..];
        match reference {
            Reference::Char(c) => out.push(c),
            Reference::Forbidden => forbidden_reference(ledger, written, here)?,
            Reference::Bare => {
                bare_ampersand(ledger, here)?;
                out.push('&');
            }
            Reference::Entity(name) => {
                if let Some(c) = predefined(name) {
                    out.push(c);
                    continue;
                }
                let Some(entity) = dtd.general_entity(name, referrer, ledger, here)? else {
                    out.push_str(written);
                    continue;
                };
                let EntityBody::Internal(replacement) = &entity.body else {
                    let name = Quoted(name);
                    let cause = format!("an attribute value refers to the external entity {name}");
                    return Err(Fault::syntax(here, cause));
                };
                ledger.foresee_expansion(dtd.full_size(replacement), here)?;
                ledger.count_expansion(replacement.text.len(), here)?;
                if replacement.plain_in_attribute {
                    out.push_str(&replacement.text);
                    continue;
                }
                // Endless nesting repeats with some period, so it is bound to meet the entity
                // half way up the stack (Floyd's cycle test). That spares a set of open names.
                if suspended.get(suspended.len() / 2).is_some_and(|&(open, _)| open == name) {
                    return Err(recursive_entity(name, here));
                }
                suspended.push((name, rest));
                rest = &replacement.text;
            }
        }
    }
}

/// Trims the spaces of `out[start..]` and merges their runs, as for every type but CDATA.
pub(crate) fn collapse_spaces(out: &mut String, start: usize) {
    let value = &out[start..];
    if value.starts_with(' ') || value.ends_with(' ') || value.contains("  ") {
        let value = out.split_off(start);
        for token in value.split(' ').filter(|token| !token.is_empty()) {
            if out.len() > start {
                out.push(' ');
            }
            out.push_str(token);
        }
    }
}
