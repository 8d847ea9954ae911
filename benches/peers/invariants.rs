//! Hilbert series and minimal resolutions beside Singular and Macaulay2.

use std::io::Read;
use std::process::Command;
use std::time::Instant;

use ecart::{BigInt, Context, Grading, Problem};

use crate::ideals::{self, Ideal};
use crate::page::{Ratio, figure, table, time};
use crate::peers::PeerProblem;
use crate::process::{self, Finished, Measured, peer_limit};
use crate::solve::LIMIT;

/// Answers the problem on standard input on one thread, with numbers that the peers print too.
pub fn child(job: &str) {
    let (mut context, mut file) = (Context::new(), Vec::new());
    context.set_threads(1);
    std::io::stdin().read_to_end(&mut file).unwrap();
    let problem = Problem::parse(&context, &file).unwrap();
    let (ideal, grading, start) = (problem.module(), Grading::default(), Instant::now());
    let numbers: Vec<String> = match job {
        "hilbert" => {
            let series = ideal.hilbert_series(&context, &grading).unwrap();
            // Singular's coefficients wrap around at 32 bits.
            let wrapped = |c: BigInt| u32::try_from(c & BigInt::from(u32::MAX)).unwrap() as i32;
            let all = series.numerator().map(|term| wrapped(term.1));
            all.filter(|&c| c != 0).map(|c| c.to_string()).collect()
        }
        _ => {
            let resolution = ideal.resolution(&context, &grading, None).unwrap();
            resolution.ranks().iter().map(usize::to_string).collect()
        }
    };
    println!("milliseconds {}", 1e3 * start.elapsed().as_secs_f64());
    numbers.iter().for_each(|number| println!("term {number}"));
    println!("finished");
}

/// Times a command, after which `@v` holds numbers, and prints those that are not zero.
fn singular(file: &str, command: &str, numbers: &str, limit: f64) -> Option<Finished> {
    let input = PeerProblem::read(file).singular_input();
    let script = format!(
        r#"system("--ticks-per-sec",1000);
{input}int @i=timer;{command};
print("milliseconds "+string(timer-@i));{numbers};
for(@i=1;@i<=size(@v);@i++){{if(@v[@i]!=0){{print("term "+string(@v[@i]));}}}}
print("finished");"#
    );
    process::singular(&script, limit + 0.3)
}

fn macaulay2(file: &str, limit: f64) -> Option<Finished> {
    let problem = PeerProblem::read(file);
    let script = format!(
        r#"ring'={}[symbol {}];ideal'=ideal({});
start'=cpuTime();complex'=res ideal';
print("milliseconds "|toString round(1000*(cpuTime()-start')));
for i' to length complex' do print("term "|toString rank complex'_i');
print "finished";
"#,
        problem.ground.replace("GF", "ZZ/"),
        problem.names.join(",symbol "),
        file.split_once("ideal ").unwrap().1.trim()
    );
    let mut command = Command::new("M2");
    command
        .arg("--script")
        .arg(process::scratch("script.m2", &script));
    process::run(&mut command, "", limit + 3.0)
}

type Peer<'a> = &'a dyn Fn(&str, f64) -> Option<Finished>;

/// A table of Ecart's time and that of the best peer, whose answer must agree. Each peer gets only
/// as long as it could still be the best.
fn section(job: &str, ideals: Vec<Ideal>, peers: &[(&str, Peer<'_>)]) -> String {
    let (mut rows, mut ratios) = (Vec::new(), Vec::new());
    for Ideal { name, file } in ideals {
        let own = process::measure(|| {
            let mut command = Command::new(std::env::current_exe().unwrap());
            process::run(command.args(["invariant", job]), &file, LIMIT)
        });
        let (own, mut best) = (own.expect(&name).answer, (None::<f64>, ""));
        for &(peer, run) in peers {
            let limit = best.0.unwrap_or(peer_limit());
            if let Some(Measured { answer, .. }) = process::measure(|| run(&file, limit)) {
                assert_eq!(answer.leading, own.leading, "{peer} differs on {name}");
                if answer.seconds < limit {
                    best = (Some(answer.seconds), peer);
                }
            }
        }
        eprintln!("{name}: {} s, and {best:?}", own.seconds);
        let ratio = Ratio::new(best.0, own.seconds);
        let times = [figure(1e3 * own.seconds), time(best.0, peer_limit())];
        rows.push([&[name], &times[..], &[best.1.to_owned(), ratio.text()]].concat());
        ratios.push(ratio);
    }
    let mean = Ratio::mean(&ratios).text();
    rows.push(
        ["geometric mean", "", "", "", &mean]
            .map(str::to_owned)
            .into(),
    );
    table("Ideal | Ecart | Peer | by | Ratio", &rows)
}

pub fn hilbert() -> String {
    let command = "attrib(@I,\"isSB\",1);def @v=hilb(@I,1)";
    let hilb: Peer<'_> = &|file, limit| singular(file, command, "", limit);
    section("hilbert", ideals::monomial(), &[("`hilb`", hilb)])
}

pub fn resolve() -> String {
    let ranks = "list @l=@r;intvec @v=1;for(@i=1;@i<=size(@l);@i++){@v[@i+1]=size(@l[@i]);}";
    let fres = "resolution @r=minres(fres(std(@I),0))";
    let peers: [(&str, Peer<'_>); 3] = [
        ("`res`", &macaulay2),
        ("`fres`", &|file, limit| singular(file, fres, ranks, limit)),
        ("`mres`", &|file, limit| {
            singular(file, "resolution @r=mres(@I,0)", ranks, limit)
        }),
    ];
    section("resolve", ideals::homogeneous(), &peers)
}
