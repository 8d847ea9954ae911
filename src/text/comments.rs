//! The comments of other systems in a file: Macaulay2's `--` and Singular's `//`.
//!
//! Both could be operators too. Where one cannot be, it becomes a `#` of the same length, so that
//! no position moves. The reader refuses the others.

use super::cursor::{Cursor, is_blank, is_line_end};
use super::sections::Keyword;
use crate::control::Control;
use crate::error::Result;

/// Marks the comments that start where no operator can stand, or whose first word is prose.
pub fn mark_comments(
    text: &mut String,
    control: &Control,
    is_prose: impl Fn(&str) -> Result<bool>,
) -> Result<()> {
    let mut marks = Vec::new();
    let mut offset = 0;
    for line in text.split_inclusive(is_line_end) {
        control.tick(8 + line.len() as u64 / 8)?;
        let code = line.split('#').next().unwrap_or("");
        let pairs = code.as_bytes().windows(2).enumerate();
        for (place, _) in pairs.filter(|pair| matches!(pair.1, b"--" | b"//")) {
            control.tick(16)?;
            if is_comment(&code[..place], &code[place..], &is_prose)? {
                marks.push(offset + place);
                break;
            }
        }
        offset += line.len();
    }
    for mark in marks {
        text.replace_range(mark..=mark, "#");
    }
    Ok(())
}

fn is_comment(before: &str, from: &str, is_prose: impl Fn(&str) -> Result<bool>) -> Result<bool> {
    let after = from.trim_start_matches(['-', '/']);
    let words = after.trim_start_matches(is_blank);
    let code = before.trim_matches(is_blank);
    let starts_item = code.is_empty() || code.ends_with([',', ';', '(', '{']);
    let stands_apart = from.starts_with('/') || after.starts_with(is_blank);
    if words.is_empty() || starts_item && stands_apart {
        return Ok(true);
    }
    let first = Cursor::new(code).take_while(char::is_alphanumeric);
    let has_no_operand = |keyword: Keyword| first == code || !keyword.holds_polynomials();
    if before.ends_with(is_blank) && Keyword::named(first).is_some_and(has_no_operand) {
        return Ok(true);
    }
    let word = Cursor::new(words).word();
    // `x--why` is far more likely an expression with a slip, whose message must be seen.
    let is_spaced = starts_item || before.ends_with(is_blank) || after.starts_with(is_blank);
    Ok(is_spaced && !word.is_empty() && is_prose(word)?)
}
