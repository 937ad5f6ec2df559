//! Expressions whose values follow from XPath's rules, planned and by scan.

use twigdb::{Algorithm, Database};

use crate::support::{parse, store, text};

const SHOP: &str = "<!DOCTYPE s [<!ATTLIST i k ID #IMPLIED>]><?top it?>\
    <s xmlns:p='urn:p' xml:lang='en-GB'><i k='a' n='1'>Tea</i><i k='b' n=' 2.0 '>P<e>i</e>e</i>\
    <!--note--><i k='c' n='10' xml:lang='de'>Öl</i><p:i xml:id='z' p:n='x'>b a</p:i></s>";

#[track_caller]
fn check_in(db: &Database, cases: &[(&str, &str)]) {
    let snapshot = db.read().unwrap();
    for (xpath, expected) in cases {
        for algorithm in [Algorithm::Auto, Algorithm::Scan] {
            let found = text(&snapshot, &parse(xpath).algorithm(algorithm)).unwrap();
            assert_eq!(found, *expected, "{xpath} by {algorithm}");
        }
    }
}

#[track_caller]
fn check(cases: &[(&str, &str)]) {
    check_in(&store(&[SHOP]), cases);
}

#[test]
fn numbers_are_written_in_full() {
    check(&[
        ("1.50", "1.5"),
        ("-0", "0"),
        ("1 div 0", "Infinity"),
        ("1 div -0", "-Infinity"),
        ("0 div 0", "NaN"),
        ("0.1 + 0.2", "0.30000000000000004"),
        ("1000000 * 1000000 * 1000000 * 1000", "1000000000000000000000"),
        ("1 div 10000000", "0.0000001"),
        ("concat(-7 mod 4, ' ', 7 mod -4, ' ', 7.5 mod 2)", "-3 3 1.5"),
        ("concat(round(2.5), round(-2.5), round(0.49999999999999994))", "3-20"),
        ("concat(1 div round(-0.3), 1 div ceiling(-0.3), floor(-0.3))", "-Infinity-Infinity-1"),
        ("concat(round(1 div 0), round(0 div 0))", "InfinityNaN"),
        ("8 - 2 - 1 + 2 * 3 div 4", "6.5"),
    ]);
}

#[test]
fn conversions() {
    check(&[
        ("number(' \t-1.50\n')", "-1.5"),
        ("number('.5') + number('5.')", "5.5"),
        ("concat(number('1e3'), number('+1'), number(''), number('.'))", "NaNNaNNaNNaN"),
        ("concat(number('Infinity'), number('- 1'), number('1 1'))", "NaNNaNNaN"),
        ("true() + true()", "2"),
        ("--'3'", "3"),
        ("concat(boolean('false'), boolean(''), boolean(0 div 0))", "truefalsefalse"),
        ("concat(//i, //none, number(//none))", "TeaNaN"),
        ("sum(//i/@n) + sum(//none)", "13"),
        ("string()", "TeaPieÖlb a"),
    ]);
}

#[test]
fn comparisons() {
    check(&[
        ("//i[@n = 2]", "Pie"),
        ("//i[@n = '2']", ""),
        ("//i[@n < '9']", "Tea|Pie"),
        ("//i[2 < @n]", "Öl"),
        ("//i[. = 'Pie']/@k", "b"),
        ("//i[text() = 'e']/@k", "b"),
        ("//@n = 1 and //@n != 1 and //i != //i", "true"),
        ("//none = //none or //none != //none or //none != ''", "false"),
        ("//none = false() and //i = true() and //i > false()", "true"),
        ("'1.0' = 1 and '1.0' != '1' and 'no' = true() and 5 = true()", "true"),
        ("'a' < 'b' or 'a' >= 'a' or 0 div 0 = 0 div 0", "false"),
        ("0 div 0 != 0 div 0 and 0 = -0", "true"),
        ("9 > 8 > 7", "false"),
    ]);
}

