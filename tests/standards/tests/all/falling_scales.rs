//! Scales whose numbers fall as the quantity rises.

use units::dynamic::{DynQuantity, DynUnit, Error, cf, ucum};

/// Checks every pair of quantities that are listed from the smallest up.
fn assert_ascending(read: fn(&str) -> Result<DynUnit, Error>, quantities: &[(f64, &str)]) {
    let quantities: Vec<_> =
        quantities.iter().map(|&(value, unit)| DynQuantity::new(value, read(unit).unwrap())).collect();
    for (first, left) in quantities.iter().enumerate() {
        for (second, right) in quantities.iter().enumerate() {
            assert_eq!(left.partial_cmp(right), Some(first.cmp(&second)), "{left} and {right}");
            assert_eq!(left.total_cmp(right), first.cmp(&second), "{left} and {right}");
        }
    }
}

#[test]
fn acidity_is_ordered_by_concentration_in_every_unit() {
    // In nmol/L these are 1, 10, 39.8, 70, 100, 200 and 1000.
    let quantities = [
        (1.0, "nmol/L"),
        (4.0, "2.[pH]"),
        (7.4, "[pH]"),
        (70.0, "nmol/L"),
        (7.0, "[pH]"),
        (0.2, "umol/L"),
        (3.0, "2.[pH]"),
    ];
    assert_ascending(ucum::unit, &quantities);
}

#[test]
fn falling_and_rising_logarithms_share_one_order() {
    // In watts these are 0.001, 0.01, 0.125, 0.25, 0.5, 10 and 100.
    let quantities = [
        (3.0, "-1 lg(re W)"),
        (-1.0, "-1 lg(re mW)"),
        (3.0, "-1 lb(re W)"),
        (2.0, "-1 lb(re W)"),
        (0.5, "W"),
        (1.0, "BW"),
        (-2.0, "-1 lg(re W)"),
    ];
    assert_ascending(cf::unit, &quantities);
}

#[test]
fn longitudes_are_ordered_from_west_to_east() {
    let quantities = [
        (75.0, "degrees_west"),
        (1.0, "-1 rad"),
        (-20.0, "degrees_east"),
        (5.0, "degrees_west"),
        (3.0, "degrees_east"),
        (-10.0, "degrees_west"),
    ];
    assert_ascending(cf::unit, &quantities);
}
