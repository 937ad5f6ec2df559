//! A store of every released format opens whole, and can be queried and updated.
//!
//! The stores in `tests/formats` are never rewritten. See the README there.

use std::fs;
use std::path::{Path, PathBuf};

use twigdb::regions::RegionPolicy;
use twigdb::{Algorithm, Database, Edit, Engine, Place, Query, Snapshot};

use crate::support::{export, update};

fn formats() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("formats")
}

fn copy(from: &Path, to: &Path) {
    if from.is_file() {
        fs::write(to, fs::read(from).unwrap()).unwrap();
        return;
    }
    fs::create_dir(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        copy(&entry.path(), &to.join(entry.file_name()));
    }
}

/// The ids and string values of a query's nodes.
fn found(snapshot: &Snapshot, xpath: &str, algorithm: Algorithm) -> Vec<String> {
    let nodes = snapshot.select(&Query::parse(xpath).unwrap().algorithm(algorithm)).unwrap();
    let line = |node: twigdb::Node<'_>| format!("{} {}", node.id(), node.text().unwrap());
    nodes.map(|node| line(node.unwrap())).collect()
}

fn assert_whole(snapshot: &Snapshot) {
    let expected = |name: &str| fs::read_to_string(formats().join("1").join(name)).unwrap();
    assert_eq!(snapshot.summary().format, 1);
    let names: Vec<_> = snapshot.documents().map(Result::unwrap).collect();
    assert_eq!(names, ["library", "wide"]);
    assert_eq!(export(snapshot, "library"), expected("library.xml").trim_end());
    let codes = snapshot.regions("library").unwrap().map(Result::unwrap).map(|element| {
        let (id, code) = (element.id, element.region);
        format!("{id},{},{},{},{}", element.name, code.order, code.size, code.level)
    });
    assert!(codes.eq(expected("regions.csv").lines().skip(1)));
    let stats = snapshot.region_stats().unwrap().unwrap();
    assert_eq!((stats.policy, stats.bits), (RegionPolicy::Schema, 31));

    for (xpath, count) in [
        ("id('b2')/dc:title", 1),
        ("//*:book[@year > 1900]/dc:title", 2),
        ("//*[dc:title = 'A title of more than twenty-four bytes, so hashed']/@key", 1),
        ("//n[. = '2999']", 1),
        ("//n[. >= 1000 and . < 1010]", 10),
        ("//long[string-length() = 40000]", 1),
        ("//deep[not(deep)]/@at", 1),
        ("//k19", 1),
    ] {
        let planned = found(snapshot, xpath, Algorithm::Auto);
        assert_eq!(planned.len(), count, "{xpath}");
        assert_eq!(planned, found(snapshot, xpath, Algorithm::Scan), "{xpath}");
    }
    let twig = "//*[@year]/dc:title";
    assert_eq!(found(snapshot, twig, Algorithm::TwigStack), found(snapshot, twig, Algorithm::Scan));
}

#[test]
fn format_1_opens_and_takes_edits() {
    for (name, engine) in [("redb.twig", Engine::Redb), ("sled.twig", Engine::Sled)] {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(name);
        copy(&formats().join("1").join(name), &path);
        let db = Database::open(&path).unwrap();
        assert_eq!(db.engine(), engine);
        db.check(|_| {}).unwrap();
        assert_whole(&db.read().unwrap());

        let mut tx = db.write().unwrap();
        let book = "<book year='2000'><dc:title>New</dc:title></book>";
        update(&mut tx, "id('b2')", Edit::insert(Place::Before, book)).unwrap();
        update(&mut tx, "//n[. < 1500]", Edit::delete()).unwrap();
        tx.commit().unwrap();
        db.check(|_| {}).unwrap();
        let snapshot = db.read().unwrap();
        assert_eq!(found(&snapshot, "//*:book[@year > 1900]", Algorithm::Auto).len(), 3);
        assert_eq!(found(&snapshot, "//n", Algorithm::Auto).len(), 1500);
    }
}
