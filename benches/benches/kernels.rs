//! The inner loops, on a small generated document: `cargo bench -p twigdb-benches`.

use std::hint::black_box;

use criterion::{BatchSize, Criterion, Throughput};
use twigdb::{Algorithm, Database, Edit, Place, Query};
use twigdb_benches::generator::write_auction;
use twigdb_benches::timing::produce;
use twigdb_benches::workload::BIDDER;
use twigdb_labels::ued::{Label, NodeKind};
use twigdb_storage::index::ListCursor;
use twigdb_storage::{Options, Snapshot, Store};
use twigdb_xml::{Dtd, Handler, Origin, Parser, StartTag};

const FACTOR: f64 = 0.05;

fn main() {
    let mut xml = Vec::new();
    write_auction(&mut xml, FACTOR, 1).unwrap();
    let store = Store::temporary(Options::default()).unwrap();
    let db = twigdb::unstable::database(store.clone());
    load(&db, &xml);

    let mut criterion = Criterion::default().configure_from_args();
    labels(&mut criterion, &store.read().unwrap());
    seeks(&mut criterion, &store.read().unwrap());
    reading(&mut criterion, &xml);
    joins(&mut criterion, &db);
    edit(&mut criterion, &db);
    criterion.final_summary();
}

fn load(db: &Database, xml: &[u8]) {
    let mut tx = db.write().unwrap();
    tx.load_reader("auction", xml).unwrap();
    tx.commit().unwrap();
}

fn cursor<'a>(snapshot: &'a Snapshot, name: &str) -> ListCursor<'a> {
    ListCursor::new(snapshot, snapshot.dictionary().find(NodeKind::Element, "", name).unwrap())
}

fn labels_of(snapshot: &Snapshot, name: &str) -> Vec<Label> {
    let (mut cursor, mut labels) = (cursor(snapshot, name), Vec::new());
    cursor.seek(&Label::default()).unwrap();
    while let Some(node) = cursor.head() {
        labels.push(node.label.clone());
        cursor.advance().unwrap();
    }
    labels
}

/// Neighbours in a list share long prefixes and some nest, as the labels that a join compares do.
fn labels(criterion: &mut Criterion, snapshot: &Snapshot) {
    let labels = labels_of(snapshot, "listitem");
    let pairs = || black_box(&labels).windows(2);
    let clues = snapshot.dictionary().clues();
    let mut group = criterion.benchmark_group("label");
    group.throughput(Throughput::Elements(labels.len() as u64));
    group.bench_function("compare", |b| b.iter(|| pairs().filter(|two| two[0] < two[1]).count()));
    group.bench_function("ancestor", |b| {
        b.iter(|| pairs().filter(|two| two[0].is_ancestor_of(&two[1])).count())
    });
    group.bench_function("decode path", |b| {
        b.iter(|| black_box(&labels).iter().flat_map(|label| clues.path(label)).count())
    });
}

fn seeks(criterion: &mut Criterion, snapshot: &Snapshot) {
    let ordered = labels_of(snapshot, "item");
    let mut shuffled = ordered.clone();
    fastrand::Rng::with_seed(1).shuffle(&mut shuffled);
    let mut group = criterion.benchmark_group("list seek");
    group.throughput(Throughput::Elements(ordered.len() as u64));
    for (name, targets) in [("forward", ordered), ("random", shuffled)] {
        group.bench_function(name, |b| {
            b.iter(|| {
                let mut keywords = cursor(snapshot, "keyword");
                for target in &targets {
                    keywords.seek(target).unwrap();
                    black_box(keywords.head());
                }
            })
        });
    }
}

fn reading(criterion: &mut Criterion, xml: &[u8]) {
    let mut group = criterion.benchmark_group("xml");
    group.throughput(Throughput::Bytes(xml.len() as u64)).sample_size(20);
    let origin = Origin::stream("auction");
    group.bench_function("parse", |b| {
        b.iter(|| Parser::new(Default::default()).parse(xml, &origin, &mut Discard).unwrap())
    });
    group.bench_function("load", |b| {
        let empty = || Database::temporary().unwrap();
        b.iter_batched_ref(empty, |db| load(db, xml), BatchSize::PerIteration)
    });
}

fn joins(criterion: &mut Criterion, db: &Database) {
    let twig = Query::parse("//listitem[.//bold]//text[.//emph]//keyword").unwrap();
    let snapshot = db.read().unwrap();
    let mut group = criterion.benchmark_group("twig join");
    for algorithm in [Algorithm::TwigMatch, Algorithm::TjFast] {
        let twig = twig.algorithm(algorithm);
        group.bench_function(algorithm.to_string(), |b| {
            b.iter(|| produce(&snapshot, &twig).unwrap())
        });
    }
}

/// Rolled back, so that every run meets the same store and none waits for the disk.
fn edit(criterion: &mut Criterion, db: &Database) {
    let target = Query::parse("//open_auction[@id = 'open_auction7']").unwrap();
    let bid = Edit::insert(Place::Last, BIDDER);
    criterion.bench_function("edit/insert", |b| {
        let begin = || db.write().unwrap();
        b.iter_batched_ref(begin, |tx| tx.update(&target, &bid).unwrap(), BatchSize::PerIteration)
    });
}

struct Discard;

fn discard<T>(event: T) -> Result<(), twigdb_xml::Error> {
    black_box(event);
    Ok(())
}

impl Handler for Discard {
    type Error = twigdb_xml::Error;

    fn doctype(&mut self, text: &str, _: &Dtd) -> Result<(), Self::Error> {
        discard(text)
    }

    fn start(&mut self, tag: &StartTag<'_>) -> Result<(), Self::Error> {
        discard(tag)
    }

    fn end(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    fn text(&mut self, text: &str) -> Result<(), Self::Error> {
        discard(text)
    }

    fn comment(&mut self, text: &str) -> Result<(), Self::Error> {
        discard(text)
    }

    fn pi(&mut self, _: &str, data: &str) -> Result<(), Self::Error> {
        discard(data)
    }
}
