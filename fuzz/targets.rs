//! The fuzz targets. Each panics if the library mishandles its input.
//!
//! Refused input must get an orderly error. Accepted input must print, and read back as the same.

use std::sync::LazyLock;
use std::time::Duration;

use ecart::{
    BigInt, Context, ErrorKind, Module, PackedTerms, Polynomial, Problem, Result, Ring, Weight,
};

/// It tells whether the library has accepted the input.
pub type Target = fn(&[u8]) -> bool;

pub const TARGETS: [(&str, Target); 4] = [
    ("problem", |input| settle(problem(input))),
    ("ring", |input| settle(ring(input))),
    ("polynomial", |input| settle(polynomial(input))),
    ("terms", |input| settle(terms(input))),
];

/// The first four have numbers as their coefficients.
const RINGS: [(&str, &str); 10] = [
    ("ZZ[[t]][x,y]", "a(-1,3,3),lp"),
    ("QQ[[t,s]][x]", "c,ds"),
    ("ZZ/12[[t]][x,y]", "am(-1,2^70,1,0,5),dp"),
    ("GF(2^89-1)[x,y,z]", "lp"),
    ("QQ[[t]][x(1..2),x,xy,y_1,O]", ""),
    ("ZZ/2^65[[t]]", "ls"),
    ("(ZZ[w]/(w^2+5))[[t]][x]", ""),
    ("(QQ[y]_(y))[[t]][x]", ""),
    ("(GF(5)(y,w))[[t]][x]", ""),
    ("(ZZ/4[y] x QQ)[[t]][x]", ""),
];

fn fixed_ring(index: usize) -> &'static Ring {
    static BUILT: LazyLock<[Ring; RINGS.len()]> =
        LazyLock::new(|| RINGS.map(|x| Ring::new(&Context::new(), x.0, x.1).unwrap()));
    &BUILT[index % RINGS.len()]
}

fn context() -> Context {
    let mut context = Context::new();
    context.set_time_limit(Some(Duration::from_millis(100)));
    context.set_memory_limit(Some(256 << 20));
    context
}

fn is_limit(kind: ErrorKind) -> bool {
    matches!(kind, ErrorKind::TimeLimit | ErrorKind::MemoryLimit)
}

fn settle(outcome: Result<()>) -> bool {
    if let Err(error) = &outcome {
        assert_ne!(error.kind(), ErrorKind::Internal, "{error}");
        let placed = [
            ErrorKind::Syntax,
            ErrorKind::UnknownVariable,
            ErrorKind::Ordering,
        ];
        assert!(error.position().is_some() || !placed.contains(&error.kind()));
        let message = error.message();
        assert!(message.len() < 4096 && !message.contains(char::is_control));
    }
    outcome.is_ok()
}

/// The outcome of a call that only a limit of the context may stop.
fn must<T>(outcome: Result<T>, input: &str) -> Result<T> {
    outcome.inspect_err(|error| assert!(is_limit(error.kind()), "{error} in {input:.300}"))
}

fn reread_ring(ring: &Ring) -> Result<()> {
    let (text, order) = (ring.to_string(), ring.order());
    let again = must(Ring::new(&context(), &text, &order), &text)?;
    assert_eq!(again.variables(), ring.variables());
    assert_eq!((again.to_string(), again.order()), (text, order));
    Ok(())
}

fn reread(module: &Module) -> Result<()> {
    let text = must(module.to_text(&context()), "printing")?;
    let again = Module::parse_with_rank(&context(), module.ring(), module.rank(), &text);
    assert!(must(again, &text)? == *module, "{text:.300}");
    Ok(())
}

fn problem(input: &[u8]) -> Result<()> {
    let problem = Problem::parse(&context(), input)?;
    reread_ring(problem.ring())?;
    reread(problem.module())?;
    let element = Vec::from_iter(problem.element().cloned());
    let rank = problem.module().rank();
    let element = Module::new(&context(), problem.ring(), rank, &element);
    reread(&must(element, "the element")?)
}

