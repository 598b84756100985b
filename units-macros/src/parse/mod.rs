//! The first stage: from tokens to the syntax tree in [`ast`].
//!
//! Declarations are read with syn. A unit such as `kg m2/s3` is turned back into text instead, and read by the grammar
//! that run-time text uses, so that the two cannot disagree.

pub mod ast;
mod attributes;
mod block;
mod errors;
pub mod expression;
mod kind;
mod literal;
mod options;
pub mod powers;
mod quantity;
mod split;
mod stream;
pub mod symbol;
#[cfg(test)]
mod tests;
mod text;
mod trees;
mod value;

pub use self::block::{block, catalogue};
pub use self::errors::Errors;
pub use self::quantity::{quantity, unit, written_unit};
pub use self::trees::{is_group, is_punct, trees};
