//! Loading, exporting, listing and maintaining.

use std::io::Write;

use crate::scratch::{SHOP, Scratch, text};

const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

#[test]
fn a_document_comes_back_on_both_engines() {
    let xml = "<!DOCTYPE a [<!ENTITY e \"&#38;amp;\">]>\n<?go now?>\n<a xmlns=\"u\" xmlns:p=\"v\" z=\"1\" p:a=\"&#xA;\"> <!--c--><p:b/>é &lt;</a>\n";
    for engine in ["redb", "sled"] {
        let scratch = Scratch::new();
        scratch.write("ün ï.XML", xml);
        scratch.ok(&format!("load db 'ün ï.XML' --engine {engine}"));
        assert_eq!(scratch.ok("export db 'ün ï.XML'"), format!("{DECLARATION}{xml}"));
        assert!(scratch.ok("info db").contains(engine));
        assert_eq!(scratch.ok("check db"), "ok: 1 document, 2 elements\n");
    }
}

#[test]
fn folders_compressed_files_and_stdin_are_named_as_documented() {
    let scratch = Scratch::new();
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(b"<z/>").unwrap();
    scratch.write("in/sub/z.xml.gz", gzip.finish().unwrap());
    scratch.write("in/a.XML", "<a/>");
    scratch.write("in/notes.txt", "not XML");
    scratch.ok("load db in");
    assert!(scratch.feed("load db - --name piped", "<p/>").status.success());
    assert_eq!(scratch.ok("list db"), "a.XML\nsub/z.xml\npiped\n");
    assert_eq!(scratch.ok("query db '/*'"), "<a/>\n<z/>\n<p/>\n");
    scratch.says(2, "load db in --name one", "2 inputs");
}

#[test]
fn a_failed_load_leaves_no_file_and_no_change() {
    let scratch = Scratch::with_shop();
    scratch.write("good.xml", "<a/>");
    scratch.write("bad.xml", "<a>\n<b></a>");
    for engine in ["redb", "sled"] {
        scratch.says(1, &format!("load new good.xml bad.xml --engine {engine}"), "bad.xml:2:");
    }
    scratch.says(1, "load db good.xml bad.xml", "bad.xml:2:");
    assert_eq!(scratch.files(""), ["bad.xml", "db", "good.xml", "shop.xml"]);
    assert_eq!(scratch.ok("list db"), "shop.xml\n");

    scratch.says(1, "load db bad.xml absent.xml good.xml --keep-going", "skipped 2 inputs");
    assert_eq!(scratch.ok("list db"), "shop.xml\ngood.xml\n");
    scratch.ok("check db");
}

#[test]
fn replace_and_remove() {
    let scratch = Scratch::with_shop();
    scratch.write("shop.xml", "<shop>new</shop>");
    scratch.says(1, "load db shop.xml", "--replace");
    scratch.ok("load db shop.xml --replace");
    assert_eq!(scratch.ok("query db / --format text"), "new\n");
    scratch.says(1, "remove db shop.xml shpo.xml", "nearest name is \"shop.xml\"");
    assert_eq!(scratch.ok("remove db shop.xml"), "removed 1 document\n");
    assert_eq!(scratch.ok("list db"), "");
}

#[test]
fn lenient_reports_its_repairs() {
    let scratch = Scratch::new();
    scratch.write("a.xml", "<a>x & y & z</a>");
    scratch.says(1, "load db a.xml", "--lenient");
    scratch.says(0, "load db a.xml --lenient", "2 times, first at 1:6");
    assert_eq!(scratch.ok("query db /a --format text"), "x & y & z\n");
}

#[test]
fn export_stays_inside_its_folder() {
    let scratch = Scratch::with_shop();
    for name in ["../escaped.xml", "/absolute.xml", "deep/er.xml"] {
        scratch.ok(&format!("load db shop.xml --name {name}"));
    }
    scratch.ok("export db --all --to out");
    assert_eq!(scratch.files("out"), ["%2E.%2Fescaped.xml", "%2Fabsolute.xml", "deep", "shop.xml"]);
    assert_eq!(scratch.read("out/deep/er.xml"), format!("{DECLARATION}{SHOP}\n"));
    assert_eq!(scratch.files(""), ["db", "out", "shop.xml"]);

    #[cfg(unix)]
    {
        scratch.write("elsewhere/kept", "");
        scratch.write("linked/kept", "");
        std::os::unix::fs::symlink("../elsewhere", scratch.path("linked/deep")).unwrap();
        scratch.says(1, "export db --all --to linked", "is a link");
        assert_eq!(scratch.files("elsewhere"), ["kept"]);
    }
}

#[test]
fn mistakes_get_hints() {
    let scratch = Scratch::with_shop();
    scratch.says(1, "query //item db", "the store comes first");
    scratch.says(1, "query '//item[1]' db", "the store comes first");
    scratch.says(1, "load shop.xml db", "the store comes first");
    scratch.says(1, "list absent", "only `load` creates a store");
    scratch.says(1, "query db / --doc shop", "nearest name is \"shop.xml\"");
    scratch.says(2, "query db / --format yaml", "possible values");
    assert_eq!(scratch.read("shop.xml"), SHOP);
    assert_eq!(scratch.files(""), ["db", "shop.xml"]);
}

#[test]
fn the_path_summary_is_a_tree_with_counts() {
    let scratch = Scratch::with_shop();
    let tree = scratch.ok("info shop.xml --paths");
    let lines: Vec<_> =
        tree.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(
        lines,
        ["shop 1", "└─item 2 2.00 each", "├─@id 2", "├─name 2", "├─tag 2", "└─price 2"]
    );
}

#[test]
fn backup_and_compact_keep_the_documents() {
    let scratch = Scratch::with_shop();
    let before = scratch.ok("export db shop.xml");
    scratch.ok("backup db copy");
    scratch.says(1, "backup db copy", "already exists");
    scratch.ok("compact db");
    scratch.ok("compact db --relabel");
    for store in ["db", "copy"] {
        assert_eq!(scratch.ok(&format!("export {store} shop.xml")), before);
        scratch.ok(&format!("check {store}"));
    }
}

#[test]
fn every_command_has_an_example_in_its_help() {
    let scratch = Scratch::new();
    let help = scratch.ok("--help");
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<_> = listed
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|c| !["", "help"].contains(c))
        .collect();
    assert!(commands.len() >= 22, "{commands:?}");
    for command in commands {
        assert!(
            scratch.ok(&format!("{command} --help")).contains(&format!("  twigdb {command} ")),
            "{command}"
        );
    }
    assert!(text(&scratch.feed("completions bash", "").stdout).contains("set-attribute"));
}
