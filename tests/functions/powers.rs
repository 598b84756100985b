//! Roots, powers, limits and the functions of a pure number. A `let` with a type checks the unit of a result.

use std::f64::consts::{E, LN_2};

use units::prelude::*;

use crate::support::assert_close;

#[test]
fn roots_and_powers_give_the_types_that_u_gives() {
    let speed: Quantity<u!(m / s)> = q!(9 m2/s2).sqrt();
    let side: Quantity<Metre> = q!(-27 m3).cbrt();
    let energy: Quantity<u!(kg2 * m4 / s4)> = q!(3 kg*m2/s2).powi::<2>();
    let pace: Quantity<u!(s / m)> = q!(4 m/s).recip();
    let number: Quantity<One> = q!(4 m).powi::<0>();
    let reduced: Quantity<Metre> = q!(16 m2).pow::<2, 4>();
    let values = [speed.value(), side.value(), energy.value(), pace.value(), number.value(), reduced.value()];
    assert_eq!(values, [3.0, -3.0, 9.0, 0.25, 1.0, 4.0]);
}

#[test]
fn rational_exponents_add_and_cancel() {
    let density: Quantity<u!(nV / Hz ^ (1 / 2))> = q!(16 nV2/Hz).sqrt();
    assert_eq!(density.to_string(), "4 nV/Hz^(1/2)");
    let noise: Quantity<u!(nV)> = density * q!(100 Hz).sqrt();
    assert_eq!(noise.value(), 40.0);
    let sixths: Quantity<u!(m ^ (5 / 6))> = q!(64 m).sqrt() * q!(64 m).cbrt();
    assert_eq!(sixths.value(), 32.0);
    let back: Quantity<Metre> = q!(4 m).pow::<-3, 2>().pow::<2, -3>();
    assert_close(back.value(), 4.0);
}

#[test]
fn roots_of_factors_convert() {
    assert_close(q!(1 km).sqrt().value_in::<u!(m ^ (1 / 2))>(), 1000_f64.sqrt());
    assert_eq!(q!(1 L).cbrt().value_in::<u!(cm)>(), 10.0);
    assert_close(q!(1 ksi*in^(1/2)).value_in::<u!(MPa * m ^ (1 / 2))>(), 6.894_757_293_168_361 * 0.0254_f64.sqrt());
    assert_close((q!(1 mH) * q!(10 uF)).sqrt().value_in::<u!(us)>(), 100.0);
}

#[test]
fn an_odd_root_of_a_negative_number_is_real() {
    assert_close(q!(-32 m5).pow::<1, 5>().value(), -2.0);
    assert_close(q!(-32 m5).pow::<2, 5>().value(), 4.0);
    assert!(q!(-16 m4).pow::<1, 4>().is_nan());
    assert!(q!(-4 m2).sqrt().is_nan());
}

#[test]
fn limits_keep_the_left_unit() {
    assert_eq!(q!(1 km).min(q!(500 m)).to_string(), "0.5 km");
    assert_eq!(q!(500 m).max(q!(1 km)).to_string(), "1000 m");
    assert_eq!(q!(3 m).clamp(q!(10 cm), q!(1 km)).to_string(), "3 m");
    assert_eq!([q!(1 m), q!(3 m), q!(2 m)].into_iter().reduce(Quantity::max), Some(q!(3 m)));
}

#[test]
fn limits_treat_nan_as_floats_do() {
    let nan = q!((f64::NAN) m);
    assert_eq!([nan.min(q!(1 m)), q!(1 m).min(nan), nan.max(q!(100 cm)), q!(1 m).max(nan)], [q!(1 m); 4]);
    assert!(nan.clamp(q!(0 m), q!(1 m)).is_nan());
}

#[test]
#[should_panic(expected = "the lower limit of `clamp` is above the upper one")]
fn clamp_compares_its_limits_with_their_units() {
    let _ = q!(1 m).clamp(q!(1 km), q!(5 m));
}

#[test]
#[expect(deprecated, reason = "`fract` must go on working")]
fn signs_and_tests() {
    assert_eq!((q!(-7 m).abs(), q!(-7 m).signum(), q!(7 m).copysign(q!(-1 s))), (q!(7 m), -1.0, q!(-7 m)));
    assert_eq!((q!(-2.25 m).fract(), q!(1 m).abs_diff(q!(130 cm))), (q!(-0.25 m), q!(30 cm)));
    let tests = |x: f64| {
        let x = q!(x m);
        [x.is_nan(), x.is_finite(), x.is_infinite(), x.is_normal(), x.is_sign_negative(), x.is_sign_positive()]
    };
    assert_eq!(tests(-0.0), [false, true, false, false, true, false]);
    assert_eq!(tests(f64::INFINITY), [false, false, true, false, false, true]);
    assert_eq!(tests(1.0), [false, true, false, true, false, true]);
    let mut lengths = [q!(2 m), q!(-1 m), q!(0 m)];
    lengths.sort_by(Quantity::total_cmp);
    assert_eq!(lengths.map(Quantity::value), [-1.0, 0.0, 2.0]);
}

#[test]
fn hypot_and_mul_add_take_other_units() {
    assert_close(q!(3e200 km).hypot(q!(4e203 m)).value(), 5e200);
    assert_eq!(q!(2 km/h).mul_add(q!(3 h), q!(500 m)).to_string(), "6500 m");
    assert_eq!(q!(2 m).mul_add(3.0, q!(1 km)).to_string(), "1006 m");
    // (1 + ε)(1 - ε) rounds to 1, so only a fused operation keeps the -ε².
    let (above, below) = (1.0 + f64::EPSILON, 1.0 - f64::EPSILON);
    assert_eq!(q!(above m).mul_add(q!(below m), q!(-1 m2)).value(), -f64::EPSILON * f64::EPSILON);
}

#[test]
fn functions_of_a_pure_number_apply_its_scale() {
    let two = q!(2 km) / q!(1000 m);
    assert_close(q!(100 %).exp(), E);
    assert_close(two.ln(), LN_2);
    assert_eq!([two.exp2(), two.log2(), two.powf(3.0), two.log(2.0)], [4.0, 1.0, 8.0, 1.0]);
    assert_close(q!(1 km/mm).log10(), 6.0);
    assert_close(q!(1e-12 ppm).exp_m1(), 1e-18);
    assert_close(q!(1e-12 ppm).ln_1p(), 1e-18);
    assert_close(two.sinh(), (E * E - 1.0 / (E * E)) / 2.0);
    assert_close(two.cosh(), (E.powi(4) + 1.0) / (2.0 * E * E));
    assert_close(two.tanh(), (E.powi(4) - 1.0) / (E.powi(4) + 1.0));
}
