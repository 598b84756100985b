//! The quantities, the catalogue and the run-time registry of `units`.
//!
//! Depend on `units-dsl`, whose library `units` re-exports these items: `Quantity` here is `units::Quantity`.

#![no_std]

#[cfg(feature = "dynamic")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

// The floor plan: each folder uses only those above it.

mod model;

#[expect(missing_docs, reason = "what is reachable of it is hidden")]
mod algebra;

pub mod storage;

mod format;

mod catalogue;

mod quantity;

mod parse_in;

#[cfg(feature = "state")]
pub mod state;

#[cfg(feature = "uncertainty")]
pub mod uncertainty;

#[cfg(feature = "dynamic")]
pub mod dynamic;

mod integrations;

// The rest names what users and macros reach.

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;
mod diagnostics;
mod macros;

#[doc(hidden)]
pub use units_macros::manual_page as __manual_page;

pub use crate::algebra::{Common, LevelUnit, One, Pow, Product, Quotient, Raised, Symbol, Unit};
pub use crate::catalogue::{astro, cgs, iec, imperial, other, radio, si, us};
#[doc(hidden)]
pub use crate::diagnostics::names as __diagnostics;
pub use crate::format::{InParts, PrefixRange, Prefixed, PrefixedSymbol};
pub use crate::integrations::duration::DurationError;
#[cfg(feature = "serde")]
pub use crate::integrations::serde;
pub use crate::model::System;
pub use crate::parse_in::ParseInError;
pub use crate::quantity::{
    AddsTo, Compatible, ConvertsTo, IntoQuantity, IntoValue, Level, LevelConvertsTo, Point, PointConvertsTo, Quantity,
    Simplified, constants, quantities,
};
pub use crate::storage::scalar::{Float, Integer, Scalar};

/// The 24 SI prefixes and the 8 binary ones, as types: `u!(cm)` is `Centi<Metre>`.
pub mod prefixes {
    pub use crate::catalogue::prefixes::types::*;
}

/// Each unit of the catalogue as a [`Symbol`], and a function for each prefix.
///
/// Import them by name: a constant called `m` in scope breaks every `let m`. The inch is `r#in`, and `kohm` and
/// `uF` are also `kΩ` and `μF`.
#[expect(non_upper_case_globals, reason = "these are the symbols")]
pub mod symbols {
    use crate::si::{Metre, Second};
    use crate::{Pow, Symbol};

    /// The square metre.
    pub const m2: Symbol<Pow<Metre, 2>> = Symbol::new();
    /// The cubic metre.
    pub const m3: Symbol<Pow<Metre, 3>> = Symbol::new();
    /// The second squared.
    pub const s2: Symbol<Pow<Second, 2>> = Symbol::new();
    /// The second cubed.
    pub const s3: Symbol<Pow<Second, 3>> = Symbol::new();

    pub use crate::catalogue::prefixes::appliers::*;
    pub use crate::catalogue::symbols::*;
}

/// The prelude of `units`.
#[doc(hidden)]
pub mod prelude {
    pub use crate::catalogue::all::*;
    pub use crate::prefixes::*;
    pub use crate::{IntoQuantity, IntoValue as _, One, Point, Pow, PrefixRange, Quantity, Scalar, Unit, q, u, units};
}
