//! Temperatures, gauge pressures and origins of one's own.

use units::prelude::*;

use crate::support::assert_close;

units! {
    /// Height above a shore that lies 430 m below sea level.
    m_shore(shore_metre) = m, zero -430 m, prefixes si(c, k);
    /// Height above a deck that lies 12 m above that shore.
    ft_deck(deck_foot) = ft, zero 12 m_shore;
    /// Water freezes at 0 and boils at 80.
    degRe(reaumur) = 5/4 K, zero 0 degC;
    K_point(kelvin_point) = K, zero 0 K;
}

#[test]
fn the_fixed_points_of_water_convert_exactly() {
    for (celsius, fahrenheit) in [(0.0, 32.0), (100.0, 212.0), (-40.0, -40.0), (20.0, 68.0)] {
        assert_eq!(q!(celsius degC).value_in::<Fahrenheit>(), fahrenheit);
        assert_eq!(q!(fahrenheit degF).value_in::<Celsius>(), celsius);
        assert_eq!(q!(fahrenheit degF), q!(celsius degC));
    }
    assert_eq!(q!(-273.15 degC).absolute::<Kelvin>().value(), 0.0);
    assert_close(q!(32 degF).absolute::<Rankine>().value(), 491.67);
    assert_eq!(q!(100_f32 degC).value_in::<Fahrenheit>(), 212.0);
}

#[test]
fn a_point_minus_a_point_is_a_difference() {
    assert_eq!((q!(30 degC) - q!(20 degC)).to_string(), "10 Δ°C");
    assert_close((q!(212 degF) - q!(0 degC)).value_in::<Fahrenheit>(), 180.0);
    assert_close((q!(300 K).as_point() - q!(0 degC)).value_in::<Kelvin>(), 26.85);
    assert_eq!(q!(18 delta_degF).value_in::<Celsius>(), 10.0);
}

#[test]
fn a_difference_moves_a_point_on_its_own_scale() {
    assert_eq!((q!(50 degF) + q!(10 K)).to_string(), "68 °F");
    assert_eq!((q!(10 K) + q!(50 degF)).to_string(), "68 °F");
    assert_eq!((q!(20 degC) - q!(9 delta_degF)).to_string(), "15 °C");
    let mut oven = q!(180 degC);
    oven += q!(36 delta_degF);
    oven -= q!(500 mK);
    assert_eq!(oven.value(), 199.5);
}

#[test]
fn gauge_pressures_count_from_one_atmosphere() {
    assert_eq!(q!(0 barg).absolute::<Pascal>().value(), 101_325.0);
    assert_close(q!(2 barg).absolute::<u!(bar)>().value(), 3.01325);
    assert_eq!(q!(2 barg).value_in::<u!(kPag)>(), 200.0);
    assert_eq!(q!(0 psig), q!(0 barg));
    assert_eq!(q!(1 atm).as_point().value_in::<u!(Pag)>(), 0.0);
    assert_eq!(q!(2_i32 barg).absolute::<Pascal>().value(), 301_325);
}

#[test]
fn a_zero_may_be_negative() {
    assert_eq!(q!(30 m_shore).absolute::<Metre>().value(), -400.0);
    assert_eq!(q!(0 m).as_point().value_in::<ShoreMetre>(), 430.0);
    assert_eq!(q!(1_i32 km_shore).absolute::<Metre>().value(), 570);
    assert_eq!(q!(430_u16 m_shore), q!(0_u16 m).as_point());
    assert!(q!(0_u16 m_shore) < q!(0_u16 m).as_point());
}

#[test]
fn a_zero_may_be_a_point_on_another_scale() {
    assert_close(q!(10 ft_deck).value_in::<ShoreMetre>(), 15.048);
    assert_close(q!(10 ft_deck).absolute::<Metre>().value(), -414.952);
    assert_eq!(q!(10_i32 ft_deck).to_rounded::<u!(cm_shore)>().value(), 1505);
    assert_eq!(q!(80 degRe).value_in::<Celsius>(), 100.0);
    assert_eq!(q!(80_i32 degRe).checked_to::<Fahrenheit>(), Some(q!(212_i32 degF)));
    assert_eq!(q!(80_i32 degRe) - q!(90_i32 degC), q!(10_i32 K));
}

#[test]
fn a_zero_at_absolute_zero_makes_points() {
    assert_eq!(q!(273.15 K_point), q!(0 degC));
    assert_eq!(q!(300_i32 K_point).to::<Kelvin>().value(), 300);
    assert_eq!(q!(300_i32 K_point) - q!(200_i32 K).as_point(), q!(100_i32 K));
}

