//! The bound on the error of a conversion of float points that the manual gives.

use num_rational::BigRational;
use num_traits::Signed;
use units::prelude::*;

use crate::support::exact::fraction;

macro_rules! assert_within_bound {
    ($($from:ident => $to:ident: $factor:expr, $offset:expr;)*) => {$(
        assert_within_bound!(@ f64, $from, $to, $factor, $offset);
        assert_within_bound!(@ f32, $from, $to, $factor, $offset);
    )*};
    (@ $float:ident, $from:ident, $to:ident, $factor:expr, $offset:expr) => {
        let exact = |number: $float| BigRational::from_float(number).unwrap();
        let mut random = fastrand::Rng::with_seed(20);
        for _ in 0..300 {
            let value = (random.$float() - 0.5) * [1.0, 100.0, 2000.0][random.usize(..3)];
            let scaled = exact(value) * $factor;
            let error = exact(Point::<$from, $float>::new(value).value_in::<$to>()) - (&scaled + $offset);
            assert!(error.abs() < scaled.abs().max($offset.abs()) * exact(4.0 * $float::EPSILON), "{value}");
        }
    };
}

#[test]
fn the_error_is_below_four_epsilons_of_the_larger_term() {
    assert_within_bound! {
        Kelvin => Celsius: fraction(1, 1), fraction(-27315, 100);
        Celsius => Fahrenheit: fraction(9, 5), fraction(32, 1);
        Fahrenheit => Celsius: fraction(5, 9), fraction(-160, 9);
        Fahrenheit => Kelvin: fraction(5, 9), fraction(45967, 180);
        Kelvin => Fahrenheit: fraction(9, 5), fraction(-45967, 100);
    }
}
