//! The measured constants of CODATA 2022, with their standard uncertainties. The exact ones are in
//! [`constants`](crate::constants), and multiply with these as they are.
//!
//! ```
//! use units::prelude::*;
//! use units::uncertainty::constants::GRAVITATIONAL_CONSTANT;
//!
//! assert_eq!(format!("{GRAVITATIONAL_CONSTANT:#}"), "6.67430(15)e-11 m^3/(kg s^2)");
//! assert_eq!((GRAVITATIONAL_CONSTANT / GRAVITATIONAL_CONSTANT).uncertainty().value(), 0.0);
//! ```
//!
//! Constants that follow from the same measurements are correlated. The masses of the electron and the proton both
//! depend on α, so their ratio is far better known than either. These correlations come from the formulas that relate
//! the constants, with the underlying measurements taken as independent; they are not CODATA's own matrix. So a ratio
//! can be more uncertain than the published one: that of the deuteron's mass to the proton's is so by a factor of 3.8.

// The units are spelled as tuples, since rustdoc would show the whole expansion of `u!`.

use super::Uncertain;
use super::deviation::{Deviation, Term};
use crate::algebra::{One, Pow};
#[allow(clippy::wildcard_imports, reason = "the constants have many units")]
use crate::catalogue::all::*;
use crate::catalogue::prefixes::types::Kilo;
use crate::quantity::{Quantity, constants as nominal};

/// A measurement that constants follow from: its reserved source, and its relative uncertainty.
#[derive(Clone, Copy)]
struct Input(u64, f64);

const GRAVITY: Input = Input(0, 2.2e-5);
const ALPHA: Input = Input(1, 1.55e-10);
const RYDBERG_INPUT: Input = Input(2, 1.1e-12);
// The masses of particles in daltons, and that of the muon in electron masses.
const ELECTRON: Input = Input(3, 1.8e-11);
const MUON: Input = Input(4, 2.2e-8);
const PROTON: Input = Input(5, 8.2e-12);
const NEUTRON: Input = Input(6, 4.0e-10);
const DEUTERON: Input = Input(7, 7.4e-12);
const HELIUM: Input = Input(8, 1.5e-11);

/// The terms of a product of powers of inputs, which are in the order of their sources, scaled to a length of 1.
const fn shares<const N: usize>(powers: [(Input, f64); N]) -> [Term; N] {
    let mut terms = [Term { source: 0, weight: 0.0 }; N];
    let (mut index, mut squares) = (0, 0.0);
    while index < N {
        let (Input(source, size), exponent) = powers[index];
        terms[index] = Term { source, weight: size * exponent };
        squares += terms[index].weight * terms[index].weight;
        index += 1;
    }
    // Heron's method, since `sqrt` is not `const`. From above, it falls until it has converged.
    let mut length = 1.0;
    while f64::midpoint(length, squares / length) < length {
        length = f64::midpoint(length, squares / length);
    }
    while index > 0 {
        index -= 1;
        terms[index].weight /= length;
    }
    terms
}

/// Each row has a constant, its unit, its uncertainty, and the powers of the inputs that it is proportional to.
macro_rules! measured {
    ($($name:ident: $unit:ty, $uncertainty:literal, $($input:ident ^ $exponent:literal)+;)*) => {$(
        #[doc = concat!("[`", stringify!($name), "`](nominal::", stringify!($name), ") with its uncertainty.")]
        pub const $name: Quantity<$unit, Uncertain> = {
            const TERMS: &[Term] = &shares([$(($input, $exponent)),+]);
            let plain: Quantity<$unit> = nominal::$name;
            let deviation = Deviation::constant(f64::copysign($uncertainty, plain.value), TERMS);
            Quantity::wrap(Uncertain { nominal: plain.value, deviation })
        };
    )*};
}

measured! {
    GRAVITATIONAL_CONSTANT: (Pow<Kilo<Gram>, -1>, Pow<Metre, 3>, Pow<Second, -2>), 1.5e-15, GRAVITY^1.0;
    VACUUM_PERMITTIVITY: (Farad, Pow<Metre, -1>), 1.4e-21, ALPHA^-1.0;
    VACUUM_PERMEABILITY: (Pow<Ampere, -2>, Newton), 2.0e-16, ALPHA^1.0;
    VACUUM_IMPEDANCE: Ohm, 5.9e-8, ALPHA^1.0;
    FINE_STRUCTURE: One, 1.1e-12, ALPHA^1.0;
    RYDBERG: Pow<Metre, -1>, 1.2e-5, RYDBERG_INPUT^1.0;
    BOHR_RADIUS: Metre, 8.2e-21, ALPHA^1.0 RYDBERG_INPUT^-1.0;
    HARTREE_ENERGY: Joule, 4.8e-30, RYDBERG_INPUT^1.0;
    BOHR_MAGNETON: (Ampere, Pow<Metre, 2>), 2.9e-33, ALPHA^2.0 RYDBERG_INPUT^-1.0;
    NUCLEAR_MAGNETON: (Ampere, Pow<Metre, 2>), 1.6e-36, ALPHA^2.0 RYDBERG_INPUT^-1.0 ELECTRON^1.0 PROTON^-1.0;
    ATOMIC_MASS: Kilo<Gram>, 5.2e-37, ALPHA^-2.0 RYDBERG_INPUT^1.0 ELECTRON^-1.0;
    ELECTRON_MASS: Kilo<Gram>, 2.8e-40, ALPHA^-2.0 RYDBERG_INPUT^1.0;
    MUON_MASS: Kilo<Gram>, 4.2e-36, ALPHA^-2.0 RYDBERG_INPUT^1.0 MUON^1.0;
    PROTON_MASS: Kilo<Gram>, 5.2e-37, ALPHA^-2.0 RYDBERG_INPUT^1.0 ELECTRON^-1.0 PROTON^1.0;
    NEUTRON_MASS: Kilo<Gram>, 8.5e-37, ALPHA^-2.0 RYDBERG_INPUT^1.0 ELECTRON^-1.0 NEUTRON^1.0;
    DEUTERON_MASS: Kilo<Gram>, 1.0e-36, ALPHA^-2.0 RYDBERG_INPUT^1.0 ELECTRON^-1.0 DEUTERON^1.0;
    ALPHA_PARTICLE_MASS: Kilo<Gram>, 2.1e-36, ALPHA^-2.0 RYDBERG_INPUT^1.0 ELECTRON^-1.0 HELIUM^1.0;
    CLASSICAL_ELECTRON_RADIUS: Metre, 1.3e-24, ALPHA^3.0 RYDBERG_INPUT^-1.0;
    COMPTON_WAVELENGTH: Metre, 7.6e-22, ALPHA^2.0 RYDBERG_INPUT^-1.0;
    THOMSON_CROSS_SECTION: Pow<Metre, 2>, 6.2e-38, ALPHA^6.0 RYDBERG_INPUT^-2.0;
    // Its size is 2 + α/π and smaller terms.
    ELECTRON_G_FACTOR: One, 3.6e-13, ALPHA^0.001_16;
    PLANCK_LENGTH: Metre, 1.8e-40, GRAVITY^0.5;
    PLANCK_MASS: Kilo<Gram>, 2.4e-13, GRAVITY^-0.5;
    PLANCK_TIME: Second, 6.0e-49, GRAVITY^0.5;
    PLANCK_TEMPERATURE: Kelvin, 1.6e27, GRAVITY^-0.5;
}
