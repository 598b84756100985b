//! What a system of units offers: composition, many names for one unit, prefixes, scaled units and symbols.

use units::prelude::*;

use crate::support::{assert_prints, assert_same_type};

#[test]
fn one_power_in_four_units() {
    use units::symbols::{J, N, W, kg, m, s};
    let power = 42.0 * W;
    assert_prints! {
        power => "42 W",
        power.to_unit(J / s) => "42 J/s",
        power.to_unit(N * m / s) => "42 N m/s",
        power.to_unit(kg * m * m / s / s / s) => "42 kg m²/s³",
    }
}

macro_rules! assert_prefixes {
    ($unit:ident: $($prefix:ident $symbol:ident $factor:expr),+) => {$(
        assert_same_type!(q!(1 $symbol), Quantity::<$prefix<$unit>>::new(1.0));
        assert_eq!(q!(1 $symbol).value_in::<$unit>(), $factor, stringify!($symbol));
    )+};
}

#[test]
fn the_twenty_four_si_prefixes() {
    assert_prefixes!(Metre:
        Quecto qm 1e-30, Ronto rm 1e-27, Yocto ym 1e-24, Zepto zm 1e-21, Atto am 1e-18, Femto fm 1e-15,
        Pico pm 1e-12, Nano nm 1e-9, Micro um 1e-6, Milli mm 1e-3, Centi cm 1e-2, Deci dm 1e-1,
        Deca dam 1e1, Hecto hm 1e2, Kilo km 1e3, Mega Mm 1e6, Giga Gm 1e9, Tera Tm 1e12,
        Peta Pm 1e15, Exa Em 1e18, Zetta Zm 1e21, Yotta Ym 1e24, Ronna Rm 1e27, Quetta Qm 1e30
    );
}

#[test]
fn the_eight_binary_prefixes() {
    let two_to = |exponent| 2_f64.powi(exponent);
    assert_prefixes!(Byte:
        Kibi KiB two_to(10), Mebi MiB two_to(20), Gibi GiB two_to(30), Tebi TiB two_to(40),
        Pebi PiB two_to(50), Exbi EiB two_to(60), Zebi ZiB two_to(70), Yobi YiB two_to(80)
    );
}

#[test]
fn scaled_units() {
    assert_eq!(q!(1 h).value_in::<Minute>(), 60.0);
    assert_eq!(q!(1 eV).value_in::<Joule>(), 1.602_176_634e-19);
    assert_eq!(q!(1 yd).value_in::<Metre>(), 0.9144);
    assert_eq!(q!(180 deg).value_in::<Radian>(), core::f64::consts::PI);
}

#[test]
fn symbols_and_long_names_give_one_type() {
    use units::symbols::{h, kilo, km, m};
    assert_same_type!(42.0 * km / h, 42.0 * kilo(m) / h, q!(42 kilometre/hour));
}
