//! Reading a problem file.

use std::ops::Range;

use super::Parsed;
use super::coefficient::named_elements;
use super::cursor::{Cursor, excerpt, is_blank, is_line_end};
use super::encoding::decode;
use super::list::{read_list, read_poly};
use super::order::read_order;
use super::ring::read_unordered;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Int, is_prime};
use crate::poly::PolyRing;

/// The contents of a problem file.
#[derive(Clone, Debug)]
pub struct Problem {
    pub ring: PolyRing,
    /// 0 for an ideal; else the largest rank among the generators and the element, at least 1.
    pub rank: u32,
    pub generators: Vec<Parsed>,
    pub element: Option<Parsed>,
    pub prime: Option<Int>,
    /// One element of QQ for each polynomial variable.
    pub weight: Option<Vec<Coeff>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Keyword {
    Ring,
    Order,
    Ideal,
    Module,
    Element,
    Prime,
    Weight,
}

const KEYWORDS: [(&str, Keyword); 9] = [
    ("ring", Keyword::Ring),
    ("order", Keyword::Order),
    ("ordering", Keyword::Order),
    ("ideal", Keyword::Ideal),
    ("module", Keyword::Module),
    ("element", Keyword::Element),
    ("prime", Keyword::Prime),
    ("weight", Keyword::Weight),
    ("weights", Keyword::Weight),
];

/// A keyword and its value.
struct Section {
    keyword: Keyword,
    start: usize,
    value: Range<usize>,
}

/// Reads a problem file in UTF-8, UTF-16 or UTF-32.
pub fn parse_problem(bytes: &[u8], control: &Control) -> Result<Problem> {
    let text = decode(bytes, control)?;
    let mut file = Cursor::new(&text);
    let start = file.here();
    if file.peek().is_none() {
        return Err(file.syntax(0, "the file is empty, or holds only comments"));
    }
    let mut lines = keyword_lines(&text, control)?;
    if lines.first().is_none_or(|line| line.start != start) {
        return Err(file.expected("a keyword such as `ring`"));
    }
    let missing = |what: &str| file.syntax(start, format!("the file has no {what} line"));
    let ring = lines.iter().find(|line| line.keyword == Keyword::Ring);
    let ring = ring.ok_or_else(|| missing("`ring`"))?;
    let mut ring = read_unordered(file.part(ring.value.clone()), control)?;
    join_variable_lines(&mut lines, &text, &ring);
    check_repeats(&lines, file)?;
    let value = |keyword: Keyword| {
        let section = lines.iter().find(|section| section.keyword == keyword);
        section.map(|section| file.part(section.value.clone()))
    };
    let order = value(Keyword::Order).unwrap_or(Cursor::new(""));
    ring.order = read_order(order, &ring, control)?;

    let is_module = value(Keyword::Module).is_some();
    let list = value(Keyword::Module).or(value(Keyword::Ideal));
    let list = list.ok_or_else(|| missing("`ideal` or `module`"))?;
    let generators = read_list(&ring, list, control, |f| check_rank(f, is_module))?;
    let element = value(Keyword::Element).map(|mut cursor| {
        let element = read_poly(&ring, cursor, control)?;
        let start = cursor.here();
        check_rank(&element, is_module).map_err(|error| cursor.blame(start, error))?;
        Ok(element)
    });
    let element = element.transpose()?;
    let ranks = generators.iter().chain(&element).map(|f| f.rank);
    let prime = value(Keyword::Prime).map(|cursor| read_prime(cursor, control));
    let weight = value(Keyword::Weight).map(|cursor| read_weight(cursor, &ring, control));
    Ok(Problem {
        rank: ranks.fold(is_module.into(), u32::max),
        ring,
        generators,
        element,
        prime: prime.transpose()?,
        weight: weight.transpose()?,
    })
}

/// The lines whose first word is a keyword, each with the text up to the next.
fn keyword_lines(text: &str, control: &Control) -> Result<Vec<Section>> {
    let mut sections: Vec<Section> = Vec::new();
    let mut cursor = Cursor::new(text);
    while cursor.peek().is_some() {
        let start = cursor.offset;
        let word = cursor.take_while(|c| c.is_alphanumeric() || c == '_');
        if let Some(&(_, keyword)) = KEYWORDS.iter().find(|k| k.0.eq_ignore_ascii_case(word)) {
            let mut ahead = cursor;
            if ahead.eat(':') || ahead.eat('=') {
                cursor = ahead;
            }
            if let Some(last) = sections.last_mut() {
                last.value.end = start;
            }
            sections.push(Section {
                keyword,
                start,
                value: cursor.offset..text.len(),
            });
        }
        // One line may be the whole file, so it is passed in pieces.
        while !cursor.rest().is_empty() && !cursor.rest().starts_with(is_line_end) {
            let piece = cursor.rest().char_indices().take(1 << 16);
            let piece = piece.take_while(|x| !is_line_end(x.1)).last();
            let length = piece.map_or(0, |(place, c)| place + c.len_utf8());
            cursor.offset += length;
            control.tick(length as u64)?;
        }
        control.tick(8)?;
    }
    Ok(sections)
}

/// An indented word that names a variable is no keyword, so that any printed basis reads back.
fn join_variable_lines(lines: &mut Vec<Section>, text: &str, ring: &PolyRing) {
    let is_keyword = |name: &&String| {
        let word = Cursor::new(name).take_while(|c| c.is_alphanumeric() || c == '_');
        KEYWORDS.iter().any(|k| k.0.eq_ignore_ascii_case(word))
    };
    let elements = named_elements(&*ring.ground);
    let names = ring.names.iter().chain(elements.iter().map(|x| &x.0));
    let clashing: Vec<&String> = names.filter(is_keyword).collect();
    lines.dedup_by(|line, earlier| {
        let indented = text[..line.start].ends_with(|c| is_blank(c) && !is_line_end(c));
        let word = Cursor::new(&text[line.start..]).word();
        let joined = indented && clashing.iter().any(|name| *name == word);
        if joined {
            earlier.value.end = line.value.end;
        }
        joined
    });
}

fn check_repeats(sections: &[Section], file: Cursor<'_>) -> Result<()> {
    let role = |section: &Section| match section.keyword {
        Keyword::Module => Keyword::Ideal,
        keyword => keyword,
    };
    for (place, section) in sections.iter().enumerate() {
        if sections[..place].iter().any(|x| role(x) == role(section)) {
            let error = Error::new(ErrorKind::Syntax, "an earlier line has given this already");
            return Err(file.blame(section.start, error));
        }
    }
    Ok(())
}

fn check_rank(f: &Parsed, is_module: bool) -> Result<()> {
    let message = match is_module {
        false if f.rank > 0 => {
            "an `ideal` holds polynomials, and `[f,g]` is a vector; \
             drop the brackets, or write `module`"
        }
        true if f.rank == 0 && !f.poly.is_zero() => {
            "a `module` holds vectors such as [f,g]; for polynomials write `ideal`"
        }
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::Syntax, message))
}

fn read_prime(mut cursor: Cursor<'_>, control: &Control) -> Result<Int> {
    let start = cursor.here();
    let prime = cursor.integer_formula(control)?;
    let written = cursor.since(start);
    cursor.finish("the end of the prime")?;
    if !is_prime(&prime, control)? {
        let message = format!("`{}` is not prime", excerpt(written).trim_end());
        return Err(cursor.error(ErrorKind::InvalidArgument, start, message));
    }
    Ok(prime)
}

fn read_weight(mut cursor: Cursor<'_>, ring: &PolyRing, control: &Control) -> Result<Vec<Coeff>> {
    let start = cursor.here();
    let weight = cursor.weight_vector(control)?;
    let (length, variables) = (weight.len(), ring.variables() - ring.series);
    if length != variables {
        let message = format!(
            "the weight has length {length}, but the ring has {variables} polynomial variables"
        );
        return Err(cursor.blame(start, Error::new(ErrorKind::InvalidArgument, message)));
    }
    Ok(weight)
}
