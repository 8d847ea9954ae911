//! Reading a ring.

use std::collections::HashSet;
use std::sync::Arc;

use super::coefficient::named_elements;
use super::cursor::{Cursor, excerpt};
use super::ground::read_ground;
use super::limits::{MAX_NAME, MAX_VARIABLES, exceeded};
use super::order::read_order;
use super::singular::read_singular_ring;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Ground, Integers};
use crate::monomial::MonomialOrder;
use crate::poly::{INVERSE, PolyRing};

/// Reads a ring such as `ZZ[[t]][x,y]` and its ordering. A blank ordering is the default one.
pub fn parse_ring(ring: &str, order: Option<&str>, control: &Control) -> Result<PolyRing> {
    let (mut ring, own) = read_unordered(Cursor::new(ring), control)?;
    let mut order = Cursor::new(order.unwrap_or(""));
    if own.is_some() {
        order.finish("no second ordering beside that of the ring")?;
    }
    ring.order = read_order(own.unwrap_or(order), &ring, control)?;
    check_inverses(&ring)?;
    Ok(ring)
}

/// Reads an ordering of the ring's variables. A blank one is the default.
pub fn parse_order(ring: &PolyRing, order: &str, control: &Control) -> Result<MonomialOrder> {
    let ring = ring.with_order(read_order(Cursor::new(order), ring, control)?);
    check_inverses(&ring)?;
    Ok(ring.order)
}

/// Fails unless each invertible variable and its inverse are larger than 1. Only then is their
/// product the leading monomial of their relation, and no further element becomes a unit.
pub fn check_inverses(ring: &PolyRing) -> Result<()> {
    let local = ring.order.local_variables();
    let inverses = ring.inverses().0;
    let is_paired = |y: usize| (inverses.iter()).any(|x| x.1 == y && x.0.min(y) >= ring.series);
    let mut names = ring.names.iter().enumerate();
    if let Some((_, name)) = names.find(|x| x.1.ends_with(INVERSE) && !is_paired(x.0)) {
        let message = format!("`{name}` and its inverse must both be polynomial variables");
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let Some(&(x, _)) = inverses.iter().find(|&&(x, y)| local[x] || local[y]) else {
        return Ok(());
    };
    let x = &ring.names[x];
    let message = format!("the ordering must make both `{x}` and `{x}{INVERSE}` larger than 1");
    Err(Error::new(ErrorKind::Ordering, message))
}

/// Appends one new variable to a ring, whose ordering the caller must then set.
pub fn add_variable(ring: &mut PolyRing, name: &str) -> Result<()> {
    let elements = named_elements(&*ring.ground).into_iter().map(|x| x.0);
    let mut taken = elements.chain(ring.names.iter().cloned()).collect();
    let (count, list) = (ring.variables(), format!("{name}]"));
    let mut cursor = Cursor::new(&list);
    read_names(&mut cursor, &mut ring.names, &mut taken)?;
    if ring.variables() != count + 1 || cursor.peek().is_some() || name.contains('^') {
        let message = format!("`{}` is not the name of one variable", excerpt(name));
        return Err(Error::new(ErrorKind::Syntax, message));
    }
    Ok(())
}

/// Reads a ring, perhaps after `R =`, whose ordering the caller must then set. Singular's form has
/// the text of an ordering too.
pub fn read_unordered<'a>(
    mut cursor: Cursor<'a>,
    control: &Control,
) -> Result<(PolyRing, Option<Cursor<'a>>)> {
    let mut ahead = cursor;
    ahead.peek();
    if !ahead.word().is_empty() && ahead.eat('=') {
        cursor = ahead;
    }
    if let Some((ring, order)) = read_singular_ring(cursor, control)? {
        return Ok((ring, Some(order)));
    }
    let ground = read_ground(&mut cursor, control)?;
    Ok((read_variables(ground, cursor)?, None))
}

/// Reads variables such as `[[t]][x,y]` over a given ground ring, and their ordering.
pub fn parse_ring_over(
    ground: Arc<dyn Ground>,
    variables: &str,
    order: &str,
    control: &Control,
) -> Result<PolyRing> {
    // A caller's ring has chosen its own names.
    let mut named = read_variables(Arc::new(Integers), Cursor::new(""))?;
    for (name, _) in named_elements(&*ground) {
        add_variable(&mut named, &name)?;
    }
    let mut ring = read_variables(ground, Cursor::new(variables))?;
    ring.order = parse_order(&ring, order, control)?;
    Ok(ring)
}

