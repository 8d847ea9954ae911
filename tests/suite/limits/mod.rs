//! Limits on time, memory and threads.

use std::process::Command;

use crate::support::program::{PROGRAM, Run, finish, start};

const ENDLESS: &str = "ring ZZ[a,b,c,d,e,f,g]\norder lp\nideal (a+2*b+3*c+d+1)^4+e*f*g,\
    (b-c+5*d+e+2)^4+7*a*f*g, (c+d-7*e+f+3)^4+a*b*g, (d+3*e+f-g+5)^4+a*b*c,\
    (e-f+2*g+a+7)^4+b*c*d, (f+g+3*a-b+1)^4+c*d*e\n";

fn under(limit: &str, arguments: &str, problem: &str) -> Run {
    let script = format!("ulimit {limit} && exec \"$0\" {arguments}");
    let child = start(Command::new("sh").args(["-c", &script, PROGRAM]));
    finish(child, problem.as_bytes())
}

/// The most threads that the program is seen to have in a long race.
#[cfg(target_os = "linux")]
fn most_threads(threads: &str) -> u64 {
    use std::io::Write;

    let arguments = ["std", "-", "--time-limit", "0.7", "--threads", threads];
    let mut child = start(Command::new(PROGRAM).args(arguments));
    let process = procfs::process::Process::new(child.id() as i32).unwrap();
    (child.stdin.take().unwrap().write_all(ENDLESS.as_bytes())).unwrap();
    let mut most = 0;
    while child.try_wait().unwrap().is_none() {
        most = most.max(process.status().unwrap().threads);
        std::thread::sleep(std::time::Duration::from_millis(1));
    }
    assert_eq!(finish(child, b"").status, Some(3));
    most
}

#[test]
#[cfg(target_os = "linux")]
fn one_thread_means_one() {
    assert_eq!(most_threads("1"), 1);
    assert!(most_threads("2") > 1);
}

#[test]
fn a_cap_on_data_counts_data_alone() {
    // The program's code and the allocator's reserves map far more than this.
    let problem = include_str!("../../../corpus/speed/padic-katsura-5-7-s2.txt");
    let free = under("-d unlimited", "lead -", problem);
    let capped = under("-d 24000", "lead -", problem);
    assert_eq!((capped.status, capped.errors.as_str()), (Some(0), ""));
    assert_eq!(capped.output, free.output);
}

#[test]
fn a_cap_that_is_reached_is_named() {
    let problem = "ring ZZ[a,b,c]\nideal (1+a)^150*(1+b)^150*(1+c)^150";
    for (cap, size) in [("-d", 12_000), ("-v", 80_000)] {
        let run = under(&format!("{cap} {size}"), "std -", problem);
        assert!(matches!(run.status, Some(2 | 3)), "{run:?}");
        assert!(run.errors.contains(&format!("`ulimit {cap}`")), "{run:?}");
    }
}
