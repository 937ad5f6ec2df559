//! Start and end tags: attributes, defaults, namespaces and nesting.

use quick_xml::parser::{ElementParser, Parser};

use super::{Abort, Content, OpenElement, Outcome, Phase, Workspace};
use crate::chars::{find_byte, space_len};
use crate::dtd::{AttributeList, Referrer};
use crate::error::{Fault, Quoted};
use crate::handler::WrittenAttribute;
use crate::ledger::Ledger;
use crate::names::QNameId;
use crate::syntax::found;
use crate::value::{collapse_spaces, normalize};
use crate::{Dtd, Handler, StartTag};

impl<H: Handler> Content<'_, H> {
    /// Reads the start tag that `rest` begins with. Gives its length, unless it is cut short.
    #[inline]
    pub(super) fn start_tag(&mut self, rest: &str, start: usize) -> Outcome<Option<usize>, H> {
        let ends_name = |b| (b <= b' ') | (b == b'>') | (b == b'/');
        let Some(name_len) = find_byte(&rest.as_bytes()[1..], ends_name) else { return Ok(None) };
        let (written, after) = rest[1..].split_at(name_len);
        let name = self.work.names.intern(written, start + 1)?;
        let close = match after.as_bytes() {
            [b'>', ..] => Some(0),
            bytes => ElementParser::default().feed(bytes),
        };
        let Some(close) = close else {
            // Otherwise one missing quote could have the rest of the file read into memory.
            if after.contains('<') {
                let cause = "this tag runs into a `<`: a `>` or a quote is missing, or the `<` \
                             should be written `&lt;`";
                return Err(Fault::syntax(start, cause).into());
            }
            return Ok(None);
        };
        match after[..close].strip_suffix('/') {
            Some(attributes) => {
                self.open_element(name, written, attributes, start)?;
                self.close_element()?;
            }
            None => self.open_element(name, written, &after[..close], start)?,
        }
        Ok(Some(name_len + close + "<>".len()))
    }

    #[inline]
    fn open_element(
        &mut self,
        name: QNameId,
        written: &str,
        attributes: &str,
        start: usize,
    ) -> Outcome<(), H> {
        self.flush_text()?;
        if !self.phase.allows_text() {
            if self.phase == Phase::AfterRoot {
                let cause =
                    format!("a second root element, {}, follows the first", Quoted(written));
                return Err(Fault::syntax(start, cause).into());
            }
            self.phase = Phase::InRoot;
        }
        let work = &mut *self.work;
        self.ledger.check_depth(work.open.len() + 1, start)?;
        work.open.push(OpenElement { name, scope: work.names.begin_tag() });
        work.tag.clear();

        let declared = self.dtd.attribute_list(written);
        if !attributes.is_empty() || declared.is_some() {
            let mut reader =
                AttributeReader { work, ledger: &mut self.ledger, dtd: &self.dtd, declared };
            reader.read(attributes, start + 1 + written.len())?;
            reader.add_defaults(start)?;
            reader.resolve()?;
        }
        let symbol = work.names.resolve_element(name, start + 1)?;
        self.handler
            .start(&StartTag { names: &work.names, symbol, buffer: &work.tag })
            .map_err(Abort::Handler)
    }

    /// Like [`start_tag`](Self::start_tag), in an input that began with `floor` elements open.
    #[inline]
    pub(super) fn end_tag(
        &mut self,
        rest: &str,
        start: usize,
        floor: usize,
    ) -> Outcome<Option<usize>, H> {
        let inside = &rest["</".len()..];
        let Some(close) = find_byte(inside.as_bytes(), |b| b == b'>') else { return Ok(None) };
        let name = inside[..close].trim_ascii_end();
        let open = self.work.open[floor..].last().map(|open| self.work.names.text(open.name));
        if open != Some(name) {
            return Err(mismatch(name, open, start).into());
        }
        self.flush_text()?;
        self.close_element()?;
        Ok(Some(close + "</>".len()))
    }

    #[inline]
    fn close_element(&mut self) -> Outcome<(), H> {
        if let Some(element) = self.work.open.pop() {
            self.work.names.restore(element.scope);
        }
        if self.work.open.is_empty() && self.phase == Phase::InRoot {
            self.phase = Phase::AfterRoot;
        }
        self.handler.end().map_err(Abort::Handler)
    }
}

