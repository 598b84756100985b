//! Units at run time.

mod allocation;
mod catalogue;
mod database;
mod errors;
mod meanings;
mod outside_data;
mod parity;
mod registry;
mod roles;
mod round_trips;
mod si_unit;
mod typed;
mod writing;

use units::dynamic::{DynQuantity, DynUnit, Error, ErrorKind, Registry};

/// The prefixed symbols that text does not read, because people mean another unit by them.
const MISLEADING: [&str; 8] = ["Grad", "PS", "PT", "QT", "RT", "RH", "EA", "PC"];

fn standard() -> &'static Registry {
    Registry::standard()
}

#[track_caller]
fn unit(text: &str) -> DynUnit {
    standard().unit(text).unwrap()
}

#[track_caller]
fn quantity(text: &str) -> DynQuantity {
    standard().parse(text).unwrap()
}

/// Asserts an error of this kind whose message has these words.
#[track_caller]
fn assert_fails<T: std::fmt::Debug>(result: Result<T, Error>, kind: ErrorKind, words: &str) {
    let error = result.expect_err(words);
    assert!(error.kind() == kind && error.to_string().contains(words), "expected {kind:?} with {words:?}: {error:?}");
}
