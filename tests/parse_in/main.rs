//! `parse_in!`, which reads a number in one of the units that the caller lists.

#[cfg(feature = "dynamic")]
mod agreement;
mod numbers;
mod spellings;
