//! A system of units that owes nothing to the catalogue, and formulas in it.

#![no_std]
#![forbid(missing_docs, missing_debug_implementations, unreachable_pub, unused_qualifications)]
#![warn(clippy::nursery)]

use units::{IntoQuantity, Point, Quantity, Scalar, Unit, q, u};

use crate::prelude::*;

pub mod prelude;
pub mod twin;

/// Standard gravity.
pub const GRAVITY: Quantity<u!(m / s2)> = q!(9.80665 m/s2);

/// Where water boils.
pub const BOILING: Point<Celsius> = q!(100 "°C");

/// A moving mass.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Body {
    /// Its mass.
    pub mass: Quantity<u!(kg)>,
    /// Its speed.
    pub speed: Quantity<u!(m / s)>,
}

impl Body {
    /// Its kinetic energy.
    pub fn energy(&self) -> Quantity<Joule> {
        (0.5 * self.mass * self.speed * self.speed).to()
    }
}

/// The power that lifts `mass` at a steady `speed`.
pub fn lifting_power(mass: Quantity<u!(kg)>, speed: impl IntoQuantity<u!(m / s)>) -> Quantity<u!(kg * m2 / s3)> {
    mass * GRAVITY * speed.into_quantity()
}

/// How far apart two quantities are.
pub fn gap<U: Unit, T: Scalar>(first: Quantity<U, T>, second: Quantity<U, T>) -> Quantity<U, T> {
    if first < second { second - first } else { first - second }
}
