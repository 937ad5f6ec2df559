//! The arguments of the commands that edit nodes.

use std::num::NonZeroU64;
use std::path::PathBuf;

use clap::{Args, Subcommand};
use twigdb::{NodeId, Place};

use super::{Bindings, Store};

#[derive(Subcommand)]
pub enum EditCommand {
    /// Insert an XML fragment before, after or inside the target
    #[command(
        override_usage = "twigdb insert <DB> <TARGET|--id ID> <XML|-> <--before|--after|--first|--last> [OPTIONS]",
        after_help = "\
Examples:
  twigdb insert shop.twig /shop/items '<item id=\"i9\"/>' --last
  twigdb insert shop.twig --id 1.0:3.4:3 - --after < more.xml"
    )]
    Insert {
        #[command(flatten)]
        edit: EditArgs,
        #[command(flatten)]
        place: PlaceArgs,
    },
    /// Delete the target and everything in it
    #[command(
        override_usage = "twigdb delete <DB> <TARGET|--id ID> [OPTIONS]",
        after_help = "Example:\n  twigdb delete shop.twig '//item[stock = 0]' --all --dry-run"
    )]
    Delete(EditArgs),
    /// Put an XML fragment in the target's place
    #[command(
        override_usage = "twigdb replace <DB> <TARGET|--id ID> <XML|-> [OPTIONS]",
        after_help = "Example:\n  twigdb replace shop.twig '//item[@id=\"i7\"]/name' '<name>Lamp</name>'"
    )]
    Replace(EditArgs),
    /// Set the target's value, which replaces an element's children with text
    #[command(
        override_usage = "twigdb set <DB> <TARGET|--id ID> <VALUE> [OPTIONS]",
        after_help = "Example:\n  twigdb set shop.twig '//item[@id=\"i7\"]/price' 99"
    )]
    Set(EditArgs),
    /// Rename an element, attribute or processing instruction
    #[command(
        override_usage = "twigdb rename <DB> <TARGET|--id ID> <NAME> [OPTIONS]",
        after_help = "Example:\n  twigdb rename shop.twig //emph em --all"
    )]
    Rename(EditArgs),
    /// Add or change an attribute of the target
    #[command(
        override_usage = "twigdb set-attribute <DB> <TARGET|--id ID> <NAME> <VALUE> [OPTIONS]",
        after_help = "Example:\n  twigdb set-attribute shop.twig '//item[@id=\"i7\"]' featured yes"
    )]
    SetAttribute(EditArgs),
}

#[derive(Args)]
pub struct EditArgs {
    #[command(flatten)]
    pub store: Store,
    /// The target as XPath, unless --id is given, and then the rest as in the usage line
    #[arg(value_name = "ARGUMENT", allow_negative_numbers = true)]
    pub operands: Vec<String>,
    /// The target's node id, in place of XPath
    #[arg(long = "id", value_name = "ID")]
    pub ids: Vec<String>,
    /// Edit every match; without this, more than one is an error
    #[arg(long)]
    pub all: bool,
    #[command(flatten)]
    pub bindings: Bindings,
    #[command(flatten)]
    pub ending: Ending,
}

/// How a transaction of edits ends.
#[derive(Args)]
pub struct Ending {
    /// Say what would change, and roll back
    #[arg(long)]
    pub dry_run: bool,
    /// Write the region codes that were removed, added or changed to this CSV file
    #[arg(long, value_name = "FILE", conflicts_with = "dry_run")]
    pub region_changes: Option<PathBuf>,
}

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct PlaceArgs {
    /// Just before the target
    #[arg(long)]
    before: bool,
    /// Just after the target
    #[arg(long)]
    after: bool,
    /// Inside the target, before its children
    #[arg(long)]
    first: bool,
    /// Inside the target, after its children
    #[arg(long)]
    last: bool,
}

#[derive(Args)]
#[command(after_help = r#"Each line is one edit, which sees those before it:
  {"op":"insert","target":"/shop/items","position":"last","xml":"<item id='i9'/>"}
  {"op":"set","target":"//item[@id=$id]/price","var":{"id":"i9"},"value":"2"}
  {"op":"rename","target":"//emph","name":"em","all":true}

Example:
  twigdb apply shop.twig edits.jsonl --commit-every 1000"#)]
pub struct ApplyArgs {
    #[command(flatten)]
    pub store: Store,
    /// The edits, or - for standard input
    pub file: PathBuf,
    /// Commit after every N edits, and print `committed TOTAL` once that is durable
    #[arg(long, value_name = "N", conflicts_with = "dry_run")]
    pub commit_every: Option<NonZeroU64>,
    #[command(flatten)]
    pub bindings: Bindings,
    #[command(flatten)]
    pub ending: Ending,
}

impl PlaceArgs {
    pub fn place(&self) -> Place {
        let flags =
            [(self.before, Place::Before), (self.after, Place::After), (self.first, Place::First)];
        flags.into_iter().find(|(set, _)| *set).map_or(Place::Last, |(_, place)| place)
    }
}

impl EditArgs {
    pub fn ids(&self) -> twigdb::Result<Vec<NodeId>> {
        self.ids.iter().map(|id| id.parse()).collect()
    }
}

impl EditCommand {
    pub fn args(&self) -> &EditArgs {
        use EditCommand::{Delete, Insert, Rename, Replace, Set, SetAttribute};
        let (Insert { edit, .. }
        | Delete(edit)
        | Replace(edit)
        | Set(edit)
        | Rename(edit)
        | SetAttribute(edit)) = self;
        edit
    }
}
