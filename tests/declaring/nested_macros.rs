//! The three macros inside a user's own.

use units::prelude::*;

use crate::support::assert_prints;

#[test]
fn a_value_as_a_fragment() {
    macro_rules! metres {
        ($value:expr) => { q!($value m) };
    }
    macro_rules! passed_on {
        ($value:expr) => {
            metres!($value)
        };
    }
    macro_rules! literal {
        ($value:literal) => { q!($value m) };
    }
    assert_prints! {
        metres!(1.0 + 2.0) => "3 m",
        metres!(1 / 2) => "0.5 m",
        passed_on!(-1) / passed_on!(2) => "-0.5",
        literal!(-1) / literal!(2) => "-0.5",
    }
}

#[test]
fn a_fragment_keeps_its_precedence() {
    macro_rules! forms {
        ($value:expr) => { [q!(-$value m), q!($value.abs() m), q!(($value * 2.0) m)].map(Quantity::value) };
    }
    let one = 1.0_f64;
    assert_eq!(forms!(one - 4.0), [3.0, 3.0, -6.0]);
    assert_eq!(forms!(1 - 4), [3.0, 3.0, -6.0]);
}

#[test]
fn a_unit_as_a_fragment() {
    macro_rules! per {
        (ident $unit:ident) => { q!(1 kg/$unit) };
        (tt $unit:tt) => { q!(1 kg/$unit) };
        (expr $unit:expr) => { q!(1 kg/$unit) };
        (ty $unit:ty) => { Quantity::<u!(kg/$unit)>::new(1.0) };
        (power $exponent:literal) => { q!(1 kg/m^$exponent) };
    }
    assert_prints! {
        per!(ident s) => "1 kg/s",
        per!(tt %) => "1 kg/%",
        per!(tt (m/s)) => "1 kg s/m",
        per!(tt "m²") => "1 kg/m²",
        per!(expr m / s) => "1 kg s/m",
        per!(ty km) => "1 kg/km",
        per!(power -2) => "1 kg m²",
    }
}

#[test]
fn a_block_from_fragments() {
    macro_rules! declare {
        ($(#[$attribute:meta])* $symbol:ident($name:ident): $kind:path = $size:expr) => {
            units! { $(#[$attribute])* $symbol($name): $kind = $size; }
        };
        ($symbol:ident from $zero:literal) => {
            units! { $symbol = K, zero $zero degC; }
        };
    }
    declare!(#[cfg(false)] beat(heartbeat): units::si::Frequency = 1 / s);
    declare!(#[doc = "Twice a second."] beat(heartbeat): units::si::Frequency = 2 / s);
    declare!(below from -10);
    declare!(level from 0);
    assert_prints! {
        Quantity::<Heartbeat>::new(1.0).to::<Hertz>() => "2 Hz",
        q!(1 below).to::<Celsius>() => "-9 °C",
        q!(1 level).to::<Celsius>() => "1 °C",
    }
}

macro_rules! currency {
    () => {
        units::units! { base c(coin): Money; }
    };
}

mod first {
    currency!();
}

mod second {
    currency!();
}

#[test]
fn a_block_that_is_written_twice_declares_two_units() {
    assert_prints!(Quantity::<first::Coin>::new(6.0) / Quantity::<second::Coin>::new(2.0) => "3 c/c#2");
}
