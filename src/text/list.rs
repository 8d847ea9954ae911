//! Reading a whole text as one expression or as a list of them.

use super::Parsed;
use super::cursor::Cursor;
use super::expression::Reader;
use crate::control::Control;
use crate::error::Result;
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
    let value = reader.expression()?;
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
    let mut ahead = cursor;
    ahead.peek();
    let word = ahead.take_while(char::is_alphabetic);
    if ["ideal", "Ideal", "module"].contains(&word) && reader.names.declared(word).is_none() {
        let declared = |name: &String| name.starts_with(word);
        if !ring.names.iter().any(declared) {
            reader.cursor = ahead;
        }
    }
    skip_label(&mut reader.cursor);
    reader.cursor = without_brackets(reader.cursor, control)?;
    let mut list: Vec<Parsed> = Vec::new();
    loop {
        while reader.cursor.eat(';') {}
        skip_label(&mut reader.cursor);
        if reader.cursor.peek().is_none() {
            return Ok(list);
        }
        let start = reader.cursor.offset;
        let item = reader.expression()?;
        check(&item).map_err(|error| cursor.blame(start, error))?;
        if list.len() == list.capacity() {
            control.reserve(2 * size_of_val(&list[..]))?;
        }
        list.push(item);
        let cursor = &mut reader.cursor;
        if !(cursor.eat(',') || cursor.eat(';') || skip_label(cursor) || cursor.peek().is_none()) {
            return Err(cursor.expected("an operator or `,`"));
        }
    }
}

/// Steps over `I =`, or the `_[1]=` with which Singular prints a generator.
fn skip_label(cursor: &mut Cursor<'_>) -> bool {
    cursor.peek();
    let mut ahead = *cursor;
    if !ahead
        .rest()
        .starts_with(|c: char| c.is_alphabetic() || c == '_')
    {
        return false;
    }
    let name = ahead.take_while(|c| c.is_alphanumeric() || c == '_');
    let indexed = ahead.eat('[');
    if indexed && (ahead.take_while(|c| c.is_ascii_digit()).is_empty() || !ahead.eat(']')) {
        return false;
    }
    let found = (indexed || name.starts_with(char::is_uppercase)) && ahead.eat('=');
    if found {
        *cursor = ahead;
    }
    found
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
