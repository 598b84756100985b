//! The constants against their definitions, and in the formulas that they are for.

use std::f64::consts::PI;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use units::constants::*;
use units::prelude::*;

use crate::declared::assert_near;

/// `digits` × 10^`exponent`.
fn decimal(digits: i128, exponent: i32) -> BigRational {
    BigRational::from(BigInt::from(digits)) * BigRational::from(BigInt::from(10)).pow(exponent)
}

/// The root of x = n (1 − exp(−x)) near n, where Planck's law peaks, to about 30 digits.
fn peak(n: i128) -> BigRational {
    let one = BigInt::from(10).pow(40);
    let mut x = &one * n;
    for _ in 0..50 {
        let (mut exponential, mut term) = (BigInt::ZERO, one.clone());
        for index in 1..80 {
            exponential += &term;
            term = term * &x / (&one * index);
        }
        x = (&one - &one * &one / exponential) * n;
    }
    BigRational::new(x, one)
}

#[test]
fn exact_constants_are_correctly_rounded() {
    let pi = &decimal(31_415_926_535_897_932_384_626_433_832_795_028_842, -37);
    let (h, c, e) = (&decimal(662_607_015, -42), &decimal(299_792_458, 0), &decimal(1_602_176_634, -28));
    let (k, avogadro) = (&decimal(1_380_649, -29), &decimal(602_214_076, 15));
    let (two, ice_point, atmosphere) = (&decimal(2, 0), &decimal(27_315, -2), &decimal(101_325, 0));
    let sigma = two * pi.pow(5) * k.pow(4) / (decimal(15, 0) * h.pow(3) * c * c);

    for (name, found, exact) in [
        ("h", PLANCK.value(), h.clone()),
        ("c", SPEED_OF_LIGHT.value(), c.clone()),
        ("e", ELEMENTARY_CHARGE.value(), e.clone()),
        ("k", BOLTZMANN.value(), k.clone()),
        ("Avogadro", AVOGADRO.value(), avogadro.clone()),
        ("ħ", REDUCED_PLANCK.value(), h / (two * pi)),
        ("ħ per radian", REDUCED_PLANCK_PER_RADIAN.value(), h / (two * pi)),
        ("R", GAS_CONSTANT.value(), avogadro * k),
        ("F", FARADAY.value(), avogadro * e),
        ("σ", STEFAN_BOLTZMANN.value(), sigma),
        ("c₁", FIRST_RADIATION.value(), two * pi * h * c * c),
        ("c₂", SECOND_RADIATION.value(), h * c / k),
        ("b", WIEN_WAVELENGTH.value(), h * c / (k * peak(5))),
        ("b′", WIEN_FREQUENCY.value(), peak(3) * k / h),
        ("Φ₀", MAGNETIC_FLUX_QUANTUM.value(), h / (two * e)),
        ("G₀", CONDUCTANCE_QUANTUM.value(), two * e * e / h),
        ("Josephson", JOSEPHSON.value(), two * e / h),
        ("von Klitzing", VON_KLITZING.value(), h / (e * e)),
        ("molar volume", IDEAL_GAS_MOLAR_VOLUME.value(), avogadro * k * ice_point / atmosphere),
        ("n₀", LOSCHMIDT.value(), atmosphere / (k * ice_point)),
    ] {
        assert_eq!(Some(found), exact.to_f64(), "{name}");
    }
}

