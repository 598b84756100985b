//! Units of measure, checked at compile time and parsed at run time from one set of declarations.
//!
//! ```
//! use units::prelude::*;
//! use units::quantities::{Length, Time, Velocity};
//!
//! fn pace(distance: Length, time: Time) -> Velocity {
//!     (distance / time).to()
//! }
//!
//! let speed = pace(q!(1.5 km).to(), q!(5 min).to());
//! assert_eq!(speed.to::<u!(km/h)>().to_string(), "18 km/h");
//! assert_eq!((q!(230 V) * q!(10 A)).simplified().to_string(), "2.3 kW");
//! ```
//!
//! | To | See |
//! |---|---|
//! | Learn the library | The [tutorial](manual::tutorial), then the rest of the [`manual`] |
//! | Write a quantity, or the type of a unit | [`q!`], [`u!`] |
//! | Calculate, convert and print | [`Quantity`] |
//! | Name a quantity in a signature | [`quantities`] |
//! | Calculate in a `const` | [`calc!`] |
//! | Handle temperatures | [`Point`] |
//! | Work in decibels | [`Level`] |
//! | Declare units | [`units!`] |
//! | Find a built-in unit | [`si`], [`iec`], [`us`], [`imperial`], [`cgs`], [`astro`], [`other`], [`radio`], [`constants`] |
//! | Write generic code | [`IntoQuantity`], [`Unit`], [`Scalar`] |
//! | Use another number type | [`storage`] |
//! | Read a number in one of a few units, as firmware does | [`parse_in!`] |
#![cfg_attr(feature = "dynamic", doc = "| Read units from text | [`dynamic`] |")]
//!
//! # Features
//!
//! | Feature | Default | Gives |
//! |---|---|---|
//! | `std` | On | Roots, trigonometry and the other float functions |
//! | `dynamic` | On | Units at run time, and `FromStr` for quantities. Needs an allocator, but not `std` |
//! | `libm` | Off | The float functions without `std` |
//! | `ucum`, `cf` | Off | The unit codes of [UCUM and the CF conventions](manual::standards) |
//! | `state` | Off | [States and matrices of mixed units](manual::states), for filters and integrators. Turns on `nalgebra` |
//! | `uncertainty` | Off | Measurements with an uncertainty, such as `q!(1.23 +- 0.04 m)`. Turns on `std` and `dynamic` |
//!
//! Each of `approx`, `approx-07`, `bytemuck`, `defmt`, `fixed`, `glam`, `nalgebra`, `ndarray`, `num-complex`,
//! `num-rational`, `rand`, `rust_decimal`, `schemars`, `serde` and `uom` is off by default, and integrates the crate of its name.

#![no_std]

#[cfg(any(all(doc, not(doctest)), all(doctest, feature = "std", feature = "dynamic")))]
pub mod manual;

#[cfg(feature = "dynamic")]
#[doc(inline)]
pub use units_runtime::dynamic;
#[cfg(feature = "serde")]
#[doc(inline)]
pub use units_runtime::serde;
#[cfg(feature = "state")]
#[doc(inline)]
pub use units_runtime::state;
#[cfg(feature = "uncertainty")]
#[doc(inline)]
pub use units_runtime::uncertainty;
#[doc(hidden)]
pub use units_runtime::{__diagnostics, __private};
#[doc(inline)]
pub use units_runtime::{
    AddsTo, Common, Compatible, ConvertsTo, DurationError, Float, InParts, Integer, IntoQuantity, IntoValue, Level,
    LevelConvertsTo, LevelUnit, One, ParseInError, Point, PointConvertsTo, Pow, PrefixRange, Prefixed, PrefixedSymbol,
    Product, Quantity, Quotient, Raised, Scalar, Simplified, Symbol, System, Unit, astro, calc, cgs, constants, iec,
    imperial, other, parse_in, prefixes, q, quantities, radio, si, storage, symbols, u, units, us,
};

/// The one import that most code needs: `use units::prelude::*;`.
///
/// **The [catalogue](crate::manual::catalogue) lists every unit, with its symbols and its prefixes.**
///
/// It brings the items listed below, the [`prefixes`] such as `Kilo`, and every unit of [`si`], [`iec`], [`us`],
/// [`imperial`], [`cgs`], [`astro`] and [`other`]: both its type, such as `Metre`, and its symbols for [`q!`] and [`u!`].
/// It also brings the method of [`IntoValue`]. Dimensions, kinds, [`constants`], [`symbols`] and the units of [`radio`]
/// stay in their modules, where their names cannot clash with yours.
pub mod prelude {
    // Inlined, it would show every unit a second time.
    #[doc(hidden)]
    pub use units_runtime::prelude::*;

    #[doc(no_inline)]
    pub use crate::{IntoQuantity, One, Point, Pow, PrefixRange, Quantity, Scalar, Unit, q, u, units};
}
