//! The unit model of Fantom and Project Haystack: definitions, databases, quantities and named products.

mod database;
mod decode;
mod definition;
mod exact;
mod matching;
mod quantities;

pub(super) use self::database::load;
pub(super) use self::definition::{definition, dim, exponent, read_definition};
pub(super) use self::exact::Exact;
pub(super) use self::matching::named;
pub(super) use self::quantities::{quantities, quantity};
