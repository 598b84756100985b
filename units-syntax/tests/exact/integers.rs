use std::fmt::Debug;

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Bounded, Signed, Zero};
use units_syntax::Ratio;
use units_syntax::exact::{IntegerScale, Magnitude, Offset, PI, Primitive, Rounding};

use crate::oracle::{fraction, offset, powers, product, random_irrational, random_rational, roots, sum, ten_to, value};

const ROUNDINGS: [Rounding; 5] =
    [Rounding::Exact, Rounding::Nearest, Rounding::Truncate, Rounding::Floor, Rounding::Ceil];

/// A plan, beside the same conversion as `(x * multiplier + addend) / divisor`.
struct Case {
    plan: IntegerScale,
    multiplier: BigInt,
    addend: BigInt,
    divisor: BigInt,
    /// Operands whose results come closest to whole numbers and halves.
    hardest: Vec<BigInt>,
    name: String,
}

impl Case {
    fn new(factor: &Magnitude, terms: &[(bool, Magnitude)]) -> Self {
        let (scale, shift): (_, BigRational) = (value(factor), sum(terms));
        let (mut rests, mut denominators) = (scale.clone().into_raw(), (BigInt::from(1), BigInt::zero()));
        let mut hardest = Vec::new();
        while !rests.1.is_zero() && denominators.1.bits() < 130 {
            denominators = (denominators.1.clone(), &rests.0 / &rests.1 * &denominators.1 + &denominators.0);
            rests = (rests.1.clone(), &rests.0 % &rests.1);
            hardest.extend([&denominators.1 / 2, denominators.1.clone()]);
        }
        Self {
            plan: IntegerScale::new(factor, &offset(terms)),
            multiplier: scale.numer() * shift.denom(),
            addend: shift.numer() * scale.denom(),
            divisor: scale.denom() * shift.denom(),
            hardest,
            name: format!("{factor:?} + {terms:?}"),
        }
    }

    /// The result under each of [`ROUNDINGS`].
    fn expected(&self, x: &BigInt) -> [Option<BigInt>; 5] {
        let top = x * &self.multiplier + &self.addend;
        let truncated = &top / &self.divisor;
        let rest = top - &truncated * &self.divisor;
        let outwards = |condition: bool| Some(if condition { &truncated + rest.signum() } else { truncated.clone() });
        [
            rest.is_zero().then(|| truncated.clone()),
            outwards(rest.abs() * 2 >= self.divisor),
            outwards(false),
            outwards(rest.is_negative()),
            outwards(rest.is_positive()),
        ]
    }

    fn check<T>(&self, rng: &mut Rng)
    where
        T: Primitive + Bounded + Debug + PartialEq + Into<BigInt> + TryFrom<BigInt>,
    {
        let (least, greatest): (BigInt, BigInt) = (T::min_value().into(), T::max_value().into());
        let mut operands = vec![least.clone(), greatest.clone()];
        // Around zero, and around the operands whose results are at the ends of the range or zero.
        let sources =
            [&least, &greatest, &BigInt::zero()].map(|y| (y * &self.divisor - &self.addend) / &self.multiplier);
        operands.extend(sources.iter().chain([&BigInt::zero()]).flat_map(|x| [x - 1, x.clone(), x + 1]));
        operands.extend(self.hardest.iter().rev().filter(|&x| x <= &greatest).take(4).flat_map(|x| [x.clone(), -x]));
        operands.extend((0..4).map(|_| BigInt::from(rng.i128(..)) >> (127 - rng.u64(..greatest.bits()))));

        for x in operands {
            let Ok(operand) = T::try_from(x.clone()) else { continue };
            let results = self.expected(&x).map(|result| result.and_then(|result| T::try_from(result).ok()));
            let context = (&self.name, std::any::type_name::<T>(), operand);
            assert_eq!(ROUNDINGS.map(|rounding| self.plan.convert(operand, rounding)), results, "{context:?}");
            let size = u128::try_from(x.abs()).unwrap();
            let from_parts = ROUNDINGS.map(|rounding| self.plan.convert_parts(x.is_negative(), size, rounding));
            assert_eq!(from_parts, results, "{context:?}");

            let top = &x * &self.multiplier + &self.addend;
            for right in results[3..].iter().flatten().copied().chain([T::min_value(), T::max_value()]) {
                let expected = top.cmp(&(right.into() * &self.divisor));
                assert_eq!(self.plan.compare(operand, right), expected, "{context:?} against {right:?}");
            }
        }
    }
}

fn check(rng: &mut Rng, factor: &Magnitude, terms: &[(bool, Magnitude)]) {
    let case = Case::new(factor, terms);
    assert!(case.plan.is_supported(), "{}", case.name);
    macro_rules! each {
        ($($integer:ident)*) => { $(case.check::<$integer>(rng);)* };
    }
    each!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
}

fn degree() -> Magnitude {
    product(powers(&[(PI, 1)]), &fraction(1, 180))
}

