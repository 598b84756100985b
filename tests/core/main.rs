//! The macros, the type algebra and quantities, as a downstream crate uses them.

mod algebra;
mod blocks;
mod common_units;
mod factors;
mod generic;
mod grammar;
mod hygiene;
mod kinds;
mod nested_macros;
mod operators;
mod printing;
mod systems;
mod values;

/// Compiles only if all the expressions have one type.
macro_rules! assert_same_type {
    ($($value:expr),+ $(,)?) => {
        let _ = [$($value),+];
    };
}
use assert_same_type;

/// Asserts how each quantity prints, which shows both its number and its unit.
macro_rules! assert_prints {
    ($($quantity:expr => $text:expr),+ $(,)?) => {
        $(assert_eq!($quantity.to_string(), $text, "{}", stringify!($quantity));)+
    };
}
use assert_prints;

#[track_caller]
fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-14 * expected.abs(), "found {found}, expected {expected}");
}
