//! Messages, and the limits.

use units::dynamic::{ErrorKind, Registry};

use crate::{assert_fails, quantity, standard};

#[test]
fn an_unknown_unit_has_its_place_and_the_nearest_known_one() {
    for (text, place, advice) in [
        ("3 kg/pascl", "pascl", "did you mean `pascal`?"),
        ("3 µm/secnod", "secnod", "did you mean `second`?"),
        ("3 kilometr", "kilometr", "did you mean `kilometre`?"),
        ("3 kgg", "kgg", "did you mean `kg`?"),
        ("3 mmm", "mmm", "prefixes never stack; did you mean `mm`?"),
        ("3 mpa", "mpa", "letter case matters: did you mean `mPa` or `MPa`?"),
        ("3 Gmi", "Gmi", "`mi` does not take the prefix `G`"),
        ("3 nautical_mle", "nautical", "did you mean `nautical_mile`?"),
        ("3 tons", "tons", "`short_ton`"),
        ("3 dBA", "dBA", "weighted"),
    ] {
        let error = standard().parse(text).unwrap_err();
        assert_eq!(&text[error.span().unwrap()], place);
        assert_fails(standard().parse(text), ErrorKind::UnknownUnit, advice);
    }
}

#[test]
fn whole_messages() {
    let message = |text: &str, to: &str| {
        standard().parse(text).and_then(|it| it.to(&standard().unit(to)?)).unwrap_err().to_string()
    };
    assert_eq!(message("3 µm per", "m"), "expected a unit after `/` at column 6 of `3 µm per`");
    assert_eq!(message("m", "m"), "expected a number at column 1 of `m`");
    assert_eq!(message("", "m"), "expected a number");
    assert_eq!(message("1 m", " "), "expected a unit");
    assert_eq!(message("3", "m"), "cannot convert a number with no unit to m (length)");
    assert_eq!(message("3 N", "m/s"), "cannot convert N (length mass/time²) to m/s (length/time)");
    assert_eq!(message("3 Δ°C", "°F"), "cannot convert a difference in Δ°C to a point in °F");
    assert_eq!(
        message("3 µSv/h", "mGy/h"),
        "cannot convert µSv/h (equivalent dose) to mGy/h (absorbed dose); they are different kinds of quantity"
    );
    assert_eq!(
        message("60 rpm", "Hz"),
        "cannot convert rpm (angle/time) to Hz (1/time); an angle is a dimension, so multiply or divide by `rad` or `rev`"
    );
    assert!(message("20 C", "K").ends_with("; `C` is the coulomb: did you mean `°C`?"));
    assert!(message("1 W/mK", "W/(m K)").ends_with("; `mK` is the millikelvin: did you mean `m K`?"));
    assert!(message("20 C", "m").ends_with("to m (length)"));
    assert_eq!(message("1 m\u{1b}", "m"), "unexpected `\\u{1b}` in a unit at column 4 of `1 m\\u{1b}`");
}

#[test]
fn advice_comes_last_whatever_the_text_holds() {
    let error = "1 m; write 2".parse::<units::Quantity<units::si::Metre>>().unwrap_err();
    assert_eq!(error.to_string(), "unexpected `;` in a unit at column 4 of `1 m; write 2`");
    let error = Registry::standard().quantity("a; write b").err().unwrap();
    assert_eq!(error.to_string(), "unknown quantity `a; write b`");
    let error = standard().unit("m 2").unwrap_err().to_string();
    assert!(error.ends_with("of `m 2`; write `m^2` for a power, or `2 m` or `m*2` for a multiple"), "{error}");
}

#[test]
fn limits_are_exact_and_say_so() {
    let nested = |depth| format!("{}meters{}", "(".repeat(depth), ")".repeat(depth));
    let padded = |length: usize| format!("m{}", " ".repeat(length - 1));
    for (within, past) in [
        (nested(32), nested(33)),
        (padded(1024), padded(1025)),
        ("m^-32767".into(), "m^-32768".into()),
        ("m^32766*m".into(), "m^32767*m".into()),
        ("m^(1/32767)".into(), "m^(1/181)*m^(1/191)".into()),
    ] {
        standard().unit(&within).unwrap();
        assert_fails(standard().unit(&past), ErrorKind::Limit, "limit");
        assert_fails(standard().convert(1.0, &past, &past), ErrorKind::Limit, "limit");
        assert_fails(standard().parse(&format!("1 {past}")), ErrorKind::Limit, "limit");
    }
    assert_fails(quantity("1 m").try_powi(32_768), ErrorKind::Limit, "limit");
    assert_fails(quantity("1 m").try_powi(i32::MIN), ErrorKind::Limit, "limit");
    assert_fails(Registry::new().define(&"x".repeat(1025)), ErrorKind::Limit, "limit");
    assert_fails(Registry::from_units_txt(&vec![b'\n'; (16 << 20) + 1]), ErrorKind::Limit, "limit");
}

#[test]
fn factors_and_results_out_of_range_are_errors() {
    let (huge, tiny) = (quantity("1e300 m"), quantity("1e-300 m"));
    assert_fails(standard().converter("qm^100", "Qm^100"), ErrorKind::Range, "range");
    assert_fails(standard().convert(1e300, "Qm", "m"), ErrorKind::Range, "range");
    assert_fails(standard().convert(1e-300, "qm", "m"), ErrorKind::Range, "range");
    assert_fails(standard().parse("1e999 m"), ErrorKind::Range, "range");
    assert_fails(standard().parse("1e-99999999999 m"), ErrorKind::Range, "range");
    assert_fails(huge.try_mul(&huge), ErrorKind::Range, "range");
    assert_fails(tiny.try_div(&huge), ErrorKind::Range, "range");
    assert_fails(huge.try_div(&quantity("0 s")), ErrorKind::Range, "zero");
    assert_fails(huge.try_powi(2), ErrorKind::Range, "range");
    assert_fails(quantity("1e308 m").try_add(&quantity("1e308 m")), ErrorKind::Range, "range");
    assert!(standard().convert(f64::NAN, "km", "m").unwrap().is_nan());
    assert_eq!(standard().convert(f64::INFINITY, "km", "m"), Ok(f64::INFINITY));
}

#[test]
fn no_text_panics() {
    let pieces =
        "m|k|°|C|deg|Δ|per|_|square|squared|feet|1|0|500|10|.|,|e|-|−|^|²|⁻|½|/|*|×|x|(|)|[|'|\"| | |\0|H2O|pi";
    let pieces: Vec<&str> = pieces.split('|').collect();
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..3000 {
        let text: String = (0..random.usize(..9)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        for error in [standard().parse(&text).err(), standard().unit(&text).err()].into_iter().flatten() {
            assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{text:?}: {error}");
        }
    }
}

#[test]
fn a_point_for_a_difference_names_the_unit_to_write() {
    use units::prelude::*;

    let ending = |error: units::dynamic::Error| error.to_string().rsplit("; ").next().map(str::to_owned).unwrap();
    assert_eq!(ending("3 barg".parse::<Quantity<Bar>>().unwrap_err()), "write a difference in `delta_barg`");
    assert_eq!(ending("5 Δ°F".parse::<Point<Celsius>>().unwrap_err()), "write a point in `degF`");
    assert_eq!(ending("5 ΔK".parse::<Point<Celsius>>().unwrap_err()), "write a point in `degC`");
}
