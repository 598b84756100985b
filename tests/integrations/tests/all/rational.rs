use num_bigint::BigInt;
use num_rational::{BigRational, Ratio};
use units::prelude::*;

fn big(numerator: i64, denominator: i64) -> BigRational {
    Ratio::new(numerator.into(), denominator.into())
}

#[test]
fn conversions_are_exact() {
    assert_eq!(q!((Ratio::new(1, 3)) in).value_in::<u!(cm)>(), Ratio::new(127, 150));
    assert_eq!(q!((Ratio::new(-1, 1)) km/h).value_in::<u!(m / s)>(), Ratio::new(-5, 18));
    assert_eq!(q!((big(1, 1)) lb).value_in::<u!(kg)>(), big(45_359_237, 100_000_000));
    assert_eq!(q!((Ratio::new_raw(2, -4)) m).value_in::<u!(cm)>().into_raw(), (-50, 1));
}

#[test]
fn a_factor_may_be_past_128_bits() {
    let expected = Ratio::new(BigInt::from(10).pow(180), 7.into());
    assert_eq!(q!((big(1, 7)) Qm3).value_in::<u!(qm3)>(), expected);
}

#[test]
fn a_result_that_fits_needs_no_factor_that_fits() {
    assert_eq!(q!((Ratio::<i8>::new(1, 100)) km).value_in::<Metre>(), Ratio::from(10));
    assert_eq!(q!((Ratio::<i8>::from(0)) lb).value_in::<Gram>(), Ratio::from(0));
}

#[test]
fn points_are_exact() {
    assert_eq!(q!((Ratio::from(100)) degF).value_in::<Celsius>(), Ratio::new(340, 9));
    assert_eq!(q!((Ratio::<u32>::from(100)) degF).value_in::<Celsius>(), Ratio::new(340, 9));
    assert_eq!(q!((big(0, 1)) degF).absolute::<Kelvin>().value(), big(45_967, 180));
    assert_eq!(q!((Ratio::from(-40)) degF), q!((Ratio::from(-40)) degC));
    assert_eq!(q!((big(50, 1)) degF) - q!((big(1, 3)) degC), q!((big(29, 3)) K));
}

#[test]
fn mixed_units_add_and_compare() {
    let (mut length, step) = (q!((Ratio::new(1, 3)) ft), q!((Ratio::new(1, 2)) in));
    assert_eq!((length + step).value_in::<Inch>(), Ratio::new(9, 2));
    assert_eq!((length - step).value_in::<Inch>(), Ratio::new(7, 2));
    assert!(step < length && length == Ratio::from(8) * step);
    length += step;
    assert_eq!(length.value(), Ratio::new(3, 8));
    length -= step;
    assert_eq!(length.value(), Ratio::new(1, 3));
}

#[test]
fn small_fractions_are_exact_or_panic() {
    let mut random = fastrand::Rng::with_seed(7);
    let mut counts = [0, 0];
    for _ in 0..200 {
        let (numerator, denominator) = (random.i16(-400..400), random.i16(1..400));
        let exact = Ratio::new(i64::from(numerator) * 127, i64::from(denominator) * 50);
        let expected = i16::try_from(*exact.numer()).ok().zip(i16::try_from(*exact.denom()).ok());
        let result = std::panic::catch_unwind(|| q!((Ratio::new(numerator, denominator)) in).value_in::<u!(cm)>());
        assert_eq!(result.ok().map(Ratio::into_raw), expected);
        counts[usize::from(expected.is_some())] += 1;
    }
    assert!(counts.iter().all(|&count| count > 10), "{counts:?}");
}

#[test]
#[should_panic = "overflowed its integer type"]
fn a_sum_that_overflows_panics() {
    let _ = q!((Ratio::<i8>::from(10)) ft) + q!((Ratio::<i8>::from(10)) in);
}

#[test]
fn irrational_factors_are_refused() {
    assert!(implements!(Degree: units::ConvertsTo<u!(arcsec), BigRational>));
    assert!(!implements!(Degree: units::ConvertsTo<Radian, BigRational>));
}
