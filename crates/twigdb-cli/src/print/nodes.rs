//! Prints results one to a line.

use std::io::Write;

use anyhow::{Result, bail};
use twigdb::{Layout, Node, NodeReader, Scalar};

use super::{json_scalar, json_text};
use crate::args::Format;

pub fn node<'s>(
    out: &mut impl Write,
    reader: &mut NodeReader<'s>,
    node: &Node<'s>,
    format: Format,
    layout: Layout,
) -> Result<()> {
    match format {
        Format::Count | Format::Csv | Format::Table => return Ok(()),
        Format::Xml => reader.write_xml(node, layout, &mut *out)?,
        Format::Text => out.write_all(reader.text(node)?.as_bytes())?,
        Format::Ids => write!(out, "{}", node.id())?,
        Format::Jsonl => {
            out.write_all(b"{\"doc\":")?;
            json_text(out, reader.document_name(node)?)?;
            out.write_all(b",")?;
            identity(out, reader, node)?;
            out.write_all(b",\"value\":")?;
            json_text(out, reader.text(node)?)?;
            out.write_all(b"}")?;
        }
    }
    Ok(out.write_all(b"\n")?)
}

/// Writes a node's `id`, `kind` and `name` as members of a JSON object.
pub fn identity<'s>(
    out: &mut impl Write,
    reader: &mut NodeReader<'s>,
    node: &Node<'s>,
) -> Result<()> {
    write!(out, "\"id\":\"{}\",\"kind\":\"{}\",\"name\":", node.id(), node.kind())?;
    Ok(match reader.name(node)? {
        Some(name) => json_text(out, name.as_str()),
        None => out.write_all(b"null"),
    }?)
}

pub fn scalar(out: &mut impl Write, scalar: &Scalar, format: Format) -> Result<()> {
    match format {
        Format::Xml | Format::Text => write!(out, "{scalar}")?,
        Format::Jsonl => {
            out.write_all(b"{\"value\":")?;
            json_scalar(out, scalar)?;
            out.write_all(b"}")?;
        }
        _ => bail!(
            "the query gives one value and not nodes, so it prints only as xml, text or jsonl"
        ),
    }
    Ok(out.write_all(b"\n")?)
}
