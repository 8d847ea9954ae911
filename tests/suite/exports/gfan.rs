//! gfan reads the fans, and finds those that it computes itself.

use std::process::Command;

use ecart::{Convention, Variety, VarietyFormat};

use super::{computed, scratch, variety};
use crate::support::context;
use crate::support::program::{finish, start};

fn gfan(arguments: &[&str], input: &str) -> String {
    let mut command = Command::new("gfan");
    let run = finish(start(command.args(arguments)), input.as_bytes());
    assert_eq!(run.status, Some(0), "{run:?}");
    run.output
}

fn stored(name: &str, text: &str) -> String {
    let path = scratch(name);
    std::fs::write(&path, text).unwrap();
    path.to_str().unwrap().to_owned()
}

fn written(variety: &Variety, format: VarietyFormat) -> String {
    variety.to_text(&context(), format).unwrap()
}

/// The link at a point, with multiplicities, in gfan's own order. At 0 it is the whole fan.
fn link(file: &str, point: &str) -> String {
    let link = gfan(&["_fanlink", "-i", file], &format!("({point})"));
    assert!(link.contains("MULTIPLICITIES"), "{link}");
    link
}

#[test]
fn a_fan_is_the_one_that_gfan_finds_under_either_convention() {
    let surface = "Q[x,y,z,u]{x^3*y+y^2*z^2+z*u^3+x^2*u^2+u^4}";
    let curve = "Q[x,y,z,u]{x+y+z+u, x*y+2*z^2+3*u*x}";
    let traverse = gfan(&["_tropicalstartingcone"], curve);
    for (input, theirs) in [
        (surface, gfan(&["_tropicalhypersurface"], surface)),
        (curve, gfan(&["_tropicaltraverse"], &traverse)),
    ] {
        let ideal = input.split(['{', '}']).nth(1).unwrap();
        let problem = format!("ring QQ[x,y,z,u]\nvaluation trivial\nideal {ideal}");
        let expected = link(&stored("theirs.fan", &theirs), "0,0,0,0");
        for convention in [Convention::Max, Convention::Min] {
            let ours = written(&computed(&problem, convention, false), VarietyFormat::Gfan);
            let head = |fan: &str, name: &str| {
                let rest = fan.split_once(&format!("\n{name}\n")).unwrap().1;
                rest.lines().next().unwrap().to_owned()
            };
            for name in ["AMBIENT_DIM", "DIM", "LINEALITY_DIM", "F_VECTOR", "PURE"] {
                assert_eq!(head(&ours, name), head(&theirs, name), "{name}");
            }
            let file = stored("ours.fan", &ours);
            assert_eq!(link(&file, "0,0,0,0"), expected);
            assert_eq!(gfan(&["_fanisbalanced", "-i", &file], "").trim(), "1");
        }
    }
}

#[test]
fn a_complex_is_the_half_of_the_fan_where_t_has_a_negative_weight() {
    let f = "t^3*x^2+t*x*y+t^2*y^2+x+t^5";
    let theirs = gfan(&["_tropicalhypersurface"], &format!("Q[t,x,y]{{{f}}}"));
    let theirs = stored("whole.fan", &theirs);
    let problem = format!("ring QQ[[t]][x,y]\nideal {f}");
    let curve = variety(&problem);
    let text = written(&curve, VarietyFormat::Gfan);
    let ours = stored("half.fan", &text);
    assert!(curve.vertices().len() > 2);
    for vertex in curve.vertices() {
        let [x, y] = [0, 1].map(|i| (60.0 * vertex[i].to_f64()).round());
        let point = format!("-60,{x},{y}");
        assert_eq!(link(&ours, &point), link(&theirs, &point));
    }
    let common = |a: &str, b: &str| gfan(&["_fancommonrefinement", "-i1", a, "-i2", b], "");
    let min = written(
        &computed(&problem, Convention::Min, false),
        VarietyFormat::Gfan,
    );
    assert_eq!(
        common(&stored("min.fan", &min), &theirs),
        common(&ours, &ours)
    );
    assert_eq!(text, written(&curve, VarietyFormat::GfanCone));
}

#[test]
fn the_cone_over_a_fan_has_one_more_coordinate() {
    let line = variety("ring QQ[x,y]\nprime 2\nideal x+y+1");
    let ours = stored("cone.fan", &written(&line, VarietyFormat::GfanCone));
    let theirs = gfan(&["_tropicalhypersurface"], "Q[t,x,y]{x+y+1}");
    let theirs = stored("line.fan", &theirs);
    assert_eq!(link(&ours, "-1,0,0"), link(&theirs, "-1,0,0"));
}

#[test]
fn the_cone_over_a_ramified_curve_balances() {
    // The vertex is (-1/2,-1/3).
    let line = variety("ring QQ[[t]][x,y]\nideal t^(-1/2)*x+t^(-1/3)*y+1");
    let ours = stored("ramified.fan", &written(&line, VarietyFormat::Gfan));
    let star = stored("star.fan", &link(&ours, "-6,-3,-2"));
    assert_eq!(gfan(&["_fanisbalanced", "-i", &star], "").trim(), "1");
}
