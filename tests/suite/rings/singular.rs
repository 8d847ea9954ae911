//! Leading modules and membership against Singular, with the ring's generators as extra variables.

use std::time::Duration;

use super::{GROUNDS, Ground, context, for_samples, read};
use crate::support::problems::{Family, Sample};
use crate::support::singular::{Failure, Singular};

/// `leading` gives the leading terms over the ground ring, whose generators come after the first n
/// variables. `covers` tells whether some terms lie in the module of others: over a localisation,
/// that is when their ideal quotient does not lie in the prime.
const PROCEDURES: &str = "
if (!defined(leading)) {
proc leading(module G, int n) {
  module L; int i; int j; vector g; intvec e; intvec d;
  for (i = 1; i <= ncols(G); i++) {
    g = 0; e = leadexp(G[i]);
    for (j = 1; j <= size(G[i]); j++) {
      d = leadexp(termof(G[i], j));
      if (intvec(d[1..n]) == intvec(e[1..n]) && d[size(d)] == e[size(e)]) { g = g + termof(G[i], j); }
    }
    L[i] = g;
  }
  return(L);
}
proc termof(vector g, int j) { while (j > 1) { g = g - lead(g); j--; } return(lead(g)); }
proc covers(module A, module B, int n, int local, ideal P) {
  int i; int j; ideal Q; A = std(A);
  for (i = 1; i <= ncols(B); i++) {
    if (reduce(B[i], A) != 0) {
      if (!local) { return(0); }
      Q = quotient(A, module(B[i]));
      for (j = 1; j <= n; j++) { Q = subst(Q, var(j), 0); }
      if (size(reduce(Q, std(P))) == 0) { return(0); }
    }
  }
  return(1);
}
}
";

/// Terms without the denominators that are not numbers. Those are units.
fn without_denominators(text: &str) -> String {
    let Some((before, after)) = text.split_once('/') else {
        return text.to_owned();
    };
    let end = match after.chars().next() {
        Some('(') => after.find(')').unwrap() + 1,
        Some('0'..='9') => return format!("{before}/{}", without_denominators(after)),
        _ => after.find(['*', ',', ']']).unwrap_or(after.len()),
    };
    before.to_owned() + &without_denominators(&after[end..])
}

/// Prints whether each leading module contains the other, and whether the element is a member.
fn script(ground: &Ground, sample: &Sample, leading: &str) -> String {
    let Ground {
        base,
        names,
        relations,
        ..
    } = ground;
    let (outer, n, rank) = (
        sample.names.join(","),
        sample.names.len(),
        sample.rank.max(1),
    );
    let has_component = sample
        .order
        .split(',')
        .any(|block| block == "c" || block == "C");
    let order = sample.order.clone() + if has_component { "" } else { ",C" };
    let (local, prime) = (
        u8::from(ground.prime.is_some()),
        ground.prime.unwrap_or("0"),
    );
    let list = |text: &str| match (text, sample.rank) {
        ("", _) => "0".to_owned(),
        (_, 0) => format!("ideal({text})"),
        _ => text.to_owned(),
    };
    let (generators, element) = (list(&sample.generators.join(",")), list(&sample.element));
    let leading = list(&without_denominators(leading));
    format!(
        "{PROCEDURES}
        ring flat = {base}, ({outer},{names}), ({order},dp);
        module I = ideal({relations}) * freemodule({rank});
        module M = {generators}; module F = {element}; module ours = {leading};
        module L = leading(std(M + I), {n}) + I; module K = leading(std(M + F + I), {n});
        ours = ours + I;
        ring global = {base}, ({outer},{names}), dp;
        module L = imap(flat, L); module K = imap(flat, K); module ours = imap(flat, ours);
        ideal P = {prime}, {relations};
        covers(L, ours, {n}, {local}, P); covers(ours, L, {n}, {local}, P);
        covers(L, K, {n}, {local}, P);
        kill flat; kill global;"
    )
}

#[test]
fn leading_modules_and_membership_agree() {
    let (context, mut singular) = (context(), Singular::default());
    let (mut compared, mut members, mut others) = (Vec::new(), 0, 0);
    let family = Family {
        terms: 3,
        ..super::small()
    };
    for_samples(family, 8, |ground, sample| {
        // Singular has `am` only in a form of its own.
        if sample.order.starts_with("am") {
            return;
        }
        let (module, f) = read(&context, sample);
        let basis = module.standard_basis(&context).unwrap();
        let member = basis.contains(&context, &f).unwrap();
        let script = script(ground, sample, &basis.leading_module().to_string());
        match singular.run(&script, Duration::from_millis(500)) {
            Err(Failure::TimedOut) => {}
            answer => {
                assert_eq!(
                    answer.unwrap(),
                    format!("1\n1\n{}\n", u8::from(member)),
                    "{basis}"
                );
                compared.push(ground.text);
                *if member { &mut members } else { &mut others } += 1;
            }
        }
    });
    for Ground { text, .. } in &GROUNDS {
        assert!(
            compared.iter().filter(|&x| x == text).count() >= 4,
            "{text}"
        );
    }
    assert!(members >= 20 && others >= 20, "{members} and {others}");
}
