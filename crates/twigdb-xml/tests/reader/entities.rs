//! Internal general and parameter entities.

use twigdb_xml::Options;

use crate::support::{assert_mentions, assert_refused, events, read};

/// A document whose root element starts line 2.
fn with(subset: &str, root: &str) -> String {
    format!("<!DOCTYPE a [{subset}]>\n{root}")
}

#[test]
fn replacement_text_is_parsed_and_merged_with_its_neighbours() {
    let subset = "<!ENTITY e '1<b c=\"&f;\">&f;</b>2'><!ENTITY f 'oak'>";
    assert_eq!(events(with(subset, "<a>0&e;3</a>")), "<a>[01]<b c='oak'>[oak]</>[23]</>");
}

#[test]
fn character_references_are_expanded_when_an_entity_is_declared() {
    let subset = "<!ENTITY tag '&#60;b/>'><!ENTITY sign '&#38;#60;'>";
    assert_eq!(events(with(subset, "<a c='&sign;'>&tag;&sign;</a>")), "<a c='<'><b></>[<]</>");
}

#[test]
fn line_ends_from_an_entity_are_spaces_only_in_attributes() {
    let xml = with("<!ENTITY e '1&#13;&#10;2'>", "<a b='&e;'>&e;</a>");
    assert_eq!(events(xml), "<a b='1  2'>[1\r\n2]</>");
}

#[test]
fn the_first_declaration_binds() {
    assert_eq!(events(with("<!ENTITY e '1'><!ENTITY e '2'>", "<a>&e;</a>")), "<a>[1]</>");
}

#[test]
fn markup_cannot_cross_the_edge_of_an_entity() {
    assert_refused(with("<!ENTITY e '<b>'>", "<a>&e;</b></a>"), "2:4", "in the entity `e`");
    assert_refused(with("<!ENTITY e '</b><b>'>", "<a><b>&e;</b></a>"), "2:7", "no start tag");
    assert_refused(with("<!ENTITY e '&#38;'>", "<a>&e;lt;</a>"), "2:4", "starts no reference");
    assert_refused(with("<!ENTITY e '<b/>'>", "<a b='&e;'/>"), "2:7", "`<` is not allowed");
}

#[test]
fn cycles_of_every_length_are_refused() {
    for (lead, period) in [(0, 1), (0, 2), (3, 1), (2, 5), (7, 4)] {
        let len = lead + period;
        let subset: String = (0..len)
            .map(|i| format!("<!ENTITY e{i} 'x&e{};'>", if i + 1 < len { i + 1 } else { lead }))
            .collect();
        assert_refused(with(&subset, "<a>&e0;</a>"), "2:4", "refers to itself");
        assert_refused(with(&subset, "<a b='&e0;'/>"), "2:7", "refers to itself");
    }
    assert_refused(with("<!ENTITY % p '&#37;p;'>%p;", "<a/>"), "1:37", "refers to itself");
}

#[test]
fn using_an_entity_twice_is_no_cycle() {
    let subset = "<!ENTITY e '&f;&f;'><!ENTITY f '&lt;'>";
    assert_eq!(events(with(subset, "<a b='&e;&e;'>&e;</a>")), "<a b='<<<<'>[<<]</>");
}

#[test]
fn only_declared_parsed_entities_can_be_referred_to() {
    assert_refused("<a>&nbsp;</a>", "1:4", "`nbsp` is not declared");
    assert_refused(with("<!ENTITY e SYSTEM 'e' NDATA n>", "<a>&e;</a>"), "2:4", "unparsed");
    assert_refused(with("<!ENTITY e SYSTEM 'e'>", "<a b='&e;'/>"), "2:7", "external entity");
}

#[test]
fn an_undeclared_entity_is_only_invalid_once_the_dtd_has_parameter_entities() {
    let recording = read(with("<!ENTITY % p ''>%p;", "<a>&u;</a>"), Options::default()).unwrap();
    assert_eq!(recording.events, "<a>[&u;]</>");
    assert_mentions(&recording.report.notes[0], &["kept as text", "`u`"]);
}

#[test]
fn the_internal_subset_allows_parameter_entities_only_between_declarations() {
    assert_eq!(events(with("<!ENTITY % p '<!ENTITY e \"x\">'>%p;", "<a>&e;</a>")), "<a>[x]</>");
    assert_refused(with("<!ENTITY % p 'ANY'><!ELEMENT a %p;>", "<a/>"), "1:45", "only between");
}
