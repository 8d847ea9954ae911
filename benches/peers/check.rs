//! Whether an answer is right. A wrong one ends the benchmark.

use std::time::Duration;

use ecart::{Context, Module, Problem};

use crate::peers::{Answer, PeerProblem, Route};
use crate::{process, solve};

pub fn parse(problem: &str) -> Module {
    let problem = Problem::parse(&Context::new(), problem.as_bytes()).unwrap();
    problem.module().clone()
}

/// The canonical generators of the module of some terms, sorted.
pub fn canonical(module: &Module, terms: &str) -> Vec<String> {
    let context = Context::new();
    let terms = Module::parse_with_rank(&context, module.ring(), module.rank(), terms);
    texts(
        &terms
            .unwrap()
            .standard_basis(&context)
            .unwrap()
            .leading_module(),
    )
}

fn texts(module: &Module) -> Vec<String> {
    let mut texts: Vec<_> = module.generators().map(|f| f.to_string()).collect();
    texts.sort();
    texts
}

/// Checks leading terms that no other system has found, and says how.
pub fn unaided(problem: &str, leading: &[String]) -> &'static str {
    let (module, mut context) = (parse(problem), Context::new());
    let ground = module.ring().ground();
    let first = module.get(0).unwrap().to_string();
    let relation = first
        .split_once("-t")
        .filter(|x| x.0.parse::<u64>().is_ok());
    if let Some((prime, _)) = relation {
        return over_the_rationals(problem, &module, prime);
    }
    context.set_time_limit(Some(Duration::from_secs_f64(solve::LIMIT / 2.0)));
    if let Ok(certificate) = module.certificate(&context)
        && let Ok(fault) = certificate.fault(&context, &module)
    {
        assert_eq!(fault, None, "{problem}");
        assert_eq!(
            texts(&certificate.basis.leading_module()),
            leading,
            "{problem}"
        );
        return "certificate";
    }
    if ground == "QQ" {
        let modular = PeerProblem::read(&problem.replace("ring QQ", "ring GF(2147483629)"));
        let script = modular.script(Route::Singular).unwrap();
        let output = process::singular(&script, solve::LIMIT);
        if let Some(answer) = output.and_then(|run| Answer::read(&run.output)) {
            assert_eq!(
                canonical(&module, &answer.leading.join(",")),
                leading,
                "{problem}"
            );
            return "Singular modulo a prime";
        }
    }
    "unchecked"
}

/// With t = p, the basis must lie in the ideal over QQ, and its leading monomials must have that
/// ideal's Hilbert series. This settles the leading terms up to their powers of t.
fn over_the_rationals(problem: &str, module: &Module, prime: &str) -> &'static str {
    let basis = module.standard_basis(&Context::new()).unwrap();
    let leading = basis.leading_module().to_string();
    let names = module.ring().variables();
    let script = format!(
        "ring R=0,({names}),dp;ideal I={module};ideal G;{elements}ideal L={leading};L[1]=0;
        I=std(subst(I,{t},{prime}));G=subst(G,{t},{prime});L=std(subst(L,{t},1));
        print(size(reduce(G,I))==0 && hilb(I,1)==hilb(L,1));",
        names = names.join(","),
        t = names[0],
        elements = (1..)
            .zip(basis.elements())
            .map(|(i, g)| format!("G[{i}]={g};\n"))
            .collect::<String>(),
    );
    let Some(run) = process::singular(&script, 2.0 * solve::LIMIT) else {
        return "unchecked";
    };
    assert_eq!(run.output.trim(), "1", "{problem}");
    "Singular over QQ"
}
