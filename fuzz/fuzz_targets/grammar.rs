//! Units and quantities, strict and lenient: no panic, errors lie in the text, and what prints parses back.

#![no_main]

use libfuzzer_sys::fuzz_target;
use units::dynamic::{DynQuantity, Error, ErrorKind, Registry};
use units::prelude::*;

fn check_error(text: &str, error: &Error) {
    assert!(!error.to_string().is_empty());
    assert!(error.span().is_none_or(|span| text.get(span).is_some()), "{error}");
}

fn check_round_trip(quantity: &DynQuantity) {
    // These products print as what people write for a gauge pressure and a normal cubic metre.
    let unit = quantity.unit().to_string();
    if unit.ends_with("bar g") || unit.ends_with("Pa g") || unit.contains("Nm³") {
        return;
    }
    for printed in [format!("{quantity}"), format!("{quantity:#e}")] {
        match printed.parse::<DynQuantity>() {
            Ok(read) => {
                assert_eq!(read.unit(), quantity.unit(), "{printed}");
                assert!(read.value() == quantity.value() || quantity.value().is_nan(), "{printed}");
            }
            // A text within the limits may print longer than it was written.
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{printed}: {error}"),
        }
    }
}

fuzz_target!(|input: &str| {
    let registry = Registry::standard();
    let (text, other) = input.split_once('\n').unwrap_or((input, "m"));
    match registry.parse(text) {
        Ok(quantity) => {
            check_round_trip(&quantity);
            // Text is rounded once where the factor is a power of ten, and a value twice.
            if let (Ok(typed), Ok(general)) = (text.parse::<Quantity<Metre>>(), quantity.typed::<Metre>()) {
                let (typed, general) = (typed.value(), general.value());
                let is_rough = !(typed.is_normal() && quantity.value().is_normal());
                assert!(is_rough || (general / typed - 1.0).abs() < 1e-15, "{typed} beside {general}");
            }
            if let Ok(sum) = registry.parse(other).and_then(|other| quantity.try_sub(&other)) {
                check_round_trip(&sum);
            }
        }
        Err(error) => check_error(text, &error),
    }
    let _ = (text.parse::<Quantity<u!(mm), i64>>(), text.parse::<Point<u!(mdegC), u8>>());
    let _ = text.parse::<Quantity<u!(kg * m / s2), f32>>();
    match registry.unit(text) {
        Ok(unit) => {
            let _ = (unit.scale(), unit.offset(), unit.dim());
            let quantity = DynQuantity::new(1.5, unit);
            check_round_trip(&quantity);
            let general = registry.unit(other).and_then(|other| quantity.value_in(&other));
            assert_eq!(registry.convert(1.5, text, other), general);
        }
        Err(error) => check_error(text, &error),
    }
});
