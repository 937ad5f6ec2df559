//! What lenient mode repairs, and what it does not.

use twigdb_xml::RepairKind::{self, *};
use twigdb_xml::{ErrorKind, Options};

use crate::support::{assert_mentions, read};

fn lenient() -> Options {
    Options { lenient: true, ..Options::default() }
}

/// Checks the repairs, each a kind, a count and a first place, and that strict mode offers them.
#[track_caller]
fn assert_repaired(xml: &str, events: &str, repairs: &[(RepairKind, u64, &str)]) {
    assert_mentions(read(xml, Options::default()).unwrap_err(), &["--lenient"]);
    let recording = read(xml, lenient()).unwrap();
    assert_eq!(recording.events, events);
    let made = recording.report.repairs.iter().map(|r| (r.kind, r.count, r.first.to_string()));
    let expected = repairs.iter().map(|&(kind, count, first)| (kind, count, first.to_owned()));
    assert_eq!(made.collect::<Vec<_>>(), expected.collect::<Vec<_>>());
}

#[test]
fn forbidden_characters_are_removed() {
    let xml = "<a>\n1\u{1}2&#2;<b c='\u{1B}'/></a>";
    assert_repaired(xml, "<a>[\n12]<b c=''></></>", &[(ForbiddenCharacter, 3, "2:2")]);
}

#[test]
fn bare_ampersands_are_kept() {
    let xml = "<a b='?x&y=1'>R&D &&amp; &#; &</a>";
    assert_repaired(xml, "<a b='?x&y=1'>[R&D && &#; &]</>", &[(BareAmpersand, 5, "1:9")]);
}

#[test]
fn undeclared_entities_are_kept() {
    assert_repaired("<a>&nbsp;</a>", "<a>[&nbsp;]</>", &[(UndeclaredEntity, 1, "1:4")]);
}

#[test]
fn space_before_the_declaration_is_skipped() {
    assert_repaired(
        "\n <?xml version='1.0'?><a/>",
        "<a></>",
        &[(SpaceBeforeDeclaration, 1, "1:1")],
    );
}

#[test]
fn the_sound_parts_of_a_broken_dtd_still_apply() {
    let xml = "<!DOCTYPE a [<!ENTITY lost x><!ENTITY e 'x'>]>\n<a>&e;&lost;</a>";
    let repairs = [(BrokenDtd, 1, "1:28"), (UndeclaredEntity, 1, "2:7")];
    assert_repaired(xml, "<a>[x&lost;]</>", &repairs);
    assert_eq!(read(xml, lenient()).unwrap().doctype.unwrap().0, "");
}

#[test]
fn a_broken_doctype_is_passed() {
    assert_repaired("<!doctype a><a/>", "<a></>", &[(BrokenDtd, 1, "1:1")]);
    assert_repaired("<!DOCTYPE a [\n<a/>", "<a></>", &[(BrokenDtd, 1, "2:1")]);
}

#[test]
fn structure_encodings_and_unread_files_are_never_guessed_at() {
    for (xml, kind) in [
        (&b"<a><b></a>"[..], ErrorKind::Syntax),
        (b"<a>", ErrorKind::Syntax),
        (b"<a>\xFF</a>", ErrorKind::Encoding),
        (b"<!DOCTYPE a SYSTEM 'a.dtd'><a>&e;</a>", ErrorKind::External),
    ] {
        assert_eq!(read(xml, lenient()).unwrap_err().kind(), kind);
        assert!(!read(xml, Options::default()).unwrap_err().to_string().contains("--lenient"));
    }
}
