//! Seeded comparisons with Singular and Macaulay2.

use std::process::Command;
use std::time::Duration;

use ecart::{Grading, Module};

use super::{form, germ, graded, module, seeds};
use crate::support::context;
use crate::support::peers::PeerProblem;
use crate::support::program::{finish, start};
use crate::support::random::Random;
use crate::support::singular::Singular;

fn list<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(",")
}

/// Compares on each problem what Singular prints with Ecart's answer. It may fail on a few.
fn beside_singular(
    files: impl Iterator<Item = String>,
    script: &str,
    own: impl Fn(&Module) -> String,
) {
    let (mut singular, mut skipped, mut count) = (Singular::default(), 0, 0);
    for file in files {
        let input = PeerProblem::read(&file).singular_input();
        match singular.run(&format!("{input}{script};kill @R;"), Duration::from_secs(1)) {
            Ok(output) => assert_eq!(own(&module(&file)), output.trim(), "{file}"),
            Err(_) => skipped += 1,
        }
        count += 1;
    }
    assert!(
        4 * skipped < count,
        "Singular has failed on {skipped} of {count}"
    );
}

#[test]
fn singular_has_the_same_dimensions_and_degrees() {
    let files = seeds(80).map(|seed| germ(seed, ["dp", "ds"][seed as usize % 2]));
    let script = "ideal @G=std(@I);print(string(dim(@G),\",\",mult(@G)))";
    beside_singular(files, script, |ideal| {
        let series = ideal
            .hilbert_series(&context(), &Grading::default())
            .unwrap();
        format!(
            "{},{}",
            series.krull_dimension(),
            series.degree(&context()).unwrap()
        )
    });
}

#[test]
fn singular_has_the_same_local_betti_numbers() {
    // Its own minimisation leaves units, so the ranks of the constants are taken off here.
    let script = "list @l=nres(simplify(@I,2),0);string @s=\"1\";int @i;int @b;\
        for(@i=1;@i<=size(@l);@i++){@b=size(@l[@i])-size(std(jet(@l[@i],0)));\
        if(@i<size(@l)){@b=@b-size(std(jet(@l[@i+1],0)));}if(@b>0){@s=@s+\",\"+string(@b);}}\
        print(@s+\";\"+string(size(minbase(@I))));kill @s,@i,@b";
    beside_singular(seeds(60).map(|seed| germ(seed, "ds")), script, |ideal| {
        let resolution = ideal
            .resolution(&context(), &Grading::default(), None)
            .unwrap();
        let least = ideal
            .minimal_generators(&context())
            .unwrap()
            .generators
            .len();
        format!("{};{least}", list(resolution.ranks()))
    });
}

#[test]
fn singular_has_the_same_milnor_and_tjurina_numbers() {
    let files = seeds(25).map(|seed| {
        let random = &mut Random::new(seed);
        let equations = [1, 7].map(|factor| {
            let [a, b, c] = [(); 3].map(|()| random.within(2..=4));
            format!(
                "x^{a}+{factor}*y^{b}+{factor}^2*z^{c}+{}",
                form(random, &[1; 3], 3, 2)
            )
        });
        format!(
            "ring GF(32003)[x,y,z]\norder ds\nideal {}\n",
            list(equations)
        )
    });
    let script = "if(!defined(milnor)){LIB \"sing.lib\";}\
        print(string(milnor(ideal(@I[1]+17*@I[2],@I[1]+101*@I[2])),\",\",tjurina(@I)))";
    beside_singular(files, script, |ideal| {
        let numbers = [
            ideal.milnor_number(&context()),
            ideal.tjurina_number(&context()),
        ];
        list(numbers.map(|number| number.unwrap().unwrap_or((-1).into())))
    });
}

#[test]
fn macaulay2_has_the_same_graded_betti_numbers_and_numerators() {
    let (mut script, mut expected) = (String::new(), Vec::new());
    // Its own arithmetic for resolutions ends at 2^15.
    for case in seeds(60)
        .map(graded)
        .filter(|case| !case.file.contains("2147483647"))
    {
        let (given, grading) = (
            module(&case.file),
            Grading::new(&case.weights, &case.shifts),
        );
        let ground = given.ring().ground().replace("GF", "ZZ/");
        let names = list(
            given
                .ring()
                .variables()
                .iter()
                .map(|name| format!("symbol {name}")),
        );
        let rows = given
            .generators()
            .map(|f| format!("{{{}}}", f.to_string().trim_matches(['[', ']'])));
        script += &format!(
            "R={ground}[{names},Degrees=>{{{}}}];\n\
             M=coker map(R^(-{{{}}}),,entries transpose matrix(R,{{{}}}));C=res minimalPresentation M;\n\
             say(toString apply(#(gens R)+1,i->sort flatten degrees C_i)|\
             toString sort apply(listForm poincare M,t->{{first first t,last t}}));\n",
            list(&case.weights),
            list(&case.shifts),
            list(rows)
        );
        let resolution = given.resolution(&context(), &grading, None).unwrap();
        let mut degrees = resolution.degrees().unwrap().to_vec();
        degrees.resize(case.weights.len() + 1, Vec::new());
        degrees[0].sort_unstable();
        let series = given.hilbert_series(&context(), &grading).unwrap();
        let numerator = list(series.numerator().map(|(e, c)| format!("{{{e},{c}}}")));
        let degrees = list(degrees.iter().map(|own| format!("{{{}}}", list(own))));
        expected.push((format!("{{{degrees}}}{{{numerator}}}"), case.file));
    }
    let script = format!("say=text->(stdio<<text<<endl;);\n{script}");
    let macaulay2 = start(Command::new("M2").args(["--script", "/dev/stdin"]));
    let run = finish(macaulay2, script.as_bytes());
    assert_eq!(run.output.lines().count(), expected.len(), "{}", run.errors);
    for (line, (own, file)) in run.output.lines().zip(expected) {
        assert_eq!(line.replace(' ', ""), own, "{file}");
    }
}
