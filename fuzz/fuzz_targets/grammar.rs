//! Units and quantities, read exactly and as people write them: no panic, errors lie in the text, and what prints parses back.

#![no_main]

use libfuzzer_sys::fuzz_target;
use units::dynamic::{DynQuantity, ErrorKind, Registry};
use units::prelude::*;
use units_fuzz::check_error;

/// The exact reader takes all that is printed. The reader for people gives it the same meaning, or refuses it.
fn check_round_trip(quantity: &DynQuantity) {
    let check_same = |printed: &str, read: &DynQuantity| {
        // A unit may come back unequal in two harmless ways. A difference of coulombs or farads prints with
        // no `Δ`, and a long number may be left unsplit on one side. So it is their meanings that must agree.
        if read.unit() != quantity.unit() {
            assert_eq!(read.unit().is_point(), quantity.unit().is_point(), "{printed}");
            assert_eq!(DynQuantity::new(1.5, read.unit().clone()).value_in(quantity.unit()), Ok(1.5), "{printed}");
        }
        assert!(read.value() == quantity.value() || quantity.value().is_nan(), "{printed}");
    };
    for printed in [format!("{quantity}"), format!("{quantity:#e}")] {
        match Registry::standard().parse_exact(&printed) {
            Ok(read) => check_same(&printed, &read),
            // A text within the limits may print longer than it was written.
            Err(error) => assert_eq!(error.kind(), ErrorKind::Limit, "{printed}: {error}"),
        }
        if let Ok(read) = printed.parse::<DynQuantity>() {
            check_same(&printed, &read);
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
    match registry.parse_exact(text) {
        // Only the stored form keeps these marks, so printing alone does not bring them back.
        Ok(_) if text.contains("(point)") || text.contains("(diff)") => {}
        Ok(quantity) => check_round_trip(&quantity),
        Err(error) => check_error(text, &error),
    }
    // The second reading may come from the memo.
    let read = || format!("{:?}", text.parse::<Quantity<u!(km / h)>>());
    assert_eq!(read(), read());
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
