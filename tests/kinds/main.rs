//! Kinds, which keep apart quantities of one dimension. What they refuse is in `tests/ui/kinds`.

#[path = "../support/mod.rs"]
mod support;

#[cfg(feature = "dynamic")]
mod at_run_time;
mod catalogue;
mod meeting;
mod mixing;
mod on_any_unit;
