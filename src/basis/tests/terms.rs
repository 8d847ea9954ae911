//! The criteria for pairs on leading terms alone, where a missing pair cannot go unnoticed.

use super::random::Random;
use crate::basis::engine::pairs::{Kind, Lead, Pair, Pairs};
use crate::basis::scalars::Exact;
use crate::control::Control;
use crate::ground::Int;
use crate::monomial::{MonomialOrder, Table};

/// Whether some pairs generate the syzygies of terms in two variables. They do if, below each
/// monomial times a power of one prime, they connect all terms.
fn connect_all(terms: &[([u32; 2], i64)], pairs: &[[usize; 2]]) -> bool {
    let monomials = (0..3).flat_map(|x| (0..3).map(move |y| [x, y]));
    let bounds = [45, 90, 20, 60, 36, 180];
    let mut bounds = monomials.flat_map(|m| bounds.map(|c| (m, c)));
    bounds.all(|([x, y], c)| {
        let is_below = |&i: &usize| {
            let ([a, b], class) = terms[i];
            a <= x && b <= y && c % class == 0
        };
        let below: Vec<usize> = (0..terms.len()).filter(is_below).collect();
        let mut reached: Vec<usize> = below.iter().copied().take(1).collect();
        let inner = || pairs.iter().filter(|pair| pair.iter().all(is_below));
        while let Some(&[a, b]) = inner().find(|[a, b]| reached.contains(a) != reached.contains(b))
        {
            reached.push(if reached.contains(&a) { b } else { a });
        }
        reached.len() == below.len()
    })
}

#[test]
fn the_pairs_that_are_not_spare_generate_all_syzygies_of_terms() {
    let control = &Control::default();
    for seed in 0..20_000 {
        let random = &mut Random::new(seed);
        let table = &mut Table::new(MonomialOrder::degree_reverse(2), 0);
        let mut pairs = Pairs::new(&Exact::Integers, seed % 4 == 0, false);
        let (mut terms, mut done) = (Vec::new(), Vec::new());
        let ends =
            |x: &Pair<Int>| matches!(x.kind, Kind::Link | Kind::Lcm).then_some([x.first, x.second]);
        for _ in 0..12 {
            let [x, y] = [0; 2].map(|_| random.pick(&[0, 1, 1, 2]));
            let class = random.pick(&[1, 2, 4]) * random.pick(&[1, 3, 9]) * random.pick(&[1, 5]);
            let lead = Lead {
                id: table.intern(&[x, y, 0], control).unwrap(),
                class: Int::Small(class),
                ecart: random.within(0..=4),
            };
            let all =
                (0..terms.len()).filter(|&i| pairs.term_divides(table, &pairs.leads[i], &lead));
            match all.min_by_key(|&i| pairs.leads[i].ecart) {
                Some(divisor) if pairs.leads[divisor].ecart <= lead.ecart => continue,
                Some(divisor) if pairs.covers(table, &lead) => {
                    pairs.insert_linked(table, lead, divisor);
                }
                _ => {
                    let settled = pairs.leads.iter().position(|old| {
                        table.divides(old.id, lead.id) && lead.class.divides(&old.class)
                    });
                    done.extend(settled.map(|old| [old, terms.len()]));
                    pairs.insert(table, lead, settled, control).unwrap();
                }
            }
            terms.push(([x, y], class));
            let taken = pairs.queue.extract_if(.., |_| random.one_in(3));
            done.extend(taken.filter_map(|pair| ends(&pair)));
        }
        done.extend(pairs.queue.iter().filter_map(ends));
        assert!(connect_all(&terms, &done), "seed {seed}: {terms:?}");
    }
}
