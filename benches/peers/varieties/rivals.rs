//! Singular and gfan on a whole variety.

use std::process::Command;
use std::time::Instant;

use ecart::{Context, Problem};
use serde_json::Value;

use super::judge;
use crate::page::{figure, time};
use crate::process::{self, Finished, peer_limit};

#[derive(Clone, Copy, PartialEq)]
pub enum Attempt {
    Right(f64),
    Wrong,
    Failed,
    Slow,
    /// The peer has no way to state the problem.
    None,
}

impl Attempt {
    pub fn seconds(&self) -> Option<f64> {
        match *self {
            Attempt::Right(seconds) => Some(seconds),
            _ => None,
        }
    }

    pub fn text(self) -> String {
        match self {
            Attempt::Right(seconds) => figure(1e3 * seconds),
            Attempt::Wrong => "wrong".into(),
            Attempt::Failed => "fails".into(),
            Attempt::Slow => time(None, peer_limit()),
            Attempt::None => String::new(),
        }
    }
}

/// The homogeneous ideal that both peers need, with t as its first variable if there is one.
/// Singular makes it, saturated if that is within reach, and the time for that is not counted.
pub struct Closure {
    characteristic: String,
    prime: Option<String>,
    has_t: bool,
    variables: usize,
    generators: String,
    /// For a principal ideal, the number of variables and the generator, with t for the prime.
    hypersurface: Option<(usize, String)>,
}

/// gfan needs names of which none starts with another.
fn names(count: usize) -> String {
    Vec::from_iter((0..count).map(|i| format!("v{}", 100 + i))).join(",")
}

impl Closure {
    pub fn of(file: &str) -> Closure {
        let problem = Problem::parse_tropical(&Context::new(), file.as_bytes()).unwrap();
        let (ring, prime) = (problem.ring(), problem.prime());
        let digits = String::from_iter(ring.ground().matches(char::is_numeric));
        let characteristic = if digits.is_empty() {
            "0".into()
        } else {
            digits
        };
        let count = ring.variables().len();
        let script = format!(
            r#"ring given = {characteristic}, ({}), dp; ideal I = {};
            ring wider = {characteristic}, ({}), dp; short = 0; ideal I = fetch(given, I);
            poly f = I[1]; int p = {}; int n = {count};
            if (p > 0) {{
              poly g = cleardenom(f); f = 0; int i; int v; bigint c;
              ideal next; for (i = 1; i <= n; i++) {{ next[i] = var(i + 1); }}
              map later = wider, next; g = later(g);
              for (i = 1; i <= size(g); i++) {{
                c = bigint(leadcoef(g[i]));
                for (v = 0; c mod p == 0; v++) {{ c = c div p; }}
                f = f + var(1)^v * leadmonom(g[i]);
              }}
            }}
            print("generator " + string(f));
            ideal G; ideal J;
            for (int k = 1; k <= n * saturate; k++) {{
              G = std(I); J = quotient(G, var(k));
              if (size(reduce(J, G)) > 0) {{ I = J; k--; }}
            }}
            if (!homog(I)) {{ I = homog(std(I), var(n + 1)); n++; }}
            print("variables " + string(n)); print("closure " + string(I));"#,
            ring.variables().join(","),
            problem.module(),
            names(count + 1),
            prime.as_deref().unwrap_or("0"),
        );
        let run =
            |flag, limit| process::singular(&format!("int saturate = {flag};{script}"), limit);
        let output = run(1, 10.0).or_else(|| run(0, 600.0)).expect(file).output;
        assert!(!output.contains('?'), "{output}");
        let value = |key| output.lines().find_map(|x| x.strip_prefix(key)).expect(key);
        let generator = (
            count + usize::from(prime.is_some()),
            value("generator ").into(),
        );
        Closure {
            characteristic,
            has_t: prime.is_none() && problem.valuation() != Some("trivial"),
            prime,
            variables: value("variables ").parse().unwrap(),
            generators: value("closure ").into(),
            hypersurface: (problem.module().len() == 1).then_some(generator),
        }
    }

    /// `run` prints a fan. Its time is that of the process, unless it prints one.
    fn attempt(&self, expected: &Value, limit: f64, run: impl Fn() -> Option<Finished>) -> Attempt {
        let start = Instant::now();
        let measured = process::measure(|| {
            let run = run()?;
            let terms = String::from_iter(run.output.lines().map(|line| format!("term {line}\n")));
            let ending = format!("milliseconds {}\nfinished", 1e3 * run.seconds);
            let output = format!("{}\n{terms}{ending}", run.output);
            Some(Finished { output, ..run })
        });
        let is_valued = self.has_t || self.prime.is_some();
        match measured.map(|measured| measured.answer) {
            Some(answer) if answer.seconds > limit => Attempt::Slow,
            Some(answer) => match judge::fan(&answer.leading, is_valued, expected) {
                Some(true) => Attempt::Right(answer.seconds),
                Some(false) => Attempt::Wrong,
                None => Attempt::Failed,
            },
            None if start.elapsed().as_secs_f64() >= limit => Attempt::Slow,
            None => Attempt::Failed,
        }
    }

    pub fn singular(&self, expected: &Value) -> Attempt {
        let prime = self.prime.iter().map(|p| format!(", number({p})"));
        let script = format!(
            r#"LIB "tropical.lib"; system("--ticks-per-sec", 1000000);
            ring r = {}, ({}), dp; ideal I = {};
            int start = rtimer; def F = tropicalVariety(I{}); int spent = rtimer - start;
            print("milliseconds " + string(spent) + "e-3"); print(F);"#,
            self.characteristic,
            names(self.variables),
            self.generators,
            String::from_iter(prime),
        );
        // It takes a while to load the library.
        let limit = peer_limit();
        self.attempt(expected, limit, || process::singular(&script, limit + 1.0))
    }

    /// The best of its ways. It has no p-adic valuation, except through t in one polynomial.
    pub fn gfan(&self, expected: &Value) -> Attempt {
        let field = match &*self.characteristic {
            "0" => "Q".into(),
            p => format!("Z/{p}Z"),
        };
        let attempt = |commands: &str, variables, generators: &str, limit| {
            let input = format!("{field}[{}]{{{generators}}}\n", names(variables));
            self.attempt(expected, limit, || {
                let mut shell = Command::new("bash");
                process::run(
                    shell.args(["-o", "pipefail", "-c", commands]),
                    &input,
                    limit,
                )
            })
        };
        if let Some((variables, f)) = &self.hypersurface {
            return attempt("gfan _tropicalhypersurface", *variables, f, peer_limit());
        }
        if self.prime.is_some() {
            return Attempt::None;
        }
        let attempt = |commands, limit| attempt(commands, self.variables, &self.generators, limit);
        let first = attempt(
            "gfan _tropicalstartingcone | gfan _tropicaltraverse",
            peer_limit(),
        );
        let limit = first.seconds().unwrap_or(peer_limit());
        match attempt("gfan _buchberger | gfan _tropicalbruteforce", limit) {
            second @ Attempt::Right(_) => second,
            _ => first,
        }
    }
}