/// Each ratio is 1 by a law of physics, and compiles only if the constants' dimensions are right.
#[test]
fn measured_constants_obey_the_laws_that_relate_them() {
    let (c, e, hbar, alpha) = (SPEED_OF_LIGHT, ELEMENTARY_CHARGE, REDUCED_PLANCK, FINE_STRUCTURE);
    let radius = CLASSICAL_ELECTRON_RADIUS;
    for (name, ratio) in [
        ("ε₀", (VACUUM_PERMITTIVITY * VACUUM_PERMEABILITY * c * c).value_in::<One>()),
        ("Z₀", (VACUUM_PERMEABILITY * c / VACUUM_IMPEDANCE).value_in::<One>()),
        ("α", (e * e / (4.0 * PI * VACUUM_PERMITTIVITY * hbar * c) / alpha).value_in::<One>()),
        ("a₀", (hbar / (ELECTRON_MASS * c * alpha) / BOHR_RADIUS).value_in::<One>()),
        ("R∞", (2.0 * PLANCK * c * RYDBERG / HARTREE_ENERGY).value_in::<One>()),
        ("Hartree", (alpha * alpha * ELECTRON_MASS * c * c / HARTREE_ENERGY).value_in::<One>()),
        ("Bohr magneton", (e * hbar / (2.0 * ELECTRON_MASS) / BOHR_MAGNETON).value_in::<One>()),
        ("nuclear magneton", (e * hbar / (2.0 * PROTON_MASS) / NUCLEAR_MAGNETON).value_in::<One>()),
        ("Compton", (PLANCK / (ELECTRON_MASS * c) / COMPTON_WAVELENGTH).value_in::<One>()),
        ("electron radius", (alpha * alpha * BOHR_RADIUS / radius).value_in::<One>()),
        ("Thomson", (8.0 * PI / 3.0 * radius * radius / THOMSON_CROSS_SECTION).value_in::<One>()),
    ] {
        assert_near(name, ratio, 1.0, 1e-10);
    }
    for (name, ratio) in [
        ("Planck mass", (GRAVITATIONAL_CONSTANT * PLANCK_MASS * PLANCK_MASS / (hbar * c)).value_in::<One>()),
        ("Planck length", (hbar / (PLANCK_MASS * c) / PLANCK_LENGTH).value_in::<One>()),
        ("Planck time", (c * PLANCK_TIME / PLANCK_LENGTH).value_in::<One>()),
        ("Planck temperature", (BOLTZMANN * PLANCK_TEMPERATURE / (PLANCK_MASS * c * c)).value_in::<One>()),
    ] {
        assert_near(name, ratio, 1.0, 1e-6);
    }
}

#[test]
fn measured_units_agree_with_the_constants() {
    assert_eq!(q!(1 Da).value_in::<u!(kg)>(), ATOMIC_MASS.value());
    assert_eq!(q!(1 a_0).value_in::<Metre>(), BOHR_RADIUS.value());
    assert_eq!(q!(1 E_h).value_in::<Joule>(), HARTREE_ENERGY.value());
    assert_near("GM☉", (GRAVITATIONAL_CONSTANT * q!(1 M_sun)).value_in::<u!(m3 / s2)>(), 1.327_124_4e20, 1e-15);
}

#[test]
fn textbook_formulas_convert_to_their_usual_units() {
    let thermal_voltage = BOLTZMANN * q!(300 K) / ELEMENTARY_CHARGE;
    assert_near("kT/e", thermal_voltage.value_in::<u!(mV)>(), 25.852, 1e-5);
    assert_near("hν", (PLANCK * q!(1 PHz)).value_in::<u!(eV)>(), 4.135_667_7, 1e-8);
    assert_near("ħc", (REDUCED_PLANCK * SPEED_OF_LIGHT).value_in::<u!(MeV * fm)>(), 197.326_98, 1e-8);
    assert_near("RT/V", (GAS_CONSTANT * q!(273.15 K) / q!(22.414 L/mol)).value_in::<u!(atm)>(), 1.0, 1e-5);
    assert_near("σT⁴", (STEFAN_BOLTZMANN * q!(1e12 K4) * q!(1 m2)).value_in::<u!(kW)>(), 56.703_744, 1e-8);
    assert_near("μB as energy", (BOHR_MAGNETON * q!(1 T)).value_in::<u!(ueV)>(), 57.883_818, 1e-8);
    assert_near("μB as torque", (BOHR_MAGNETON * q!(1 T)).value_in::<u!(Nm)>(), 9.274_01e-24, 1e-8);
}
