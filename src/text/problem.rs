//! Reading a problem file.

use super::Parsed;
use super::comments::mark_comments;
use super::cursor::{Cursor, excerpt};
use super::cut::cut_of_comments;
use super::encoding::decode;
use super::expression::Reader;
use super::gfan::{gfan_sections, is_gfan, read_permutations};
use super::list::{read_list, read_poly};
use super::names::Names;
use super::order::read_order;
use super::print::format_order;
use super::ring::{check_inverses, read_unordered};
use super::sections::{Keyword, Section};
use super::sections::{check_repeats, join_variable_lines, keyword_sections, repeated};
use super::valued::{Torus, with_uniformizer};
use crate::control::Control;
use crate::error::{Error, ErrorKind, Result};
use crate::ground::{Coeff, GroundKind, Int, is_prime};
use crate::poly::{Cut, INVERSE, PolyRing};

/// The value of a `valuation` line that names no variable.
pub const TRIVIAL: &str = "trivial";

/// The contents of a problem file.
#[derive(Clone, Debug)]
pub struct Problem {
    pub ring: PolyRing,
    /// 0 for an ideal; else the largest rank among the generators and the element, at least 1.
    pub rank: u32,
    pub generators: Vec<Parsed>,
    pub cut: Cut,
    pub element: Option<Parsed>,
    pub prime: Option<Int>,
    /// One element of QQ for each polynomial variable.
    pub weight: Option<Vec<Coeff>>,
    /// [`TRIVIAL`], or the name of the uniformizer.
    pub valuation: Option<String>,
    /// For each generator of a group, the vector of the images of the polynomial variables.
    pub symmetry: Vec<Parsed>,
    /// The ring's t is this root of the text's.
    pub ramification: u32,
}

/// Reads a problem file, or gfan's input.
pub fn parse_problem(bytes: &[u8], control: &Control) -> Result<Problem> {
    parse(bytes, false, control)
}

/// Reads the same for a tropical question, as [`super::valued`] describes.
pub fn parse_tropical_problem(bytes: &[u8], control: &Control) -> Result<Problem> {
    parse(bytes, true, control)
}

fn parse(bytes: &[u8], tropical: bool, control: &Control) -> Result<Problem> {
    let mut text = decode(bytes, control)?;
    if text.contains("--") || text.contains("//") {
        control.reserve(2 * text.len())?;
        // Only the ring can tell prose from a product, and in its own line every word is prose.
        let mut draft = text.to_string();
        mark_comments(&mut draft, control, |_| Ok(true))?;
        let ring = File::new(&draft, control)?.ring(control)?.0;
        let names = Names::new(&ring);
        let is_word = |word: &str| word != "O" && word != "gen";
        let is_prose = |word: &str| Ok(is_word(word) && names.is_foreign(word, control)?);
        mark_comments(text.to_mut(), control, is_prose)?;
    }
    File::new(&text, control)?.problem(tropical, control)
}

/// A text, cut at its keywords.
struct File<'a> {
    text: &'a str,
    /// Where the first thing that is no comment starts.
    start: usize,
    sections: Vec<Section>,
}

impl<'a> File<'a> {
    fn new(text: &'a str, control: &Control) -> Result<File<'a>> {
        let mut whole = Cursor::new(text);
        let start = whole.here();
        if whole.peek().is_none() {
            return Err(whole.syntax(0, "the file is empty, or holds only comments"));
        }
        let sections = match is_gfan(whole) {
            true => gfan_sections(whole, control)?,
            false => keyword_sections(text, control)?,
        };
        if sections.first().is_none_or(|first| first.start != start) {
            return Err(whole.expected("a keyword such as `ring`"));
        }
        Ok(File {
            text,
            start,
            sections,
        })
    }

    fn value(&self, keyword: Keyword) -> Option<Cursor<'a>> {
        let section = self.sections.iter().find(|x| x.keyword == keyword);
        section.map(|section| Cursor::new(self.text).part(section.value.clone()))
    }

    fn missing(&self, what: &str) -> Error {
        Cursor::new(self.text).syntax(self.start, format!("the file has no {what} line"))
    }

    /// The ring without its ordering, and the text of that if the `ring` line has it.
    fn ring(&self, control: &Control) -> Result<(PolyRing, Option<Cursor<'a>>)> {
        let line = self.value(Keyword::Ring);
        read_unordered(line.ok_or_else(|| self.missing("`ring`"))?, control)
    }

