//! Compiles and runs the code in the page about the standards.

#![cfg(doctest)]

#[doc = include_str!("../../../docs/standards.md")]
mod standards {}