#[test]
fn a_prefix_keeps_the_zero() {
    assert_eq!(q!(25_i32 degC).to::<u!(mdegC)>().to_string(), "25000 m°C");
    assert_eq!(q!(25_000_i32 mdegC).absolute::<u!(mK)>().value(), 298_150);
    assert_eq!(q!(215_i16 ddegC).to_rounded::<u!(ddegF)>().value(), 707);
    assert_eq!(q!(1 kdegC), q!(1000 degC));
}

#[test]
fn an_integer_point_takes_a_finer_scale_when_it_must() {
    assert_eq!(q!(20_i32 degC) + q!(500_i32 mK), q!(20_500_i32 mdegC));
    assert_eq!(q!(20_i32 degC) + q!(9_i32 delta_degF), q!(25_i32 degC));
    assert_eq!((q!(20_500_i32 mdegC) - q!(1_i32 K)).to_string(), "19500 m°C");
    assert_eq!(q!(100_i32 degC) - q!(32_i32 degF), q!(100_i32 K));
    assert_eq!(q!(300_i32 K).as_point() - q!(0_i32 degC), q!(26_850_i32 mK));
    assert_eq!(q!(1_i64 barg) - q!(100_i64 kPa).as_point(), q!(101_325_i64 Pa));
}

#[test]
fn averages_do_not_depend_on_the_scale() {
    assert_eq!(q!(10 degC).midpoint(q!(86 degF)), q!(20 degC));
    assert_eq!(q!(50 degF).midpoint(q!(30 degC)), q!(20 degC));
    assert_eq!(q!(50 degF).lerp(q!(30 degC), 0.25), q!(15 degC));
    assert_eq!(Point::mean([q!(10 degC), q!(20 degC), q!(60 degC)].iter()), Some(q!(30 degC)));
    assert_eq!(Point::<Celsius>::mean(Vec::<Point<Celsius>>::new()), None);
}

#[test]
fn float_averages_survive_the_ends_of_the_range() {
    let (top, bottom) = (q!((f64::MAX) degC), q!((f64::MIN) degC));
    assert_eq!(Point::mean([top; 4]), Some(top));
    assert_eq!(top.midpoint(top), top);
    assert_eq!(bottom.lerp(top, 0.5), q!(0 degC));
    assert_eq!(q!(1e20 degC).lerp(q!(0.1 degC), 1.0), q!(0.1 degC));
    assert_eq!(q!(0.1 degC).lerp(q!(1e20 degC), 0.0), q!(0.1 degC));
    assert!(Point::mean([top, q!((f64::NAN) degC)]).unwrap().is_nan());
}

#[test]
#[expect(deprecated, reason = "`round` and its like must go on working")]
fn limits_and_rounding_work_on_the_scale() {
    assert_eq!(q!(10 degC).min(q!(41 degF)).to_string(), "5 °C");
    assert_eq!(q!(10 degC).max(q!(41 degF)).to_string(), "10 °C");
    assert_eq!(q!(120 degC).clamp(q!(32 degF), q!(212 degF)).to_string(), "100 °C");
    assert_eq!(q!(-500_i32 mdegC).clamp(q!(0_i32 degC), q!(85_i32 degC)).value(), 0);
    let cold = q!(-2.5 degC);
    assert_eq!([cold.round(), cold.floor(), cold.ceil(), cold.trunc()].map(Point::value), [-3.0, -3.0, -2.0, -2.0]);
}

#[test]
fn the_distance_between_points_takes_any_two_scales_in_either_order() {
    fn apart<U: Unit, T: Scalar>(a: Point<U, T>, b: Point<U, T>) -> Quantity<U, T> {
        a.abs_diff(b)
    }
    assert_eq!([apart(q!(3_u8 degC), q!(250_u8 degC)), apart(q!(250_u8 degC), q!(3_u8 degC))], [q!(247_u8 K); 2]);

    assert_close(q!(10 degC).abs_diff(q!(68 degF)).value_in::<Kelvin>(), 10.0);
    assert_close(q!(68 degF).abs_diff(q!(10 degC)).value_in::<Kelvin>(), 10.0);
    assert!(q!(f64::NAN degC).abs_diff(q!(68 degF)).is_nan());

    // Unsigned, so a subtraction in the wrong order would overflow.
    for (celsius, kelvins) in [(0_u32, 0_u32), (0, 273), (0, 274), (27, 300), (26, 300), (1000, 5)] {
        let expected = q!(((celsius * 1000 + 273_150).abs_diff(kelvins * 1000)) mK);
        assert_eq!(q!(celsius degC).abs_diff(q!(kelvins K).as_point()), expected);
        assert_eq!(q!(kelvins K).as_point().abs_diff(q!(celsius degC)), expected);
    }
}
