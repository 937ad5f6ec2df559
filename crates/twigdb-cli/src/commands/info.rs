//! `info`.

use std::io::Write;

use anyhow::Result;
use indicatif::{HumanBytes, HumanCount};
use twigdb::{Database, NodeKind, PathSummary, Snapshot};
use unicode_width::UnicodeWidthStr;

use crate::print::{self, counted};
use crate::stores::size_on_disk;

/// About how many paths are drawn unless a depth is asked for.
const GLANCE: usize = 600;
const WIDEST_BRANCH: usize = 72;

pub fn counts(db: &Database, snapshot: &Snapshot) -> Result<()> {
    let summary = snapshot.summary();
    let bytes = db.path().map_or(0, size_on_disk);
    let regions = snapshot
        .region_stats()?
        .map(|codes| format!("{} policy, {} bits", codes.policy, codes.bits));
    let lines = [
        ("engine", db.engine().to_string()),
        ("format", summary.format.to_string()),
        ("size", format!("{} ({bytes} bytes)", HumanBytes(bytes))),
        ("commits", summary.commits.to_string()),
        ("documents", summary.documents.to_string()),
        ("elements", summary.elements.to_string()),
        ("attributes", summary.attributes.to_string()),
        ("text nodes", summary.texts.to_string()),
        ("comments", summary.comments.to_string()),
        ("instructions", summary.instructions.to_string()),
        ("names", summary.names.to_string()),
        ("paths", snapshot.paths().len().to_string()),
        ("region codes", regions.unwrap_or_else(|| "none".to_owned())),
    ];
    print::to_stdout(|out| {
        lines.iter().try_for_each(|(name, value)| Ok(writeln!(out, "{name:<13} {value}")?))
    })
}

/// The most levels that fit in a glance, but at least three.
fn levels_to_draw(paths: &[PathSummary]) -> u32 {
    let deepest = paths.iter().map(|path| path.depth).max().unwrap_or(0);
    let fits = |depth: &u32| paths.iter().filter(|path| path.depth <= *depth).count() <= GLANCE;
    (3..=deepest).take_while(fits).last().unwrap_or(3)
}

/// Each path's name after the lines that tie it to its parent.
fn branches(paths: &[&PathSummary]) -> Vec<String> {
    // Read from the end: whether each level has a later sibling.
    let mut continues: Vec<bool> = Vec::new();
    let branch = |path: &&PathSummary| {
        let depth = path.depth as usize;
        continues.resize(depth + 1, false);
        let mut line: String =
            (2..depth).map(|level| if continues[level] { "│ " } else { "  " }).collect();
        if depth > 1 {
            line += if continues[depth] { "├─" } else { "└─" };
        }
        continues[depth] = true;
        line + if path.kind == NodeKind::Attribute { "@" } else { "" } + &path.name
    };
    let mut lines: Vec<_> = paths.iter().rev().map(branch).collect();
    lines.reverse();
    lines
}

pub fn paths(snapshot: &Snapshot, depth: Option<u32>) -> Result<()> {
    let all = snapshot.paths();
    let (depth, most) =
        depth.map_or_else(|| (levels_to_draw(&all), GLANCE), |depth| (depth, usize::MAX));
    let shown: Vec<_> = all.iter().filter(|path| path.depth <= depth).take(most).collect();
    let branches = branches(&shown);
    let width = branches.iter().map(|line| line.width().min(WIDEST_BRANCH)).max().unwrap_or(0);
    print::to_stdout(|out| {
        let mut above: Vec<&PathSummary> = Vec::new();
        for (path, branch) in shown.iter().zip(&branches) {
            above.truncate(path.depth as usize - 1);
            let (padding, count) = (
                " ".repeat(width.saturating_sub(branch.width())),
                HumanCount(path.count).to_string(),
            );
            write!(out, "{branch}{padding} {count:>13}")?;
            if let Some(parent) = above.last().filter(|parent| parent.count != path.count) {
                write!(out, "  {:.2} each", path.count as f64 / parent.count as f64)?;
            }
            let inherited = above.last().and_then(|parent| parent.uri.as_ref());
            if let Some(uri) = path.uri.as_ref().filter(|&uri| Some(uri) != inherited) {
                write!(out, "  {{{}}}", uri.escape_debug())?;
            }
            writeln!(out)?;
            above.push(path);
        }
        Ok(())
    })?;
    if shown.len() < all.len() {
        let hidden = counted((all.len() - shown.len()) as u64, "path");
        print::note(format_args!("note: {hidden} not drawn; --depth N draws all down to level N"));
    }
    let summary = snapshot.summary();
    let unlisted =
        summary.elements + summary.attributes - all.iter().map(|path| path.count).sum::<u64>();
    if unlisted > 0 {
        print::note(format_args!(
            "note: the summary has no room for the paths of {}",
            counted(unlisted, "node")
        ));
    }
    Ok(())
}
