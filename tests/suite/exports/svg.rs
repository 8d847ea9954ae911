//! What the SVG of a curve shows.

use std::collections::BTreeSet;

use ecart::{Convention, Picture, Variety};

use super::{computed, variety};
use crate::support::context;
use crate::support::random::Random;

fn drawn(variety: &Variety) -> String {
    variety.to_svg(&context(), &Picture::default()).unwrap()
}

fn elements<'a>(svg: &'a str, part: &'a str) -> impl Iterator<Item = &'a str> {
    svg.lines().filter(move |line| line.contains(part))
}

fn attribute<'a>(element: &'a str, name: &str) -> &'a str {
    let rest = element.split_once(&format!(" {name}=\"")).unwrap().1;
    rest.split('"').next().unwrap()
}

fn content(element: &str) -> &str {
    let mut pieces = element.split('>').filter_map(|x| x.split('<').next());
    pieces.find(|x| !x.is_empty()).unwrap()
}

fn labels(svg: &str) -> Vec<&str> {
    let mut labels = Vec::from_iter(elements(svg, "\"multiplicity\"").map(content));
    labels.sort_unstable();
    labels
}

/// The lines of the curve, without those of the grid.
fn edges(svg: &str) -> Vec<[f64; 4]> {
    let edges = elements(svg, "<line").filter(|x| x.contains("stroke-width"));
    let ends = |x| ["x1", "y1", "x2", "y2"].map(|name| attribute(x, name).parse().unwrap());
    edges.map(ends).collect()
}

type Polygon = BTreeSet<[i64; 2]>;

/// The corners of each polygon, by the hints of the dots that they touch.
fn subdivision(svg: &str) -> BTreeSet<Polygon> {
    let corner = |pixel: &str| {
        let (x, y) = pixel.split_once(',').unwrap();
        let place = format!("cx=\"{x}\" cy=\"{y}\"");
        let hint = content(elements(svg, &place).next().unwrap()).trim_matches(['(', ')']);
        <[&str; 2]>::from(hint.split_once(',').unwrap()).map(|x| x.parse().unwrap())
    };
    let polygon = |x| attribute(x, "points").split(' ').map(corner).collect();
    elements(svg, "\"dual\"").map(polygon).collect()
}

/// The corners of the lower faces of the points (i, j, v), from the terms that win alone.
fn lower_faces(terms: &[[i64; 3]]) -> BTreeSet<Polygon> {
    let mut faces = BTreeSet::new();
    let triples = terms.iter().flat_map(|a| terms.iter().map(move |b| (a, b)));
    for (a, b, c) in triples.flat_map(|(a, b)| terms.iter().map(move |c| (a, b, c))) {
        let [u, v] = [b, c].map(|x| [0, 1, 2].map(|i| x[i] - a[i]));
        let normal = [(1, 2), (2, 0), (0, 1)].map(|(i, j)| u[i] * v[j] - u[j] * v[i]);
        let height = |x: &&[i64; 3]| (0..3).map(|i| normal[i] * (x[i] - a[i])).sum::<i64>();
        if normal[2] > 0 && terms.iter().all(|x| height(&x) >= 0) {
            let on = Vec::from_iter(terms.iter().filter(|x| height(x) == 0));
            let winner = |[p, q]: [i64; 2]| {
                let best = on.iter().max_by_key(|x| (p * x[0] + q * x[1], x[0], x[1]));
                best.map(|x| [x[0], x[1]]).unwrap()
            };
            let directions = (-9..=9).flat_map(|p| (-9..=9).map(move |q| [p, q]));
            faces.insert(directions.map(winner).collect());
        }
    }
    faces
}

#[test]
fn the_dual_subdivision_is_that_of_the_newton_polygon() {
    let mut random = Random::new(1);
    for _ in 0..30 {
        let exponents = (0..=4).flat_map(|i| (0..=4 - i).map(move |j| [i, j]));
        let mut terms = Vec::new();
        for [i, j] in exponents {
            if i + j <= 1 || random.below(3) > 0 {
                terms.push([i, j, random.below(5) as i64]);
            }
        }
        let spell = |[i, j, v]: &[i64; 3]| format!("+3^{v}*x^{i}*y^{j}");
        let f: String = terms.iter().map(spell).collect();
        let problem = format!("ring QQ[x,y]\nprime 3\nideal {f}");
        for convention in [Convention::Max, Convention::Min] {
            let curve = computed(&problem, convention, false);
            let svg = drawn(&curve);
            assert_eq!(subdivision(&svg), lower_faces(&terms), "{f}");
            assert_eq!(edges(&svg).len(), curve.cells().len(), "{f}");
        }
    }
}

