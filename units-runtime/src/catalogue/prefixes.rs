//! The standard prefixes: `types` has a type for each, and `appliers` a function.

units_macros::standard_prefixes!();
