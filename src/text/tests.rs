//! What is printed reads back as the same thing.

use super::*;
use crate::control::Control;

fn normal(ring: &str, order: &str, text: &str) -> String {
    let control = Control::default();
    let ring = parse_ring(ring, Some(order), &control).unwrap();
    let f = parse_poly(&ring, text, &control).unwrap();
    format_poly(&ring, &f.poly, f.rank, &control).unwrap()
}

#[test]
fn output_is_expanded_and_sorted() {
    assert_eq!(
        normal("ZZ[[t]][x,y]", "a(-1,1,1),dp", "(t-x)^2+2y"),
        "x^2+2*y-2*t*x+t^2"
    );
    assert_eq!(normal("QQ[x,y]", "ds", "x2y/2-1/3"), "-1/3+1/2*x^2*y");
    assert_eq!(normal("GF(7)[x]", "lp", "x*gen(3)+[8]"), "[1,0,x]");
}

#[test]
fn every_corpus_problem_prints_and_reads_back() {
    let control = Control::default();
    let corpus = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("corpus");
    let folders = corpus
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    let files = folders.flat_map(|folder| folder.read_dir()).flatten();
    let mut count = 0;
    for path in files.map(|entry| entry.unwrap().path()) {
        if path.extension().is_none_or(|extension| extension != "txt") {
            continue;
        }
        let problem = parse_problem(&std::fs::read(&path).unwrap(), &control).unwrap();
        let (ring, order) = (format_ring(&problem.ring), format_order(&problem.ring));
        let again = parse_ring(&ring, Some(&order), &control).unwrap();
        assert_eq!(again.order, problem.ring.order, "{path:?}");
        for f in &problem.generators {
            let text = format_poly(&again, &f.poly, problem.rank, &control).unwrap();
            let back = parse_poly(&again, &text, &control).unwrap();
            assert_eq!(format!("{:?}", back.poly), format!("{:?}", f.poly));
        }
        count += 1;
    }
    assert!(count > 100);
}
