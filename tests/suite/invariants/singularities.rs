//! Milnor and Tjurina numbers of complete intersections.

use serde_json::json;

use crate::support::program::{json, refusal};

#[test]
fn the_numbers_of_known_singularities() {
    for (ring, equations, milnor, tjurina) in [
        // Giusti's simple space curves S5, T7 and Z9, in which no equation alone need be isolated.
        ("QQ[[x,y,z]]", "y*z, x^2+y^2+z^2", json!(5), json!(5)),
        ("GF(32003)[[x,y,z]]", "x^2+y^3+z^3, y*z", json!(7), json!(7)),
        ("QQ[[x,y,z]]", "x^2+z^3, y^2+z^3", json!(9), json!(9)),
        ("QQ[[x,y,z]]", "x*y, z^2+x^2+y^2, x*y*z", json!(5), json!(5)),
        // A plane curve in space, a fat point, a smooth curve and a singular line.
        ("QQ[[x,y,z]]", "z-x^2, x^5+z*y^2+y^5", json!(11), json!(10)),
        ("QQ[[x,y]]", "x^2, y^2", json!(3), json!(4)),
        ("QQ[[x,y,z]]", "x+y^2, y+z^2", json!(0), json!(0)),
        ("QQ[[x,y,z]]", "x^2, y^2", json!(null), json!(null)),
    ] {
        let file = format!("ring {ring}\nideal {equations}");
        let number = |flag| json(&format!("dimension --{flag}"), &file)["dimension"].clone();
        assert_eq!(
            (number("milnor"), number("tjurina")),
            (milnor, tjurina),
            "{file}"
        );
    }
}

#[test]
fn what_has_no_such_number_is_refused() {
    for (file, reason) in [
        (
            "QQ[[x,y,z]]\nideal x*y, y*z, x*z",
            "no complete intersection",
        ),
        ("QQ[[x,y,z]]\nideal x, 1+y", "at the origin"),
        ("QQ[x,y,z]\nideal x*y, x^2+y^2+z^2", "local ordering"),
        ("ZZ[[x,y,z]]\nideal x*y, x^2+y^2+z^2", "needs a field"),
        ("GF(3)[[x,y,z]]\nideal x*y, x^2+y^2+z^2", "characteristic 3"),
        ("QQ[[x,y]]\nmodule [x,y]", "a module"),
    ] {
        let message = refusal("dimension --milnor", format!("ring {file}"));
        assert!(message.contains(reason), "{file}: {message}");
    }
}
