use fastrand::Rng;
use num_rational::BigRational;
use units_syntax::exact::{AffineF32, AffineF64, CompareF32, CompareF64, Magnitude, Offset, PI, ScaleF32, ScaleF64};

use crate::oracle::{
    fraction, is_nearest_f32, is_nearest_f64, offset, powers, product, random_irrational, random_rational, ten_to,
};

/// A temperature scale: its degree and its zero, in kelvins.
type Scale = (Magnitude, Option<Magnitude>);

fn temperature_scales() -> [Scale; 3] {
    let (kelvin, celsius) = ((Magnitude::ONE, None), (Magnitude::ONE, Some(fraction(27_315, 100))));
    [kelvin, celsius, (fraction(5, 9), Some(fraction(45_967, 180)))]
}

fn between(from: &Scale, to: &Scale) -> (Magnitude, Offset) {
    let per_degree = to.0.reciprocal();
    let term = |negative, zero: Option<Magnitude>| zero.map(|zero| (negative, product(zero, &per_degree)));
    let terms: Vec<_> = term(false, from.1).into_iter().chain(term(true, to.1)).collect();
    (product(from.0, &per_degree), offset(&terms))
}

macro_rules! float_tests {
    ($module:ident: $float:ident, $scale:ident, $affine:ident, $compare:ident, $to:ident, $is_nearest:ident) => {
        mod $module {
            use super::*;

            fn random_float(rng: &mut Rng) -> $float {
                let mut bytes = (0.0 as $float).to_ne_bytes();
                rng.fill(&mut bytes);
                Some($float::from_ne_bytes(bytes)).filter(|float| float.is_finite()).unwrap_or(1.0)
            }

            #[test]
            fn a_scale_is_the_one_operation_that_a_person_would_write() {
                let mut rng = Rng::with_seed(7);
                let plans = [Magnitude::ONE, ten_to(3), ten_to(-3), fraction(3048, 10_000), ten_to(-30)];
                for _ in 0..500 {
                    let x = random_float(&mut rng);
                    let results = plans.map(|factor| $scale::new(&factor).apply(x));
                    assert_eq!(results, [x, x * 1000.0, x / 1000.0, x * 0.3048, x * 1e-30]);
                }
            }

            #[test]
            fn a_factor_out_of_range_is_rounded_to_full_precision_and_the_product_once() {
                let mut rng = Rng::with_seed(8);
                let reach = 3 * $float::MAX_EXP;
                for _ in 0..1500 {
                    let (significand, twos) = (fraction(rng.u128(1000..2000), 997), rng.i32(-reach..=reach));
                    let plan = $scale::new(&product(significand, &powers(&[(2, twos.into())])));
                    let x = random_float(&mut rng) * if rng.u8(..4) == 0 { $float::MIN_POSITIVE } else { 1.0 };
                    let exact = |float| BigRational::from_float(float).unwrap();
                    let expected = exact(x) * exact(significand.$to()) * exact(2.0).pow(twos);
                    assert!($is_nearest(&expected, plan.apply(x)), "{x:e} by {plan:?}");
                    assert_eq!((plan.apply(0.0), plan.apply($float::INFINITY)), (0.0, $float::INFINITY));
                }
                assert_eq!($scale::new(&ten_to(1_000_000)).apply($float::from_bits(1)), $float::INFINITY);
                assert_eq!($scale::new(&ten_to(-1_000_000)).apply($float::MAX), 0.0);
            }

            #[test]
            fn the_operands_of_a_plan_give_its_results_bit_for_bit() {
                let (mut rng, scales) = (Rng::with_seed(9), temperature_scales());
                let pairs = scales.iter().flat_map(|from| scales.iter().map(move |to| between(from, to)));
                for (factor, offset) in pairs.chain([(ten_to(-3), Offset::ZERO), (fraction(127, 50), Offset::ZERO)]) {
                    let plan = $affine::new(&factor, &offset);
                    let operands = plan.operands().unwrap();
                    let edges = [0.0, -0.0, $float::INFINITY, $float::MAX, $float::from_bits(1)];
                    for x in edges.into_iter().chain((0..200).map(|_| random_float(&mut rng))) {
                        let result = (x + operands.before) * operands.multiplier / operands.divisor + operands.after;
                        assert_eq!(result.to_bits(), plan.apply(x).to_bits(), "{x:e} by {plan:?}");
                    }
                }
                assert!($affine::scaling(&ten_to(400)).operands().is_none());
            }

            #[test]
            fn textbook_temperatures_are_exact() {
                let [kelvin, celsius, fahrenheit] = &temperature_scales();
                for (left, x, right, y) in [
                    (fahrenheit, 212.0, celsius, 100.0),
                    (fahrenheit, 32.0, celsius, 0.0),
                    (fahrenheit, -40.0, celsius, -40.0),
                    (kelvin, 273.15, celsius, 0.0),
                    (kelvin, 0.0, celsius, -273.15),
                    (kelvin, 0.0, fahrenheit, -459.67),
                ] {
                    for (from, x, to, y) in [(left, x, right, y), (right, y, left, x)] {
                        let (factor, offset) = between(from, to);
                        assert_eq!($affine::new(&factor, &offset).apply(x), y);
                        let (x, y) = $compare::new(&factor, &offset).aligned(x, y);
                        assert_eq!(x, y);
                    }
                }
            }

            #[test]
            fn no_offset_keeps_the_sign_of_zero() {
                let (factor, offset) = between(&temperature_scales()[1], &temperature_scales()[1]);
                assert!($affine::new(&factor, &offset).apply(-0.0).is_sign_negative());
            }

            #[test]
            fn an_irrational_origin_converts_to_zero() {
                let degree = product(powers(&[(PI, 1)]), &fraction(1, 180));
                let plan = $affine::new(&degree, &offset(&[(true, product(degree, &fraction(33, 1)))]));
                assert_eq!(plan.apply(33.0), 0.0);
            }

            #[test]
            fn comparisons_are_in_the_common_unit_and_survive_the_extremes() {
                let compare = |top, bottom, left, right| {
                    let (left, right) = $compare::new(&fraction(top, bottom), &Offset::ZERO).aligned(left, right);
                    left.total_cmp(&right)
                };
                assert!(compare(1, 12, 12.0, 1.0).is_eq());
                assert!(compare(15_625, 25_146, 25_146.0, 15_625.0).is_eq());
                assert!(compare(15_625, 25_146, $float::MAX, $float::MAX).is_lt());
                assert!(compare(15_625, 25_146, $float::MAX, $float::MAX / 2.0).is_gt());
                assert!(compare(15_625, 25_146, $float::from_bits(1), 0.0).is_gt());
            }

            #[test]
            fn swapping_the_operands_swaps_the_aligned_numbers() {
                let mut rng = Rng::with_seed(9);
                for round in 0..400 {
                    let unit =
                        if round % 8 == 0 { random_irrational(&mut rng) } else { random_rational(&mut rng, 3, 4) };
                    let left = (unit, rng.bool().then(|| random_rational(&mut rng, 2, 2)));
                    let right = (random_rational(&mut rng, 2, 2), rng.bool().then(|| random_rational(&mut rng, 2, 2)));
                    let (forth, back) = (between(&left, &right), between(&right, &left));
                    let (x, y) = (random_float(&mut rng), $float::from(rng.i16(..)));
                    let (first, second) = $compare::new(&forth.0, &forth.1).aligned(x, y);
                    let swapped = $compare::new(&back.0, &back.1).aligned(y, x);
                    assert_eq!(swapped, (second, first), "{forth:?}");
                }
            }
        }
    };
}

