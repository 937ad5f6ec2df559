//! Completes commands, and names from the path summary.

use std::collections::{BTreeMap, BTreeSet};

use rustyline::completion::Completer;
use rustyline::{Context, Helper, Highlighter, Hinter, Validator};
use twigdb::{NodeKind, PathSummary};

use super::session::COMMANDS;

/// For each element name, the names of its children and `@`attributes. Roots are under `""`.
#[derive(Helper, Highlighter, Hinter, Validator)]
pub struct Names(BTreeMap<String, BTreeSet<String>>);

/// Where the name at the end of `text` starts.
fn name_start(text: &str) -> usize {
    let name = text.trim_end_matches(|c: char| c.is_alphanumeric() || "_-.:@".contains(c)).len();
    text[name..].rfind("::").map_or(name, |axis| name + axis + 2)
}

/// The name of the step that `text` ends with, past any predicates.
fn last_step(mut text: &str) -> &str {
    let mut depth = 0;
    while depth > 0 || text.ends_with(']') {
        let Some(last) = text.chars().next_back() else { break };
        depth += i32::from(last == ']') - i32::from(last == '[');
        text = &text[..text.len() - last.len_utf8()];
    }
    &text[name_start(text)..]
}

impl Names {
    pub fn new(paths: &[PathSummary]) -> Names {
        let (mut below, mut above) = (BTreeMap::<String, BTreeSet<_>>::new(), vec![""]);
        for path in paths {
            above.truncate(path.depth as usize);
            let mark = if path.kind == NodeKind::Attribute { "@" } else { "" };
            below
                .entry(above[above.len() - 1].to_owned())
                .or_default()
                .insert(format!("{mark}{}", path.name));
            above.push(&path.name);
        }
        Names(below)
    }

    fn candidates(&self, typed: &str) -> (usize, Vec<String>) {
        let start = name_start(typed);
        let (before, word) = typed.split_at(start);
        let parent = before.strip_suffix(['/', '[']).filter(|_| !before.ends_with("//"));
        // Only a slash that starts a path means the root; after `*` or `..` any name may follow.
        let is_root = |path: &str| path.is_empty() || path.ends_with([' ', '(', '[']);
        let below = parent.and_then(|path| {
            self.0.get(last_step(path)).filter(|_| is_root(path) || !last_step(path).is_empty())
        });
        let names: BTreeSet<&str> = match below {
            Some(names) => names.iter().map(String::as_str).collect(),
            None if start == 0 => COMMANDS.into(),
            None => self.0.values().flatten().map(String::as_str).collect(),
        };
        (start, names.into_iter().filter(|name| name.starts_with(word)).map(String::from).collect())
    }
}

impl Completer for Names {
    type Candidate = String;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &Context<'_>,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        Ok(self.candidates(&line[..at]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offers_the_names_that_occur_at_that_place() {
        let mut tx = twigdb::Database::temporary().unwrap().write().unwrap();
        tx.load_str("d", "<site><item id='1'><name/></item><note><net/></note></site>").unwrap();
        let names = Names::new(&tx.paths());
        let offered = |typed: &str| names.candidates(typed).1;
        assert_eq!(offered("/"), ["site"]);
        assert_eq!(offered("/site/n"), ["note"]);
        assert_eq!(offered("//n"), ["name", "net", "note"]);
        assert_eq!(offered("//item[@id='1']/"), ["@id", "name"]);
        assert_eq!(offered("count(//item[@"), ["@id"]);
        assert_eq!(offered("/site/*/ne"), ["net"]);
        assert_eq!(offered("ro"), ["rollback"]);
    }
}
