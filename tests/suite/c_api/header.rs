//! The header, the Rust definitions, the shared library and the list of exports agree.

use std::collections::BTreeSet;
use std::fs::read_to_string;
use std::process::Command;

use super::{library_folder, output};
use crate::support::{files, project};

const HEADER: &str = include_str!(concat!(env!("OUT_DIR"), "/ecart.h"));
const EXPORTS: &str = include_str!(concat!(env!("OUT_DIR"), "/exports.txt"));

fn missing<T: Ord + Clone>(wanted: &BTreeSet<T>, found: &BTreeSet<T>) -> Vec<T> {
    wanted.difference(found).cloned().collect()
}

#[test]
fn the_committed_header_is_the_generated_one() {
    let committed = read_to_string(project("include/ecart.h")).unwrap();
    assert!(committed == HEADER, "run `make header`");
}

#[test]
fn the_exports_only_grow() {
    let listed = read_to_string(project("c_tests/exports.txt")).unwrap();
    let [listed, present] = [&*listed, EXPORTS].map(|text| text.lines().collect());
    let (lost, new) = (missing(&listed, &present), missing(&present, &listed));
    assert!(lost.is_empty(), "removed or changed: {lost:#?}");
    assert!(new.is_empty(), "run `make header` to list {new:#?}");
}

/// The words of a text that start with a prefix, each with the character after it.
fn words<'a>(text: &'a str, prefix: &str) -> impl Iterator<Item = (&'a str, &'a str)> {
    let pieces = text.split_inclusive(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let pieces = pieces.filter(move |piece| piece.starts_with(prefix));
    pieces.map(|piece| piece.split_at(piece.char_indices().last().unwrap().0))
}

#[test]
fn the_library_exports_the_declared_functions_and_nothing_else() {
    let library = library_folder().join("libecart.so");
    let mut nm = Command::new("nm");
    let symbols = output(nm.args(["-D", "--defined-only"]).arg(&library));
    let exported: BTreeSet<&str> = symbols.lines().flat_map(|x| x.rsplit(' ').next()).collect();
    let declared = words(EXPORTS, "ecart_").filter(|word| word.1 == "(");
    assert_eq!(exported, declared.map(|word| word.0).collect());
    let dynamic = output(Command::new("readelf").arg("-d").arg(&library));
    assert!(dynamic.contains("[libecart.so.0]"));
}

#[test]
fn every_c_name_in_the_header_and_the_manual_exists() {
    let pages = [files("docs", "md"), files("", "md")].concat();
    let pages = pages.iter().map(|path| read_to_string(path).unwrap());
    for page in pages.chain([HEADER.to_owned()]) {
        let functions = words(&page, "ecart_").filter(|word| "`(".contains(word.1));
        let statuses = words(&page, "ECART_").filter(|word| word.1 == "`");
        let statuses = statuses.filter(|word| {
            let stem = word.0.replace("ECART_ERROR_", "").replace("ECART_", "");
            word.0.contains("ERROR") || EXPORTS.contains(&format!("ECART_ERROR_{stem} "))
        });
        for (name, _) in functions.chain(statuses).filter(|x| !x.0.ends_with('_')) {
            let known = words(EXPORTS, name).any(|word| word.0 == name);
            assert!(known, "there is no {name}");
        }
    }
}

/// The functions, aliases and constants of the C API in some Rust source, in one spelling.
fn items(source: &str) -> BTreeSet<String> {
    let code = source.lines().filter(|line| !line.trim().starts_with("//"));
    let mut code: String = code.flat_map(str::split_whitespace).collect();
    for (from, to) in [
        ("::std::os::raw::", ""),
        ("::std::option::", ""),
        (",)", ")"),
        (",>", ">"),
        (":ecart_status=", ":u32="),
    ] {
        code = code.replace(from, to);
    }
    let starts = ["fnecart_", "pubtypeecart_", "pubconstECART_"];
    let places = starts.iter().flat_map(|start| code.match_indices(start));
    let items = places.flat_map(|(place, _)| code[place..].split([';', '{']).next());
    let items = items.filter(|item| !item.contains("ECART_VERSION"));
    items.map(str::to_owned).collect()
}

#[test]
fn bindgen_reads_the_rust_definitions_back_from_the_header() {
    let bindings = bindgen::builder()
        .header(project("include/ecart.h").to_string_lossy())
        .allowlist_item("(ecart|ECART)_.*")
        .generate_comments(false)
        .formatter(bindgen::Formatter::None)
        .generate()
        .unwrap();
    let folders = ["src/ffi", "src/ffi/invariants", "src/ffi/variety"];
    let sources = folders.into_iter().flat_map(|folder| files(folder, "rs"));
    let sources = sources.flat_map(read_to_string);
    let defined = items(&sources.collect::<String>());
    let read_back = items(&bindings.to_string());
    let differences = (missing(&defined, &read_back), missing(&read_back, &defined));
    assert_eq!(differences, (vec![], vec![]));
    let opaque_types = EXPORTS.matches("typedef struct").count();
    assert_eq!(defined.len() + opaque_types, EXPORTS.lines().count());
}
