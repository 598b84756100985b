//! UCUM and the CF conventions, as their users meet them.

mod cf;
mod doubts;
mod example;
mod falling_scales;
mod outside_data;
mod peers;
mod round_trips;
mod time_axes;
mod ucum;

use units::dynamic::{Error, ErrorKind};

#[track_caller]
fn assert_close(found: f64, expected: f64, what: &str) {
    assert!((found - expected).abs() <= 1e-12 * expected.abs(), "{what}: {found:e}, expected {expected:e}");
}

/// Checks the class of an error, the text that it points at, and a part of its message.
#[track_caller]
fn assert_fault(error: &Error, text: &str, (kind, place, words): (ErrorKind, &str, &str)) {
    assert_eq!((error.kind(), error.span().map(|span| &text[span])), (kind, Some(place)), "{error}");
    assert!(error.to_string().contains(words), "{error}");
}
