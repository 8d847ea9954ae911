//! Seeded random problems over every basic ground ring, ordering and rank, as text.

use std::fmt::{self, Display};

use super::random::Random;

/// Fields, chain rings and rings with several primes, in one word and beyond.
pub const GROUNDS: [&str; 12] = [
    "ZZ",
    "ZZ",
    "ZZ",
    "QQ",
    "GF(2)",
    "GF(32003)",
    "ZZ/4",
    "ZZ/12",
    "ZZ/27",
    "ZZ/720",
    "ZZ/2^65",
    "ZZ/600000000000000000000",
];

const SPECIALS: [&str; 4] = ["2-t", "t-2", "3-t", "5-t"];

/// The bounds within which problems are drawn.
#[derive(Clone, Copy)]
pub struct Family {
    pub grounds: &'static [&'static str],
    /// The ranks to choose from; 0 is an ideal.
    pub ranks: &'static [u32],
    pub variables: usize,
    pub generators: usize,
    /// The terms of a polynomial or a vector.
    pub terms: usize,
    /// The total degree of a term.
    pub degree: usize,
    pub x_homogeneous: bool,
    /// Whether a quarter of the ideals over ZZ with one series variable contain `p-t`.
    pub padic: bool,
}

impl Default for Family {
    fn default() -> Family {
        Family {
            grounds: &GROUNDS,
            ranks: &[0, 0, 0, 1, 2, 2, 3],
            variables: 4,
            generators: 3,
            terms: 3,
            degree: 3,
            x_homogeneous: false,
            padic: true,
        }
    }
}

/// A problem. It displays as a problem file.
#[derive(Clone)]
pub struct Sample {
    pub ground: &'static str,
    /// The variables, series variables first.
    pub names: Vec<&'static str>,
    pub series: usize,
    pub order: String,
    pub rank: u32,
    pub generators: Vec<String>,
    pub element: String,
}

impl Family {
    pub fn sample(&self, seed: u64) -> Sample {
        let random = &mut Random::new(seed);
        let variables = 1 + random
            .below(self.variables)
            .max(random.below(self.variables));
        let series = random.pick(&[0, 1, 1, 1, 2, 3]).min(variables);
        let rank = random.pick(self.ranks);
        let names = ["t", "s", "r"][..series].iter();
        let others = ["x", "y", "z", "u", "v", "w"][..variables - series].iter();
        let mut sample = Sample {
            ground: random.pick(self.grounds),
            names: names.chain(others).copied().collect(),
            series,
            order: order(random, series, variables, rank),
            rank,
            generators: Vec::new(),
            element: String::new(),
        };
        let count = 1 + random
            .below(self.generators)
            .max(random.below(self.generators));
        sample.generators = (0..count).map(|_| self.element(&sample, random)).collect();
        sample.element = self.element(&sample, random);
        if self.padic && (sample.ground, series, rank) == ("ZZ", 1, 0) && random.one_in(4) {
            let special = random.pick(&SPECIALS).to_owned();
            sample.generators.insert(random.below(count + 1), special);
        }
        sample
    }

    /// A further polynomial or vector of the sample's free module.
    pub fn element(&self, sample: &Sample, random: &mut Random) -> String {
        let x_degree = self.x_homogeneous.then(|| random.below(self.degree));
        let mut entries = vec![String::new(); sample.rank.max(1) as usize];
        for _ in 0..=random.below(self.terms).max(random.below(self.terms)) {
            let place = random.below(entries.len());
            entries[place] += &self.term(sample, x_degree, random);
        }
        let entries = entries.iter().map(|entry| match entry.as_str() {
            "" => "0",
            sum => sum.trim_start_matches('+'),
        });
        let entries = entries.collect::<Vec<_>>().join(",");
        match sample.rank {
            0 => entries,
            _ => format!("[{entries}]"),
        }
    }

    fn term(&self, sample: &Sample, x_degree: Option<usize>, random: &mut Random) -> String {
        let size = random.pick(&[1, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 9, 10, 12]);
        let mut term = format!("{:+}", size * random.pick(&[1, -1]));
        // Constant terms are rare, because they often make the ideal the whole ring.
        let degree = random
            .below(self.degree + 1)
            .max(random.below(self.degree + 1));
        let (t, x) = sample.names.split_at(sample.series);
        let parts = match x_degree {
            Some(x_degree) => vec![(t, degree.saturating_sub(x_degree)), (x, x_degree)],
            None => vec![(&sample.names[..], degree)],
        };
        for (names, degree) in parts.into_iter().filter(|part| !part.0.is_empty()) {
            (0..degree).for_each(|_| term += &format!("*{}", random.pick(names)));
        }
        term
    }
}

