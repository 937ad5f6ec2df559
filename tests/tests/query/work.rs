//! How much a plan reads, counted in labels, and how it is explained.

use twigdb::Database;

use crate::support::{parse, store};

const PEOPLE: u64 = 2000;

fn people() -> Database {
    let person = |i| format!("<p id='p{i}' age='{i}' to='p{}'><n>N{i}</n><m>m</m></p>", i / 2);
    store(&[format!("<r>{}<p><z/></p></r>", (0..PEOPLE).map(person).collect::<String>())])
}

fn assert_reads_under(most: u64, queries: &[&str]) {
    let db = people();
    let snapshot = db.read().unwrap();
    let read = |xpath| snapshot.measure(&parse(xpath).bind("id", "p1500")).unwrap().labels_read;
    let all = queries.iter().map(|xpath| (xpath, read(xpath)));
    assert_eq!(all.filter(|(_, read)| *read >= most).collect::<Vec<_>>(), []);
}

#[test]
fn first_nodes_existence_and_look_ups_read_little() {
    assert_reads_under(
        250,
        &[
            "(//p)[1]",
            "/r/p[1]/n",
            "/r/p[last()]",
            "/r/p[2 to 4]",
            "(//p[n][m])[2]",
            "boolean(//p/n)",
            "/r[p/m]",
            "string(//n)",
            "//p[@id = $id]/n",
            "//p[n = 'N1500']",
            "//p[@age > 1995]",
            "//p[@age >= 1000 and @age < 1003]",
            "//p[starts-with(n, 'N1999')]",
            "//p[@id = 'p7' or @id = 'p1900']",
            "//p[z]",
            "//p[@id = $id]/preceding-sibling::p[1]",
        ],
    );
    let db = people();
    let snapshot = db.read().unwrap();
    let mut nodes = snapshot.select(&parse("//p[m]/n")).unwrap();
    assert_eq!(nodes.by_ref().take(3).count(), 3);
    assert!(nodes.stats().labels_read < 50);
}

#[test]
fn joins_and_sideways_axes_are_linear() {
    assert_reads_under(
        40 * PEOPLE,
        &[
            "//p[@id = //p/@to]",
            "//p[@age > count(//n) div 2]",
            "//p[@id = ../p/@to]",
            "//p/following::n",
            "//p/preceding::n",
            "//p/following-sibling::p",
            "//p/preceding-sibling::p[1]",
            "//p/following::p[last()]",
            "//p[following-sibling::p/z]",
            "//p[not(preceding::p[n = 'N1999'])]",
            "//p[following::comment()]",
            "//n/ancestor::*//m",
            "//p/../p/../p",
            "//p[../p/z]",
            "//p[position() = last() - 1]",
            "//n[ancestor::r/p[not(n)]]",
            "//n[ancestor::r[count(p) > 1]]",
            "//n[parent::p/parent::r/p[not(n)]]",
            "//p[parent::r[count(p) > 1]]",
            "//p[./../p[not(n)]]",
            "//p[@id = ancestor::r/p/@to]",
        ],
    );
}

#[test]
fn explain_names_the_join_and_the_indexes() {
    let db = people();
    let snapshot = db.read().unwrap();
    for (xpath, words) in [
        ("//p[n]/m", "TwigMatch"),
        ("//p[@id = 'p5']", "value index: 1 found"),
        ("//p[@age > 1997]", "value index, 2 found for numbers > 1997"),
        ("//n", "element index: one list of 2000 labels"),
        ("//text()", "read the node table"),
        ("/r/n", "no stored path matches"),
        ("//p[@id = //@to]", "hash the values of //@to once for each document"),
        ("1 + 1", "no index is read"),
    ] {
        let plan = snapshot.explain(&parse(xpath)).unwrap();
        assert!(plan.contains(words), "{xpath}:\n{plan}");
    }
}

#[test]
fn no_predicate_is_tested_beyond_the_nodes_taken() {
    let db = store(&[format!("<r>{}{}</r>", "<a k=''/>".repeat(99), "<a/>".repeat(3000))]);
    let snapshot = db.read().unwrap();
    for taken in 90..=99 {
        let mut nodes = snapshot.select(&parse("//a[@k or @absent]")).unwrap();
        nodes.nth(taken - 1).unwrap().unwrap();
        assert!(nodes.stats().labels_read < 400, "{:?}", nodes.stats());
    }
}
