use super::ast::{Block, Body};
use super::{Errors, block, quantity, unit};
use crate::tests::{messages, tokens};

fn parsed(source: &str) -> (Block, Vec<String>) {
    let mut errors = Errors::default();
    (block(&tokens(source), &mut errors), messages(&errors))
}

#[test]
fn a_unit_has_names_a_kind_a_definition_and_options() {
    let (block, errors) = parsed(r#"r#in(inch, zoll) "\u{2033}": si::Size = 2.54 cm, prefixes si(m), zero -1 m;"#);
    let unit = &block.units[0];
    let Body::Derived { kind: Some(kind), definition } = &unit.body else { panic!("{errors:?}") };
    assert_eq!((&*unit.head.identifier.text, unit.head.long_names.len(), unit.head.symbol()), ("in", 2, "″"));
    assert_eq!((&*kind.last.text, kind.is_one_name, &*definition.text), ("Size", false, "2.54 cm"));
    assert_eq!((unit.options.prefixes.len(), unit.options.zero.as_ref().unwrap().sign, errors.len()), (1, -1, 0));
}

#[test]
fn attributes_are_sorted_by_where_they_go() {
    let (block, _) = parsed("#[cfg(test)] #[doc(hidden)] #[deprecated] a = m;");
    let attributes = &block.units[0].attributes;
    assert_eq!(attributes.conditions.to_string(), "# [cfg (test)]");
    assert_eq!(attributes.others.to_string(), "# [doc (hidden)] # [deprecated]");
    assert!(attributes.is_hidden && block.has_deprecated);
}

#[test]
fn each_mistake_gives_one_error_and_loses_no_declaration() {
    let (block, errors) = parsed("a = 2 m b = 3 m also c; pub(crate) d = m; pub = m; e =; kind gen = m;");
    let symbols: Vec<_> = block.units.iter().map(|unit| unit.head.symbol()).collect();
    assert_eq!(symbols, ["a", "b", "d", "pub", "e"]);
    let starts = ["expected `;`", "expected `,`", "leave out `pub`", "expected a definition", "`gen` is a keyword"];
    assert!(errors.len() == 5 && errors.iter().zip(starts).all(|(error, it)| error.starts_with(it)), "{errors:?}");
}

#[test]
fn a_quantity_splits_into_a_value_and_a_unit() {
    for (source, value, alias) in [
        ("1_000km", "1000f64", "unit_km"),
        ("0x10 B", "16f64", "unit_B"),
        ("-2.5e-3_f32 m", "- 2.5e-3_f32", "unit_m"),
        ("(1/2) m", "(1f64 / 2f64)", "unit_m"),
        ("f(x).y (s)", "f (x) . y", "unit_s"),
        (r#""−3 k€""#, "- 3f64", "unit_kU20AC"),
    ] {
        let parsed = quantity(&tokens(source)).unwrap();
        assert_eq!((&*parsed.value.to_string(), &*parsed.unit.expression.symbols[0].alias), (value, alias));
    }
}

#[test]
fn a_unit_gathers_its_symbols_and_factors_its_number() {
    let unit = unit(&tokens("0.75 m s/m^3")).unwrap().expression;
    let symbols: Vec<_> = unit.symbols.iter().map(|it| format!("{}^{}", it.written, it.exponent)).collect();
    let primes: Vec<_> = unit.number.iter().map(|(prime, exponent)| format!("{prime}^{exponent}")).collect();
    assert_eq!((symbols.join(" "), primes.join(" ")), ("m^-2 s^1".into(), "2^-2 3^1".into()));
}

#[test]
fn an_uncertainty_follows_the_value_in_any_of_its_forms() {
    for (source, value, uncertainty) in [
        ("1.23 +- 0.04 m", "1.23f64", "0.04f64"),
        ("-1 +- 2m: Altitude", "- 1f64", "2f64"),
        ("(a + b) +- (1/2) m", "(a + b)", "(1f64 / 2f64)"),
        ("f(x) +- self.error[0] (m)", "f (x)", "self . error [0]"),
        (r#""−1.23 ± 0.04 m""#, "- 1.23f64", "0.04f64"),
        (r#""1.23+/-0.04m""#, "1.23f64", "0.04f64"),
        (r#""(1.23 ± 0.04) m""#, "1.23f64", "0.04f64"),
    ] {
        let parsed = quantity(&tokens(source)).unwrap();
        let found = [parsed.value, parsed.uncertainty.unwrap()].map(|tokens| tokens.to_string());
        assert_eq!(found, [value, uncertainty]);
        assert_eq!(parsed.unit.expression.symbols[0].alias, "unit_m");
    }
}

#[test]
fn an_uncertainty_is_one_number_that_is_not_negative() {
    let message = |source| quantity(&tokens(source)).err().unwrap().to_string();
    for source in ["1 +- -2 m", "1 +- ((-2)) m", "1 +- -2_f32 m", r#""1 ± −2 m""#] {
        assert_eq!(message(source), "an uncertainty cannot be negative");
    }
    for source in ["1 +- m", "1 +-", "1 +- 2 +- 3 m", r#""1 ± m""#, r#""(1) m""#, r#""(1 ± 2 s) m""#] {
        assert!(message(source).starts_with("expected a"), "{source}");
    }
}

#[test]
fn a_measurement_with_two_readings_is_refused() {
    let message = |source| quantity(&tokens(source)).err().unwrap().to_string();
    for source in ["230 +- 10 % V", "x +- y ppm m/s", "230 +- 10% V", r#""230 ± 10 ‰ V""#, r#"230 +- 10 "% V""#] {
        assert!(message(source).contains("or a share of the value"), "{source}");
    }
    for source in
        ["6.674 +- 0.001e-11 m", "-5 +- 1e3 m", "1.5 +- 0.1E-3m", "1.5 +- 2.5e-3 m", r#""6.674 ± 0.001e-11 m""#]
    {
        assert!(message(source).contains("that of both figures"), "{source}");
    }
}

#[test]
fn a_measurement_with_one_reading_is_accepted() {
    for source in [
        "50 +- 2 %",
        "5 +- 1 %/K",
        "5 +- 1 %*V",
        "5 +- 1 (% V)",
        "5 +- 1 V %",
        "5 % V",
        r#""(5 ± 1) % V""#,
        "1.5 +- 2e-3 m",
        "0 +- 1e3 m",
        "6.674e-11 +- 0.001e-11 m",
        "6.674e0 +- 0.001e-11 m",
        "x +- 0.001e-11 m",
        "6.674 +- (0.001e-11) m",
        r#""(6.674 ± 0.001e-11) m""#,
    ] {
        assert!(quantity(&tokens(source)).is_ok(), "{source}");
    }
}
