use std::f64::consts;

use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use units_syntax::exact::{Magnitude, PI, fraction_to_f64};

use crate::oracle::{
    is_nearest_f32, is_nearest_f64, offset, powers, product, random_irrational, random_rational, roots, sum, ten_to,
    value,
};

#[track_caller]
fn check(magnitude: &Magnitude) {
    let exact = value(magnitude);
    assert!(is_nearest_f64(&exact, magnitude.to_f64()), "{magnitude:?} gave {:e}", magnitude.to_f64());
    assert!(is_nearest_f32(&exact, magnitude.to_f32()), "{magnitude:?} gave {:e}", magnitude.to_f32());
}

#[test]
fn rational_magnitudes_round_once() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..1500 {
        check(&random_rational(&mut rng, 5, 3));
        check(&random_rational(&mut rng, 6, 30));
    }
}

#[test]
fn pi_and_roots_round_once() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..150 {
        check(&random_irrational(&mut rng));
    }
    assert_eq!(powers(&[(PI, 1)]).to_f64(), consts::PI);
    assert_eq!(roots(&[(2, 1, 1), (PI, -1, 2)]).to_f64(), consts::FRAC_2_SQRT_PI);
}

#[test]
fn powers_of_ten_agree_with_the_standard_parser() {
    for exponent in (-330..=310).chain([1_000_000, -1_000_000, i32::MAX, -i32::MAX]) {
        let (text, magnitude) = (format!("1e{exponent}"), ten_to(exponent.into()));
        assert_eq!(Ok(magnitude.to_f64()), text.parse(), "{text}");
        assert_eq!(Ok(magnitude.to_f32()), text.parse(), "{text}");
        assert_eq!(Ok(fraction_to_f64(1, 1, exponent)), text.parse(), "{text}");
    }
}

#[test]
fn ties_go_to_even_at_every_size() {
    let mut rng = Rng::with_seed(4);
    for (digits, lowest, highest) in [(24, -149, 128), (53, -1074, 1024)] {
        for bits in 1..=digits + 2 {
            for significand in [(1 << bits) - 1, (1 << (bits - 1)) + 1, rng.u64(1..1 << bits) | 1] {
                for twos in [lowest - 2, lowest - 1, lowest, 0, highest - bits - 1, highest - bits] {
                    check(&powers(&[(significand, 1), (2, twos)]));
                    // Bases that cancel only in value force the approximate path.
                    check(&powers(&[(significand, 1), (2, twos - 300), (10, 300), (5, -300)]));
                }
            }
        }
    }
}

#[test]
fn a_number_just_past_a_tie_is_not_rounded_twice() {
    // 1 + 2⁻²⁴ + 2⁻⁶⁰ is a tie for `f32` once it has been rounded to `f64`.
    assert_eq!(powers(&[((1 << 60) + (1 << 36) + 1, 1), (2, -60)]).to_f32(), 1.0 + f32::EPSILON);
    // n² / (n² - 1) exceeds 1 by about 2⁻¹²⁶, which the first approximation cannot see.
    let (tie, n) = (powers(&[((1 << 53) + 1, 1), (2, -53)]), (1 << 63) + 3);
    let nudge = powers(&[(n, 2), (n - 1, -1), (n + 1, -1)]);
    assert_eq!(product(tie, &nudge).to_f64(), 1.0 + f64::EPSILON);
    assert_eq!(product(tie, &nudge.reciprocal()).to_f64(), 1.0);
}

#[test]
fn roots_of_any_degree_are_right() {
    let most = i64::from(i32::MAX);
    for degree in [2, 3, 1000, 65_537, 1 << 30, most] {
        // The bases differ, so nothing cancels before the roots are taken.
        let one = roots(&[(15, degree - 1, degree), (3, 1 - degree, degree), (5, 1 - degree, degree)]);
        assert_eq!(one.to_f64(), 1.0);
        assert_eq!(product(one, &powers(&[((1 << 53) + 3, 1), (2, -53)])).to_f64(), 1.0 + 2.0 * f64::EPSILON);
    }
    assert_eq!(powers(&[(u64::MAX, most), (PI, most)]).to_f64(), f64::INFINITY);
    assert_eq!(powers(&[(u64::MAX, -most), (PI, -most)]).to_f64(), 0.0);
}

#[test]
fn fractions_round_once() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..20_000 {
        let (top, bottom) = (rng.u128(..) >> rng.u32(..128), (rng.u128(..) >> rng.u32(..128)).max(1));
        let reach = rng.choice([0, 5, 30, 60, 360]).unwrap();
        let power = rng.i32(-reach..=reach);
        let ten_to = |power: i32| BigInt::from(10).pow(power.max(0).unsigned_abs());
        let exact = BigRational::new_raw(top * ten_to(power), bottom * ten_to(-power));
        assert!(is_nearest_f64(&exact, fraction_to_f64(top, bottom, power)), "{top}/{bottom}e{power}");
    }
    assert_eq!(fraction_to_f64(1, 0, 400), f64::INFINITY);
    assert_eq!(fraction_to_f64(1, 1, i32::MIN), 0.0);
}

#[test]
fn offsets_round_once() {
    let mut rng = Rng::with_seed(6);
    for round in 0..300 {
        let mut terms: Vec<_> = (0..rng.usize(..4)).map(|_| (rng.bool(), random_rational(&mut rng, 3, 3))).collect();
        if round % 10 == 0 {
            terms.push((rng.bool(), random_irrational(&mut rng)));
        }
        assert!(is_nearest_f64(&sum(&terms), offset(&terms).to_f64()), "{terms:?}");
    }
}
