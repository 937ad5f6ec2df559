//! Element declarations. Of a content model, only which children may repeat is kept.

use std::collections::BTreeSet;

use foldhash::HashMap;

use super::Repeats;
use super::subset::{DtdParser, Parsed};

impl DtdParser<'_> {
    /// What follows `<!ELEMENT`.
    pub(super) fn element_declaration(&mut self) -> Parsed {
        self.required_space()?;
        let name = self.scanner.qname("an element name")?;
        self.required_space()?;
        let repeats = if self.scanner.eat_word("EMPTY") {
            Repeats::Only(BTreeSet::new())
        } else if self.scanner.eat_word("ANY") {
            Repeats::Any
        } else if self.scanner.eat("(") {
            self.space()?;
            let is_mixed = self.scanner.eat_word("#PCDATA");
            Repeats::Only(if is_mixed { self.mixed_content()? } else { self.element_content()? })
        } else {
            return Err(self.scanner.expected("`EMPTY`, `ANY` or `(`").into());
        };
        self.end_declaration()?;
        self.dtd.elements.entry(name).or_insert(repeats);
        Ok(())
    }

    /// What follows `(#PCDATA`.
    fn mixed_content(&mut self) -> Parsed<BTreeSet<Box<str>>> {
        let mut children = BTreeSet::new();
        loop {
            self.space()?;
            if self.scanner.eat(")*") || (children.is_empty() && self.scanner.eat(")")) {
                return Ok(children);
            }
            if !self.scanner.eat("|") {
                return Err(self.scanner.expected("`|` or `)*`").into());
            }
            self.space()?;
            children.insert(self.scanner.qname("an element name")?);
        }
    }

    /// What follows the first `(` of a model made of sequences and choices.
    fn element_content(&mut self) -> Parsed<BTreeSet<Box<str>>> {
        let mut model = Model::default();
        model.open_group();
        loop {
            self.space()?;
            if self.scanner.eat("(") {
                model.open_group();
                continue;
            }
            let name = self.scanner.qname("an element name or `(`")?;
            model.add(name, self.occurrence_repeats());
            self.space()?;
            while self.scanner.eat(")") {
                model.close_group(self.occurrence_repeats());
                if model.groups.is_empty() {
                    return Ok(model.repeated);
                }
                self.space()?;
            }
            let connector = Connector::leading(self.scanner.rest());
            if !connector.is_some_and(|connector| model.connect(connector)) {
                let expected = if connector.is_some() {
                    "parentheses between `,` and `|`"
                } else {
                    "`,`, `|` or `)`"
                };
                return Err(self.scanner.expected(expected).into());
            }
            self.scanner.advance(1);
        }
    }

    /// Reads an optional `?`, `*` or `+`; true for the last two.
    fn occurrence_repeats(&mut self) -> bool {
        !self.scanner.eat("?") && (self.scanner.eat("*") || self.scanner.eat("+"))
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Connector {
    Sequence,
    Choice,
}

impl Connector {
    fn leading(text: &str) -> Option<Self> {
        match text.as_bytes().first()? {
            b',' => Some(Self::Sequence),
            b'|' => Some(Self::Choice),
            _ => None,
        }
    }
}

struct Group {
    connector: Option<Connector>,
    /// The number of names read before it opened.
    first: usize,
    /// The length of [`Model::single`] when it opened.
    singles: usize,
}

/// Finds the repeatable names in one pass, however deep the groups nest.
#[derive(Default)]
struct Model {
    groups: Vec<Group>,
    names_read: usize,
    /// For each name, the number of names read before its latest mention.
    latest: HashMap<Box<str>, usize>,
    /// Mentions that repeat only if a group around them does.
    single: Vec<Box<str>>,
    repeated: BTreeSet<Box<str>>,
}

impl Model {
    fn open_group(&mut self) {
        self.groups.push(Group {
            connector: None,
            first: self.names_read,
            singles: self.single.len(),
        });
    }

    fn close_group(&mut self, repeats: bool) {
        if let Some(group) = self.groups.pop().filter(|_| repeats) {
            self.repeated.extend(self.single.drain(group.singles..));
        }
    }

    /// False if the innermost group already uses the other connector.
    fn connect(&mut self, connector: Connector) -> bool {
        self.groups
            .last_mut()
            .is_some_and(|group| *group.connector.get_or_insert(connector) == connector)
    }

    fn add(&mut self, name: Box<str>, repeats: bool) {
        // Two mentions can both occur if the innermost group around both is a sequence.
        let in_sequence =
            self.latest.insert(name.clone(), self.names_read).is_some_and(|earlier| {
                let around_both =
                    &self.groups[..self.groups.partition_point(|group| group.first <= earlier)];
                around_both.last().is_some_and(|group| group.connector == Some(Connector::Sequence))
            });
        self.names_read += 1;
        if repeats || in_sequence {
            self.repeated.insert(name);
        } else {
            self.single.push(name);
        }
    }
}
