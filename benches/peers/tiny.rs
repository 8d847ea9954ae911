//! Thousands of small calls: the C API beside Singular's `std` in its own process.

use std::ffi::{c_int, c_void};
use std::ptr::null_mut;
use std::time::Instant;

use crate::page::{Ratio, figure, table};
use crate::peers::PeerProblem;
use crate::{bases, process};

type Handle = *mut c_void;

unsafe extern "C" {
    fn ecart_context_new() -> Handle;
    fn ecart_context_free(context: Handle);
    fn ecart_problem_parse(
        context: Handle,
        bytes: *const u8,
        count: usize,
        out: *mut Handle,
    ) -> c_int;
    fn ecart_problem_free(problem: Handle);
    fn ecart_problem_module(context: Handle, problem: Handle, out: *mut Handle) -> c_int;
    fn ecart_module_free(module: Handle);
    fn ecart_std(context: Handle, module: Handle, out: *mut Handle) -> c_int;
    fn ecart_basis_free(basis: Handle);
}

/// Each side repeats its call for at least so many milliseconds.
const SPAN: u128 = 200;

fn own_seconds(file: &str) -> f64 {
    let (mut problem, mut module, mut basis) = (null_mut(), null_mut(), null_mut());
    // SAFETY: the declarations follow `ecart.h`, and each handle is freed once, after its last use.
    unsafe {
        let context = ecart_context_new();
        assert_eq!(
            ecart_problem_parse(context, file.as_ptr(), file.len(), &mut problem),
            0
        );
        assert_eq!(ecart_problem_module(context, problem, &mut module), 0);
        let (start, mut calls) = (Instant::now(), 0);
        while start.elapsed().as_millis() < SPAN {
            assert_eq!(ecart_std(context, module, &mut basis), 0);
            ecart_basis_free(basis);
            calls += 1;
        }
        let seconds = start.elapsed().as_secs_f64() / f64::from(calls);
        ecart_module_free(module);
        ecart_problem_free(problem);
        ecart_context_free(context);
        seconds
    }
}

/// The time of a loop of `std`, less that of the same loop with a plain copy.
fn singular_seconds(file: &str) -> Option<f64> {
    let script = format!(
        r#"system("--ticks-per-sec",1000);{}def @G=@I;int @i,@t,@u;int @n=1;
        while(1){{@t=rtimer;for(@i=@n;@i>0;@i--){{@G=std(@I);}}
          @t=rtimer-@t;if(@t>={SPAN}){{break;}}@n=2*@n;}}
        @u=rtimer;for(@i=@n;@i>0;@i--){{@G=@I;}}
        print(@t-(rtimer-@u));print(@n);"#,
        PeerProblem::read(file).singular_input()
    );
    let output = process::singular(&script, 4.0)?.output;
    let numbers: Vec<f64> = output.lines().flat_map(str::parse).collect();
    assert_eq!(numbers.len(), 2, "{output}");
    Some(numbers[0] / numbers[1] / 1e3)
}

pub fn section() -> String {
    let cases = bases::corpus("tiny");
    let times = |case: &bases::Case| Some([singular_seconds(&case.file)?, own_seconds(&case.file)]);
    let pairs: Vec<[f64; 2]> = cases.iter().filter_map(times).collect();
    let median = |side: usize| {
        let mut times: Vec<f64> = pairs.iter().map(|pair| pair[side]).collect();
        times.sort_by(f64::total_cmp);
        figure(1e6 * times[times.len() / 2])
    };
    let ratios: Vec<_> = pairs.iter().map(|x| Ratio::new(Some(x[0]), x[1])).collect();
    let row = vec![
        format!("{} of {}", pairs.len(), cases.len()),
        median(1),
        median(0),
        pairs
            .iter()
            .filter(|pair| pair[1] < pair[0])
            .count()
            .to_string(),
        Ratio::mean(&ratios).text(),
    ];
    let head = "Singular finishes in 4 s | Ecart, median µs | Singular, median µs | Ecart is ahead on | Ratio";
    format!("{}\n{}", table(head, &[row]), slowest())
}

/// The slowest small problem for each command of the program.
fn slowest() -> String {
    let cases = [bases::corpus("tiny"), bases::corpus("reported")];
    let row = |command: &str| {
        let time = |case: &bases::Case| {
            let mut file = case.file.clone();
            if !file.contains("\nelement") {
                let basis = crate::check::parse(&file).standard_basis(&ecart::Context::new());
                file += &format!("\nelement {}\n", basis.unwrap().elements().last().unwrap());
            }
            let mut program = std::process::Command::new(env!("CARGO_BIN_EXE_ecart"));
            let run = process::run(program.args([command, "-"]), &file, crate::solve::LIMIT);
            (run.expect(&case.name).seconds, case.name.clone())
        };
        let times = cases.iter().flatten().map(time);
        let (seconds, name) = times.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap();
        vec![format!("`ecart {command}`"), name, figure(1e3 * seconds)]
    };
    table(
        "Command | Slowest problem | ms",
        &["std", "divide", "lift", "syz"].map(row),
    )
}
