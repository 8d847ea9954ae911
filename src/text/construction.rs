//! Reading a ground ring in parentheses.
//!
//! A ring is a product of factors. A factor is a basic ring or a ring in parentheses, followed by
//! any number of `[a,b]`, `[[s]]`, `(a,b)`, `/(f,g)`, `_(f,g)` and `_prime(f,g)`.

use std::collections::HashSet;
use std::sync::Arc;

use super::coefficient::format_element;
use super::cursor::{Cursor, excerpt};
use super::expression::Reader;
use super::ground::{read_basic, residues};
use super::limits::{MAX_GROUND_PARTS, MAX_GROUND_VARIABLES, exceeded};
use super::number::format_integer;
use super::ring::read_names_until;
use crate::algebra::{Algebra, Localised, Product, zero_ring};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Ground, GroundKind, Int};
use crate::monomial::MonomialOrder;
use crate::poly::{INVERSE, PolyRing};

type Ring = Arc<dyn Ground>;

struct Builder<'a, 't> {
    cursor: &'a mut Cursor<'t>,
    control: &'a Control,
    /// The brackets and constructions so far, which bound the depth of every recursion in a ring.
    parts: usize,
    variables: usize,
}

/// Reads what follows the opening parenthesis, and the closing one.
pub fn read_construction(cursor: &mut Cursor<'_>, control: &Control) -> Result<Ring> {
    Builder::new(cursor, control).product()
}

/// Reads what follows the opening parenthesis of `QQ(a,b)`.
pub fn read_fractions(basic: Ring, cursor: &mut Cursor<'_>, control: &Control) -> Result<Ring> {
    let start = cursor.offset;
    let built = Builder::new(cursor, control).construction('(', basic);
    built.map_err(|error| cursor.blame(start, error))
}

/// The spelling of a ring, in parentheses only if it is a product.
fn bare(ring: &Ring) -> String {
    let name = ring.to_string();
    match name.strip_prefix('(') {
        Some(inside) if ring.downcast::<Product>().is_none() => {
            inside[..inside.len() - 1].to_owned()
        }
        _ => name,
    }
}

/// The spelling of a construction on a ring.
fn spelled(ring: &Ring, suffix: &str) -> String {
    match bare(ring) {
        name if name.ends_with(']') => format!("({name}{suffix})"),
        _ => format!("({ring}{suffix})"),
    }
}

/// A quotient of ZZ is a basic ring, and `ZZ/` is read as one.
fn of_integers(integers: Ring, ideal: &[Coeff], control: &Control) -> Result<Ring> {
    let mut modulus = Int::ZERO;
    for n in ideal.iter().map(Coeff::numerator) {
        control.tick(modulus.words() * n.words())?;
        modulus = modulus.gcd(n);
    }
    match modulus {
        Int::Small(0) => Ok(integers),
        Int::Small(1) => Err(zero_ring()),
        _ => residues(modulus.clone(), &format_integer(&modulus), control),
    }
}

fn invalid(message: String) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

impl<'a, 't> Builder<'a, 't> {
    fn new(cursor: &'a mut Cursor<'t>, control: &'a Control) -> Self {
        Builder {
            cursor,
            control,
            parts: 0,
            variables: 0,
        }
    }

    fn count_part(&mut self) -> Result<()> {
        self.parts += 1;
        if self.parts <= MAX_GROUND_PARTS {
            return Ok(());
        }
        let error = exceeded("the number of parts of a ground ring", MAX_GROUND_PARTS);
        Err(self.cursor.blame(self.cursor.offset, error))
    }

    fn product(&mut self) -> Result<Ring> {
        let start = self.cursor.here();
        let mut written = vec![self.factor()?];
        while self.cursor.eat('x') || self.cursor.eat('*') {
            written.push(self.factor()?);
        }
        if !self.cursor.eat(')') {
            return Err(self
                .cursor
                .expected("`[`, `/(`, `_(`, `x` or `)` in the ground ring"));
        }
        if written.len() == 1 {
            return Ok(written.swap_remove(0));
        }
        let flattened = written
            .iter()
            .flat_map(|ring| match ring.downcast::<Product>() {
                Some(product) => product.factors.to_vec(),
                None => vec![ring.clone()],
            });
        let factors: Vec<Ring> = flattened.collect();
        let idempotents: Vec<String> = (0..factors.len()).map(Product::idempotent).collect();
        let mut names = factors.iter().flat_map(|ring| ring.generators());
        if let Some((name, _)) = names.find(|x| idempotents.contains(&x.0)) {
            let message = format!("`{name}` names a factor of a product, and no factor may use it");
            return Err(self.cursor.blame(start, invalid(message)));
        }
        let names: Vec<String> = factors.iter().map(bare).collect();
        Ok(Arc::new(Product::new(
            factors,
            format!("({})", names.join(" x ")),
        )))
    }

