//! The methods of floats agree with their operators, and with exact arithmetic, whatever the two units are.

use std::any::type_name;

use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use units::prelude::*;
use units::{AddsTo, Common, Compatible, ConvertsTo, PointConvertsTo};

use crate::support::exact::{fraction, whole};

/// Calls a function for every ordered pair of units in each row. Each unit comes with its size as a fraction.
macro_rules! every_pair {
    ($check:ident) => {
        every_pair!($check: [Hour: 3600, 1; Minute: 60, 1; Second: 1, 1; u!(ms): 1, 1000; u!(d): 86400, 1;]);
        every_pair!($check: [Metre: 1, 1; u!(cm): 1, 100; Inch: 254, 10_000; Foot: 3048, 10_000; u!(mi): 1_609_344, 1000;]);
        every_pair!($check: [u!(m/s): 1, 1; u!(km/h): 1000, 3600; u!(kn): 1852, 3600;]);
        every_pair!($check: [u!(kg): 1, 1; u!(lb): 45_359_237, 100_000_000; u!(ug): 1, 1_000_000_000;]);
    };
    ($check:ident: $row:tt) => { every_pair!($check: $row $row) };
    ($check:ident: [$($unit:ty: $above:expr, $below:expr;)*] $row:tt) => {
        $(every_pair!($check: $unit, fraction($above, $below), $row);)*
    };
    ($check:ident: $left:ty, $size:expr, [$($right:ty: $above:expr, $below:expr;)*]) => {
        $($check::<$left, $right>(&($size / fraction($above, $below)));)*
    };
}

fn exact(number: f64) -> BigRational {
    BigRational::from_float(number).unwrap()
}

#[track_caller]
fn assert_rounds_from(actual: f64, expected: &BigRational, scale: f64) {
    let expected = expected.to_f64().unwrap();
    assert!((actual - expected).abs() <= 4.0 * f64::EPSILON * scale.abs(), "{actual} is not {expected}");
}

/// Numbers as people write them: up to four digits, with the point anywhere.
fn decimals(count: usize) -> impl Iterator<Item = BigRational> {
    let mut random = fastrand::Rng::with_seed(11);
    (0..count).map(move |_| fraction(random.i32(-9999..=9999), 10_i32.pow(random.u32(0..5))))
}

fn hold_remainders<U, V>(factor: &BigRational)
where
    U: Unit + AddsTo<V>,
    V: Unit + ConvertsTo<U>,
    Common<U, V>: ConvertsTo<U>,
{
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..60 {
        // Small whole numbers are exact in the common unit, so only the way back to `U` rounds.
        let (x, y) = (random.i32(-24..=24), random.i32(1..60) * if random.bool() { 1 } else { -1 });
        let (left, right) = (Quantity::<U>::new(x.into()), Quantity::<V>::new(y.into()));
        let (rest, divisor) = (left.rem_euclid(right), whole(y).abs() / factor);
        let expected = (whole(x) % &divisor + &divisor) % &divisor;
        assert_rounds_from(rest.value(), &expected, rest.value());

        let (left, right) = (Quantity::<U>::new(random.f64() * 100.0), Quantity::<V>::new(random.f64() * 10.0));
        assert_eq!(left.rem_euclid(right).value(), (left % right).value_in::<U>(), "{left} and {right}");
    }
}

#[test]
fn rem_euclid_agrees_with_the_operator() {
    every_pair!(hold_remainders);
    assert_eq!(q!(2 h).rem_euclid(q!(12 min)), q!(0 h));
}

#[test]
fn rem_euclid_survives_a_common_unit_that_overflows() {
    assert_eq!(q!(5e37_f32 kg).rem_euclid(q!((f32::MAX) lb)), q!(5e37_f32 kg));
    assert_eq!(q!(3 h).rem_euclid(q!((f64::INFINITY) min)), q!(3 h));
    assert!(q!(3 h).rem_euclid(q!(0 min)).is_nan());
}

fn hold_limits<U, V>(factor: &BigRational)
where
    U: Unit + Compatible<V> + ConvertsTo<V>,
    V: Unit + ConvertsTo<U>,
{
    for number in decimals(25) {
        let in_left_unit = &number / factor;
        let (limit, same) =
            (Quantity::<V>::new(number.to_f64().unwrap()), Quantity::<U>::new(in_left_unit.to_f64().unwrap()));
        let near = [same.value().next_down(), same.value(), same.value().next_up()];
        for value in near.into_iter().chain([-1e30, 0.0, 1e30]).map(Quantity::<U>::new) {
            let (least, greatest) = (value.min(limit), value.max(limit));
            assert!(least.value() <= value.value() && least <= limit, "min of {value} and {limit} is {least}");
            assert!(greatest.value() >= value.value() && greatest >= limit, "max of {value} and {limit} is {greatest}");
            assert_rounds_from(least.value(), &exact(value.value()).min(in_left_unit.clone()), least.value());
            assert_rounds_from(greatest.value(), &exact(value.value()).max(in_left_unit.clone()), greatest.value());

            let upper = limit + Quantity::<V>::new(1.0);
            let clamped = value.clamp(limit, upper);
            assert!(clamped >= limit && clamped <= upper, "{value} from {limit} to {upper} is {clamped}");
            // One limit, written in two units.
            assert_rounds_from(value.clamp(same, limit).value(), &in_left_unit, same.value());
            assert_rounds_from(value.clamp(limit, same).value(), &in_left_unit, same.value());
        }
    }
}

