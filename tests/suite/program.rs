//! The `ecart` program as a user meets it: results, messages, exit statuses and the terminal.

use std::io::{Read, Write};
use std::process::Command;

use serde_json::json;

use crate::support::program::{PROGRAM, answer, finish, json, refusal, run, start};

const PROBLEM: &str = "ring ZZ[x,y]\norder Dp\nideal 2*x, 3*y\nelement x*y+x\n";

/// The cyclic roots of 12 variables, which no test will see finished.
fn endless() -> String {
    let sum = |length: usize| {
        let product = |first: usize| (first..first + length).map(|i| format!("*x{}", i % 12));
        let terms = (0..12).map(|first| format!("+1{}", product(first).collect::<String>()));
        terms.collect::<String>()
    };
    let sums: Vec<String> = (1..=12).map(sum).collect();
    format!("ring GF(32003)[x0..x11]\nideal {}-1\n", sums.join(","))
}

fn sorted(list: &serde_json::Value) -> Vec<&str> {
    let items = list.as_array().unwrap().iter();
    let mut items: Vec<&str> = items.map(|item| item.as_str().unwrap()).collect();
    items.sort_unstable();
    items
}

#[test]
fn each_command_has_its_json_keys() {
    let basis = json("std", PROBLEM);
    assert_eq!(sorted(&basis["basis"]), ["2*x", "3*y", "x*y"]);
    assert_eq!(basis["leading"], basis["basis"]);
    assert_eq!(json("lead", PROBLEM), json!({"leading": basis["leading"]}));
    assert_eq!(json("member", PROBLEM), json!({"member": false}));
    let reduced = json!({"unit": "1", "remainder": "x"});
    assert_eq!(json("reduce", PROBLEM), reduced);
    // x*y lies in the module of 2*x and 3*y, so these are a standard basis, though no strong one.
    let verdict = json!({"standard": true, "witness": null});
    assert_eq!(json("verify", PROBLEM), verdict);
    let verdict = json!({"standard": false, "witness": "y"});
    assert_eq!(json("verify", "ring QQ[x,y]\nideal x, x+y"), verdict);
}

#[test]
fn each_command_has_a_plain_form() {
    let problem = "ring QQ[[t]][x]\nideal x-t*x, 2*t^2\nelement x+t";
    let basis = answer("std", problem);
    assert!(basis.starts_with("ring QQ[[t]][x]\norder a(0,1),a(-1,0),dp\nideal\n  "));
    assert!(basis.ends_with("\nelement x+t\n"));
    let mut leading: Vec<String> = answer("lead", problem).lines().map(Into::into).collect();
    leading.sort();
    assert!(leading == ["t^2", "x,"] || leading == ["t^2,", "x"]);
    assert_eq!(answer("member", problem), "no\n");
    assert_eq!(answer("verify", problem), "yes\n");
    assert_eq!(answer("reduce", PROBLEM), "unit 1\nremainder x\n");
    let verdict = answer("verify", "ring QQ[x,y]\nideal x, x+y");
    assert_eq!(verdict, "no\nwitness y\n");
}

#[test]
fn a_printed_basis_is_a_problem_with_the_same_answers() {
    let odd = [
        "ring ZZ[x]\nideal",
        "ring ZZ/4[x]\nmodule [0,0,4]\nelement [0,0,x]",
        "ring ZZ\nideal 4, 6\nelement 2",
        "ring QQ[ring,ideal]\nideal ring+ideal, ring\nelement ideal",
        "ring (QQ[weight])[x]\nideal weight*x\nprime 3\nweight -1/2",
        "ring QQ[x(1..2)]\norder wp(1/2,3)\nmodule x_1*gen(2), [x_2/3]",
    ];
    let examples = crate::support::files("examples", "txt");
    let examples = examples.iter().map(|path| std::fs::read(path).unwrap());
    for problem in examples.chain(odd.map(Vec::from)) {
        let basis = answer("std", &problem);
        assert_eq!(answer("verify", &basis), "yes\n", "{basis}");
        let (before, after) = (json("lead", &problem), json("lead", &basis));
        assert_eq!(sorted(&before["leading"]), sorted(&after["leading"]));
        if basis.contains("\nelement") {
            assert_eq!(answer("member", &basis), answer("member", &problem));
        }
    }
}

