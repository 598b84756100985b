use std::time::Duration;

use num_bigint::BigInt;
use num_rational::BigRational;
use units::DurationError;
use units::prelude::*;

units! { tick(tick) = 1/32768 s; }

#[track_caller]
fn refused<T: std::fmt::Debug>(result: Result<T, DurationError>, word: &str) {
    let message = result.unwrap_err().to_string();
    assert!(message.contains(word), "{message}");
}

#[test]
fn floats_take_any_duration_in_any_unit() {
    assert_eq!(Quantity::<Minute>::from(Duration::from_secs(90)).value(), 1.5);
    assert_eq!(Quantity::<u!(ms), f32>::from(Duration::from_micros(100)).value(), 0.1);
    assert_eq!(Quantity::<Second>::from(Duration::from_millis(1100)).value(), 1.1);
    assert_eq!(Quantity::<Second>::from(Duration::new(1 << 50, 250_000_000)).value(), 2_f64.powi(50) + 0.25);
    assert_eq!(Quantity::<Second>::from(Duration::MAX).value(), 2_f64.powi(64));
}

#[test]
fn floats_round_to_the_nearest_nanosecond() {
    assert_eq!(Duration::try_from(q!(0.3 s)), Ok(Duration::from_millis(300)));
    assert_eq!(Duration::try_from(q!(1499.9 ps)), Ok(Duration::from_nanos(1)));
    assert_eq!(Duration::try_from(q!(1.5 ns)), Ok(Duration::from_nanos(2)));
    assert_eq!(Duration::try_from(q!(1 tick)), Ok(Duration::from_nanos(30_518)));
    assert_eq!(Duration::try_from(q!(0.5_f32 h)), Ok(Duration::from_secs(1800)));
    assert_eq!(Duration::try_from(q!(1700000000.25 s)), Ok(Duration::new(1_700_000_000, 250_000_000)));
    assert_eq!(Duration::try_from(q!(-0.0 s)), Ok(Duration::ZERO));
}

/// `nanoseconds` is the size of the unit `U`.
fn hold_to_exact_arithmetic<U: units::ConvertsTo<Second>>(nanoseconds: &BigRational) {
    let mut random = fastrand::Rng::with_seed(5);
    let order = i32::try_from(nanoseconds.numer().bits()).unwrap() - i32::try_from(nanoseconds.denom().bits()).unwrap();
    for _ in 0..1000 {
        // Few digits make halves of a nanosecond likely.
        let digits = if random.bool() { random.f64() } else { f64::from(random.u8(..)) / 256.0 };
        let value = digits * 2_f64.powi(random.i32(-4..92) / random.i32(1..4) - order);
        let exact = BigRational::from_float(value).unwrap() * nanoseconds;
        let mut expected = exact.round().to_integer();
        if *exact.denom() == BigInt::from(2) && expected.bit(0) {
            expected -= 1;
        }
        let duration = Duration::try_from(Quantity::<U>::new(value)).unwrap();
        assert_eq!(BigInt::from(duration.as_nanos()), expected, "{value} times {nanoseconds} ns");
    }
}

#[test]
fn floats_round_exactly_with_a_half_going_to_the_even_nanosecond() {
    let ten_to = |power| BigRational::from_integer(10.into()).pow(power);
    hold_to_exact_arithmetic::<Minute>(&(ten_to(9) * BigInt::from(60)));
    hold_to_exact_arithmetic::<Tick>(&(ten_to(9) / BigInt::from(32768)));
    hold_to_exact_arithmetic::<u!(ms)>(&ten_to(6));
    hold_to_exact_arithmetic::<u!(ns)>(&ten_to(0));
    hold_to_exact_arithmetic::<u!(ps)>(&ten_to(-3));
    hold_to_exact_arithmetic::<u!(Qs)>(&ten_to(39));
    hold_to_exact_arithmetic::<u!(qs2 / Qs)>(&ten_to(-81));
}

#[test]
fn seconds_round_as_std_does() {
    let mut random = fastrand::Rng::with_seed(6);
    let halves = (0..2000).map(|count| f64::from(count) / 1024.0);
    let any = (0..20_000).map(|_| random.f64() * 2_f64.powi(random.i32(-40..70)));
    for seconds in halves.chain(any).chain([f64::MIN_POSITIVE, 5e-324, f64::MAX]) {
        assert_eq!(Duration::try_from(q!(seconds s)).ok(), Duration::try_from_secs_f64(seconds).ok(), "{seconds}");
        let single = q!(seconds s).cast::<f32>();
        assert_eq!(Duration::try_from(single).ok(), Duration::try_from_secs_f32(single.value()).ok(), "{single}");
    }
}

#[test]
fn each_refusal_of_a_float_names_its_cause() {
    refused(Duration::try_from(q!(-1e-30 s)), "negative");
    refused(Duration::try_from(q!((f64::NEG_INFINITY) s)), "negative");
    refused(Duration::try_from(q!((f32::NAN) s)), "NaN");
    refused(Duration::try_from(q!((f64::INFINITY) s)), "overflow");
    refused(Duration::try_from(q!((f64::INFINITY) ps)), "overflow");
    refused(Duration::try_from(q!((f64::MAX) ns)), "overflow");
    refused(Duration::try_from(q!((2_f64.powi(64)) s)), "overflow");
    refused(Duration::try_from(q!(1 Qs)), "overflow");
}

#[test]
fn integers_are_exact_both_ways() {
    assert_eq!(Duration::try_from(q!((u64::MAX) s)), Ok(Duration::from_secs(u64::MAX)));
    assert_eq!(Duration::try_from(q!((u64::MAX) ns)), Ok(Duration::from_nanos(u64::MAX)));
    assert_eq!(Duration::try_from(q!(255_u8 h)), Ok(Duration::from_secs(255 * 3600)));
    assert_eq!(Duration::try_from(q!(3000_i16 ps)), Ok(Duration::from_nanos(3)));
    assert_eq!(Duration::try_from(q!(16384_u32 tick)), Ok(Duration::from_millis(500)));
    assert_eq!(Quantity::<Tick, u16>::try_from(Duration::from_millis(250)), Ok(q!(8192_u16 tick)));
    let longest = Quantity::<u!(ns), u128>::try_from(Duration::MAX).unwrap();
    assert_eq!(longest.value(), (1 << 64) * 1_000_000_000 - 1);
    assert_eq!(Duration::try_from(longest), Ok(Duration::MAX));
    refused(Duration::try_from(longest + q!(1_u128 ns)), "overflow");
}

#[test]
fn each_refusal_of_an_integer_names_its_cause() {
    refused(Duration::try_from(q!(-1_i8 ns)), "negative");
    refused(Duration::try_from(q!((u64::MAX) min)), "overflow");
    refused(Duration::try_from(q!((u128::MAX) h)), "overflow");
    refused(Duration::try_from(q!(1500_u32 ps)), "whole number of nanoseconds");
    refused(Quantity::<u!(ms), u8>::try_from(Duration::from_millis(256)), "overflow");
    refused(Quantity::<u!(ms), u8>::try_from(Duration::from_micros(1500)), "whole number");
}

#[test]
fn only_times_convert() {
    assert!(implements!(Quantity<Hour>: From<Duration>));
    assert!(!implements!(Quantity<Metre>: From<Duration>));
    assert!(!implements!(Duration: TryFrom<Quantity<Hertz>>));
}
