use units::prelude::*;
use uom::si::f64 as si;
use uom::si::{angle, angular_velocity, information, length, temperature_interval, thermodynamic_temperature};

/// Three of each quantity's base unit must be three of the unit beside it, both ways. That unit is the one of the
/// alias with the same name.
macro_rules! counterparts {
    ($($name:ident ($($unit:tt)*))*) => {$(
        let ours: units::quantities::$name = Quantity::<u!($($unit)*)>::new(3.0);
        let theirs = si::$name::from(ours);
        assert_eq!(theirs.value, 3.0, stringify!($name));
        assert_eq!(Quantity::<u!($($unit)*)>::from(theirs).value(), 3.0, stringify!($name));
    )*};
}

#[test]
fn every_si_quantity_has_its_counterpart() {
    counterparts! {
        Absement(m*s) Acceleration(m/s2) Action(J*s) AmountOfSubstance(mol) Angle(rad) AngularAbsement(rad*s)
        AngularAcceleration(rad/s2) AngularJerk(rad/s3) AngularMomentum(kg*m2/s) AngularVelocity(rad/s) Area(m2)
        ArealDensityOfStates(1/m2/J) ArealHeatCapacity(J/m2/K) ArealMassDensity(kg/m2) ArealNumberDensity(1/m2)
        ArealNumberRate(1/m2/s) AvailableEnergy(J/kg) Capacitance(F) CatalyticActivity(kat)
        CatalyticActivityConcentration(kat/m3) CompressibilityCoefficient(1/Pa) Curvature(rad/m)
        DiffusionCoefficient(m2/s) DynamicViscosity(Pa*s) ElectricCharge(C) ElectricChargeArealDensity(C/m2)
        ElectricChargeLinearDensity(C/m) ElectricChargeVolumetricDensity(C/m3) ElectricCurrent(A)
        ElectricCurrentDensity(A/m2) ElectricDipoleMoment(C*m) ElectricDisplacementField(C/m2) ElectricField(V/m)
        ElectricFlux(V*m) ElectricPermittivity(F/m) ElectricPotential(V) ElectricQuadrupoleMoment(C*m2)
        ElectricalConductance(S) ElectricalConductivity(S/m) ElectricalMobility(m2/V/s) ElectricalResistance(ohm)
        ElectricalResistivity(ohm*m) Energy(J) Force(N) Frequency(Hz) FrequencyDrift(Hz/s) HeatCapacity(J/K)
        HeatFluxDensity(W/m2) HeatTransfer(W/m2/K) Illuminance(lx) Inductance(H) Information(B) InformationRate(B/s)
        InverseVelocity(s/m) Jerk(m/s3) KinematicViscosity(m2/s) Length(m) LinearDensityOfStates(1/m/J)
        LinearMassDensity(kg/m) LinearNumberDensity(1/m) LinearNumberRate(1/m/s) LinearPowerDensity(W/m)
        Luminance(cd/m2) LuminousIntensity(cd) MagneticFieldStrength(A/m) MagneticFlux(Wb) MagneticFluxDensity(T)
        MagneticMoment(A*m2) MagneticPermeability(H/m) Mass(kg) MassConcentration(kg/m3) MassDensity(kg/m3)
        MassFlux(kg/m2/s) MassPerEnergy(kg/J) MassRate(kg/s) Molality(mol/kg) MolarConcentration(mol/m3)
        MolarEnergy(J/mol) MolarFlux(mol/m2/s) MolarHeatCapacity(J/mol/K) MolarMass(kg/mol) MolarRadioactivity(Bq/mol)
        MolarVolume(m3/mol) MomentOfInertia(kg*m2) Momentum(kg*m/s) Power(W) PowerRate(W/s) Pressure(Pa)
        RadiantExposure(J/m2) Radioactivity(Bq) Ratio(1) ReciprocalLength(1/m) SolidAngle(sr) SpecificArea(m2/kg)
        SpecificHeatCapacity(J/kg/K) SpecificPower(W/kg) SpecificRadioactivity(Bq/kg) SpecificVolume(m3/kg)
        SurfaceElectricCurrentDensity(A/m) SurfaceTension(N/m) TemperatureCoefficient(1/K) TemperatureGradient(K/m)
        TemperatureInterval(K) ThermalConductance(W/K) ThermalConductivity(W/m/K) ThermalResistance(K/W) Time(s)
        Torque(Nm) Velocity(m/s) Volume(m3) VolumeRate(m3/s) VolumetricDensityOfStates(1/m3/J)
        VolumetricHeatCapacity(J/m3/K) VolumetricNumberDensity(1/m3) VolumetricNumberRate(1/m3/s)
        VolumetricPowerDensity(W/m3)
    }
}

