//! The limits, and large documents below them.

use twigdb_xml::{ErrorKind, Limits, Options};

use crate::support::{assert_mentions, events, read};

fn within(limits: Limits) -> Options {
    Options { limits, ..Options::default() }
}

#[track_caller]
fn assert_limited(xml: &str, limits: Limits, flag: &str) {
    for lenient in [false, true] {
        let error = read(xml, Options { lenient, ..within(limits) }).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Limit);
        assert_mentions(error, &[flag]);
    }
}

#[test]
fn depth_is_limited() {
    let nested = |depth| "<a>".repeat(depth) + &"</a>".repeat(depth);
    assert_eq!(events(nested(1024)).matches("<a>").count(), 1024);
    assert_limited(&nested(1025), Limits::default(), "--max-depth");
    assert!(read(nested(100_000), within(Limits { depth: 100_000, ..Limits::default() })).is_ok());
}

#[test]
fn every_kind_of_value_is_limited() {
    let limits = Limits { value_size: 4, ..Limits::default() };
    for shape in ["<a>_</a>", "<a><![CDATA[_]]></a>", "<a b='_'/>", "<!--_--><a/>", "<?p _?><a/>"] {
        assert!(read(shape.replace('_', "1234"), within(limits)).is_ok());
        assert_limited(&shape.replace('_', "12345"), limits, "--max-value-size");
    }
    assert_limited("<a>12<![CDATA[34]]>&lt;</a>", limits, "--max-value-size");
    assert_limited("<a b='1234&lt;'/>", limits, "--max-value-size");
}

#[test]
fn every_kind_of_expansion_is_limited() {
    let limits = Limits { free_expansion: 10_000, ..Limits::default() };
    let tower = |declare: &str, refer: &str| -> String {
        let level =
            |i| format!("<!ENTITY {declare}e{i} '{}'>", format!("{refer}e{};", i - 1).repeat(9));
        format!("<!ENTITY {declare}e0 ''>") + &(1..=12).map(level).collect::<String>()
    };
    let default = format!("<!ATTLIST b c CDATA '{}'>", "x".repeat(2000));
    for (subset, root) in [
        (tower("", "&"), "<a>&e12;</a>".to_owned()),
        (tower("", "&"), "<a b='&e12;'/>".to_owned()),
        (tower("% ", "&#37;") + "%e12;", "<a/>".to_owned()),
        (default, format!("<a>{}</a>", "<b/>".repeat(2000))),
    ] {
        assert_limited(&format!("<!DOCTYPE a [{subset}]>{root}"), limits, "--max-expansion");
    }
}

#[test]
fn expansion_is_a_ratio_past_the_allowance() {
    let xml =
        format!("<!DOCTYPE a [<!ENTITY e '{}'>]><a>{}</a>", "x".repeat(30), "&e;".repeat(999));
    let ratio = |expansion| Limits { expansion, free_expansion: 1000, ..Limits::default() };
    assert!(read(&xml, within(ratio(10))).is_ok());
    assert_limited(&xml, ratio(9), "--max-expansion");
    assert!(read(&xml, within(Limits { expansion: 1, ..Limits::default() })).is_ok());
}

#[test]
fn attributes_names_and_bindings_have_no_limit() {
    let attributes: String = (0..50_000).map(|i| format!(" xmlns:p{i}='{i}' p{i}:b=''")).collect();
    assert_eq!(events(format!("<a{attributes}/>")).matches(":b=''").count(), 50_000);
}

#[test]
fn nesting_in_a_dtd_does_not_use_the_call_stack() {
    const DEPTH: usize = 50_000;
    let chain: String = (0..DEPTH).map(|i| format!("<!ENTITY e{i} '&e{};'>", i + 1)).collect();
    let model = format!("<!ELEMENT a {}b{}>", "(".repeat(DEPTH), ")".repeat(DEPTH));
    let xml = format!("<!DOCTYPE a [{chain}<!ENTITY e{DEPTH} 'x'>{model}]><a b='&e0;'>&e0;</a>");
    assert_eq!(events(xml), "<a b='x'>[x]</>");
}

#[test]
fn a_bomb_is_refused_before_it_expands() {
    let level = |i| format!("<!ENTITY e{i} '{}'>", format!("&e{};", i - 1).repeat(9));
    let tower: String = (1..=30).map(level).collect();
    // Expanding the innermost entity at all would give another error.
    let with = |rest: &str| format!("<!DOCTYPE a [<!ENTITY e0 '<'>{tower}{rest}");
    assert_limited(&with("]><a>&e30;</a>"), Limits::default(), "--max-expansion");
    assert_limited(&with("]><a b='&e30;'/>"), Limits::default(), "--max-expansion");
    assert_eq!(events(with("<!ENTITY c '<![CDATA[&e30;]]>'>]><a>&c;</a>")), "<a>[&e30;]</>");
}
