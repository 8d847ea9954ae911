//! Integer vectors.

use crate::ground::Int;

pub type Vector = Vec<Int>;

pub fn unit(width: usize, place: usize) -> Vector {
    let mut vector = vec![Int::ZERO; width];
    vector[place] = Int::ONE;
    vector
}

/// Whether a generator of the cone over a polyhedron is a point, and not a direction.
pub fn is_vertex(ray: &[Int]) -> bool {
    !ray[0].is_zero()
}

pub fn dot(a: &[Int], b: &[Int]) -> Int {
    let in_words = a.iter().zip(b).try_fold(0i64, |sum, pair| match pair {
        (Int::Small(x), Int::Small(y)) => sum.checked_add(x.checked_mul(*y)?),
        _ => None,
    });
    let spilled = || (a.iter().zip(b)).fold(Int::ZERO, |sum, (x, y)| &sum + &(x * y));
    in_words.map_or_else(spilled, Int::Small)
}

pub fn negated(vector: &[Int]) -> Vector {
    vector.iter().map(|x| -x).collect()
}

/// The sum of at least one vector.
pub fn sum<'a>(vectors: impl IntoIterator<Item = &'a Vector>) -> Vector {
    let mut vectors = vectors.into_iter();
    let mut total = vectors.next().cloned().unwrap_or_default();
    for vector in vectors {
        (total.iter_mut().zip(vector)).for_each(|(x, y)| *x = &*x + y);
    }
    total
}

/// The shortest integer vector of the same direction.
pub fn primitive(mut vector: Vector) -> Vector {
    let mut common = Int::ZERO;
    for entry in vector.iter().filter(|x| !x.is_zero()) {
        common = common.gcd(entry);
        if common.is_one() {
            return vector;
        }
    }
    if !common.is_zero() {
        vector.iter_mut().for_each(|x| *x = x.div_exact(&common));
    }
    vector
}

/// Replaces x by `a·x - b·y`.
pub(super) fn subtract(a: &Int, x: &mut [Int], b: &Int, y: &[Int]) {
    for (x, y) in x.iter_mut().zip(y) {
        match (a, &mut *x, b, y) {
            (Int::Small(1), _, _, Int::Small(0)) => {}
            (&Int::Small(a), Int::Small(word), &Int::Small(b), &Int::Small(y)) => {
                let [a, b, y] = [a, b, y].map(i128::from);
                *x = (a * i128::from(*word) - b * y).into();
            }
            _ => *x = &(a * x) - &(b * y),
        }
    }
}

/// The primitive vector in the direction of `a·x - b·y`.
pub fn combine(a: &Int, mut x: Vector, b: &Int, y: &[Int]) -> Vector {
    subtract(a, &mut x, b, y);
    primitive(x)
}
