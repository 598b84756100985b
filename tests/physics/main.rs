//! Points, integers, functions and prefixes, as a user meets them.

mod agreement;
mod appliers;
mod casts;
mod constant_formulas;
mod dual_numbers;
mod exact;
mod functions;
mod generic;
mod integer_conversions;
mod integer_overflow;
mod integer_sums;
mod integers;
mod named_quantities;
mod parts;
mod points;
mod prefixed;
mod prefixed_properties;
mod pure_numbers;
mod scaled_products;
mod simplified;
mod trigonometry;

/// Asserts that two floats agree to a few units in the last place.
#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() <= 1e-14 * expected.abs(), "{actual} is not {expected}");
}
