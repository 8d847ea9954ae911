//! Initial ideals beside `gfan_padic`, and beside the best route to a basis.

use std::process::Command;

use ecart::{Context, Module, Ring};

use crate::bases::{self, Outcome};
use crate::page::{Ratio, figure, table, time};
use crate::process::{self, peer_limit};
use crate::{check, solve};

/// The times of Ecart and of gfan, whose initial ideals must agree.
fn times(outcome: &Outcome) -> (f64, Option<f64>) {
    let module = check::parse(&outcome.case.file);
    let mut generators = module.generators().map(|f| f.to_string());
    let prime = generators.next().unwrap().replace("-t", "");
    let generators = generators.collect::<Vec<_>>().join(",");
    let (names, order) = (
        module.ring().variables()[1..].join(","),
        module.ring().order(),
    );
    let weight = order.trim_start_matches("a(-1,").trim_end_matches("),dp");
    let file = format!("ring QQ[{names}]\nprime {prime}\nweight {weight}\nideal {generators}\n");
    let own = solve::measure("initial", &file, 1)
        .expect(&outcome.case.name)
        .answer;

    // gfan takes the minimum, and a first entry for the valuation.
    let input = format!(
        "Q[{names}]{{{generators}}}(1,-{})\n",
        weight.replace(',', ",-")
    );
    let mut gfan = Command::new("gfan_padic");
    let run = process::run(
        gfan.args(["-p", &prime, "--initialIdeal"]),
        &input,
        peer_limit(),
    );
    if let Some(run) = &run {
        let context = Context::new();
        let ring = Ring::new(&context, &format!("GF({prime})[{names}]"), "dp").unwrap();
        let ideal = |text: &str| Module::parse(&context, &ring, text).unwrap();
        let theirs = ideal(run.output.split(['{', '}']).nth(1).unwrap());
        let agree = theirs.equals(&context, &ideal(&own.leading.join(",")));
        assert!(agree.unwrap(), "gfan differs on {}", outcome.case.name);
    }
    (own.seconds, run.map(|run| run.seconds))
}

pub fn section() -> String {
    let (mut rows, mut ratios) = (Vec::new(), Vec::new());
    let outcomes = bases::speed_outcomes().iter();
    for outcome in outcomes.filter(|x| x.case.name.starts_with("padic-")) {
        let (own, gfan) = times(outcome);
        let best = gfan.into_iter().chain(outcome.peer()).reduce(f64::min);
        ratios.push(Ratio::new(best, own));
        rows.push(vec![
            outcome.case.name.clone(),
            figure(1e3 * own),
            time(gfan, peer_limit()),
            time(outcome.peer(), peer_limit()),
            Ratio::new(best, own).text(),
        ]);
    }
    let mean = Ratio::mean(&ratios).text();
    rows.push(
        ["geometric mean", "", "", "", &mean]
            .map(str::to_owned)
            .into(),
    );
    table(
        "Problem | Ecart | gfan | Best route to a basis | Ratio",
        &rows,
    )
}
