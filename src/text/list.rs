//! Reading a whole text as one expression or as a list of them.

use super::Parsed;
use super::cursor::Cursor;
use super::expression::Reader;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::PolyRing;

/// Reads a polynomial or a vector.
pub fn parse_poly(ring: &PolyRing, text: &str, control: &Control) -> Result<Parsed> {
    read_poly(ring, Cursor::new(text), control)
}

/// Reads polynomials or vectors between commas. A blank text is the empty list.
pub fn parse_list(ring: &PolyRing, text: &str, control: &Control) -> Result<Vec<Parsed>> {
    read_list(ring, Cursor::new(text), control, |_| Ok(()))
}

pub fn read_poly(ring: &PolyRing, cursor: Cursor<'_>, control: &Control) -> Result<Parsed> {
    let mut reader = Reader::new(ring, cursor, control);
    skip_label(&mut reader, control)?;
    let value = reader.expression()?;
    refuse_equation(reader.cursor)?;
    reader.cursor.finish("an operator or the end")?;
    Ok(value)
}

/// Reads a list, each of whose items must pass `check`.
pub fn read_list(
    ring: &PolyRing,
    cursor: Cursor<'_>,
    control: &Control,
    check: impl Fn(&Parsed) -> Result<()>,
) -> Result<Vec<Parsed>> {
    let mut reader = Reader::new(ring, cursor, control);
    // Singular has `ideal I = f,g`, and Macaulay2 has `I = ideal(f,g)`.
    skip_type(&mut reader, control)?;
    if skip_label(&mut reader, control)? && reader.cursor.peek().is_none() {
        return Err(reader.cursor.expected("a number, a variable or a bracket"));
    }
    skip_type(&mut reader, control)?;
    reader.cursor = without_brackets(reader.cursor, control)?;
    let mut list: Vec<Parsed> = Vec::new();
    loop {
        while reader.cursor.eat(';') {}
        let labelled = skip_label(&mut reader, control)?;
        if reader.cursor.peek().is_none() && !labelled {
            return Ok(list);
        }
        let start = reader.cursor.offset;
        let item = reader.expression()?;
        check(&item).map_err(|error| cursor.blame(start, error))?;
        if list.len() == list.capacity() {
            control.reserve(2 * size_of_val(&list[..]))?;
        }
        list.push(item);
        let ended = reader.cursor.eat(',') || matches!(reader.cursor.peek(), None | Some(';'));
        if !ended && after_label(&reader, control)?.is_none() {
            refuse_equation(reader.cursor)?;
            return Err(reader.cursor.expected("an operator or `,`"));
        }
    }
}

fn refuse_equation(mut cursor: Cursor<'_>) -> Result<()> {
    if cursor.peek() != Some('=') {
        return Ok(());
    }
    let error = Error::new(ErrorKind::Syntax, "write an equation `f = g` as `f-(g)`");
    Err(cursor.blame(cursor.offset, error))
}

/// Steps over the word `ideal` or `module`.
fn skip_type(reader: &mut Reader<'_>, control: &Control) -> Result<()> {
    let mut ahead = reader.cursor;
    ahead.peek();
    let whole = { ahead }.word();
    let word = ahead.take_while(|c| c.is_alphanumeric() || c == '_' || c == '\'');
    if ["ideal", "Ideal", "module"].contains(&word) && reader.names.is_foreign(whole, control)? {
        reader.cursor = ahead;
    }
    Ok(())
}

fn skip_label(reader: &mut Reader<'_>, control: &Control) -> Result<bool> {
    let after = after_label(reader, control)?;
    reader.cursor = after.unwrap_or(reader.cursor);
    Ok(after.is_some())
}

/// The place after `f =`, or after the `_[1]=` with which Singular prints a generator. What has a
/// meaning in the ring is no label, so that the equation `x = y` is never read as `y`.
fn after_label<'a>(reader: &Reader<'a>, control: &Control) -> Result<Option<Cursor<'a>>> {
    let mut ahead = reader.cursor;
    let name = if ahead.eat('_') { "_" } else { ahead.word() };
    if name.is_empty() {
        return Ok(None);
    }
    if ahead.eat('[') && (ahead.take_while(|c| c.is_ascii_digit()).is_empty() || !ahead.eat(']')) {
        return Ok(None);
    }
    let found = ahead.eat('=') && reader.names.is_foreign(name, control)?;
    Ok(found.then_some(ahead))
}

/// The inside of the brackets, if one pair holds the whole text.
fn without_brackets<'a>(mut cursor: Cursor<'a>, control: &Control) -> Result<Cursor<'a>> {
    let brackets = [('(', ')'), ('{', '}'), ('<', '>'), ('⟨', '⟩')];
    let next = cursor.peek();
    let Some((open, close)) = brackets.into_iter().find(|pair| Some(pair.0) == next) else {
        return Ok(cursor);
    };
    let mut ahead = cursor;
    ahead.advance();
    let (start, mut depth) = (ahead.offset, 1usize);
    while let Some(c) = ahead.peek() {
        control.tick(1)?;
        let end = ahead.offset;
        ahead.advance();
        depth = depth + usize::from(c == open) - usize::from(c == close);
        if depth == 0 {
            while ahead.eat(';') {}
            if ahead.peek().is_none() {
                return Ok(cursor.part(start..end));
            }
            break;
        }
    }
    Ok(cursor)
}
