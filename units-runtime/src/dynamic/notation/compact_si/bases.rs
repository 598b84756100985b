//! The base units of the notation.

/// In the order in which they print.
pub const BASES: [&str; 9] = ["rad", "sr", "kg", "m", "s", "A", "K", "mol", "cd"];

/// The exponent of each of the [`BASES`].
pub type BaseExponents = [i32; BASES.len()];
