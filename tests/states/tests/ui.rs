//! The compiler errors that users of states see.

#[test]
fn mistakes_give_these_errors() {
    // Compilers lay an error out differently.
    let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
    if std::process::Command::new(rustc).arg("--version").output().unwrap().stdout.starts_with(b"rustc 1.95.") {
        trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
    }
}
