//! The strict grammar.

use units_syntax::Ratio;
use units_syntax::grammar::*;

/// The factors as `operand^exponent`, with numbers as `digits`e`exponent`.
fn factors(text: &str) -> String {
    let mut parts = vec![];
    parse_unit(text, |factor| {
        let operand = match factor.operand {
            Operand::Symbol(symbol) => symbol.to_string(),
            Operand::Number(Decimal { digits, exponent: 0 }) => digits.to_string(),
            Operand::Number(Decimal { digits, exponent }) => format!("{digits}e{exponent}"),
            Operand::Pi => "PI".to_string(),
        };
        parts.push(if factor.exponent == Ratio::ONE { operand } else { format!("{operand}^{}", factor.exponent) });
    })
    .unwrap_or_else(|error| panic!("{text}: {error}"));
    parts.join(" ")
}

#[test]
fn every_form_of_exponent() {
    for text in ["m2", "m^2", "m²", "m**2", "m ^ +2", "m^(2)", "m^2.0", "(m)2", "m^(4/2)"] {
        assert_eq!(factors(text), "m^2", "{text}");
    }
    for text in ["s-1", "s^-1", "s⁻¹", "s\u{2212}1", "s^(-1)", "s^-(1)", "(s)-1", "s ^ - 1"] {
        assert_eq!(factors(text), "s^-1", "{text}");
    }
    assert_eq!(factors("m^0.5 Hz^(-1/2) K^0 A¹⁰⁰ g^32767"), "m^1/2 Hz^-1/2 K^0 A^100 g^32767");
}

#[test]
fn products_bind_tighter_than_slashes_and_fractions_tightest() {
    for (text, expected) in [
        ("kg.m2.s-3", "kg m^2 s^-3"),
        ("N·m", "N m"),
        ("J/mol K", "J mol^-1 K^-1"),
        ("W/m/K", "W m^-1 K^-1"),
        ("W/m*K", "W m^-1 K"),
        ("L/100 km", "L 1e2^-1 km^-1"),
        ("L/100km", "L 1e2^-1 km^-1"),
        ("5/9 K", "5 9^-1 K"),
        ("pi/180 rad", "PI 18e1^-1 rad"),
        ("648000/pi au", "648e3 PI^-1 au"),
        ("(1/180 π rad)", "1 18e1^-1 PI rad"),
        ("1/(1000 s)", "1 1e3^-1 s^-1"),
        ("60/s", "6e1 s^-1"),
        ("W/(5/9 K)", "W 5^-1 9 K^-1"),
        ("kg/(m/s^2)^(1/2)", "kg m^-1/2 s"),
        ("1.5e-3 10^-3 m²s⁻¹", "15e-4 1e1^-3 m^2 s^-1"),
        ("1_000.0500 ft^3/12", "100005e-2 ft^3 12^-1"),
        ("1eV", "1 eV"),
    ] {
        assert_eq!(factors(text), expected, "{text}");
    }
}

#[test]
fn symbols_hold_signs_and_inner_digits() {
    for symbol in ["%", "°", "°C", "Δ°C", "′", "€", "mmH2O", "g_0", "cal_15", "imp_gal", "pint"] {
        assert!(is_symbol(symbol), "{symbol}");
        assert_eq!(factors(symbol), symbol);
    }
    for text in ["", "m2", "2m", "m s", "pi", "m²", "a/b"] {
        assert!(!is_symbol(text), "{text}");
    }
    assert_eq!(factors("mmH2O2 g_0-1"), "mmH2O^2 g_0^-1");
}

