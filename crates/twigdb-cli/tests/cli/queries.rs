//! The output formats of `query`, `match` and `explain`.

use serde_json::{Value, json};

use crate::scratch::{Scratch, text};

fn objects(jsonl: &str) -> Vec<Value> {
    jsonl.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn nodes_and_scalars_in_each_format() {
    let scratch = Scratch::with_shop();
    assert_eq!(scratch.ok("query db //tag"), "<tag>x</tag>\n<tag>y</tag>\n");
    assert_eq!(scratch.ok("query db //@id --limit 1"), "id=\"a\"\n");
    assert_eq!(scratch.ok("query shop.xml //price --format text"), "-5\n20\n");
    assert_eq!(scratch.ok("query db //tag --format count"), "2\n");
    assert_eq!(scratch.ok("query db '-sum(//price) div 2'"), "-7.5\n");
    assert_eq!(scratch.ok("query db 'count(//tag)' --format jsonl"), "{\"value\":2}\n");
    assert_eq!(scratch.ok("query db '0 div 0' --format jsonl"), "{\"value\":\"NaN\"}\n");

    let id = scratch.ok("query db '//item[@id=$i]/name' --var i=b --format ids");
    assert_eq!(
        objects(&scratch.ok("query db '//item[2]/name' --format jsonl")),
        [
            json!({"doc": "shop.xml", "id": id.trim(), "kind": "element", "name": "name", "value": "=SUM(A1), \"so\""})
        ]
    );
}

#[test]
fn rows_keep_repeated_values_and_neutralise_formulas() {
    let scratch = Scratch::with_shop();
    let rows = "query db //item --col name=name --col tag=tag --col price=price";
    let (csv, notes) = scratch.exits(0, &format!("{rows} --format csv"));
    assert_eq!(csv, "name,tag,price\nLamp,x|y,-5\n\"'=SUM(A1), \"\"so\"\"\",,20\n");
    assert!(notes.contains("column tag has repeated values"), "{notes}");
    assert!(scratch.ok(&format!("{rows} --raw --separator ';'")).contains("x;y,-5\n\"=SUM"));
    assert_eq!(
        objects(
            &scratch
                .ok("query db //item --col t=tag --col 'n=count(tag)' --col id=@id --format jsonl")
        ),
        [json!({"t": ["x", "y"], "n": 2, "id": "a"}), json!({"t": null, "n": 0, "id": "b"})]
    );
    assert_eq!(
        scratch.ok("query db //item --col id=@id --col price=price --format table"),
        "id  price\n--  -----\na   -5\nb   20\n"
    );
    scratch.says(2, "query db //item --col a=. --col a=.", "two columns");
}

#[test]
fn every_algorithm_gives_the_same_nodes_and_tuples() {
    let scratch = Scratch::with_shop();
    scratch.says(1, "query db '//item[tag]/name' --algorithm twigstack", "regions build");
    scratch.ok("regions build db");
    let tuples = scratch.ok("match db '//item[tag]/name'");
    assert_eq!(tuples.lines().map(|line| line.split('\t').count()).collect::<Vec<_>>(), [3, 3]);
    for algorithm in ["twigmatch", "tjfast", "twigstack", "scan"] {
        let (nodes, stderr) = scratch.exits(
            0,
            &format!("query db '//item[tag]/name' --algorithm {algorithm} --stats --repeat 3"),
        );
        assert_eq!(nodes, "<name>Lamp</name>\n");
        let stats = &objects(stderr.lines().last().unwrap())[0];
        assert_eq!((&stats["algorithm"], &stats["results"]), (&json!(algorithm), &json!(1)));
        for key in ["eval_ms", "labels_read", "path_matches", "broken_edge_joins"] {
            assert!(stats[key].is_number(), "{stats}");
        }
        assert_eq!(
            scratch.ok(&format!("match db '//item[tag]/name' --algorithm {algorithm}")),
            tuples
        );
    }
    scratch.says(1, "query db '//item[1]' --algorithm tjfast", "not one");
}

#[test]
fn errors_point_at_the_place_and_empty_results_get_hints() {
    let scratch = Scratch::with_shop();
    scratch.says(1, "query db '//item[@id=]'", "  //item[@id=]\n             ^");
    scratch.says(1, "query db '//item' --timeout 0", "timed out");
    scratch.says(0, "query db //Item", "there is item");
    scratch.write("feed.xml", "<feed xmlns='urn:f'><entry/></feed>");
    scratch.says(0, "query feed.xml //entry", "--default-ns urn:f");
    assert_eq!(
        scratch.ok("query feed.xml //entry --default-ns urn:f"),
        "<entry xmlns=\"urn:f\"/>\n"
    );
    assert!(scratch.ok("explain db '//item[price > 0]'").contains("value index"));
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let scratch = Scratch::new();
    scratch.write("many.xml", format!("<r>{}</r>", "<e>some text</e>".repeat(50_000)));
    scratch.ok("load db many.xml");
    for line in [
        "query db //e",
        "query db //e --col e=.",
        "query db //e --format jsonl",
        "export db many.xml",
        "labels db",
    ] {
        let mut child = scratch.command(line).spawn().unwrap();
        drop(child.stdout.take());
        let output = child.wait_with_output().unwrap();
        assert_eq!((output.status.code(), &text(&output.stderr)[..]), (Some(0), ""), "{line}");
    }
}

#[test]
fn a_column_that_is_always_empty_gets_a_hint() {
    Scratch::with_shop().says(0, "query db //item --col n=NAME", "there is name");
}
