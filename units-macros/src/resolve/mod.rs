//! The second stage: checks the names that a block declares, and works out what each declaration means.

mod definitions;
mod families;
mod graph;
mod identity;
pub mod meaning;
pub mod names;
mod order;
mod origins;
mod prefix;
#[cfg(test)]
mod tests;
mod type_names;

pub use self::identity::{Home, Identities, SortKey};
use self::meaning::Meanings;
use self::names::Names;
pub use self::prefix::Prefix;
pub use self::type_names::generated;
use crate::parse::Errors;
use crate::parse::ast::Block;

/// A block and all that is known about it. Units and categories have the same indices in every field.
pub struct Resolved<'a> {
    pub block: &'a Block,
    pub identities: Identities,
    pub names: Names,
    pub meanings: Meanings,
}

pub fn block<'a>(block: &'a Block, home: Home, errors: &mut Errors) -> Resolved<'a> {
    let names = Names::gather(block, home, errors);
    let meanings = definitions::resolve(block, &names, errors);
    Resolved { block, identities: Identities::of(block, home), names, meanings }
}
