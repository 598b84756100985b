//! What Fantom calls the base dimensions.

use crate::model::Dimension;

/// Fantom's bases, in the order that it prints them.
pub const BASES: [&str; 7] = ["kg", "m", "sec", "K", "A", "mol", "cd"];
/// Stands for the dimension of a currency, which Fantom leaves empty, so that one read back is no pure number.
pub const CURRENCY: &str = "currency1";

pub fn base(dimension: &Dimension) -> &'static str {
    if dimension.coherent == "s" { "sec" } else { dimension.coherent }
}

pub fn is_called(dimension: &Dimension, name: &str) -> bool {
    name == base(dimension) || name == dimension.coherent
}
