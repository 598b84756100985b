//! The built-in units.
//!
//! The files hold `units!` declarations, and are expanded together as one block. So the macro sees every definition:
//! it finds any symbol with two readings, and leaves the type checker nothing to work out.
//!
//! A macro cannot read several files, so they hand their declarations on. `part!` wraps those of one file in a macro with
//! the file's name. `gather!` calls the first of these, which adds its declarations to a list and calls `gather!` again
//! for the rest. At the end the whole list goes to `catalogue!`, which writes the modules `NAME_units`, `NAME_categories`
//! and `NAME_symbols` for each `NAME` that follows an `in`.

pub(crate) mod prefixes;

/// Keeps a file's declarations in a macro, which adds them to those gathered so far.
macro_rules! part {
    ($name:ident in $module:ident: $($declaration:tt)*) => {
        part! { ($) $name $module { $($declaration)* } }
    };
    // A macro can write the `$` of another macro only if it is given one as a token.
    (($dollar:tt) $name:ident $module:ident $declarations:tt) => {
        macro_rules! $name {
            ([$dollar($dollar gathered:tt)*] $dollar($dollar next:ident)*) => {
                gather! { [$dollar($dollar gathered)* $module $declarations] $dollar($dollar next)* }
            };
        }
    };
}

macro_rules! gather {
    ([$($gathered:tt)*]) => { units_macros::catalogue! { $($gathered)* } };
    ($gathered:tt $first:ident $($rest:ident)*) => { $first! { $gathered $($rest)* } };
}

macro_rules! parts {
    ($($file:ident)*) => {
        $(#[macro_use] mod $file;)*
        gather! { [] $($file)* }
    };
}

parts! {
    si_base si_kinds si_derived si_accepted information yard_pound us_measures us_engineering imperial_measures
    cgs_mechanics cgs_electromagnetic astronomy everyday technical electrical laboratory logarithmic radio_levels
    misspellings
}

/// The units of the prelude, without the dimensions and kinds, whose names are too common for it.
///
/// This list never grows. A glob import inside a function silently shadows a user's own unit of the same name.
pub(crate) mod all {
    pub use super::astro_units::*;
    pub use super::cgs_units::*;
    pub use super::iec_units::*;
    pub use super::imperial_units::*;
    pub use super::other_units::*;
    pub use super::si_units::*;
    pub use super::us_units::*;
    pub use super::yard_pound_units::*;
}

/// The units of the prelude as constants. This list never grows either.
pub(crate) mod symbols {
    pub use super::astro_symbols::*;
    pub use super::cgs_symbols::*;
    pub use super::iec_symbols::*;
    pub use super::imperial_symbols::*;
    pub use super::other_symbols::*;
    pub use super::si_symbols::*;
    pub use super::us_symbols::*;
    pub use super::yard_pound_symbols::*;
}

/// The SI's units and those accepted for use with it, with their dimensions and kinds.
pub mod si {
    pub use super::si_categories::*;
    pub use super::si_units::*;
}

/// Units of information, and of electrical engineering: VA, var, Wh, Ah.
pub mod iec {
    pub use super::iec_categories::*;
    pub use super::iec_units::*;
}

/// US customary units.
pub mod us {
    pub use super::us_units::*;
    pub use super::yard_pound_units::*;
}

/// Imperial units. Those of the yard and the pound are the same as in [`us`].
pub mod imperial {
    pub use super::imperial_units::*;
    pub use super::yard_pound_units::*;
}

/// Units of the centimetre-gram-second system. The electromagnetic ones have their SI dimensions.
pub mod cgs {
    pub use super::cgs_units::*;
}

/// Units of astronomy.
pub mod astro {
    pub use super::astro_units::*;
}

/// Units of no one system: the bar, the calorie, the knot, the curie and the like.
pub mod other {
    pub use super::other_categories::*;
    pub use super::other_units::*;
}

/// The levels and gains of radio and radar, such as dBm/Hz, dBµV/m and dBi. They are not in the prelude.
///
/// A level is never part of a compound, so `q!` and `u!` take one whose symbol has an operator by its identifier.
///
/// ```
/// use units::{prelude::*, radio::*};
///
/// let noise = q!(-174 dBm_Hz);
/// assert_eq!(noise.to_string(), "-174 dBm/Hz");
/// assert_eq!(q!(20 dBm) + q!(6 dBi), q!(26 dBm));
/// ```
pub mod radio {
    pub use super::radio_units::*;
}
