//! Runs the README's commands, and compares their output with what it shows.

use std::fs;
use std::path::Path;

use crate::scratch::Scratch;

#[test]
fn the_commands_print_what_the_readme_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let scratch = Scratch::new();
    scratch.write("data/auction.xml", fs::read(root.join("data/auction.xml")).unwrap());
    let readme = fs::read_to_string(root.join("README.md")).unwrap().replace("\r\n", "\n");
    let blocks = readme.split("```console").skip(1).filter_map(|rest| rest.split("```").next());
    let mut checked = 0;
    for transcript in blocks.flat_map(|block| block.split("\n$ ").skip(1)) {
        let (command, shown) = transcript.split_once('\n').unwrap_or((transcript, ""));
        if let Some(line) = ["twigdb ", "cargo run --release -- "]
            .iter()
            .find_map(|start| command.strip_prefix(start))
        {
            assert_eq!(scratch.ok(line).trim_end(), shown.trim_end(), "{command}");
            checked += 1;
        }
    }
    assert!(checked >= 5, "only {checked} commands were found");
}
