//! Examples of what edits do and refuse.

use twigdb::{Changes, Database, Edit, ErrorKind, Place};

use crate::support::{export, ids, load, update};

fn edited(xml: &str, xpath: &str, edit: Edit) -> (String, Changes) {
    let db = Database::temporary().unwrap();
    load(&db, "d", xml).unwrap();
    let mut tx = db.write().unwrap();
    let changes = update(&mut tx, xpath, edit).unwrap();
    tx.commit().and_then(|_| db.check(drop)).unwrap();
    (export(&db.read().unwrap(), "d"), changes)
}

#[test]
fn each_refusal_names_its_cause_and_changes_nothing() {
    let xml = r#"<r xmlns:p="u" a="1" b="2">t<e/><!--c--><?i d?></r>"#;
    let db = Database::temporary().unwrap();
    load(&db, "d", xml).unwrap();
    let mut tx = db.write().unwrap();
    let deep = "<n>".repeat(1024) + &"</n>".repeat(1024);
    for (xpath, edit, words) in [
        ("/r", Edit::insert(Place::After, "<s/>"), "second root"),
        ("/", Edit::insert(Place::First, "text"), "text outside the root"),
        ("/r", Edit::replace("<!--c-->"), "without a root"),
        ("//*", Edit::delete(), "cannot delete the root"),
        ("/", Edit::delete(), "a document node"),
        ("//@a", Edit::rename("b"), "duplicate attribute b"),
        ("//@*", Edit::rename("c"), "duplicate attribute c"),
        ("//@a", Edit::insert(Place::After, "b='3'"), "duplicate attribute b"),
        ("//@a", Edit::replace("<e/>"), "only attributes"),
        ("//@a", Edit::replace("xmlns:q='v'"), "not an attribute"),
        ("//e", Edit::rename("1e"), "not an XML name"),
        ("//e", Edit::rename("q:e"), "unknown prefix q"),
        ("//e", Edit::rename("p:e").namespace("p", "v"), "stands for \"u\" here"),
        ("//e", Edit::set_attribute("xmlns", "v"), "reserved"),
        ("//e", Edit::set_value("a\u{0}"), "character 2 of the value is U+0000"),
        ("//e", Edit::insert(Place::Last, "<open>"), "open"),
        ("//e", Edit::insert(Place::Last, deep), "limit of 1024"),
        ("//comment()", Edit::set_value("a--b"), "`--`"),
        ("//comment()", Edit::set_value("a-"), "end with `-`"),
        ("//comment()", Edit::set_value("a\rb"), "carriage return"),
        ("//processing-instruction()", Edit::set_value("?>"), "`?>`"),
        ("//processing-instruction()", Edit::rename("XML"), "target"),
        ("//e | //text()", Edit::rename("n"), "cannot rename the text node"),
        ("//text()", Edit::insert(Place::Last, "x"), "cannot insert into"),
        ("//text()", Edit::set_attribute("a", "1"), "cannot set an attribute"),
        ("/r/namespace::p", Edit::delete(), "cannot edit the namespace node"),
    ] {
        let error = update(&mut tx, xpath, edit).unwrap_err();
        assert!(error.to_string().contains(words), "{xpath}: {error}");
    }
    let missing = tx.apply(["1.7:3".parse().unwrap()], &Edit::delete());
    assert_eq!(missing.unwrap_err().kind(), ErrorKind::NotFound);
    tx.commit().unwrap();
    assert_eq!(export(&db.read().unwrap(), "d"), xml);
}

#[test]
fn adjacent_text_merges_into_the_first_old_node() {
    let db = Database::temporary().unwrap();
    load(&db, "d", "<r>b<e/>c<e/>d</r>").unwrap();
    let mut tx = db.write().unwrap();
    let first = ids(&tx, "/r/text()[1]").unwrap();
    let changes = update(&mut tx, "/r", Edit::insert(Place::First, "a")).unwrap();
    assert_eq!((changes.added, changes.updated), (0, 1));
    let changes = update(&mut tx, "//e", Edit::delete()).unwrap();
    assert_eq!((changes.removed, changes.updated), (4, 1));
    assert_eq!(ids(&tx, "/r[. = 'abcd']/text()").unwrap(), first);
}

#[test]
fn nested_targets_are_edited_unless_an_outer_edit_removes_them() {
    let xml = "<r><a><a/></a></r>";
    let (renamed, changes) = edited(xml, "//a", Edit::rename("b"));
    assert_eq!((&renamed[..], changes.relabelled), ("<r><b><b/></b></r>", 2));
    assert_eq!(edited(xml, "//a", Edit::replace("x")).0, "<r>x</r>");
    assert_eq!(edited(xml, "//a", Edit::insert(Place::Last, "x")).0, "<r><a><a>x</a>x</a></r>");
}

#[test]
fn names_are_read_in_the_targets_scope() {
    let edit = Edit::insert(Place::Last, "<a b='1'/><p:a/><a xmlns=''/>");
    let db = Database::temporary().unwrap();
    load(&db, "d", "<r xmlns='d' xmlns:p='u'/>").unwrap();
    let mut tx = db.write().unwrap();
    update(&mut tx, "/*", edit).unwrap();
    let added = ids(&tx, "/*/*").unwrap().into_iter().map(|id| tx.node(&id).unwrap().unwrap());
    let uris = added.map(|node| node.name().unwrap().unwrap().uri().map(String::from));
    assert_eq!(uris.collect::<Vec<_>>(), [Some("d".into()), Some("u".into()), None]);
    let declared = edited("<r/>", "/r", Edit::set_attribute("q:a", "1").namespace("q", "v"));
    assert_eq!(declared.0, r#"<r xmlns:q="v" q:a="1"/>"#);
}

#[test]
fn a_new_root_stays_after_the_doctype() {
    let replaced = edited("<!DOCTYPE r><r/>", "/r", Edit::replace("<!--c--> <r>x</r>"));
    assert_eq!(replaced.0, "<!DOCTYPE r>\n<!--c-->\n<r>x</r>");
}
