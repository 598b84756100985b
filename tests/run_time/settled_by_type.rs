//! Where the type is known and only one meaning of a symbol fits it, that meaning is read.

use units::dynamic::DynQuantity;
use units::prelude::*;

/// Each text is the value in the type, or is refused.
macro_rules! assert_reads {
    ($($type:ty: $($text:literal)|+ => $value:expr;)+) => {$($(
        let (found, expected): (Option<f64>, Option<f64>) = ($text.parse::<$type>().ok().map(<$type>::value), $value);
        let is_near = found.zip(expected).is_some_and(|(found, expected)| (found / expected - 1.0).abs() < 1e-12);
        assert!(is_near || found.is_none() && expected.is_none(), "{} as {}: {found:?}", $text, stringify!($type));
    )+)+};
}

#[test]
fn the_one_meaning_that_fits_is_read() {
    assert_reads! {
        Point<Kelvin>: "30 C" | "30C" | "86 F" => Some(303.15);
        Quantity<u!(K/min)>: "5 C/min" | "9 F per minute" => Some(5.0);
        Quantity<u!(km/h)>: "25 kt" | "25kt" | "25 KT" | "46.3 km/H" => Some(46.3);
        Quantity<u!(m/s)>: "10 fps" => Some(3.048);
        Quantity<Hertz>: "60 fps" => Some(60.0);
        Quantity<Degree>: "12'" | "720\"" | "12 ’" => Some(0.2);
        Quantity<Inch>: "1′" | "12″" => Some(12.0);
        Quantity<u!(B/s)>: "9600 b/s" | "9.6 kb/s" | "0.0096 Mb/s" | "9600 b per second" => Some(1200.0);
        Quantity<u!(m/s2)>: "2 g" | "2 G" => Some(19.6133);
        Quantity<Newton>: "1 lb" | "1 lbs" | "16 oz" => Some(4.448_221_615_260_5);
        Quantity<Pascal>: "10 mb" | "1000 PA" => Some(1000.0);
        Quantity<Pascal>: "1 kg/cm2" => Some(98_066.5);
        Quantity<u!(W/(m K))>: "2 W/mK" | "2 W/m°C" => Some(2.0);
        Quantity<Watt>: "2 PS" => Some(1470.9975);
        Quantity<u!(ms)>: "5 mS" | "5000 uS" | "5 MS" => Some(5.0);
        Quantity<Day>: "2w" => Some(14.0);
        Quantity<u!(kWh/yr)>: "3500 kWh/a" => Some(3500.0);
    }
    assert_eq!("30 C".parse::<Point<u!(mdegC), i32>>().map(Point::value), Ok(30_000));
}

#[test]
fn the_catalogues_meaning_stays_where_it_fits() {
    assert_reads! {
        Quantity<Coulomb>: "30 C" => Some(30.0);
        Quantity<u!(uF)>: "1 F" => Some(1e6);
        Quantity<Tonne>: "25 kt" => Some(25_000.0);
        Quantity<Foot>: "12'" => Some(12.0);
        Quantity<u!(mK)>: "5 mK" => Some(5.0);
        Quantity<Siemens>: "5 mS" => Some(0.005);
    }
    assert!("30 C".parse::<DynQuantity>().unwrap().typed_point::<Celsius>().is_err());
}

#[test]
fn the_exact_reading_is_taken_where_the_type_rules_out_the_other() {
    assert_reads! {
        Quantity<u!(Pa*kg)>: "2 kPa g" => Some(2.0);
        Point<u!(kPa)>: "2 kPa g" => Some(103.325);
        Quantity<Siemens>: "3 PS" => Some(3e15);
        Quantity<u!(Nm^3)>: "2 Nm³" => Some(2.0);
        Quantity<Giga<Radian>>: "3 Grad" => Some(3.0);
        Quantity<Peta<Farad>>: "3 PF" => Some(3.0);
        Quantity<Deci<Byte>>: "3 dB" => Some(3.0);
    }
}

#[test]
fn what_stays_doubtful_stays_refused() {
    assert_reads! {
        Quantity<Second>: "5m" | "5 m" | "12'" | "5 M" => None;
        Quantity<Degree>: "5 mil" | "90 Grad" => None;
        Quantity<Farad>: "100 PF" | "10 MF" => None;
        Quantity<Gram>: "5 MG" | "2 tons" | "1 MT" => None;
        Quantity<Metre>: "25 MM" | "30 C" => None;
        Quantity<Byte>: "5 Mb" | "8 b" | "512 M" | "2 G" => None;
        Quantity<Newton>: "5 kg" => None;
        Point<Celsius>: "30 coulomb" | "30 mC" => None;
        Quantity<Kelvin>: "30 C" => None;
    }
}

#[test]
fn a_users_own_symbol_has_no_second_meaning() {
    units! { base kt: Kits; }
    assert!("25 kt/kt*kt".parse::<Quantity<u!(kt)>>().is_ok());
    assert!("25 kt kt".parse::<Quantity<u!(kt * m / s)>>().is_err());
}
