//! Planted factors are found, and products agree with those of the plain arithmetic.

use super::*;
use crate::text::{parse_poly, parse_ring};

fn read(ring: &PolyRing, text: &str, control: &Control) -> Poly {
    parse_poly(ring, text, control).unwrap().poly
}

/// A sum of random terms, with coefficients of up to `digits` digits.
fn random(field: &images::Field, names: &[&str], digits: u64) -> String {
    let term = |_| {
        let powers = names
            .iter()
            .map(|x| format!("*{x}^{}", field.random_below(5) - 1));
        let size = field.random_below(digits + 1);
        let sign = ["+", "-"][field.random_below(3) as usize - 1];
        format!(
            "{sign}{}^{size}{}",
            field.random_below(10),
            String::from_iter(powers)
        )
    };
    (0..=field.random_below(7)).map(term).collect()
}

#[test]
fn a_planted_factor_cancels() -> Result<()> {
    let (control, mut found) = (&Control::default(), 0);
    for seed in 0..300 {
        let names = &["a", "b", "c", "d", "e"][..1 + seed as usize % 5];
        let ground = ["QQ", "ZZ", "GF(32003)", "GF(2^61-1)"][seed as usize / 5 % 4];
        let ring = &parse_ring(&format!("{ground}[{}]", names.join(",")), None, control)?;
        let (dice, plain) = (
            &images::Field::new(3, seed),
            Multivariate::new(ring, control),
        );
        let [f, g, h] = [(); 3].map(|()| random(dice, names, 1 + seed % 7 * 9));
        // These two are coprime, since they differ by 1 modulo g.
        let [f, g, h] = [format!("({f})*({g})+1"), g, h].map(|f| read(ring, &f, control));
        if f.is_zero() || g.is_zero() || h.is_zero() {
            continue;
        }
        let (fh, gh) = (plain.product(&f, &h)?, plain.product(&g, &h)?);
        assert!(ring.equal(&fh, &ring.mul(&f, &h, control)?), "{seed}");
        let (row, is_coprime) = plain.without_content(&[&fh, &gh, &ring.neg(&fh)])?;
        let cross = [
            ring.mul(&row[0], &g, control)?,
            ring.mul(&row[1], &f, control)?,
        ];
        assert!(ring.equal(&cross[0], &cross[1]), "{seed}");
        assert!(ring.equal(&row[0], &ring.neg(&row[2])), "{seed}");
        assert!(
            !is_coprime || row[0].monomials().eq(f.monomials()),
            "{seed}"
        );
        found += usize::from(is_coprime);
    }
    assert!(found > 280, "{found}");
    Ok(())
}

#[test]
fn fractions_and_high_degrees_multiply_alike() -> Result<()> {
    let control = &Control::default();
    let ring = &parse_ring("QQ[a,b,c,d,e]", None, control)?;
    for text in ["a/6-b/4+2^70", "(a*b*c*d*e)^1000000000+a/3", "a^255+b^256"] {
        let f = &read(ring, text, control);
        let square = Multivariate::new(ring, control).product(f, f)?;
        assert!(ring.equal(&square, &ring.mul(f, f, control)?), "{text}");
    }
    Ok(())
}

#[test]
fn a_factor_that_the_first_prime_hides_is_not_overlooked() -> Result<()> {
    let control = &Control::default();
    let ring = &parse_ring("ZZ[a,b]", None, control)?;
    for factor in ["(2^61-1)*a+1", "(2^61-1)*a*b+a+1", "a+(2^61-1)*b+1"] {
        let [f, g] = ["a^2+b+3", "a*b^2-2*a+5"].map(|f| format!("({factor})*({f})"));
        let [f, g] = [f, g].map(|f| read(ring, &f, control));
        let (row, is_coprime) = Multivariate::new(ring, control).without_content(&[&f, &g])?;
        assert!(is_coprime && ring.equal(&row[0], &read(ring, "a^2+b+3", control)));
    }
    Ok(())
}
