use fastrand::Rng;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use units_syntax::exact::Fraction;

fn big(fraction: Fraction) -> BigRational {
    let size = BigRational::new_raw(fraction.numerator().into(), fraction.denominator().into());
    if fraction.is_negative() { -size } else { size }
}

fn fitted(value: &BigRational) -> Option<Fraction> {
    let part = |part: &BigInt| u128::try_from(part.abs()).ok();
    Some(Fraction::new(value.is_negative(), part(value.numer())?, part(value.denom())?))
}

fn random(rng: &mut Rng) -> Fraction {
    let mut part = || rng.u128(..) >> rng.u32(..128);
    let (numerator, denominator) = (part(), part().max(1));
    Fraction::new(rng.bool(), numerator, denominator)
}

#[test]
fn arithmetic_agrees_with_big_integers() {
    let (mut rng, mut sums) = (Rng::with_seed(3), 0);
    for _ in 0..3000 {
        let (left, right) = (random(&mut rng), random(&mut rng));
        assert_eq!(big(left).reduced().numer(), big(left).numer());
        assert_eq!(left.checked_mul(right), fitted(&(big(left) * big(right))));
        let quotient = if big(right).is_zero() { None } else { fitted(&(big(left) / big(right))) };
        assert_eq!(left.checked_div(right), quotient);
        if let (Some(sum), Some(difference)) = (left.checked_add(right), left.checked_sub(right)) {
            assert_eq!(Some(sum), fitted(&(big(left) + big(right))));
            assert_eq!(Some(difference), fitted(&(big(left) - big(right))));
            sums += 1;
        }
    }
    assert!(sums > 500, "{sums}");
}

#[test]
fn it_holds_both_ranges_and_one_zero() {
    let (most, least) = (Fraction::whole(false, u128::MAX), Fraction::whole(true, 1 << 127));
    assert_eq!((most.to_i128(), least.to_i128()), (None, Some(i128::MIN)));
    assert_eq!(most.checked_add(least).unwrap().to_i128(), Some(i128::MAX));
    assert_eq!(most.checked_sub(least), None);
    assert_eq!(Fraction::new(false, 1, 2).to_i128(), None);
    assert_eq!([Fraction::new(true, 0, 7), least.checked_sub(least).unwrap()], [Fraction::ZERO.negated(); 2]);
    assert!(!Fraction::ZERO.negated().is_negative());
}
