use units::quantities::{Force, Frequency, Length, Ratio, Time, Velocity};
use units::{calc, prelude::*};

units! { tick = s / 32768; }

#[test]
fn floats_give_what_the_operators_give() {
    const fn mixed(a: f64, b: f64) -> Velocity {
        calc!(-(q!(a mi) - 2.0 * q!(b km)) / q!(b h) + q!(a kn))
    }
    const fn single(a: f32, b: f32) -> Point<Kelvin, f32> {
        calc!(q!(a degF) + (q!(b degC) - q!(a degF)) / 3.0)
    }
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..1000 {
        let (a, b) = (random.f64() * 100.0, random.f64() + 0.5);
        let expected: Velocity = (-(q!(a mi) - 2.0 * q!(b km)) / q!(b h) + q!(a kn)).to();
        assert_eq!(mixed(a, b).value(), expected.value());
        let (a, b) = (random.f32() * 100.0, random.f32());
        assert_eq!(single(a, b).value(), (q!(a degF) + (q!(b degC) - q!(a degF)) / 3.0).value_in::<Kelvin>());
    }
}

#[test]
fn operators_bind_as_in_rust() {
    const CHAIN: Length = calc!(q!(10 m) - q!(4 m) - q!(12 m) / 2.0 / 3.0 * -2.0 - -q!(1 m));
    const LOSS: Quantity<Percent> = calc!(1.0 - q!(75 %));
    const BARE: Ratio = calc!(1.0 / 4.0);
    assert_eq!((CHAIN.value(), LOSS.value(), BARE.value()), (11.0, 25.0, 0.25));
}

#[test]
fn an_operand_is_any_constant_expression() {
    macro_rules! doubled {
        ($length:expr) => {
            calc!($length * 2.0)
        };
    }
    const SIDES: [Length; 2] = [q!(3 m), q!(4 m)];
    const SUM: Length = calc!(SIDES[0] + Length::ZERO + Quantity::<u!(km), f64>::new(1.0) + <Length<f64>>::ZERO);
    const GROUPED: Length = doubled!(SIDES[0] + SIDES[1]);
    const STEP: Quantity<u!(uV), i32> = calc!(q!(4096_i32 mV) / { 1 << 12 });
    static PERIOD: Time = calc!(1.0 / q!(4 Hz));
    const TURN: Quantity<Radian> = calc!(core::f64::consts::PI * q!(2 rad));
    assert_eq!((SUM.value(), GROUPED.value(), STEP.value(), PERIOD.value()), (1003.0, 14.0, 1000, 0.25));
    assert_eq!(TURN.value(), core::f64::consts::TAU);
}

#[test]
fn integers_are_exact_until_the_end() {
    const BLINK: Quantity<u!(tick), u32> = calc!(q!(250_u32 ms) * 2);
    const CURRENT: Quantity<u!(uA), i32> = calc!(q!(5_i32 V) / q!(10_i32 kohm));
    const LAPS: Ratio<u8> = calc!(q!(1_u8 km) / q!(250_u8 m));
    const THIRDS: Force<u8> = calc!(q!(200_u8 N) / 3 * 3 + q!(200_u8 N) - q!(145_u8 N));
    const CLOCK: Frequency<u32> = calc!(q!(16_u32 MHz) / 64);
    assert_eq!((BLINK.value(), CURRENT.value(), LAPS.value()), (16384, 500, 4));
    assert_eq!((THIRDS.value(), CLOCK.value()), (255, 250_000));
}

#[test]
fn integers_reach_the_ends_of_their_types() {
    const LEAST: Length<i8> = calc!(-128 * q!(1_i8 m));
    const WIDEST: Length<u128> = calc!(q!((u128::MAX) m) / 7 * 7);
    const LOWEST: Length<i128> = calc!(q!((i128::MIN) m));
    assert_eq!((LEAST.value(), WIDEST.value(), LOWEST.value()), (i8::MIN, u128::MAX, i128::MIN));
}

#[test]
fn points_count_their_zeros() {
    const BOILS: Point<Fahrenheit, i16> = calc!(q!(100_i16 degC));
    const WARMER: Point<u!(mK), i32> = calc!(q!(5_i32 K) + q!(-40_i32 degF));
    const GAP: Quantity<Kelvin, i16> = calc!(q!(212_i16 degF) - q!(20_i16 degC));
    assert_eq!((BOILS.value(), WARMER.value(), GAP.value()), (212, 238_150, 80));
}

#[test]
#[should_panic(expected = "would lose a remainder")]
fn at_run_time_a_remainder_panics() {
    let time = std::hint::black_box(1_u32);
    let _: Quantity<u!(tick), u32> = calc!(q!(time ms));
}
