//! Text is read as its writer meant it, or refused with the line and the cause.

use crate::support::program::{answer, refusal};

fn file(list: &str) -> String {
    format!("ring QQ[x,y,z]\n{list}")
}

#[test]
fn a_list_without_commas_is_refused() {
    let (sign, blank) = ("starts with a sign", "a blank is ambiguous");
    for (list, line, cause) in [
        ("ideal\n  x^2+y\n  -y^2+x\n", 4, sign),
        ("ideal x^2+y\n-y^2+x\n", 3, sign),
        ("ideal\r\n\tx^2+y # first\r\n\r\n\t− y^2+x\r\n", 5, sign),
        ("ideal\n  z,\n  x^2+y\n  -y^2+x\n", 5, sign),
        ("ideal\n+x^2+y\n+y^2+x\n", 4, sign),
        ("module\n  [x,y]\n  -[y,x]\n", 4, sign),
        ("ideal x2+y xy+z y2-z", 2, blank),
        ("ideal x^2\ty^3", 2, blank),
        ("ideal x^2\ty^3, z", 2, blank),
        ("ideal x y z", 2, blank),
        ("ideal x^2 + y  y*z + 1", 2, blank),
        ("ideal x*y + 1 y*z + 2", 2, blank),
        ("ideal x^2 - y y^2 - x", 2, blank),
        ("ideal(x2+y xy+z)", 2, blank),
        ("ideal x+1 (y+1)z", 2, blank),
        ("module [x y], [y z]", 2, blank),
        ("module [1 -1]", 2, blank),
        ("ideal x^2\t-y^2", 2, blank),
        ("ideal x2+y -y2+x", 2, blank),
        ("module [x,y]\nelement [x y]", 3, blank),
        ("ideal 1,000*x+y", 2, "inside a number"),
        ("ideal I = x, y;\nJ = z, y;", 3, "a second list"),
        ("ideal I = x;\ndegBound = 5;", 3, "setting of Singular"),
    ] {
        let message = refusal("std", file(list));
        let is_placed = message.contains(&format!("line {line},"));
        assert!(is_placed && message.contains(cause), "{list}: {message}");
    }
}

#[test]
fn one_generator_may_take_several_lines_and_blanks() {
    let long = "x^2".to_owned() + &"+0*x".repeat(20);
    for (list, clean) in [
        ("x^2\n        -y", "x^2-y"),
        ("x^2-\ny", "x^2-y"),
        ("x^2\n+y", "x^2+y"),
        ("x^2\n-y;", "x^2-y"),
        ("(x^2\n-y, z)", "x^2-y, z"),
        ("z*(x^2\n-y)", "z*x^2-z*y"),
        (&format!("z,\n{long}\n-y"), "z, x^2-y"),
        ("x^2 -y +z", "x^2-y+z"),
        ("x^2 -y, z", "x^2-y, z"),
        ("x^2 -y;", "x^2-y"),
        ("2 x (y+1)", "2*x*y+2*x"),
        ("(x+y) (x-y)", "x^2-y^2"),
        ("x^2 y - 2 z", "x^2*y-2*z"),
        ("{x y, 2 y z^2 - 1}", "x*y, 2*y*z^2-1"),
        ("2 x+1, 3 y", "2*x+1, 3*y"),
        ("2 \\cdot x", "2*x"),
        ("x*(y z)", "x*y*z"),
    ] {
        let [read, clean] = [list, clean].map(|x| answer("std", file(&format!("ideal {x}"))));
        assert_eq!(read, clean, "{list}");
    }
}

#[test]
fn comments_of_other_systems_are_comments_or_refused() {
    let clean = answer("std", file("ideal x^2, y^3"));
    for mark in ["--", "//", "----", "///"] {
        for text in [
            "MARK x (a heading\nring QQ[x,y,z] MARK y\nideal MARK z\n x^2, MARK y\n y^3\nMARK x",
            "ring QQ[x,y,z]\norder dp MARK 2\nideal x^2, y^3 MARK the cubic",
            "ring QQ[x,y,z]\nMARKnote\nideal x^2, y^3; MARK y",
            "ring QQ[x,y,z]\nideal x^2, y^3 MARK",
        ] {
            assert_eq!(answer("std", text.replace("MARK", mark)), clean, "{text}");
        }
    }
    for end in [
        "-- y", "--y", "-- 2", "// y", "//2", "% y", "/* y */", "-* y *-",
    ] {
        let message = refusal("std", file(&format!("ideal x^2, y^3 {end}")));
        let has_hint = message.contains("line 2") && message.contains("`#`");
        assert!(has_hint, "{end}: {message}");
    }
}

#[test]
fn a_block_without_a_size_has_one_reading_or_is_refused() {
    let file = |order: &str| format!("ring QQ[a,b,c,d]\norder {order}\nideal 1+b");
    for order in ["ds,dp(2)", "ls,wp(1,2),C", "ds,lp,dp(1)"] {
        let message = refusal("lead", file(order));
        assert!(message.contains("line 2") && message.contains("without a size"));
    }
    for (order, lead) in [
        ("ds,dp", "b\n"),
        ("ds,dp(3)", "b\n"),
        ("ds(2),dp", "1\n"),
        ("a(1),ds,c", "1\n"),
    ] {
        assert_eq!(answer("lead", file(order)), lead, "{order}");
    }
}
