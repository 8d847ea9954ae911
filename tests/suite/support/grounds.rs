//! A ground ring of each construction, for the tests and the benchmark.

use super::random::Random;

/// A ground ring, and the same ring as `base[names]/(relations)`, perhaps localised at a prime.
pub struct Ground {
    pub text: &'static str,
    pub base: &'static str,
    pub names: &'static str,
    pub relations: &'static str,
    pub prime: Option<&'static str>,
    /// What random coefficients are multiplied by.
    pub factors: &'static [&'static str],
}

const fn quotient(
    text: &'static str,
    [base, names, relations]: [&'static str; 3],
    factors: &'static [&'static str],
) -> Ground {
    Ground {
        text,
        base,
        names,
        relations,
        prime: None,
        factors,
    }
}

impl Ground {
    const fn at(mut self, prime: &'static str) -> Ground {
        self.prime = Some(prime);
        self
    }

    /// The text with about half of its numbers multiplied by an element.
    pub fn decorated(&self, text: &str, random: &mut Random) -> String {
        let (mut out, mut exponent) = (String::new(), false);
        for (c, next) in text.chars().zip(text.chars().skip(1).chain([' '])) {
            out.push(c);
            exponent = c == '^' || exponent && c.is_ascii_digit();
            if c.is_ascii_digit() && !next.is_ascii_digit() && !exponent && random.one_in(2) {
                out += &format!("*({})", random.pick(self.factors));
            }
        }
        out
    }
}

const AB: &[&str] = &["a", "b", "a+b", "a-1"];
const A: &[&str] = &["a", "a", "a+1", "a^2-2"];
const W: &[&str] = &["a", "1+a", "1-a"];
const E: &[&str] = &["e1", "e2", "2*e1+e2", "e1+3*e2"];

pub const GROUNDS: [Ground; 24] = [
    quotient("(QQ[a,b])", ["0", "a,b", "0"], AB),
    quotient("(GF(3)[a,b]/(a*b))", ["3", "a,b", "a*b"], AB),
    quotient("(ZZ[a])", ["integer", "a", "0"], A),
    quotient("(QQ[a,b]/(a*b-1))", ["0", "a,b", "a*b-1"], AB),
    quotient("(QQ[a]/(a^3-2))", ["0", "a", "a^3-2"], A),
    quotient("(GF(5)[a]/(a^2-a+2))", ["5", "a", "a^2-a+2"], A),
    quotient("(GF(7)[a]/(a^3+a^2))", ["7", "a", "a^3+a^2"], A),
    quotient("(ZZ[a]/(a^2+5))", ["integer", "a", "a^2+5"], W),
    quotient("(ZZ[a]/(a^2+1))", ["integer", "a", "a^2+1"], W),
    quotient("(ZZ/8[a]/(a^2,4*a))", ["integer", "a", "8,a^2,4*a"], W),
    quotient("(QQ[a])", ["0", "a", "0"], A),
    quotient("(GF(7)[a])", ["7", "a", "0"], A),
    quotient("((QQ[b]/(b^2+1))[a])", ["0", "a,b", "b^2+1"], AB),
    quotient("(QQ[[a]])", ["0", "a", "0"], A).at("a"),
    quotient("(GF(7)[[a,b]])", ["7", "a,b", "0"], AB).at("a,b"),
    quotient("(QQ(a))", ["0", "a", "0"], A).at("0"),
    quotient("(GF(7)(a,b))", ["7", "a,b", "0"], AB).at("0"),
    quotient("(ZZ_(2))", ["integer", "a", "a"], &["2", "3"]).at("2,a"),
    quotient("(QQ[a]_(a^2-2))", ["0", "a", "0"], A).at("a^2-2"),
    quotient("(QQ[a,b]_(a-1,b))", ["0", "a,b", "0"], AB).at("a-1,b"),
    quotient("(QQ[a,b]_(a+b))", ["0", "a,b", "0"], AB).at("a+b"),
    quotient("((ZZ[a]/(a^2+5))_(2,a+1))", ["integer", "a", "a^2+5"], W).at("2,a+1"),
    quotient("(ZZ x ZZ)", ["integer", "e1,e2", "e1+e2-1,e1*e2"], E),
    quotient(
        "(ZZ/4 x GF(3)[a,b])",
        ["integer", "e1,e2,a,b", "e1+e2-1,e1*e2,4*e1,3*e2,a*e1,b*e1"],
        &["e1", "e2", "a", "b+e1"],
    ),
];
