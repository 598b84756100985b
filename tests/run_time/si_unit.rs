//! The compact SI notation.

use units::dynamic::{DynQuantity, DynUnit, ErrorKind, SiUnit};
use units::prelude::*;

use crate::{assert_fails, unit};

#[test]
fn print_forms() {
    let unit = SiUnit::new([1, 0, 1, 2, -3, -1, 0, 0, 0]);
    assert_eq!(format!("{unit} {unit:?}"), "radkgm2/s3A [1, 0, 1, 2, -3, -1, 0, 0, 0]");
    assert_eq!(unit.text().divided(false).separator(".").to_string(), "rad.kg.m2.s-3.A-1");
    assert_eq!(unit.text().caret(true).to_string(), "radkgm^2/s^3A");
    assert_eq!(format!("[{:>5}]", SiUnit::of("s-1").unwrap()), "[  1/s]");
}

#[test]
fn every_print_form_parses_back() {
    let mut random = fastrand::Rng::with_seed(31);
    for _ in 0..2000 {
        let unit = SiUnit::new([(); 9].map(|()| [0, 0, 1, -1, 2, random.i32(-32_767..=32_767)][random.usize(..6)]));
        let separator = ["", ".", " ", "·"][random.usize(..4)];
        let text = unit.text().divided(random.bool()).caret(random.bool()).separator(separator).to_string();
        assert_eq!(SiUnit::of(&text), Ok(unit), "{text}");
        assert_eq!(SiUnit::try_from(&DynUnit::from(unit)), Ok(unit));
    }
}

#[test]
fn faults() {
    for (text, kind, words) in [
        ("km", ErrorKind::UnknownUnit, "`km`"),
        ("m0.5", ErrorKind::UnknownUnit, "whole exponents"),
        ("mm", ErrorKind::Syntax, "twice"),
        ("m/s/s", ErrorKind::Syntax, "second `/`"),
        ("m/", ErrorKind::Syntax, "after `/`"),
        ("m-", ErrorKind::Syntax, "exponent"),
        ("m32768", ErrorKind::Limit, "limit"),
        ("m32767/m-1", ErrorKind::Limit, "limit"),
    ] {
        assert_fails(SiUnit::of(text), kind, words);
    }
    assert_fails(SiUnit::try_from(&unit("B/s")), ErrorKind::Dimension, "information");
    assert_fails(SiUnit::try_from(&unit("m^0.5")), ErrorKind::Dimension, "whole powers");
    let extreme = DynQuantity::new(1.0, SiUnit::new([i32::MIN; 9]).into());
    assert_fails(extreme.try_powi(2), ErrorKind::Limit, "limit");
    assert_fails(extreme.to(extreme.unit()), ErrorKind::Limit, "limit");
}

#[test]
fn the_cast_to_a_type_is_checked() {
    let acceleration = DynQuantity::new(5.0, SiUnit::of("m/s2").unwrap().into());
    assert_eq!(acceleration.typed::<u!(km / h / s)>(), Ok(q!(18 km/h/s)));
    assert_fails(acceleration.typed::<Joule>(), ErrorKind::Dimension, "m/s² (length/time²) to J");
    assert_eq!(SiUnit::try_from(&unit("kW")), SiUnit::of("kgm2/s3"));
}
