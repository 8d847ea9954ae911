//! Monomial ideals by their minimal generators, each as a list of powers.

use super::{FEW, Numerator};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;

/// A variable with a positive exponent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Power {
    variable: u32,
    exponent: u32,
}

impl std::hash::Hash for Power {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u64(u64::from(self.variable) << 32 | u64::from(self.exponent));
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ideal {
    weights: Vec<u64>,
    /// The generators one after the other, each by ascending variable.
    powers: Vec<Power>,
    ends: Vec<usize>,
}

fn divides(a: &[Power], b: &[Power]) -> bool {
    let mut rest = b.iter();
    a.iter().all(|p| {
        let found = rest.find(|q| q.variable >= p.variable);
        found.is_some_and(|q| q.variable == p.variable && q.exponent >= p.exponent)
    })
}

/// Bits that a divisor shares with its multiples: a few thresholds for each variable.
struct Masks {
    width: u32,
    /// For each variable, the thresholds in one step of the exponent, times 2^32.
    slopes: Vec<u64>,
}

impl Masks {
    fn new(ideal: &Ideal) -> Masks {
        let mut largest = vec![1; ideal.weights.len()];
        for p in &ideal.powers {
            largest[p.variable as usize] = p.exponent.max(largest[p.variable as usize]);
        }
        let width = (64 / largest.len().max(1) as u32).clamp(1, 32);
        let slope = |&e: &u32| (u64::from(width) << 32) / u64::from(e);
        let slopes = largest.iter().map(slope).collect();
        Masks { width, slopes }
    }

    fn of(&self, generator: &[Power]) -> u64 {
        generator.iter().fold(0, |mask, p| {
            let passed = (u64::from(p.exponent - 1) * self.slopes[p.variable as usize]) >> 32;
            mask | ((2 << passed) - 1) << (p.variable * self.width % 64)
        })
    }
}

impl Ideal {
    /// The ideal of some monomials, unless it holds 1. The weighted degree of their least common
    /// multiple must fit a word.
    pub fn new(monomials: &[&[u32]], weights: &[i64], control: &Control) -> Result<Option<Ideal>> {
        let mut all = Ideal {
            weights: weights.iter().map(|&weight| weight as u64).collect(),
            ..Ideal::default()
        };
        for monomial in monomials {
            control.tick(4 + weights.len() as u64)?;
            let powers = (0..).zip(&monomial[..weights.len()]).filter(|x| *x.1 > 0);
            all.push(powers.map(|(variable, &exponent)| Power { variable, exponent }));
        }
        let mut sorted: Vec<_> = all.generators().map(|g| (all.degree(g), g)).collect();
        control.sort(&mut sorted, 4, |a, b| a.cmp(b))?;
        sorted.dedup();
        if sorted.first().is_some_and(|first| first.1.is_empty()) {
            return Ok(None);
        }
        let (masks, mut minimal) = (Masks::new(&all), all.empty());
        let mut kept: Vec<(u64, &[Power])> = Vec::new();
        for level in sorted.chunk_by(|a, b| a.0 == b.0) {
            let lower = kept.len();
            for &(_, g) in level {
                control.tick(8 + lower as u64 / 4)?;
                let mask = masks.of(g);
                if !(kept[..lower].iter()).any(|x| x.0 & !mask == 0 && divides(x.1, g)) {
                    kept.push((mask, g));
                    minimal.push(g.iter().copied());
                }
            }
        }
        Ok(Some(minimal))
    }

    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn words(&self) -> usize {
        16 + self.weights.len() + self.powers.len() + self.ends.len()
    }

    /// The zero ideal in the same variables, with room for as many generators.
    fn empty(&self) -> Ideal {
        Ideal {
            weights: self.weights.clone(),
            powers: Vec::with_capacity(self.powers.len()),
            ends: Vec::with_capacity(self.ends.len()),
        }
    }

