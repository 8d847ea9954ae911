//! Reading an ordering: Singular's blocks, turned into weight rows.

use super::cursor::Cursor;
use super::limits::{MAX_BLOCKS, exceeded};
use super::number::{check_weight, format_weights};
use super::span::Span;
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, Int};
use crate::monomial::{Components, MonomialOrder, WeightRow};
use crate::poly::PolyRing;

/// How a block compares what its degree leaves equal: variable by variable.
#[derive(Clone, Copy)]
struct Ties {
    from_last: bool,
    sign: i64,
}

const LEX: Ties = Ties::new(false, 1);
const REVERSE_LEX: Ties = Ties::new(true, -1);

impl Ties {
    const fn new(from_last: bool, sign: i64) -> Ties {
        Ties { from_last, sign }
    }
}

#[derive(Clone, Copy)]
enum Kind {
    /// The degree times a sign, which is 0 for a lexicographic block, then the ties.
    Degree(i64, Ties),
    /// The weighted degree times a sign, then the ties.
    Weighted(i64, Ties),
    Extra,
    ExtraWithComponents,
    /// Singular's bound on the exponents, which compares nothing.
    Bound,
    Matrix,
    Ascending,
    Descending,
}

const KINDS: [(&str, Kind); 21] = [
    ("lp", Kind::Degree(0, LEX)),
    ("ls", Kind::Degree(0, Ties::new(false, -1))),
    ("rp", Kind::Degree(0, Ties::new(true, 1))),
    ("rs", Kind::Degree(0, Ties::new(true, -1))),
    ("ip", Kind::Degree(0, Ties::new(true, 1))),
    ("is", Kind::Degree(0, Ties::new(true, -1))),
    ("dp", Kind::Degree(1, REVERSE_LEX)),
    ("ds", Kind::Degree(-1, REVERSE_LEX)),
    ("Dp", Kind::Degree(1, LEX)),
    ("Ds", Kind::Degree(-1, LEX)),
    ("wp", Kind::Weighted(1, REVERSE_LEX)),
    ("ws", Kind::Weighted(-1, REVERSE_LEX)),
    ("Wp", Kind::Weighted(1, LEX)),
    ("Ws", Kind::Weighted(-1, LEX)),
    ("a", Kind::Extra),
    ("aa", Kind::Extra),
    ("am", Kind::ExtraWithComponents),
    ("M", Kind::Matrix),
    ("L", Kind::Bound),
    ("C", Kind::Ascending),
    ("c", Kind::Descending),
];

struct Block {
    start: usize,
    name: &'static str,
    kind: Kind,
    arguments: Vec<Coeff>,
    /// The variables that it uses up; `None` where that is left open.
    size: Option<usize>,
}

fn invalid(message: impl Into<String>) -> Error {
    Error::new(ErrorKind::Ordering, message)
}

/// Reads the whole text as an ordering of the ring's variables.
pub fn read_order(
    mut cursor: Cursor<'_>,
    ring: &PolyRing,
    control: &Control,
) -> Result<MonomialOrder> {
    let start = cursor.here();
    if { cursor }.finish("").is_ok() {
        return read_order(Cursor::new(&default_spelling(ring)), ring, control);
    }
    let mut blocks = read_blocks(&mut cursor, control)?;
    fill_sizes(&mut blocks, ring.variables()).map_err(|error| cursor.blame(start, error))?;
    let mut rows = Vec::new();
    let mut first = 0;
    for block in &blocks {
        let pushed = block.push_rows(first, ring.variables(), &mut rows, control);
        pushed.map_err(|error| cursor.blame(block.start, error))?;
        first += block.size.unwrap_or(0);
    }
    let order = checked_order(rows, ring, control).map_err(|error| cursor.blame(start, error))?;
    let spellings: Vec<String> = blocks.iter().map(Block::spelling).collect();
    Ok(order.spelled(&spellings.join(",")))
}

/// The degree in x decides first, so that the only new units are those of the series ring itself.
fn default_spelling(ring: &PolyRing) -> String {
    let row = |series: &str, other: &str| {
        let weights = (0..ring.variables()).map(|i| if i < ring.series { series } else { other });
        format!("a({}),", weights.collect::<Vec<_>>().join(","))
    };
    match ring.series {
        0 => "dp".to_owned(),
        all if all == ring.variables() => row("-1", "0") + "dp",
        _ => row("0", "1") + &row("-1", "0") + "dp",
    }
}

