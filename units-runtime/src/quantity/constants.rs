//! Physical constants: the seven that define the SI, and the commonly used ones of CODATA 2022.
//!
//! ```
//! use units::constants::{PLANCK, SPEED_OF_LIGHT};
//! use units::prelude::*;
//!
//! let photon = (PLANCK * SPEED_OF_LIGHT / q!(532 nm)).to::<u!(eV)>();
//! assert_eq!(format!("{photon:.2}"), "2.33 eV");
//! ```
//!
//! An exact constant is the `f64` nearest to its true value. Angles are dimensions in this library, but no constant
//! holds one, except [`REDUCED_PLANCK_PER_RADIAN`], so that formulas read as they do in a textbook.

// The units are spelled as tuples, since rustdoc would show the whole expansion of `u!`.

use super::Quantity;
use crate::algebra::{One, Pow};
#[allow(clippy::wildcard_imports, reason = "`q!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::catalogue::prefixes::types::Kilo;
use crate::q;

// The defining constants.

/// Δν, the frequency of caesium-133's hyperfine transition. It defines the second.
pub const CAESIUM_FREQUENCY: Quantity<Hertz> = q!(9_192_631_770 Hz);

/// c, the speed of light in a vacuum. It defines the metre.
pub const SPEED_OF_LIGHT: Quantity<(Metre, Pow<Second, -1>)> = q!(299_792_458 m/s);

/// h, the Planck constant. It defines the kilogram.
pub const PLANCK: Quantity<(Joule, Second)> = q!(6.626_070_15e-34 J*s);

/// e, the charge of a proton. It defines the ampere.
pub const ELEMENTARY_CHARGE: Quantity<Coulomb> = q!(1.602_176_634e-19 C);

/// k, the Boltzmann constant. It defines the kelvin.
pub const BOLTZMANN: Quantity<(Joule, Pow<Kelvin, -1>)> = q!(1.380_649e-23 J/K);

/// The Avogadro constant. It defines the mole.
pub const AVOGADRO: Quantity<Pow<Mole, -1>> = q!(6.022_140_76e23 1/mol);

/// The luminous efficacy of light of 540 THz. It defines the candela.
pub const LUMINOUS_EFFICACY: Quantity<(Pow<Watt, -1>, Lumen)> = q!(683 lm/W);

// Those that follow exactly from them.

/// ħ = h/2π, the reduced Planck constant. Exact.
pub const REDUCED_PLANCK: Quantity<(Joule, Second)> = q!(1.054_571_817_646_156_5e-34 J*s);

/// ħ = h/(2π rad), for E = ħω with ω in rad/s. Exact.
///
/// ```
/// use units::constants::{PLANCK, REDUCED_PLANCK_PER_RADIAN};
/// use units::prelude::*;
///
/// let ratio = REDUCED_PLANCK_PER_RADIAN * q!(50 rev/s) / (PLANCK * q!(50 Hz));
/// assert!((ratio.value_in::<One>() - 1.0).abs() < 1e-15);
/// ```
pub const REDUCED_PLANCK_PER_RADIAN: Quantity<(Joule, Pow<Radian, -1>, Second)> =
    q!(1.054_571_817_646_156_5e-34 J*s/rad);

/// R, the molar gas constant. Exact.
pub const GAS_CONSTANT: Quantity<(Joule, Pow<Kelvin, -1>, Pow<Mole, -1>)> = q!(8.314_462_618_153_24 J/(mol*K));

/// F, the Faraday constant: the charge of a mole of protons. Exact.
pub const FARADAY: Quantity<(Coulomb, Pow<Mole, -1>)> = q!(96_485.332_123_310_01 C/mol);

/// σ, the Stefan–Boltzmann constant. Exact.
pub const STEFAN_BOLTZMANN: Quantity<(Pow<Kelvin, -4>, Watt, Pow<Metre, -2>)> =
    q!(5.670_374_419_184_429_4e-8 W/(m2*K4));

/// c₁ = 2πhc², the first radiation constant. Exact.
pub const FIRST_RADIATION: Quantity<(Watt, Pow<Metre, 2>)> = q!(3.741_771_852_192_758e-16 W*m2);

/// c₂ = hc/k, the second radiation constant. Exact.
pub const SECOND_RADIATION: Quantity<(Kelvin, Metre)> = q!(1.438_776_877_503_933_9e-2 m*K);

/// b, a black body's peak wavelength times its temperature. Exact.
pub const WIEN_WAVELENGTH: Quantity<(Kelvin, Metre)> = q!(2.897_771_955_185_172_7e-3 m*K);

/// b′, a black body's peak frequency over its temperature. Exact.
pub const WIEN_FREQUENCY: Quantity<(Hertz, Pow<Kelvin, -1>)> = q!(5.878_925_757_646_825e10 Hz/K);

/// Φ₀ = h/2e, the magnetic flux quantum. Exact.
pub const MAGNETIC_FLUX_QUANTUM: Quantity<Weber> = q!(2.067_833_848_461_929_5e-15 Wb);

/// G₀ = 2e²/h, the conductance quantum. Exact.
pub const CONDUCTANCE_QUANTUM: Quantity<Siemens> = q!(7.748_091_729_863_65e-5 S);

/// 2e/h, the Josephson constant. Exact.
pub const JOSEPHSON: Quantity<(Hertz, Pow<Volt, -1>)> = q!(4.835_978_484_169_836e14 Hz/V);

