//! Every conversion and comparison of integers, against big fractions.

use std::cmp::Ordering;

use num_bigint::BigInt;
use num_rational::BigRational;
use units::prelude::*;

use crate::support::exact::{Operand, around, every_width, fraction, narrow, operands, pi, root, whole};

/// The typed operations of one pair of units, on bare numbers.
struct Subject<T> {
    name: &'static str,
    exact: fn(T) -> Option<T>,
    checked_rounded: fn(T) -> Option<T>,
    /// Nearest, truncated, floor and ceiling.
    rounded: [fn(T) -> T; 4],
    compare: fn(T, T) -> Comparison,
}

/// The order from either side, and equality.
type Comparison = (Option<Ordering>, Option<Ordering>, bool);

macro_rules! check {
    ($integer:ty, $wrapper:ident, $from:ty, $to:ty, $factor:expr, $offset:expr) => {{
        type Source = $wrapper<$from, $integer>;
        let subject = Subject::<$integer> {
            name: stringify!($integer: $from => $to),
            exact: |x| Source::new(x).checked_to::<$to>().map(|y| y.value()),
            checked_rounded: |x| Source::new(x).checked_to_rounded::<$to>().map(|y| y.value()),
            rounded: [
                |x| Source::new(x).to_rounded::<$to>().value(),
                |x| Source::new(x).to_truncated::<$to>().value(),
                |x| Source::new(x).to_floor::<$to>().value(),
                |x| Source::new(x).to_ceil::<$to>().value(),
            ],
            compare: |x, y| {
                let (x, y) = (Source::new(x), $wrapper::<$to, $integer>::new(y));
                (x.partial_cmp(&y), y.partial_cmp(&x), x == y)
            },
        };
        hold_to(&subject, &$factor, &$offset);
    }};
}

fn hold_to<T: Operand>(subject: &Subject<T>, factor: &BigRational, offset: &BigRational) {
    let mut random = fastrand::Rng::with_seed(3);
    let others = operands::<T>(&mut random, 40);
    let source_of = |result: T| ((whole(result) - offset) / factor).to_integer();
    let mut inputs = operands::<T>(&mut random, 40);
    // Where the result crosses an end of the range or zero, is whole, or lies half way.
    inputs.extend(around::<T>([T::min_value(), T::zero(), T::max_value()].map(source_of)));
    inputs.extend(around::<T>([-3, -2, -1, 1, 2, 3].map(|halves| factor.denom() * halves / 2)));

    for (index, x) in inputs.into_iter().enumerate() {
        let (name, result) = (subject.name, whole(x) * factor + offset);
        let expected = [result.round(), result.trunc(), result.floor(), result.ceil()].map(|y| y.to_integer());
        let exact = narrow::<T>(&expected[0]).filter(|_| result.is_integer());
        assert_eq!((subject.exact)(x), exact, "checked_to of {x}, {name}");
        assert_eq!((subject.checked_rounded)(x), narrow(&expected[0]), "checked_to_rounded of {x}, {name}");
        for (convert, expected) in subject.rounded.into_iter().zip(&expected) {
            assert_eq!(std::panic::catch_unwind(move || convert(x)).ok(), narrow(expected), "rounding {x}, {name}");
        }
        let nearest: BigInt = expected[0].clone();
        for y in around::<T>([nearest]).into_iter().chain([T::min_value(), T::max_value(), others[index % 40]]) {
            let order = result.cmp(&whole(y));
            let expected = (Some(order), Some(order.reverse()), order.is_eq());
            assert_eq!((subject.compare)(x, y), expected, "comparing {x} with {y}, {name}");
        }
    }
}

#[test]
fn whole_factors_and_their_reciprocals() {
    every_width!(check!(Quantity, Foot, Inch, whole(12), whole(0)));
    every_width!(check!(Quantity, Metre, Kilo<Metre>, fraction(1, 1000), whole(0)));
}

#[test]
fn fractions() {
    every_width!(check!(Quantity, Kilo<Metre>, Mile, fraction(1_000_000, 1_609_344), whole(0)));
}

#[test]
fn factors_past_every_integer() {
    let factor = whole(BigInt::from(10).pow(60));
    every_width!(check!(Quantity, u!(Qm), u!(qm), factor, whole(0)) for u8 i64 u128);
    every_width!(check!(Quantity, u!(qm), u!(Qm), factor.recip(), whole(0)) for i8 u64 i128);
}

#[test]
fn irrational_factors() {
    let (radian, root_of_kilo) = (whole(180) / pi(), root(1000));
    every_width!(check!(Quantity, Radian, Degree, radian, whole(0)) for i16 u32 i64 i128);
    every_width!(check!(Quantity, u!(Hz ^ (1 / 2)), u!(kHz ^ (1 / 2)), root_of_kilo.recip(), whole(0)) for i32 u128);
}

#[test]
fn points_across_zeros() {
    every_width!(check!(Point, Fahrenheit, Celsius, fraction(5, 9), fraction(-160, 9)));
    every_width!(check!(Point, Milli<Celsius>, Kelvin, fraction(1, 1000), fraction(27315, 100)) for i16 u32 i64 u128);
    every_width!(check!(Point, Kelvin, u!(cdegC), whole(100), whole(-27315)) for i8 u16 i32 i128);
}

#[test]
fn gauge_pressures() {
    // A pound-force is 0.45359237 kg times 9.80665 m/s², and an inch 0.0254 m.
    let psi = fraction(45_359_237_i64 * 980_665, 10_000_000_000_000_i64) / fraction(254 * 254, 100_000_000);
    every_width!(check!(Point, u!(psig), Pascal, psi, whole(101_325)) for i32 u64 i128);
}
