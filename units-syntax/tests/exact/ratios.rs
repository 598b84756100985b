use units_syntax::Ratio;

#[test]
fn fractions_are_reduced_and_the_sign_moves_up() {
    let ratio = Ratio::new(6, -4).unwrap();
    assert_eq!((ratio.numerator(), ratio.denominator()), (-3, 2));
    assert_eq!(Ratio::new(0, -7), Some(Ratio::ZERO));
    assert_eq!(Ratio::new(1, 2).unwrap().checked_add(Ratio::new(1, 3).unwrap()), Ratio::new(5, 6));
}

#[test]
fn overflow_and_division_by_zero_are_none() {
    assert_eq!(Ratio::new(1, 0), None);
    assert_eq!(Ratio::whole(i32::MAX).checked_add(Ratio::ONE), None);
    assert_eq!(Ratio::whole(1 << 16).checked_mul(Ratio::whole(-(1 << 15))), None);
}