#[test]
fn everyday_and_outsize_factors_are_exact() {
    let mut rng = Rng::with_seed(11);
    let electronvolt_in_btu = product(fraction(1_602_176_634, 105_505_585_262), &ten_to(-20));
    let named = [fraction(15_625, 25_146), fraction(5, 9), electronvolt_in_btu, degree()];
    let tens = [0, 1, 3, 9, 12, 18, 19, 30, 38, 39, 60, 600].map(ten_to);
    let edges = [7, 8, 15, 16, 31, 32, 33, 63, 64, 65, 127, 128, 129].map(|twos| powers(&[(2, twos)]));
    let limits = [u32::MAX.into(), u64::MAX.into(), i64::MAX.unsigned_abs().into()].map(|limit| fraction(limit, 1));
    let greatest = powers(&[(u64::MAX, 1), (274_177, 1), (67_280_421_310_721, 1)]);
    check(&mut rng, &powers(&[(3, 700), (7, -395)]), &[]);
    for factor in named.iter().chain(&tens).chain(&edges).chain(&limits).chain([&greatest]) {
        for factor in [*factor, factor.reciprocal()] {
            check(&mut rng, &factor, &[]);
            let negative = rng.bool();
            check(&mut rng, &factor, &[(negative, fraction(7, 2))]);
        }
    }
}

#[test]
fn random_rational_conversions_are_exact() {
    let mut rng = Rng::with_seed(12);
    for round in 0..400 {
        let reach = [1, 1, 2, 4][round % 4];
        let factor = random_rational(&mut rng, 4, reach);
        let terms: Vec<_> = (0..round % 3).map(|_| (rng.bool(), random_rational(&mut rng, 2, 1))).collect();
        check(&mut rng, &factor, &terms);
    }
}

#[test]
fn whole_offsets_reach_the_ends_of_each_range() {
    let mut rng = Rng::with_seed(13);
    for twos in [0, 7, 8, 31, 32, 63, 64, 127, 128] {
        for negative in [false, true] {
            for factor in [Magnitude::ONE, fraction(2, 1), fraction(1, 2)] {
                check(&mut rng, &factor, &[(negative, powers(&[(2, twos)]))]);
            }
        }
    }
}

#[test]
fn irrational_conversions_are_exact() {
    let mut rng = Rng::with_seed(14);
    for round in 0..30 {
        let factor = random_irrational(&mut rng);
        let terms: Vec<_> = (0..round % 2).map(|_| (rng.bool(), random_rational(&mut rng, 2, 1))).collect();
        check(&mut rng, &factor, &terms);
    }
    check(&mut rng, &fraction(5, 9), &[(true, degree())]);
}

#[test]
fn irrational_terms_cancel_exactly() {
    let quarter_turn = product(degree(), &fraction(90, 1));
    let plan = IntegerScale::new(&degree(), &offset(&[(false, quarter_turn), (false, fraction(3, 1))]));
    assert_eq!(ROUNDINGS.map(|rounding| plan.convert(-90, rounding)), [Some(3); 5]);
    assert!(plan.compare(-90, 3).is_eq());
    let whole_root = IntegerScale::new(&roots(&[(100, 1, 2)]), &Offset::ZERO);
    assert_eq!(whole_root.convert(7_i128, Rounding::Exact), Some(70));
}

#[test]
fn the_digits_of_a_number_need_not_fit_the_result() {
    let read = |negative, digits, tens| {
        IntegerScale::new(&powers(&[(10, tens)]), &Offset::ZERO).convert_parts::<i64>(negative, digits, Rounding::Exact)
    };
    assert_eq!(read(false, 9_007_199_254_740_993, 0), Some(9_007_199_254_740_993));
    assert_eq!(read(true, 3 * 10_u128.pow(38), -37), Some(-30));
    assert_eq!(read(false, 15, -1), None);
    assert_eq!(read(true, 1 << 63, 0), Some(i64::MIN));
    assert_eq!(read(false, 1 << 63, 0), None);
    assert_eq!((read(true, 0, 1_000_000), read(false, 1, -1_000_000)), (Some(0), None));
}

#[test]
fn whole_coefficients_are_reported() {
    let wholes = |factor, shift| {
        let plan = IntegerScale::new(&factor, &offset(&[(true, shift)]));
        (plan.whole_factor(), plan.whole_offset())
    };
    assert_eq!(wholes(ten_to(3), fraction(273_150, 1)), (Some(1000), Some(-273_150)));
    assert_eq!(wholes(ten_to(60), fraction(1, 2)), (None, None));
    assert_eq!(wholes(fraction(9, 5), fraction(32, 1)), (None, Some(-32)));
}

#[test]
fn a_plan_that_cannot_be_exact_says_so() {
    let plan = IntegerScale::new(&ten_to(600), &offset(&[(true, ten_to(600))]));
    assert!(!plan.is_supported());
    assert_eq!(plan.convert(1, Rounding::Nearest), None);
    // Exactly 1, but only in value, and too long to multiply out.
    assert!(!IntegerScale::new(&powers(&[(15, 900), (3, -900), (5, -900)]), &Offset::ZERO).is_supported());
}

#[test]
fn plans_can_be_made_at_compile_time() {
    const PLAN: IntegerScale = {
        let mut radian = Magnitude::ONE;
        assert!(radian.multiply(PI, Ratio::MINUS_ONE) && radian.multiply(180, Ratio::ONE));
        IntegerScale::new(&radian, &Offset::ZERO)
    };
    assert_eq!(PLAN.convert(1_000_000, Rounding::Nearest), Some(57_295_780));
}
