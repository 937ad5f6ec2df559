//! Labels as text: the node ids that users see.
//!
//! `1.0:3.4:5+-1:5.@0:0` is document 1, then one component a level. A digit is `q:k`, `+` joins
//! the digits of one component, `@` marks an attribute and `n` a namespace node. No character
//! means anything to a shell.

use std::fmt;
use std::str::FromStr;

use super::{Component, Digit, DocId, Label, NodeKind, Slot};

/// Text that is not a label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ParseLabelError;

impl fmt::Display for ParseLabelError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("not a node id")
    }
}

impl std::error::Error for ParseLabelError {}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Ids are printed by the million, and a formatter is slow to take small pieces.
        let (mut text, mut numbers) = (String::with_capacity(4 * self.len()), itoa::Buffer::new());
        text.push_str(numbers.format(self.doc().0));
        let mut steps = self.steps();
        loop {
            let digits = steps.digits();
            let Some(step) = steps.next() else { return f.pad(&text) };
            text.push('.');
            match step.kind {
                NodeKind::Namespace => text.extend(["n", numbers.format(step.slot.0)]),
                NodeKind::Attribute => text.push('@'),
                _ => {}
            }
            for (index, digit) in digits.enumerate() {
                text.extend((index > 0).then_some('+'));
                text.push_str(numbers.format(digit.quotient));
                text.push(':');
                text.push_str(numbers.format(digit.slot.0));
            }
        }
    }
}

impl fmt::Debug for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

fn parse_component(text: &str) -> Option<Component> {
    let digit = |text: &str| {
        let (quotient, slot) = text.split_once(':')?;
        // The encoding shifts the quotient left by four bits.
        let quotient = quotient.parse().ok().filter(|q| (-(1 << 58)..1 << 58).contains(q))?;
        Some(Digit { quotient, slot: Slot(slot.parse().ok()?) })
    };
    text.split('+').map(digit).collect::<Option<_>>().map(Component)
}

fn parse(text: &str) -> Option<Label> {
    let mut parts = text.split('.');
    let mut bytes = Vec::new();
    super::push_document(&mut bytes, DocId(parts.next()?.parse().ok()?));
    while let Some(part) = parts.next() {
        if let Some(index) = part.strip_prefix('n') {
            let label = Label::from_bytes(&bytes).namespace(index.parse().ok()?);
            return parts.next().is_none().then_some(label);
        }
        let digits = part.strip_prefix('@').inspect(|_| super::push_attribute_mark(&mut bytes));
        parse_component(digits.unwrap_or(part))?.encode(&mut bytes);
    }
    Some(Label::from_bytes(&bytes))
}

impl FromStr for Label {
    type Err = ParseLabelError;

    fn from_str(text: &str) -> Result<Label, ParseLabelError> {
        parse(text).ok_or(ParseLabelError)
    }
}
