//! What `q!` takes as its value.

use units::prelude::*;

use crate::support::assert_prints;

#[test]
fn numbers() {
    assert_prints! {
        q!(-1.5e3 m) => "-1500 m",
        q!(+2 m) => "2 m",
        q!(1_000 m) => "1000 m",
        q!(0x10 B) => "16 B",
        q!(-128_i8 m) => "-128 m",
        q!(0.1_f32 m) => "0.1 m",
    }
}

#[test]
fn a_unit_may_touch_the_number() {
    assert_prints! {
        q!(42km) => "42 km",
        q!(1.5km/h) => "1.5 km/h",
        q!(3m2) => "3 m²",
        q!(1e3m) => "1000 m",
        q!(50%) => "50 %",
    }
}

#[test]
fn strings() {
    assert_prints! {
        q!("9.81 m/s²") => "9.81 m/s²",
        q!("1eV") => "1 eV",
        q!("1_000 EiB") => "1000 EiB",
        q!("\u{2212}.5 m") => "-0.5 m",
        q!(-"5 m") => "-5 m",
    }
}

#[test]
fn unsuffixed_numbers_are_never_integers() {
    assert_prints! {
        q!(1 m) / q!(2 s) => "0.5 m/s",
        q!((1/2) m) => "0.5 m",
        q!((-(1 + 2)/4) m) => "-0.75 m",
        q!((7_i32/2) m) => "3 m",
    }
    assert_eq!(q!((1.0 + 3.0) m).value().sqrt(), 2.0);
}

#[test]
fn names_fields_and_calls() {
    macro_rules! two {
        () => {
            2.0
        };
    }
    let (x, nested, samples) = (2.0_f64, (1.0, (2.0, 3.0)), [1.0, 2.0]);
    let borrowed = &x;
    assert_prints! {
        q!(-x m) => "-2 m",
        q!(*borrowed m) => "2 m",
        q!((x + 1.0) m) => "3 m",
        q!({ let y = x * x; y + y } m) => "8 m",
        q!(nested.1.0 m) => "2 m",
        q!(samples[1] m) => "2 m",
        q!(samples.iter().sum::<f64>() m) => "3 m",
        q!(f64::from(3_u8) m/s) => "3 m/s",
        q!(::core::primitive::u8::MAX m) => "255 m",
        q!(16.0.sqrt() m) => "4 m",
        q!(two!() m) => "2 m",
    }
}

#[test]
fn a_question_mark_leaves_the_function() {
    let read = |text: &str| Some(q!(text.parse::<u8>().ok()? m));
    assert_eq!((read("3"), read("x")), (Some(q!(3_u8 m)), None));
}

#[test]
fn brackets_after_a_name_start_the_unit_if_nothing_else_can() {
    let x = 2.0;
    assert_prints! {
        q!(x (100 km)).to::<u!(km)>() => "200 km",
        q!(x (m/s)^2) => "2 m²/s²",
        q!(x (kg m)/s) => "2 kg m/s",
    }
}

#[test]
fn constants_and_statics() {
    const POWER: Quantity<u!(kg * m2 / s3)> = q!(42 kg*m2/s3);
    const AREA: f64 = q!("3 m²").value();
    const ROOM: Point<Celsius, i8> = q!(20_i8 degC);
    static SPEEDS: [Quantity<u!(m / s), f32>; 2] = [q!(1_f32 m/s), q!(-2_f32 m/s)];
    assert_prints!(POWER => "42 kg m²/s³", q!(AREA m2) => "3 m²", ROOM => "20 °C", SPEEDS[1] => "-2 m/s");
}

#[test]
fn the_ends_of_the_range_are_those_of_the_number() {
    fn widest<U: Unit, T: Scalar>() -> [Point<U, T>; 2] {
        [Point::MIN, Point::MAX]
    }
    const FULL_SCALE: Quantity<u!(mV), i16> = Quantity::MAX;
    assert_eq!(FULL_SCALE.to_string(), "32767 mV");
    assert_eq!(widest::<Celsius, i8>().map(Point::value), [-128, 127]);
    assert_eq!(widest::<Celsius, f32>().map(Point::value), [-f32::MAX, f32::MAX]);
    assert_eq!(units::Level::<u!(dBm), u8>::MIN.value(), 0);
}
