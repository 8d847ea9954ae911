//! The keywords of a problem file, and the text that belongs to each.

use std::ops::Range;

use super::coefficient::named_elements;
use super::cursor::{Cursor, is_blank, is_line_end};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::poly::PolyRing;

#[derive(Clone, Copy, PartialEq)]
pub enum Keyword {
    Ring,
    Order,
    Ideal,
    Module,
    Element,
    Prime,
    Weight,
    Valuation,
    Symmetry,
    /// The list of permutations in gfan's input, which has no word.
    Permutations,
}

const KEYWORDS: [(&str, Keyword); 11] = [
    ("ring", Keyword::Ring),
    ("order", Keyword::Order),
    ("ordering", Keyword::Order),
    ("ideal", Keyword::Ideal),
    ("module", Keyword::Module),
    ("element", Keyword::Element),
    ("prime", Keyword::Prime),
    ("weight", Keyword::Weight),
    ("weights", Keyword::Weight),
    ("valuation", Keyword::Valuation),
    ("symmetry", Keyword::Symmetry),
];

impl Keyword {
    pub fn named(word: &str) -> Option<Keyword> {
        let found = KEYWORDS.iter().find(|k| k.0.eq_ignore_ascii_case(word));
        found.map(|found| found.1)
    }

    pub fn holds_polynomials(self) -> bool {
        use Keyword::{Element, Ideal, Module, Symmetry};
        matches!(self, Ideal | Module | Element | Symmetry)
    }
}

/// A keyword and its value.
pub struct Section {
    pub keyword: Keyword,
    pub start: usize,
    pub value: Range<usize>,
}

fn first_word<'a>(cursor: &mut Cursor<'a>) -> &'a str {
    cursor.take_while(|c| c.is_alphanumeric() || c == '_')
}

/// The keywords that start a line or follow a semicolon, each with the text up to the next.
pub fn keyword_sections(text: &str, control: &Control) -> Result<Vec<Section>> {
    let mut sections: Vec<Section> = Vec::new();
    let mut cursor = Cursor::new(text);
    let ends_statement = |c: char| is_line_end(c) || c == ';' || c == '#';
    while cursor.peek().is_some() {
        let start = cursor.offset;
        if let Some(keyword) = Keyword::named(first_word(&mut cursor)) {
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
        while !cursor.rest().is_empty() && !cursor.rest().starts_with(ends_statement) {
            let piece = cursor.rest().char_indices().take(1 << 16);
            let piece = piece.take_while(|x| !ends_statement(x.1)).last();
            let length = piece.map_or(0, |(place, c)| place + c.len_utf8());
            cursor.offset += length;
            control.tick(length as u64)?;
        }
        cursor.take_while(|c| c == ';');
        control.tick(8)?;
    }
    Ok(sections)
}

/// A word that names a variable is a keyword only at the very start of a line, so that any printed
/// basis reads back.
pub fn join_variable_lines(sections: &mut Vec<Section>, text: &str, ring: &PolyRing) {
    let is_keyword = |name: &&String| Keyword::named(first_word(&mut Cursor::new(name))).is_some();
    let elements = named_elements(&*ring.ground);
    let names = ring.names.iter().chain(elements.iter().map(|x| &x.0));
    let clashing: Vec<&String> = names.filter(is_keyword).collect();
    sections.dedup_by(|line, earlier| {
        let indented = text[..line.start].ends_with(|c| c == ';' || is_blank(c) && !is_line_end(c));
        let word = Cursor::new(&text[line.start..]).word();
        let joined = indented && clashing.iter().any(|name| *name == word);
        if joined {
            earlier.value.end = line.value.end;
        }
        joined
    });
}

pub fn check_repeats(sections: &[Section], file: Cursor<'_>) -> Result<()> {
    let role = |section: &Section| match section.keyword {
        Keyword::Module => Keyword::Ideal,
        Keyword::Valuation => Keyword::Prime,
        keyword => keyword,
    };
    for (place, section) in sections.iter().enumerate() {
        if sections[..place].iter().any(|x| role(x) == role(section)) {
            return Err(file.blame(section.start, repeated()));
        }
    }
    Ok(())
}

pub fn repeated() -> Error {
    Error::new(ErrorKind::Syntax, "an earlier line has given this already")
}
