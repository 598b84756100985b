use fastrand::Rng;
use units_syntax::Ratio;
use units_syntax::exact::{AffineF64, Magnitude, Offset, PI, ShortMagnitude, ShortOffset};

/// The same random number in both forms.
fn random_number(rng: &mut Rng, most_pis: i16) -> (ShortMagnitude, Magnitude) {
    let mut whole = || (0..rng.usize(..3)).map(|_| *rng.choice(&[3, 7, 127, 1069, 45_359_237]).unwrap()).product();
    let (above, below) = (whole(), whole());
    let short = ShortMagnitude {
        above,
        below,
        twos: rng.i16(-9..9),
        fives: rng.i16(-9..9),
        pis: rng.i16(-most_pis..=most_pis),
    };
    let mut magnitude = Magnitude::ONE;
    for (base, exponent) in [(above, 1), (below, -1), (2, short.twos), (5, short.fives), (PI, short.pis)] {
        assert!(magnitude.multiply(base, Ratio::whole(exponent.into())));
    }
    (short, magnitude)
}

#[test]
fn short_numbers_give_the_plan_that_exact_ones_give() {
    let (mut rng, mut compared) = (Rng::with_seed(11), 0);
    for round in 0..5000 {
        let (short, factor) = random_number(&mut rng, (round % 4 == 0).into());
        let (mut short_offset, mut offset) = (Some(ShortOffset::ZERO), Offset::ZERO);
        for _ in 0..rng.usize(..3) {
            let (is_negative, term) = (rng.bool(), random_number(&mut rng, 0));
            short_offset = short_offset.and_then(|sum| sum.plus(is_negative, &term.0));
            assert!(offset.add(is_negative, &term.1));
        }
        if let Some(plan) = short_offset.and_then(|offset| AffineF64::from_short(&short, offset)) {
            assert_eq!(format!("{plan:?}"), format!("{:?}", AffineF64::new(&factor, &offset)), "{factor:?} {offset:?}");
            compared += 1;
        }
    }
    assert!(compared > 3000, "{compared}");
}
