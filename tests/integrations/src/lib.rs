//! Compiles and runs the code in the pages about the integrations.

#![cfg(all(doctest, feature = "dynamic"))]

#[doc = include_str!("../../../docs/integrations.md")]
mod integrations {}
#[doc = include_str!("../../../docs/moving-from-uom.md")]
mod moving_from_uom {}
#[doc = include_str!("../../../docs/serde.md")]
mod serde {}
