//! Temperatures, gauge pressures and other points on a scale.

#[path = "../support/mod.rs"]
mod support;

mod accuracy;
mod scales;