#[cold]
fn mismatch(name: &str, open: Option<&str>, offset: usize) -> Fault {
    let name = Quoted(name);
    Fault::syntax(
        offset,
        match open {
            Some(open) => {
                format!("the end tag {name} does not match the start tag {}", Quoted(open))
            }
            None => format!("the end tag {name} has no start tag"),
        },
    )
}

/// Fills the tag buffer with the attributes of one tag.
struct AttributeReader<'a> {
    work: &'a mut Workspace,
    ledger: &'a mut Ledger,
    dtd: &'a Dtd,
    declared: Option<&'a AttributeList>,
}

impl AttributeReader<'_> {
    /// Reads what follows the element's name, which starts at `offset`. quick-xml's attribute
    /// iterator is not used because it accepts attributes with no space between them.
    fn read(&mut self, text: &str, offset: usize) -> Result<(), Fault> {
        let bytes = text.as_bytes();
        let skip_space = |at: usize| at + space_len(&text[at..]);
        let expected = |what: &str, at: usize| {
            let found =
                if at == text.len() { "the end of the tag".to_owned() } else { found(&text[at..]) };
            Fault::syntax(offset + at, format!("expected {what}, found {found}"))
        };
        let mut at = 0;
        loop {
            let name_start = skip_space(at);
            if name_start == text.len() {
                return Ok(());
            }
            if name_start == at {
                return Err(expected("a space or `>` after the attribute value", at));
            }
            let name_len = find_byte(&bytes[name_start..], |b| (b == b'=') | (b <= b' '))
                .unwrap_or(text.len() - name_start);
            if name_len == 0 {
                return Err(expected("an attribute name", name_start));
            }
            let written = &text[name_start..name_start + name_len];
            let name = self.work.names.intern(written, offset + name_start)?;
            if !self.work.names.claim(name) {
                let cause = format!("duplicate attribute {}", Quoted(written));
                return Err(Fault::syntax(offset + name_start, cause));
            }

            at = skip_space(name_start + name_len);
            if bytes.get(at) != Some(&b'=') {
                return Err(expected("`=` after the attribute name", at));
            }
            at = skip_space(at + 1);
            let quote = bytes.get(at).filter(|&&b| b == b'"' || b == b'\'');
            let Some(len) = quote.and_then(|&quote| find_byte(&bytes[at + 1..], |b| b == quote))
            else {
                return Err(expected("a quoted attribute value", at));
            };

            let values = &mut self.work.tag.values;
            let (raw, value_start) = (&text[at + 1..at + 1 + len], values.len());
            normalize(raw, offset + at + 1, self.dtd, Referrer::Document, self.ledger, values)?;
            if self.declared.is_some_and(|list| list.is_tokenized(written)) {
                collapse_spaces(values, value_start);
            }
            self.add(name, value_start, offset + name_start)?;
            at += len + 2;
        }
    }

    fn add_defaults(&mut self, offset: usize) -> Result<(), Fault> {
        let Some(declared) = self.declared else { return Ok(()) };
        for (written, value) in &declared.defaults {
            let name = self.work.names.intern(written, offset)?;
            if self.work.names.claim(name) {
                // Defaults multiply a small input just as entities do.
                self.ledger.count_expansion(written.len() + value.len(), offset)?;
                let value_start = self.work.tag.values.len();
                self.work.tag.values.push_str(value);
                self.add(name, value_start, offset)?;
            }
        }
        Ok(())
    }

    /// Files the attribute whose value was just appended from `value_start`.
    #[inline]
    fn add(&mut self, name: QNameId, value_start: usize, offset: usize) -> Result<(), Fault> {
        let Workspace { names, tag, .. } = self.work;
        let value = value_start..tag.values.len();
        if names.declares_namespace(name) {
            names.declare(name, &tag.values[value.clone()], offset)?;
            tag.namespaces.push((name, value));
        } else {
            tag.written.push(WrittenAttribute { name, value, offset });
        }
        Ok(())
    }

    fn resolve(&mut self) -> Result<(), Fault> {
        let Workspace { names, tag, .. } = self.work;
        for WrittenAttribute { name, value, offset } in &tag.written {
            tag.attributes.push((names.resolve_attribute(*name, *offset)?, value.clone()));
        }
        Ok(())
    }
}
