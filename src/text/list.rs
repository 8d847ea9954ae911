//! Reading a whole text as one expression or as a list of them.

use std::ops::Range;

use super::Parsed;
use super::cursor::Cursor;
use super::cut::read_cut;
use super::expression::Reader;
use super::layout::{Setting, check_layout};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::{Cut, PolyRing};

/// Singular's settings that change a result. An assignment to one is not a labelled generator.
const SETTINGS: [&str; 5] = ["minpoly", "degBound", "multBound", "noether", "short"];

/// Generators, and what they leave out.
#[derive(Clone, Debug, Default)]
pub struct List {
    pub items: Vec<Parsed>,
    pub cut: Cut,
}

/// Reads a polynomial or a vector.
pub fn parse_poly(ring: &PolyRing, text: &str, control: &Control) -> Result<Parsed> {
    read_poly(Reader::new(ring, Cursor::new(text), control))
}

/// Reads polynomials or vectors between commas. A blank text is the empty list. In an ideal, square
/// brackets around the whole text hold the list, and elsewhere they make a vector.
pub fn parse_list(ring: &PolyRing, text: &str, is_ideal: bool, control: &Control) -> Result<List> {
    let reader = Reader::new(ring, Cursor::new(text), control);
    read_list(reader, is_ideal, |_| Ok(()))
}

pub fn read_poly(mut reader: Reader<'_>) -> Result<Parsed> {
    skip_label(&mut reader)?;
    let text = reader.cursor;
    let value = reader.expression()?;
    refuse_equation(reader.cursor)?;
    reader.cursor.finish("an operator or the end")?;
    check_layout(text, Setting::Alone, reader.control)?;
    Ok(value)
}

/// Reads a list, each of whose items must pass `check`.
pub fn read_list(
    mut reader: Reader<'_>,
    is_ideal: bool,
    check: impl Fn(&Parsed) -> Result<()>,
) -> Result<List> {
    let control = reader.control;
    let bracketed = open_list(&mut reader, is_ideal)?;
    let mut list = List::default();
    let mut places: Vec<Range<usize>> = Vec::new();
    let (mut commas, mut unlabelled) = (false, false);
    loop {
        while reader.cursor.eat(';') {}
        let label = reader.cursor.here();
        let labelled = skip_label(&mut reader)?;
        if reader.cursor.peek().is_none() && !labelled {
            break;
        }
        if labelled && unlabelled {
            return Err(syntax(reader.cursor, label, "a second list starts here"));
        }
        unlabelled |= !labelled && !list.items.is_empty();
        let start = reader.cursor.offset;
        if let Some(cut) = read_cut(&mut reader.cursor, reader.ring)? {
            list.cut = list.cut.meet(cut);
        } else {
            let item = reader.expression()?;
            check(&item).map_err(|error| reader.cursor.blame(start, error))?;
            if list.items.len() == list.items.capacity() {
                control.reserve(3 * size_of_val(&list.items[..]))?;
            }
            list.items.push(item);
            places.push(start..reader.cursor.offset);
        }
        commas |= end_item(&mut reader)?;
    }
    let tail = places.last().map_or(0, |last| last.end);
    let closed = bracketed || reader.cursor.part(tail..reader.cursor.offset).eat(';');
    for place in places {
        let setting = Setting::Listed { commas, closed };
        check_layout(reader.cursor.part(place), setting, control)?;
    }
    Ok(list)
}

fn syntax(cursor: Cursor<'_>, offset: usize, message: &str) -> Error {
    cursor.blame(offset, Error::new(ErrorKind::Syntax, message))
}

/// Steps over what stands before the first item, and tells whether brackets hold the list.
fn open_list(reader: &mut Reader<'_>, is_ideal: bool) -> Result<bool> {
    // Singular has `ideal I = f,g`, and Macaulay2 has `I = ideal(f,g)`.
    skip_type(reader)?;
    if skip_label(reader)? && reader.cursor.peek().is_none() {
        return Err(reader.cursor.expected("a number, a variable or a bracket"));
    }
    skip_type(reader)?;
    let brackets = [('(', ')'), ('{', '}'), ('<', '>'), ('⟨', '⟩')];
    let inside = reader.cursor.inside(&brackets, reader.control)?;
    reader.cursor = inside.unwrap_or(reader.cursor);
    let square = reader.cursor.inside(&[('[', ']')], reader.control)?;
    let square = square.filter(|&inside| is_ideal || { inside }.eat('['));
    reader.cursor = square.unwrap_or(reader.cursor);
    Ok(inside.or(square).is_some())
}

/// Reads what ends an item, and tells whether that is a comma.
fn end_item(reader: &mut Reader<'_>) -> Result<bool> {
    let comma = reader.cursor.here();
    if reader.cursor.eat(',') {
        let after_digit = reader.cursor.since(0)[..comma].ends_with(|c: char| c.is_ascii_digit());
        if after_digit && matches!(reader.cursor.rest().as_bytes(), [b'0', b'0'..=b'9', ..]) {
            let message = "a comma ends a generator, and cannot stand inside a number";
            return Err(syntax(reader.cursor, comma, message));
        }
        return Ok(true);
    }
    if !matches!(reader.cursor.peek(), None | Some(';')) && after_label(reader)?.is_none() {
        refuse_equation(reader.cursor)?;
        return Err(reader.cursor.expected("an operator or `,`"));
    }
    Ok(false)
}

fn refuse_equation(mut cursor: Cursor<'_>) -> Result<()> {
    if cursor.peek() != Some('=') {
        return Ok(());
    }
    let message = "write an equation `f = g` as `f-(g)`";
    Err(syntax(cursor, cursor.offset, message))
}

/// Steps over the word `ideal` or `module`.
fn skip_type(reader: &mut Reader<'_>) -> Result<()> {
    let mut ahead = reader.cursor;
    ahead.peek();
    let whole = { ahead }.word();
    let word = ahead.take_while(|c| c.is_alphanumeric() || c == '_' || c == '\'');
    let is_type = ["ideal", "Ideal", "module"].contains(&word);
    if is_type && reader.names.is_foreign(whole, reader.control)? {
        reader.cursor = ahead;
    }
    Ok(())
}

fn skip_label(reader: &mut Reader<'_>) -> Result<bool> {
    let after = after_label(reader)?;
    reader.cursor = after.unwrap_or(reader.cursor);
    Ok(after.is_some())
}

/// The place after `f =`, or after the `_[1]=` with which Singular prints a generator. What has a
/// meaning in the ring is no label, so that the equation `x = y` is never read as `y`.
fn after_label<'a>(reader: &Reader<'a>) -> Result<Option<Cursor<'a>>> {
    let mut ahead = reader.cursor;
    let start = ahead.here();
    let name = if ahead.eat('_') { "_" } else { ahead.word() };
    if name.is_empty() {
        return Ok(None);
    }
    let indexed = ahead.square_index().map(|index| format!("{name}({index})"));
    if !ahead.eat('=') {
        return Ok(None);
    }
    for name in indexed.as_deref().into_iter().chain([name]) {
        if !reader.names.is_foreign(name, reader.control)? {
            return Ok(None);
        }
    }
    if SETTINGS.contains(&name) {
        let message = "this setting of Singular has no meaning in a list of generators";
        return Err(syntax(ahead, start, message));
    }
    Ok(Some(ahead))
}
