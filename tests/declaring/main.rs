//! Units that a user declares with `units!`, and the grammar that all the macros share.

#[path = "../support/mod.rs"]
mod support;

mod blocks;
mod grammar;
mod hygiene;
mod nested_macros;
mod order;
mod systems;
