//! Measurements with a standard uncertainty, which is propagated to first order with correlations tracked.
//!
//! ```
//! use units::prelude::*;
//! use units::uncertainty::Uncertain;
//!
//! let side: Quantity<Metre, Uncertain> = "1.23(4) m".parse()?;
//! assert_eq!((&side * &side).to_string(), "(1.513 ± 0.098) m²");
//! assert_eq!((&side - &side).uncertainty(), q!(0 m));
//! # Ok::<(), units::dynamic::Error>(())
//! ```
//!
//! The manual's page on uncertainty has the rules, the forms of text and the limits.

mod deviation;
mod number;

mod averages;
mod cholesky;
mod correlated;
mod functions;
mod operators;
mod print;
mod quantities;
mod quantity_operators;

pub mod constants;

pub use self::correlated::{InvalidCorrelation, Measurements};
pub use self::number::{InvalidUncertainty, Uncertain};
pub use self::print::WithDigits;
