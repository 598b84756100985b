//! The bounds that generic code needs, and no more.

use units::prelude::*;
use units::{Compatible, ConvertsTo, Float, Integer, Raised};

fn spread<U: Unit, T: Scalar>(a: Quantity<U, T>, b: Quantity<U, T>, limit: Quantity<U, T>) -> Quantity<U, T> {
    (a.max(b) - a.min(b)).abs().clamp(Quantity::<U, T>::default(), limit).midpoint(a.abs_diff(b))
}

fn area<U: Unit, T: Scalar>(side: Quantity<U, T>) -> Quantity<Raised<U, 2>, T> {
    side.powi::<2>()
}

fn hottest<U: Unit, T: Scalar>(a: Point<U, T>, b: Point<U, T>) -> String {
    a.max(b).prefixed().to_string()
}

fn side<U: Unit, T: Float>(area: Quantity<U, T>) -> Quantity<Raised<U, 1, 2>, T> {
    area.sqrt()
}

fn rise<U: Unit, A: ConvertsTo<Radian, T>, T: Float>(ramp: Quantity<U, T>, slope: Quantity<A, T>) -> Quantity<U, T> {
    ramp.hypot(ramp * T::zero()) * slope.sin()
}

fn budget<U: Compatible<Second, T>, T: Integer>(time: Quantity<U, T>) -> Option<Quantity<Second, T>> {
    let seconds = time.to_ceil::<Second>();
    seconds.checked_add(seconds)?.checked_mul(T::one() + T::one())
}

/// The library's bounds bring no method that clashes with those of num-traits.
fn with_num_traits<T: Float + num_traits::Float>(area: Quantity<u!(m2), T>) -> T {
    area.sqrt().value() + area.value().sqrt().abs()
}

#[test]
fn generic_code_needs_only_the_public_bounds() {
    assert_eq!(spread(q!(3_u8 m), q!(13_u8 m), q!(6_u8 m)), q!(8_u8 m));
    assert_eq!(spread(q!(13 s), q!(3 s), q!(5 s)), q!(7.5 s));
    assert_eq!(area(q!(3_i32 ft)), q!(1_i32 yd2));
    assert_eq!(hottest(q!(20_i8 degC), q!(30_i8 degC)), "30 °C");
    assert_eq!(side(q!(9_f32 m2)), q!(3_f32 m));
    assert_eq!(rise(q!(10 m), q!(30 deg)), q!(5 m));
    assert_eq!(budget(q!(1001_u16 ms)), Some(q!(8_u16 s)));
    assert_eq!(with_num_traits(q!(4 m2)), 4.0);
}
