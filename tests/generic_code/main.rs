//! Code that is generic over the unit or the number type.

#[path = "../support/mod.rs"]
mod support;

mod any_unit;
mod bounds;
mod dual_numbers;
mod powers;
