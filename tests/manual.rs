//! The README and the pages of the manual, as a reader sees them in Markdown. Doctests compile their code.

use std::fs;
use std::path::Path;

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

#[test]
fn code_needs_nothing_that_only_rustdoc_understands() {
    let mut faults = Vec::new();
    for page in pages().iter().map(String::as_str).chain(["README.md"]) {
        let text = read(page);
        faults.extend(lines_for_rustdoc(&text).into_iter().map(|(number, line)| format!("{page}:{number}: {line}")));
    }
    assert!(faults.is_empty(), "show each line, and put code that uses `?` in a whole `fn main`: {faults:#?}");
}

#[test]
fn lines_for_rustdoc_are_found_in_rust_code_only() {
    let numbers = |page| lines_for_rustdoc(page).into_iter().map(|(number, _)| number).collect::<Vec<_>>();
    assert_eq!(numbers("# Title\n```rust\n# use a;\n#[derive(Debug)]\n    #\n```\n# Title"), [3, 5]);
    assert_eq!(numbers("```rust,compile_fail\nlet a = b?;\nOk::<(), Error>(())\n```"), [3]);
    assert_eq!(numbers("```\n# use a;\n```\n```sh\n# A comment\n```"), [2]);
}

#[test]
fn the_readme_and_the_module_of_the_manual_have_every_page() {
    let (readme, module) = (read("README.md"), read("src/manual.rs"));
    for page in pages() {
        assert!(readme.contains(&format!("]({page})")), "the README has no link to {page}");
        assert!(module.contains(&format!("\"{page}\"")), "src/manual.rs lacks {page}");
    }
}

/// The lines that rustdoc hides, and the last lines from which it makes a `main` that returns a `Result`, with their numbers.
fn lines_for_rustdoc(page: &str) -> Vec<(usize, &str)> {
    let mut found = Vec::new();
    let mut language = None;
    for (number, line) in (1..).zip(page.lines()) {
        let code = line.trim();
        if let Some(label) = code.strip_prefix("```") {
            language = if language.is_none() { Some(label) } else { None };
            continue;
        }
        let is_rust = language.is_some_and(|label| label.is_empty() || label.starts_with("rust"));
        if is_rust && (code == "#" || code.starts_with("# ") || line.starts_with("Ok::<")) {
            found.push((number, line));
        }
    }
    found
}

fn pages() -> Vec<String> {
    let paths = fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let markdown = paths.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let pages: Vec<String> = markdown.map(|path| format!("docs/{}", path.file_name().unwrap().display())).collect();
    assert!(!pages.is_empty());
    pages
}

fn read(path: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(path)).unwrap()
}
