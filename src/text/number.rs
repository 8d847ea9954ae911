//! Integers, exponents and weights. Long ones go through `dashu-int`, whose change of radix is
//! subquadratic.

use std::fmt::Write;

use dashu_int::UBig;

use super::coefficient::push_coefficient;
use super::cursor::Cursor;
use super::limits::{MAX_EXPONENT, MAX_INTEGER_BITS, MAX_WEIGHT_BITS, exceeded};
use crate::control::Control;
use crate::error::{Error, Result};
use crate::ground::{Coeff, Int, Rationals};

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// Reads an integer such as `-7` or `2^61-1`.
pub fn parse_integer(text: &str, control: &Control) -> Result<Int> {
    let mut cursor = Cursor::new(text);
    let value = cursor.integer_formula(control)?;
    cursor.finish("the end of the number")?;
    Ok(value)
}

/// Reads a list such as `1,0,-1/2` as elements of QQ.
pub fn parse_weights(text: &str, control: &Control) -> Result<Vec<Coeff>> {
    Cursor::new(text).weight_vector(control)
}

/// An integer in decimal.
pub fn format_integer(n: &Int) -> String {
    let mut text = String::new();
    push_integer(n, &mut text);
    text
}

/// Elements of QQ, with commas.
pub fn format_weights(weights: &[Coeff]) -> String {
    let mut text = String::new();
    for weight in weights {
        text.extend((!text.is_empty()).then_some(','));
        push_coefficient(&Rationals, weight, &mut text);
    }
    text
}

pub fn push_integer(n: &Int, out: &mut String) {
    // Writing to a string cannot fail.
    let _ = match n {
        Int::Small(x) => write!(out, "{x}"),
        Int::Big(_) => write!(out, "{}", n.to_dashu()),
    };
}

/// The binary logarithm of the magnitude; 0 for zero.
pub fn log2(n: &Int) -> f64 {
    match n {
        Int::Small(x) => (x.unsigned_abs().max(1) as f64).log2(),
        Int::Big(_) => n.bits() as f64,
    }
}

/// Fails if an integer of this many bits is beyond the limit.
pub fn check_bits(bits: f64) -> Result<()> {
    if bits > MAX_INTEGER_BITS as f64 {
        let what = format!("an integer of {bits:.0} bits");
        return Err(exceeded(what, format!("{MAX_INTEGER_BITS} bits")));
    }
    Ok(())
}

pub fn check_weight(weight: &Int) -> Result<()> {
    if weight.bits() > MAX_WEIGHT_BITS {
        let what = format!("a weight of {} bits", weight.bits());
        return Err(exceeded(what, format!("{MAX_WEIGHT_BITS} bits")));
    }
    Ok(())
}

/// The value of some ASCII digits as an exponent.
pub fn exponent_of(digits: &str) -> Result<u32> {
    let value = digits.parse().ok().filter(|&e| e <= MAX_EXPONENT);
    value.ok_or_else(exponent_overflow)
}

#[cold]
pub fn exponent_overflow() -> Error {
    exceeded("exponent overflow: the exponent", MAX_EXPONENT)
}

fn superscript(c: char) -> Option<u8> {
    SUPERSCRIPTS.iter().position(|&x| x == c).map(|x| x as u8)
}

pub fn is_superscript(c: char) -> bool {
    !c.is_ascii() && superscript(c).is_some()
}