fn read_blocks(cursor: &mut Cursor<'_>, control: &Control) -> Result<Vec<Block>> {
    let bracket = cursor.eat('(');
    let mut blocks = Vec::new();
    let mut indexed = false;
    while blocks.is_empty() || cursor.eat(',') {
        let block = read_block(cursor, control)?;
        let by_index = matches!(block.kind, Kind::Ascending | Kind::Descending);
        if by_index && indexed {
            let error = invalid("an ordering has at most one of `C` and `c`");
            return Err(cursor.blame(block.start, error));
        }
        if blocks.len() == MAX_BLOCKS {
            return Err(cursor.blame(block.start, exceeded("the number of blocks", MAX_BLOCKS)));
        }
        indexed |= by_index;
        blocks.push(block);
    }
    if bracket {
        cursor.expect(')')?;
    }
    cursor.finish("`,` or the end of the ordering")?;
    Ok(blocks)
}

fn read_block(cursor: &mut Cursor<'_>, control: &Control) -> Result<Block> {
    let start = cursor.here();
    let word = cursor.take_while(char::is_alphanumeric);
    let Some(&(name, kind)) = KINDS.iter().find(|kind| kind.0 == word) else {
        cursor.offset = start;
        let names = KINDS.map(|kind| kind.0).join(", ");
        return Err(cursor.expected(&format!("a block of an ordering ({names})")));
    };
    let mut arguments = Vec::new();
    if cursor.eat('(') {
        arguments = cursor.weights(control)?;
        cursor.expect(')')?;
    }
    let size = block_size(name, kind, &arguments).map_err(|error| cursor.blame(start, error))?;
    Ok(Block {
        start,
        name,
        kind,
        arguments,
        size,
    })
}

fn block_size(name: &str, kind: Kind, arguments: &[Coeff]) -> Result<Option<usize>> {
    let count = arguments.len();
    let needs = |what: &str| Err(invalid(format!("`{name}` takes {what}")));
    match (kind, arguments) {
        (Kind::Degree(..), []) => Ok(None),
        (Kind::Degree(..), [Coeff::Int(Int::Small(size @ 1..))]) => {
            Ok(Some(usize::try_from(*size).unwrap_or(usize::MAX)))
        }
        (Kind::Degree(..), _) => needs("one argument, its positive number of variables"),
        (Kind::Ascending | Kind::Descending, []) => Ok(Some(0)),
        (Kind::Ascending | Kind::Descending, _) => needs("no arguments"),
        (_, []) => needs("a list of weights"),
        (Kind::Weighted(..), _) => Ok(Some(count)),
        (Kind::Matrix, _) if count.isqrt().pow(2) == count => Ok(Some(count.isqrt())),
        (Kind::Matrix, _) => needs(&format!("a square matrix, and not {count} entries")),
        (Kind::Extra | Kind::ExtraWithComponents | Kind::Bound, _) => Ok(Some(0)),
    }
}

/// A block without a size takes one variable, as in Singular, and the last block takes the rest.
fn fill_sizes(blocks: &mut [Block], variables: usize) -> Result<()> {
    let sizes = blocks.iter().map(|block| block.size.unwrap_or(1));
    let claimed = sizes.fold(0, usize::saturating_add);
    let rest = (variables + 1).saturating_sub(claimed);
    let Some(open) = blocks.iter().rposition(|block| block.size.is_none()) else {
        return Ok(());
    };
    let later = blocks[open + 1..].iter().rfind(|x| x.size != Some(0));
    if let Some(later) = later.filter(|_| rest > 1) {
        let (name, last) = (blocks[open].name, later.spelling());
        return Err(invalid(format!(
            "`{name}` without a size is ambiguous: Singular gives it one variable and stretches \
             `{last}`; write `{name}({rest})` for all that are left, or give each block its size"
        )));
    }
    let is_last = later.is_none();
    for (place, block) in blocks.iter_mut().enumerate() {
        let stretches = place == open && is_last;
        block.size = block.size.or(Some(if stretches { rest } else { 1 }));
    }
    Ok(())
}