/// A ring, and after a `|` its ordering or a weight.
fn ring(input: &[u8]) -> Result<()> {
    let text = String::from_utf8_lossy(input);
    let (ring, order) = text.split_once('|').unwrap_or((&text, ""));
    if settle(Weight::parse(&context(), order).map(drop)) {
        return Ok(());
    }
    let ring = Ring::new(&context(), ring, order)?;
    reread_ring(&ring)?;
    // Each name reads as its variable, and each series variable is smaller than 1.
    for (index, name) in ring.variables().iter().enumerate().take(8) {
        let f = Polynomial::parse(&context(), &ring, &format!("{name}+1"));
        let f = must(f, name)?;
        let (first, last) = (f.leading_term()?, f.tail(&context())?);
        let variable = Polynomial::variable(&ring, index)?;
        assert!(variable == last || variable == first && index >= ring.series_count());
    }
    Ok(())
}

/// One byte picks the ring, and the rest is a list.
fn polynomial(input: &[u8]) -> Result<()> {
    let (&choice, text) = input.split_first().unwrap_or((&0, input));
    let ring = fixed_ring(choice.into());
    let text = String::from_utf8_lossy(text);
    let single = Polynomial::parse(&context(), ring, &text);
    let list = Module::parse(&context(), ring, &text);
    if let (Ok(f), Ok(list)) = (&single, &list) {
        assert!(list.len() == 1 && list.get(0)? == *f);
    }
    settle(single.map(drop));
    reread(&list?)
}

/// Turns bytes into numbers that are mostly small, and else near a boundary.
struct Numbers<'a>(std::slice::Iter<'a, u8>);

impl Numbers<'_> {
    fn below(&mut self, bound: u64) -> u64 {
        match u64::from(self.0.next().copied().unwrap_or(0)) {
            byte @ ..248 => byte % bound,
            byte => {
                let bits = [20, 31, 32, 63][byte as usize % 4];
                [1 << bits, u64::MAX >> (63 - bits)][byte as usize / 4 % 2]
            }
        }
    }
}

/// Arrays of terms, whose value must be that of the same terms written as text.
fn terms(input: &[u8]) -> Result<()> {
    let numbers = &mut Numbers(input.iter());
    let ring = fixed_ring(numbers.below(4) as usize % 4);
    let rank = numbers.below(3) as u32;
    let count = numbers.below(4).min(4);
    let lengths: Vec<usize> = (0..count).map(|_| numbers.below(6) as usize).collect();
    let (mut monomials, mut sizes, mut limbs) = (Vec::new(), Vec::new(), Vec::new());
    let mut sums = Vec::new();
    for &length in &lengths {
        let mut sum = "0".to_owned();
        for _ in 0..length.min(8) {
            for (operator, is_numerator) in [('+', true), ('/', false)] {
                let size = match numbers.below(15) as i32 {
                    5..15 if !is_numerator => 0,
                    small @ 0..15 => small % 5 - 2,
                    extreme => extreme,
                };
                let own = (0..size.unsigned_abs().min(2)).map(|_| numbers.below(248));
                let own: Vec<u64> = own.collect();
                let value = own.iter().rev().fold(BigInt::ZERO, |x, y| (x << 64) + y);
                if is_numerator || size != 0 {
                    sum += &format!("{operator}({})", value * size.signum());
                }
                sizes.push(size);
                limbs.extend(own);
            }
            let exponents = [0; 3].map(|_| numbers.below(3) as u32);
            let component = rank.min(1) + numbers.below(rank.max(1).into()) as u32 % u32::MAX;
            for (name, exponent) in ring.variables().iter().zip(exponents) {
                sum += &format!("*{name}^{exponent}");
            }
            sum.extend((component > 0).then(|| format!("*gen({component})")));
            monomials.extend(exponents.into_iter().chain([component]));
        }
        sums.push(sum);
    }
    match numbers.below(40) {
        1 => drop(monomials.pop()),
        2 => drop(sizes.pop()),
        3 => drop(limbs.pop()),
        4 => limbs.push(1),
        _ => {}
    }
    let packed = PackedTerms::new(&lengths, &monomials, &sizes, &limbs);
    let module = Module::from_packed(&context(), ring, rank, &packed)?;
    let text = sums.join(",");
    let written = Module::parse_with_rank(&context(), ring, rank, &text);
    assert!(must(written, &text)? == module, "{text}");
    let packed = must(module.to_packed(&context()), &text)?;
    let again = Module::from_packed(&context(), ring, rank, &packed);
    assert!(must(again, &text)? == module, "{text}");
    Ok(())
}
