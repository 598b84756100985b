use num_traits::{Bounded, Zero};
use units::prelude::*;

#[test]
fn zero_starts_a_generic_sum() {
    fn total<T: Zero + Copy>(parts: &[T]) -> T {
        parts.iter().fold(T::zero(), |sum, &part| sum + part)
    }
    assert_eq!(total(&[q!(1 m/s), q!(2 m/s)]), q!(3 m/s));
    assert!(Zero::is_zero(&q!(0_u8 V)) && !Zero::is_zero(&q!(1_u8 V)));
    assert!(!implements!(Point<Celsius>: Zero));
}

#[test]
fn bounds_are_those_of_the_number() {
    assert_eq!(<Quantity<Volt, i8> as Bounded>::min_value().value(), -128);
    assert_eq!(<Point<Celsius, u8> as Bounded>::max_value().value(), 255);
}
