//! Elements, attributes, text and the prolog.

use twigdb_xml::{Options, Parser, escape};

use crate::support::{Recording, assert_mentions, assert_refused, events};

#[test]
fn events_come_in_document_order() {
    assert_eq!(
        events("<?xml version='1.0'?>\n<?go  now ?><a z='1' b = \"2\"> <c /><!--d--></a >\n<?e?>"),
        "<?go|now ?><a z='1' b='2'>[ ]<c></><!--d--></><?e|?>"
    );
}

#[test]
fn text_cdata_and_references_form_one_node() {
    assert_eq!(events("<a>x &lt; <![CDATA[<&]]]>&#x1F333;&#65; y</a>"), "<a>[x < <&]🌳A y]</>");
    assert_eq!(events("<a><![CDATA[]]></a>"), "<a></>");
    assert_eq!(events("<a>x<!---->y</a>"), "<a>[x]<!---->[y]</>");
    assert_eq!(events("<a>\u{FEFF}]]&gt;</a>"), "<a>[\u{FEFF}]]>]</>");
}

#[test]
fn line_ends_are_normalised_unless_written_as_references() {
    assert_eq!(events("<a>1\r\n2\r3\r\r\n4&#13;</a>"), "<a>[1\n2\n3\n\n4\r]</>");
    assert_eq!(events("<a b=' 1\r\n2\t3&#10;&#9;'/>"), "<a b=' 1 2 3\n\t'></>");
}

#[test]
fn attribute_values_may_hold_what_ends_a_tag() {
    assert_eq!(events("<a b='/>\"' c=\"'/\"/>"), "<a b='/>\"' c=''/'></>");
}

#[test]
fn names_follow_the_fifth_edition() {
    assert_eq!(events("<ሰላም 𐐀·-.1='x'/>"), "<ሰላም 𐐀·-.1='x'></>");
    assert_refused("<1a/>", "1:2", "`1a` is not a valid name");
    assert_refused("<a b×='1'/>", "1:4", "not a valid name");
    assert_refused("<a>1 < 2</a>", "1:7", "`&lt;`");
}

#[test]
fn a_document_has_exactly_one_root() {
    assert_refused("", "1:1", "the file is empty");
    assert_refused("<!--c-->\n", "2:1", "no root element");
    assert_refused("<a/><b/>", "1:5", "second root");
    assert_refused("x<a/>", "1:1", "before the root");
    assert_refused("<a/> x", "1:6", "after the root");
    assert_refused("<a/>&#32;", "1:5", "after the root");
    assert_refused("<![CDATA[]]><a/>", "1:1", "before the root");
}

#[test]
fn tags_must_nest() {
    assert_refused("<a>\n <b></a>", "2:5", "`a` does not match the start tag `b`");
    assert_refused("<a></ a>", "1:4", "does not match");
    assert_refused("<a/></a>", "1:5", "has no start tag");
    assert_refused("<a><b/>", "1:8", "`a` is still open");
}

#[test]
fn ill_formed_attributes_are_refused() {
    assert_refused("<a b='1' b='2'/>", "1:10", "duplicate attribute `b`");
    assert_refused("<a b='1'c='2'/>", "1:9", "expected a space");
    assert_refused("<a b/>", "1:5", "expected `=`");
    assert_refused("<a b=1/>", "1:6", "quoted attribute value");
    assert_refused("<a b='<'/>", "1:7", "`<` is not allowed");
    assert_refused("<a b='1></a>", "1:1", "a quote is missing");
    assert_refused("<a/ >", "1:3", "`/`");
}

#[test]
fn ill_formed_markup_is_refused() {
    assert_refused("<a>x]]></a>", "1:5", "`]]>` is not allowed");
    assert_refused("<a><!-- -- --></a>", "1:9", "`--`");
    assert_refused("<a><!--x---></a>", "1:9", "`--`");
    assert_refused("<a><!--></a>", "1:4", "comment is never closed");
    assert_refused("<a><![CDATA[x</a>", "1:4", "CDATA section is never closed");
    assert_refused("<a><![cdata[x]]></a>", "1:4", "`<!` must start");
    assert_refused("<a><?></a>", "1:4", "instruction is never closed");
    assert_refused("<a><??></a>", "1:6", "no target");
    assert_refused("<a><?XmL?></a>", "1:6", "reserved");
}

#[test]
fn forbidden_characters_are_refused_however_written() {
    assert_refused("<a>é\u{B}</a>", "1:5", "U+000B");
    assert_refused("<a>\u{FFFE}</a>", "1:4", "U+FFFE");
    for reference in ["&#0;", "&#xD800;", "&#x110000;", "&#99999999999;"] {
        assert_refused(format!("<a>{reference}</a>"), "1:4", "a character that XML forbids");
    }
}

#[test]
fn the_prolog_has_one_order() {
    assert_refused("<!--c--><?xml version='1.0'?><a/>", "1:11", "very start");
    assert_refused("<?xml encoding='UTF-8'?><a/>", "1:7", "`version`");
    assert_refused("<?xml version='2.0'?><a/>", "1:16", "XML version");
    assert_refused("<?xml version='1.0' standalone='y'?><a/>", "1:33", "standalone");
    assert_refused("<!DOCTYPE a><!DOCTYPE a><a/>", "1:13", "only one DOCTYPE");
    assert_refused("<a><!DOCTYPE a></a>", "1:4", "before the root");
    assert_eq!(events("<?xml-model m?><a/>"), "<?xml-model|m?><a></>");
}

#[test]
fn a_fragment_is_any_content_within_a_scope() {
    let (mut parser, mut recording) = (Parser::new(Options::default()), Recording::default());
    let scope = [("p".to_owned(), "u".to_owned()), (String::new(), "d".to_owned())];
    parser.parse_fragment("x<p:a/><b/>y", &scope, &mut recording).unwrap();
    assert_eq!(recording.events, "[x]<{u}p:a></><{d}b></>[y]");

    let unbound = parser.parse_fragment("<p:a/>", &[], &mut recording).unwrap_err();
    assert_mentions(unbound, &["fragment:1:2: ", "not bound"]);
    let bare = parser.parse_fragment("a & b", &[], &mut recording).unwrap_err();
    assert!(!bare.to_string().contains("--lenient"));
}

#[test]
fn escaped_text_reads_back_unchanged() {
    let value = "a long enough run, then <&>\"' ]]> \t\n\r é";
    let mut xml = b"<a b=\"".to_vec();
    escape::attribute(value, &mut xml);
    xml.extend(b"\">");
    escape::text(value, &mut xml);
    xml.extend(b"</a>");
    assert_eq!(events(xml), format!("<a b='{value}'>[{value}]</>"));
}
