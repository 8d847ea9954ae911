//! The polygons of a surface in a box.

use ecart::Picture;

use super::variety;
use crate::support::context;

type Point = [f64; 3];

/// Each element with its group and its corners.
fn read(problem: &str, corners: &str) -> Vec<(String, Vec<Point>)> {
    let picture = Picture::default().with_box(&context(), corners).unwrap();
    let obj = variety(problem).to_obj(&context(), &picture).unwrap();
    let (mut points, mut group, mut elements) = (Vec::new(), "", Vec::new());
    for line in obj.lines() {
        let words = Vec::from_iter(line.split(' '));
        match words[0] {
            "#" => {}
            "g" => group = words[1],
            "v" => points.push([1, 2, 3].map(|i| words[i].parse::<f64>().unwrap())),
            kind => {
                assert_eq!(kind, ["p", "l", "f"][(words.len() - 2).min(2)]);
                let corner = |x: &&str| points[x.parse::<usize>().unwrap() - 1];
                elements.push((group.to_owned(), words[1..].iter().map(corner).collect()));
            }
        }
    }
    elements
}

/// The signed area of a polygon's shadow along the third axis.
fn shadow(corners: &[Point]) -> f64 {
    let next = corners.iter().cycle().skip(1);
    let terms = corners
        .iter()
        .zip(next)
        .map(|(a, b)| a[0] * b[1] - a[1] * b[0]);
    terms.sum::<f64>() / 2.0
}

#[test]
fn a_graph_covers_the_floor_of_its_box_once() {
    // The surface has the graph of the largest term of this polynomial, and upright walls.
    let problem = "ring QQ[x,y,z]\nprime 2\nideal z^2-(8*x^2+x*y+8*y^2+x+y+4)";
    let height = |[x, y, _]: Point| {
        let terms = [2.0 * x - 3.0, x + y, 2.0 * y - 3.0, x, y, -2.0];
        terms.into_iter().fold(f64::MIN, f64::max) / 2.0
    };
    let mut area = 0.0;
    for (group, corners) in read(problem, "-5,-4,-9; 6,7/2,9") {
        let on_graph = corners.iter().all(|&x| x[2] == height(x));
        assert_eq!(on_graph, shadow(&corners) != 0.0, "{corners:?}");
        assert!(corners.iter().all(|&x| x[2] <= height(x) && x[2] >= -9.0));
        if corners.iter().all(|x| x[2] == -1.0) {
            assert_eq!(group, "multiplicity_2");
        }
        area += shadow(&corners).abs();
    }
    assert_eq!(area, 11.0 * 7.5);
}

#[test]
fn lineality_and_lower_dimensions_are_cut_too() {
    let hexagon = read("ring QQ[x,y,z]\nvaluation trivial\nideal x*y*z-1", "");
    assert_eq!((hexagon.len(), hexagon[0].1.len()), (1, 6));
    assert_eq!(shadow(&hexagon[0].1).abs(), 12.0);
    let line = read("ring QQ[x,y,z]\nprime 2\nideal x-2, y-z", "-3,-3,-3; 3,3,2");
    assert_eq!(line[0].1, [[-1.0, -3.0, -3.0], [-1.0, 2.0, 2.0]]);
    let points = read("ring QQ[x,y,z]\nprime 2\nideal x^2-2, y-4, z-1", "");
    assert_eq!(points, [("multiplicity_2".into(), vec![[-0.5, -2.0, 0.0]])]);
}
