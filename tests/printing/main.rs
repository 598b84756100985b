//! Quantities as text: formats, prefixes, parts and readable units.

#[path = "../support/mod.rs"]
mod support;

mod appliers;
mod everyday_results;
mod formats;
mod parts;
mod prefixed;
mod prefixed_properties;
mod simplified;
