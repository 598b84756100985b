//! A name for each common quantity, in its SI unit: `Force` is `Quantity<Newton>`, and `Force<f32>` holds an `f32`.
//!
//! ```
//! use units::prelude::*;
//! use units::quantities::{Acceleration, Force, Mass};
//!
//! fn weight(mass: Mass, gravity: Acceleration) -> Force {
//!     (mass * gravity).to()
//! }
//! assert_eq!(weight(q!(500 g).to(), q!(10 m/s2)), q!(5 N));
//! ```
//!
//! The names are those of the crate uom. Each is an alias for the type that [`u!`](crate::u) gives, so two in one unit,
//! such as [`MassDensity`] and [`MassConcentration`], are one type. A trait can be implemented for any two that differ.

// The units are spelled as tuples, since rustc cannot see through `u!` when it checks that implementations differ.

use super::{Point, Quantity};
use crate::algebra::{One, Pow};
use crate::catalogue::all::{
    Ampere, Becquerel, Byte, Candela, Coulomb, Farad, Gram, Henry, Hertz, Joule, Katal, Kelvin, Lux, Metre, Mole,
    Newton, NewtonMetre, Ohm, Pascal, Radian, Second, Siemens, Steradian, Tesla, Volt, Watt, Weber,
};
use crate::catalogue::prefixes::types::Kilo;
use crate::storage::Scalar;

