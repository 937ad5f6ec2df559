//! External subsets and entities, and which files may be read.

use std::fs;
use std::path::PathBuf;

use tempfile::TempDir;
use twigdb_xml::{Dtd, Error, ErrorKind, External, Options, Origin, Parser};

use crate::support::{Recording, assert_mentions, read, record};

const USES_DTD: &str = "<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>";
const DECLARES_E: &str = "<!ENTITY e 'x'>";

/// A scratch folder, with documents read as if they were `in/doc.xml`.
struct Folder(TempDir);

impl Folder {
    fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().unwrap());
        fs::create_dir(folder.path("in")).unwrap();
        for (name, text) in files {
            fs::create_dir_all(folder.path(name).parent().unwrap()).unwrap();
            fs::write(folder.path(name), text).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn read(&self, xml: &str, external: External) -> Result<Recording, Error> {
        let mut parser = Parser::new(Options { external, ..Options::default() });
        record(&mut parser, xml.as_bytes(), &Origin::file(self.path("in/doc.xml")))
    }

    fn events(&self, xml: &str) -> String {
        self.read(xml, External::Beside).unwrap().events
    }

    fn error(&self, xml: &str) -> Error {
        self.read(xml, External::Beside).unwrap_err()
    }
}

fn including(id: &str) -> String {
    format!("<!DOCTYPE a [<!ENTITY e SYSTEM '{id}'>]><a>&e;</a>")
}

#[test]
fn the_internal_subset_overrides_the_external_one() {
    let folder = Folder::with(&[("in/a.dtd", "<!ENTITY e 'out'><!ENTITY f 'side'>")]);
    let xml = "<!DOCTYPE a PUBLIC '-//a' 'a.dtd' [<!ENTITY e 'in'>]><a>&e;&f;</a>";
    assert_eq!(folder.events(xml), "<a>[inside]</>");
}

#[test]
fn parameter_entities_build_declarations_and_switch_sections() {
    let dtd = "<!ENTITY % on 'INCLUDE'><!ENTITY % b 'b CDATA'><!ENTITY % quote \"'\">
               <![IGNORE[ <![INCLUDE[ junk ]]> <!ENTITY e 'no'> ]]>
               <![%on;[ <!ENTITY e 'it%quote;s'> <!ATTLIST a%b;'1'> ]]>";
    assert_eq!(Folder::with(&[("in/a.dtd", dtd)]).events(USES_DTD), "<a b='1'>[it's]</>");
}

#[test]
fn identifiers_are_relative_to_the_file_that_declares_them() {
    let folder = Folder::with(&[
        ("in/a.dtd", "<!ENTITY % m SYSTEM 'схема%201/m.mod'>%m;"),
        ("in/схема 1/m.mod", "<!ENTITY e SYSTEM 'e.ent'>"),
        ("in/схема 1/e.ent", "<?xml encoding='ISO-8859-1'?><b>é</b>"),
    ]);
    assert_eq!(folder.events(USES_DTD), "<a><b>[Ã©]</></>");
}

#[test]
fn an_error_names_the_external_file() {
    let folder = Folder::with(&[("in/a.dtd", "\n<!ELEMENT a>"), ("in/e.ent", "\n\n<b></c>")]);
    assert_mentions(folder.error(USES_DTD), &["a.dtd:2:12: "]);
    assert_mentions(folder.error(&including("e.ent")), &["e.ent:3:4: "]);
}

#[test]
fn a_standalone_document_cannot_rely_on_external_declarations() {
    let xml = format!("<?xml version='1.0' standalone='yes'?>{USES_DTD}");
    assert_mentions(Folder::with(&[("in/a.dtd", DECLARES_E)]).error(&xml), &["standalone"]);
}

#[test]
fn a_missing_dtd_is_a_note_until_an_entity_needs_it() {
    let folder = Folder::with(&[]);
    let notes =
        folder.read("<!DOCTYPE a SYSTEM 'a.dtd'><a/>", External::Beside).unwrap().report.notes;
    assert_eq!(notes.len(), 1);
    assert_mentions(&notes[0], &["`a.dtd` was skipped"]);
    assert_mentions(folder.error(USES_DTD), &["`e` is not declared", "`a.dtd`", "--dtd"]);
}

