use fixed::types::{I1F15, I16F16, I32F32, I64F64, U0F128, U4F4, U16F16};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Signed;
use units::prelude::*;

use crate::exact_units::{every_factor, every_shift, fraction, power, unless_overflow, whole};

/// Holds one fixed-point type to exact fractions, on its extremes and on numbers of every length.
macro_rules! agrees_with_fractions {
    ($($name:ident: $fixed:ty;)*) => {$(
        mod $name {
            use super::*;

            type Fixed = $fixed;

            #[allow(clippy::cast_possible_truncation, clippy::cast_possible_wrap, clippy::cast_sign_loss)]
            fn samples(seed: u64) -> Vec<Fixed> {
                let mut random = fastrand::Rng::with_seed(seed);
                let mut samples = vec![Fixed::MIN, Fixed::MAX, Fixed::ZERO, Fixed::DELTA];
                let shortened = |_| Fixed::from_bits(random.u128(..) as _) >> random.u32(..Fixed::INT_NBITS + Fixed::FRAC_NBITS);
                samples.extend((0..40).map(shortened));
                samples.rotate_left(seed as usize);
                samples
            }

            fn exact(number: Fixed) -> BigRational {
                whole(number.to_bits()) / power(2, Fixed::FRAC_NBITS)
            }

            /// `BigRational::round` takes a half away from zero.
            fn nearest(exact: &BigRational) -> Option<Fixed> {
                let steps: BigInt = (exact * power(2, Fixed::FRAC_NBITS)).round().to_integer();
                steps.try_into().ok().map(Fixed::from_bits)
            }

            /// In a sum, a half may go either way.
            #[track_caller]
            fn assert_nearest(found: Option<Fixed>, expected: &BigRational) {
                let hair = power(2, 300).recip();
                assert!(found == nearest(&(expected + &hair)) || found == nearest(&(expected - &hair)), "{found:?} for {expected}");
            }

            #[test]
            fn quantities() {
                macro_rules! check {
                    ($from:ty, $to:ty, $factor:expr) => {
                        let factor = $factor;
                        for (a, b) in samples(0).into_iter().zip(samples(1)) {
                            let (from, to) = (Quantity::<$from, _>::new(a), Quantity::<$to, _>::new(b));
                            let converted = exact(a) * &factor;
                            assert_eq!(unless_overflow(|| from.value_in::<$to>()), nearest(&converted), "{from}");
                            assert_eq!(from.partial_cmp(&to), converted.partial_cmp(&exact(b)), "{from} and {to}");
                            if let Some(close) = nearest(&converted) {
                                assert_eq!(from.partial_cmp(&Quantity::<$to, _>::new(close)), converted.partial_cmp(&exact(close)));
                            }
                            assert_nearest(unless_overflow(|| { let mut sum = to; sum += from; sum.value() }), &(exact(b) + &converted));
                            assert_nearest(unless_overflow(|| { let mut rest = to; rest -= from; rest.value() }), &(exact(b) - &converted));
                        }
                    };
                }
                every_factor!(check);
            }

            #[test]
            fn points() {
                macro_rules! check {
                    ($from:ty, $to:ty, $factor:expr, $offset:expr) => {
                        for (a, b) in samples(2).into_iter().zip(samples(3)) {
                            let (from, to) = (Point::<$from, _>::new(a), Point::<$to, _>::new(b));
                            let converted = exact(a) * $factor + $offset;
                            assert_eq!(unless_overflow(|| from.value_in::<$to>()), nearest(&converted), "{from}");
                            assert_eq!(from.partial_cmp(&to), converted.partial_cmp(&exact(b)), "{from} and {to}");
                        }
                    };
                }
                every_shift!(check);
            }

            #[test]
            fn sums_in_the_common_unit() {
                for (a, b) in samples(4).into_iter().zip(samples(5)) {
                    let (feet, inches) = (exact(a) * whole(12), exact(b));
                    assert_eq!(unless_overflow(|| (q!(a ft) + q!(b in)).value()), nearest(&(&feet + &inches)));
                    assert_eq!(unless_overflow(|| (q!(a ft) - q!(b in)).value()), nearest(&(&feet - &inches)));
                    if inches.abs() > whole(0) {
                        assert_eq!(unless_overflow(|| (q!(a ft) % q!(b in)).value()), nearest(&(&feet % &inches)));
                    }
                    let gap = exact(a) + fraction(27_315, 100) - exact(b);
                    assert_eq!(unless_overflow(|| (q!(a degC) - q!(b K).as_point()).value()), nearest(&gap));
                }
            }
        }
    )*};
}

agrees_with_fractions! {
    u4f4: U4F4;
    i1f15: I1F15;
    i16f16: I16F16;
    u16f16: U16F16;
    i32f32: I32F32;
    i64f64: I64F64;
    u0f128: U0F128;
}

fn number(value: f64) -> I16F16 {
    I16F16::from_num(value)
}

#[test]
fn an_operand_may_be_out_of_range_in_the_unit_of_a_result_that_is_not() {
    assert_eq!((q!((number(40.0)) m) - q!((number(30_000.0)) mm)).value(), number(10_000.0));
    let mut depth = q!((number(-30_000.0)) mm);
    depth += q!((number(2000.0)) in);
    assert_eq!(depth.value(), number(20_800.0));
}

#[test]
fn a_remainder_in_place_is_taken_before_the_divisor_is_rounded() {
    let mut time = q!((number(1000.25)) h);
    time %= q!((number(12.0)) min);
    assert_eq!(time.value(), number(0.05));
}

#[test]
#[should_panic(expected = "remainder with a divisor of zero")]
fn a_remainder_by_zero_says_so() {
    let _ = q!((number(1.0)) h) % q!((number(0.0)) min);
}

#[test]
fn a_bare_number_scales_from_either_side() {
    let side = q!((number(1.5)) m);
    assert_eq!([number(2.0) * side, side * number(2.0), side * 2], [q!((number(3.0)) m); 3]);
    assert_eq!((side * side).to_string(), "2.25 m²");
}
