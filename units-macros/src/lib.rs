//! The macros of `units`.
