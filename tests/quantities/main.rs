//! Arithmetic, conversion and comparison of quantities.

#[path = "../support/mod.rs"]
mod support;

mod advice;
mod agreement;
mod algebra;
mod common_units;
mod constant_formulas;
mod factors;
mod named_quantities;
mod operators;
mod pure_numbers;
mod values;
