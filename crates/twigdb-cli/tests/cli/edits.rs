//! The edit commands and `apply`.

use crate::scratch::{SHOP, Scratch, text};

fn shop(scratch: &Scratch) -> String {
    scratch.ok("query db /shop").trim_end().to_owned()
}

#[test]
fn each_edit_says_what_it_changed() {
    let scratch = Scratch::with_shop();
    let id = scratch.ok("query db '//item[1]/price' --format ids");
    let reports = [
        ("delete db '//item[2]'", "1 target: 0 added, 6 removed, 0 relabelled, 0 updated"),
        ("insert db //name '<new>n</new>' --after", "1 target: 2 added, 0 removed, 0 relabelled"),
        ("rename db //tag t --all", "2 targets: 0 added, 0 removed, 4 relabelled"),
        ("replace db //name text", "1 target: 1 added, 2 removed"),
        (
            "set-attribute db //item id '<&>'",
            "1 target: 0 added, 0 removed, 0 relabelled, 1 updated",
        ),
        (&format!("set db --id {id} -7"), "1 target: 0 added, 0 removed, 0 relabelled, 1 updated"),
    ];
    for (line, report) in reports {
        let said = scratch.ok(line);
        assert!(said.starts_with(report), "{line}: {said}");
    }
    let expected = r#"<shop><item id="&lt;&amp;>">text<new>n</new><t>x</t><t>y</t><price>-7</price></item></shop>"#;
    assert_eq!(shop(&scratch), expected);
    scratch.ok("check db");
}

#[test]
fn refused_and_dry_edits_change_nothing() {
    let scratch = Scratch::with_shop();
    scratch.says(1, "delete db //item", "matches 2 nodes");
    scratch.says(1, "delete db //Item", "no node matches");
    scratch.says(1, "insert db /shop '<b>' --last", "1:");
    scratch.says(1, "delete db --id 9.9:9", "no node has the id");
    scratch.says(2, "insert db /shop '<b/>'", "--last");
    scratch.says(2, "set db /shop", "expected VALUE");
    assert!(scratch.ok("delete db //item --all --dry-run").contains("16 removed"));
    assert_eq!(shop(&scratch), SHOP);
}

const EDITS: &str = r#"{"op":"insert","target":"/shop","position":"last","xml":"<item id='c'>é</item>"}

{"op":"set-attribute","target":"//item[@id=$i]","var":{"i":"c"},"name":"n","value":1.10}
{"op":"delete","target":"//item[name]","all":true}
"#;

#[test]
fn apply_reads_json_lines_as_people_save_them() {
    let marked = format!("\u{FEFF}{}", EDITS.replace('\n', "\r\n"));
    let utf16 = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [EDITS.into(), EDITS.replace('\n', "\r").into(), marked.into_bytes(), utf16] {
        let scratch = Scratch::with_shop();
        scratch.write("edits.jsonl", bytes);
        assert!(scratch.ok("apply db edits.jsonl").starts_with("3 edits"));
        assert_eq!(shop(&scratch), r#"<shop><item id="c" n="1.10">é</item></shop>"#);
    }
}

#[test]
fn a_bad_line_is_named_and_undoes_its_transaction() {
    let scratch = Scratch::with_shop();
    let mistakes = [
        (r#"{"op":"delete","target":"//item","al":true}"#, "unknown field `al`"),
        (r#"{"op":"delete","target":"//item","xml":"<a/>"}"#, "does not take the key `xml`"),
        (r#"{"op":"set","target":"//item"}"#, "needs the key `value`"),
        (r#"{"op":"move"}"#, "unknown variant `move`"),
        (r#"["delete"]"#, "one JSON object"),
    ];
    for (line, words) in mistakes {
        scratch.write("edits.jsonl", format!("{EDITS}{line}"));
        scratch.says(1, "apply db edits.jsonl", "edits.jsonl, line 5: ");
        scratch.says(1, "apply db edits.jsonl", words);
    }
    assert_eq!(shop(&scratch), SHOP);

    assert_eq!(scratch.exits(1, "apply db edits.jsonl --commit-every 2").0, "committed 2\n");
    assert_eq!(scratch.ok("query db //item --format count"), "3\n");
}

#[test]
fn commit_every_acknowledges_the_last_few_edits_too() {
    let output = Scratch::with_shop().feed("apply db - --commit-every 2", EDITS);
    assert_eq!(text(&output.stdout), "committed 2\ncommitted 3\n");
}

#[test]
fn an_export_serves_as_a_fragment() {
    let scratch = Scratch::with_shop();
    let output = scratch.feed("insert db //item[2] - --first", scratch.ok("export db shop.xml"));
    assert!(output.status.success());
    assert_eq!(scratch.ok("query db 'name(/shop/item[2]/node())'"), "shop\n");
}