#[test]
fn each_fault_has_its_cause_and_place() {
    for (text, cause, place) in [
        (" ", Cause::Empty, " "),
        ("m/", Cause::MissingUnit('/'), "/"),
        ("m*/s", Cause::MissingUnit('*'), "*"),
        ("()", Cause::MissingUnit('('), "("),
        ("/s", Cause::Unexpected('/'), "/"),
        ("m)", Cause::Unexpected(')'), ")"),
        ("dB(A)", Cause::Unexpected('('), "("),
        ("m+s", Cause::Unexpected('+'), "+"),
        ("(m", Cause::Unclosed, "("),
        ("m^x", Cause::MissingExponent, "^"),
        ("m⁻", Cause::MissingExponent, "⁻"),
        ("m2^3", Cause::SecondExponent, "^"),
        ("m^(1/0)", Cause::ExponentOverZero, "0"),
        ("Hz^1/2", Cause::BareFractionalExponent, "1/2"),
        ("m 2", Cause::StrayNumber, "2"),
        ("s -1", Cause::StrayNumber, "-1"),
        ("m2.5", Cause::StrayNumber, "5"),
        ("1 500 m", Cause::StrayNumber, "500"),
        ("yd/3/12", Cause::FractionAfterSlash, "/"),
        ("0.0 m", Cause::Zero, "0.0"),
        ("-2 m", Cause::Negative, "-2"),
        ("m^32768", Cause::ExponentTooLarge, "32768"),
        ("m99999999999999999999", Cause::ExponentTooLarge, "99999999999999999999"),
        ("(m^200)^200", Cause::ExponentTooLarge, "m^200"),
        ("1e99999999999 m", Cause::ExponentTooLarge, "1e99999999999"),
    ] {
        let error = parse_unit(text, |_| {}).expect_err(text);
        assert_eq!((error.cause, &text[error.span.start..error.span.end]), (cause, place), "{text}");
    }
}

#[test]
fn limits_are_exact() {
    let cause = |text: String| parse_unit(&text, |_| {}).err().map(|error| error.cause);
    let nested = |depth| format!("{}m{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!((cause(nested(32)), cause(nested(33))), (None, Some(Cause::TooDeep)));
    assert_eq!((cause("m".repeat(1024)), cause("m".repeat(1025))), (None, Some(Cause::TooLong)));
    assert_eq!((cause("9".repeat(38)), cause("9".repeat(39))), (None, Some(Cause::TooManyDigits)));
    assert_eq!(factors(&format!("7{}", "0".repeat(100))), "7e100");
}

#[test]
fn after_a_value_a_number_needs_parentheses() {
    for text in ["1", " 1/s", "1/(1000 s)", "(100 km)", "L/100 km"] {
        assert_eq!(check_after_value(text, 0), Ok(()), "{text}");
    }
    for text in ["1/2 in", "100 km", "1 m", "2/s", "10/s", "1.5"] {
        assert_eq!(check_after_value(text, 0).unwrap_err().cause, Cause::NumberAfterValue, "{text}");
    }
}

#[test]
fn values_split_from_their_units() {
    for (text, value) in [("1eV", "1"), ("1e3eV", "1e3"), ("-9.81 m", "-9.81"), (".5m", ".5"), ("1_000_m", "1_000")] {
        assert_eq!(split_value(text), Some((value, &text[value.len()..])));
    }
    for text in ["", "m", "-", ".", "-.e3", "_1"] {
        assert_eq!(split_value(text), None, "{text}");
    }
}

#[test]
fn look_alikes_fold_to_one_spelling() {
    let folded = ["\u{b5}s", "\u{3bc}s", "k\u{2126}", "k\u{3a9}", "°C", "℉", "%", "\u{212b}", "\u{212a}", "€"]
        .map(|symbol| fold(symbol).collect::<String>());
    assert_eq!(folded, ["us", "us", "kohm", "kohm", "degC", "degF", "percent", "\u{c5}", "K", "€"]);
    assert_eq!(["Δ°C", "delta_degC", "Δ"].map(split_difference), [(true, "°C"), (true, "degC"), (false, "Δ")]);
}

#[test]
fn any_text_gives_spans_between_characters() {
    let pieces: Vec<char> = "ms_πe019 ./*^-+()²⁻·×−∕°,\u{a0}\0".chars().collect();
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..50_000 {
        let text: String = (0..random.usize(..10)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        let check = |span: Span| assert!(text.get(span.start..span.end).is_some(), "{text:?}");
        if let Err(error) = parse_unit(&text, |factor| check(factor.span)) {
            check(error.span);
        }
    }
}
