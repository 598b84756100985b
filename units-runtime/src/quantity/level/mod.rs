//! Levels and gains.

pub mod refusals;

/// A logarithmic level.
pub struct Level;