#[test]
fn limits_agree_with_comparisons() {
    every_pair!(hold_limits);
}

/// A point `x` on the scale of `V` is `x * factor + offset` on that of `U`.
fn hold_point_limits<U, V>(factor: &BigRational, offset: &BigRational)
where
    U: Unit + Compatible<V> + PointConvertsTo<V>,
    V: Unit + PointConvertsTo<U>,
{
    for number in decimals(300).chain([-offset / factor]) {
        let on_left_scale = &number * factor + offset;
        let (limit, same) =
            (Point::<V>::new(number.to_f64().unwrap()), Point::<U>::new(on_left_scale.to_f64().unwrap()));
        let scale = same.value().abs() + offset.abs().to_f64().unwrap();
        let (least, greatest) = (Point::<U>::new(1e30).min(limit), Point::<U>::new(-1e30).max(limit));
        assert!(least <= limit && greatest >= limit, "{limit} as {least} and {greatest}");
        for result in [least, greatest, least.clamp(same, limit), greatest.clamp(limit, same)] {
            assert_rounds_from(result.value(), &on_left_scale, scale);
        }
    }
}

#[test]
fn limits_of_points_agree_with_comparisons() {
    hold_point_limits::<Celsius, Fahrenheit>(&fraction(5, 9), &fraction(-160, 9));
    hold_point_limits::<Fahrenheit, Celsius>(&fraction(9, 5), &whole(32));
    hold_point_limits::<Celsius, Kelvin>(&whole(1), &fraction(-27315, 100));
    hold_point_limits::<Kelvin, Fahrenheit>(&fraction(5, 9), &fraction(45967, 180));
    hold_point_limits::<u!(barg), u!(kPa)>(&fraction(1, 100), &fraction(-101_325, 100_000));
    hold_point_limits::<Pascal, u!(barg)>(&whole(100_000), &whole(101_325));
}

#[test]
fn a_limit_too_small_for_the_unit_still_holds() {
    assert!(q!(0_f32 Gs).max(q!(1e-40_f32 ns)) >= q!(1e-40_f32 ns));
}

#[test]
#[should_panic(expected = "the lower limit of `clamp` is above the upper one")]
fn limits_that_cross_by_more_than_rounding_are_refused() {
    let _ = q!(5 m).clamp(q!(0.070_000_000_000_01 m), q!(7 cm));
}

fn hold_infinities<U, V>(_: &BigRational)
where
    U: Unit + Compatible<V> + Compatible<V, f32> + Compatible<V, [f64; 1]>,
    V: Unit,
{
    let pair = (type_name::<U>(), type_name::<V>());
    let numbers = [f64::NEG_INFINITY, f64::MIN, 0.0, f64::MAX, f64::INFINITY];
    let singles = [f32::NEG_INFINITY, f32::MIN, 0.0, f32::MAX, f32::INFINITY];
    for (i, j) in (0..5).flat_map(|i| [(i, 0), (i, 4), (0, i), (4, i)]) {
        let expected = Some(i.cmp(&j));
        assert_eq!(Quantity::<U>::new(numbers[i]).partial_cmp(&Quantity::<V>::new(numbers[j])), expected, "{pair:?}");
        assert_eq!(
            Quantity::<U, _>::new(singles[i]).partial_cmp(&Quantity::<V, _>::new(singles[j])),
            expected,
            "{pair:?}"
        );
        assert_eq!(Point::<U>::new(numbers[i]).partial_cmp(&Point::<V>::new(numbers[j])), expected, "{pair:?}");
        assert_eq!(Quantity::<U, _>::new([numbers[i]]) == Quantity::<V, _>::new([numbers[j]]), i == j, "{pair:?}");
    }
}

#[test]
fn a_finite_value_never_equals_an_infinite_one() {
    every_pair!(hold_infinities);
    every_pair!(hold_infinities: [Celsius: 1, 1; Fahrenheit: 5, 9; u!(mK): 1, 1000;]);
    hold_infinities::<Radian, Degree>(&whole(1));
    hold_infinities::<u!(eV), Joule>(&whole(1));
}

fn hold_fractions<U: Unit + Compatible<V>, V: Unit>(factor: &BigRational) {
    for x in (-300..300).step_by(7).chain([127, 254]) {
        let (value, expected) = (Quantity::<U>::new(x.into()), whole(x) * factor);
        assert_eq!(exact(value.to_truncated::<V>().value()), expected.trunc(), "{value}");
        let scale = if expected.is_integer() { 0.0 } else { expected.to_f64().unwrap() };
        assert_rounds_from(value.to_fract::<V>().value(), &expected.fract(), scale);
    }
}

#[test]
fn the_fraction_is_what_truncating_leaves() {
    every_pair!(hold_fractions);
    assert!(q!((f64::INFINITY) h).to_fract::<Minute>().is_nan());
    for inches in 1..200 {
        let just_short = (f64::from(inches) * 2.54).next_down();
        assert!((0.0..1.0).contains(&q!(just_short cm).to_fract::<Inch>().value()), "{just_short}");
    }
}

#[test]
fn rounding_a_formula_counts_in_the_unit_named() {
    let steps = q!(1 h) / q!(7 min);
    let rounded = [steps.to_floor::<One>(), steps.to_ceil(), steps.to_rounded(), steps.to_truncated()];
    assert_eq!(rounded.map(Quantity::value), [8.0, 9.0, 9.0, 8.0]);
    assert_rounds_from(steps.to_fract::<One>().value(), &fraction(4, 7), 9.0);
}
