//! `parse_in!`: no panic, and the full reader gives the same value for every text that it takes.

#![no_main]

use std::fmt::Debug;
use std::str::FromStr;

use libfuzzer_sys::fuzz_target;
use units::prelude::*;
use units::{Level, ParseInError, parse_in};

fn check<Value>(text: &str, listed: Result<Value, ParseInError>)
where
    Value: FromStr<Err = units::dynamic::Error> + PartialEq + Debug,
{
    match listed {
        Ok(listed) => match text.parse::<Value>() {
            Ok(full) => assert_eq!(listed, full),
            Err(error) => assert!(may_differ(text), "read as {listed:?}, but the full reader says: {error}"),
        },
        Err(error @ (ParseInError::NotWhole | ParseInError::OutOfRange)) => {
            if let Ok(full) = text.parse::<Value>() {
                assert!(may_differ(text), "{error}, but the full reader gives {full:?}");
            }
        }
        // The full reader knows more forms of numbers and more units.
        Err(error) => assert!(!error.to_string().is_empty()),
    }
}

/// The full reader has a limit on the length of a text, and takes only one underscore at a time. It also holds the written
/// number to the range of `f64` before it converts, where `parse_in!` judges only the result.
fn may_differ(text: &str) -> bool {
    const LONGEST_TEXT: usize = 1024;
    let Some(size) = units_syntax::grammar::Scanner::new(text.trim_ascii()).numeral().and_then(|it| it.decimal())
    else {
        return false;
    };
    let is_extreme =
        size.digits != 0 && !format!("{}e{}", size.digits, size.exponent).parse().is_ok_and(f64::is_normal);
    text.len() > LONGEST_TEXT || text.contains("__") || is_extreme
}

fuzz_target!(|text: &str| {
    check::<Quantity<u!(mV), i32>>(text, parse_in!(text, [kV, V, mV, uV]));
    check::<Quantity<u!(mV), f64>>(text, parse_in!(text, [kV, V, mV, uV]));
    check::<Quantity<u!(mm / s), i64>>(text, parse_in!(text, [km / h, m / s, mph]));
    check::<Quantity<u!(m / s), f64>>(text, parse_in!(text, [km / h, m / s, mph]));
    check::<Quantity<Byte, u64>>(text, parse_in!(text, [bit, kB, GiB]));
    check::<Quantity<Percent, u8>>(text, parse_in!(text, [%, ppm]));
    check::<Point<u!(mdegC), i32>>(text, parse_in!(text, [degC, degF, K]));
    check::<Point<Fahrenheit, f64>>(text, parse_in!(text, [degC, degF, K]));
    check::<Level<u!(dBm), i8>>(text, parse_in!(text, [dBm, dBW]));

    // An `f32` is rounded from the `f64`.
    let single: Result<Quantity<Volt, f32>, _> = parse_in!(text, [kV, V, mV]);
    let double: Result<Quantity<Volt, f64>, _> = parse_in!(text, [kV, V, mV]);
    if let Ok(single) = single {
        assert_eq!(Ok(single), double.map(Quantity::cast));
    }
});
