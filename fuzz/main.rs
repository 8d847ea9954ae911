//! The fuzz targets under libFuzzer, which `make fuzz` builds and runs.
//!
//! In an ordinary build it replays a saved input: `cargo run --example fuzz TARGET FILE`.
#![cfg_attr(fuzzing, no_main)]

mod targets;

fn target(name: &str) -> targets::Target {
    let found = targets::TARGETS.iter().find(|target| target.0 == name);
    found.expect("the name of a target").1
}

#[cfg(fuzzing)]
libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    target(&std::env::var("ECART_TARGET").unwrap())(input);
});

#[cfg(not(fuzzing))]
fn main() -> std::io::Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [name, file] = &arguments[..] else {
        return Err(std::io::Error::other("give a target and a file"));
    };
    let accepted = target(name)(&std::fs::read(file)?);
    println!("{}", if accepted { "accepted" } else { "refused" });
    Ok(())
}
