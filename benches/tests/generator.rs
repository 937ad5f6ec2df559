//! The auction generator: its sample, its proportions and its references.

use std::collections::HashSet;
use std::io::ErrorKind;

use twigdb_benches::generator::write_auction;

fn auction(factor: f64, seed: u64) -> String {
    let mut xml = Vec::new();
    write_auction(&mut xml, factor, seed).unwrap();
    String::from_utf8(xml).unwrap()
}

fn attribute_values<'a>(xml: &'a str, name: &str) -> Vec<&'a str> {
    let opening = format!(" {name}=\"");
    xml.split(&opening).skip(1).map(|rest| rest.split_once('"').unwrap().0).collect()
}

#[test]
fn the_committed_sample_is_factor_0_002_with_seed_1() {
    let sample = include_str!("../../data/auction.xml");
    assert!(auction(0.002, 1) == sample, "regenerate it as data/README.md says");
    assert!(auction(0.002, 2) != sample);
}

#[test]
fn proportions_are_those_of_xmark() {
    let xml = auction(0.1, 1);
    // Counted in xmlgen's output at factor 0.1.
    let expected = [
        ("</item>", 2_175),
        ("</person>", 2_550),
        ("<bidder>", 6_182),
        ("<closed_auction>", 975),
        ("<listitem>", 6_143),
        ("<keyword>", 7_014),
        ("<mail>", 2_139),
        ("<interest ", 3_832),
        ("<watch ", 4_815),
    ];
    let near = |found: usize, wanted: usize| found.abs_diff(wanted) * 10 < wanted;
    for (tag, wanted) in expected {
        let found = xml.matches(tag).count();
        assert!(near(found, wanted), "{found} of {tag}, not about {wanted}");
    }
    assert!(near(xml.len(), 11_669_748), "{} bytes", xml.len());
}

#[test]
fn references_have_targets_and_each_item_is_sold_once() {
    for factor in [1e-9, 0.0003, 0.01] {
        let xml = auction(factor, 7);
        let ids: HashSet<_> = attribute_values(&xml, "id").into_iter().collect();
        for name in ["item", "person", "category", "open_auction", "from", "to"] {
            assert!(attribute_values(&xml, name).iter().all(|id| ids.contains(id)), "{name}");
        }
        let sold = attribute_values(&xml, "item");
        let items = xml.matches("</item>").count();
        assert_eq!((sold.len(), HashSet::<&str>::from_iter(sold).len()), (items, items));
    }
}

#[test]
fn a_bad_factor_is_refused_before_anything_is_written() {
    for factor in [0.0, -1.0, f64::NAN, f64::INFINITY, 1e5] {
        let mut xml = Vec::new();
        let error = write_auction(&mut xml, factor, 1).unwrap_err();
        assert_eq!((error.kind(), xml.len()), (ErrorKind::InvalidInput, 0));
    }
}
