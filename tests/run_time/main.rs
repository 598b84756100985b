//! Units at run time.

mod allocation;
mod catalogue;
mod columns;
mod database;
mod decibels;
mod doubts;
mod errors;
mod exact;
mod neighbours;
mod outside_data;
mod parity;
mod registry;
mod roles;
mod round_trips;
mod second_numbers;
mod settled_by_type;
mod si_unit;
mod texts;
mod typed;
mod writing;

use units::dynamic::{DynQuantity, DynUnit, Error, ErrorKind, Registry};

fn standard() -> &'static Registry {
    Registry::standard()
}

#[track_caller]
fn unit(text: &str) -> DynUnit {
    standard().unit(text).unwrap()
}

#[track_caller]
fn exact_unit(text: &str) -> DynUnit {
    standard().unit_exact(text).unwrap()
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
