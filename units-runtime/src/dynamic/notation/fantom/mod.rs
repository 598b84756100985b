//! The notation of Fantom and Project Haystack: a definition on a line, and a database of those.

mod bases;
mod database;
mod decode;
mod definition;
mod dimension;
mod exact;
mod print;

pub use self::database::load;
pub use self::definition::read_definition;
