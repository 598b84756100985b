//! The compiler errors that users see.
//!
//! Compilers lay an error out differently, so the snapshots hold whole only for [`SNAPSHOT_COMPILER`]. On any other,
//! each case must be refused with the headlines of its snapshot.
//!
//! | Variable | Effect |
//! |---|---|
//! | `UI_CASES=kinds/,cycles` | Runs only the cases whose path contains one of these |
//! | `TRYBUILD=overwrite` | Rewrites the snapshots |

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const SNAPSHOT_COMPILER: &str = "rustc 1.95.";
const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn mistakes_give_these_errors() {
    let mut cases = chosen_cases();
    // A build of the whole workspace has that feature, so `.ci/run` runs this case by itself.
    cases.retain(|case| !(cfg!(feature = "uncertainty") && case.ends_with("uncertainty_without_feature.rs")));
    let version = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("--version").output().unwrap();
    if version.stdout.starts_with(SNAPSHOT_COMPILER.as_bytes()) {
        let snapshots = trybuild::TestCases::new();
        for case in &cases {
            snapshots.compile_fail(case.strip_prefix(ROOT).unwrap());
        }
        return;
    }
    assert!(env::var_os("TRYBUILD").is_none(), "to make snapshots with this compiler, change `SNAPSHOT_COMPILER`");
    let output = compiler_output(&cases);
    let mut missing = Vec::new();
    for case in &cases {
        let (path, snapshot) = (case.display().to_string(), read(&case.with_extension("stderr")));
        missing.extend(missing_headlines(&path, &snapshot, &output).iter().map(|it| format!("{path}: {it}")));
    }
    assert!(missing.is_empty(), "{output}\nthe compiler did not report {missing:#?}");
}

#[test]
fn a_headline_must_come_from_its_own_case_as_often_as_in_the_snapshot() {
    let snapshot = "error[E0277]: no `a::B`\n --> a.rs:1:1\n\nerror[E0277]: no `a::B`\n --> a.rs:2:1\n";
    let missing =
        |second: &str| missing_headlines("a.rs", snapshot, &format!("a.rs:1:1: error[E0277]: no `B`\n{second}"));
    assert!(missing("a.rs:2:5: error[E0277]: no `c::B`: a label").is_empty());
    for second in ["", "b.rs:2:1: error[E0277]: no `B`", "a.rs:2:1: error[E0277]: no `C`", "a.rs:2:1: warning: no `B`"]
    {
        assert_eq!(missing(second), ["error[E0277]: no `a::B`"], "{second}");
    }
}

#[test]
fn every_message_of_the_macros_is_in_a_snapshot() {
    // Only the library's own use of the hidden macros can give these.
    const UNREACHABLE: [&str; 2] = ["call this macro through the `units` crate", "expected `module { declarations }`"];

    let all_errors: String = snapshots().iter().map(|path| read(path)).collect();
    let mut sources = files("units-macros/src", "rs");
    sources.retain(|path| !path.ends_with("tests.rs"));
    sources.extend(files("units-syntax/src/grammar", "rs").into_iter().filter(|path| path.ends_with("error.rs")));

    let mut messages: Vec<String> = sources.iter().flat_map(|path| string_literals(&read(path))).collect();
    messages.retain(|message| message.split_whitespace().count() >= 3 && !UNREACHABLE.contains(&message.as_str()));
    // Generated documentation starts with a capital or a space, and an error never does.
    messages.retain(|message| !message.starts_with(|first: char| first.is_uppercase() || first == ' '));
    assert!(messages.len() > 50, "found only {} messages", messages.len());
    messages.retain(|message| !message.split(['{', '}']).step_by(2).all(|piece| all_errors.contains(piece)));
    assert!(messages.is_empty(), "no snapshot has {messages:#?}");
}

#[test]
fn every_error_is_short_and_hides_the_type_algebra() {
    for path in snapshots() {
        for error in read(&path).split("\n\nerror") {
            let leaks =
                ["Cons<", "KeyByte<", "macro panicked", "overflow evaluating"].iter().any(|mark| error.contains(mark));
            assert!(!leaks && error.lines().count() <= 25, "{}: {error}", path.display());
        }
    }
}

