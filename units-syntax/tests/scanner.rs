//! The scanner of numbers and exponents.

use units_syntax::grammar::{Decimal, HUGE_POWER, Scanner};

#[test]
fn a_numeral_has_its_exact_value_and_leaves_the_rest() {
    for (text, is_negative, digits, exponent, rest) in [
        ("42.50 km", false, 425, -1, " km"),
        ("-1_000.0_5e+3m", true, 100_005, 1, "m"),
        ("+.5", false, 5, -1, ""),
        ("5.E-2", false, 5, -2, ""),
        ("1eV", false, 1, 0, "eV"),
        ("1200e-", false, 12, 2, "e-"),
        ("7_m", false, 7, 0, "_m"),
        ("1e99999999999", false, 1, HUGE_POWER, ""),
    ] {
        let mut scanner = Scanner::new(text);
        let numeral = scanner.numeral().expect(text);
        let expected = (is_negative, Some(Decimal { digits, exponent }), rest);
        assert_eq!((numeral.is_negative, numeral.decimal(), scanner.rest()), expected, "{text}");
    }
}

#[test]
fn a_step_that_finds_nothing_stays_where_it_is() {
    for text in ["", "-", ".", "-.e3", "+-1", "_1", "⁻", "e3"] {
        let mut scanner = Scanner::new(text);
        assert_eq!((scanner.numeral(), scanner.mantissa()), (None, None), "{text}");
        assert_eq!((scanner.signed_power(), scanner.superscript_power()), (None, None), "{text}");
        assert_eq!(scanner.rest(), text);
    }
}

#[test]
fn powers_are_read_in_digits_and_in_superscripts() {
    assert_eq!(Scanner::new("−120").signed_power(), Some(-120));
    assert_eq!(Scanner::new("⁻¹²⁰").superscript_power(), Some(-120));
    assert_eq!(Scanner::new("⁺⁹⁸⁷⁶⁵").superscript_power(), Some(98_765));
    assert_eq!(Scanner::new("³⁴³⁴³⁴³⁴³⁴³⁴").superscript_power(), Some(HUGE_POWER));
}

#[test]
fn only_zero_digits_make_a_zero() {
    let is_zero = |text| Scanner::new(text).numeral().unwrap().is_zero();
    assert!(is_zero("-0.00e5") && !is_zero("1e-999") && !is_zero("0.000_1"));
}
