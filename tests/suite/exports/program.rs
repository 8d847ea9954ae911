//! The program's flags for pictures and formats.

use std::fs;
use std::path::Path;
use std::process::Command;

use ecart::{Picture, VarietyFormat};

use super::{scratch, variety};
use crate::manual::{blocks, pages};
use crate::support::program::{PROGRAM, answer, finish, refusal, run, start};
use crate::support::{context, project};

const LINE: &str = "ring QQ[x,y]\nprime 2\nideal x+y+2";

#[test]
fn pictures_come_beside_the_result() {
    let (svg, obj) = (scratch("line.svg"), scratch("line.obj"));
    let flags = format!("--svg {} --obj {}", svg.display(), obj.display());
    let printed = answer(&format!("variety {flags} --title a --format gfan"), LINE);
    let (context, line) = (context(), variety(LINE));
    let picture = Picture::default().with_title("a");
    let read = |file| fs::read_to_string(file).unwrap();
    assert_eq!(read(svg), line.to_svg(&context, &picture).unwrap());
    assert_eq!(read(obj), line.to_obj(&context, &picture).unwrap());
    assert_eq!(
        printed,
        line.to_text(&context, VarietyFormat::Gfan).unwrap()
    );
}

#[test]
fn a_picture_that_fails_late_loses_nothing() {
    let plane = "ring QQ[x,y,z]\nprime 2\nideal x+y+z+2";
    let (svg, obj) = (scratch("plane.svg"), scratch("plane.obj"));
    fs::write(&svg, "old").unwrap();
    let flags = format!("--svg {} --obj {}", svg.display(), obj.display());
    let unfit = run(&format!("variety {flags} -"), plane);
    assert_eq!(
        (unfit.status, unfit.output),
        (Some(2), answer("variety", plane))
    );
    assert!(unfit.errors.contains("at most curves") && obj.exists());
    assert_eq!(fs::read_to_string(svg).unwrap(), "old");

    let full = run("variety --svg /dev/full -", LINE);
    assert_eq!(
        (full.status, full.output),
        (Some(1), answer("variety", LINE))
    );
    assert!(full.errors.contains("cannot write /dev/full"));
}

#[test]
fn bad_flags_are_refused_before_the_work() {
    let (file, steps) = (scratch("never.svg"), scratch("never.steps"));
    let (name, steps_name) = (file.display(), steps.display());
    for (flags, cause) in [
        (format!("--svg {name}/a.svg"), "cannot write"),
        ("--obj docs".into(), "cannot write docs"),
        (format!("--svg {name} --obj {name}"), "two purposes"),
        (format!("--svg {steps_name}"), "two purposes"),
        (format!("--svg {name} --projection 1,0"), "2 rows of 2"),
        (format!("--obj {name} --box 0,0;1,1"), "corners of 3"),
        (format!("--svg {name} --box 0,1;1,1"), "must be below"),
        (format!("--svg {name} --box 0,?"), "the box: "),
        (format!("--svg {name} --orbits"), "cannot be used"),
        ("--title a".into(), "--svg"),
        ("--format gfan --json".into(), "cannot be used"),
        ("--format maple".into(), "`maple`"),
    ] {
        let message = refusal(&format!("variety --checkpoint {steps_name} {flags}"), LINE);
        assert!(message.contains(cause), "{flags}: {message}");
        assert!(!file.exists() && !steps.exists(), "{flags}");
    }
}

#[test]
fn the_pictures_of_the_manual_are_what_their_commands_draw() {
    let folder = Path::new(PROGRAM).parent().unwrap().display();
    let search = format!("{folder}:{}", std::env::var("PATH").unwrap());
    let mut count = 0;
    for (_, page) in pages() {
        for block in blocks(&page, "sh") {
            let Some((_, rest)) = block.split_once("--svg docs/") else {
                continue;
            };
            let name = rest.split_whitespace().next().unwrap();
            let (kept, new) = (format!("docs/{name}"), scratch(name));
            let mut shell = Command::new("sh");
            let shell = shell.args(["-c", &block.replace(&kept, "\"$NEW\"")]);
            let run = finish(start(shell.env("PATH", &search).env("NEW", &new)), b"");
            assert_eq!(run.status, Some(0), "{run:?}");
            let is_current = fs::read(new).unwrap() == fs::read(project(&kept)).unwrap();
            assert!(is_current, "{kept} is stale; run\n{block}");
            count += 1;
        }
    }
    assert!(count >= 2);
}
