//! From a word to the variables that it means: `x`, `x_1` for `x(1)`, or `x2y` for `x^2*y`.

use std::collections::HashMap;

use once_cell::unsync::OnceCell;

use super::coefficient::named_elements;
use super::cursor::{Cursor, excerpt};
use super::limits::{MAX_WORD, exceeded};
use super::number::{exponent_of, is_superscript};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::Coeff;
use crate::poly::PolyRing;

/// Up to this many names are searched in turn, which spares a short text the table.
const SEARCHED: usize = 16;
const SUBSCRIPT_ZERO: u32 = '₀' as u32;

impl<'a> Cursor<'a> {
    /// Reads a letter and all that may go on a name: letters, digits, `_`, `'`, and indices such
    /// as `(1,2)` or `_{1}`. It is empty if no letter comes next.
    pub fn word(&mut self) -> &'a str {
        let start = self.offset;
        if !self.rest().starts_with(char::is_alphabetic) {
            return "";
        }
        loop {
            self.take_while(|c| c.is_alphanumeric() && !is_superscript(c) || c == '_' || c == '\'');
            let close = match self.rest().as_bytes() {
                [b'(', b'0'..=b'9', ..] => ')',
                [b'{', b'0'..=b'9', ..] if self.since(start).ends_with('_') => '}',
                _ => return self.since(start),
            };
            let mut ahead = *self;
            ahead.advance();
            ahead.take_while(|c| c.is_ascii_digit() || c == ',');
            if !ahead.rest().starts_with(close) {
                return self.since(start);
            }
            self.offset = ahead.offset + 1;
        }
    }

    /// Reads `[1]` or `[1,2]` if it follows at once, and gives what stands in the brackets.
    pub fn square_index(&mut self) -> Option<&'a str> {
        let inside = self.rest().strip_prefix('[')?;
        let index = Cursor::new(inside).take_while(|c| c.is_ascii_digit() || c == ',');
        let found = !index.is_empty() && inside[index.len()..].starts_with(']');
        self.offset += if found { index.len() + 2 } else { 0 };
        found.then_some(index)
    }
}

/// One factor of a word. A symbol is a variable, or after those a named ground element.
#[derive(Clone, Copy)]
pub struct Factor<'w> {
    pub symbol: usize,
    /// The exponent as written, or empty.
    pub digits: &'w str,
    /// Where the factor starts in the word.
    start: usize,
}

impl Factor<'_> {
    pub fn exponent(&self) -> Result<u32> {
        match self.digits {
            "" => Ok(1),
            digits => exponent_of(digits),
        }
    }
}

/// The names of a ring.
pub struct Names<'r> {
    variables: &'r [String],
    pub elements: Vec<(String, Coeff)>,
    declared: OnceCell<HashMap<&'r str, usize>>,
    spellings: OnceCell<Spellings>,
}

/// Every way to write a symbol.
struct Spellings {
    symbols: HashMap<String, Vec<usize>>,
    longest: usize,
}

impl<'r> Names<'r> {
    pub fn new(ring: &'r PolyRing) -> Self {
        Names {
            variables: &ring.names,
            elements: named_elements(&*ring.ground),
            declared: OnceCell::new(),
            spellings: OnceCell::new(),
        }
    }

    fn all(&self) -> impl Iterator<Item = &String> {
        let elements = self.elements.iter().map(|element| &element.0);
        self.variables.iter().chain(elements)
    }

    /// The symbol that was declared with just this name. It wins over any other reading.
    #[inline]
    pub fn declared(&self, word: &str) -> Option<usize> {
        if self.variables.len() > SEARCHED {
            let table = || self.variables.iter().map(|x| &**x).zip(0..).collect();
            if let Some(&symbol) = self.declared.get_or_init(table).get(word) {
                return Some(symbol);
            }
            let element = self.elements.iter().position(|element| element.0 == word);
            return element.map(|place| self.variables.len() + place);
        }
        self.all().position(|name| name == word)
    }

    /// Whether a word is neither a symbol nor a product of symbols.
    pub fn is_foreign(&self, word: &str, control: &Control) -> Result<bool> {
        if self.declared(word).is_some() || word.starts_with("gen(") {
            return Ok(false);
        }
        match self
            .factors(word, control)
            .map_err(|error| (error.kind(), error))
        {
            Err((ErrorKind::UnknownVariable, _)) => Ok(true),
            Ok(_) | Err((ErrorKind::Syntax | ErrorKind::Overflow, _)) => Ok(false),
            Err((_, error)) => Err(error),
        }
    }

