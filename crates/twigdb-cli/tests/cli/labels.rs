//! `regions` and `labels`.

use std::collections::BTreeSet;

use crate::scratch::Scratch;

fn codes(scratch: &Scratch) -> BTreeSet<String> {
    let dump = scratch.ok("regions dump db --doc shop.xml");
    assert!(dump.starts_with("id,name,order,size,level\n"));
    dump.lines().skip(1).map(String::from).collect()
}

#[test]
fn a_mirror_follows_the_listed_changes() {
    let scratch = Scratch::with_shop();
    scratch.says(1, "regions build db --policy even --bits 3", "too small");
    scratch.says(1, "regions stats db", "no region codes");
    scratch.ok("regions build db --policy even --bits 4");
    let mut mirror = codes(&scratch);
    assert!(mirror.iter().any(|row| row.ends_with(",shop,0,16,1")), "{mirror:?}");

    let edit =
        scratch.ok("replace db '//tag[1]' '<a><b/><c/><d/><e/></a>' --region-changes changes.csv");
    assert!(edit.contains("changed"), "{edit}");
    for line in scratch.read("changes.csv").lines().skip(1) {
        let (change, row) = line.split_once(',').unwrap();
        mirror.retain(|old| old.split(',').next() != row.split(',').next());
        mirror.extend((change != "removed").then(|| row.to_owned()));
    }
    assert_eq!(mirror, codes(&scratch));
    assert!(scratch.ok("regions stats db").contains("inserted  5"));

    scratch.says(1, "insert db /shop '<x/><x/><x/><x/>' --last", "too small");
    assert_eq!(mirror, codes(&scratch));
    scratch.ok("check db");
    scratch.ok("regions drop db");
    scratch.says(1, "regions dump db", "no region codes");
}

#[test]
fn labels_are_listed_and_compared() {
    let scratch = Scratch::with_shop();
    let listed = scratch.ok("labels db --doc shop.xml --scheme pdiv");
    let labels: Vec<_> =
        listed.lines().map(|line| line.split_once('\t').unwrap().1).take(3).collect();
    assert_eq!(labels, ["shop\t1", "item\t2", "name\t4"]);
    let table = scratch.ok("labels db --compare --inserts 10");
    let ued: Vec<_> =
        table.lines().find(|line| line.starts_with("ued ")).unwrap().split_whitespace().collect();
    assert_eq!(ued[3..5], ["10", "0"]);
}

#[test]
fn a_weight_names_an_element_and_is_never_read_as_xpath() {
    let scratch = Scratch::with_shop();
    let build = "regions build db --policy weights --weight";
    assert_eq!(scratch.exits(0, &format!("{build} item=2")).1, "");
    scratch.says(0, &format!("{build} 'absent|//item=2'"), "no element is named");
}