    fn problem(mut self, tropical: bool, control: &Control) -> Result<Problem> {
        let (mut ring, own_order) = self.ring(control)?;
        join_variable_lines(&mut self.sections, self.text, &ring);
        check_repeats(&self.sections, Cursor::new(self.text))?;
        let mut order = match (own_order, self.value(Keyword::Order)) {
            (Some(_), Some(mut line)) => return Err({ line }.blame(line.here(), repeated())),
            (own, line) => own.or(line).unwrap_or(Cursor::new("")),
        };
        let extended;
        let (prime, valuation) = self.valuation(&ring, control)?;
        if tropical {
            ring.names.retain(|name| !name.ends_with(INVERSE));
            if let Some(t) = valuation.as_deref().filter(|&t| t != TRIVIAL) {
                let place = ring.names.iter().position(|name| name == t);
                match place {
                    _ if { order }.finish("").is_ok() => {}
                    None => {
                        ring.order = read_order(order, &ring, control)?;
                        extended = format!("ls(1),{}", format_order(&ring));
                        order = Cursor::new(&extended);
                    }
                    Some(0) => {}
                    Some(_) => order.finish("no ordering, unless the uniformizer comes first")?,
                }
                ring = with_uniformizer(&ring, t, control)?;
            }
        }
        ring.order = read_order(order, &ring, control)?;
        check_inverses(&ring).map_err(|error| Cursor::new(self.text).blame(self.start, error))?;

        let is_module = self.value(Keyword::Module).is_some();
        let list = self.value(Keyword::Module).or(self.value(Keyword::Ideal));
        let list = list.ok_or_else(|| self.missing("`ideal` or `module`"))?;
        let element = self.value(Keyword::Element);
        let texts: Vec<Cursor<'_>> = element.into_iter().chain([list]).collect();
        let torus = tropical.then(|| Torus::new(&ring, &texts, control));
        let torus = torus.transpose()?;
        let reader = |text| match &torus {
            Some(torus) => torus.reader(text, control),
            None => Reader::new(&ring, text, control),
        };
        let cleared = |f| match &torus {
            Some(torus) => torus.cleared(f, control),
            None => Ok(f),
        };
        let list = read_list(reader(list), !is_module, |f| check_rank(f, is_module))?;
        let generators = list.items.into_iter().map(cleared);
        let generators = generators.collect::<Result<Vec<Parsed>>>()?;
        let element = element.map(|mut text| {
            let (start, f) = (text.here(), read_poly(reader(text))?);
            check_rank(&f, is_module).map_err(|error| text.blame(start, error))?;
            if torus.as_ref().is_some_and(|torus| torus.has_pole(&f)) {
                let message = "an element has no negative exponents; multiply it by a monomial";
                return Err(text.syntax(start, message));
            }
            cleared(f)
        });
        let element = element.transpose()?;
        let ranks = generators.iter().chain(&element).map(|f| f.rank);
        let weight = self.value(Keyword::Weight);
        let weight = weight.map(|text| read_weight(text, &ring, control));
        let saved = cut_of_comments(&self.text[..self.start], &ring, &generators);
        Ok(Problem {
            rank: ranks.fold(is_module.into(), u32::max),
            cut: list.cut.meet(saved),
            weight: weight.transpose()?,
            symmetry: self.symmetry(&ring, control)?,
            ramification: torus.as_ref().map_or(1, |torus| torus.ramification),
            ring,
            generators,
            element,
            prime,
            valuation,
        })
    }

    /// The prime, or else the name of the valuation.
    fn valuation(
        &self,
        ring: &PolyRing,
        control: &Control,
    ) -> Result<(Option<Int>, Option<String>)> {
        if let Some(prime) = self.value(Keyword::Prime) {
            return Ok((Some(read_prime(prime, control)?), None));
        }
        let Some(mut line) = self.value(Keyword::Valuation) else {
            let trivial =
                is_gfan(Cursor::new(self.text)) && ring.ground.kind() != GroundKind::Other;
            return Ok((None, trivial.then(|| TRIVIAL.to_owned())));
        };
        let (start, mut ahead) = (line.here(), line);
        let word = match ahead.word() {
            "" => return Ok((Some(read_prime(line, control)?), None)),
            word if word.eq_ignore_ascii_case(TRIVIAL) => TRIVIAL,
            word if Names::new(ring).declared(word).is_some() => word,
            _ => return Err(line.expected("`trivial`, a prime or a variable of the ring")),
        };
        ahead.finish("the end of the valuation")?;
        if word != TRIVIAL {
            with_uniformizer(ring, word, control).map_err(|error| line.blame(start, error))?;
        }
        Ok((None, Some(word.to_owned())))
    }

    fn symmetry(&self, ring: &PolyRing, control: &Control) -> Result<Vec<Parsed>> {
        let count = polynomial_variables(ring);
        let check = |images: &Parsed| match images.rank as usize == count {
            true => Ok(()),
            false => Err(Error::new(
                ErrorKind::InvalidArgument,
                format!("a symmetry lists the images of all {count} variables, such as [y,x]"),
            )),
        };
        if let Some(mut text) = self.value(Keyword::Permutations) {
            let (start, list) = (text.here(), read_permutations(text, ring, control)?);
            let checked = list.iter().try_for_each(check);
            return checked.map(|()| list).map_err(|e| text.blame(start, e));
        }
        let text = self.value(Keyword::Symmetry).unwrap_or(Cursor::new(""));
        Ok(read_list(Reader::new(ring, text, control), false, check)?.items)
    }
}

/// The number of variables that have a weight.
fn polynomial_variables(ring: &PolyRing) -> usize {
    ring.variables() - ring.series - ring.inverses().0.len()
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
    let (length, variables) = (weight.len(), polynomial_variables(ring));
    if length != variables {
        let message = format!(
            "the weight has length {length}, but the ring has {variables} polynomial variables"
        );
        return Err(cursor.blame(start, Error::new(ErrorKind::InvalidArgument, message)));
    }
    Ok(weight)
}
