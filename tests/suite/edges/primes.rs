//! A ring is localised only at an ideal that is proved, or stated, to be prime.

use ecart::{Context, Ring};

use crate::support::program::answer;
use crate::support::random::Random;

fn refusal(ring: &str) -> Option<String> {
    let ring = Ring::new(&Context::new(), ring, "");
    ring.err().map(|error| error.message().to_owned())
}

#[test]
fn primes_of_many_shapes_are_proved() {
    for ring in [
        "(GF(101)[a,b]_(a^2+b^3+1))",
        "(GF(2)[a,b]_(a^2*b+a*b^2+1))",
        "(GF(3)[a,b]_(a^2+b^2))",
        "(GF(2)[a,b]_(a^2+a+1,b^2+b+a))",
        "(QQ[a,b]_(a^100-b))",
        "(QQ[a,b]_(a^2-2,b^2-3))",
        "(QQ[a,b,c,d]_(a*d-b*c))",
        "(QQ[a,b,c,d]_(a*c-b^2,b*d-c^2,a*d-b*c))",
        "(QQ[a,b,c]_(a*c-b^2,b*c-a^3,c^2-a^2*b))",
        "(ZZ[a,b]_(2*a-1,b^2+1))",
        "(ZZ[a,b]_(3,a^2+1))",
        "(ZZ/12[a]_(3,a))",
        "((QQ[a]/(a^2-2))[b]_(b^2-a))",
        "((QQ(a))[b,c]_(b^2-a,c))",
        "((QQ[u,v]/(u*v-1))(a))",
        "((ZZ x QQ)_(2*e1+e2))",
        "(QQ[[a1..a100]])",
    ] {
        assert_eq!(refusal(ring), None, "{ring}");
    }
}

#[test]
fn other_ideals_are_refused() {
    for ring in [
        "(GF(101)[a,b]_((a^2+b^3+1)*(a^3+b+5)))",
        "(GF(2)[a,b]_(a^2+a+1,b^2+b+1))",
        "(GF(5)[a,b]_(a^5+b^5))",
        "(QQ[a,b,c,d]_(a*c-b^2,b*d-c^2))",
        "(QQ[a,b,c]_(a*b-a,a*c))",
        "(QQ[a,b]_(a^2,a*b))",
        "(ZZ[a,b]_(2*a-2*b,a^2-b^2,b^2-3))",
        "((QQ[a]/(a^2-2))[b]_(b^2-8))",
        "((QQ(a))[b]_(b^2-a^2))",
        "((ZZ x ZZ)_(2))",
        "((GF(7)[u,v]/(u^2-v^4))(a))",
    ] {
        let message = refusal(ring).unwrap_or_else(|| panic!("{ring}"));
        assert!(message.contains("needs a prime ideal"), "{ring}: {message}");
    }
}

#[test]
fn no_product_of_ideals_passes() {
    for seed in 0..25 {
        let random = &mut Random::new(seed);
        let ground = random.pick(&["QQ", "ZZ", "GF(2)", "GF(3)", "GF(101)"]);
        // Monic in a or in b, so that it is no unit and two of them span a proper ideal.
        let mut factor = |x: &str| {
            let [e, k, l] = [2, 3, 3].map(|bound| random.below(bound));
            format!("({x}^{}+{k}*c^{l}+{})", e + 1, random.below(5))
        };
        let [f, g, h] = ["a", "a", "b"].map(&mut factor);
        for ideal in [
            format!("{f}*{g}"),
            format!("{f}*{g},{h}"),
            format!("{f}^2,{f}*{h}"),
        ] {
            assert!(refusal(&format!("({ground}[a,b,c]_({ideal}))")).is_some());
        }
    }
}

#[test]
fn the_user_can_state_what_no_test_settles() {
    let open = "(QQ[a,b]_(a^601-b^600))";
    assert!(refusal(open).unwrap().contains("R_prime(f,g)"));
    let stated = open.replace('_', "_prime");
    let saved = answer("std", format!("ring {stated}[x]\nideal a*x\nelement x"));
    assert_eq!(answer("member", saved), "yes\n");
    assert!(refusal("(ZZ_prime(6))").unwrap().contains("zero divisors"));
}
