use units_syntax::Ratio;
use units_syntax::exact::{Fraction, Magnitude, Offset, PI};

use crate::oracle::{fraction, offset, powers, product, roots, ten_to};

#[test]
fn powers_merge_in_order_and_cancel() {
    let merged = powers(&[(7, 1), (2, 3), (PI, 1), (7, -1), (1, 5), (3, 0), (2, 1)]);
    assert_eq!(merged.powers(), [(PI, Ratio::ONE), (2, Ratio::whole(4))]);
    assert!(product(merged, &merged.reciprocal()).is_one());
    let mut root = fraction(4, 9);
    assert!(root.multiply_by(&fraction(4, 9), Ratio::new(-1, 2).unwrap()));
    assert_eq!(root.as_fraction(), Some((2, 3)));
}

#[test]
fn whole_and_rational_are_told_apart() {
    let sort = |value: Magnitude| (value.is_whole(), value.is_rational(), value.as_fraction());
    assert_eq!(sort(ten_to(60)), (true, true, None));
    assert_eq!(sort(fraction(12, 1)), (true, true, Some((12, 1))));
    assert_eq!(sort(fraction(5, 9)), (false, true, Some((5, 9))));
    assert_eq!(sort(powers(&[(PI, 1)])), (false, false, None));
    assert_eq!(sort(roots(&[(2, 3, 2)])), (false, false, None));
    assert_eq!(powers(&[(10, 2), (4, -1)]).as_fraction(), Some((25, 1)));
}

#[test]
fn the_common_unit_of_kilometre_and_mile_is_8_125ths_of_a_metre() {
    let (kilometre, mile) = (ten_to(3), fraction(1_609_344, 1000));
    assert_eq!(kilometre.common(&mile), Some(fraction(8, 125)));
    assert_eq!(mile.common(&kilometre), Some(fraction(8, 125)));
    assert_eq!(roots(&[(2, 1, 2), (PI, -1, 1)]).common(&roots(&[(2, 1, 3)])), Some(roots(&[(2, 1, 3), (PI, -1, 1)])));
}

#[test]
fn a_failed_multiplication_changes_nothing() {
    let full = powers(&(2..).take(Magnitude::CAPACITY).map(|base| (base, 2)).collect::<Vec<_>>());
    let mut changed = full;
    assert!(!changed.multiply(1009, Ratio::ONE));
    assert!(!changed.multiply(2, Ratio::whole(i32::MAX)));
    assert!(!changed.multiply_by(&fraction(2, 1009), Ratio::ONE));
    assert!(!changed.multiply_by(&full, Ratio::whole(i32::MAX)));
    assert_eq!(changed, full);
    assert_eq!(full.reciprocal().common(&fraction(1, 1009)), None);
    assert!(changed.multiply_by(&powers(&[(PI, 1), (41, -2)]), Ratio::ONE), "a cancelled base makes room");
}

#[test]
fn offsets_cancel_and_fill_up() {
    let (ice, pi) = (fraction(27_315, 100), powers(&[(PI, 1)]));
    assert_eq!(offset(&[(false, ice), (true, pi), (true, ice), (false, pi)]).to_fraction(), Some(Fraction::ZERO));
    assert_eq!(offset(&[(true, ice), (false, fraction(45_967, 180))]).to_fraction(), Some(Fraction::new(true, 160, 9)));
    assert!(offset(&[(true, ice), (false, fraction(273, 1)), (false, fraction(15, 100))]).is_zero());
    assert!(offset(&[(true, pi), (true, pi), (false, powers(&[(PI, 1), (2, 1)]))]).is_zero());
    assert!(!offset(&[(true, pi), (false, fraction(355, 113))]).is_zero());

    let mut full = offset(&[(false, ice); Offset::CAPACITY]);
    assert!(!full.add(false, &ice));
    assert!(full.add(true, &ice));
    assert_eq!(full.times(&fraction(4, 7)).unwrap().to_fraction(), Some(Fraction::new(false, 5463, 5)));
    assert_eq!(full.to_fraction(), Some(Fraction::new(false, 7 * 5463, 20)));
}