#[test]
fn strings_count_characters() {
    check(&[
        ("string-length('é𝄞')", "2"),
        ("substring('a𝄞cdef', 1.5, 2.5)", "𝄞cd"),
        ("substring('abcdef', -1, 4)", "ab"),
        ("substring('abc', 2, 0 div 0)", ""),
        ("substring('abc', -9, 1 div 0)", "abc"),
        ("substring('abc', -1 div 0, 1 div 0)", ""),
        ("concat(substring-before('a=b=c', '='), substring-after('a=b=c', '='))", "ab=c"),
        ("concat(substring-before('ab', ''), '/', substring-after('ab', ''))", "/ab"),
        ("normalize-space(' a \t\n b\u{a0} ')", "a b\u{a0}"),
        ("translate('banana', 'aan', 'é')", "bééé"),
    ]);
}

#[test]
fn paths_and_names() {
    check(&[
        ("//i[3]/preceding-sibling::i[1]", "Pie"),
        ("(//i[3]/preceding-sibling::i)[1]", "Tea"),
        ("name(//e/ancestor::*[last()])", "s"),
        ("//i[@n > 1][1] | //i[1][@n > 1]", "Pie"),
        ("//i[1.5] | //i[0] | //i[99999999999999999999999]", ""),
        ("//i[2]/@k/following::text()[1]", "P"),
        ("//e/preceding::node()", "it|Tea|Tea|P"),
        ("//comment() | //processing-instruction('top')", "it|note"),
        ("concat(name(//p:*), local-name(//p:*), namespace-uri(//@p:n))", "p:iiurn:p"),
        ("/s/namespace::*", "urn:p|http://www.w3.org/XML/1998/namespace"),
        ("id('z c  nothing')", "Öl|b a"),
        ("id(//p:i)", "Tea|Pie"),
        ("//i[lang('EN')]", "Tea|Pie"),
        ("count(//*[lang('e')])", "0"),
        ("count(div | and/or | mod [* * *])", "0"),
    ]);
}

#[test]
fn additions() {
    check(&[
        ("count(//*:i) + count(//@*:n)", "8"),
        ("/s/*[2 to 3]", "Pie|Öl"),
        ("//p:i/preceding-sibling::*[2 to last()]", "Tea|Pie"),
        ("//i[ends-with(., 'ea')]", "Tea"),
        ("concat(lower-case('ÖL'), upper-case('maß'))", "ölMASS"),
        ("//i[matches(., '^[tö]', 'i')]", "Tea|Öl"),
        ("matches('a+', 'a+$', 'q')", "false"),
        (r"replace('ab ab', '(a)(b)', '$2$1\$')", "ba$ ba$"),
        ("concat(string-join(//i, ', '), string-join(//@k))", "Tea, Pie, Ölabc"),
        ("concat(min(//@n), ' ', max(//@n), ' ', avg(//@n[. < 5]))", "1 10 1.5"),
        ("concat(min(//none), avg(//none), max(//@*))", "NaNNaNNaN"),
        ("doc('d0')//e", "i"),
    ]);
}

#[test]
fn a_query_spans_the_collection_and_a_predicate_its_own_document() {
    check_in(
        &store(&["<r><a>1</a><a>2</a><k>2</k></r>", "<r><a>3</a><a>2</a><k>3</k></r>"]),
        &[
            ("count(//a)", "4"),
            ("count(/)", "2"),
            ("(//a)[1]", "1"),
            ("//a[1]", "1|3"),
            ("//a[. = /r/k]", "2|3"),
            ("//a[. = doc('d0')//k]", "2|2"),
            ("//k/following::*", ""),
            ("//k = //a[1]", "true"),
        ],
    );
}

#[test]
fn one_node_can_be_a_leaf_and_a_branch() {
    let db = store(&["<r><a><a><a>1</a></a></a></r>"]);
    check_in(&db, &[("/r[.//a[a and .//a]/a/text()]", "1"), ("count(//*[.//*[a][*]])", "2")]);
    check_in(&store(&["<r><a><a>1</a></a></r>"]), &[("/r[a[a][a]]", "1")]);
}
