//! The type algebra. A unit, a dimension, a set of kinds and a magnitude are each a sorted list of (atom, exponent).
//!
//! Every operation is a total function: a generic associated type with no `where` clause, which picks its next step by
//! double dispatch. That checks several times faster than a trait per operation, and leaves nothing to fail halfway.
//! Only the operators have bounds, on the single [`verdict`] that the functions compute.
//!
//! rustc evaluates the arguments of an associated type before the type itself, so a branch that costs much is passed
//! as a struct that stands for it, and is run by a `Lazy` trait once chosen.

mod aliases;
pub mod atom;
pub mod common;
pub mod exponent;
pub mod integer;
pub mod key;
pub mod kinds;
pub mod lead;
pub mod list;
pub mod logic;
pub mod magnitude;
pub mod origin;
pub mod relation;
pub mod role;
pub mod spell;
mod symbol;
pub mod tables;
pub mod terms;
pub mod unit;
pub mod verdict;

pub use self::aliases::{Common, Product, Quotient, Raised};
pub use self::symbol::Symbol;
pub use self::unit::{One, Pow, Unit};
