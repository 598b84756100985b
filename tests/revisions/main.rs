//! What a declared unit means depends on its declaration alone, and not on the version of its crate.
//!
//! Each test writes several packages of one name, and builds a program that links them all.

mod scratch;

use self::scratch::Scratch;

const PROGRAM: &str = include_str!("sources/program.rs");

/// Sums keep the kind whose name sorts first. Factors stand in the order of their whole symbols, and the catalogue's
/// unit comes first of two with one symbol.
const EXPECTED_REPORT: &str = "\
Radius with Rate meets Span: false
Rate with Span meets Radius: true
1 customer_order_code customer_order_item customer_order_line
1 dzegg gregg pregg
1 gal#2/gal
";

#[test]
fn versions_comments_and_unrelated_blocks_change_no_verdict_and_no_text() {
    let variants = [
        ("0.1.0", PROGRAM.to_owned()),
        ("0.2.0", PROGRAM.to_owned()),
        ("1.0.0", PROGRAM.replace("kind Radius", "/// From the centre.\n    kind Radius")),
        ("2.0.0", format!("units! {{ base other: Other; }}\n{PROGRAM}")),
        ("3.0.0", format!("mod tests {{ use super::*; units! {{ tick = 1 ms; kind Rate = 1/s; }} }}\n{PROGRAM}")),
        ("4.0.0", PROGRAM.replace("kind Radius", "base other: Other;\n    kind Radius")),
    ];
    let mut scratch = Scratch::new("versions");
    let mut main = String::from("fn main() {");
    for (index, (version, source)) in variants.iter().enumerate() {
        scratch.add_library(&format!("variant{index}"), version, source);
        main.extend([format!("println!(\"{{}}---\", variant{index}::report());")]);
    }
    let output = scratch.run(&(main + "}"));

    let reports: Vec<&str> = output.split_terminator("---\n").collect();
    assert!(reports[0].starts_with(EXPECTED_REPORT), "{}", reports[0]);
    assert_eq!(reports, vec![reports[0]; variants.len()]);
}

#[test]
fn two_revisions_of_one_version_convert_by_their_own_definitions() {
    let old = include_str!("sources/clock.rs");
    let new = old.replace("s / 1000", "s / 2000").replace("step = 10 K", "step = 20 K");
    let mut scratch = Scratch::new("revisions");
    scratch.add_revision("old", "1.0.1", "1.0.0", old);
    scratch.add_revision("new", "1.0.2", "1.0.0", &new);

    // The program holds the assertions.
    assert_eq!(scratch.run(include_str!("sources/two_clocks.rs")), "checked\n");
}
