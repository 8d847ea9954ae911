//! Reading gfan's input: a ring, polynomials in braces, and perhaps permutations in braces.

use super::Parsed;
use super::cursor::Cursor;
use super::sections::{Keyword, Section};
use crate::control::Control;
use crate::error::Result;
use crate::poly::PolyRing;

/// Whether a text starts as gfan's rings do.
pub fn is_gfan(mut file: Cursor<'_>) -> bool {
    file.eat('Q') && matches!(file.peek(), Some('[' | '(')) || file.eat_str("Z/")
}

/// The parts of the input, under the keywords of a problem file.
pub fn gfan_sections(mut file: Cursor<'_>, control: &Control) -> Result<Vec<Section>> {
    let mut sections = Vec::new();
    for keyword in [Keyword::Ring, Keyword::Ideal, Keyword::Permutations] {
        let start = file.here();
        match keyword {
            Keyword::Ring => {
                while file.peek().is_some_and(|c| c != '{') {
                    control.tick(1)?;
                    file.advance();
                }
            }
            Keyword::Permutations if file.peek().is_none() => break,
            _ if file.peek() != Some('{') => return Err(file.expected("a list in braces")),
            _ if !file.skip_bracket(('{', '}'), control)? => {
                return Err(file.syntax(start, "this bracket is never closed"));
            }
            _ => {}
        }
        let value = start..file.offset;
        sections.push(Section {
            keyword,
            start,
            value,
        });
    }
    file.finish("the end of gfan's input: a ring, polynomials and perhaps permutations")?;
    Ok(sections)
}

/// Reads `{(1,2,0),(1,0,2)}` as the vectors of the images of the polynomial variables.
pub fn read_permutations(
    mut cursor: Cursor<'_>,
    ring: &PolyRing,
    control: &Control,
) -> Result<Vec<Parsed>> {
    let count = ring.variables() - ring.series;
    let mut vectors = Vec::new();
    cursor.expect('{')?;
    while cursor.eat('(') {
        let mut images = Vec::new();
        while images.is_empty() || cursor.eat(',') {
            control.tick(count as u64)?;
            let start = cursor.here();
            let index = cursor.digits("the index of a variable")?.parse::<usize>();
            let Some(index) = index.ok().filter(|&i| i < count && images.len() < count) else {
                let message = format!("expected a permutation of {count} indices, counted from 0");
                return Err(cursor.syntax(start, message));
            };
            images.push(ring.variable(ring.series + index));
        }
        cursor.expect(')')?;
        cursor.eat(',');
        vectors.push(ring.vector(&images, control)?.into());
    }
    cursor.expect('}')?;
    Ok(vectors)
}
