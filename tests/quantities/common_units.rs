//! The unit of a mixed sum.

use units::prelude::*;

use crate::support::{assert_close, assert_prints, assert_same_type};

macro_rules! assert_sums {
    ($($left:expr, $right:expr => $text:expr;)+) => {$(
        assert_same_type!($left + $right, $right + $left, $left - $right, $right % $left);
        assert_prints!($left + $right => $text, $right + $left => $text);
    )+};
}

#[test]
fn a_unit_that_divides_the_other_is_kept() {
    assert_sums! {
        q!(1_i32 kg), q!(1_i32 g) => "1001 g";
        q!(1_i32 km), q!(1_i32 mm) => "1000001 mm";
        q!(1_i32 yd), q!(1_i32 mi) => "1761 yd";
        q!(1 kW*h), q!(1 J) => "3600001 J";
        q!(1 KiB), q!(1 bit) => "8193 bit";
        q!(1 1), q!(1 %) => "101 %";
    }
}

#[test]
fn of_equal_units_the_simpler_is_kept() {
    assert_sums! {
        q!(1 N), q!(1 kg*m/s2) => "2 N";
        q!(1 W), q!(1 J/s) => "2 W";
    }
}

#[test]
fn otherwise_it_is_the_largest_that_divides_both() {
    assert_sums! {
        q!(1_i32 km), q!(1_i32 mi) => "40771 (8/125 m)";
        q!(1_i32 kB), q!(1_i32 KiB) => "253 (8 B)";
        q!(1_i32 km/h), q!(1_i32 m/s) => "23 m/(18 s)";
    }
    assert_prints!(q!(1_i32 km) + q!(1_i32 mi) + q!(1_i32 mm) => "2609345 mm");
    assert_same_type!(q!(1 km) + q!(1 mi) + q!(1 ft), q!(1 ft) + q!(1 km) + q!(1 mi));
}

#[test]
fn an_irrational_factor_has_one_too() {
    assert_same_type!(q!(1 rad) + q!(1 deg), q!(1 deg) + q!(1 rad));
    assert_close((q!(1 rad) + q!(1 deg)).value_in::<u!(deg)>(), 1_f64.to_degrees() + 1.0);
}

#[test]
fn assignment_keeps_the_left_unit() {
    let mut distance = q!(1 km);
    distance += q!(750 m);
    distance -= &q!(25000 cm);
    assert_prints!(distance => "1.5 km");
}

#[test]
fn comparisons_cross_units() {
    assert_eq!(q!(12 in), q!(1 ft));
    assert_eq!(q!(25146_i32 km), q!(15625_i32 mi));
    assert!(q!(1 mi) > q!(1 km) && q!(1 km) < q!(1 mi));
    assert_eq!(q!(f64::NAN m).partial_cmp(&q!(1 ft)), None);
}

#[test]
fn a_sum_with_an_absolute_unit_has_no_zero() {
    for sum in [q!(300 K) + q!(500 delta_mdegC), q!(500 delta_mdegC) + q!(300 K)] {
        assert_eq!(sum.as_point().value_in::<Kelvin>(), 300.5);
    }
    assert_eq!((q!(500 degR) + q!(1 delta_degF)).as_point().value_in::<u!(degR)>(), 501.0);
}