impl Sample {
    /// Whether `p-t` is among the generators of an ideal over ZZ.
    pub fn is_padic(&self) -> bool {
        self.ground == "ZZ" && self.generators.iter().any(|f| SPECIALS.contains(&&**f))
    }

    /// The ring without its ordering, such as `ZZ[[t]][x,y]`.
    pub fn ring(&self) -> String {
        let mut ring = self.ground.to_owned();
        let (t, x) = self.names.split_at(self.series);
        if !t.is_empty() {
            ring += &format!("[[{}]]", t.join(","));
        }
        if !x.is_empty() {
            ring += &format!("[{}]", x.join(","));
        }
        ring
    }
}

impl Display for Sample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keyword = if self.rank == 0 { "ideal" } else { "module" };
        writeln!(f, "ring {}\norder {}", self.ring(), self.order)?;
        writeln!(f, "{keyword}\n  {}", self.generators.join(",\n  "))?;
        writeln!(f, "element {}", self.element)
    }
}

/// A total t-local ordering from any of the kinds of block.
pub fn order(random: &mut Random, series: usize, variables: usize, rank: u32) -> String {
    let (mut first, others) = (Vec::new(), variables - series);
    for place in 0..variables {
        first.push(random.within(if place < series { -3..=-1 } else { -2..=3 }));
    }
    let mut blocks = match random.below(8) {
        0 | 1 => vec![block("a", &first), any_block(random, variables)],
        2 if rank > 0 => {
            first.extend((0..rank).map(|_| random.within(-2..=2)));
            return format!("{},{}", block("am", &first), any_block(random, variables));
        }
        3 => vec![block("M", &matrix(random, first))],
        4 if series > 0 && others > 0 => {
            let x_first: Vec<i64> = (0..variables).map(|i| (i >= series).into()).collect();
            vec![block("a", &x_first), local_block(random, variables)]
        }
        5 if series > 0 => {
            let weights: Vec<i64> = first.iter().map(|&w| if w == 0 { 1 } else { -w }).collect();
            vec![block(random.pick(&["ws", "Ws"]), &weights)]
        }
        _ => {
            let local = (series > 0).then(|| local_block(random, series));
            let other = (others > 0).then(|| any_block(random, others));
            local.into_iter().chain(other).collect()
        }
    };
    if rank > 0 && !random.one_in(4) {
        let place = random.pick(&[0, blocks.len()]);
        blocks.insert(place, random.pick(&["c", "C"]).to_owned());
    }
    blocks.join(",")
}

fn block(name: &str, arguments: &[i64]) -> String {
    let arguments: Vec<String> = arguments.iter().map(i64::to_string).collect();
    format!("{name}({})", arguments.join(","))
}

fn sized_block(name: &str, size: usize, random: &mut Random) -> String {
    if !name.starts_with(['w', 'W']) {
        return format!("{name}({size})");
    }
    let weights: Vec<i64> = (0..size).map(|_| random.within(1..=3)).collect();
    block(name, &weights)
}

fn local_block(random: &mut Random, size: usize) -> String {
    sized_block(random.pick(&["ls", "ds", "Ds", "ws", "Ws"]), size, random)
}

fn any_block(random: &mut Random, size: usize) -> String {
    if random.one_in(4) {
        return local_block(random, size);
    }
    sized_block(random.pick(&["lp", "dp", "Dp", "wp", "Wp"]), size, random)
}

/// A regular matrix that starts with `first`, or with a unit row if that is zero.
fn matrix(random: &mut Random, mut first: Vec<i64>) -> Vec<i64> {
    let size = first.len();
    let pivot = first.iter().position(|&w| w != 0).unwrap_or_else(|| {
        first[0] = 1;
        0
    });
    let mut rest: Vec<usize> = (0..size).filter(|&column| column != pivot).collect();
    random.shuffle(&mut rest);
    for (place, &column) in rest.iter().enumerate() {
        let mut row = vec![0; size];
        row[column] = random.pick(&[1, -1, 2]);
        for &later in &rest[place + 1..] {
            row[later] = random.within(-1..=1);
        }
        first.extend(row);
    }
    first
}
