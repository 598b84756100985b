//! Arithmetic on units, carried out by the type checker. `docs/architecture.md` follows a formula through it.
//!
//! A unit is a product of powers, and so are its dimension, its magnitude and its set of kinds. Each is held as a
//! sorted list of types, so that equal products are one type and multiplication is the merge step of a merge sort.
//!
//! A function of types is a generic associated type: `L::Merge<R>` is `merge(L, R)`, and each `impl` is one arm of a
//! match on `L`. To match on `R` too, that arm calls a second function on `R` (double dispatch). No function has a
//! `where` clause. That checks several times faster than a trait for each function, and nothing can fail halfway: only
//! the operators have bounds, on the one [`verdict`] that the functions compute.
//!
//! rustc evaluates the arguments of an associated type first, so both branches of an `if` would be worked out. A costly
//! branch is therefore passed as a struct that holds its inputs, and a `Lazy` trait evaluates the one that is chosen.
//! [`common`] explains this with an example.

#[macro_use]
pub mod verdict;

pub mod aliases;
pub mod atom;
pub mod common;
pub mod exponent;
pub mod integer;
pub mod key;
pub mod kinds;
pub mod lead;
pub mod level;
pub mod list;
pub mod logic;
pub mod magnitude;
pub mod mark;
pub mod origin;
pub mod rank;
pub mod relation;
pub mod role;
pub mod spell;
pub mod strip;
mod symbol;
pub mod tables;
pub mod terms;
pub mod unit;

pub use self::aliases::{Common, Product, Quotient, Raised};
pub use self::level::LevelUnit;
pub use self::symbol::Symbol;
pub use self::unit::{One, Pow, Unit};
