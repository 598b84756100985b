//! Measurements with an uncertainty, as a downstream crate uses them.

mod constants;
mod correlated;
mod formulas;
mod long_sums;
mod propagation;
mod results;
#[cfg(feature = "serde")]
mod stored;
mod text;

use units::prelude::*;
use units::uncertainty::Uncertain;

fn measured<U: Unit>(nominal: f64, uncertainty: f64) -> Quantity<U, Uncertain> {
    Quantity::new(Uncertain::new(nominal, uncertainty))
}

fn figures(number: &Uncertain) -> (f64, f64) {
    (number.nominal(), number.uncertainty())
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance * expected.abs(), "found {found:e}, expected {expected:e}");
}

#[test]
fn mistakes_give_these_errors() {
    // Compilers lay an error out differently.
    let rustc = std::env::var_os("RUSTC").unwrap_or("rustc".into());
    if std::process::Command::new(rustc).arg("--version").output().unwrap().stdout.starts_with(b"rustc 1.95.") {
        trybuild::TestCases::new().compile_fail("tests/uncertainty/ui/*.rs");
    }
}
