//! On seeded texts, `parse_in!` gives what the full reader gives.

use fastrand::Rng;
use units::prelude::*;
use units::{Level, parse_in};

const TEXTS_FOR_EACH_TYPE: usize = 3000;

/// Mostly a few digits, since longer numbers seldom come out whole.
fn number(random: &mut Rng) -> String {
    let digits = |random: &mut Rng| {
        let most = if random.u8(..8) == 0 { 18 } else { 3 };
        (0..random.usize(1..=most)).map(|_| random.digit(10)).collect::<String>()
    };
    let mut number = format!("{}{}", random.choice(["", "", "-", "+"]).unwrap(), digits(random));
    if random.bool() {
        number = format!("{number}.{}", digits(random));
    }
    if random.u8(..4) == 0 {
        let largest = if random.u8(..4) == 0 { 45 } else { 6 };
        number = format!("{number}e{}", random.i32(-largest..=largest));
    }
    number
}

/// Declares a test that reads each spelling into `$value` in each of the number types.
macro_rules! agree {
    ($($name:ident: $value:ident<$unit:ty> of $($number:ty),+; $list:tt, $spellings:expr;)*) => {$(
        #[test]
        fn $name() {$(
            let mut random = Rng::with_seed(1);
            let mut accepted = 0;
            for _ in 0..TEXTS_FOR_EACH_TYPE {
                let text = format!("{} {}", number(&mut random), random.choice($spellings).unwrap());
                let listed: Result<$value<$unit, $number>, _> = parse_in!(&text, $list);
                let full = text.parse::<$value<$unit, $number>>();
                assert_eq!(listed.ok(), full.ok(), "`{text}` as {}", stringify!($number));
                accepted += usize::from(listed.is_ok());
            }
            assert!(accepted > TEXTS_FOR_EACH_TYPE / 50, "only {accepted} texts were read as {}", stringify!($number));
        )+}
    )*};
}

agree! {
    voltages: Quantity<u!(mV)> of u8, i16, i32, u64, i64, f32, f64; [kV, V, mV, uV], ["kV", "V", "mV", "µV", "uV"];
    speeds: Quantity<u!(mm / s)> of i32, i64, f32, f64; [km / h, m / s, mph, kn], ["km/h", "m/s", "mph", "kn"];
    sizes: Quantity<Byte> of u32, u128, f64; [bit, kB, KiB, GiB], ["bit", "kB", "KiB", "GiB"];
    angles: Quantity<Radian> of f32, f64; [deg, rev, mrad], ["°", "deg", "rev", "mrad"];
    temperatures: Point<u!(mdegC)> of u16, i32, i64, f32, f64; [degC, degF, K], ["°C", "degC", "°F", "degF", "K"];
    fahrenheit: Point<Fahrenheit> of i16, f64; [degC, degF, K], ["°C", "°F", "K"];
    steps: Quantity<u!(mK)> of i32, f64; [delta_degC, delta_degF], ["Δ°C", "delta_degC", "Δ°F"];
    levels: Level<u!(dBm)> of i8, f64; [dBm, dBW], ["dBm", "dBW"];
}
