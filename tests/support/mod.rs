//! What the tests of several subjects share.

#![allow(dead_code, unused_imports, unused_macros, reason = "each subject uses only some of it")]

pub mod exact;

/// Compiles only if all the expressions have one type.
macro_rules! assert_same_type {
    ($($value:expr),+ $(,)?) => {
        let _ = [$($value),+];
    };
}
pub(crate) use assert_same_type;

/// Asserts how each quantity prints, which shows both its number and its unit.
macro_rules! assert_prints {
    ($($quantity:expr => $text:expr),+ $(,)?) => {
        $(assert_eq!($quantity.to_string(), $text, "{}", stringify!($quantity));)+
    };
}
pub(crate) use assert_prints;

/// Asserts that two floats agree to a few units in the last place.
#[track_caller]
pub fn assert_close(found: f64, expected: f64) {
    assert!((found - expected).abs() <= 1e-14 * expected.abs(), "found {found}, expected {expected}");
}
