//! The compiler errors that users see. `TRYBUILD=overwrite cargo test --test ui` rewrites the snapshots.

use std::fs;
use std::path::{Path, PathBuf};

#[test]
fn mistakes_give_these_errors() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}

#[test]
fn every_message_of_the_macros_is_in_a_snapshot() {
    // Only the library's own use of the hidden macros can give these.
    const UNREACHABLE: [&str; 2] = ["call this macro through the `units` crate", "expected `module { declarations }`"];

    let snapshots: String = files("tests/ui", "stderr").iter().map(|path| read(path)).collect();
    let mut sources = files("units-macros/src", "rs");
    sources.extend(files("units-syntax/src/grammar", "rs").into_iter().filter(|path| path.ends_with("error.rs")));

    let mut messages: Vec<String> = sources.iter().flat_map(|path| string_literals(&read(path))).collect();
    messages.retain(|message| message.split_whitespace().count() >= 3 && !UNREACHABLE.contains(&message.as_str()));
    // Generated documentation starts with a capital or a space, and an error never does.
    messages.retain(|message| !message.starts_with(|first: char| first.is_uppercase() || first == ' '));
    assert!(messages.len() > 50, "found only {} messages", messages.len());
    messages.retain(|message| !message.split(['{', '}']).step_by(2).all(|piece| snapshots.contains(piece)));
    assert!(messages.is_empty(), "no snapshot has {messages:#?}");
}

#[test]
fn every_error_is_short_and_hides_the_type_algebra() {
    for path in files("tests/ui", "stderr") {
        for error in read(&path).split("\n\nerror") {
            let leaks =
                ["Cons<", "KeyByte<", "panicked", "overflow evaluating"].iter().any(|mark| error.contains(mark));
            assert!(!leaks && error.lines().count() <= 25, "{}: {error}", path.display());
        }
    }
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            found.extend(files(path, extension));
        } else if path.extension().is_some_and(|found| found == extension) {
            found.push(path);
        }
    }
    found
}

/// The strings of a source file, outside its comments and attributes.
fn string_literals(source: &str) -> Vec<String> {
    let lines = source.lines().map(str::trim).filter(|line| !line.starts_with("//") && !line.starts_with("#["));
    let code = lines.collect::<Vec<_>>().join("\n").replace("'\"'", "").replace("\\\n", "");
    let code = code.replace(r"\\", "").replace("\\\"", "\0");
    code.split('"').skip(1).step_by(2).map(|literal| literal.replace('\0', "\"")).collect()
}
