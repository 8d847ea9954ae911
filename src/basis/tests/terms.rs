//! The criteria for pairs on leading terms alone, where a missing pair cannot go unnoticed.

use num_integer::Integer;

use super::random::Random;
use crate::basis::pairs::{Kind, Lead, Pair, Pairs};
use crate::basis::scalars::Exact;
use crate::control::Control;
use crate::ground::Int;
use crate::monomial::{MonomialOrder, Table};

type Term = ([u32; 2], i64);

/// A syzygy of terms: the monomial that it lies at, and the coefficient of each term's multiple.
type Syzygy = ([u32; 2], Vec<(usize, i64)>);

fn of_pair(terms: &[Term], [i, j]: [usize; 2]) -> Syzygy {
    let ((m, a), (n, b)) = (terms[i], terms[j]);
    let factors = vec![(i, a.lcm(&b) / a), (j, -a.lcm(&b) / b)];
    ([m[0].max(n[0]), m[1].max(n[1])], factors)
}

fn rank(mut rows: Vec<Vec<i64>>, prime: i64) -> usize {
    let mut rank = 0;
    while let Some(pivot) = rows.pop() {
        if let Some(column) = pivot.iter().position(|c| c % prime != 0) {
            for row in &mut rows {
                let factor = row[column];
                for (c, p) in row.iter_mut().zip(&pivot) {
                    *c = (*c * pivot[column] - p * factor) % prime;
                }
            }
            rank += 1;
        }
    }
    rank
}

/// Whether some syzygies of terms in two variables generate all. Those below a monomial must span a
/// lattice of corank 1 that keeps its rank modulo each prime in the coefficients.
fn generate_all(terms: &[Term], syzygies: &[Syzygy]) -> bool {
    let mut monomials = (0..3).flat_map(|x| (0..3).map(move |y| [x, y]));
    monomials.all(|[x, y]| {
        let is_below = |[a, b]: [u32; 2]| a <= x && b <= y;
        let dense = |syzygy: &Syzygy| {
            let mut row = vec![0; terms.len()];
            syzygy.1.iter().for_each(|&(i, c)| row[i] = c);
            row
        };
        let rows: Vec<_> = syzygies
            .iter()
            .filter(|x| is_below(x.0))
            .map(dense)
            .collect();
        let full = terms.iter().filter(|x| is_below(x.0)).count().max(1) - 1;
        [2, 3, 5]
            .iter()
            .all(|&prime| rank(rows.clone(), prime) == full)
    })
}

#[test]
fn the_chosen_pairs_generate_all_syzygies_of_terms() {
    let control = &Control::default();
    for seed in 0..20_000 {
        let random = &mut Random::new(seed);
        let table = &mut Table::new(MonomialOrder::degree_reverse(2), 0);
        let mut pairs = Pairs::new(&Exact::Integers, seed % 4 == 0, false);
        let (mut terms, mut done) = (Vec::new(), Vec::new());
        let syzygy = |terms: &[Term], x: &Pair<Int>| {
            matches!(x.kind, Kind::Link | Kind::Lcm).then(|| of_pair(terms, [x.first, x.second]))
        };
        for _ in 0..12 {
            let [x, y] = [0; 2].map(|_| random.pick(&[0, 1, 1, 2]));
            let class = random.pick(&[1, 2, 4]) * random.pick(&[1, 3, 9]) * random.pick(&[1, 5]);
            let lead = Lead {
                is_term: false,
                id: table.intern(&[x, y, 0], control).unwrap(),
                class: Int::Small(class),
                ecart: random.within(0..=4),
            };
            let all =
                (0..terms.len()).filter(|&i| pairs.term_divides(table, &pairs.leads[i], &lead));
            match all.min_by_key(|&i| pairs.leads[i].ecart) {
                Some(divisor) if pairs.leads[divisor].ecart <= lead.ecart => continue,
                Some(divisor) if pairs.covers(table, &lead) => {
                    terms.push(([x, y], class));
                    pairs.insert_linked(table, lead, divisor);
                }
                _ => {
                    let settled = pairs.leads.iter().position(|old| {
                        table.divides(old.id, lead.id) && lead.class.divides(&old.class)
                    });
                    terms.push(([x, y], class));
                    done.extend(settled.map(|old| of_pair(&terms, [old, terms.len() - 1])));
                    pairs.insert(table, lead, settled, control).unwrap();
                }
            }
            let taken = pairs.queue.extract(|_| random.one_in(3));
            done.extend(taken.iter().filter_map(|pair| syzygy(&terms, pair)));
            for pair in taken
                .into_iter()
                .filter(|x| seed % 8 == 0 && x.kind == Kind::Gcd)
            {
                if !pairs.covers(table, &pair.term) {
                    let ends = [pair.first, pair.second];
                    let bezout = terms[ends[0]].1.extended_gcd(&terms[ends[1]].1);
                    let factors = vec![(ends[0], bezout.x), (ends[1], bezout.y), (terms.len(), -1)];
                    let monomial = of_pair(&terms, ends).0;
                    done.push((monomial, factors));
                    terms.push((monomial, bezout.gcd));
                    pairs.insert_gcd(table, pair.term, control).unwrap();
                }
            }
        }
        done.extend(pairs.queue.iter().filter_map(|pair| syzygy(&terms, pair)));
        assert!(generate_all(&terms, &done), "seed {seed}: {terms:?}");
    }
}
