//! In generic code, `Raised` names the units that the operators give.

use units::prelude::*;
use units::{Product, Raised};

use crate::support::assert_prints;

#[test]
fn a_square_is_the_product_of_a_unit_with_itself() {
    fn square<U: Unit>(side: Quantity<U>) -> Quantity<Raised<U, 2>> {
        side * side
    }
    fn by_power<U: Unit>(side: Quantity<U>) -> Quantity<Product<U, U>> {
        side.powi::<2>()
    }
    assert_prints!(square(q!(3 m/s)) => "9 m²/s²", by_power(q!(3 km)) => "9 km²");
}

#[test]
fn powers_add_to_the_results_of_operators() {
    fn twice_the_cube<U: Unit>(side: Quantity<U>) -> Quantity<Raised<U, 3>>
    where
        Raised<U, 3>: Unit,
    {
        side * side * side + side.powi::<3>()
    }
    fn twice_the_rate<U: Unit>(period: Quantity<U>) -> Quantity<Raised<U, -1>>
    where
        Raised<U, -1>: Unit,
    {
        1.0 / period + period.recip()
    }
    assert_prints!(twice_the_cube(q!(2 m)) => "16 m³", twice_the_rate(q!(4 s)) => "0.5 1/s");
}
