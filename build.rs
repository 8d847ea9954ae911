//! Generates the C header and the list of exports in `OUT_DIR`, and names the shared library.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cbindgen::{Bindings, Config, DocumentationStyle, Language, Layout, Style};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The ABI only grows, so this number does not follow the version.
const ABI: &str = "0";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    // The tests compile C for this target.
    println!("cargo::rustc-env=ECART_TARGET={}", env::var("TARGET")?);
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?);
    let mut bindings = cbindgen::Builder::new()
        .with_config(config()?)
        .with_src("src/ffi/mod.rs")
        .generate()?;
    fs::write(out.join("ecart.h"), text(&bindings)?)?;

    bindings.config.documentation = false;
    bindings.config.function.args = Layout::Horizontal;
    bindings.config.line_length = usize::MAX / 2;
    fs::write(out.join("exports.txt"), exports(&text(&bindings)?))?;

    // Built by itself, this crate is the C library and the program. As a dependency it leaves the
    // allocator and the linker's flags to the crate that uses it.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_some() {
        println!("cargo::rustc-cfg=own_allocator");
        name_library(&out)?;
    }
    Ok(())
}

fn config() -> Result<Config, Box<dyn Error>> {
    let major: u32 = env!("CARGO_PKG_VERSION_MAJOR").parse()?;
    let minor: u32 = env!("CARGO_PKG_VERSION_MINOR").parse()?;
    let patch: u32 = env!("CARGO_PKG_VERSION_PATCH").parse()?;
    let number = 1_000_000 * major + 1000 * minor + patch;
    println!("cargo::rustc-env=ECART_VERSION_NUMBER={number}");
    let macros = format!(
        "\n#define ECART_VERSION \"{VERSION}\"\n\
         #define ECART_VERSION_MAJOR {major}\n\
         #define ECART_VERSION_MINOR {minor}\n\
         #define ECART_VERSION_PATCH {patch}\n\
         /** 1000000 * major + 1000 * minor + patch. */\n\
         #define ECART_VERSION_NUMBER {number}"
    );
    Ok(Config {
        language: Language::C,
        style: Style::Type,
        cpp_compat: true,
        usize_is_size_t: true,
        documentation_style: DocumentationStyle::Doxy,
        header: Some(fs::read_to_string("src/ffi/preamble.h")?.trim_end().into()),
        include_guard: Some("ECART_H".into()),
        no_includes: true,
        sys_includes: vec!["stddef.h".into(), "stdint.h".into()],
        after_includes: Some(macros),
        ..Config::default()
    })
}

fn text(bindings: &Bindings) -> Result<String, Box<dyn Error>> {
    let mut bytes = Vec::new();
    bindings.write(&mut bytes);
    Ok(String::from_utf8(bytes)?)
}

/// The functions, types and constants of a header that has one on each line, sorted.
fn exports(header: &str) -> String {
    let declares = |line: &&str| match line.strip_prefix("#define ECART_") {
        Some(name) => name != "H" && !name.starts_with("VERSION"),
        None => line.ends_with(';') && !line.starts_with(' '),
    };
    let mut lines: Vec<&str> = header.lines().filter(declares).collect();
    lines.sort_unstable();
    lines.join("\n") + "\n"
}

/// Gives the shared library the name under which programs load it.
fn name_library(out: &Path) -> Result<(), Box<dyn Error>> {
    let target = |key: &str| env::var(format!("CARGO_CFG_TARGET_{key}"));
    let (arch, os, abi) = (target("ARCH")?, target("OS")?, target("ENV")?);
    let (search, build) = (PathBuf::from("@rpath"), out.to_owned());
    let flags = cdylib_link_lines::shared_object_link_args(
        "ecart", ABI, "0", "0", &arch, &os, &abi, search, build,
    );
    for flag in &flags {
        println!("cargo::rustc-link-arg-cdylib={flag}");
    }
    #[cfg(unix)]
    if let Some(profile) = out.ancestors().nth(3) {
        let built = format!(
            "{}ecart{}",
            env::consts::DLL_PREFIX,
            env::consts::DLL_SUFFIX
        );
        // A link may exist already, and Cargo's own build needs none.
        let link = |to: &Path, from: PathBuf| drop(std::os::unix::fs::symlink(to, from));
        // So a program that is linked against `target/PROFILE` starts from there too.
        let mut words = flags.iter().flat_map(|flag| flag.split([',', '/']));
        if let Some(name) = words.find(|word| word.starts_with("libecart")) {
            link(built.as_ref(), profile.join(name));
            link(built.as_ref(), profile.join("deps").join(name));
        }
        // maturin takes it from here into the Python package.
        link(
            &Path::new("../../../deps").join(built),
            out.join("ecart.library"),
        );
    }
    Ok(())
}