#[test]
fn flags_stand_anywhere_and_change_no_result() {
    let expected = run("std examples/paper.txt", "").output;
    assert!(expected.contains("-t"));
    for arguments in [
        "std examples/paper.txt --threads 1",
        "--threads 3 std examples/paper.txt",
        "std --time-limit 600.5 --memory-limit 1.5G --quiet examples/paper.txt",
        "std --time-limit=1e9 --memory-limit=500MiB examples/paper.txt",
        "std --memory-limit 2000000000 examples/paper.txt",
    ] {
        assert_eq!(run(arguments, "").output, expected, "{arguments}");
    }
}

#[test]
fn bad_input_has_status_2_and_a_message_that_names_the_cause() {
    for (arguments, cause) in [
        ("", "Usage"),
        ("std", "<FILE>"),
        ("sdt examples/paper.txt", "'sdt'"),
        ("std no-such-file.txt", "cannot read no-such-file.txt"),
        ("std examples", "cannot read examples"),
        ("std Cargo.toml", "Cargo.toml: line 1, column 1"),
        ("std - --threads many", "--threads"),
        ("std - --time-limit=-1", "a number of seconds"),
        ("std - --time-limit nan", "a number of seconds"),
        ("std - --memory-limit 2X", "such as 500M"),
    ] {
        let run = run(arguments, PROBLEM);
        assert_eq!((run.status, &*run.output), (Some(2), ""), "{arguments}");
        assert!(run.errors.contains(cause), "{run:?}");
    }
    let message = refusal("std --json", "ring ZZ[x]\nideal x,\n  x+y");
    let expected =
        "ecart: standard input: line 3, column 5: unknown variable `y`; the ring has x\n";
    assert_eq!(message, expected);
    for command in ["member", "reduce"] {
        assert!(refusal(command, endless()).contains("`element`"));
    }
}

#[test]
fn a_limit_has_status_3_and_prints_no_result() {
    let overflow = "ring QQ[x,y]\norder lp\nideal x-y^2000000000, x^2";
    for (flags, problem, cause) in [
        ("--time-limit 0.1", &*endless(), "time limit of 0.1 s"),
        ("--memory-limit 2M", &*endless(), "memory limit"),
        ("--memory-limit 1k", &*endless(), "memory limit"),
        ("", overflow, "exponent overflow"),
    ] {
        let run = run(&format!("std - {flags}"), problem);
        assert_eq!((run.status, &*run.output), (Some(3), ""), "{run:?}");
        assert!(run.errors.contains(cause), "{run:?}");
    }
}

#[test]
fn the_time_limit_covers_the_wait_for_input() {
    let mut child = start(Command::new(PROGRAM).args(["std", "-", "--time-limit", "0.1"]));
    let _open = child.stdin.take();
    assert_eq!(finish(child, b"").status, Some(3));
}

#[test]
fn ctrl_c_has_status_130() {
    for still_reading in [true, false] {
        let mut child = start(Command::new(PROGRAM).args(["std", "-", "--time-limit", "60"]));
        // This overfills the pipe, so once it is written the program is under way.
        let input = endless() + &" ".repeat(1 << 21);
        let mut stdin = child.stdin.take().unwrap();
        stdin.write_all(input.as_bytes()).unwrap();
        let _open = still_reading.then_some(stdin);
        let signal = format!("kill -INT {}", child.id());
        let sent = Command::new("sh").args(["-c", &signal]).status();
        assert!(sent.unwrap().success());
        let run = finish(child, b"");
        assert_eq!((run.status, &*run.output), (Some(130), ""), "{run:?}");
        assert_eq!(run.errors, "ecart: interrupted\n");
    }
}

