//! Reading polynomials for a tropical question, with negative exponents and fractional ones on t.
//!
//! A tropical variety lies in the torus, so each generator may be multiplied by a monomial until no
//! exponent is negative. With the common denominator N of the exponents of t, the ring's t then
//! stands for the text's t^(1/N).

use super::Parsed;
use super::cursor::{Cursor, excerpt};
use super::expression::Reader;
use super::ground::read_ground;
use super::limits::{MAX_RAMIFICATION, exceeded};
use super::order::read_order;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::monomial::component;
use crate::poly::{INVERSE, Inverses, Poly, PolyRing};

/// The ring with `t` as its series variable, wherever that stood. Its ordering is left to be set.
pub fn with_uniformizer(ring: &PolyRing, t: &str, control: &Control) -> Result<PolyRing> {
    let mut moved = ring.clone();
    let place = ring.names.iter().position(|name| name == t);
    if ring.series > 0 && (ring.series, place) != (1, Some(0)) {
        let message = format!("`{t}` must be the only series variable of the ring");
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    moved.series = 1;
    moved.names.retain(|name| name != t);
    moved.names.insert(0, t.to_owned());
    if place.is_none() {
        // A constructed ring is known by its spelling.
        let ground = ring.ground.to_string();
        let alone = [format!("({t}))"), format!("[[{t}]])"), format!("[{t}])")];
        let alone = alone.iter().find_map(|end| ground.strip_suffix(end));
        let last = || Some(format!("{})", ground.strip_suffix(&format!(",{t}))"))?));
        let Some(residues) = alone.map(str::to_owned).or_else(last) else {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                format!(
                    "`{t}` is neither a variable nor the last parameter of {}",
                    excerpt(&ground)
                ),
            ));
        };
        moved.ground = read_ground(&mut Cursor::new(&format!("{residues})")), control)?;
    }
    Ok(moved)
}

/// The means to read Laurent and Puiseux polynomials as elements of a ring.
pub struct Torus<'r> {
    ring: &'r PolyRing,
    /// The ring with an inverse for each variable.
    laurent: PolyRing,
    inverses: Inverses,
    pub ramification: u32,
}

impl<'r> Torus<'r> {
    /// `texts` are all that will be read.
    pub fn new(ring: &'r PolyRing, texts: &[Cursor<'_>], control: &Control) -> Result<Torus<'r>> {
        let mut laurent = ring.clone();
        let inverses = ring.names.iter().map(|name| format!("{name}{INVERSE}"));
        laurent.names.extend(inverses);
        laurent.order = read_order(Cursor::new(""), &laurent, control)?;
        let mut ramification = 1;
        for &text in texts.iter().filter(|_| ring.series == 1) {
            ramification = common_denominator(text, ramification, control)?;
        }
        Ok(Torus {
            ring,
            inverses: laurent.inverses(),
            laurent,
            ramification,
        })
    }

    pub fn reader<'a>(&'a self, text: Cursor<'a>, control: &'a Control) -> Reader<'a> {
        let mut reader = Reader::new(&self.laurent, text, control);
        reader.ramification = self.ramification;
        reader
    }

    /// Whether a polynomial variable has a negative exponent in something that was read.
    pub fn has_pole(&self, f: &Parsed) -> bool {
        let least = self.inverses.least_exponents(&f.poly);
        least[self.ring.series..].iter().any(|&e| e < 0)
    }

    /// Something that was read, times the least monomial that leaves no exponent negative.
    pub fn cleared(&self, f: Parsed, control: &Control) -> Result<Parsed> {
        let mut least = self.inverses.least_exponents(&f.poly);
        least.iter_mut().for_each(|e| *e = (*e).min(0));
        let poly = (self.inverses).divided(&self.laurent, &f.poly, &least, control)?;
        let gain: u32 = (least[..self.ring.series].iter())
            .fold(0, |sum, e| sum.saturating_add(e.unsigned_abs() as u32));
        let denominator = f.denominator.map(|u| self.without_inverses(&u, control));
        Ok(Parsed {
            poly: self.without_inverses(&poly, control)?,
            rank: f.rank,
            denominator: denominator.transpose()?,
            precision: f.precision.map(|n| n.saturating_add(gain)),
        })
    }

    fn without_inverses(&self, f: &Poly, control: &Control) -> Result<Poly> {
        let (mut terms, variables) = (self.ring.zero(), self.ring.variables());
        for (coefficient, monomial) in f.terms() {
            control.tick(monomial.len() as u64)?;
            let kept = [&monomial[..variables], &[component(monomial)]].concat();
            terms.push(coefficient.clone(), &kept);
        }
        self.ring.collect(&terms, control)
    }
}

/// The least multiple of `common` that makes every exponent in a text an integer.
fn common_denominator(mut text: Cursor<'_>, mut common: u32, control: &Control) -> Result<u32> {
    while text.peek().is_some() {
        control.tick(1)?;
        let start = text.offset;
        // A faulty exponent is the reader's to report.
        if let Ok(Some((_, denominator))) = { text }.fractional_power() {
            let multiple = num_integer::lcm(u64::from(common), u64::from(denominator));
            let too_large = || exceeded("the common denominator of exponents", MAX_RAMIFICATION);
            let multiple = u32::try_from(multiple)
                .ok()
                .filter(|&n| n <= MAX_RAMIFICATION);
            common = multiple.ok_or_else(|| text.blame(start, too_large()))?;
        } else if text.at_power() && { text }.fractional_power().is_err() {
            break;
        }
        text.advance();
    }
    Ok(common)
}
