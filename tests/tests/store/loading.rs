//! Loading, and getting the same XML back.

use twigdb::{Database, ErrorKind, Layout, LoadOptions, Query};
use twigdb_tests::open;

use crate::support::{configurations, export, export_as, list, load};

#[test]
fn documents_come_back_unchanged_after_reopening() {
    let long = "é".repeat(20_000);
    let documents = [
        "<a/>".to_owned(),
        "<!--x-->\n<!DOCTYPE a [<!ELEMENT a ANY>]>\n<a z=\"1\" b=\"&amp;&quot;\"> t&lt;<?p d?></a>\n<?q?>"
            .to_owned(),
        "<p:a xmlns:p=\"u\" xmlns=\"d\"><b xmlns=\"\" p:c=\"1\"/><b/></p:a>".to_owned(),
        format!("<a xmlns:p=\"{long}\" b=\"{long}\">{long}<!--{long}-->{}</a>", "x".repeat(16 << 10)),
        format!("{}x{}", "<d>".repeat(200), "</d>".repeat(200)),
        list(1500, 1),
    ];
    for options in configurations() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("db");
        let db = open(&path, options.clone());
        for (n, xml) in documents.iter().enumerate() {
            load(&db, &n.to_string(), xml).unwrap();
            db.check(drop).unwrap();
        }
        drop(db);
        let db = open(&path, options);
        for (n, xml) in documents.iter().enumerate() {
            assert!(export(&db.read().unwrap(), &n.to_string()) == *xml, "document {n}");
        }
        db.check(drop).unwrap();
    }
}

fn loaded(xml: &str, options: LoadOptions) -> Database {
    let db = Database::temporary().unwrap();
    let mut tx = db.write().unwrap();
    let mut loader = tx.loader(&options).unwrap();
    loader.add_str("d", xml).unwrap();
    loader.finish().unwrap();
    tx.commit().unwrap();
    db
}

#[test]
fn strip_space_drops_only_blank_text_that_is_not_preserved() {
    let xml =
        "<a> <b> x </b> <c xml:space='preserve'> <d> </d><e xml:space='default'> </e></c></a>";
    let db = loaded(xml, LoadOptions::new().strip_space(true));
    assert_eq!(
        export(&db.read().unwrap(), "d"),
        r#"<a><b> x </b><c xml:space="preserve"> <d> </d><e xml:space="default"/></c></a>"#
    );
}

#[test]
fn indenting_leaves_mixed_and_preserved_content_alone() {
    let xml =
        "<a> <b><c/><!--n--></b><m>x<i><j/></i></m><s xml:space='preserve'><t/></s><w> </w></a>";
    let db = loaded(xml, LoadOptions::new());
    assert_eq!(
        export_as(&db.read().unwrap(), "d", Layout::Indented).unwrap(),
        "<a>\n  <b>\n    <c/>\n    <!--n-->\n  </b>\n  <m>x<i><j/></i></m>\n  \
         <s xml:space=\"preserve\"><t/></s>\n  <w> </w>\n</a>"
    );
}

#[test]
fn a_node_is_serialized_with_the_namespaces_it_needs() {
    let xml = "<a xmlns='d' xmlns:p='u' xmlns:q='v'><b/><p:c/><b type='q:t'/><p:c xmlns:p='w'/>\
               <e xmlns=''><f p:g=''/></e></a>";
    let snapshot = loaded(xml, LoadOptions::new()).read().unwrap();
    let children = snapshot.select(&Query::parse("/*/*").unwrap()).unwrap();
    assert_eq!(
        children.map(|node| node.unwrap().xml().unwrap()).collect::<Vec<_>>(),
        [
            r#"<b xmlns="d"/>"#,
            r#"<p:c xmlns:p="u"/>"#,
            r#"<b xmlns="d" xmlns:q="v" type="q:t"/>"#,
            r#"<p:c xmlns:p="w"/>"#,
            r#"<e xmlns:p="u" xmlns=""><f p:g=""/></e>"#,
        ]
    );
}

#[test]
fn a_refused_document_leaves_the_transaction_usable() {
    let db = loaded("<a/>", LoadOptions::new());
    let mut tx = db.write().unwrap();
    for (name, xml, kind) in [
        ("d", "<b/>", ErrorKind::AlreadyExists),
        ("", "<b/>", ErrorKind::InvalidInput),
        ("x\ny", "<b/>", ErrorKind::InvalidInput),
        ("e", "", ErrorKind::Xml),
        ("e", "<b c='1'>text<d>", ErrorKind::Xml),
    ] {
        assert_eq!(tx.load_str(name, xml).unwrap_err().kind(), kind, "{name:?} {xml}");
    }
    assert_eq!(tx.remove_documents(["d", "e"]).unwrap_err().kind(), ErrorKind::NotFound);
    tx.commit().unwrap();
    db.check(drop).unwrap();
    let summary = db.read().unwrap().summary();
    assert_eq!((summary.documents, summary.elements, summary.texts), (1, 1, 0));
}

#[test]
fn an_unfinished_load_cannot_commit() {
    let db = Database::temporary().unwrap();
    let mut tx = db.write().unwrap();
    tx.loader(&LoadOptions::new()).unwrap().add_str("d", "<a/>").unwrap();
    assert_eq!(tx.commit().unwrap_err().kind(), ErrorKind::Aborted);
    assert_eq!(db.read().unwrap().documents().count(), 0);
}

#[test]
fn a_first_load_leaves_no_empty_tail() {
    let sizes = (6000..12_000).step_by(750).map(|entries| {
        let folder = tempfile::tempdir().unwrap();
        let (path, copy) = (folder.path().join("db"), folder.path().join("copy"));
        let db = Database::create(&path).unwrap();
        load(&db, "list", &list(entries, 1)).unwrap();
        db.backup(&copy, drop).unwrap();
        drop(db);
        [path, copy].map(|file| file.metadata().unwrap().len())
    });
    for [loaded, packed] in sizes {
        assert!(loaded < packed + packed / 5, "{loaded} bytes, where {packed} would do");
    }
}
