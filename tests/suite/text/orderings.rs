//! Orderings mean what they do in Singular.

use std::time::Duration;

use ecart::Context;

use super::{error, normal, read};
use crate::support::problems::order;
use crate::support::random::Random;
use crate::support::singular::Singular;

const NAMES: [&str; 4] = ["t", "x", "y", "z"];

/// Every monomial in which no exponent is above 2, each in every component.
fn monomials(variables: usize, rank: u32) -> Vec<String> {
    let mut list: Vec<String> = (1..=rank).map(|i| format!("gen({i})")).collect();
    list.extend((rank == 0).then(|| "1".to_owned()));
    for name in &NAMES[..variables] {
        let multiples = |m: &String| [0, 1, 2].map(|e| format!("{name}^{e}*{m}"));
        list = list.iter().flat_map(multiples).collect();
    }
    list
}

/// Has Singular sort the monomials, and then checks that Ecart finds each larger than the next.
fn assert_sorts_alike(singular: &mut Singular, variables: usize, rank: u32, order: &str) {
    let (names, list) = (NAMES[..variables].join(","), monomials(variables, rank));
    let script = format!(
        "ring R=0,({names}),({order});def f={};
         while(f!=0){{print(string(lead(f)));f=f-lead(f);}}kill R;",
        list.join("+")
    );
    let output = singular.run(&script, Duration::from_secs(20));
    let output = output.unwrap_or_else(|failure| panic!("{order}: {failure:?}"));
    let sorted: Vec<&str> = output.lines().collect();
    assert_eq!(sorted.len(), list.len(), "{order}");
    let ring = format!("QQ[{names}]");
    for pair in sorted.windows(2) {
        let sum = format!("2*{}+{}", pair[1], pair[0]);
        let leading = read(&ring, order, &sum).unwrap().leading_coefficient();
        assert_eq!(leading.unwrap().to_string(), "1", "{order}: {pair:?}");
    }
}

#[test]
fn each_kind_of_block_sorts_as_in_singular() {
    let singular = &mut Singular::default();
    let orders = "lp rp rs dp Dp ls ds Ds wp(1,2,3) Wp(3,1,2) ws(2,1,3) Ws(1,3,2) ws(1,-1,-1) \
        wp(0,1,1) wp(-1,2,1) Wp(1,0,-1) ls(1),wp(2,-1) ws(-1,1,2) Ws(0,1,2) wp(0),ls(1),dp \
        Ws(2,-1,1) ws(1,0,2) ds(1),dp(2) ds(1),dp ls(2),lp lp(1),ds(1),Dp(1) ds,dp \
        a(-1,3,3),lp a(0,1),ds a(1),a(0,-1,1),Dp ds(1),a(1,2),lp wp(2,1),ls \
        M(0,1,0,0,0,1,-1,0,0) M(-1,-1,0,1),lp ls(1),M(1,1,0,-1)";
    for order in orders.split(' ') {
        assert_sorts_alike(singular, 3, 0, order);
    }
    let orders = "dp dp,C dp,c C,dp c,ds ds(1),c,dp(2) a(1,1,1),C,lp c,a(-1,1,1),dp \
        am(-1,1,1,0,2,1),dp am(1,2,3,5,-5,0),ls,c";
    for order in orders.split(' ') {
        assert_sorts_alike(singular, 3, 3, order);
    }
}

#[test]
fn random_orderings_sort_as_in_singular() {
    let singular = &mut Singular::default();
    for seed in 0..100 {
        let random = &mut Random::new(seed);
        let (variables, rank) = (2 + random.below(3), random.pick(&[0, 0, 2]));
        let series = random.below(variables + 1);
        let order = order(random, series, variables, rank);
        assert_sorts_alike(singular, variables, rank, &order);
    }
}

/// A long list is sorted by packed keys, and a sum of short ones by merging.
#[test]
fn long_and_short_lists_sort_alike() {
    let (context, random) = (&Context::new(), &mut Random::new(0));
    let mut term = |_| {
        let [t, x, y] = [9, 2_000_000_000, 9].map(|bound| random.below(bound));
        format!(
            "+t^{t}*x^{}*y^{y}*gen({})",
            x >> random.below(32),
            1 + x % 3
        )
    };
    let parts: Vec<String> = (0..3).map(|_| (0..2000).map(&mut term).collect()).collect();
    for order in [
        "ds",
        "c,ls",
        "am(-1,0,1,4,0,-4),lp",
        "a(-1,2^31,0),a(0,-2^30,1),dp",
        "a(-1),a(0,2^40),dp",
    ] {
        let read = |text: &String| read("ZZ[[t]][x,y]", order, text).unwrap();
        let sum = parts
            .iter()
            .map(read)
            .reduce(|f, g| f.add(context, &g).unwrap());
        assert!(sum == Some(read(&parts.concat())), "{order}");
    }
}

#[test]
fn fractions_and_the_default_are_what_the_manual_says() {
    let sum = monomials(3, 0).join("+");
    let sorted = |order| normal("ZZ[[t]][x,y]", order, &sum);
    assert_eq!(sorted(""), sorted("a(0,1,1),a(-1,0,0),dp"));
    assert_eq!(sorted("is(1),ip"), sorted("rs(1),rp"));
    assert_eq!(sorted("a(-1/2,1/3,1),lp"), sorted("a(-3,2,6),lp"));
    assert_eq!(sorted("ws(10^30,2*10^30,-10^30)"), sorted("ws(1,2,-1)"));
    assert_ne!(sorted("a(-1/2,1/3,1),lp"), sorted("a(-1,1,1),lp"));
}

#[test]
fn bad_orderings_are_refused_with_the_variable_or_the_block() {
    for (order, cause) in [
        ("dp", "series variable `s` must be smaller than 1"),
        ("a(-1,0,1),dp", "series variable `t` must be smaller than 1"),
        ("ds(1),dp(2)", "series variable `t` must be smaller than 1"),
        ("ws(1,-1,1)", "series variable `t` must be smaller than 1"),
        (
            "ds(2)",
            "not total: it leaves the exponent of `x` undecided",
        ),
        ("a(-1,-1,1)", "not total"),
        ("M(-1,-1,0,0,0,1,-2,-2,3)", "not total"),
        ("am(-1,-1,1,0,1),c", "not total"),
        ("ds(4)", "`ds` is for 4 variables, but the ring has 3 left"),
        (
            "ds(2),wp(1,2)",
            "`wp` is for 2 variables, but the ring has 1 left",
        ),
        ("a(-1,-1,1,1),dp", "`a` is for 4 variables"),
        ("ds(0),ds", "positive number of variables"),
        ("ws", "a list of weights"),
        ("M(1,2,3)", "a square matrix"),
        ("c,ds,C", "at most one of `C` and `c`"),
        ("a(-1,-0.5),ds", "decimals are not exact"),
        ("a(-1/0),ds", "denominator"),
        ("degrevlex", "a block of an ordering (lp, ls"),
    ] {
        let message = error("ZZ[[s,t]][x]", order, "1");
        assert!(message.contains(cause), "{order}: {message}");
    }
}
