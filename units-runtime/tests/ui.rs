//! The compiler errors that need the feature `serde`, which the cases of `units-dsl` are built without.

use std::env;
use std::process::Command;

#[test]
fn mistakes_give_these_errors() {
    // Compilers lay an error out differently.
    let version = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into())).arg("--version").output().unwrap();
    if version.stdout.starts_with(b"rustc 1.95.") {
        trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    }
}