impl<'a> Cursor<'a> {
    /// Reads at least one digit.
    #[inline]
    pub fn digits(&mut self, what: &str) -> Result<&'a str> {
        let start = self.here();
        let digits = self.take_while(|c| c.is_ascii_digit());
        match self.rest().as_bytes() {
            _ if digits.is_empty() => Err(self.expected(what)),
            [b'.', b'0'..=b'9', ..] => {
                let error = Error::new(
                    crate::ErrorKind::Syntax,
                    "decimals are not exact; write a fraction such as 3/2",
                );
                Err(self.blame(start, error))
            }
            _ => Ok(digits),
        }
    }

    /// Reads a number without a sign.
    pub fn natural(&mut self, control: &Control) -> Result<Int> {
        let start = self.here();
        let digits = self.digits("a number")?;
        if let Ok(word) = digits.parse() {
            return Ok(Int::Small(word));
        }
        let bits = digits.len() as f64 * std::f64::consts::LOG2_10;
        check_bits(bits).map_err(|error| self.blame(start, error))?;
        control.tick(4 * digits.len() as u64)?;
        let value = UBig::from_str_radix(digits, 10).map_err(|_| self.expected("a number"))?;
        Ok(Int::from_dashu(&value.into()))
    }

    /// Reads any `+` and `-`, and tells whether they negate.
    #[inline]
    pub fn signs(&mut self) -> bool {
        let mut negative = false;
        while let Some(sign @ ('+' | '-')) = self.peek() {
            negative ^= sign == '-';
            self.advance();
        }
        negative
    }

    /// Whether an exponent comes next.
    #[inline]
    pub fn at_power(&mut self) -> bool {
        let next = self.peek();
        next.is_some_and(|c| c == '^' || is_superscript(c)) || self.rest().starts_with("**")
    }

    /// Reads `^2`, `**2`, `^(-2)`, `^{2}` or `²`, if one comes next.
    #[inline]
    pub fn power(&mut self) -> Result<Option<i64>> {
        self.power_of_root(1)
    }

    /// The same, or a fraction such as `^(1/2)`, as an exponent of the root of this index.
    pub fn power_of_root(&mut self, index: u32) -> Result<Option<i64>> {
        let start = self.here();
        let Some((numerator, denominator)) = self.fractional_power()? else {
            return Ok(None);
        };
        let exponent = numerator * i64::from(index);
        if exponent % i64::from(denominator) != 0 {
            let message = "an exponent must be an integer, except on t in a tropical question";
            return Err(self.syntax(start, message));
        }
        match exponent / i64::from(denominator) {
            e if e.abs() > MAX_EXPONENT.into() => Err(self.blame(start, exponent_overflow())),
            e => Ok(Some(e)),
        }
    }

    /// Reads an exponent as a numerator and a positive denominator, if one comes next.
    pub fn fractional_power(&mut self) -> Result<Option<(i64, u32)>> {
        if !self.at_power() {
            return Ok(None);
        }
        let (start, mut denominator) = (self.offset, 1);
        let exponent = if self.eat('^') || self.eat_str("**") {
            let brackets = [('(', ')'), ('{', '}')];
            let bracket = brackets.into_iter().find(|pair| self.eat(pair.0));
            let sign = if self.signs() { -1 } else { 1 };
            let digits = self.digits("an integer as the exponent")?;
            if bracket.is_some() && (self.eat_str("//") || self.eat('/')) {
                let below = self.digits("the denominator of the exponent")?.parse();
                let unfit = || self.syntax(start, "this is no denominator of an exponent");
                denominator = below.ok().filter(|&n| n > 0).ok_or_else(unfit)?;
            }
            bracket.map_or(Ok(()), |pair| self.expect(pair.1))?;
            exponent_of(digits).map(|e| sign * i64::from(e))
        } else {
            let digits = self
                .take_while(is_superscript)
                .chars()
                .flat_map(superscript);
            exponent_of(&digits.map(|d| char::from(b'0' + d)).collect::<String>()).map(i64::from)
        };
        let exponent = exponent.map_err(|error| self.blame(start, error))?;
        if { *self }.at_power() {
            let message = "`a^b^c` is ambiguous: it is (a^b)^c in Singular and a^(b^c) in Sage; \
                           write one exponent, or add brackets";
            return Err(self.syntax(start, message));
        }
        Ok(Some((exponent, denominator)))
    }

    /// Reads a product of powers of numbers, such as `2^65*3`.
    fn integer_product(&mut self, control: &Control) -> Result<Int> {
        let mut product = Int::ONE;
        loop {
            let start = self.here();
            let base = self.natural(control)?;
            let Ok(exponent) = u32::try_from(self.power()?.unwrap_or(1)) else {
                return Err(self.syntax(start, "a negative power is not an integer"));
            };
            let bits = log2(&product) + log2(&base) * f64::from(exponent);
            check_bits(bits).map_err(|error| self.blame(start, error))?;
            control.tick(8 + bits as u64)?;
            product = match exponent {
                1 => &product * &base,
                _ => &product * &Int::from_dashu(&base.to_dashu().pow(exponent as usize)),
            };
            // In `ZZ/4*ZZ`, the sign stands between two rings.
            let mut ahead = *self;
            if !ahead.eat('*') || ahead.peek().is_some_and(|c| c.is_alphabetic() || c == '(') {
                return Ok(product);
            }
            *self = ahead;
        }
    }

    /// Reads a sum of such products, such as `2^61-1`, perhaps in brackets.
    pub fn integer_formula(&mut self, control: &Control) -> Result<Int> {
        let bracket = self.eat('(');
        let mut sum = Int::ZERO;
        loop {
            let negative = self.signs();
            let term = self.integer_product(control)?;
            control.tick(sum.words())?;
            sum = if negative { &sum - &term } else { &sum + &term };
            if !matches!(self.peek(), Some('+' | '-')) {
                break;
            }
        }
        if bracket {
            self.expect(')')?;
        }
        Ok(sum)
    }

    /// Reads a signed fraction.
    fn weight(&mut self, control: &Control) -> Result<Coeff> {
        let start = self.here();
        let negative = self.signs();
        let numerator = self.integer_product(control)?;
        let mut denominator = Int::ONE;
        if self.eat_str("//") || self.eat('/') {
            denominator = self.integer_product(control)?;
        }
        if denominator.is_zero() {
            return Err(self.syntax(start, "the denominator of a weight is zero"));
        }
        let checked = check_weight(&numerator).and(check_weight(&denominator));
        checked.map_err(|error| self.blame(start, error))?;
        let numerator = if negative { -&numerator } else { numerator };
        Ok(Rationals::fraction(&numerator, &denominator))
    }

    /// Reads fractions between commas.
    pub fn weights(&mut self, control: &Control) -> Result<Vec<Coeff>> {
        let mut weights = vec![self.weight(control)?];
        while self.eat(',') {
            weights.push(self.weight(control)?);
        }
        Ok(weights)
    }

    /// Reads the whole text as weights, perhaps in brackets.
    pub fn weight_vector(&mut self, control: &Control) -> Result<Vec<Coeff>> {
        let brackets = [('(', ')'), ('[', ']'), ('{', '}')];
        let bracket = brackets.into_iter().find(|pair| self.eat(pair.0));
        let weights = self.weights(control)?;
        bracket.map_or(Ok(()), |pair| self.expect(pair.1))?;
        self.finish("`,` or the end of the weights")?;
        Ok(weights)
    }
}
