//! C and C++ programs from `examples/`, the README and the manual, built with `cc` and run.
//!
//! A comment at the end of a line that prints is what that line prints.

use std::fs;
use std::path::Path;
use std::process::Command;

use super::{library_folder, output};
use crate::support::{files, project};

fn compiler(language: &str) -> Command {
    let cpp = language == "cpp";
    let mut command = cc::Build::new()
        .cpp(cpp)
        .std(if cpp { "c++17" } else { "c99" })
        .host(env!("ECART_TARGET"))
        .target(env!("ECART_TARGET"))
        .opt_level(0)
        .cargo_metadata(false)
        .include(project("include"))
        .get_compiler()
        .to_command();
    command.args(["-Wall", "-Wextra", "-Wpedantic", "-Werror"]);
    command
}

fn run(name: &str, language: &str, source: &str, statically: bool) {
    let program = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let file = program.with_extension(language);
    fs::write(&file, source).unwrap();
    let mut build = compiler(language);
    build.arg(&file).arg("-o").arg(&program);
    if statically {
        build.arg(library_folder().join("libecart.a"));
        build.args(["-lpthread", "-ldl", "-lm"]);
    } else {
        build.arg("-L").arg(library_folder()).arg("-lecart");
    }
    output(&mut build);

    let mut start = Command::new(program);
    let start = start.env("LD_LIBRARY_PATH", library_folder());
    let printed = output(start.current_dir(project("")));
    let prints = |line: &&str| {
        ["puts(", "printf(", "cout"]
            .iter()
            .any(|x| line.contains(x))
    };
    let shown = source.lines().filter(prints);
    let shown = shown.filter_map(|line| line.strip_suffix(" */")?.rsplit("/* ").next());
    let shown: Vec<&str> = shown.collect();
    assert!(!printed.is_empty(), "{source}");
    if !shown.is_empty() {
        assert_eq!(printed.lines().collect::<Vec<_>>(), shown, "{source}");
    }
}

/// The whole programs in one language on a page.
fn programs(page: &Path, language: &str) -> Vec<String> {
    let page = fs::read_to_string(page).unwrap();
    let fenced = page.split("```").skip(1).step_by(2);
    let blocks = fenced.filter_map(|block| block.strip_prefix(language)?.strip_prefix('\n'));
    let programs = blocks.filter(|block| block.contains("int main("));
    programs.map(str::to_owned).collect()
}

#[test]
fn every_example_prints_what_it_shows() {
    for language in ["c", "cpp"] {
        let pages = files("docs", "md").into_iter().chain(files("", "md"));
        let mut sources: Vec<String> = pages.flat_map(|page| programs(&page, language)).collect();
        sources.extend(
            files("examples", language)
                .iter()
                .flat_map(fs::read_to_string),
        );
        sources.sort();
        sources.dedup();
        for (index, source) in sources.iter().enumerate() {
            run(
                &format!("example-{language}-{index}"),
                language,
                source,
                false,
            );
        }
    }
}

#[test]
fn the_readme_has_the_c_example_and_it_links_statically() {
    let example = fs::read_to_string(project("examples/basis.c")).unwrap();
    assert!(programs(&project("README.md"), "c").contains(&example));
    run("static", "c", &example, true);
}
