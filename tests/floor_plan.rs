//! Each layer of a crate uses only itself and the layers above it, and names them: a path through the re-exports of
//! the crate's root would hide which layer it leads to.

use std::fs;
use std::path::{Path, PathBuf};

struct Plan {
    source: &'static str,
    /// The top-level modules, from the top of the plan down.
    layers: &'static [&'static str],
    /// What any layer may name at the root.
    exempt: &'static [&'static str],
}

const SYNTAX: Plan =
    Plan { source: "units-syntax/src", layers: &["ratio", "exact", "grammar", "hash", "prefix"], exempt: &["Ratio"] };

/// The exempt names are in the code that the macros write, where `crate` is units-runtime.
const MACROS: Plan = Plan {
    source: "units-macros/src",
    layers: &["parse", "resolve", "expand"],
    exempt: &["__private", "algebra", "catalogue", "prefixes", "System"],
};

/// Exported macros exist only at the root, and what they expand to must go through `__private`.
const RUNTIME: Plan = Plan {
    source: "units-runtime/src",
    layers: &[
        "model",
        "algebra",
        "storage",
        "format",
        "catalogue",
        "quantity",
        "parse_in",
        "state",
        "uncertainty",
        "dynamic",
        "integrations",
    ],
    exempt: &["q", "u", "units", "__atom", "__private"],
};

const DYNAMIC: Plan = Plan {
    source: "units-runtime/src/dynamic",
    layers: &["error", "unit", "rules", "quantity", "order", "simplified", "lookup", "notation", "registry", "typed"],
    exempt: &[],
};

const STANDARDS: Plan = Plan {
    source: "units-runtime/src/dynamic/notation/standards",
    layers: &["terms", "text", "digits", "reduction", "scale", "vocabulary", "multiples", "writing"],
    exempt: &[],
};

const UCUM: Plan = Plan {
    source: "units-runtime/src/dynamic/notation/ucum",
    layers: &["atom", "table", "names", "parser", "outline", "special", "factors", "writer"],
    exempt: &[],
};

const CF: Plan = Plan {
    source: "units-runtime/src/dynamic/notation/cf",
    layers: &[
        "words",
        "doubts",
        "table",
        "names",
        "epoch",
        "timestamp",
        "origin",
        "writer",
        "expression",
        "units",
        "parser",
    ],
    exempt: &[],
};

#[test]
fn no_path_runs_against_the_floor_plan() {
    let mut faults = Vec::new();
    for plan in [SYNTAX, MACROS, RUNTIME, DYNAMIC, STANDARDS, UCUM, CF] {
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join(plan.source);
        for layer in plan.layers.iter().map(|layer| root.join(layer)) {
            assert!(layer.is_dir() || layer.with_extension("rs").is_file(), "{} is missing", layer.display());
        }
        for path in files(&root) {
            let file = path.strip_prefix(&root).unwrap();
            for name in plan.faults(file, &fs::read_to_string(&path).unwrap()) {
                faults.push(format!("{}/{} uses `crate::{name}`", plan.source, file.display()));
            }
        }
    }
    assert!(faults.is_empty(), "name the layer itself, and use none that is further down the plan: {faults:#?}");
}

#[test]
fn every_way_to_write_such_a_path_is_found() {
    let cases: [(&str, &str, &[&str]); 13] = [
        ("storage/cast.rs", "use crate::algebra::Unit;\nuse crate::storage::Scalar;\nuse super::Storage;", &[]),
        ("storage/cast.rs", "/// [`Quantity`](crate::Quantity)\npub(crate) fn f() {} // crate::dynamic", &[]),
        ("storage/mod.rs", "mod tests {\n    use super::*;\n}", &[]),
        ("lib.rs", "pub use crate::quantity::Quantity;", &[]),
        ("storage/cast.rs", "use crate::quantity::Quantity;", &["quantity"]),
        ("storage/cast.rs", "use crate::Scalar;", &["Scalar"]),
        ("storage/cast.rs", "use crate::*;", &["*"]),
        ("storage/cast.rs", "use crate::{\n    model::{Base, Link},\n    format::Piece, One};", &["format", "One"]),
        ("storage/cast.rs", "fn f() -> $crate::dynamic::Error {}", &["dynamic"]),
        ("storage/cast.rs", "use super::super::format::Piece;", &["format"]),
        ("storage/cast.rs", "use super::{Storage, super::format::Piece};", &["format"]),
        ("storage/mod.rs", "mod tests {\n}\nuse super::format::Piece;", &["format"]),
        ("storage/mod.rs", "mod tests {\n    use super::super::format::Piece;\n}", &["format"]),
    ];
    for (file, code, expected) in cases {
        assert_eq!(RUNTIME.faults(Path::new(file), code), expected, "{file}: {code}");
    }
    assert_eq!(MACROS.faults(Path::new("parse/ast.rs"), "use crate::resolve::Unit;"), ["resolve"]);
    let code = "use crate::quantity::Point;\nuse crate::dynamic::{error::Error, Registry};\nuse super::lookup::Scope;";
    assert_eq!(DYNAMIC.faults(Path::new("rules/mod.rs"), code), ["Registry", "lookup"]);
    assert_eq!(
        CF.faults(Path::new("writer.rs"), "use super::expression::Form;\nuse super::table::Row;"),
        ["expression"]
    );
    assert_eq!(SYNTAX.faults(Path::new("ratio.rs"), "use crate::exact::gcd;"), ["exact"]);
}