/// The snapshots of these cases, and of those of the feature `state`, which has a macro of its own.
fn snapshots() -> Vec<PathBuf> {
    [files("tests/ui", "stderr"), files("tests/states/tests/ui", "stderr")].concat()
}

fn chosen_cases() -> Vec<PathBuf> {
    let filters = env::var("UI_CASES").unwrap_or_default();
    let mut cases = files("tests/ui", "rs");
    cases.retain(|case| {
        let path = case.strip_prefix(ROOT).unwrap().to_string_lossy().replace('\\', "/");
        filters.split(',').any(|filter| path.contains(filter))
    });
    assert!(!cases.is_empty(), "no case matches `{filters}`");
    cases.sort();
    cases
}

/// Checks the cases as the programs of one package, and returns the errors, one to a line. trybuild cannot serve here,
/// because it only compares whole snapshots.
fn compiler_output(cases: &[PathBuf]) -> String {
    let package = Path::new(env!("CARGO_TARGET_TMPDIR")).join("ui");
    let mut manifest = String::from("[workspace]\n[package]\nname = 'ui'\nedition = '2024'\n");
    writeln!(manifest, "[dependencies]\nunits-dsl.path = '''{ROOT}'''").unwrap();
    for (index, case) in cases.iter().enumerate() {
        writeln!(manifest, "[[bin]]\nname = 'case{index}'\npath = '''{}'''", case.display()).unwrap();
    }
    fs::create_dir_all(&package).unwrap();
    fs::write(package.join("Cargo.toml"), manifest).unwrap();
    fs::copy(Path::new(ROOT).join("Cargo.lock"), package.join("Cargo.lock")).unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["check", "--bins", "--keep-going", "--offline", "--target-dir=target"]).current_dir(package);
    let output = cargo.args(["--quiet", "--color=never", "--message-format=short"]).output().unwrap();
    String::from_utf8(output.stderr).unwrap()
}

/// The first lines of the errors in `snapshot` that `output` does not have for the file `case`.
fn missing_headlines<'a>(case: &str, snapshot: &'a str, output: &str) -> Vec<&'a str> {
    let reported = output.lines().filter_map(|line| line.strip_prefix(case)?.split_once(": "));
    let mut reported: Vec<String> = reported.map(|(_place, error)| without_paths(error)).collect();
    let lines_and_places = snapshot.lines().zip(snapshot.lines().skip(1));
    let mut errors: Vec<_> = lines_and_places.filter(|(line, _)| line.starts_with("error")).collect();
    // The short format shows one headline at one place only once.
    errors.dedup();
    let mut headlines: Vec<&str> = errors.into_iter().map(|(headline, _)| headline).collect();
    assert!(!headlines.is_empty(), "the snapshot of {case} has no error");
    headlines.retain(|headline| {
        let found = reported.iter().position(|error| error.starts_with(&without_paths(lasting_part(headline))));
        found.map(|index| reported.remove(index)).is_none()
    });
    headlines
}

/// Compilers differ in when they write `units::prelude::Metre` for `Metre`.
fn without_paths(message: &str) -> String {
    let is_in_name = |character: char| character.is_alphanumeric() || character == '_';
    let (modules, last) = message.rsplit_once("::").unwrap_or(("", message));
    modules.split("::").map(|piece| piece.trim_end_matches(is_in_name)).chain([last]).collect()
}

fn read(path: &Path) -> String {
    fs::read_to_string(path).unwrap()
}

fn files(folder: impl AsRef<Path>, extension: &str) -> Vec<PathBuf> {
    let mut found = Vec::new();
    for entry in fs::read_dir(Path::new(ROOT).join(folder)).unwrap() {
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

/// Of the compiler's own messages that it words or shortens differently in each version, only the code is compared.
fn lasting_part(headline: &str) -> &str {
    match headline.split_once(": ") {
        Some((code, text)) if text.starts_with("no function or") || text.starts_with("binary operation") => code,
        _ => headline,
    }
}