    fn factor(&mut self) -> Result<Ring> {
        self.count_part()?;
        let mut ring = match self.cursor.eat('(') {
            true => self.product()?,
            false => read_basic(self.cursor, self.control)?,
        };
        while let Some(sign @ ('[' | '⟦' | '(' | '/' | '_')) = self.cursor.peek() {
            self.count_part()?;
            let start = self.cursor.offset;
            self.cursor.advance();
            let built = self.construction(sign, ring);
            ring = built.map_err(|error| self.cursor.blame(start, error))?;
        }
        Ok(ring)
    }

    fn construction(&mut self, sign: char, ring: Ring) -> Result<Ring> {
        let control = self.control;
        if sign == '/' || sign == '_' {
            let stated = sign == '_' && self.cursor.eat_str("prime");
            let (elements, texts) = self.elements(&ring)?;
            let word = if stated { "prime" } else { "" };
            let name = spelled(&ring, &format!("{sign}{word}({texts})"));
            return Ok(match sign {
                '/' if ring.kind() == GroundKind::Integers => {
                    of_integers(ring, &elements, control)?
                }
                '/' => Arc::new(Algebra::quotient(&ring, &elements, name, control)?),
                _ => Arc::new(Localised::new(ring, elements, stated, name, control)?),
            });
        }
        let doubled = sign == '[' && self.cursor.eat('[');
        let (closing, open, close) = match sign {
            '(' => (')', "(", ")"),
            '⟦' => ('⟧', "[[", "]]"),
            _ if doubled => (']', "[[", "]]"),
            _ => (']', "[", "]"),
        };
        let names = self.names(&ring, closing)?;
        if doubled {
            self.cursor.expect(']')?;
        }
        let name = spelled(&ring, &format!("{open}{}{close}", names.join(",")));
        if open == "[[" && !ring.is_field() {
            return Err(invalid(format!(
                "power series as a ground ring need a field, and {} is not known to be one; make them \
                 series variables",
                excerpt(&ring.to_string())
            )));
        }
        let count = names.len();
        let polynomials: Ring = Arc::new(Algebra::polynomial(ring, names, name.clone()));
        let prime = match open {
            "[" => return Ok(polynomials),
            "(" => Vec::new(),
            // Series are faithfully flat over this localisation, so it answers for polynomial input.
            _ => (polynomials
                .generators()
                .into_iter()
                .rev()
                .take(count)
                .map(|x| x.1))
            .collect(),
        };
        Ok(Arc::new(Localised::new(
            polynomials,
            prime,
            false,
            name,
            control,
        )?))
    }

    /// Reads new variables for a ring, and the closing bracket.
    fn names(&mut self, ring: &Ring, closing: char) -> Result<Vec<String>> {
        if self.cursor.peek() == Some(closing) {
            return Err(self.cursor.expected("the name of a variable"));
        }
        let mut taken: HashSet<String> = ring.generators().into_iter().map(|x| x.0).collect();
        let mut names = Vec::new();
        read_names_until(Some(closing), self.cursor, &mut names, &mut taken)?;
        if names.iter().any(|name| name.ends_with(INVERSE)) {
            let message = "in a ground ring, write an inverse as in (ZZ[a,b]/(a*b-1))";
            return Err(invalid(message.to_owned()));
        }
        self.variables += names.len();
        if self.variables > MAX_GROUND_VARIABLES {
            return Err(exceeded(
                "the number of variables of a ground ring",
                MAX_GROUND_VARIABLES,
            ));
        }
        Ok(names)
    }

    /// Reads elements of a ring in parentheses, and spells them anew.
    fn elements(&mut self, ground: &Ring) -> Result<(Vec<Coeff>, String)> {
        self.cursor.expect('(')?;
        let ring = PolyRing::anonymous(ground.clone(), 0, MonomialOrder::new(0, Vec::new()));
        let mut reader = Reader::new(&ring, *self.cursor, self.control);
        let (mut elements, mut texts) = (Vec::new(), Vec::new());
        while texts.is_empty() || reader.cursor.eat(',') {
            let element = reader.expression()?;
            if element.rank > 0 {
                return Err(invalid(
                    "an ideal of a ground ring holds no vectors".to_owned(),
                ));
            }
            let element = element.poly.coefficients().first().cloned();
            let element = element.unwrap_or_else(|| ground.zero());
            texts.push(format_element(&**ground, &element));
            elements.push(element);
        }
        self.cursor.offset = reader.cursor.offset;
        if !self.cursor.eat(')') {
            return Err(self.cursor.expected("an operator, `,` or `)`"));
        }
        Ok((elements, texts.join(",")))
    }
}
