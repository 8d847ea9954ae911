//! Guesses at fractions from their residues.

use super::random::Random;
use crate::basis::reconstruction::Images;
use crate::control::Control;
use crate::ground::{Coeff, Int, Rationals, is_prime};
use crate::poly::Poly;
use crate::text::parse_problem;

fn image(f: &Poly, modulus: &Int) -> Vec<Int> {
    let residue = |c: &Coeff| {
        let inverse = c.denominator().inverse_modulo(modulus).unwrap();
        (c.numerator() * &inverse).modulo(modulus)
    };
    f.coefficients().iter().map(residue).collect()
}

#[test]
fn fractions_come_back_from_their_residues() {
    let control = &Control::default();
    let file = "ring QQ[x]\nideal x^4-7^90/3^50*x^3+5/3^49*x^2-1/(2^70+1)*x+11^40";
    let problem = parse_problem(file.as_bytes(), control).unwrap();
    let (ring, f) = (&problem.ring, &problem.generators[0].poly);
    let mut primes = ((1u64 << 61)..).map(Int::from);
    let mut next = || primes.find(|n| is_prime(n, control).unwrap()).unwrap();
    let mut images = Images::new(f.clone());
    // The longest fraction has 333 bits, and each prime brings 61.
    for _ in 0..6 {
        assert!(images.guess(control).unwrap().is_none());
        let prime = &next();
        images.add(&image(f, prime), prime, control).unwrap();
    }
    assert!(ring.equal(&images.guess(control).unwrap().unwrap(), f));
}

#[test]
fn a_common_denominator_needs_few_primes_more_than_the_numerators() {
    let (control, random) = (&Control::default(), &mut Random::new(1));
    let ring = &parse_problem(b"ring QQ[x]\nideal x", control).unwrap().ring;
    let mut number = || Int::from_limbs(random.one_in(2), &[(); 20].map(|_| random.word()));
    // Plain numbers, repeated ones and further small denominators must not spoil the search.
    for kinds in 1..=4 {
        let (common, repeated, mut f) = (number().abs(), number(), ring.zero());
        for exponent in (0..300).rev() {
            let c = match exponent % 49 % kinds {
                _ if exponent == 299 => Int::ONE.into(),
                0 => Rationals::fraction(&number(), &common),
                1 => Rationals::fraction(&repeated, &common),
                2 => Int::Small(7).into(),
                _ => Rationals::fraction(&number(), &(&common * &Int::Small(1_000_003))),
            };
            f.push(c, &[exponent, 0]);
        }
        // Numerator and denominator have 2560 bits together.
        let modulus = &Int::Small((1 << 61) - 1).pow(33);
        let mut images = Images::new(f.clone());
        images.add(&image(&f, modulus), modulus, control).unwrap();
        assert!(ring.equal(&images.guess(control).unwrap().unwrap(), &f));
    }
}
