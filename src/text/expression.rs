//! Reading one polynomial or vector. Open brackets live on a stack of our own.

use super::Parsed;
use super::cursor::{Cursor, is_blank, is_line_end};
use super::limits::{MAX_NESTING, MAX_RANK, exceeded};
use super::names::Names;
use super::precision::read_precision;
use super::sum::{Arithmetic, Product, Sum};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::PolyRing;

/// The whole expression, or what stands in one pair of brackets.
struct Level {
    /// The offset of the opening bracket.
    start: usize,
    /// In square brackets: the finished entries, and their number.
    entries: Option<(Sum, u32)>,
    sum: Sum,
    product: Product,
    product_start: usize,
    /// Whether the latest factor follows a `/`.
    divides: bool,
    /// Whether the product has only numbers so far.
    numeric: bool,
}

/// What the text may go on with.
#[derive(Clone, Copy, PartialEq)]
enum State {
    Summand,
    Factor,
    Operator,
    /// `+`, `-` or the end of the sum.
    SumOperator,
}

/// Reads expressions in one ring.
pub struct Reader<'a> {
    pub cursor: Cursor<'a>,
    pub names: Names<'a>,
    pub ring: &'a PolyRing,
    pub control: &'a Control,
    /// The ring's first variable is this root of the text's.
    pub ramification: u32,
    arithmetic: Arithmetic<'a>,
    level: Level,
    outer: Vec<Level>,
    /// Where the latest factor starts.
    factor_start: usize,
}

fn syntax(message: &str) -> Error {
    Error::new(ErrorKind::Syntax, message)
}

impl Level {
    fn new(ring: &PolyRing, start: usize) -> Level {
        Level {
            start,
            entries: None,
            sum: Sum::new(ring),
            product: Product::default(),
            product_start: start,
            divides: false,
            numeric: true,
        }
    }
}

impl<'a> Reader<'a> {
    pub fn new(ring: &'a PolyRing, cursor: Cursor<'a>, control: &'a Control) -> Self {
        Reader {
            cursor,
            names: Names::new(ring),
            ring,
            control,
            ramification: 1,
            arithmetic: Arithmetic::new(ring, control),
            level: Level::new(ring, 0),
            outer: Vec::new(),
            factor_start: 0,
        }
    }

    /// Reads an expression, up to the first thing that cannot be part of it.
    pub fn expression(&mut self) -> Result<Parsed> {
        let mut state = State::Summand;
        loop {
            self.control.tick(8)?;
            let next = match state {
                State::Summand | State::Factor => self.factor(state).map(Some),
                State::Operator | State::SumOperator => self.operator(state),
            };
            match next.map_err(|error| self.cursor.blame(self.factor_start, error))? {
                Some(next) => state = next,
                None => break,
            }
        }
        let value = self.arithmetic.total(&mut self.level.sum);
        value.map_err(|error| self.cursor.blame(self.factor_start, error))
    }

    fn factor(&mut self, state: State) -> Result<State> {
        if state == State::Summand {
            (self.level.divides, self.level.numeric) = (false, true);
            self.level.product_start = self.cursor.here();
        }
        let signs = self.cursor.here();
        self.level.product.negative ^= self.cursor.signs();
        if self.cursor.offset > signs + 1 {
            self.refuse_dashes(signs)?;
        }
        self.factor_start = self.cursor.here();
        match self.cursor.peek() {
            Some('0'..='9') => {
                let number = self
                    .ring
                    .ground
                    .integer(&self.cursor.natural(self.control)?);
                let exponent = self.exponent()?;
                let product = &mut self.level.product;
                self.arithmetic
                    .times_coefficient(product, number, exponent)?;
                Ok(State::Operator)
            }
            Some(bracket @ ('(' | '[')) => {
                if self.outer.len() == MAX_NESTING {
                    return Err(exceeded("the nesting of brackets", MAX_NESTING));
                }
                self.level.numeric = false;
                let mut inner = Level::new(self.ring, self.factor_start);
                inner.entries = (bracket == '[').then(|| (Sum::new(self.ring), 0));
                self.outer.push(std::mem::replace(&mut self.level, inner));
                self.cursor.advance();
                Ok(State::Summand)
            }
            Some(c) if c.is_alphabetic() => self.word(state),
            _ => Err(self.cursor.expected("a number, a variable or a bracket")),
        }
    }