impl Plan {
    /// The names at the crate's root that `code` uses and may not. Files outside the layers, and of tests, may use any.
    fn faults(&self, file: &Path, code: &str) -> Vec<String> {
        let module = file.with_extension("");
        let module: Vec<_> = module.iter().filter(|part| *part != "mod").collect();
        let layer = self.layers.iter().position(|layer| module.first().is_some_and(|first| first == layer));
        let Some(layer) = layer.filter(|_| !file.ends_with("tests.rs")) else { return Vec::new() };
        let tokens = tokens(code, module.len());
        let mut names = Vec::new();
        for (index, &(token, depth)) in tokens.iter().enumerate() {
            if matches!(token, "crate" | "super") && (index == 0 || tokens[index - 1].0 != "::") {
                let path = &tokens[index..];
                match (self.source.split_once("/src/"), path) {
                    (Some((_, folder)), [("crate", _), _, (name, _), _, rest @ ..]) if *name == folder => {
                        follow(rest, 0, &mut names);
                    }
                    // The plan of a folder leaves all other paths from the root to the plan of its crate.
                    (Some(_), [("crate", _), ..]) => {}
                    _ => follow(path, depth, &mut names),
                }
            }
        }
        names.retain(|name| !self.layers[..=layer].contains(name) && !self.exempt.contains(name));
        names.into_iter().map(str::to_owned).collect()
    }
}

/// Follows a path, or a tree of imports, from a module `depth` below the root. Notes each name that it finds at the
/// root.
fn follow<'a>(path: &[(&'a str, usize)], depth: usize, names: &mut Vec<&'a str>) {
    match path {
        [("crate", _), ("::", _), rest @ ..] => follow(rest, 0, names),
        [("super", _), ("::", _), rest @ ..] => follow(rest, depth.saturating_sub(1), names),
        [("{", _), ..] => {
            let mut nesting = 0;
            for (index, &(token, _)) in path.iter().enumerate() {
                nesting += i32::from(token == "{") - i32::from(token == "}");
                match (token, nesting) {
                    (_, 0) => break,
                    ("{" | ",", 1) => follow(&path[index + 1..], depth, names),
                    _ => {}
                }
            }
        }
        [(name, _), ..] if depth == 0 && !matches!(*name, "}" | "crate") => names.push(name),
        _ => {}
    }
}

/// The words and signs outside comments, each with the depth of its module. It relies on rustfmt's indentation.
fn tokens(code: &str, depth: usize) -> Vec<(&str, usize)> {
    let (mut tokens, mut open_modules) = (Vec::new(), Vec::new());
    for line in code.lines() {
        let mut rest = line.split("//").next().unwrap().trim();
        let indent = line.len() - line.trim_start().len();
        if rest.ends_with('{') && rest.split(' ').any(|word| word == "mod") {
            open_modules.push(indent);
        } else if rest == "}" && open_modules.last() == Some(&indent) {
            open_modules.pop();
        }
        while let Some(first) = rest.chars().next() {
            let word = rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len());
            let length = if rest.starts_with("::") { 2 } else { word.max(first.len_utf8()) };
            tokens.push((&rest[..length], depth + open_modules.len()));
            rest = rest[length..].trim_start();
        }
    }
    tokens
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let nested = paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] });
    nested.filter(|path| path.extension().is_some_and(|extension| extension == "rs")).collect()
}