/// Some fractions, times their common denominator and a sign.
fn cleared(weights: &[Coeff], sign: i64, control: &Control) -> Result<Vec<Int>> {
    let mut scale = Int::ONE;
    for weight in weights {
        control.tick(scale.words() * weight.words())?;
        scale = scale.lcm(weight.denominator());
        check_weight(&scale)?;
    }
    control.reserve(8 * scale.words() as usize * weights.len())?;
    let scale = &scale * &Int::Small(sign);
    let clear = |weight: &Coeff| {
        control.tick(scale.words() * weight.words())?;
        let product = weight.numerator() * &scale.div_exact(weight.denominator());
        check_weight(&product).map(|()| product)
    };
    weights.iter().map(clear).collect()
}

impl Block {
    /// Appends the rows of the block, which starts at the variable `first`.
    fn push_rows(
        &self,
        first: usize,
        variables: usize,
        rows: &mut Vec<WeightRow>,
        control: &Control,
    ) -> Result<()> {
        let (size, left) = (self.size.unwrap_or(0), variables - first);
        let needed = match self.kind {
            Kind::Extra => self.arguments.len(),
            _ => size,
        };
        if needed > left {
            return Err(invalid(format!(
                "`{}` is for {needed} variables, but the ring has {left} left for it",
                self.name
            )));
        }
        let weights = |sign: i64| cleared(&self.arguments, sign, control);
        match self.kind {
            Kind::Degree(sign, _) => rows.push(WeightRow::dense(first, vec![sign.into(); size])),
            Kind::Weighted(sign, _) => {
                let weights = weights(sign)?;
                let by_degree = sign > 0 && weights.iter().any(|w| *w <= Int::ZERO);
                rows.push(WeightRow::dense(first, weights));
                // Singular does so, though its manual does not say it.
                rows.extend(by_degree.then(|| WeightRow::dense(first, vec![Int::ONE; size])));
            }
            Kind::Extra => rows.push(WeightRow::dense(first, weights(1)?)),
            Kind::ExtraWithComponents => {
                let mut weights = weights(1)?;
                let listed = weights.split_off(left.min(weights.len()));
                let mut row = WeightRow::dense(first, weights);
                if !listed.iter().all(Int::is_zero) {
                    row.components = Components::Listed(listed);
                }
                rows.push(row);
            }
            Kind::Bound => {}
            Kind::Matrix => {
                for row in self.arguments.chunks(size) {
                    rows.push(WeightRow::dense(first, cleared(row, 1, control)?));
                }
            }
            Kind::Ascending => rows.push(WeightRow::of_components(Components::Ascending)),
            Kind::Descending => rows.push(WeightRow::of_components(Components::Descending)),
        }
        if let Kind::Degree(_, ties) | Kind::Weighted(_, ties) = self.kind {
            let places = (0..size).map(|i| if ties.from_last { size - 1 - i } else { i });
            rows.extend(places.map(|i| WeightRow::dense(first + i, [ties.sign.into()])));
        }
        Ok(())
    }

    fn spelling(&self) -> String {
        match self.arguments.is_empty() {
            true => self.name.to_owned(),
            false => format!("{}({})", self.name, format_weights(&self.arguments)),
        }
    }
}

/// The ordering of those rows that can decide anything, if it is total and t-local.
fn checked_order(
    rows: Vec<WeightRow>,
    ring: &PolyRing,
    control: &Control,
) -> Result<MonomialOrder> {
    let mut span = Span::new(ring.variables());
    let mut kept: Vec<WeightRow> = Vec::new();
    // A tie in a row with component weights says nothing about the exponents until the components
    // are known to be equal, so only then does it join the span.
    let mut waiting = Vec::new();
    let mut same_component = false;
    let last = WeightRow::of_components(Components::Ascending);
    for mut row in rows.into_iter().chain([last]) {
        match row.components {
            Components::Listed(_) if !same_component => waiting.push(kept.len()),
            Components::Ascending | Components::Descending if !same_component => {
                same_component = true;
                for &place in &waiting {
                    span.insert(&kept[place].weights, control)?;
                }
            }
            _ if span.insert(&row.weights, control)? => row.components = Components::Ignored,
            _ => continue,
        }
        kept.push(row);
    }
    if let Some(free) = span.free_variable() {
        return Err(invalid(format!(
            "the ordering is not total: it leaves the exponent of `{}` undecided",
            ring.names[free]
        )));
    }
    let order = MonomialOrder::new(ring.variables(), kept);
    match order.local_variables()[..ring.series]
        .iter()
        .position(|x| !x)
    {
        None => Ok(order),
        Some(global) => Err(invalid(format!(
            "the ordering is not t-local: the series variable `{}` must be smaller than 1",
            ring.names[global]
        ))),
    }
}
