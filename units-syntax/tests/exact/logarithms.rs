use fastrand::Rng;
use num_bigint::BigUint;
use units_syntax::exact::binary_logarithm;

#[test]
fn few_places_give_the_highest_bit_of_a_power() {
    let mut rng = Rng::with_seed(5);
    for number in (1..130).chain((0..300).map(|_| (rng.u64(..) >> rng.u32(..64)).max(1))) {
        assert_eq!(binary_logarithm(number, 6), u128::from(BigUint::from(number).pow(64).bits() - 1), "{number}");
    }
}

#[test]
fn many_places_are_just_below_the_logarithm() {
    // log₂ 10 is 3.5269e12f346e2bf9… in hexadecimal.
    let short_by = 0x3_5269_e12f_346e_2bf9 - binary_logarithm(10, 64);
    assert!(short_by < 5, "{short_by}");
    assert_eq!(binary_logarithm(1 << 63, 120), 63 << 120);
}