float_tests!(single: f32, ScaleF32, AffineF32, CompareF32, to_f32, is_nearest_f32);
float_tests!(double: f64, ScaleF64, AffineF64, CompareF64, to_f64, is_nearest_f64);

#[test]
fn quettametres_convert_to_quectometres_in_f32() {
    assert!((ScaleF32::new(&ten_to(60)).apply(1e-30) / 1e30 - 1.0).abs() <= f32::EPSILON);
    assert!((ScaleF32::new(&ten_to(-60)).apply(1e30) / 1e-30 - 1.0).abs() <= f32::EPSILON);
}

#[test]
fn aligned_numbers_order_as_the_exact_values_do() {
    let mut rng = Rng::with_seed(10);
    for _ in 0..500 {
        let factor = random_rational(&mut rng, 4, 4);
        let (x, negative) = (rng.f64() + 0.5, rng.bool());
        let shift = product(factor, &fraction(1, 7));
        let plan = CompareF64::new(&factor, &offset(&[(negative, shift)]));
        let converted = factor.to_f64() * (x + if negative { -1.0 } else { 1.0 } / 7.0);
        let (above, below) = (plan.aligned(x, converted * 0.999_999_999), plan.aligned(x, converted * 1.000_000_001));
        assert!(above.0 > above.1 && below.0 < below.1, "{factor:?}");
    }
}
