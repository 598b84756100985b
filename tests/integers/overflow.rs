//! A factor that overflows a value of 2,147 is checked in every build, and its panic names the units.

use std::panic::{UnwindSafe, catch_unwind};

use num_bigint::BigInt;
use units::prelude::*;

use crate::support::exact::{every_width, narrow, operands};

/// The library's own panic, if there is one. Those of Rust's overflow checks have a fixed text, and do not count.
fn refusal<R>(work: impl FnOnce() -> R + UnwindSafe) -> Option<String> {
    catch_unwind(work).err()?.downcast::<String>().ok().map(|message| *message)
}

#[test]
fn exactly_the_factors_past_the_threshold_are_checked() {
    macro_rules! check {
        ($integer:ty, $from:ty, $to:ty, $factor:expr) => {
            let is_checked = narrow::<$integer>(&(BigInt::from($factor) * 2147)).is_none();
            for x in operands::<$integer>(&mut fastrand::Rng::with_seed(4), 20) {
                let convert = move || Quantity::<$from, $integer>::new(x).value_in::<$to>();
                match narrow::<$integer>(&(BigInt::from(x) * $factor)) {
                    Some(expected) => assert_eq!(convert(), expected),
                    None => assert_eq!(refusal(convert).is_some(), is_checked, "{x} times {}", $factor),
                }
            }
        };
    }
    every_width!(check!(Foot, Inch, 12));
    every_width!(check!(u!(lb), u!(oz), 16));
    every_width!(check!(Hour, Minute, 60));
    every_width!(check!(Second, u!(us), 1_000_000) for i32 u32 i64);
    every_width!(check!(u!(MiB), Byte, 1 << 20) for i32 u32 i64);
    every_width!(check!(Second, u!(as), 10_i64.pow(18)) for i64 u64 i128 u128);
    every_width!(check!(u!(Qm), u!(um), 10_i128.pow(36)) for i128 u128);
}

#[test]
fn every_operation_that_scales_names_its_units() {
    let converting = |units: &str, integer: &str| {
        Some(format!("converting {units} overflowed `{integer}`; `cast` to a wider type first"))
    };
    assert_eq!(refusal(|| q!(5_u32 s).to::<u!(ns)>()), converting("s to ns", "u32"));
    assert_eq!(refusal(|| q!([0_u32, 5] s).to::<u!(ns)>()), converting("s to ns", "u32"));
    assert_eq!(refusal(|| q!(400_i16 degC).to::<u!(cK)>()), converting("°C to cK", "i16"));
    assert_eq!(refusal(|| q!(400_i16 degC).absolute::<u!(cK)>()), converting("°C to cK", "i16"));

    let (short, long) = (q!(100_i16 mm), q!(70_i16 m));
    let metres = converting("m to mm", "i16");
    assert_eq!(refusal(|| short.max(long)), metres);
    assert_eq!(refusal(|| short.min(-long)), metres);
    assert_eq!(refusal(|| short.clamp(long, long)), metres);
    assert_eq!(refusal(|| short.midpoint(long)), metres);
    assert_eq!(refusal(|| (-short).rem_euclid(long)), metres);
    assert_eq!(refusal(|| std::ops::AddAssign::add_assign(&mut { short }, long)), metres);
    assert_eq!(refusal(|| std::ops::SubAssign::sub_assign(&mut { short }, long)), metres);

    let sums = [
        (refusal(|| q!(30_i32 kg) + q!(1_i32 lb)), "kg with lb"),
        (refusal(|| q!(1_i32 lb) - q!(30_i32 kg)), "lb with kg"),
        (refusal(|| q!(30_i32 kg).abs_diff(q!(1_i32 lb))), "kg with lb"),
        (refusal(|| q!(30_i32 kg) % q!(100_i32 lb)), "kg with lb"),
        (refusal(|| q!(40_i16 degC) + q!(1_i16 mK)), "°C with mK"),
        (refusal(|| q!(300_i16 degC) - q!(0_i16 degF)), "°C with °F"),
    ];
    for (message, units) in sums {
        assert!(message.as_ref().is_some_and(|text| text.starts_with(&format!("combining {units}"))), "{message:?}");
    }
}

#[test]
fn an_operand_may_overflow_if_the_result_fits() {
    assert_eq!((q!(30_i32 kg) - q!(60_i32 lb)).to_rounded::<Gram>(), q!(2784_i32 g));
}
