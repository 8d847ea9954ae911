//! Telling from the layout of an item whether its writer may have meant several.
//!
//! A line that starts with a sign could go on with a polynomial, and a blank could multiply. But
//! both are also what is left of a list that was written without commas. Such an item is read as
//! one only where the layout shows that this was meant.

use super::cursor::{Cursor, is_line_end};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};

/// A line of this many characters was wrapped for its length.
const FULL_LINE: usize = 60;

/// What the text around an item says.
#[derive(Clone, Copy)]
pub enum Setting {
    /// The text is one polynomial or vector.
    Alone,
    Listed {
        /// The list has a comma between items.
        commas: bool,
        /// The list is in brackets or ends in `;`, as in a system that ignores line breaks.
        closed: bool,
    },
}

/// What is seen of the item itself, or between one pair of brackets in it.
#[derive(Default)]
struct Level {
    bracket: Option<char>,
    /// Whether a blank stands before the bracket.
    apart: bool,
    commas: bool,
    /// The first factor that follows another across a blank.
    gap: Option<usize>,
    /// A gap that no product has: a tab, several blanks, or one between two powers of a variable.
    parting: bool,
    /// A gap after something else than a coefficient.
    after_variable: bool,
    /// A `*`, or a sign with no blank before it: this writer has no use for blanks in a polynomial.
    compact: bool,
    /// A sign between blanks, or a bracket between blanks.
    airy: bool,
    /// The first `-` with a blank before it and none after, as a negative cell has.
    negative: Option<usize>,
    /// Another sign after a blank, which no cell starts with: this writer just spaces signs.
    loose: bool,
}

impl Level {
    /// The factor at which a new cell may have been meant to start.
    fn doubt(&self) -> Option<usize> {
        let is_product = match self.bracket {
            Some('(' | '{') => true,
            _ if self.parting => false,
            _ if self.commas => !self.compact || !self.after_variable,
            Some(_) => false,
            None => self.airy && !self.compact,
        };
        let is_sum = self.commas || self.loose || matches!(self.bracket, Some('(' | '{'));
        (self.gap.filter(|_| !is_product)).or(self.negative.filter(|_| !is_sum))
    }

    fn note_gap(&mut self, before: &str, gap: &str, mut next: Cursor<'_>) {
        self.gap = self.gap.or(Some(next.offset));
        let base = before.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_number = !base.ends_with(|c: char| c.is_alphabetic() || "^_')]}".contains(c));
        self.after_variable |= !is_number;
        let (word, stem) = (next.word(), base.strip_suffix('^').unwrap_or(before));
        let rest = stem.strip_suffix(word).filter(|_| !word.is_empty());
        let repeats = rest.is_some_and(|rest| !rest.ends_with(char::is_alphabetic));
        self.parting |= repeats || gap.contains('\t') || gap.chars().nth(1).is_some();
    }
}

/// Fails if the text of one item, which has been read without an error, may be several.
pub fn check_layout(mut item: Cursor<'_>, setting: Setting, control: &Control) -> Result<()> {
    let start = item.here();
    if !item.rest().trim_end().contains(char::is_whitespace) {
        return Ok(());
    }
    let (mut level, mut outer) = (Level::default(), Vec::new());
    level.commas = matches!(setting, Setting::Listed { commas: true, .. });
    level.loose = matches!(setting, Setting::Listed { closed: true, .. });
    let (mut end, mut after_operand) = (start, false);
    while let Some(c) = item.peek() {
        control.tick(2)?;
        let (here, gap) = (item.offset, item.since(end));
        let before = &item.since(start)[..end - start];
        match c {
            '+' | '-' if after_operand => {
                if outer.is_empty() && gap.contains(is_line_end) {
                    check_line(item, [start, end], setting)?;
                }
                level.compact |= gap.is_empty();
                level.airy |= !gap.is_empty();
                if !gap.is_empty() && !gap.contains(is_line_end) {
                    let is_tight = !item.rest().chars().nth(1).is_none_or(char::is_whitespace);
                    match c == '-' && is_tight {
                        true => level.negative = level.negative.or(Some(here)),
                        false => level.loose = true,
                    }
                }
            }
            '*' => level.compact = true,
            ',' => level.commas = true,
            _ if gap.is_empty() || !after_operand || before.ends_with("\\cdot") => {}
            _ if c.is_alphabetic() || c == '(' || c == '[' => level.note_gap(before, gap, item),
            _ => {}
        }
        item.advance();
        if "([{".contains(c) {
            outer.push(std::mem::take(&mut level));
            (level.bracket, level.apart) = (Some(c), here == start || !gap.is_empty());
        } else if ")]}".contains(c) {
            refuse_cells(item, &level)?;
            let alone = item.rest().chars().next().is_none_or(char::is_whitespace);
            let airy = c == ')' && level.apart && alone;
            level = outer.pop().unwrap_or_default();
            level.airy |= airy;
        }
        after_operand = c.is_alphanumeric() || ")]}'".contains(c);
        end = item.offset;
    }
    match setting {
        Setting::Alone => Ok(()),
        Setting::Listed { .. } => refuse_cells(item, &level),
    }
}

fn refuse_cells(item: Cursor<'_>, level: &Level) -> Result<()> {
    let message =
        "a blank is ambiguous here: write `,` between two items, `*` in a product, or `f-g`";
    let refusal = |place| Err(item.blame(place, Error::new(ErrorKind::Syntax, message)));
    level.doubt().map_or(Ok(()), refusal)
}

/// Checks a line that starts with a sign. The item starts at `start`, and its last line at `end`.
fn check_line(mut sign: Cursor<'_>, [start, end]: [usize; 2], setting: Setting) -> Result<()> {
    let Setting::Listed { commas, closed } = setting else {
        return Ok(());
    };
    // Only some programs begin a generator with `+`, and they begin the first one so too.
    let may_begin = sign.peek() == Some('-') || !commas && sign.since(start).starts_with('+');
    let wrapped = || commas && sign.column(end) > FULL_LINE;
    if !may_begin || closed || wrapped() || sign.column(sign.offset) > sign.column(start) {
        return Ok(());
    }
    let message = "a line that starts with a sign is ambiguous: for a new generator, end the line \
                   above with `,`; to go on with the same one, end it with the sign";
    Err(sign.blame(sign.offset, Error::new(ErrorKind::Syntax, message)))
}
