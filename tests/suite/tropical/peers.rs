//! Comparisons with Singular's tropical varieties, and cones as Singular and gfan read them.

use std::process::Command;

use ecart::{ConeFormat, Weight};

use super::{Case, fractions};
use crate::support::program::{finish, start};
use crate::support::singular;

const IDEALS: [(&str, &str, &str); 4] = [
    ("x,y,z", "2", "x^2+2*x*y-4*y^2+8*z^2+x*z"),
    ("x,y,z,u", "2", "x+2*y-3*z, 3*y-4*z+5*u"),
    ("x,y,z,u", "3", "x+3*y+z+9*u, x*y-3*z*u+u^2"),
    ("x,y,z,u", "2", "x*z-2*y^2, y*u-4*z^2, x*u-8*y*z"),
];

/// Singular prints a verdict and a point (w0, w): one inside each maximal cone, and some of a grid.
#[test]
fn verdicts_agree_with_the_tropical_variety_of_singular() {
    for (names, prime, ideal) in IDEALS {
        let output = singular::run(&format!(
            r#"LIB "gfan.lib"; ring r = 0,({names}),dp; ideal I = {ideal};
            fan F = tropicalVariety(I, number({prime}));
            int n = nvars(r); int d = dimension(F); int i, j, inside; intvec w; list C;
            for (i = 1; i <= numberOfConesOfDimension(F, d, 0, 1); i++) {{
              C[i] = getCone(F, d, i, 1);
              print("1," + string(relativeInteriorPoint(C[i])));
            }}
            for (i = 0; i < 7^(n-1); i++) {{
              w = -1, 0:n;
              for (j = 1; j < n; j++) {{ w[j+1] = (i div 7^(j-1)) mod 7 - 3; }}
              inside = 0;
              for (j = 1; j <= size(C); j++) {{ inside = inside || containsInSupport(C[j], w); }}
              print(string(inside) + "," + string(w));
            }}"#
        ));
        let case = Case::new(&format!("QQ[{names}]"), "dp", prime, ideal);
        let mut counts = [0, 0];
        for line in output.lines() {
            let line = line.replace(['[', ']'], "");
            let numbers: Vec<i64> = line.split(',').map(|x| x.trim().parse().unwrap()).collect();
            if numbers[1] < 0 {
                let found = case.contains(&fractions(&numbers[2..], -numbers[1]));
                assert_eq!(found, numbers[0] == 1, "{line} for {ideal}");
                counts[usize::from(found)] += 1;
            }
        }
        assert!(counts.iter().all(|&count| count > 2), "{counts:?}");
    }
}

#[test]
fn singular_and_gfan_read_a_cone() {
    let case = Case::new("QQ[x,y,z]", "dp", "2", "x+y,2*y+z");
    for (weight, dimension) in [([1, 0, -10], 4), ([0, 0, -10], 3)] {
        let cone = case.tropical.cone(&case.context, &Weight::new(&weight));
        let (cone, weight) = (cone.unwrap(), Weight::new(&weight));
        let output = singular::run(&format!(
            r#"LIB "gfan.lib"; cone c = {}; intvec w = -1,{weight};
            print(dimension(c)); print(containsRelatively(c, w));"#,
            cone.to_text(ConeFormat::Singular)
        ));
        assert_eq!(output, format!("{dimension}\n1\n"));
        let gfan = start(Command::new("gfan").args(["_groebnercone", "--vectorinput"]));
        let output = finish(gfan, cone.to_text(ConeFormat::Gfan).as_bytes()).output;
        assert!(
            output.contains(&format!("\nDIM\n{dimension}\n")),
            "{output}"
        );
    }
}
