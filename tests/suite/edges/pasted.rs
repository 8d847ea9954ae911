//! Input as Singular, Macaulay2, Sage, OSCAR and gfan print it.

use crate::support::program::{answer, refusal};

#[test]
fn pasted_input_is_the_problem_that_it_was() {
    #[rustfmt::skip]
    let cases = [
        ("ring QQ[x[1],x[2]]\nideal 3x[1]x[2]^2+1//2*x[1]", "ring QQ[x(1..2)]\nideal 3*x(1)*x(2)^2+x(1)/2"),
        ("ring QQ[x[1..2],y[1,2]]\nideal x[2]-y[1,2]", "ring QQ[x(1),x(2),y(1,2)]\nideal x(2)-y(1,2)"),
        ("ring QQ[x1,x2]\nideal x[1]^2-x[2]", "ring QQ[x1,x2]\nideal x1^2-x2"),
        ("ring QQ[x..z]\nideal [x^2, y-z]", "ring QQ[x,y,z]\nideal x^2, y-z"),
        ("ring QQ[x,y]\nideal I = ideal([x^2, y])", "ring QQ[x,y]\nideal x^2, y"),
        ("ring QQ[x,y]\nmodule [[x,1], [0,y]]", "ring QQ[x,y]\nmodule [x,1], [0,y]"),
        ("ring Z/2Z[x]\nideal x+3", "ring ZZ/2[x]\nideal x+1"),
        ("ring QQ(a,b)[x]\nideal a*x-b", "ring (QQ(a,b))[x]\nideal a*x-b"),
        ("ring r=0,(x,y),dp;\nideal i=x2,y;", "ring QQ[x,y]\norder dp\nideal x^2, y"),
        ("ring r = 7,x(1..2),(c,ds); ideal i = x(1)+8;", "ring GF(7)[x(1..2)]\norder c,ds\nideal x(1)+1"),
        ("ring r=integer,(t,x),(a(-1,1),dp);\nideal 2-t", "ring ZZ[t,x]\norder a(-1,1),dp\nideal 2-t"),
        ("ring r=(integer,2,3),x,lp;\nideal 6x", "ring ZZ/2^3[x]\norder lp\nideal 6*x"),
        ("ring r=(integer,12),x,lp;\nideal 8x", "ring ZZ/12[x]\norder lp\nideal 8*x"),
        ("ring r=(0,a,b),(x),lp;\nideal ax-b", "ring (QQ(a,b))[x]\norder lp\nideal a*x-b"),
        ("ring r=(ZZ/6),(x),lp;\nideal 4x", "ring ZZ/6[x]\norder lp\nideal 4*x"),
        ("ring QQ[[z]][x]\nideal (1+z+O(z^3))*x", "ring QQ[[z]][x]\nideal x+z*x+O(z^3)"),
        ("ring QQ[[z]][x]\nideal z*x^2*(1+O(z^3))+(z+O(z^5))*x+2", "ring QQ[[z]][x]\nideal z*x^2+z*x+2+O(z^4)"),
        ("Q[a,b,c]\n{ab2-c, a+1/2*b}\n{(1,0,2)}", "ring QQ[a,b,c]\nideal a*b^2-c, a+b/2\nvaluation trivial\nsymmetry [b,a,c]"),
        ("Z/7Z[x1,x2]{x1x2+8}", "ring ZZ/7[x1,x2]\nideal x1*x2+1\nvaluation trivial"),
    ];
    for (pasted, clean) in cases {
        assert_eq!(answer("std", pasted), answer("std", clean), "{pasted}");
    }
}

#[test]
fn pasted_input_with_another_meaning_is_refused() {
    #[rustfmt::skip]
    let cases = [
        ("ring r=6,x,dp;\nideal x", "line 1, column 8: GF(6) needs a prime"),
        ("ring r=real,x,dp;\nideal x", "a ground ring"),
        ("ring r=0,x,dp;\norder lp\nideal x", "line 2, column 7: an earlier line"),
        ("ring r=(0,a),x,dp;\nminpoly=a2+1;\nideal x", "line 2"),
        ("ring r=(0,a),x,dp;\nideal x;\nminpoly=a2+1;", "setting of Singular"),
        ("ring QQ[x1,y]\nideal x[1] = y", "write an equation"),
        ("ring QQ[z..x]\nideal x", "rising range"),
        ("ring QQ[[z]][x]\nideal (O(z^3))*x^2+x", "an x-degree that the known terms do not have"),
        ("ring QQ[[z]][x]\nideal (1+O(z^3))^2*x", "no powers"),
        ("ring QQ[x]\nideal x^(1/2)", "must be an integer"),
        ("ring QQ[x,y]\nideal x\nsymmetry [y]", "images of all 2 variables"),
        ("ring QQ[x,y]\nideal x\nvaluation t", "`trivial`, a prime or a variable"),
        ("ring QQ[x,y]\nideal x\nprime 2\nvaluation trivial", "an earlier line"),
        ("Q[a,b]{a}{(0,2)}", "permutation of 2 indices"),
        ("Q[a,b]{a", "never closed"),
    ];
    for (pasted, cause) in cases {
        let message = refusal("std", pasted);
        assert!(message.contains(cause), "{pasted}: {message}");
    }
}
