//! Sums, differences, remainders and means of integers, against big integers.

use std::panic::catch_unwind;

use num_bigint::BigInt;
use num_traits::{Signed, Zero};
use units::prelude::*;

use crate::support::exact::{Operand, around, every_width, narrow, operands, saturate};

/// An operator with its checked and saturating forms, on bare numbers.
struct Forms<T> {
    plain: fn(T, T) -> T,
    checked: fn(T, T) -> Option<T>,
    saturating: fn(T, T) -> T,
}

macro_rules! forms {
    ($left:ty, $operator:tt $checked:ident $saturating:ident, $right:ty) => {
        Forms {
            plain: |x, y| (<$left>::new(x) $operator <$right>::new(y)).value(),
            checked: |x, y| <$left>::new(x).$checked(<$right>::new(y)).map(|result| result.value()),
            saturating: |x, y| <$left>::new(x).$saturating(<$right>::new(y)).value(),
        }
    };
}

/// Pairs of operands, with those for which `x * a + y * b + offset` is at an end of the range or cancels.
fn pairs<T: Operand>([a, b, offset]: [i128; 3]) -> Vec<(T, T)> {
    let mut random = fastrand::Rng::with_seed(5);
    let mut pairs = Vec::new();
    for x in operands::<T>(&mut random, 20) {
        let partners = [T::min_value(), T::zero(), T::max_value()].map(|end| (end.into() - x.into() * a - offset) / b);
        pairs.extend(around::<T>(partners).into_iter().chain(operands(&mut random, 12)).map(|y| (x, y)));
    }
    pairs
}

/// Where it does not fit, an operator panics or wraps, as Rust's own do in this build. A large factor panics with a
/// message of its own in every build, and `integer_overflow.rs` tests which those are.
#[track_caller]
fn hold_operator<T: Operand>(operator: fn(T, T) -> T, (x, y): (T, T), expected: &BigInt) {
    let least: BigInt = T::min_value().into();
    let span: BigInt = T::max_value().into() - &least + 1;
    let wrapped = ((expected - &least) % &span + &span) % &span + least;
    let result = catch_unwind(move || operator(x, y));
    let is_checked = cfg!(debug_assertions) || result.as_ref().is_err_and(|panic| panic.is::<String>());
    assert_eq!(
        result.ok(),
        narrow::<T>(if is_checked { expected } else { &wrapped }),
        "{x} and {y} as {}",
        std::any::type_name::<T>()
    );
}

#[track_caller]
fn hold_forms<T: Operand>(forms: &Forms<T>, pairs: Vec<(T, T)>, exact: impl Fn(BigInt, BigInt) -> BigInt) {
    for (x, y) in pairs {
        let expected = exact(x.into(), y.into());
        assert_eq!((forms.checked)(x, y), narrow(&expected), "checked, {x} and {y}");
        assert_eq!((forms.saturating)(x, y), saturate(&expected), "saturating, {x} and {y}");
        hold_operator(forms.plain, (x, y), &expected);
    }
}

#[track_caller]
fn hold_linear<T: Operand>(forms: &Forms<T>, [a, b, offset]: [i128; 3]) {
    hold_forms(forms, pairs([a, b, offset]), |x, y| x * a + y * b + offset);
}

/// `a` and `b` are the sizes of the two units in their common unit.
macro_rules! quantities {
    ($integer:ty, $left:ty, $right:ty, $a:expr, $b:expr) => {{
        type Left = Quantity<$left, $integer>;
        type Right = Quantity<$right, $integer>;
        let (a, b): (i128, i128) = ($a, $b);
        hold_linear(&forms!(Left, + checked_add saturating_add, Right), [a, b, 0]);
        hold_linear(&forms!(Left, - checked_sub saturating_sub, Right), [a, -b, 0]);
        for (x, y) in pairs::<$integer>([a, -b, 0]) {
            let (left, right) = (BigInt::from(x) * a, BigInt::from(y) * b);
            hold_operator(|x, y| Left::new(x).abs_diff(Right::new(y)).value(), (x, y), &(&left - &right).abs());
            // In one unit this is Rust's own `%`, which panics on `MIN % -1`.
            if !right.is_zero() && a != b {
                hold_operator(|x, y| (Left::new(x) % Right::new(y)).value(), (x, y), &(left % right));
            }
        }
    }};
}

#[test]
fn in_one_unit() {
    every_width!(quantities!(Metre, Metre, 1, 1) for i8 u8 i64 u128);
}

#[test]
fn in_the_finer_unit() {
    every_width!(quantities!(Byte, Bit, 8, 1));
}

#[test]
fn in_a_unit_that_divides_both() {
    every_width!(quantities!(Inch, Centi<Metre>, 127, 50) for i8 u8 i32 u64 i128);
    every_width!(quantities!(Quetta<Inch>, u!(m), 254 * 10_i128.pow(26), 1) for i128 u128);
}

#[test]
fn assignment_keeps_the_left_unit() {
    macro_rules! check {
        ($integer:ty,) => {
            for (x, y) in pairs::<$integer>([1, 12, 0]).into_iter().chain(pairs([1, -12, 0])) {
                let add = |x, y| {
                    let mut total = q!(x in);
                    total += q!(y ft);
                    total.value()
                };
                let subtract = |x, y| {
                    let mut total = q!(x in);
                    total -= q!(y ft);
                    total.value()
                };
                hold_operator::<$integer>(add, (x, y), &(x + BigInt::from(y) * 12));
                hold_operator::<$integer>(subtract, (x, y), &(x - BigInt::from(y) * 12));
            }
        };
    }
    every_width!(check!() for i8 u16 i128);
}

