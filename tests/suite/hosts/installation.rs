//! `make install`, and the builds of docs/installation.md outside the checkout.

use std::path::Path;

use super::{prefix, succeed, user, with_test_build};
use crate::manual::blocks;
use crate::support::project;

fn listing(folder: &Path) -> Vec<String> {
    let mut find = user("find");
    find.arg(folder)
        .args(["!", "-type", "d", "-printf", "%P\\n"]);
    let mut names: Vec<String> = succeed(&mut find, "").lines().map(String::from).collect();
    names.sort();
    names
}

#[test]
fn the_library_installs_without_hosts_serves_other_builds_and_uninstalls() {
    let home = std::env::temp_dir().join(format!("ecart-user-{}", std::process::id()));
    std::fs::create_dir_all(&home).unwrap();
    let shell = |folder: &Path, script: &str| {
        let mut shell = user("sh");
        shell.env("HOME", &home).env("HOSTS", "").env("AT", folder);
        let script = format!("set -e; cd \"$AT\"\n{script}");
        succeed(with_test_build(&mut shell), &script)
    };
    let page = std::fs::read_to_string(project("docs/installation.md")).unwrap();
    let script = |word| blocks(&page, "sh").find(|x| x.contains(word)).unwrap();

    shell(&project(""), script("make install"));
    let versioned = concat!("lib/libecart.so.", env!("CARGO_PKG_VERSION"));
    let expected = [
        "bin/ecart",
        "include/ecart.h",
        "include/ecart.hpp",
        "lib/cmake/ecart/ecart-config-version.cmake",
        "lib/cmake/ecart/ecart-config.cmake",
        "lib/libecart.a",
        "lib/libecart.so",
        "lib/libecart.so.0",
        versioned,
        "lib/pkgconfig/ecart.pc",
    ];
    assert_eq!(listing(&home.join(".local")), expected);

    for (language, name) in [
        ("c", "main.c"),
        ("cpp", "main.cpp"),
        ("cmake", "CMakeLists.txt"),
    ] {
        std::fs::write(home.join(name), blocks(&page, language).next().unwrap()).unwrap();
    }
    let basis = blocks(&page, "text").next().unwrap();
    assert_eq!(shell(&home, script("pkg-config")), basis);
    assert!(shell(&home, script("cmake -S")).ends_with(basis));

    let statically = "sed -i s/ecart::ecart/ecart::static/ CMakeLists.txt; rm .local/lib/*.so.0";
    let output = shell(&home, &format!("{statically}\n{}", script("cmake -S")));
    assert!(output.ends_with(basis));

    shell(&project(""), "make uninstall PREFIX=$HOME/.local");
    assert_eq!(listing(&home.join(".local")), [""; 0]);
    std::fs::remove_dir_all(home).unwrap();
}

#[test]
fn a_staged_installation_names_its_prefix_and_not_the_stage() {
    let mut query = user("pkg-config");
    query.env("PKG_CONFIG_PATH", prefix().join("lib/pkgconfig"));
    let flags = succeed(query.args(["--cflags", "--libs", "ecart"]), "");
    assert_eq!(
        flags.trim(),
        "-I/opt/ecart/include -L/opt/ecart/lib -lecart"
    );
}

#[test]
fn each_plugin_has_the_version_of_the_library() {
    let version = env!("CARGO_PKG_VERSION");
    for name in listing(prefix()) {
        if name.ends_with(".lib") || name.ends_with("/Ecart.m2") {
            let text = std::fs::read_to_string(prefix().join(&name)).unwrap();
            assert!(text.lines().take(2).any(|x| x.contains(version)), "{name}");
        }
    }
}