    /// Fails if the signs from `start` on could be the start of a comment.
    fn refuse_dashes(&mut self, start: usize) -> Result<()> {
        let (before, signs) = self.cursor.since(0).split_at(start);
        if signs.contains("--") && (signs.contains(is_blank) || before.ends_with(is_blank)) {
            self.factor_start = start;
            return Err(syntax(
                "`--` is ambiguous: it starts a comment in Macaulay2; write `#` or `+`",
            ));
        }
        Ok(())
    }

    /// Reads the exponent of a factor, which is negated after a `/`.
    fn exponent(&mut self) -> Result<i64> {
        self.exponent_of_root(1)
    }

    /// How many of the ring's symbol make one of the text's.
    fn root_index(&self, symbol: usize) -> u32 {
        if symbol == 0 { self.ramification } else { 1 }
    }

    fn exponent_of_root(&mut self, index: u32) -> Result<i64> {
        let exponent = self.cursor.power_of_root(index)?.unwrap_or(index.into());
        Ok(if self.level.divides {
            -exponent
        } else {
            exponent
        })
    }

    fn word(&mut self, state: State) -> Result<State> {
        self.level.numeric = false;
        let word = self.cursor.word();
        if let Some(symbol) = self.names.declared(word) {
            if word == "O" && self.ring.series > 0 && { self.cursor }.eat('(') {
                let message = "`O(` is ambiguous, since O is a variable; for a product write `O*(`";
                return Err(syntax(message));
            }
            let exponent = self.exponent_of_root(self.root_index(symbol))?;
            self.times_symbol(symbol, exponent)?;
        } else if word.starts_with("gen(") || word == "gen" {
            self.generator()?;
        } else if word == "O" && { self.cursor }.eat('(') {
            if state != State::Summand {
                return Err(syntax("`O(t^N)` must be a summand"));
            }
            let (names, root) = (&self.names, self.ramification);
            let precision = read_precision(&mut self.cursor, names, self.ring, root)?;
            self.level.sum.cut_at(Some(precision));
            self.level.product.negative = false;
            return Ok(State::SumOperator);
        } else {
            // Where `x` alone has a meaning, `x[1]` is a vector.
            let mut ahead = self.cursor;
            match ahead.square_index() {
                Some(index) if self.names.is_foreign(word, self.control)? => {
                    self.cursor = ahead;
                    self.short_product(&format!("{word}({index})"))?;
                }
                _ => self.short_product(word)?,
            }
        }
        Ok(State::Operator)
    }

    fn times_symbol(&mut self, symbol: usize, exponent: i64) -> Result<()> {
        let product = &mut self.level.product;
        if let Some(element) = symbol.checked_sub(self.ring.variables()) {
            let element = self.names.elements[element].1.clone();
            return self
                .arithmetic
                .times_coefficient(product, element, exponent);
        }
        self.arithmetic.times_variable(product, symbol, exponent)
    }

    /// Multiplies by a word such as `x2y`. An exponent after it belongs to its last factor.
    fn short_product(&mut self, word: &str) -> Result<()> {
        let factors = self.names.factors(word, self.control)?;
        if self.level.divides && factors.len() > 1 {
            return Err(ambiguous_quotient());
        }
        for (place, factor) in factors.iter().enumerate() {
            let mut exponent = i64::from(factor.exponent()?);
            let root = self.root_index(factor.symbol);
            if place + 1 == factors.len() {
                if !factor.digits.is_empty() && { self.cursor }.at_power() {
                    let message = "`x2^3` is ambiguous, since x has two exponents; write one";
                    return Err(syntax(message));
                }
                exponent *= self.exponent_of_root(root)?;
            } else {
                exponent *= i64::from(root);
            }
            self.times_symbol(factor.symbol, exponent)?;
        }
        Ok(())
    }

    /// Reads `gen(i)` anew from its start.
    fn generator(&mut self) -> Result<()> {
        self.cursor.offset = self.factor_start + "gen".len();
        self.cursor.expect('(')?;
        let index = self.cursor.digits("the index of a component")?.parse();
        let index = index.ok().filter(|&index| index <= MAX_RANK);
        let index = index.ok_or_else(|| exceeded("the rank", MAX_RANK))?;
        self.cursor.expect(')')?;
        if index == 0 {
            return Err(syntax("components count from 1"));
        }
        if self.exponent()? != 1 {
            return Err(syntax("a vector has no powers and no inverse"));
        }
        self.arithmetic
            .times_generator(&mut self.level.product, index)
    }