    fn push(&mut self, generator: impl IntoIterator<Item = Power>) {
        self.powers.extend(generator);
        self.ends.push(self.powers.len());
    }

    fn generators(&self) -> impl Iterator<Item = &[Power]> {
        let ends = self.ends.iter();
        ends.scan(0, |start, &end| {
            Some(&self.powers[std::mem::replace(start, end)..end])
        })
    }

    fn degree(&self, generator: &[Power]) -> u64 {
        let part = |p: &Power| self.weights[p.variable as usize] * u64::from(p.exponent);
        generator.iter().map(part).sum()
    }

    /// The parts that share no variable, each in its own variables alone. Of a part with one
    /// generator there is just the degree.
    pub fn split(&self, control: &Control) -> Result<(Vec<Ideal>, Vec<u64>)> {
        control.tick(3 * self.words() as u64)?;
        let count = self.weights.len();
        let mut parents: Vec<usize> = (0..count).collect();
        let root = |parents: &mut [usize], mut x: usize| {
            while parents[x] != x {
                parents[x] = parents[parents[x]];
                x = parents[x];
            }
            x
        };
        for g in self.generators() {
            let first = root(&mut parents, g[0].variable as usize);
            for p in &g[1..] {
                let other = root(&mut parents, p.variable as usize);
                parents[other] = first;
            }
        }
        (0..count).for_each(|x| parents[x] = root(&mut parents, x));
        let mut sizes = vec![(0, 0); count];
        for g in self.generators() {
            let size = &mut sizes[parents[g[0].variable as usize]];
            *size = (size.0 + 1, size.1 + g.len());
        }
        let (mut parts, mut alone) = (Vec::<Ideal>::new(), Vec::new());
        let (mut part_of, mut names) = (vec![usize::MAX; count], vec![0; count]);
        for x in (0..count).filter(|&x| sizes[parents[x]].0 > 1) {
            let (part, size) = (&mut part_of[parents[x]], sizes[parents[x]]);
            if *part == usize::MAX {
                *part = parts.len();
                parts.push(Ideal {
                    weights: Vec::with_capacity(count.min(size.1)),
                    powers: Vec::with_capacity(size.1),
                    ends: Vec::with_capacity(size.0),
                });
            }
            names[x] = parts[*part].weights.len() as u32;
            parts[*part].weights.push(self.weights[x]);
        }
        for g in self.generators() {
            match parts.get_mut(part_of[parents[g[0].variable as usize]]) {
                None => alone.push(self.degree(g)),
                Some(part) => part.push(g.iter().map(|&p| Power {
                    variable: names[p.variable as usize],
                    ..p
                })),
            }
        }
        Ok((parts, alone))
    }

    /// The numerator of a few generators, from the least common multiples of all subsets.
    pub fn by_subsets(&self, control: &Control) -> Result<Numerator> {
        let subsets = 1usize << self.len();
        control.tick((subsets * (4 + self.weights.len())) as u64)?;
        let mut columns = vec![[0; FEW]; self.weights.len()];
        for (index, g) in self.generators().enumerate() {
            for p in g {
                let x = p.variable as usize;
                columns[x][index] = self.weights[x] * u64::from(p.exponent);
            }
        }
        let (mut degrees, mut largest) = ([0; 1 << FEW], [0; 1 << FEW]);
        for column in &columns {
            for subset in 1..subsets {
                let own = column[subset.trailing_zeros() as usize];
                largest[subset] = own.max(largest[subset & (subset - 1)]);
                degrees[subset] += largest[subset];
            }
        }
        // The last bit says whether a term is subtracted.
        for (subset, degree) in degrees.iter_mut().enumerate() {
            *degree = *degree << 1 | u64::from(subset.count_ones() & 1);
        }
        degrees[..subsets].sort_unstable();
        let runs = degrees[..subsets].chunk_by(|a, b| a >> 1 == b >> 1);
        let terms = runs.filter_map(|run| {
            let sum: i64 = run.iter().map(|x| 1 - 2 * (x & 1) as i64).sum();
            (sum != 0).then(|| (run[0] >> 1, Int::Small(sum)))
        });
        Ok(Numerator(terms.collect()))
    }