#[test]
fn a_coarser_argument_need_not_fit_the_left_unit() {
    macro_rules! check {
        ($integer:ty,) => {
            for (x, y) in pairs::<$integer>([1, 12, 0]).into_iter().chain(pairs([1, 6, 0])) {
                let (left, right) = (BigInt::from(x), BigInt::from(y) * 12_u8);
                let hold = |method: fn($integer, $integer) -> $integer, expected: BigInt| hold_operator::<$integer>(method, (x, y), &expected);
                hold(|x, y| q!(x in).midpoint(q!(y ft)).value(), (&left + &right) / 2);
                hold(|x, y| q!(x in).min(q!(y ft)).value(), left.clone().min(right.clone()));
                hold(|x, y| q!(x in).max(q!(y ft)).value(), left.clone().max(right.clone()));
                if y != 0 {
                    hold(|x, y| q!(x in).rem_euclid(q!(y ft)).value(), (left % &right + right.abs()) % right.abs());
                }
            }
        };
    }
    every_width!(check!() for i8 u16 i128 u128);
}

#[test]
fn whole_conversions_overflow_as_multiplication_does() {
    macro_rules! check {
        ($integer:ty,) => {
            for (_, y) in pairs::<$integer>([0, 100, 0]) {
                hold_operator::<$integer>(|_, y| q!(y m).value_in::<u!(cm)>(), (0, y), &(BigInt::from(y) * 100));
            }
            for (_, y) in pairs::<$integer>([0, 100, -27315]) {
                let convert = |_, y| q!(y K).as_point().value_in::<u!(cdegC)>();
                hold_operator::<$integer>(convert, (0, y), &(BigInt::from(y) * 100 - 27315));
            }
        };
    }
    every_width!(check!() for i8 u16 i64 u128);
}

#[test]
fn points_move_on_the_finer_scale() {
    macro_rules! check {
        ($integer:ty,) => {{
            type Start = Point<Celsius, $integer>;
            type Step = Quantity<Fahrenheit, $integer>;
            hold_linear(&forms!(Start, + checked_add saturating_add, Step), [9, 5, 0]);
            hold_linear(&forms!(Start, - checked_sub saturating_sub, Step), [9, -5, 0]);
        }};
    }
    every_width!(check!() for i8 u32 i128);
}

#[test]
fn points_subtract_across_zeros() {
    macro_rules! check {
        ($integer:ty,) => {{
            // 273.15 K is 5463 twentieths of a kelvin.
            type Absolute = Point<Kelvin, $integer>;
            type Shifted = Point<Celsius, $integer>;
            hold_linear(&forms!(Shifted, - checked_sub saturating_sub, Absolute), [20, -20, 5463]);
            hold_linear(&forms!(Absolute, - checked_sub saturating_sub, Shifted), [20, -20, -5463]);
            hold_linear(&forms!(Shifted, - checked_sub saturating_sub, Shifted), [1, -1, 0]);
        }};
    }
    every_width!(check!() for i8 u16 i64 u128);
}

#[test]
fn products_and_quotients() {
    macro_rules! check {
        ($integer:ty,) => {{
            type Length = Quantity<Metre, $integer>;
            type Time = Quantity<Second, $integer>;
            let mut operands = pairs::<$integer>([1, 1, 0]);
            hold_forms(&forms!(Length, * checked_mul saturating_mul, Time), operands.clone(), |x, y| x * y);
            operands.retain(|&(_, y)| y != 0);
            let quotient: Forms<$integer> = forms!(Length, / checked_div saturating_div, Time);
            for (x, y) in operands {
                let expected = BigInt::from(x) / y;
                assert_eq!((quotient.checked)(x, y), narrow(&expected));
                assert_eq!((quotient.saturating)(x, y), saturate::<$integer>(&expected));
            }
        }};
    }
    every_width!(check!() for i8 u8 i128);
}

fn hold_signs_and_means<T: Operand>() {
    let mut random = fastrand::Rng::with_seed(7);
    let numbers = operands::<T>(&mut random, 30);
    for &x in &numbers {
        let (length, exact): (_, BigInt) = (q!(x m), x.into());
        assert_eq!(length.checked_neg().map(Quantity::value), narrow(&-&exact));
        assert_eq!(length.saturating_neg().value(), saturate(&-&exact));
        assert_eq!(length.checked_abs().map(Quantity::value), narrow(&exact.abs()));
        assert_eq!(length.saturating_abs().value(), saturate(&exact.abs()));
        assert_eq!(length.signum().into(), exact.signum());
        assert_eq!(Quantity::mean([length; 300]), Some(length));
        for &y in &numbers {
            assert_eq!(q!(x degC).midpoint(q!(y degC)).value().into(), (&exact + y.into()) / 2);
        }
        let sample: Vec<T> = (0..random.usize(1..20)).map(|_| numbers[random.usize(..30)]).collect();
        let mean = Point::mean(sample.iter().map(|&x| q!(x degC))).map(|mean| mean.value().into());
        assert_eq!(mean, Some(sample.iter().map(|&x| x.into()).sum::<BigInt>() / sample.len()));
    }
}

#[test]
fn signs_midpoints_and_means() {
    macro_rules! check {
        ($integer:ty,) => {
            hold_signs_and_means::<$integer>()
        };
    }
    every_width!(check!() for i8 u8 i64 i128 u128);
}