#[test]
fn any_unit_converts_on_the_way() {
    assert_eq!(Quantity::<u!(km)>::from(si::Length::new::<length::meter>(1500.0)).value(), 1.5);
    assert_eq!(uom::si::f32::Length::from(q!(2_f32 km)).get::<length::meter>(), 2000.0);
    assert_eq!(si::Information::from(q!(1 KiB)).get::<information::bit>(), 8192.0);
    approx::assert_relative_eq!(Quantity::<Degree>::from(si::Angle::new::<angle::revolution>(0.5)), q!(180 deg));
    let spin = si::AngularVelocity::from(q!(60 rpm));
    approx::assert_relative_eq!(spin.get::<angular_velocity::revolution_per_second>(), 1.0);
}

#[test]
fn a_product_without_a_name_converts() {
    let side = si::Length::new::<length::meter>(2.0);
    assert_eq!(Quantity::<u!(dm5)>::from(side * side * side * side * side).value(), 3_200_000.0);
}

#[test]
fn temperatures_are_points_and_intervals_are_quantities() {
    let boiling = si::ThermodynamicTemperature::new::<thermodynamic_temperature::kelvin>(373.15);
    assert_eq!(units::quantities::ThermodynamicTemperature::from(boiling).value(), 373.15);
    assert_eq!(Point::<Celsius>::from(boiling).value(), 100.0);
    assert_eq!(si::ThermodynamicTemperature::from(q!(100 degC)), boiling);
    assert_eq!(si::TemperatureInterval::from(q!(9 delta_degF)).get::<temperature_interval::kelvin>(), 5.0);
}

macro_rules! refused {
    ($($theirs:ident / $ours:ty;)*) => {$(
        assert!(!implements!(si::$theirs: From<$ours>), stringify!($theirs));
        assert!(!implements!($ours: From<si::$theirs>), stringify!($theirs));
    )*};
}

#[test]
fn no_angle_kind_or_zero_is_lost() {
    assert!(implements!(si::Frequency: From<Quantity<u!(1/min)>>));
    assert!(implements!(Quantity<u!(N*m)>: From<si::Torque>));
    refused! {
        Length / Quantity<Second>;
        Frequency / Quantity<u!(rpm)>;
        Frequency / Quantity<u!(rad/s)>;
        AngularVelocity / Quantity<Hertz>;
        AngularVelocity / Quantity<u!(1/s)>;
        Ratio / Quantity<Radian>;
        Angle / Quantity<One>;
        Angle / Quantity<Steradian>;
        Information / Quantity<One>;
        Luminance / Quantity<Lux>;
        Illuminance / Quantity<u!(cd/m2)>;
        Frequency / Quantity<Becquerel>;
        Radioactivity / Quantity<Hertz>;
        SpecificRadioactivity / Quantity<u!(Hz/kg)>;
        MolarRadioactivity / Quantity<u!(Hz/mol)>;
        Energy / Quantity<u!(Nm)>;
        Torque / Quantity<Joule>;
        Power / Quantity<u!(VA)>;
        ThermodynamicTemperature / Quantity<Kelvin>;
        TemperatureInterval / Point<Celsius>;
    }
}
