//! Units of brewing, built on another crate's system.

#![no_std]
#![forbid(missing_docs, missing_debug_implementations, unreachable_pub, unused_qualifications)]
#![warn(clippy::nursery)]

use test_mechanics::BOILING;
pub use units as library;
use units::{q, u, Point, Quantity};

use crate::prelude::*;

pub mod prelude;
pub mod twin;

/// What a bottle holds.
pub const FILL: Quantity<u!(mL / bottle)> = q!(500 mL/bottle);

/// The heat that brings `volume` of water from `start` to the boil.
pub fn heat_to_boil(volume: Quantity<Litre>, start: Point<Reaumur>) -> Quantity<u!(kJ)> {
    (volume * q!(1 kg/L) * q!(4 kJ/kg K) * (BOILING - start)).to()
}

/// A macro of this crate's own, which reaches the library through the re-export.
#[macro_export]
macro_rules! kegs {
    ($count:expr) => {
        $crate::library::q!($count keg)
    };
}
