//! Code that is generic over the unit or the number.

use units::prelude::*;
use units::{AddsTo, Common, Compatible, ConvertsTo, Float, Product, Quotient};

use crate::support::assert_prints;

#[test]
fn unit_and_scalar_are_enough_for_one_unit() {
    fn spread<U: Unit, T: Scalar>(parts: &[Quantity<U, T>], scale: T) -> String {
        let mut total: Quantity<U, T> = parts.iter().sum();
        total -= parts[0];
        total *= scale;
        if total > parts[0] { total - parts[0] } else { total + parts[0] / scale }.to_string()
    }
    assert_eq!(spread(&[q!(1 mi/h), q!(2 mi/h)], 3.0), "5 mi/h");
    assert_eq!(spread(&[q!(8_u8 g), q!(1_u8 g)], 2), "6 g");
}

#[test]
fn products_need_no_more_bounds() {
    fn square_per<U: Unit, V: Unit>(side: Quantity<U>, per: Quantity<V>) -> Quantity<Quotient<Product<U, U>, V>> {
        side * side / per
    }
    assert_prints!(square_per(q!(3 m), q!(2 s)) => "4.5 m²/s");
}

#[test]
fn two_units_need_one_bound_each_way_they_meet() {
    fn total<U: AddsTo<V>, V>(first: Quantity<U>, second: Quantity<V>) -> Quantity<Common<U, V>> {
        first + second
    }
    fn is_less<U: Compatible<V>, V>(first: Quantity<U>, second: Quantity<V>) -> bool {
        first < second
    }
    fn metres<U: ConvertsTo<Metre>>(length: Quantity<U>) -> f64 {
        length.value_in::<Metre>()
    }
    assert_prints!(total(q!(1 ft), q!(1 in)) => "13 in");
    assert!(is_less(q!(1 yd), q!(1 m)));
    assert_eq!(metres(q!(2 km)), 2000.0);
}

#[test]
fn any_float_converts_between_known_units() {
    fn speed<T: Float>(distance: Quantity<u!(km), T>, time: Quantity<Hour, T>) -> Quantity<u!(m / s), T> {
        (distance / time).to()
    }
    assert_prints!(speed(q!(36_f32 km), q!(1_f32 h)) => "10 m/s");
}

#[test]
fn a_parameter_may_take_any_unit() {
    fn metres(length: impl IntoQuantity<Metre, i32>) -> i32 {
        length.into_quantity().value()
    }
    assert_eq!((metres(q!(2_i32 km)), metres(q!(2_i32 m))), (2000, 2));
}

#[test]
fn every_standard_derive_works_on_a_generic_struct() {
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
    struct Limit<U: Unit, T: Scalar>(Quantity<U, T>);

    fn highest<U: Unit>(limit: Limit<U, i32>) -> String {
        format!("{:?}", limit.max(Limit::default()))
    }
    assert_eq!(highest(Limit(q!(-1_i32 km/h))), "Limit(0 km/h)");
    assert_eq!(highest(Limit(q!(1_i32 1))), "Limit(1)");
    assert_eq!(Limit::<u!(131 pi m/100), u8>::default().0.value(), 0);
}

#[test]
fn a_trait_can_tell_units_apart_that_are_spelled_as_types() {
    trait Named {
        fn name(self) -> &'static str;
    }
    impl Named for Quantity<(Metre, Pow<Second, -1>)> {
        fn name(self) -> &'static str {
            "speed"
        }
    }
    impl Named for Quantity<(Metre, Pow<Second, -2>)> {
        fn name(self) -> &'static str {
            "acceleration"
        }
    }
    assert_eq!([q!(1 m/s).name(), q!(1 m/s2).name()], ["speed", "acceleration"]);
}

#[test]
fn a_computed_unit_can_be_bounded() {
    use units::{AddsTo, Compatible, ConvertsTo, Product, Quotient};

    fn advance<U: Unit, V: Unit>(start: Quantity<U>, rate: Quantity<Quotient<U, V>>, step: Quantity<V>) -> Quantity<U>
    where
        Product<Quotient<U, V>, V>: ConvertsTo<U> + Compatible<U>,
    {
        assert!(rate * step < start);
        start + (rate * step).to::<U>()
    }

    fn sum_of_squares<U: Unit, T: Scalar>(a: Quantity<U, T>, b: Quantity<U, T>) -> Quantity<Product<U, U>, T>
    where
        Product<U, U>: Unit,
    {
        a * a + b * b
    }

    fn area_with_margin<U: Unit, V: Unit>(side: Quantity<U>, margin: Quantity<V>) -> f64
    where
        Product<U, U>: AddsTo<V>,
    {
        (side * side + margin).value()
    }

    assert_eq!(advance(q!(10 m), q!(2 m/s), q!(3 s)), q!(16 m));
    assert_eq!(sum_of_squares(q!(3_i32 m), q!(4_i32 m)), q!(25_i32 m2));
    assert_eq!(area_with_margin(q!(2 m), q!(1 cm2)), 40_001.0);
}