/// In m s.
pub type Absement<T = f64> = Quantity<(Metre, Second), T>;
/// In m/s².
pub type Acceleration<T = f64> = Quantity<(Metre, Pow<Second, -2>), T>;
/// In J s.
pub type Action<T = f64> = Quantity<(Joule, Second), T>;
/// In mol.
pub type AmountOfSubstance<T = f64> = Quantity<Mole, T>;
/// In rad.
pub type Angle<T = f64> = Quantity<Radian, T>;
/// In rad s.
pub type AngularAbsement<T = f64> = Quantity<(Radian, Second), T>;
/// In rad/s².
pub type AngularAcceleration<T = f64> = Quantity<(Radian, Pow<Second, -2>), T>;
/// In rad/s³.
pub type AngularJerk<T = f64> = Quantity<(Radian, Pow<Second, -3>), T>;
/// In kg m²/s.
pub type AngularMomentum<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, 2>, Pow<Second, -1>), T>;
/// In rad/s.
pub type AngularVelocity<T = f64> = Quantity<(Radian, Pow<Second, -1>), T>;
/// In m².
pub type Area<T = f64> = Quantity<Pow<Metre, 2>, T>;
/// In 1/(J m²).
pub type ArealDensityOfStates<T = f64> = Quantity<(Pow<Joule, -1>, Pow<Metre, -2>), T>;
/// In J/(K m²).
pub type ArealHeatCapacity<T = f64> = Quantity<(Joule, Pow<Kelvin, -1>, Pow<Metre, -2>), T>;
/// In kg/m².
pub type ArealMassDensity<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, -2>), T>;
/// In 1/m².
pub type ArealNumberDensity<T = f64> = Quantity<Pow<Metre, -2>, T>;
/// In 1/(m² s).
pub type ArealNumberRate<T = f64> = Quantity<(Pow<Metre, -2>, Pow<Second, -1>), T>;
/// In J/kg.
pub type AvailableEnergy<T = f64> = Quantity<(Joule, Pow<Kilo<Gram>, -1>), T>;
/// In F.
pub type Capacitance<T = f64> = Quantity<Farad, T>;
/// In kat.
pub type CatalyticActivity<T = f64> = Quantity<Katal, T>;
/// In kat/m³.
pub type CatalyticActivityConcentration<T = f64> = Quantity<(Katal, Pow<Metre, -3>), T>;
/// In 1/Pa.
pub type CompressibilityCoefficient<T = f64> = Quantity<Pow<Pascal, -1>, T>;
/// In rad/m.
pub type Curvature<T = f64> = Quantity<(Pow<Metre, -1>, Radian), T>;
/// In m²/s.
pub type DiffusionCoefficient<T = f64> = Quantity<(Pow<Metre, 2>, Pow<Second, -1>), T>;
/// In Pa s.
pub type DynamicViscosity<T = f64> = Quantity<(Pascal, Second), T>;
/// In C.
pub type ElectricCharge<T = f64> = Quantity<Coulomb, T>;
/// In C/m².
pub type ElectricChargeArealDensity<T = f64> = Quantity<(Coulomb, Pow<Metre, -2>), T>;
/// In C/m.
pub type ElectricChargeLinearDensity<T = f64> = Quantity<(Coulomb, Pow<Metre, -1>), T>;
/// In C/m³.
pub type ElectricChargeVolumetricDensity<T = f64> = Quantity<(Coulomb, Pow<Metre, -3>), T>;
/// In A.
pub type ElectricCurrent<T = f64> = Quantity<Ampere, T>;
/// In A/m².
pub type ElectricCurrentDensity<T = f64> = Quantity<(Ampere, Pow<Metre, -2>), T>;
/// In C m.
pub type ElectricDipoleMoment<T = f64> = Quantity<(Coulomb, Metre), T>;
/// In C/m².
pub type ElectricDisplacementField<T = f64> = Quantity<(Coulomb, Pow<Metre, -2>), T>;
/// In V/m.
pub type ElectricField<T = f64> = Quantity<(Volt, Pow<Metre, -1>), T>;
/// In V m.
pub type ElectricFlux<T = f64> = Quantity<(Volt, Metre), T>;
/// In F/m.
pub type ElectricPermittivity<T = f64> = Quantity<(Farad, Pow<Metre, -1>), T>;
/// In V.
pub type ElectricPotential<T = f64> = Quantity<Volt, T>;
/// In C m².
pub type ElectricQuadrupoleMoment<T = f64> = Quantity<(Coulomb, Pow<Metre, 2>), T>;
/// In S.
pub type ElectricalConductance<T = f64> = Quantity<Siemens, T>;
/// In S/m.
pub type ElectricalConductivity<T = f64> = Quantity<(Siemens, Pow<Metre, -1>), T>;
/// In m²/(V s).
pub type ElectricalMobility<T = f64> = Quantity<(Pow<Volt, -1>, Pow<Metre, 2>, Pow<Second, -1>), T>;
/// In Ω.
pub type ElectricalResistance<T = f64> = Quantity<Ohm, T>;
/// In m Ω.
pub type ElectricalResistivity<T = f64> = Quantity<(Metre, Ohm), T>;
/// In J.
pub type Energy<T = f64> = Quantity<Joule, T>;
/// In N.
pub type Force<T = f64> = Quantity<Newton, T>;
/// In Hz.
pub type Frequency<T = f64> = Quantity<Hertz, T>;
/// In Hz/s.
pub type FrequencyDrift<T = f64> = Quantity<(Hertz, Pow<Second, -1>), T>;
/// In J/K.
pub type HeatCapacity<T = f64> = Quantity<(Joule, Pow<Kelvin, -1>), T>;
/// In W/m².
pub type HeatFluxDensity<T = f64> = Quantity<(Watt, Pow<Metre, -2>), T>;
/// In W/(K m²).
pub type HeatTransfer<T = f64> = Quantity<(Pow<Kelvin, -1>, Watt, Pow<Metre, -2>), T>;
/// In lx.
pub type Illuminance<T = f64> = Quantity<Lux, T>;
/// In H.
pub type Inductance<T = f64> = Quantity<Henry, T>;
/// In B.
pub type Information<T = f64> = Quantity<Byte, T>;
/// In B/s.
pub type InformationRate<T = f64> = Quantity<(Byte, Pow<Second, -1>), T>;
/// In s/m.
pub type InverseVelocity<T = f64> = Quantity<(Pow<Metre, -1>, Second), T>;
/// In m/s³.
pub type Jerk<T = f64> = Quantity<(Metre, Pow<Second, -3>), T>;
/// In m²/s.
pub type KinematicViscosity<T = f64> = Quantity<(Pow<Metre, 2>, Pow<Second, -1>), T>;
/// In m.
pub type Length<T = f64> = Quantity<Metre, T>;
/// In 1/(J m).
pub type LinearDensityOfStates<T = f64> = Quantity<(Pow<Joule, -1>, Pow<Metre, -1>), T>;
/// In kg/m.
pub type LinearMassDensity<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, -1>), T>;
/// In 1/m.
pub type LinearNumberDensity<T = f64> = Quantity<Pow<Metre, -1>, T>;
/// In 1/(m s).
pub type LinearNumberRate<T = f64> = Quantity<(Pow<Metre, -1>, Pow<Second, -1>), T>;
/// In W/m.
pub type LinearPowerDensity<T = f64> = Quantity<(Watt, Pow<Metre, -1>), T>;
/// In cd/m².
pub type Luminance<T = f64> = Quantity<(Candela, Pow<Metre, -2>), T>;
/// In cd.
pub type LuminousIntensity<T = f64> = Quantity<Candela, T>;
/// In A/m.
pub type MagneticFieldStrength<T = f64> = Quantity<(Ampere, Pow<Metre, -1>), T>;
/// In Wb.
pub type MagneticFlux<T = f64> = Quantity<Weber, T>;
/// In T.
pub type MagneticFluxDensity<T = f64> = Quantity<Tesla, T>;
/// In A m².
pub type MagneticMoment<T = f64> = Quantity<(Ampere, Pow<Metre, 2>), T>;
/// In H/m.
pub type MagneticPermeability<T = f64> = Quantity<(Henry, Pow<Metre, -1>), T>;
/// In kg.
pub type Mass<T = f64> = Quantity<Kilo<Gram>, T>;
/// In kg/m³.
pub type MassConcentration<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, -3>), T>;
/// In kg/m³.
pub type MassDensity<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, -3>), T>;
/// In kg/(m² s).
pub type MassFlux<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, -2>, Pow<Second, -1>), T>;
/// In kg/J.
pub type MassPerEnergy<T = f64> = Quantity<(Pow<Joule, -1>, Kilo<Gram>), T>;
/// In kg/s.
pub type MassRate<T = f64> = Quantity<(Kilo<Gram>, Pow<Second, -1>), T>;
/// In mol/kg.
pub type Molality<T = f64> = Quantity<(Pow<Kilo<Gram>, -1>, Mole), T>;
/// In mol/m³.
pub type MolarConcentration<T = f64> = Quantity<(Pow<Metre, -3>, Mole), T>;
/// In J/mol.
pub type MolarEnergy<T = f64> = Quantity<(Joule, Pow<Mole, -1>), T>;
/// In mol/(m² s).
pub type MolarFlux<T = f64> = Quantity<(Pow<Metre, -2>, Mole, Pow<Second, -1>), T>;
/// In J/(K mol).
pub type MolarHeatCapacity<T = f64> = Quantity<(Joule, Pow<Kelvin, -1>, Pow<Mole, -1>), T>;
/// In kg/mol.
pub type MolarMass<T = f64> = Quantity<(Kilo<Gram>, Pow<Mole, -1>), T>;
/// In Bq/mol.
pub type MolarRadioactivity<T = f64> = Quantity<(Becquerel, Pow<Mole, -1>), T>;
/// In m³/mol.
pub type MolarVolume<T = f64> = Quantity<(Pow<Metre, 3>, Pow<Mole, -1>), T>;
/// In kg m².
pub type MomentOfInertia<T = f64> = Quantity<(Kilo<Gram>, Pow<Metre, 2>), T>;
/// In kg m/s.
pub type Momentum<T = f64> = Quantity<(Kilo<Gram>, Metre, Pow<Second, -1>), T>;
/// In W.
pub type Power<T = f64> = Quantity<Watt, T>;
/// In W/s.
pub type PowerRate<T = f64> = Quantity<(Watt, Pow<Second, -1>), T>;
/// In Pa.
pub type Pressure<T = f64> = Quantity<Pascal, T>;
/// In J/m².
pub type RadiantExposure<T = f64> = Quantity<(Joule, Pow<Metre, -2>), T>;
/// In Bq.
pub type Radioactivity<T = f64> = Quantity<Becquerel, T>;
/// A pure number.
pub type Ratio<T = f64> = Quantity<One, T>;
/// In 1/m.
pub type ReciprocalLength<T = f64> = Quantity<Pow<Metre, -1>, T>;
/// In sr.
pub type SolidAngle<T = f64> = Quantity<Steradian, T>;
/// In m²/kg.
pub type SpecificArea<T = f64> = Quantity<(Pow<Kilo<Gram>, -1>, Pow<Metre, 2>), T>;
/// In J/(K kg).
pub type SpecificHeatCapacity<T = f64> = Quantity<(Joule, Pow<Kelvin, -1>, Pow<Kilo<Gram>, -1>), T>;
/// In W/kg.
pub type SpecificPower<T = f64> = Quantity<(Watt, Pow<Kilo<Gram>, -1>), T>;
/// In Bq/kg.
pub type SpecificRadioactivity<T = f64> = Quantity<(Becquerel, Pow<Kilo<Gram>, -1>), T>;
/// In m³/kg.
pub type SpecificVolume<T = f64> = Quantity<(Pow<Kilo<Gram>, -1>, Pow<Metre, 3>), T>;
/// In A/m.
pub type SurfaceElectricCurrentDensity<T = f64> = Quantity<(Ampere, Pow<Metre, -1>), T>;
/// In N/m.
pub type SurfaceTension<T = f64> = Quantity<(Newton, Pow<Metre, -1>), T>;
/// In 1/K.
pub type TemperatureCoefficient<T = f64> = Quantity<Pow<Kelvin, -1>, T>;
/// In K/m.
pub type TemperatureGradient<T = f64> = Quantity<(Kelvin, Pow<Metre, -1>), T>;
/// A difference of temperatures, in K.
pub type TemperatureInterval<T = f64> = Quantity<Kelvin, T>;
/// In W/K.
pub type ThermalConductance<T = f64> = Quantity<(Pow<Kelvin, -1>, Watt), T>;
/// In W/(K m).
pub type ThermalConductivity<T = f64> = Quantity<(Pow<Kelvin, -1>, Watt, Pow<Metre, -1>), T>;
/// In K/W.
pub type ThermalResistance<T = f64> = Quantity<(Kelvin, Pow<Watt, -1>), T>;
/// A temperature, as a point on the kelvin scale.
pub type ThermodynamicTemperature<T = f64> = Point<Kelvin, T>;
/// In s.
pub type Time<T = f64> = Quantity<Second, T>;
/// In Nm.
pub type Torque<T = f64> = Quantity<NewtonMetre, T>;
/// In m/s.
pub type Velocity<T = f64> = Quantity<(Metre, Pow<Second, -1>), T>;
/// In m³.
pub type Volume<T = f64> = Quantity<Pow<Metre, 3>, T>;
/// In m³/s.
pub type VolumeRate<T = f64> = Quantity<(Pow<Metre, 3>, Pow<Second, -1>), T>;
/// In 1/(J m³).
pub type VolumetricDensityOfStates<T = f64> = Quantity<(Pow<Joule, -1>, Pow<Metre, -3>), T>;
/// In J/(K m³).
pub type VolumetricHeatCapacity<T = f64> = Quantity<(Joule, Pow<Kelvin, -1>, Pow<Metre, -3>), T>;
/// In 1/m³.
pub type VolumetricNumberDensity<T = f64> = Quantity<Pow<Metre, -3>, T>;
/// In 1/(m³ s).
pub type VolumetricNumberRate<T = f64> = Quantity<(Pow<Metre, -3>, Pow<Second, -1>), T>;
/// In W/m³.
pub type VolumetricPowerDensity<T = f64> = Quantity<(Watt, Pow<Metre, -3>), T>;

impl<T: Scalar> Point<Kelvin, T> {
    /// Absolute zero. Other scales have no such constant, since each puts 0 in another place.
    pub const ZERO: Self = Self::wrap(T::STORAGE_ZERO);
}
