//! Generates the C header and the list of exports in `OUT_DIR`, and names the shared library.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use cbindgen::{Bindings, Config, DocumentationStyle, Language, Layout, Style};

const VERSION: &str = env!("CARGO_PKG_VERSION");
/// The ABI only grows, so this number does not follow the version.
const SONAME: &str = "libecart.so.0";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    // The tests compile C for this target.
    println!("cargo::rustc-env=ECART_TARGET={}", env::var("TARGET")?);
    // Built by itself, this crate is the C library and the program. As a dependency it leaves the
    // allocator to the crate that uses it.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_some() {
        println!("cargo::rustc-cfg=own_allocator");
    }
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

    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        // `rustc-cdylib-link-arg` would also name the libraries of crates that depend on this one.
        println!("cargo::rustc-link-arg=-Wl,-soname,{SONAME}");
        link_soname(&out);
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

/// Lets a program that is linked against `target/PROFILE/libecart.so` start from there too.
fn link_soname(out: &Path) {
    #[cfg(unix)]
    if let Some(profile) = out.ancestors().nth(3) {
        for folder in [profile, &profile.join("deps")] {
            // It may exist already, and nothing in the build needs it.
            let _ = std::os::unix::fs::symlink("libecart.so", folder.join(SONAME));
        }
    }
}
