//! Each form of a unit, in tokens and in a string.

use units::prelude::*;

use crate::support::{assert_prints, assert_same_type};

#[test]
fn powers() {
    let area = Quantity::<Pow<Metre, 2>>::new(1.0);
    assert_same_type!(area, q!(1 m2), q!(1 m^2), q!(1 m^+2), q!(1 m^(2)), q!(1 m*m), q!(1 "m²"), q!("1 m^2"));
    let rate = Quantity::<Pow<Second, -1>>::new(1.0);
    assert_same_type!(rate, q!(1 s-1), q!(1 s^-1), q!(1 s^(-1)), q!(1 1/s), q!("1 s⁻¹"), q!("1 1/s"));
    let root = Quantity::<Pow<Hertz, 1, 2>>::new(1.0);
    assert_same_type!(root, q!(1 Hz^(1/2)), q!(1 Hz^(2/4)), q!(1 Hz^0.5), q!("1 Hz^(1/2)"));
    assert_same_type!(Quantity::<One>::new(1.0), q!(1 1), q!(1 m^0), q!(1 m/m));
    assert_same_type!(q!(1 m2/s2), q!(1(m / s) ^ 2), q!("1 (m/s)²"));
}

#[test]
fn a_power_covers_the_prefix() {
    assert_same_type!(q!(1 cm2), Quantity::<Pow<Centi<Metre>, 2>>::new(1.0));
    assert_prints!(q!(3 m3).to::<u!(cm3)>() => "3000000 cm³");
}

#[test]
fn products() {
    assert_same_type!(q!(1 N*m), q!(1 N m), q!(1 N.m), q!(1 N·m), q!(1 m N), q!("1 N·m"), q!("1 N × m"));
    assert_same_type!(q!(1 1/(K*s2)), q!(1 s-2.K-1), q!(1 s^-2 K^-1));
}

#[test]
fn a_space_binds_tighter_than_a_slash_and_a_star_does_not() {
    assert_same_type!(q!(1 J/(mol*K)), q!(1 J/mol K), q!(1 J/mol.K), q!(1 J/mol/K), q!("1 J/mol·K"));
    assert_same_type!(q!(1(W * K) / m), q!(1 W/m*K), q!("1 W/m*K"));
}

#[test]
fn numbers_in_a_unit() {
    assert_eq!(q!(5 L/100 km).value_in::<u!(mL / km)>(), 50.0);
    assert_eq!(q!(3 (100 km)).value_in::<u!(km)>(), 300.0);
    assert_eq!(q!(1 (8/125 m)).value_in::<u!(mm)>(), 64.0);
    assert_eq!(q!(1 (2^10 B)).value_in::<u!(KiB)>(), 1.0);
    assert_eq!(q!(2 pi rad).value_in::<u!(deg)>(), 360.0);
    assert_same_type!(q!(1 (pi/180 rad)), q!(1 π*rad/180), q!("1 (π/180 rad)"));
    assert_same_type!(q!(1 (0.25 m)), q!(1 (1/4 m)), q!(1 (25e-2 m)), q!(1 m/4));
}

#[test]
fn keywords_and_signs_are_symbols() {
    assert_prints! {
        q!(2 in) => "2 in",
        q!(2 r#in) => "2 in",
        q!(2 in2) => "2 in²",
        q!(3 fs).to::<u!(as)>() => "3000 as",
        q!(3 %/s) => "3 %/s",
    }
}

#[test]
fn spellings_of_one_unit() {
    assert_same_type!(q!(1 uF), q!(1 μF), q!("1 \u{b5}F"), q!(1 microfarad));
    assert_same_type!(q!(1 kohm), q!(1 kΩ), q!("1 k\u{2126}"));
    assert_same_type!(q!(1 km), q!(1 kilometre), q!(1 kilometer), Quantity::<Kilo<Meter>>::new(1.0));
    assert_same_type!(q!(1 degC), q!(1 "°C"), q!("1°C"), Point::<Celsius>::new(1.0));
    assert_same_type!(q!(1 delta_degC), q!("1 Δ°C"), Quantity::<Celsius>::new(1.0));
}

#[test]
fn a_string_may_be_one_factor() {
    assert_same_type!(q!(2 "°C"/s), q!(2 degC/s));
    assert_same_type!(q!(2 W/"m² K"), q!(2 W/m2/K));
}

#[test]
fn the_type_macro_agrees_with_the_value_macro() {
    let _: Quantity<u!(kg * m2 / s3)> = q!(1 m2/s3*kg);
    let _: Quantity<u!("nV/Hz^(1/2)")> = q!(1 nV Hz^(-1/2));
    let _: Quantity<u!(L/100 km)> = q!(1 L/km/100);
    let _: Quantity<u!(1)> = q!(1 s/s);
    assert_same_type!(Quantity::<u!(A K N V W g h m s)>::new(1.0), q!(1 s m h g W V N K A));
}
