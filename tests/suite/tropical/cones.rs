//! A Gröbner cone holds exactly the weights with one initial ideal in the series ring.

use ecart::{Cone, Convention, Weight};

use super::{Field, dot, fractions, seeds};

fn is_in_relative_interior(cone: &Cone, point: &[i64]) -> bool {
    cone.equations().iter().all(|row| dot(row, point) == 0)
        && cone.inequalities().iter().all(|row| dot(row, point) > 0)
}

/// A vector on which the equations vanish: the given one, less its part in their span.
fn project(mut vector: Vec<i64>, equations: &[Vec<i64>]) -> Vec<i64> {
    let reject = |vector: &[i64], axis: &[i64]| {
        let (length, part) = (dot(axis, axis), dot(axis, vector));
        let rest = Vec::from_iter(vector.iter().zip(axis).map(|(v, a)| length * v - part * a));
        let common = rest.iter().fold(0, |gcd, &x| num_integer::gcd(gcd, x));
        Vec::from_iter(rest.iter().map(|x| x / common.max(1)))
    };
    let mut axes: Vec<Vec<i64>> = Vec::new();
    for row in equations {
        let axis = axes.iter().fold(row.clone(), |row, x| reject(&row, x));
        if axis.iter().any(|&x| x != 0) {
            vector = reject(&vector, &axis);
            axes.push(axis);
        }
    }
    vector
}

#[test]
fn the_initial_ideal_changes_exactly_at_a_facet() {
    let (mut crossings, mut lower) = (0, 0);
    for mut random in seeds(100) {
        let field = Field::random(&mut random, 4);
        let order = random.pick(&["dp", "lp"]);
        let case = field.case(order, &field.generators(&mut random, true));
        let denominator = random.pick(&[1, 7]);
        let start = [vec![-denominator], field.weight(&mut random, denominator)].concat();
        let weight = |point: &[i64]| fractions(&point[1..], -point[0]);
        let cone = case.tropical.cone(&case.context, &weight(&start)).unwrap();
        let initial = case.series_initial(&weight(&start));
        let about = format!("{start:?} for {:?}", case.tropical);
        assert!(is_in_relative_interior(&cone, &start), "{about}");
        lower += usize::from(!cone.equations().is_empty());
        for turn in 0..4 {
            let mut direction = [vec![0], field.weight(&mut random, 3)].concat();
            if turn > 0 {
                direction = project(direction, cone.equations());
            }
            // The ray leaves the cone after room/speed steps.
            let walls = cone.inequalities().iter();
            let walls = walls.map(|row| (dot(row, &start), -dot(row, &direction)));
            let walls = walls.filter(|wall| wall.1 > 0);
            let first = walls.min_by(|a, b| (a.0 * b.1).cmp(&(b.0 * a.1)));
            let (room, speed) = first.unwrap_or((1, 1));
            for percent in [30, 99, 100, 101] {
                let parts = start.iter().zip(&direction);
                let point =
                    Vec::from_iter(parts.map(|(s, d)| 100 * speed * s + percent * room * d));
                if point[0] < 0 {
                    let same = case.series_initial(&weight(&point)) == initial;
                    let inside = is_in_relative_interior(&cone, &point);
                    assert_eq!(same, inside, "{point:?} from {about}");
                    crossings += usize::from(turn > 0 && percent == 101 && !inside);
                }
            }
        }
    }
    assert!(crossings > 100 && lower > 10, "{crossings} and {lower}");
}

#[test]
fn the_min_convention_mirrors_the_cone() {
    for mut random in seeds(20) {
        let field = Field::random(&mut random, 3);
        let case = field.case("dp", &field.generators(&mut random, true));
        let entries = field.weight(&mut random, 1);
        let max = case.tropical.cone(&case.context, &fractions(&entries, -1));
        let min = case.tropical.with_convention(Convention::Min);
        let min = min.cone(&case.context, &Weight::new(&entries)).unwrap();
        assert!(is_in_relative_interior(&min, &[vec![1], entries].concat()));
        let mirrored = min.inequalities().concat().into_iter().map(|x| -x);
        assert!(mirrored.eq(max.unwrap().inequalities().concat()));
    }
}

#[test]
fn a_tiny_step_leads_into_a_neighbouring_cone() {
    for mut random in seeds(20) {
        let field = Field {
            ground: "QQ",
            uniformizer: random.pick(&["2", "3"]),
            variables: 4,
        };
        let generators = [(); 3].map(|()| field.sum(&mut random, 12, 2, true).0);
        let case = field.case("dp", &generators);
        let [start, direction] = [2, 3].map(|bound| field.weight(&mut random, bound));
        let step = |denominator: i128| {
            let parts = start.iter().zip(&direction);
            let entry = |(&s, &d): (&i64, &i64)| {
                format!(
                    "{}/{denominator}",
                    i128::from(s) * denominator + i128::from(d)
                )
            };
            case.weight(&Vec::from_iter(parts.map(entry)).join(","))
        };
        let [small, tiny] = [1000, 10i128.pow(30)].map(|x| case.series_initial(&step(x)));
        assert_eq!(small, tiny, "{start:?} for {:?}", case.tropical);
    }
}
