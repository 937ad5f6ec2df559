//! The document type declaration, attribute lists and content models.

use twigdb_xml::{Dtd, Options};

use crate::support::{assert_refused, events, read};

fn dtd(subset: &str) -> Dtd {
    read(format!("<!DOCTYPE a [{subset}]><a/>"), Options::default()).unwrap().doctype.unwrap().1
}

#[test]
fn the_declaration_is_given_as_written() {
    let doctype = "<!DOCTYPE a [\n <!-- ]> --><?p ]>?><!ENTITY e ']>'>\n] >";
    let recording = read(format!("{doctype}<a/>"), Options::default()).unwrap();
    assert_eq!(recording.doctype.unwrap().0, doctype);
    assert_eq!(recording.events, "<a></>");
}

#[test]
fn defaults_follow_the_attributes_written() {
    let xml = "<!DOCTYPE a [<!ATTLIST a b CDATA '1' c CDATA '2' d CDATA #IMPLIED>
               <!ATTLIST a b CDATA 'late' e (x|y) #FIXED 'x'>]><a c='mine'/>";
    assert_eq!(events(xml), "<a c='mine' b='1' e='x'></>");
}

#[test]
fn spaces_collapse_in_every_type_but_cdata() {
    let xml = "<!DOCTYPE a [<!ATTLIST a b NMTOKENS #IMPLIED c CDATA #IMPLIED d IDREF ' z '>]>
               <a b=' x \n y ' c=' x  y '/>";
    assert_eq!(events(xml), "<a b='x y' c=' x  y ' d='z'></>");
}

#[test]
fn id_attributes_are_listed() {
    let dtd = dtd("<!ATTLIST b key ID #REQUIRED to IDREF #IMPLIED><!ATTLIST a id ID #IMPLIED>");
    assert_eq!(dtd.id_attributes().collect::<Vec<_>>(), [("a", "id"), ("b", "key")]);
}

#[test]
fn content_models_say_which_children_repeat() {
    for (model, expected) in [
        ("EMPTY", ""),
        ("ANY", "a"),
        ("(#PCDATA)", ""),
        ("(#PCDATA | c | b)*", "bc"),
        ("(b?, c+, d*, e)", "cd"),
        ("(b, (c | (d, e))+)", "cde"),
        ("(b, c, b)", "b"),
        ("((b, c) | (c, d))", ""),
    ] {
        let dtd = dtd(&format!("<!ELEMENT a {model}>"));
        assert_eq!(dtd.repeatable().map(|(_, child)| child).collect::<String>(), expected);
        assert_eq!(dtd.is_repeatable("a", "b"), expected.contains('b'), "{model}");
    }
}

#[test]
fn ill_formed_declarations_are_refused() {
    for (declaration, column, cause) in [
        ("<!ELEMENT a (b, c | d)>", 19, "parentheses"),
        ("<!ELEMENT a (#PCDATA | b)>", 25, "`)*`"),
        ("<!ELEMENT a ()>", 14, "an element name"),
        ("<!ATTLIST a b TEXT #IMPLIED>", 15, "attribute type"),
        ("<!ATTLIST a b CDATA '<'>", 22, "`<` is not allowed"),
        ("<!ENTITY e'x'>", 11, "a space"),
        ("<!ENTITY % e SYSTEM 'x' NDATA n>", 25, "`>`"),
        ("<!NOTATION n PUBLIC '{'>", 22, "public identifier"),
        ("<![INCLUDE[]]>", 1, "internal subset"),
        ("<!element a ANY>", 3, "`ELEMENT`"),
    ] {
        assert_refused(
            format!("<!DOCTYPE a [\n{declaration}]><a/>"),
            &format!("2:{column}"),
            cause,
        );
    }
}

#[test]
fn declarations_after_an_unread_parameter_entity_are_ignored_unless_standalone() {
    let xml = "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;<!ATTLIST a b CDATA '1'>]><a/>";
    assert_eq!(events(xml), "<a></>");
    assert_eq!(events(format!("<?xml version='1.0' standalone='yes'?>{xml}")), "<a b='1'></>");
}
