//! What the macros and the run-time registry of `units` share, so that the two cannot disagree: the text grammar,
//! the standard prefixes and exact numbers.
//!
//! This crate is an implementation detail with no stable API. Depend on `units-dsl`.

#![no_std]
#![allow(clippy::must_use_candidate, clippy::return_self_not_must_use, reason = "only our own crates call this one")]

pub mod exact;

pub mod grammar;

pub mod hash;
pub mod measurement;
pub mod prefix;
mod ratio;

pub use ratio::Ratio;
