//! Reading a ring as Singular declares it: `0,(x,y),dp`.

use std::sync::Arc;

use super::cursor::Cursor;
use super::ground::read_ground;
use super::ring::read_names_until;
use crate::control::Control;
use crate::error::{Error, Result};
use crate::ground::Ground;
use crate::monomial::MonomialOrder;
use crate::poly::PolyRing;

/// The texts between the commas that no bracket holds, of which there are at most `most`.
fn parts<'a>(mut cursor: Cursor<'a>, most: usize) -> Vec<Cursor<'a>> {
    let (mut parts, mut start, mut depth) = (Vec::new(), cursor.offset, 0i64);
    while let Some(c) = cursor.peek().filter(|_| parts.len() + 1 < most) {
        depth += i64::from("([{⟦".contains(c)) - i64::from(")]}⟧".contains(c));
        if c == ',' && depth == 0 {
            parts.push(cursor.part(start..cursor.offset));
            start = cursor.offset + 1;
        }
        cursor.advance();
    }
    cursor.offset = start;
    parts.push(cursor);
    parts
}

/// The ring without its ordering, and the text of that. `None` if the text has another form.
pub fn read_singular_ring<'a>(
    cursor: Cursor<'a>,
    control: &Control,
) -> Result<Option<(PolyRing, Cursor<'a>)>> {
    let [coefficients, variables, order] = parts(cursor, 3)[..] else {
        return Ok(None);
    };
    let ground = read_coefficients(coefficients, control)?;
    let mut taken = ground.generators().into_iter().map(|x| x.0).collect();
    let mut names = Vec::new();
    let mut listed = variables;
    let close = listed.eat('(').then_some(')');
    read_names_until(close, &mut listed, &mut names, &mut taken)?;
    listed.finish("`,` and the ordering")?;
    let ring = PolyRing {
        ground,
        order: MonomialOrder::new(names.len(), Vec::new()),
        names,
        series: 0,
    };
    Ok(Some((ring, order)))
}

fn read_coefficients(mut cursor: Cursor<'_>, control: &Control) -> Result<Arc<dyn Ground>> {
    let start = cursor.here();
    let inside = cursor.inside(&[('(', ')')], control)?.unwrap_or(cursor);
    let parts = parts(inside, 2);
    let first = parts[0].rest().trim();
    let rest = parts.get(1).map(|rest| rest.rest().trim());
    let field = match first {
        "0" => "QQ".to_owned(),
        _ => format!("GF({first})"),
    };
    let spelling = match (first, rest) {
        ("integer", None) => "ZZ".to_owned(),
        ("integer", Some(modulus)) => format!("ZZ/{}", modulus.replacen(',', "^", 1)),
        _ if !first.starts_with(|c: char| c.is_ascii_digit()) => inside.rest().to_owned(),
        (_, None) => field,
        (_, Some(parameters)) => format!("({field}({parameters}))"),
    };
    let mut spelled = Cursor::new(&spelling);
    let ground = read_ground(&mut spelled, control);
    let ground = ground.and_then(|ground| spelled.finish("`,`").map(|()| ground));
    // A position in the spelling is none in the user's text.
    ground.map_err(|error| cursor.blame(start, Error::new(error.kind(), error.message())))
}
