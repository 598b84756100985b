//! Compiles and runs the code in the pages about the integrations, and a refusal that only a full build gives.

#![cfg(all(doctest, feature = "dynamic"))]

#[doc = include_str!("../../../docs/integrations.md")]
mod integrations {}
#[doc = include_str!("../../../docs/moving-from-uom.md")]
mod moving_from_uom {}
#[doc = include_str!("../../../docs/serde.md")]
mod serde {}

/// A number type that takes only whole factors compares across a fraction, by scaling both sides:
///
/// ```
/// use units::prelude::*;
/// use units::storage::{Conversion, Storage, WholeFactor};
///
/// #[derive(Clone, PartialEq)]
/// struct Count(u128);
///
/// impl Storage for Count {
///     type Factors = WholeFactor;
///
///     fn scale<C: Conversion>(self) -> Self {
///         Self(self.0 * C::FACTOR_FRACTION.map_or(0, |(factor, _)| factor))
///     }
/// }
///
/// assert!(q!((Count(50)) in) == q!((Count(127)) cm));
/// ```
///
/// Across π, the same program does not build:
///
/// ```compile_fail,E0080
/// use units::prelude::*;
/// use units::storage::{Conversion, Storage, WholeFactor};
///
/// #[derive(Clone, PartialEq)]
/// struct Count(u128);
///
/// impl Storage for Count {
///     type Factors = WholeFactor;
///
///     fn scale<C: Conversion>(self) -> Self {
///         Self(self.0 * C::FACTOR_FRACTION.map_or(0, |(factor, _)| factor))
///     }
/// }
///
/// let _ = q!((Count(57)) deg) == q!((Count(1)) rad);
/// ```
mod comparing_within_the_factors {}