#[test]
fn other_files_need_their_folder_allowed() {
    let folder = Folder::with(&[("in/notes.txt", "x"), ("out.ent", "x")]);
    let absolute = folder.path("out.ent").display().to_string();
    for id in ["notes.txt", "../out.ent", "%2E%2E/out.ent", &absolute, &format!("file:{absolute}")]
    {
        let error = folder.error(&including(id));
        assert_eq!(error.kind(), ErrorKind::External);
        assert_mentions(error, &[id, "--allow-external"]);
        let allowed = folder.read(&including(id), External::Under(folder.path("")));
        assert_eq!(allowed.unwrap().events, "<a>[x]</>");
    }
}

#[test]
fn a_missing_file_is_admitted_only_where_reading_is_allowed() {
    let folder = Folder::with(&[]);
    assert_mentions(folder.error(&including("../no/such.ent")), &["not among the files"]);
    assert_mentions(folder.error(&including("no/such.ent")), &["os error"]);
}

#[test]
fn the_folder_being_loaded_counts_as_beside() {
    let folder = Folder::with(&[("e.ent", "x")]);
    let origin = Origin { folder: Some(folder.path("")), ..Origin::file(folder.path("in/d.xml")) };
    let mut parser = Parser::new(Options::default());
    let recording = record(&mut parser, including("../e.ent").as_bytes(), &origin).unwrap();
    assert_eq!(recording.events, "<a>[x]</>");
}

#[cfg(unix)]
#[test]
fn a_link_is_judged_by_its_target() {
    let folder = Folder::with(&[("out.ent", "x"), ("in/notes.txt", "x")]);
    for (target, link) in [("../out.ent", "far.ent"), ("notes.txt", "near.ent")] {
        std::os::unix::fs::symlink(target, folder.path("in").join(link)).unwrap();
        assert_mentions(folder.error(&including(link)), &["not among the files"]);
    }
}

#[test]
fn only_local_regular_files_are_read() {
    let folder = Folder::with(&[("in/folder.ent/file", "")]);
    assert_mentions(folder.error(&including("folder.ent")), &["not a regular file"]);
    for id in ["https://twigdb.invalid/e.ent", "file://twigdb.invalid/e.ent"] {
        assert_mentions(folder.error(&including(id)), &["network is never used"]);
    }
}

#[test]
fn streams_and_no_external_read_nothing() {
    let folder = Folder::with(&[("in/e.ent", "x")]);
    let xml = including(&folder.path("in/e.ent").display().to_string());
    assert_eq!(folder.events(&xml), "<a>[x]</>");
    assert_mentions(folder.read(&xml, External::None).unwrap_err(), &["--no-external"]);
    assert_mentions(read(&xml, Options::default()).unwrap_err(), &["--allow-external"]);
}

#[test]
fn a_supplied_dtd_stands_in_for_any_other_or_none() {
    let folder = Folder::with(&[("mine.txt", "<!ENTITY e 'x'><!ELEMENT a (b*)>")]);
    for xml in [USES_DTD, "<a>&e;</a>"] {
        let options = Options { dtd: Some(folder.path("mine.txt")), ..Options::default() };
        assert_eq!(read(xml, options).unwrap().events, "<a>[x]</>");
    }
    assert!(Dtd::read(folder.path("mine.txt")).unwrap().is_repeatable("a", "b"));
    assert_eq!(Dtd::read(folder.path("none.dtd")).unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn a_dtd_is_shared_within_a_folder_only() {
    let folder = Folder::with(&[("1/a.dtd", DECLARES_E), ("2/a.dtd", "<!ENTITY e 'y'>")]);
    let mut parser = Parser::new(Options::default());
    let mut events = |name| {
        record(&mut parser, USES_DTD.as_bytes(), &Origin::file(folder.path(name))).unwrap().events
    };
    assert_eq!(events("1/first.xml"), "<a>[x]</>");
    fs::remove_file(folder.path("1/a.dtd")).unwrap();
    assert_eq!(events("1/second.xml"), "<a>[x]</>");
    assert_eq!(events("2/third.xml"), "<a>[y]</>");
}

#[test]
fn searching_for_files_counts_as_expansion() {
    let id = "d/".repeat(2000) + "p.ent";
    let xml = format!("<!DOCTYPE a [<!ENTITY % p SYSTEM '{id}'>{}]><a/>", "%p;".repeat(10_000));
    assert_eq!(Folder::with(&[]).error(&xml).kind(), ErrorKind::Limit);
}
