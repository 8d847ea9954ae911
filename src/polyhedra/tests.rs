use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;
use crate::control::Control;
use crate::ground::Int;

fn vectors(rows: &[Vec<i64>]) -> Vec<Vector> {
    let vector = |row: &Vec<i64>| row.iter().map(|&x| Int::Small(x)).collect();
    rows.iter().map(vector).collect()
}

fn rows(width: usize, most: usize) -> impl Strategy<Value = Vec<Vector>> {
    let row = prop::collection::vec(-3i64..=3, width);
    prop::collection::vec(row, 1..=most).prop_map(|rows| vectors(&rows))
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    /// An extreme ray of a pointed cone in 4-space lies on three independent walls.
    #[test]
    fn the_rays_are_those_of_a_search_through_all_triples(mut cuts in rows(4, 7), long: bool) {
        cuts.extend((0..4).map(|i| unit(4, i)));
        if long {
            cuts.iter_mut().for_each(|row| row[1] = &row[1] * &Int::Small(3).pow(50));
        }
        let mut expected = Vec::new();
        for choice in (0..1u32 << cuts.len()).filter(|x| x.count_ones() == 3) {
            let chosen = (0..cuts.len()).filter(|i| choice >> i & 1 == 1);
            if let [line] = &Span::of(4, chosen.map(|i| cuts[i].clone())).kernel()[..] {
                let inside = |ray: &Vector| cuts.iter().all(|row| !dot(row, ray).is_negative());
                expected.extend([line.clone(), negated(line)].into_iter().filter(inside));
            }
        }
        expected.sort();
        expected.dedup();
        let mut cone = Cone::cut(Span::new(4).kernel(), &cuts, &Control::default()).unwrap();
        cone.rays.sort();
        prop_assert_eq!(cone.rays, expected);
    }

    /// The residues at the pivots that have an integer point above them are one in `index`.
    #[test]
    fn the_index_counts_residues(generators in rows(4, 2)) {
        let span = Span::of(4, generators);
        prop_assume!(span.rank() == 2);
        let pivots = span.pivots();
        let [a, b] = [0, 1].map(|i| span.rows()[i][pivots[i]].to_i64().unwrap());
        let is_whole = |&(x, y): &(i64, i64)| (0..4).all(|column| {
            let entry = |i: usize| span.rows()[i][column].to_i64().unwrap();
            (x * b * entry(0) + y * a * entry(1)) % (a * b) == 0
        });
        let whole = (0..a).flat_map(|x| (0..b).map(move |y| (x, y))).filter(is_whole).count();
        prop_assert_eq!(index(&span), Int::Small(a * b / whole as i64));
        let lattice = orthogonal_lattice(&span);
        let free: Vec<usize> = span.free_columns().collect();
        let corner = |i: usize, j: usize| &lattice[0][free[i]] * &lattice[1][free[j]];
        prop_assert_eq!((&corner(0, 1) - &corner(1, 0)).abs(), index(&span));
    }
}

#[test]
fn a_half_line_has_one_equation_and_one_inequality() {
    let rays = vectors(&[vec![1, -1, -1], vec![0, 1, 1]]);
    let found = Description::of(&Span::new(3), &[&rays[0], &rays[1]], &Control::default()).unwrap();
    assert_eq!(found.equations, vectors(&[vec![0, 1, -1]]));
    assert_eq!(found.inequalities, vectors(&[vec![1, 1, 0]]));
}
