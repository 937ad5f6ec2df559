//! The `experiments` command, and the tables and plots that it is built from.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use twigdb_benches::document::{Document, Nodes};
use twigdb_benches::generator::{write_auction, write_play};
use twigdb_benches::plot::{BarChart, LineChart, Plot, Scale, Series};
use twigdb_benches::report::{Report, grouped};

fn experiments(folder: &Path, arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_twigdb-bench"));
    command.current_dir(folder).args(["experiments", "--plots", "plots"]);
    command.args(arguments.split(' ')).output().unwrap()
}

#[test]
fn given_files_yield_the_same_tables_every_time_and_all_the_plots() {
    let folder = tempfile::tempdir().unwrap();
    let create = |name| fs::File::create(folder.path().join(name)).unwrap();
    write_auction(create("a.xml"), 0.0005, 1).unwrap();
    write_play(create("p.xml"), 1, 1).unwrap();
    let run = |which| {
        let output =
            experiments(folder.path(), &format!("{which} --xmark a.xml --flat p.xml --runs 2"));
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    let (recoding, labels) = (run("recoding"), run("labels"));
    assert_eq!(recoding, run("recoding"));
    assert!(recoding.contains("Recoding by growth: p.xml") && recoding.contains("XMark, records"));
    assert!(labels.contains("| pbsl-reusing") && labels.contains("Extended Dewey: a.xml"));
    let plots = fs::read_dir(folder.path().join("plots")).unwrap();
    let plots = plots.map(|entry| Document::open(&entry.unwrap().path(), None).unwrap().tree);
    assert_eq!(plots.filter(|tree| tree.name_text(tree.root()) == "svg").count(), 6);
}

#[test]
fn unusable_files_are_refused_by_name() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("broken.xml"), "<a><b></a>").unwrap();
    fs::write(folder.path().join("lone.xml"), "<a><b/></a>").unwrap();
    for name in ["missing.xml", "broken.xml", "lone.xml"] {
        let output = experiments(folder.path(), &format!("recoding --xmark {name}"));
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!(output.status.code(), Some(1), "{message}");
        assert!(message.contains(name), "{message}");
    }
}

#[test]
fn a_dtd_overrides_the_inferred_schema() {
    let folder = tempfile::tempdir().unwrap();
    let (xml, dtd) = (folder.path().join("a.xml"), folder.path().join("a.dtd"));
    fs::write(&xml, "<a><b/><b/><c/></a>").unwrap();
    fs::write(&dtd, "<!ELEMENT a (b*, c+)>").unwrap();
    let repeating = |dtd| {
        let document = Document::open(&xml, dtd).unwrap();
        document.tree.elements().filter(|&node| document.repeats(node)).count()
    };
    assert_eq!((repeating(None), repeating(Some(&*dtd))), (2, 3));
    let size = |nodes| Document::auction(0.001, 1, nodes).unwrap().size();
    assert!(size(Nodes::WithValues) > size(Nodes::Elements) * 3 / 2);
}

#[test]
fn tables_are_aligned_markdown() {
    let (folder, mut out) = (tempfile::tempdir().unwrap(), Vec::new());
    let rows = [vec!["x".into(), grouped(1_234_567.4)], vec!["longer".into(), grouped(999.0)]];
    Report::new(&mut out, folder.path()).unwrap().table("T", &["a", "b"], &rows).unwrap();
    let expected = "### T\n\n| a      |         b |\n| ------ | --------: |\n\
                    | x      | 1,234,567 |\n| longer |       999 |\n\n";
    assert_eq!(String::from_utf8(out).unwrap(), expected);
}

#[test]
fn plots_cope_with_no_points_one_point_and_zero() {
    for scale in [Scale::Linear, Scale::Logarithmic] {
        for points in [vec![], vec![(1.0, 0.0)], vec![(1.0, 0.25), (2.0, 1e9)]] {
            let bars = points.iter().map(|point| ("bar".into(), point.1)).collect();
            let series = vec![Series { name: "a < b".into(), points }];
            let lines = LineChart { title: "T", x_label: "x", y_label: "y", scale, series };
            assert!(lines.to_svg().unwrap().contains("a &lt; b"));
            let svg = BarChart { title: "T", x_label: "x", scale, bars }.to_svg().unwrap();
            assert!(svg.ends_with("</svg>\n") && !svg.contains("NaN"));
        }
    }
}