fn read_variables(ground: Arc<dyn Ground>, mut cursor: Cursor<'_>) -> Result<PolyRing> {
    let mut taken = named_elements(&*ground).into_iter().map(|x| x.0).collect();
    let mut names = Vec::new();
    let mut ahead = cursor;
    if ahead.eat('[') && ahead.eat('[') {
        cursor = ahead;
        read_names(&mut cursor, &mut names, &mut taken)?;
        cursor.expect(']')?;
    } else if cursor.eat('⟦') {
        read_names_until(Some('⟧'), &mut cursor, &mut names, &mut taken)?;
    }
    let series = names.len();
    if cursor.eat('[') {
        read_names(&mut cursor, &mut names, &mut taken)?;
    }
    cursor.finish("the end of the ring, whose form is GROUND[[series variables]][variables]")?;
    Ok(PolyRing {
        ground,
        order: MonomialOrder::new(names.len(), Vec::new()),
        names,
        series,
    })
}

/// Reads new names between commas, and the closing `]`.
pub fn read_names(
    cursor: &mut Cursor<'_>,
    names: &mut Vec<String>,
    taken: &mut HashSet<String>,
) -> Result<()> {
    read_names_until(Some(']'), cursor, names, taken)
}

/// The same with another closing bracket, or with none.
pub fn read_names_until(
    close: Option<char>,
    cursor: &mut Cursor<'_>,
    names: &mut Vec<String>,
    taken: &mut HashSet<String>,
) -> Result<()> {
    let closes = |cursor: &mut Cursor<'_>| match close {
        Some(close) => cursor.eat(close),
        None => cursor.peek().is_none(),
    };
    if closes(cursor) {
        return Ok(());
    }
    loop {
        let start = cursor.here();
        for name in read_range(cursor)? {
            let fault = if names.len() == MAX_VARIABLES {
                exceeded("the number of variables", MAX_VARIABLES)
            } else if name.len() > MAX_NAME {
                exceeded("the length of a name", MAX_NAME)
            } else if name.starts_with("gen(") {
                Error::new(ErrorKind::Syntax, "`gen(i)` is a vector and not a name")
            } else if !taken.insert(name.clone()) {
                let message = format!("the variable `{name}` is declared twice");
                Error::new(ErrorKind::Syntax, message)
            } else {
                names.push(name);
                continue;
            };
            return Err(cursor.blame(start, fault));
        }
        if closes(cursor) {
            return Ok(());
        }
        if !cursor.eat(',') {
            let close = close.unwrap_or(')');
            return Err(cursor.expected(&format!("`,` or `{close}`")));
        }
    }
}

/// Reads a name, or a range such as `x(1..3)`, `x1..x3`, `x_1..x_3` or `x..z`. An index in
/// square brackets is one in round ones.
fn read_range<'a>(cursor: &mut Cursor<'a>) -> Result<Box<dyn Iterator<Item = String> + 'a>> {
    let start = cursor.here();
    let name = cursor.word();
    if name.is_empty() {
        return Err(cursor.expected("the name of a variable"));
    }
    let (stem, first, last, open, close);
    let single = |name: String| Ok(Box::new(std::iter::once(name)) as Box<_>);
    if cursor.at_power() {
        return match cursor.power()? {
            Some(-1) => single(format!("{name}{INVERSE}")),
            _ => Err(cursor.syntax(start, "the only power in a list of variables is `x^-1`")),
        };
    }
    let square = cursor.rest().starts_with('[');
    if let Some(index) = cursor.square_index() {
        return single(format!("{name}({index})"));
    } else if cursor.eat(if square { '[' } else { '(' }) {
        first = cursor.digits("an index")?;
        if !cursor.eat_str("..") {
            return Err(cursor.expected("`..`"));
        }
        last = Some(cursor.digits("an index")?);
        cursor.expect(if square { ']' } else { ')' })?;
        (stem, open, close) = (name, "(", ")");
    } else if cursor.eat_str("..") {
        stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
        cursor.peek();
        let end = cursor.word();
        if let ([first], [last]) = (name.as_bytes(), end.as_bytes())
            && first <= last
            && first.is_ascii_lowercase() == last.is_ascii_lowercase()
        {
            return Ok(Box::new(
                (*first..=*last).map(|c| char::from(c).to_string()),
            ));
        }
        last = end.strip_prefix(stem);
        (first, open, close) = (&name[stem.len()..], "", "");
    } else {
        return single(name.to_owned());
    }
    match (first.parse::<u64>(), last.map(str::parse::<u64>)) {
        (Ok(first), Some(Ok(last))) if first <= last => Ok(Box::new(
            (first..=last).map(move |i| format!("{stem}{open}{i}{close}")),
        )),
        _ => {
            let range = excerpt(cursor.since(start));
            let message =
                format!("`{range}` is not a rising range such as x(1..3), x1..x3 or x..z");
            Err(cursor.syntax(start, message))
        }
    }
}
