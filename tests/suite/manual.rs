//! The README and the manual: their terminal sessions are true, and their links lead somewhere.

use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::program::{PROGRAM, answer, finish, run, start};
use crate::support::{files, project};

pub fn pages() -> impl Iterator<Item = (PathBuf, String)> {
    let paths = files("docs", "md").into_iter().chain(files("", "md"));
    paths.map(|path| (path.clone(), std::fs::read_to_string(path).unwrap()))
}

/// The code blocks of one language.
pub fn blocks<'a>(page: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    let fenced = page.split("```").skip(1).step_by(2);
    fenced.filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

/// In a `console` block, a line with `$ ` is a command, and the lines after it are what it prints.
#[test]
fn every_session_prints_what_it_shows() {
    let folder = Path::new(PROGRAM).parent().unwrap().display();
    let search = format!("{folder}:{}", std::env::var("PATH").unwrap());
    let mut count = 0;
    for (path, page) in pages() {
        for block in blocks(&page, "console") {
            for step in format!("\n{}", block.trim_end()).split("\n$ ").skip(1) {
                let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
                let mut shell = Command::new("sh");
                let shell = shell.args(["-c", &format!("exec 2>&1; {command}")]);
                let run = finish(start(shell.env("PATH", &search)), b"");
                assert_eq!(run.output.trim_end(), shown, "{path:?}: {command}");
                count += 1;
            }
        }
    }
    assert!(count >= 10);
}

#[test]
fn the_first_commands_of_the_readme_give_its_picture_and_a_basis() {
    let page = std::fs::read_to_string(project("README.md")).unwrap();
    let lines = blocks(&page, "sh").next().unwrap().lines();
    let lines = lines.filter_map(|line| line.split('#').next()?.strip_prefix("ecart "));
    let [variety, basis] = lines.collect::<Vec<_>>()[..] else {
        panic!("the README starts with other commands");
    };
    let picture = concat!(env!("CARGO_TARGET_TMPDIR"), "/readme.svg");
    let variety = run(&variety.replace("quartic.svg", picture), "");
    assert!(variety.output.contains("dimension 1\n"));
    let shown = std::fs::read(project("docs/quartic.svg")).unwrap();
    assert!(std::fs::read(picture).unwrap() == shown);
    assert_eq!(answer("verify", run(basis, "").output), "yes\n");
}

#[test]
fn every_problem_file_in_the_manual_has_a_basis() {
    let is_problem = |block: &&str| block.lines().any(|line| line.starts_with("ring "));
    let mut count = 0;
    for (_, page) in pages() {
        for block in blocks(&page, "text").filter(is_problem) {
            assert!(answer("std", block).starts_with("ring "));
            count += 1;
        }
    }
    assert!(count > 0);
}

fn anchor(heading: &str) -> String {
    let words = heading.trim_start_matches('#').trim().to_lowercase();
    let kept = |c: &char| c.is_alphanumeric() || "-_".contains(*c);
    words.replace(' ', "-").chars().filter(kept).collect()
}

#[test]
fn every_link_has_a_target_and_every_page_a_link() {
    for (path, page) in pages() {
        let prose: String = page.split("```").step_by(2).collect();
        let prose: String = prose.split('`').step_by(2).collect();
        let links = prose.split("](").skip(1).flat_map(|x| x.split(')').next());
        for link in links.filter(|link| link.contains(['.', '#']) && !link.contains("://")) {
            let (file, section) = link.split_once('#').unwrap_or((link, ""));
            let target = match file {
                "" => path.clone(),
                _ => path.parent().unwrap().join(file),
            };
            assert!(target.exists(), "{path:?}: {link}");
            if !section.is_empty() {
                let text = std::fs::read_to_string(target).unwrap();
                let mut headings = text.lines().filter(|line| line.starts_with('#'));
                assert!(headings.any(|x| anchor(x) == section), "{path:?}: {link}");
            }
        }
    }
    let index = std::fs::read_to_string(project("docs/README.md")).unwrap();
    for path in files("docs", "md") {
        let name = path.file_name().unwrap().to_str().unwrap();
        assert!(
            name == "README.md" || index.contains(&format!("{name})")),
            "{name}"
        );
    }
}
