//! What people write for the standard units, as tables, and what to tell them about a word that is in none.

pub mod aliases;
pub mod second_meanings;
mod similar;
pub mod suggest;

pub use self::aliases::is_well_known;
pub use self::similar::nearest;
