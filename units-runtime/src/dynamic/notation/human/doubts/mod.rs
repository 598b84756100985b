//! Text that the grammar could multiply or raise, but that its writer more likely meant otherwise.
//!
//! The macros read such text as it stands, since there a wrong reading is a wrong type.

pub mod decibels;
mod doubt;
pub mod exponents;
pub mod neighbours;
pub mod second_numbers;

pub use self::doubt::Doubt;