    /// The one way to read a word as a product.
    pub fn factors<'w>(&self, word: &'w str, control: &Control) -> Result<Vec<Factor<'w>>> {
        if word.len() > MAX_WORD {
            return Err(exceeded("the length of a word", MAX_WORD));
        }
        let spellings = self.spellings.get_or_init(|| self.spellings());
        // For each prefix, the last factors of up to two of its readings.
        let mut endings: Vec<[Option<Factor<'w>>; 2]> = vec![[None; 2]; word.len() + 1];
        for start in 0..word.len() {
            if start > 0 && endings[start][0].is_none() {
                continue;
            }
            control.tick(8 * spellings.longest as u64)?;
            for end in start + 1..=word.len().min(start + spellings.longest) {
                let found = word.get(start..end).and_then(|x| spellings.symbols.get(x));
                for &symbol in found.into_iter().flatten() {
                    let digits = Cursor::new(&word[end..]).take_while(|c| c.is_ascii_digit());
                    let slots = &mut endings[end + digits.len()];
                    slots[usize::from(slots[0].is_some())] = Some(Factor {
                        symbol,
                        digits,
                        start,
                    });
                }
            }
        }
        let mut factors = Vec::new();
        let mut end = word.len();
        while end > 0 {
            let factor = match endings[end] {
                [Some(factor), None] => factor,
                [Some(one), Some(other)] => return Err(self.ambiguous(word, [one, other])),
                _ => return Err(self.unknown(word)),
            };
            // Beside x1 and x2, `x12` is far more likely a slip than x1^2; and so is `x0` for 1.
            let name = &word[factor.start..end - factor.digits.len()];
            let indexed = name.ends_with(|c: char| c.is_ascii_digit());
            if factor.digits.starts_with('0') || indexed && !factor.digits.is_empty() {
                return Err(self.unknown(word));
            }
            factors.push(factor);
            end = factor.start;
        }
        factors.reverse();
        Ok(factors)
    }

    fn spellings(&self) -> Spellings {
        let mut symbols: HashMap<String, Vec<usize>> = HashMap::new();
        for (symbol, name) in self.all().enumerate() {
            for alias in aliases(name) {
                symbols.entry(alias).or_default().push(symbol);
            }
        }
        for (symbol, name) in self.all().enumerate() {
            symbols.insert(name.clone(), vec![symbol]);
        }
        let longest = symbols.keys().map(String::len).max().unwrap_or(0);
        Spellings { symbols, longest }
    }

    #[cold]
    fn unknown(&self, word: &str) -> Error {
        let mut names: Vec<&str> = self.all().take(9).map(|name| &**name).collect();
        if let Some(last) = names.get_mut(8) {
            *last = "...";
        }
        let known = match names.is_empty() {
            true => "none".to_owned(),
            false => names.join(", "),
        };
        let word = excerpt(word);
        let message = format!("unknown variable `{word}`; the ring has {known}");
        Error::new(ErrorKind::UnknownVariable, message)
    }

    #[cold]
    fn ambiguous(&self, word: &str, readings: [Factor<'_>; 2]) -> Error {
        let [one, other] = readings.map(|factor| {
            let name = self.all().nth(factor.symbol).map_or("", |name| name);
            let caret = if factor.digits.is_empty() { "" } else { "^" };
            format!("{name}{caret}{}", excerpt(factor.digits))
        });
        let message = format!(
            "`{}` is ambiguous: a factor could be `{one}` or `{other}`; \
             write the names as declared, with `*` and `^`",
            excerpt(word)
        );
        Error::new(ErrorKind::Syntax, message)
    }
}

/// The spellings of an indexed name in Singular, Macaulay2, Sage and print.
fn aliases(name: &str) -> Vec<String> {
    let is_mark = |c: char| "_(){},".contains(c);
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit() || is_mark(c));
    let indices = name[stem.len()..].split(is_mark);
    let indices: Vec<&str> = indices.filter(|index| !index.is_empty()).collect();
    if indices.is_empty() {
        return Vec::new();
    }
    let listed = indices.join(",");
    let mut aliases = vec![
        format!("{stem}({listed})"),
        format!("{stem}_({listed})"),
        format!("{stem}_{{{listed}}}"),
        format!("{stem}_{}", indices.join("_")),
    ];
    if let [index] = indices[..] {
        let lowered = |digit: u8| char::from_u32(SUBSCRIPT_ZERO + u32::from(digit - b'0'));
        aliases.push(
            stem.chars()
                .chain(index.bytes().flat_map(lowered))
                .collect(),
        );
        aliases.push(format!("{stem}{index}"));
    } else {
        aliases.push(format!("{stem}({})", indices.join(")(")));
    }
    aliases
}
