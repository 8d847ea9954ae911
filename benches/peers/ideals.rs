//! Ideals for Hilbert series and resolutions.

use crate::process::seed;
use crate::random::Random;

pub struct Ideal {
    pub name: String,
    pub file: String,
}

const PRIME: &str = "GF(32003)";

fn ideal(name: String, field: &str, variables: usize, generators: Vec<String>) -> Ideal {
    let names = Vec::from_iter((0..variables).map(|x| format!("x{x}"))).join(",");
    Ideal {
        name: if field == "QQ" {
            name + ", over QQ"
        } else {
            name
        },
        file: format!(
            "ring {field}[{names}]\norder dp\nideal {}\n",
            generators.join(",")
        ),
    }
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..count).flat_map(|b| (0..b).map(move |a| (a, b)))
}

fn product(variables: impl IntoIterator<Item = usize>) -> String {
    Vec::from_iter(variables.into_iter().map(|x| format!("x{x}"))).join("*")
}

fn edges(name: String, vertices: usize, mut is_edge: impl FnMut(usize, usize) -> bool) -> Ideal {
    let edges = pairs(vertices).filter(|&(a, b)| is_edge(a, b));
    ideal(
        name,
        PRIME,
        vertices,
        edges.map(|(a, b)| product([a, b])).collect(),
    )
}

/// A graph on the squares of a board, by how far apart their rows and columns lie.
fn board(name: &str, size: usize, is_edge: fn(usize, usize) -> bool) -> Ideal {
    let apart = |a: usize, b: usize| is_edge(b / size - a / size, (a % size).abs_diff(b % size));
    edges(
        format!("{name} on {size}×{size} squares"),
        size * size,
        apart,
    )
}

/// Different monomials of one degree, so that none divides another.
fn monomials(variables: usize, degree: usize, count: usize, random: &mut Random) -> Ideal {
    let mut all = std::collections::BTreeSet::new();
    while all.len() < count {
        let mut cuts = Vec::from_iter((1..variables).map(|_| random.below(degree + 1)));
        cuts.extend([0, degree]);
        cuts.sort_unstable();
        let powers = cuts
            .windows(2)
            .enumerate()
            .filter(|(_, cut)| cut[0] < cut[1]);
        all.insert(
            Vec::from_iter(powers.map(|(x, cut)| format!("x{x}^{}", cut[1] - cut[0]))).join("*"),
        );
    }
    let name = format!("{count} monomials of degree {degree} in {variables} variables");
    ideal(name, PRIME, variables, all.into_iter().collect())
}

/// The 2×2 minors, or with a plus the permanents, of a matrix of variables.
fn minors(shape: [usize; 2], sign: char, entry: impl Fn(usize, usize) -> usize) -> Vec<String> {
    let places =
        pairs(shape[0]).flat_map(|rows| pairs(shape[1]).map(move |columns| (rows, columns)));
    let minor = |((a, b), (c, d))| {
        let [first, second] = [[entry(a, c), entry(b, d)], [entry(a, d), entry(b, c)]].map(product);
        format!("{first}{sign}{second}")
    };
    places.map(minor).collect()
}

fn generic(what: &str, field: &str, [rows, columns]: [usize; 2], sign: char) -> Ideal {
    let generators = minors([rows, columns], sign, |row, column| row * columns + column);
    ideal(
        format!("2×2 {what} of a {rows}×{columns} matrix"),
        field,
        rows * columns,
        generators,
    )
}

/// Random forms with all terms, or with a few.
fn forms(
    field: &str,
    variables: usize,
    [count, degree]: [usize; 2],
    terms: Option<usize>,
    random: &mut Random,
) -> Ideal {
    let mut all = vec![Vec::new()];
    for _ in 0..degree {
        let longer = |m: Vec<usize>| {
            (m.last().map_or(0, |&x| x)..variables).map(move |x| [&m[..], &[x]].concat())
        };
        all = all.into_iter().flat_map(longer).collect();
    }
    let largest = if field == "QQ" { 5 } else { 32002 };
    let form = |_| {
        random.shuffle(&mut all);
        let chosen = all.iter().take(terms.unwrap_or(all.len()));
        Vec::from_iter(
            chosen.map(|m| format!("{}*{}", random.within(1..=largest), product(m.clone()))),
        )
        .join("+")
    };
    let kind = terms.map_or("dense forms".to_owned(), |terms| {
        format!("forms with {terms} terms")
    });
    let name = format!("{count} {kind} of degree {degree} in {variables} variables");
    ideal(name, field, variables, (0..count).map(form).collect())
}

pub fn monomial() -> Vec<Ideal> {
    let random = &mut Random::new(seed());
    vec![
        monomials(4, 300, 800, random),
        monomials(6, 200, 200, random),
        monomials(8, 40, 100, random),
        monomials(14, 10, 100, random),
        monomials(20, 6, 300, random),
        board("queens", 7, |a, b| a == 0 || b == 0 || a == b),
        board("kings", 6, |a, b| a.max(b) == 1),
        board("knights", 6, |a, b| a * b == 2),
        edges("a random graph on 38 vertices".into(), 38, |_, _| {
            random.one_in(4)
        }),
        edges("diagonals of a 5×11 matrix".into(), 55, |a, b| {
            a / 11 < b / 11 && a % 11 < b % 11
        }),
    ]
}

pub fn homogeneous() -> Vec<Ideal> {
    let random = &mut Random::new(seed());
    let cyclic = (1..6).map(|degree| {
        let terms = (0..6).map(|first| product((first..first + degree).map(|x| x % 6)));
        Vec::from_iter(terms).join("+")
    });
    let cyclic = cyclic.chain([product(0..6) + "-x6^6"]).collect();
    vec![
        generic("minors", PRIME, [3, 6], '-'),
        generic("minors", "QQ", [4, 4], '-'),
        generic("permanents", PRIME, [3, 4], '+'),
        ideal(
            "the rational normal curve of degree 12".into(),
            PRIME,
            13,
            minors([2, 12], '-', |a, b| a + b),
        ),
        ideal("cyclic 6-roots, homogenised".into(), PRIME, 7, cyclic),
        edges("a cycle of 18 vertices".into(), 18, |a, b| {
            b - a == 1 || b - a == 17
        }),
        forms(PRIME, 6, [9, 2], None, random),
        forms(PRIME, 4, [6, 6], None, random),
        forms(PRIME, 7, [8, 3], Some(2), random),
        forms("QQ", 5, [7, 2], None, random),
    ]
}
