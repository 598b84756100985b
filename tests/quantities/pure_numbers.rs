use units::prelude::*;
use units::quantities::Ratio;

use crate::support::assert_close;

#[test]
fn a_bare_number_counts_in_the_unit_one() {
    assert_eq!((1.0 - q!(85 %)).to_string(), "15 %");
    assert_eq!((q!(85 %) + 1.0).to_string(), "185 %");
    assert_eq!((q!(3 km) / q!(500 m) - 1.0).value_in::<One>(), 5.0);
    assert_eq!((1 + q!(5_u8 %)).to_string(), "105 %");
    assert_eq!((1.0 - q!(0.25_f32 1)).value(), 0.75_f32);

    let mut share = q!(50 %);
    share += 1.0;
    share -= 0.25;
    assert_eq!(share.to_string(), "125 %");
}

#[test]
fn from_applies_the_scale() {
    assert_eq!(f64::from(q!(3 km) / q!(500 m)), 6.0);
    assert_eq!(f32::from(q!(50_f32 %)), 0.5);
    assert_eq!(i32::from(q!(2_i32 km/m)), 2000);
    assert_eq!(Ratio::from(0.5), q!(50 %));
}

#[test]
fn types_are_still_inferred_beside_the_new_operators() {
    let (length, open) = (q!(2 m), 3.0);
    assert_eq!(length + q!(open m) + q!(1 km).to::<Metre>(), q!(1005 m));
    assert!(length > Quantity::<Metre, _>::default());
    assert_eq!((1.0 + open) * length, q!(8 m));
}

#[test]
fn inverse_hyperbolic_functions_follow_their_logarithms() {
    assert_close(q!(75 %).asinh(), 2.0_f64.ln());
    assert_close(q!(125 %).acosh(), 2.0_f64.ln());
    assert_close(q!(60 %).atanh(), 2.0_f64.ln());
}

#[test]
fn a_remainder_in_place_keeps_the_unit_and_agrees_with_the_operator() {
    let (mut angle, mut time, mut count) = (q!(370 deg), q!(1 h), q!(-2500_i32 mm));
    angle %= q!(1 rev);
    time %= &q!(12 min);
    count %= q!(1_i32 m);
    assert_eq!(format!("{angle}, {time}, {count}"), "10°, 0 h, -500 mm");
}

#[test]
fn a_pure_quantity_scales_in_place() {
    let mut load = q!(8 kW);
    load *= q!(50 %);
    assert_eq!(load.to_string(), "4 kW");
    load /= q!(1 km) / q!(500 m);
    load *= &q!(300 %);
    load /= &q!(25 %);
    assert_eq!(load.to_string(), "24 kW");

    let mut count = q!(7_i32 m);
    count *= q!(2_i32 km/m);
    assert_eq!(count.value(), 14_000);

    let mut share = q!(50 %);
    share *= share;
    assert_eq!(share.to_string(), "25 %");
}

/// A comparison with a bare number would take a second implementation, and then these would need type annotations.
#[test]
fn the_right_side_of_a_comparison_is_inferred() {
    let loads = [q!(1 kW), q!(2 kW)];
    assert!(q!(2500 W) < loads.iter().sum());
    assert!(q!(85 %) > 0.5.into());
}
