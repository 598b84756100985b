//! Roots, powers and trigonometry.

#[path = "../support/mod.rs"]
mod support;

mod powers;
mod trigonometry;
