//! Printing, in a form that both the readers here and Singular take.

use super::coefficient::push_coefficient;
use super::number::{format_integer, push_integer};
use crate::control::Control;
use crate::error::Result;
use crate::ground::Int;
use crate::monomial::{Components, WeightRow, component, exponents};
use crate::poly::{INVERSE, Poly, PolyRing, Term};

/// A polynomial, or for a positive rank a vector with every entry written.
pub fn format_poly(ring: &PolyRing, f: &Poly, rank: u32, control: &Control) -> Result<String> {
    let mut out = String::new();
    let rank = rank.max(f.last_component());
    if rank == 0 {
        push_sum(ring, f.terms(), &mut out, control)?;
        return Ok(out);
    }
    let entry_of = |place: usize| component(f.term(place).1).max(1);
    control.reserve(size_of::<usize>() * f.term_count() + 4 * rank as usize)?;
    let mut places: Vec<usize> = (0..f.term_count()).collect();
    control.sort(&mut places, 1, |&a, &b| entry_of(a).cmp(&entry_of(b)))?;
    let mut places = places.into_iter().peekable();
    for entry in 1..=rank {
        control.tick(2)?;
        out.push(if entry == 1 { '[' } else { ',' });
        let here = std::iter::from_fn(|| places.next_if(|&place| entry_of(place) == entry));
        push_sum(ring, here.map(|place| f.term(place)), &mut out, control)?;
    }
    out.push(']');
    Ok(out)
}

fn push_sum<'a>(
    ring: &PolyRing,
    terms: impl Iterator<Item = Term<'a>>,
    out: &mut String,
    control: &Control,
) -> Result<()> {
    let start = out.len();
    let mut factor = String::new();
    for (coefficient, monomial) in terms {
        control.tick(monomial.len() as u64 + 32 * coefficient.words())?;
        factor.clear();
        push_coefficient(&*ring.ground, coefficient, &mut factor);
        if out.capacity() - out.len() < factor.len() + 256 {
            control.reserve(2 * (out.len() + factor.len()))?;
            out.reserve(factor.len() + if out.len() < 256 { 0 } else { out.len() });
        }
        if out.len() > start && !factor.starts_with('-') {
            out.push('+');
        }
        let powers = ring.names.iter().zip(exponents(monomial));
        let mut powers = powers.filter(|power| *power.1 > 0).peekable();
        let implied = powers.peek().is_some() && (factor == "1" || factor == "-1");
        out.push_str(&factor[..factor.len() - usize::from(implied)]);
        for (place, (name, &exponent)) in powers.enumerate() {
            if place > 0 || !implied {
                out.push('*');
            }
            let (name, exponent) = match name.strip_suffix(INVERSE) {
                Some(stem) => (stem, -i64::from(exponent)),
                None => (&**name, exponent.into()),
            };
            out.push_str(name);
            if exponent != 1 {
                out.push('^');
                push_integer(&Int::Small(exponent), out);
            }
        }
    }
    if out.len() == start {
        out.push('0');
    }
    Ok(())
}

/// The ring without its ordering, such as `ZZ[[t]][x,y]`.
pub fn format_ring(ring: &PolyRing) -> String {
    let mut out = ring.ground.to_string();
    let (series, others) = ring.names.split_at(ring.series);
    if !series.is_empty() {
        out += &format!("[[{}]]", series.join(","));
    }
    if !others.is_empty() {
        out += &format!("[{}]", others.join(","));
    }
    out
}

/// The ordering as it was written, or else blocks that have its rows.
pub fn format_order(ring: &PolyRing) -> String {
    if let Some(spelling) = ring.order.spelling() {
        return spelling.to_owned();
    }
    let mut blocks: Vec<String> = Vec::new();
    let mut indexed = false;
    for row in ring.order.rows() {
        match &row.components {
            Components::Listed(listed) if !listed.is_empty() => {
                let weights = (0..ring.variables()).map(|i| row.of_variable(i));
                blocks.push(block("am", weights.chain(listed.iter().cloned())));
            }
            _ if !row.weights.is_empty() => blocks.push(extra_weight(row)),
            Components::Ascending | Components::Descending if !indexed => {
                indexed = true;
                let descending = row.components == Components::Descending;
                blocks.push(if descending { "c" } else { "C" }.to_owned());
            }
            _ => {}
        }
    }
    // The rows are total already, but Singular wants a block that uses up the variables.
    blocks.push("lp".to_owned());
    blocks.join(",")
}

fn extra_weight(row: &WeightRow) -> String {
    let length = row.weights.last().map_or(0, |last| last.0 + 1);
    block("a", (0..length).map(|i| row.of_variable(i)))
}

fn block(name: &str, weights: impl Iterator<Item = Int>) -> String {
    let weights: Vec<String> = weights.map(|weight| format_integer(&weight)).collect();
    format!("{name}({})", weights.join(","))
}