    /// Reads what follows a factor. It gives `None` at the end of the expression.
    fn operator(&mut self, state: State) -> Result<Option<State>> {
        let next = self.cursor.peek();
        if state == State::Operator {
            if self.product_goes_on(next)? {
                return Ok(Some(State::Factor));
            }
            let level = &mut self.level;
            self.factor_start = level.product_start;
            self.arithmetic
                .add_product(&mut level.sum, &mut level.product)?;
        }
        match (next, self.level.entries.is_some()) {
            (Some('+' | '-'), _) => Ok(Some(State::Summand)),
            _ if self.outer.is_empty() => Ok(None),
            (Some(','), true) => self.end_entry().map(|()| Some(State::Summand)),
            (Some(']'), true) | (Some(')'), false) => self.close().map(|()| Some(State::Operator)),
            (None, _) => {
                self.factor_start = self.level.start;
                Err(syntax("this bracket is never closed"))
            }
            (_, true) => Err(self.cursor.expected("an operator, `,` or `]`")),
            (_, false) => Err(self.cursor.expected("an operator or `)`")),
        }
    }

    /// Reads `*` or `/`, or sees a factor that follows without one.
    fn product_goes_on(&mut self, next: Option<char>) -> Result<bool> {
        match next {
            // OSCAR and Julia print a fraction as 1//2.
            Some('/') if self.at_numeric_double_slash() => {
                self.cursor.offset += 2;
                self.level.divides = true;
                return Ok(true);
            }
            Some('/') if self.cursor.rest().starts_with("//") => {
                self.factor_start = self.cursor.offset;
                return Err(syntax(
                    "`//` is ambiguous: it starts a comment in Singular and divides in Sage; \
                     write `#` or `/`",
                ));
            }
            Some(operator @ ('*' | '/')) => {
                self.cursor.advance();
                self.level.divides = operator == '/';
                return Ok(true);
            }
            Some('\\') if self.cursor.eat_str("\\cdot") => {}
            Some(c) if c.is_alphabetic() || c == '(' || c == '[' => {
                // Across lines it is far more likely that a comma is missing.
                let before = self.cursor.since(self.factor_start);
                let mut gap = before.chars().rev().take_while(|&c| is_blank(c));
                if gap.any(is_line_end) {
                    return Ok(false);
                }
                // Singular prints (1/2)*x as 1/2x.
                if self.level.divides && !(self.level.numeric && c.is_alphabetic()) {
                    return Err(ambiguous_quotient());
                }
            }
            _ => return Ok(false),
        }
        self.level.divides = false;
        Ok(true)
    }

    fn at_numeric_double_slash(&self) -> bool {
        let factor = self.cursor.since(self.factor_start);
        matches!(self.cursor.rest().as_bytes(), [b'/', b'/', b'0'..=b'9', ..])
            && factor.bytes().all(|byte| byte.is_ascii_digit())
    }

    /// Moves the sum into the next component of the vector, and steps over the `,` or `]`.
    fn end_entry(&mut self) -> Result<()> {
        self.cursor.advance();
        let mut entry = self.arithmetic.total(&mut self.level.sum)?;
        let Some((entries, count)) = self.level.entries.as_mut().filter(|_| entry.rank == 0) else {
            return Err(syntax("an entry of a vector cannot be a vector"));
        };
        if *count == MAX_RANK {
            return Err(exceeded("the rank", MAX_RANK));
        }
        *count += 1;
        (entry.poly, entry.rank) = (entry.poly.in_component(*count), *count);
        self.arithmetic.add_value(entries, entry)
    }

    /// Reads a closing bracket and its exponent.
    fn close(&mut self) -> Result<()> {
        if self.level.entries.is_some() {
            self.end_entry()?;
        } else {
            self.cursor.advance();
        }
        self.factor_start = self.level.start;
        let value = match &mut self.level.entries {
            Some((entries, _)) => self.arithmetic.total(entries)?,
            None => self.arithmetic.total(&mut self.level.sum)?,
        };
        if let Some(outer) = self.outer.pop() {
            self.level = outer;
        }
        let exponent = self.exponent()?;
        self.arithmetic
            .times_value(&mut self.level.product, value, exponent)
    }
}

#[cold]
fn ambiguous_quotient() -> Error {
    syntax("`a/bc` is ambiguous: it could be (a/b)*c or a/(b*c); add `*` or brackets")
}
