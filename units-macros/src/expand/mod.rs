//! The third stage: writes the code.

mod algebra;
mod attributes;
mod categories;
mod constant_data;
mod declarations;
mod expander;
mod implementations;
mod keys;
mod layout;
mod meanings;
mod prefix;
mod quantity;
mod syntax;
mod tables;
#[cfg(test)]
mod tests;

pub use self::layout::{block, catalogue};
pub use self::quantity::{quantity, unit};
pub use self::syntax::error_type;
pub use self::tables::{exponent_table, number_tables, standard_prefixes};
