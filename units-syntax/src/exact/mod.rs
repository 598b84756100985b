//! Exact numbers, and their one rounding.
