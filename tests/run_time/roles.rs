//! What is known of a value, that it is a point or a difference, survives conversions and arithmetic.

use std::cmp::Ordering;

use num_rational::BigRational;
use units::dynamic::{DynQuantity, DynUnit, ErrorKind};
use units::prelude::*;

use crate::{assert_fails, quantity, standard, unit};

#[test]
fn a_difference_stays_one_through_any_chain_of_conversions() {
    let families: [(&[&str], &[&str], &str); 2] = [
        (&["5 Δ°C", "9 Δ°F", "5 ΔK", "300 °C min/h"], &["K", "mK", "°R", "Δ°F", "J K/kJ"], "°C"),
        (&["1 psid", "2 Δbarg", "3 bard"], &["Pa", "psi", "psia", "N/m2", "atm"], "psig"),
    ];
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let (starts, steps, point) = random.choice(families).unwrap();
        let mut value = quantity(random.choice(starts).unwrap());
        for _ in 0..3 {
            value = match random.u8(..4) {
                0 => value.try_mul(&quantity("50 %")).unwrap(),
                1 => quantity("2").try_mul(&value.try_add(&value).unwrap()).unwrap(),
                _ => value.to(&unit(random.choice(steps).unwrap())).unwrap(),
            };
            assert_fails(value.to(&unit(point)), ErrorKind::PointOrDifference, "difference");
        }
    }
    assert_eq!(quantity("5 Δ°C").to(&unit("K")).unwrap().to_string(), "5 ΔK");
    let heat = quantity("2 J/°C").try_mul(&quantity("3 K")).unwrap();
    assert_eq!(heat.to(&unit("J")).unwrap().to_string(), "6 J");
}

#[test]
fn absolute_values_subtract_as_points() {
    // One atmosphere is 1.01325 bar.
    let drop = |from: &DynQuantity, to: &DynQuantity| from.try_sub(to).unwrap().value_in(&unit("bar")).unwrap();
    let gauge = quantity("2 barg");
    let in_pascals = quantity("0.98675 barg").to(&unit("kPa")).unwrap().to(&unit("Pa")).unwrap();
    for absolute in [quantity("2 bara"), quantity("2000 mbara"), quantity("2 BARA"), in_pascals] {
        assert!((drop(&gauge, &absolute) - 1.01325).abs() < 1e-12, "{absolute}");
        assert!((drop(&absolute, &gauge) + 1.01325).abs() < 1e-12, "{absolute}");
        assert_fails(gauge.try_add(&absolute), ErrorKind::PointOrDifference, "point");
        assert!(absolute.try_sub(&absolute).unwrap().unit().is_difference());
    }
    assert_eq!(gauge.try_sub(&quantity("0.5 bar")).unwrap().to_string(), "1.5 barg");
    assert_eq!(quantity("2 bara").try_add(&quantity("1 bara")).unwrap().to_string(), "3 bar");
    assert_eq!((unit("psia"), "30 psia".parse()), (unit("psi"), Ok(q!(30 psi))));
    assert_fails("1 psid".parse::<Point<u!(psig)>>(), ErrorKind::PointOrDifference, "difference");
}

#[test]
fn a_program_says_what_a_value_in_kelvins_is() {
    let (kelvins, room) = (quantity("273.15 K"), quantity("20 °C"));
    assert_eq!(room.try_sub(&kelvins.as_point().unwrap()).unwrap().value_in(&unit("K")), Ok(20.0));
    assert_fails(kelvins.as_difference().unwrap().to(room.unit()), ErrorKind::PointOrDifference, "difference");
    assert_fails(room.as_difference(), ErrorKind::PointOrDifference, "point");
    assert_fails(quantity("5 ΔK").as_point(), ErrorKind::PointOrDifference, "difference");
}

#[test]
fn a_named_product_converts_to_whatever_the_plain_one_does() {
    let factors =
        ["N", "kN", "m", "V", "A", "J", "kg", "s", "h", "W", "kW", "VA", "lbf", "ft", "1", "Pa", "m3", "C"].map(unit);
    let targets = ["J", "Nm", "W", "VA", "var", "Gy", "Sv", "Hz", "Bq"].map(unit);
    let converts = |from: &DynUnit| targets.each_ref().map(|to| DynQuantity::new(1.0, from.clone()).to(to).is_ok());
    for (left, right) in factors.iter().flat_map(|left| factors.iter().map(move |right| (left, right))) {
        let products = [standard().product(left, right), left.try_mul(right)];
        for [named, plain] in [products, [standard().quotient(left, right), left.try_div(right)]] {
            let (named, plain) = (named.unwrap(), plain.unwrap());
            // An energy over a time is real power, and real power times a time is an energy.
            let is_settled = ["J/s", "kW s", "W s", "W h", "kW h"].map(unit).contains(&plain);
            let kept = converts(&named).iter().zip(converts(&plain)).all(|(&named, plain)| named || !plain);
            assert!(kept || is_settled, "{plain} is named {named}");
        }
    }
    assert_eq!(standard().quotient(&unit("1"), &unit("s")).unwrap().to_string(), "1/s");
}

#[test]
fn the_total_order_is_that_of_exact_arithmetic() {
    // Each unit with its size and its zero in the coherent unit, from its definition.
    let ratio = |above: i64, below: i64| BigRational::new(above.into(), below.into());
    let families = [
        vec![
            ("in", ratio(254, 10_000), ratio(0, 1)),
            ("cm", ratio(1, 100), ratio(0, 1)),
            ("ft", ratio(3048, 10_000), ratio(0, 1)),
        ],
        vec![
            ("K", ratio(1, 1), ratio(0, 1)),
            ("°C", ratio(1, 1), ratio(27_315, 100)),
            ("°F", ratio(5, 9), ratio(45_967, 180)),
        ],
    ];
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..1000 {
        let family = random.choice(&families).unwrap();
        let [from, to] = [(); 2].map(|()| random.choice(family).unwrap());
        let left =
            DynQuantity::new(f64::from(random.i32(-50..50)) * random.choice([1.0, 0.1, 1e300]).unwrap(), unit(from.0));
        let near = left.value_in(&unit(to.0)).unwrap();
        let right = DynQuantity::new(random.choice([near, near.next_up(), near.next_down()]).unwrap(), unit(to.0));
        let exact = |value: f64, unit: &(_, BigRational, BigRational)| {
            BigRational::from_float(value).unwrap() * &unit.1 + &unit.2
        };
        assert_eq!(
            left.total_cmp(&right),
            exact(left.value(), from).cmp(&exact(right.value(), to)),
            "{left} and {right}"
        );
    }
    let sorted = ["-inf km", "-1 m", "0 ft", "1e306 km", "inf m", "NaN ft", "1 s"].map(quantity);
    for (place, left) in sorted.iter().enumerate() {
        assert!(sorted.iter().enumerate().all(|(other, right)| left.total_cmp(right) == place.cmp(&other)), "{left}");
    }
    assert_eq!(quantity("12 in").total_cmp(&quantity("1 ft")), Ordering::Equal);
    assert!(quantity("1e306 km") < quantity("inf m") && quantity("-1e306 km") > quantity("-inf m"));
}
