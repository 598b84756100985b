//! Quantities that are stored in integers.

#[path = "../support/mod.rs"]
mod support;

mod casts;
mod conversions;
mod overflow;
mod results;
mod scaled_products;
mod sums;
