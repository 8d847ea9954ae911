//! The quick form of `make fuzz`: the same targets, on seeded mutations of valid input.

#[path = "../../fuzz/targets.rs"]
mod targets;

use crate::support::problems::Family;
use crate::support::random::Random;
use targets::TARGETS;

const ROUNDS: u64 = 4000;

/// The entries of the dictionary, which stand in quotes and have escapes such as `\x0a`.
fn words() -> Vec<Vec<u8>> {
    let lines = include_str!("../../fuzz/words.dict").lines();
    let quoted = lines.filter_map(|line| line.strip_prefix('"')?.strip_suffix('"'));
    let unescape = |word: &str| {
        let mut pieces = word.split("\\x");
        let mut bytes = Vec::from(pieces.next().unwrap());
        for (code, rest) in pieces.map(|piece| piece.split_at(2)) {
            bytes.push(u8::from_str_radix(code, 16).unwrap());
            bytes.extend(rest.bytes());
        }
        bytes
    };
    quoted.map(unescape).collect()
}

fn valid(target: &str, seed: u64, random: &mut Random) -> Vec<u8> {
    let sample = Family::default().sample(seed);
    let is_listed = random.one_in(4);
    let mut listed = |seeds: &str| Vec::from(random.pick(&Vec::from_iter(seeds.lines())));
    match target {
        "ring" if is_listed => listed(include_str!("../../fuzz/seeds/ring.txt")),
        "polynomial" if is_listed => listed(include_str!("../../fuzz/seeds/polynomial.txt")),
        "problem" => sample.to_string().into(),
        "ring" => format!("{}|{}", sample.ring(), sample.order).into(),
        "polynomial" => {
            let list = sample.generators.join(",").replace(['s', 'r'], "t");
            format!("{}{}", seed % 10, list.replace(['y', 'z', 'u'], "x")).into()
        }
        _ => (0..100).map(|_| random.word() as u8).collect(),
    }
}

fn mutate(input: &mut Vec<u8>, words: &[Vec<u8>], random: &mut Random) {
    let start = random.below(input.len() + 1);
    let end = input.len().min(start + random.below(4));
    let insertion = match random.below(6) {
        0 => Vec::new(),
        1 => vec![random.word() as u8],
        2 => input[random.below(start + 1)..end].to_vec(),
        _ => words[random.below(words.len())].clone(),
    };
    input.splice(start..end, insertion);
}

#[test]
fn mutated_input_is_read_back_or_refused_in_good_order() {
    let words = words();
    for (name, target) in TARGETS {
        let mut accepted = 0;
        for seed in 0..ROUNDS {
            let random = &mut Random::new(!seed);
            let mut input = valid(name, seed, random);
            (0..random.below(4)).for_each(|_| mutate(&mut input, &words, random));
            let outcome = std::panic::catch_unwind(|| target(&input));
            let shown = input.escape_ascii();
            accepted += u64::from(outcome.unwrap_or_else(|_| panic!("{name} fails on {shown}")));
        }
        let both_sides = ROUNDS / 10..ROUNDS * 9 / 10;
        assert!(both_sides.contains(&accepted), "{name}: {accepted}");
    }
}
