//! What a release wrote opens as it was written, whatever a person might mean by the same letters.

use serde::de::DeserializeOwned;
use units::prelude::*;

use crate::formats::Format;

units! {
    prefixes bulk { dz = 12, gr = 144 }
    base egg: Eggs, prefixes bulk;
    base customer_order_line: Lines;
    base customer_order_item: Items;
}

mod farm {
    use units::prelude::*;

    units! { gal = 4.54609 L; }
}

/// Opens 2 in `unit` as one text and as a pair, which must agree.
#[track_caller]
fn open<T: DeserializeOwned + std::fmt::Debug>(unit: &str) -> Option<T> {
    let text: Option<T> = Format::Json.pass(&format!("2 {unit}")).ok();
    let pair: Option<T> = Format::Postcard.pass(&(2.0, unit)).ok();
    assert_eq!(format!("{text:?}"), format!("{pair:?}"), "{unit}");
    text
}

#[track_caller]
fn number<U: Unit>(unit: &str) -> Option<f64> {
    open::<Quantity<U>>(unit).map(Quantity::value)
}

#[test]
fn a_field_opens_its_own_unit_with_the_factors_in_any_order() {
    for unit in ["dzegg gregg/s²", "gregg dzegg/s²", "gregg dzegg/s^2"] {
        assert_eq!(number::<u!(dzegg * gregg / s2)>(unit), Some(2.0), "{unit}");
    }
    for unit in ["1/(100 customer_order_item customer_order_line)", "1/(100 customer_order_line customer_order_item)"] {
        assert_eq!(number::<u!(1 / (100 customer_order_item customer_order_line))>(unit), Some(2.0), "{unit}");
    }
    let vector = r#"{"value":[1,2],"unit":"gregg dzegg"}"#;
    assert_eq!(serde_json::from_str::<Quantity<u!(dzegg * gregg), [u8; 2]>>(vector).unwrap().value(), [1, 2]);
    for unit in ["dzegg", "dzegg gregg", "dzegg gregg s²", "dzegg/(gregg s²)", "dzegg gregg/s³"] {
        assert_eq!(number::<u!(dzegg * gregg / s2)>(unit), None, "{unit}");
    }
}

#[test]
fn a_field_opens_the_texts_that_no_longer_print() {
    assert_eq!(number::<u!(kPa * g)>("kPa g"), Some(2.0));
    assert_eq!(number::<Deci<Byte>>("dB"), Some(2.0));
    assert_eq!(number::<Deci<Byte>>("(1/10 B)"), Some(2.0));
    assert_eq!(number::<units::Quotient<Deci<Byte>, Second>>("dB/s"), Some(2.0));
    assert_eq!(number::<units::Quotient<farm::unit_gal, unit_gal>>("gal/gal"), Some(2.0));
    assert_eq!(number::<Milli<Inch>>("min"), None);
    crate::stored::survives(&(Quantity::<farm::unit_gal>::new(1.0) / q!(1 gal), q!(2 bar * g), q!(2 PS), q!(2 Nm ^ 3)));
}

#[test]
fn a_field_opens_a_run_time_value_that_knows_what_it_counts_from() {
    assert_eq!(open::<Point<Kelvin>>("K (point)").map(Point::value), Some(2.0));
    assert_eq!(open::<Point<Kelvin>>("K (abs)").map(Point::value), Some(2.0));
    assert_eq!(number::<u!(psi)>("psi (abs)"), Some(2.0));
    assert_eq!(number::<Kelvin>("K (point)"), None);
}

#[cfg(feature = "dynamic")]
mod with_the_registry {
    use units::dynamic::{DynQuantity, DynUnit};

    use super::*;

    #[test]
    fn printed_text_is_read_exactly() {
        for (text, unit) in [
            ("kPa g", DynUnit::of::<u!(kPa * g)>()),
            ("PS", DynUnit::of::<Peta<Siemens>>()),
            ("Nm³", DynUnit::of::<u!(Nm ^ 3)>()),
            ("MG", DynUnit::of::<u!(MG)>()),
            ("dB m", DynUnit::of::<u!(dB * m)>()),
            ("ft in m", DynUnit::of::<u!(ft * in * m)>()),
            ("(5 %)", DynUnit::of::<u!(5 %)>()),
        ] {
            assert_eq!(open::<DynQuantity>(text).unwrap().unit(), &unit, "{text}");
            assert_eq!(Format::Json.pass::<DynUnit>(&text).unwrap(), unit, "{text}");
        }
        assert_eq!(number::<u!(Pa * kg)>("kPa g"), Some(2.0));
        assert_eq!(number::<Coulomb>("PC"), Some(2e15));
        assert!(open::<DynQuantity>("ΔC").unwrap().typed::<Coulomb>().is_ok());
    }

    #[test]
    fn any_other_text_is_a_persons() {
        // No unit prints so: the factors are in another order, or spelled otherwise.
        assert_eq!(open::<Point<u!(psig)>>("psi g").map(Point::value), Some(2.0));
        assert!(open::<DynQuantity>("deg C").unwrap().unit().is_point());
        assert_eq!(open::<DynQuantity>("fl oz").unwrap().unit(), &DynUnit::of::<u!(floz)>());
        assert_eq!(number::<u!(mi / h)>("miles per hour"), Some(2.0));
        assert!(open::<DynQuantity>("m in ft").is_none());
        // These do print so, but the field rules that reading out.
        assert_eq!(open::<Point<u!(kPa)>>("bar g").map(Point::value), Some(301.325));
        assert_eq!(open::<Point<Celsius>>("C").map(Point::value), Some(2.0));
    }

    #[test]
    fn a_value_behaves_after_storing_as_it_did_before() {
        let parse = |text: &str| text.parse::<DynQuantity>().unwrap();
        let to = |text: &str, unit: &str| parse(text).to(&unit.parse().unwrap()).unwrap();
        let values = [
            parse("14.7 psia"),
            parse("14.7 psi"),
            parse("30 psig"),
            parse("2 psid"),
            to("1 barg", "N/m2"),
            to("1 psid", "N/m2"),
            to("20 °C", "K"),
            to("5 Δ°C", "K"),
            to("5 Δ°C", "J K/kJ"),
            parse("300 K").as_point().unwrap(),
            parse("5 C").as_difference().unwrap(),
            parse("5").as_difference().unwrap(),
            parse("5°").as_point().unwrap(),
            parse("20 °C"),
            parse("3 °C/h"),
        ];
        let behaviour = |value: &DynQuantity| {
            let sums =
                values.iter().flat_map(|other| [other.try_sub(value), value.try_sub(other), value.try_add(other)]);
            let results = sums.chain([value.try_mul(value), value.as_point(), value.as_difference()]);
            let shown = results
                .map(|result| result.map(|it| (it.to_string(), it.unit().is_point(), it.unit().is_difference())));
            shown.collect::<Vec<_>>()
        };
        for value in &values {
            for format in [Format::Json, Format::Postcard, Format::Cbor] {
                assert_eq!(behaviour(&format.pass(value).unwrap()), behaviour(value), "{value} in {format:?}");
            }
        }
        assert_eq!(serde_json::to_string(&values[..4]).unwrap(), r#"["14.7 psi (abs)","14.7 psi","30 psig","2 Δpsi"]"#);
    }
}
