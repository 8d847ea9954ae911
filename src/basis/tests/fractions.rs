//! Guesses at fractions from their residues.

use crate::basis::Images;
use crate::control::Control;
use crate::ground::{Coeff, Int, is_prime};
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
