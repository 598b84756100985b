//! Units of measure.

#![no_std]

#[doc(inline)]
pub use units_runtime::*;
