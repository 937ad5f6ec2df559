//! Namespaces in XML 1.0.

use twigdb_xml::{Dtd, Error, Handler, Options, Origin, Parser, StartTag};

use crate::support::{assert_refused, events};

#[test]
fn bindings_end_with_their_element() {
    assert_eq!(
        events("<a xmlns='u' b='1'><c xmlns=''><d/></c><d/></a>"),
        "<{u}a (=u) b='1'><c (=)><d></></><{u}d></></>"
    );
    assert_refused("<a><b xmlns:p='u'/><p:c/></a>", "1:21", "`p` is not bound");
}

#[test]
fn a_binding_may_follow_its_use_and_hold_references() {
    assert_eq!(events("<p:a p:b='1' xmlns:p='u&amp;v'/>"), "<{u&v}p:a (p=u&v) {u&v}p:b='1'></>");
}

#[test]
fn the_dtd_may_supply_a_binding() {
    let xml = "<!DOCTYPE p:a [<!ATTLIST p:a xmlns:p CDATA #FIXED 'u'>]><p:a/>";
    assert_eq!(events(xml), "<{u}p:a (p=u)></>");
}

#[test]
fn attributes_are_unique_by_expanded_name() {
    assert_refused("<a xmlns:p='u' xmlns:q='u' p:b='' q:b=''/>", "1:35", "duplicate");
    assert_eq!(
        events("<a xmlns='u' xmlns:p='u' b='' p:b=''/>"),
        "<{u}a (=u) (p=u) b='' {u}p:b=''></>"
    );
}

#[test]
fn reserved_prefixes_and_namespaces_keep_their_meaning() {
    let xml = "http://www.w3.org/XML/1998/namespace";
    assert_eq!(events("<a xml:lang='cy'/>"), format!("<a {{{xml}}}xml:lang='cy'></>"));
    assert_refused("<a xmlns:xml='u'/>", "1:4", "can only be bound");
    assert_refused("<a xmlns:xmlns='u'/>", "1:4", "cannot be declared");
    assert_refused(format!("<a xmlns='{xml}'/>"), "1:4", "reserved");
    assert_refused("<a xmlns:p=''/>", "1:4", "empty URI");
}

#[test]
fn a_colon_separates_exactly_two_names() {
    for name in [":a", "a:", "a:b:c", "a:1"] {
        assert_refused(format!("<{name}/>"), "1:2", "misplaced colon");
    }
    assert_refused("<?a:b?><a/>", "1:3", "target");
}

#[derive(Default)]
struct Symbols(Vec<(u32, String)>);

impl Handler for Symbols {
    type Error = Error;

    fn start(&mut self, tag: &StartTag<'_>) -> Result<(), Error> {
        let name = tag.name();
        self.0.push((name.symbol(), format!("{} {} {}", name.prefix(), name.uri(), name.local())));
        Ok(())
    }

    fn doctype(&mut self, _: &str, _: &Dtd) -> Result<(), Error> {
        Ok(())
    }

    fn end(&mut self) -> Result<(), Error> {
        Ok(())
    }

    fn text(&mut self, _: &str) -> Result<(), Error> {
        Ok(())
    }

    fn comment(&mut self, _: &str) -> Result<(), Error> {
        Ok(())
    }

    fn pi(&mut self, _: &str, _: &str) -> Result<(), Error> {
        Ok(())
    }
}

#[test]
fn a_symbol_stands_for_prefix_uri_and_local_name_across_documents() {
    let (mut parser, mut symbols) = (Parser::new(Options::default()), Symbols::default());
    for xml in ["<p:a xmlns:p='u'><p:a xmlns:p='v'/></p:a>", "<a xmlns='u'><p:a xmlns:p='u'/></a>"]
    {
        parser.parse(xml.as_bytes(), &Origin::default(), &mut symbols).unwrap();
    }
    let expected = [(0, "p u a"), (1, "p v a"), (2, " u a"), (0, "p u a")];
    assert_eq!(symbols.0, expected.map(|(symbol, name)| (symbol, name.to_owned())));
}
