//! `DynQuantity::total_cmp` on levels.

use std::cmp::Ordering;

use units::dynamic::DynQuantity;

/// Asserts that the groups rise, and that the texts within one group are equal.
#[track_caller]
fn assert_rising(groups: &[&[&str]]) {
    let ranked = || groups.iter().enumerate().flat_map(|(rank, texts)| texts.iter().map(move |text| (rank, text)));
    for (left_rank, left) in ranked() {
        for (right_rank, right) in ranked() {
            let found = left.parse::<DynQuantity>().unwrap().total_cmp(&right.parse().unwrap());
            assert_eq!(found, left_rank.cmp(&right_rank), "{left} against {right}");
        }
    }
}

#[test]
fn levels_whose_linear_values_round_alike_keep_their_order() {
    assert_rising(&[
        &["0.9999999999999999 mW"],
        &["-2e-17 dBm"],
        &["-1e-300 dBm"],
        &["0 dBm", "-30 dBW", "1 mW", "1000 µW"],
        &["1e-300 dBm"],
        &["1e-17 dBm"],
        &["2e-17 dBm"],
        &["1.0000000000000002 mW"],
        &["30 dBm", "0 dBW", "1 W"],
        &["1e-17 dBW"],
        &["31 dBm", "1 dBW"],
        &["1.0000000000000002 dBW"],
    ]);
}

#[test]
fn levels_past_the_range_of_floats_keep_their_order() {
    assert_rising(&[
        &["-1 W"],
        &["0 W"],
        &["-2e300 dBm"],
        &["-1e300 dBW"],
        &["-4001 dBm"],
        &["-4000 dBm", "-4030 dBW"],
        &["1e-300 W"],
        &["1e300 W"],
        &["4000 dBm", "3970 dBW"],
        &["4001 dBm"],
        &["1e300 dBm"],
        &["1e300 dBW"],
        &["2e300 dBm"],
    ]);
}

#[test]
fn the_order_is_transitive_among_close_neighbours() {
    let mut random = fastrand::Rng::with_seed(23);
    let units = ["dBV", "dBuV", "dBu", "V", "mV"].map(|text| text.parse::<units::dynamic::DynUnit>().unwrap());
    for _ in 0..12 {
        let centre = DynQuantity::new(f64::from(random.i8(..)) / 4.0, units[0].clone());
        let mut all = Vec::new();
        for unit in &units {
            let value = centre.to(unit).unwrap().value();
            all.extend([value.next_down(), value, value.next_up()].map(|value| DynQuantity::new(value, unit.clone())));
        }
        all.sort_by(DynQuantity::total_cmp);
        for (index, left) in all.iter().enumerate() {
            for right in &all[index..] {
                assert_ne!(left.total_cmp(right), Ordering::Greater, "{left:?} against {right:?}");
                assert_eq!(left.total_cmp(right), right.total_cmp(left).reverse());
            }
        }
    }
}

/// pH 7.4 is 39.8 nmol/L.
#[cfg(feature = "ucum")]
#[test]
fn a_falling_scale_sorts_by_what_it_measures() {
    let read = |(value, code)| DynQuantity::new(value, units::dynamic::ucum::unit(code).unwrap());
    let rising = [(500.0, "[pH]"), (400.0, "[pH]"), (39.0, "nmol/L"), (7.4, "[pH]"), (70.0, "nmol/L"), (7.0, "[pH]")];
    for (index, lower) in rising.map(read).iter().enumerate() {
        for higher in &rising.map(read)[index + 1..] {
            assert!(lower.total_cmp(higher).is_lt() && higher.total_cmp(lower).is_gt(), "{lower} against {higher}");
        }
    }
    assert!(read((7.0, "[pH]")).total_cmp(&read((100.0, "nmol/L"))).is_eq());
}