    /// The degree of a pivot p, I + p and I : p, for an ideal that cannot be split. The pivot is
    /// the median power of the most frequent variable.
    pub fn pivot(&self, control: &Control) -> Result<(u64, Ideal, Ideal)> {
        control.tick(4 * self.words() as u64)?;
        control.reserve(32 * self.words())?;
        let mut uses = vec![0usize; self.weights.len()];
        self.powers
            .iter()
            .for_each(|p| uses[p.variable as usize] += 1);
        let variable = (0..).zip(&uses).max_by_key(|x| x.1).map_or(0, |x| x.0);
        let exponent_in = |g: &[Power]| {
            let found = g.iter().find(|p| p.variable == variable);
            found.map_or(0, |p| p.exponent)
        };
        let exponents: Vec<u32> = self.generators().map(exponent_in).collect();
        let mut positive: Vec<u32> = exponents.iter().copied().filter(|&e| e > 0).collect();
        // A pure power has the largest exponent alone, so the lower median lies outside the ideal.
        let middle = (positive.len() - 1) / 2;
        let exponent = *positive.select_nth_unstable(middle).1;
        let pivot = Power { variable, exponent };
        let mut sum = self.empty();
        for (g, _) in self
            .generators()
            .zip(&exponents)
            .filter(|x| *x.1 < exponent)
        {
            sum.push(g.iter().copied());
        }
        sum.push([pivot]);
        let quotient = self.quotient(pivot, &exponents, control)?;
        Ok((self.degree(&[pivot]), sum, quotient))
    }

    /// I : pivot, given each generator's exponent of the pivot's variable. Only a generator that
    /// loses the variable can come to divide another, and only one that had less of it.
    fn quotient(&self, pivot: Power, exponents: &[u32], control: &Control) -> Result<Ideal> {
        let mut all = self.empty();
        for g in self.generators() {
            all.push(g.iter().filter_map(|&p| {
                let lost = u32::from(p.variable == pivot.variable) * pivot.exponent;
                let exponent = p.exponent.checked_sub(lost).filter(|&e| e > 0)?;
                Some(Power { exponent, ..p })
            }));
        }
        let masks = Masks::new(&all);
        let listed = || all.generators().zip(exponents.iter().copied());
        let freed = listed().filter(|x| (1..=pivot.exponent).contains(&x.1));
        let mut freed: Vec<_> = freed.collect();
        freed.sort_unstable_by_key(|(g, e)| (g[0].variable, std::cmp::Reverse(*e)));
        let bits: Vec<u64> = freed.iter().map(|x| masks.of(x.0)).collect();
        let mut starts = vec![0; self.weights.len() + 1];
        freed
            .iter()
            .for_each(|x| starts[x.0[0].variable as usize + 1] += 1);
        (1..starts.len()).for_each(|x| starts[x] += starts[x - 1]);
        let mut minimal = self.empty();
        for (g, exponent) in listed() {
            let (mask, mut tried) = (masks.of(g), 0);
            let is_multiple = |p: &Power| {
                let (start, end) = (starts[p.variable as usize], starts[p.variable as usize + 1]);
                let count = freed[start..end].partition_point(|x| x.1 > exponent);
                tried += count as u64;
                let mut divisors = bits[start..start + count].iter().zip(&freed[start..]);
                divisors.any(|(bits, x)| bits & !mask == 0 && divides(x.0, g))
            };
            if exponent >= pivot.exponent || !g.iter().any(is_multiple) {
                minimal.push(g.iter().copied());
            }
            control.tick(tried / 4)?;
        }
        Ok(minimal)
    }
}
