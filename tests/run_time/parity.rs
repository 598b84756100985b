//! Run-time arithmetic gives what typed arithmetic gives, and refuses what it refuses.

use units::dynamic::{DynQuantity, ErrorKind};
use units::prelude::*;

use crate::{assert_fails, quantity, standard, unit};

units! {
    fur(furlong) = 220 yd;
    degRe "°Ré" = 5/4 K, zero 273.15 K;
}

/// Checks an operation in both orders, by the unit and every digit that it prints.
macro_rules! agree {
    ($operator:tt $method:ident: $($left:expr, $right:expr;)*) => {$({
        let (left, right) = (DynQuantity::from($left), DynQuantity::from($right));
        assert_eq!(left.$method(&right).unwrap().to_string(), ($left $operator $right).to_string());
        assert_eq!(right.$method(&left).unwrap().to_string(), ($right $operator $left).to_string());
    })*};
}

#[test]
fn sums_are_in_the_common_unit_of_the_types() {
    agree! { + try_add:
        q!(1.1 kg), q!(2.3 g);
        q!(1.1 km), q!(2.3 mi);
        q!(1.1 fur), q!(2.3 m);
        q!(1.1 km/h), q!(2.3 m/s);
        q!(1.1 rad), q!(2.3 deg);
        q!(1.1 kHz), q!(2.3 1/s);
        q!(1.1 Hz), q!(2.3 1/min);
        q!(1.1 N*m), q!(2.3 J);
        q!(1.1 kW), q!(2.3 J/s);
        q!(1.1 L), q!(2.3 dm3);
        q!(1.1 psi), q!(2.3 bar);
        q!(1.1 m^(1/2)), q!(2.3 ft^(1/2));
        q!(1.1 delta_degC), q!(2.3 delta_degF);
        q!(1.1 delta_degC), q!(2.3 K);
        q!(1.1 delta_mdegC), q!(2.3 K);
        q!(1.1 degF), q!(2.3 delta_degC);
    }
    agree! { - try_sub:
        q!(1.1 yd), q!(2.3 m);
        q!(1.1 degC), q!(2.3 degC);
        q!(1.1 degC), q!(2.3 degF);
        q!(1.1 degRe), q!(2.3 mdegC);
        q!(1.1 psig), q!(2.3 barg);
    }
}

#[test]
fn products_cancel_as_the_types_do() {
    agree! { * try_mul:
        q!(1.1 kW), q!(2.3 h);
        q!(1.1 km/m), q!(2.3 mm);
        q!(1.1 degC/h), q!(2.3 h);
        q!(1.1 L/100 km), q!(2.3 km);
        q!(1.1 fur*ohm), q!(2.3 %*A);
    }
    agree! { / try_div:
        q!(1.1 m), q!(2.3 m);
        q!(1.1 nV), q!(2.3 Hz^(1/2));
    }
}

#[test]
fn points_convert_and_compare_as_the_types_do() {
    let mut random = fastrand::Rng::with_seed(3);
    let (to_celsius, to_kelvin) = (standard().converter("°F", "°C").unwrap(), standard().converter("°C", "K").unwrap());
    let values: Vec<f64> = (0..100).map(|_| random.f64() * 400.0 - 200.0).collect();
    let mut column = values.clone();
    to_celsius.apply_slice(&mut column);
    for (x, converted) in values.into_iter().zip(column) {
        assert_eq!(converted, q!(x degF).value_in::<Celsius>());
        assert_eq!(to_kelvin.apply(x), q!(x degC).absolute::<Kelvin>().value());
        assert_eq!(DynQuantity::from(q!(x degRe)).typed_point(), Ok(q!(x degRe).to::<Fahrenheit>()));
    }
    assert!(quantity("30 °C") > quantity("80 °F") && quantity("12 in") == quantity("1 ft"));
    assert_eq!(quantity("1 m").partial_cmp(&quantity("1 s")), None);
}

#[test]
fn points_are_not_added_scaled_or_taken_for_differences() {
    let (point, step) = (quantity("20 °C"), quantity("5 Δ°C"));
    for result in [
        point.try_add(&point),
        point.try_mul(&quantity("2")),
        quantity("2 J").try_div(&point),
        point.try_powi(2),
        step.try_sub(&point),
        point.to(step.unit()),
        point.to(&unit("ΔK")),
        step.to(point.unit()),
        quantity("2 °C m/ft").to(point.unit()),
        DynQuantity::from(q!(300 K).as_point()).try_add(&point),
    ] {
        assert_fails(result, ErrorKind::PointOrDifference, "point");
    }
    assert_eq!(standard().convert(200.0, "0.1 degC", "K"), Ok(293.15));
    assert_eq!(standard().convert(9.0, "°F/h", "K/h"), Ok(5.0));
}