#[test]
fn edges_end_where_the_box_cuts_them() {
    let curve = variety("ring QQ[x,y]\nprime 2\nideal x^2+y+4");
    let within = |corners| {
        let picture = Picture::default().with_box(&context(), corners).unwrap();
        curve.to_svg(&context(), &picture).unwrap()
    };
    // The vertex is (-1,-2). One unit has 52 pixels, and (-5,5) is the pixel (48,36).
    let svg = within("-5,-5; 5,5");
    let pixel = |x: f64, y: f64| [48.0 + 52.0 * (x + 5.0), 36.0 + 52.0 * (5.0 - y)];
    let ends = [pixel(2.5, 5.0), pixel(-5.0, -2.0), pixel(-1.0, -5.0)];
    for (edge, end) in edges(&svg).iter().zip(ends) {
        let has = |point: [f64; 2]| edge.chunks(2).any(|x| x == point);
        assert!(has(end) && has(pixel(-1.0, -2.0)), "{edge:?}");
    }
    assert_eq!((edges(&svg).len(), labels(&svg)), (3, vec!["2"]));
    assert_eq!(edges(&within("0,-1; 5,5")).len(), 1);
}

#[test]
fn parallel_lines_have_a_subdivided_segment() {
    let problem = "ring QQ[x,y]\nprime 2\nideal (x-y^2)^2*(x-4*y^2)";
    let expected = [[[0, 6], [1, 4]], [[1, 4], [3, 0]]].map(Polygon::from);
    for convention in [Convention::Max, Convention::Min] {
        let svg = drawn(&computed(problem, convention, false));
        assert_eq!(subdivision(&svg), expected.clone().into());
        assert_eq!((edges(&svg).len(), labels(&svg)), (2, vec!["2"]));
    }
}

#[test]
fn a_homogeneous_curve_is_drawn_in_a_chart() {
    let affine = drawn(&variety("ring QQ[x,y]\nprime 2\nideal 2*x^2+x*y+y+4"));
    let svg = drawn(&variety(
        "ring QQ[x,y,z]\nprime 2\nideal 2*x^2+x*y+y*z+4*z^2",
    ));
    assert!(svg.contains("with w3 = 0"));
    assert_eq!(edges(&svg), edges(&affine));
    assert_eq!(subdivision(&svg), subdivision(&affine));
}

#[test]
fn the_chosen_projection_keeps_the_edges_of_a_space_curve_apart() {
    let curve = variety("ring QQ[x,y,z,u]\nprime 2\nideal x+y+1, x+z+3, x+u^2+8");
    let svg = drawn(&curve);
    let (edges, heavy) = (edges(&svg), curve.cells().iter());
    assert_eq!(edges.len(), curve.cells().len());
    assert!(
        edges
            .iter()
            .all(|x| (x[0] - x[2]).hypot(x[1] - x[3]) > 15.0)
    );
    let heavy = heavy.filter(|cell| cell.multiplicity > Some(1)).count();
    assert!(heavy > 0 && labels(&svg).len() == heavy && subdivision(&svg).is_empty());

    let stated = content(elements(&svg, "Projection: ").next().unwrap());
    let picture = Picture::default().with_projection(&context(), &stated[12..]);
    assert_eq!(curve.to_svg(&context(), &picture.unwrap()).unwrap(), svg);
}

#[test]
fn points_complexes_and_nothing_have_pictures() {
    let points = drawn(&variety("ring QQ[x]\nprime 2\nideal (x-2)^3*(x^2-2)*(x-1)"));
    assert_eq!(labels(&points), ["2", "3"]);
    assert_eq!(elements(&points, "<circle").count(), 3);
    let line = "ring QQ[x,y]\nprime 2\nideal x+y+2";
    let complex = drawn(&computed(line, Convention::Max, true));
    assert_eq!(elements(&complex, "fill-opacity").count(), 3);
    assert!(drawn(&variety("ring QQ[x,y]\nprime 2\nideal x")).contains("is empty"));
}

#[test]
fn a_title_stays_text() {
    let line = variety("ring QQ[x,y]\nprime 2\nideal x+y+2");
    let picture = Picture::default().with_title("</text><script>&amp;\u{1}\nv 1 2 3");
    let svg = line.to_svg(&context(), &picture).unwrap();
    assert!(svg.contains(">&lt;/text&gt;&lt;script&gt;&amp;amp;  v 1 2 3</text>"));
    let obj = line.to_obj(&context(), &picture).unwrap();
    assert!(!obj.lines().any(|line| line.starts_with("v 1 2 3")));
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    let refusal = |variety: Variety| {
        let error = variety.to_svg(&context(), &Picture::default());
        error.unwrap_err().to_string()
    };
    let plane = variety("ring QQ[x,y,z]\nprime 2\nideal x+y+z+1");
    assert!(refusal(plane).contains("at most curves, and this has the dimension 2"));
    let point = |x: &str, more: &str| {
        let cell = format!(r#"{{"dimension":0,"vertices":[0],"rays":[]{more}}}"#);
        let rest = format!(r#""f_vector":[1],"vertices":[["{x}"]],"rays":[],"cells":[{cell}]"#);
        let json = format!(r#"{{"ambient":1,"lineality":[],{rest}}}"#);
        Variety::from_json(&context(), &json).unwrap()
    };
    assert!(refusal(point("0", r#","orbit_size":2"#)).contains("needs all cells"));
    for digits in [20, 400] {
        assert!(refusal(point(&"9".repeat(digits), "")).contains("too far"));
    }
}
