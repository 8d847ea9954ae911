//! Rational functions in many parameters.

use ecart::{Method, Module, Polynomial, Result, Ring};

use super::context;

/// That three points lie on a line, where the point `a` is (ax, ay).
fn collinear(points: &str) -> String {
    let [a, b, c] = [0, 1, 2].map(|place| &points[place..=place]);
    format!("({b}x-{a}x)*({c}y-{a}y)-({b}y-{a}y)*({c}x-{a}x)")
}

#[test]
fn the_theorem_of_pappus_holds_and_takes_little_work() -> Result<()> {
    let mut context = context();
    context.set_option("unstable_fault", "cancel:100000000")?;
    let hypotheses = ["abc", "def", "aep", "bdp", "afq", "cdq", "bfr", "cer"].map(collinear);
    for field in ["QQ", "GF(32003)"] {
        let ring = format!("{field}(ax,ay,bx,by,cx,dx,dy,ex,ey,fx)[cy,fy,px,py,qx,qy,rx,ry]");
        let ring = &Ring::new(&context, &ring, "")?;
        let basis =
            Module::parse(&context, ring, &hypotheses.join(","))?.standard_basis(&context)?;
        for (points, holds) in [("pqr", true), ("pqa", false)] {
            let claim = Polynomial::parse(&context, ring, &collinear(points))?;
            assert_eq!(basis.contains(&context, &claim)?, holds, "{field} {points}");
        }
    }
    Ok(())
}

#[test]
fn rows_without_fractions_give_the_basis_that_the_chart_does() -> Result<()> {
    let mut context = context();
    for order in ["dp", "lp", "ds"] {
        let ring = &Ring::new(&context, "QQ(a,b,c)[x,y]", order)?;
        let ideal = "x^2/(a+b)+(a^2-b^2)*y^2-c*y, (a-b)/c*x*y+2^70*b*y^2-x";
        let ideal = Module::parse(&context, ring, ideal)?;
        let mut bases = Vec::new();
        for method in [Method::Auto, Method::Charts] {
            context.set_method(method);
            let basis = ideal.standard_basis(&context)?;
            context.set_method(Method::Auto);
            bases.push(basis.reduced(&context, None)?.value);
        }
        assert_eq!(bases[0].to_string(), bases[1].to_string(), "{order}");
    }
    Ok(())
}
