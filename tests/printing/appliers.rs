//! Each prefix as a type, as a function on symbols and as a choice of `prefixed`.

use units::prelude::*;
use units::symbols::{self, centi, m, rad};

#[test]
fn every_si_prefix() {
    macro_rules! check {
        ($($prefix:ident $applier:ident $symbol:ident $factor:literal;)*) => {$(
            let one: Quantity<$prefix<Metre>> = symbols::$applier(m).of(1.0);
            assert_eq!(one, q!(1 $symbol));
            assert_eq!(format!("{one:#}"), concat!("1 ", stringify!($symbol)));
            assert_eq!(one.value_in::<Metre>(), $factor);
            assert_eq!(q!($factor m).prefixed_with(PrefixRange::Full).to_string(), one.to_string());
        )*};
    }
    check! {
        Quetta quetta Qm 1e30;
        Ronna ronna Rm 1e27;
        Yotta yotta Ym 1e24;
        Zetta zetta Zm 1e21;
        Exa exa Em 1e18;
        Peta peta Pm 1e15;
        Tera tera Tm 1e12;
        Giga giga Gm 1e9;
        Mega mega Mm 1e6;
        Kilo kilo km 1e3;
        Hecto hecto hm 1e2;
        Deka deka dam 1e1;
        Deci deci dm 1e-1;
        Centi centi cm 1e-2;
        Milli milli mm 1e-3;
        Micro micro um 1e-6;
        Nano nano nm 1e-9;
        Pico pico pm 1e-12;
        Femto femto fm 1e-15;
        Atto atto am 1e-18;
        Zepto zepto zm 1e-21;
        Yocto yocto ym 1e-24;
        Ronto ronto rm 1e-27;
        Quecto quecto qm 1e-30;
    }
}

#[test]
fn every_binary_prefix() {
    macro_rules! check {
        ($($prefix:ident $applier:ident $symbol:ident $bits:literal;)*) => {$(
            let one: Quantity<$prefix<Byte>, u128> = symbols::$applier(symbols::B).of(1);
            assert_eq!(one, q!(1_u128 $symbol));
            assert_eq!(one.to_string(), concat!("1 ", stringify!($symbol)));
            let bytes = one.to::<Byte>();
            assert_eq!(bytes.value(), 1 << $bits);
            assert_eq!(bytes.prefixed_with(PrefixRange::Binary).to_string(), one.to_string());
            assert_eq!(bytes.cast::<f64>().prefixed_with(PrefixRange::Binary).to_string(), one.to_string());
            assert_eq!(bytes.cast::<f32>().prefixed_with(PrefixRange::Binary).to_string(), one.to_string());
        )*};
    }
    check! {
        Yobi yobi YiB 80;
        Zebi zebi ZiB 70;
        Exbi exbi EiB 60;
        Pebi pebi PiB 50;
        Tebi tebi TiB 40;
        Gibi gibi GiB 30;
        Mebi mebi MiB 20;
        Kibi kibi KiB 10;
    }
}

#[test]
fn an_applier_serves_wherever_a_unit_does() {
    const CENTIMETRE: units::Symbol<Centi<Metre>> = centi(m);
    assert_eq!(q!(2 m).to_unit(centi(m)).to_string(), "200 cm");
    assert_eq!(centi(m).of(170).to_string(), "170 cm");
    assert_eq!(centi(m).point(1.5), Point::<Centi<Metre>>::new(1.5));
    assert_eq!(q!(100 rad/m).to_unit(rad / centi(m)).to_string(), "1 rad/cm");
    assert_eq!((170 * CENTIMETRE).to_string(), "170 cm");
}

#[test]
fn symbols_have_powers_and_printed_names() {
    use units::symbols::{W, kg, kΩ, m2, m3, s2, s3, μF, μΩ};

    assert_eq!((42 * W).to_unit(kg * m2 / s3).to_string(), "42 kg m²/s³");
    assert_eq!(1.0 * m3 / s2, q!(1 m3/s2));
    assert_eq!((60.0 * kΩ, 100.0 * μF, 1.0 * μΩ), (q!(60 kohm), q!(100 uF), q!(1 uohm)));
}
