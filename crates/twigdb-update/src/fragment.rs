//! Reads an XML fragment without writing it, to learn what it would add.

use twigdb_storage::nodes::Binding;
use twigdb_storage::xml::{Dtd, Handler, Parser, StartTag};
use twigdb_storage::{Error, Result};

use crate::edit::refuse;
use crate::names::Name;

/// What a fragment holds.
#[derive(Clone, Debug, Default)]
pub(crate) struct Outline {
    /// The elements outside any other.
    pub roots: usize,
    /// Whether there is text other than white space outside all elements.
    pub has_text: bool,
    pub height: usize,
    depth: usize,
    /// Set to collect the attributes of the outermost elements.
    attributes: Option<Vec<(Name, String)>>,
    declares_namespaces: bool,
}

impl Handler for Outline {
    type Error = Error;

    fn doctype(&mut self, _: &str, _: &Dtd) -> Result<()> {
        Ok(())
    }

    fn start(&mut self, tag: &StartTag<'_>) -> Result<()> {
        self.roots += usize::from(self.depth == 0);
        self.depth += 1;
        self.height = self.height.max(self.depth);
        self.declares_namespaces |= tag.namespaces().len() > 0;
        if let Some(attributes) = &mut self.attributes {
            attributes.extend(tag.attributes().map(|each| {
                let [prefix, uri, local] =
                    [each.name.prefix(), each.name.uri(), each.name.local()].map(String::from);
                (Name { prefix, uri, local, is_undeclared: false }, each.value.to_owned())
            }));
        }
        Ok(())
    }

    fn end(&mut self) -> Result<()> {
        self.depth -= 1;
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<()> {
        self.has_text |= self.depth == 0 && !text.trim_ascii().is_empty();
        Ok(())
    }

    fn comment(&mut self, _: &str) -> Result<()> {
        Ok(())
    }

    fn pi(&mut self, _: &str, _: &str) -> Result<()> {
        Ok(())
    }
}

pub(crate) fn outline(parser: &mut Parser, xml: &str, scope: &[Binding]) -> Result<Outline> {
    let mut outline = Outline::default();
    parser.parse_fragment(xml, scope, &mut outline).map(|()| outline)
}

/// Reads the fragment for an attribute's place, such as `a="1" b="2"`.
pub(crate) fn attributes(
    parser: &mut Parser,
    text: &str,
    scope: &[Binding],
) -> Result<Vec<(Name, String)>> {
    const WANTED: &str =
        "only attributes, written as name=\"value\", can go in an attribute's place";
    let mut outline = Outline { attributes: Some(Vec::new()), ..Outline::default() };
    // No attribute holds a `<`, and without one the text cannot start any other node.
    if text.contains('<') {
        return Err(refuse(WANTED));
    }
    let tag = format!("<a {text}/>");
    if let Err(error) = parser.parse_fragment(&tag, scope, &mut outline) {
        return Err(twigdb_storage::error::within(format!("{WANTED}; reading {tag}"), error));
    }
    if outline.has_text {
        return Err(refuse(WANTED));
    }
    if outline.declares_namespaces {
        return Err(refuse("a namespace declaration is not an attribute"));
    }
    Ok(outline.attributes.unwrap_or_default())
}