/// h/e², the von Klitzing constant. Exact.
pub const VON_KLITZING: Quantity<Ohm> = q!(25_812.807_459_304_506 ohm);

/// The molar volume of an ideal gas at 273.15 K and 101.325 kPa. Exact.
pub const IDEAL_GAS_MOLAR_VOLUME: Quantity<(Pow<Metre, 3>, Pow<Mole, -1>)> = q!(2.241_396_954_501_413_7e-2 m3/mol);

/// n₀, the number density of an ideal gas at 273.15 K and 101.325 kPa. Exact.
pub const LOSCHMIDT: Quantity<Pow<Metre, -3>> = q!(2.686_780_111_798_444e25 1/m3);

// Those fixed by convention.

/// The standard acceleration of gravity. Exact.
pub const STANDARD_GRAVITY: Quantity<(Metre, Pow<Second, -2>)> = q!(9.806_65 m/s2);

/// The standard atmosphere. Exact.
pub const STANDARD_ATMOSPHERE: Quantity<Pascal> = q!(101_325 Pa);

// Those that are measured.

/// G, the Newtonian constant of gravitation.
#[expect(clippy::type_complexity, reason = "an alias would hide the unit")]
pub const GRAVITATIONAL_CONSTANT: Quantity<(Pow<Kilo<Gram>, -1>, Pow<Metre, 3>, Pow<Second, -2>)> =
    q!(6.674_30e-11 m3/(kg*s2));

/// ε₀, the electric permittivity of a vacuum.
pub const VACUUM_PERMITTIVITY: Quantity<(Farad, Pow<Metre, -1>)> = q!(8.854_187_818_8e-12 F/m);

/// μ₀, the magnetic permeability of a vacuum.
pub const VACUUM_PERMEABILITY: Quantity<(Pow<Ampere, -2>, Newton)> = q!(1.256_637_061_27e-6 N/A2);

/// Z₀, the characteristic impedance of a vacuum.
pub const VACUUM_IMPEDANCE: Quantity<Ohm> = q!(376.730_313_412 ohm);

/// α, the fine-structure constant.
pub const FINE_STRUCTURE: Quantity<One> = Quantity::new(7.297_352_564_3e-3);

/// R∞, the Rydberg constant.
pub const RYDBERG: Quantity<Pow<Metre, -1>> = q!(10_973_731.568_157 1/m);

/// a₀, the Bohr radius.
pub const BOHR_RADIUS: Quantity<Metre> = q!(5.291_772_105_44e-11 m);

/// The Hartree energy.
pub const HARTREE_ENERGY: Quantity<Joule> = q!(4.359_744_722_206e-18 J);

/// The Bohr magneton. Its unit equals J/T but has no kind, so a field turns it into an energy or a torque.
pub const BOHR_MAGNETON: Quantity<(Ampere, Pow<Metre, 2>)> = q!(9.274_010_065_7e-24 A*m2);

/// The nuclear magneton. Its unit equals J/T but has no kind, so a field turns it into an energy or a torque.
pub const NUCLEAR_MAGNETON: Quantity<(Ampere, Pow<Metre, 2>)> = q!(5.050_783_739_3e-27 A*m2);

/// The atomic mass constant: a twelfth of the mass of a carbon-12 atom.
pub const ATOMIC_MASS: Quantity<Kilo<Gram>> = q!(1.660_539_068_92e-27 kg);

/// The mass of an electron.
pub const ELECTRON_MASS: Quantity<Kilo<Gram>> = q!(9.109_383_713_9e-31 kg);

/// The mass of a muon.
pub const MUON_MASS: Quantity<Kilo<Gram>> = q!(1.883_531_627e-28 kg);

/// The mass of a proton.
pub const PROTON_MASS: Quantity<Kilo<Gram>> = q!(1.672_621_925_95e-27 kg);

/// The mass of a neutron.
pub const NEUTRON_MASS: Quantity<Kilo<Gram>> = q!(1.674_927_500_56e-27 kg);

/// The mass of a deuteron.
pub const DEUTERON_MASS: Quantity<Kilo<Gram>> = q!(3.343_583_776_8e-27 kg);

/// The mass of an alpha particle.
pub const ALPHA_PARTICLE_MASS: Quantity<Kilo<Gram>> = q!(6.644_657_345e-27 kg);

/// The classical radius of an electron.
pub const CLASSICAL_ELECTRON_RADIUS: Quantity<Metre> = q!(2.817_940_320_5e-15 m);

/// The Compton wavelength of an electron.
pub const COMPTON_WAVELENGTH: Quantity<Metre> = q!(2.426_310_235_38e-12 m);

/// The Thomson cross-section of an electron.
pub const THOMSON_CROSS_SECTION: Quantity<Pow<Metre, 2>> = q!(6.652_458_705_1e-29 m2);

/// The g-factor of an electron, which is negative.
pub const ELECTRON_G_FACTOR: Quantity<One> = Quantity::new(-2.002_319_304_360_92);

/// The Planck length.
pub const PLANCK_LENGTH: Quantity<Metre> = q!(1.616_255e-35 m);

/// The Planck mass.
pub const PLANCK_MASS: Quantity<Kilo<Gram>> = q!(2.176_434e-8 kg);

/// The Planck time.
pub const PLANCK_TIME: Quantity<Second> = q!(5.391_247e-44 s);

/// The Planck temperature.
pub const PLANCK_TEMPERATURE: Quantity<Kelvin> = q!(1.416_784e32 K);