#[test]
fn a_terminal_shows_progress_and_a_pipe_does_not() {
    let command = format!("stty cols 100; '{PROGRAM}' std --time-limit 60 --threads 1 -");
    let mut script = Command::new("script");
    let script = script.args(["-qefc", &command, "/dev/null"]);
    let mut terminal = start(script.env("TERM", "xterm").env_remove("NO_COLOR"));
    let mut keys = terminal.stdin.take().unwrap();
    let typed = endless().replace(',', ",\n") + "\x04";
    keys.write_all(typed.as_bytes()).unwrap();
    let mut screen = Vec::new();
    while !screen.ends_with(b"pairs to go") {
        let mut byte = [0];
        let read = terminal.stdout.as_mut().unwrap().read_exact(&mut byte);
        assert!(read.is_ok(), "{}", String::from_utf8_lossy(&screen));
        screen.extend(byte);
    }
    keys.write_all(b"\x03").unwrap();
    let last = finish(terminal, b"").output;
    assert!(last.ends_with("ecart: interrupted\r\n"), "{last:?}");

    let piped = run("std - --threads 1 --time-limit 0.8", endless());
    assert!(
        piped
            .errors
            .ends_with("the time limit of 0.8 s has passed\n")
    );
    assert_eq!(piped.errors.lines().count(), 1);
}

#[test]
fn a_closed_pipe_is_no_error_and_a_full_disk_is_one() {
    let mut child = start(Command::new(PROGRAM).args(["std", "-"]));
    drop(child.stdout.take());
    let run = finish(child, PROBLEM.as_bytes());
    assert_eq!((run.status, &*run.errors), (Some(0), ""));

    let mut shell = Command::new("sh");
    let child = start(shell.args(["-c", r#""$0" std - >/dev/full"#, PROGRAM]));
    let run = finish(child, PROBLEM.as_bytes());
    assert_eq!(run.status, Some(1));
    assert!(run.errors.contains("cannot write the result"));
}

#[test]
fn the_routes_are_listed_forced_and_explained() {
    let problem = "ring QQ[x,y,z]\nideal x^2+y*z+1, y^2+x*z+2, z^3+x+y\nprime 2\nweight 0,0,0";
    let listed = run("routes", "").output;
    let names = listed.lines().filter_map(|line| line.split(' ').next());
    let names: Vec<&str> = names.collect();
    assert!(names.contains(&"mora") && names.contains(&"lazard"));
    let forced = run("std --json --explain -v --method mora -", problem);
    let object: serde_json::Value = serde_json::from_str(&forced.output).unwrap();
    assert_eq!(object["explain"]["winner"], "mora");
    assert!(object["explain"]["routes"][0]["work"].as_u64().unwrap() > 0);
    assert!(forced.errors.contains("winner") && forced.errors.contains("degree 3"));
    let variety = run("variety --json --explain -", problem).output;
    let object: serde_json::Value = serde_json::from_str(&variety).unwrap();
    assert!(object["explain"]["routes"].is_array() && object["dimension"] == 0);
    assert_eq!(json("std", problem).get("explain"), None);
}

#[test]
fn the_help_and_the_manual_cover_every_command() {
    let manual = std::fs::read_to_string(crate::support::project("docs/program.md")).unwrap();
    let help = run("--help", "").output;
    let table = help.split("Commands:\n").nth(1).unwrap();
    let rows = table.lines().take_while(|row| !row.is_empty());
    let commands = rows.filter_map(|row| row.split_whitespace().next());
    let commands: Vec<&str> = commands.filter(|&name| name != "help").collect();
    assert!(commands.len() >= 5);
    for command in commands {
        assert!(manual.contains(&format!("| `{command}")), "{command}");
        let help = run(&format!("{command} --help"), "").output;
        assert!(help.contains("JSON") && help.contains("--time-limit"));
    }
    let version = format!("ecart {}\n", env!("CARGO_PKG_VERSION"));
    assert_eq!(run("--version", "").output, version);

    let sample = help.split("A problem file:\n").nth(1).unwrap();
    let sample = sample.split("\n\n").next().unwrap();
    assert_eq!(answer("member", sample), "yes\n");
}
