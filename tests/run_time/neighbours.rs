//! Units side by side that are a request, a remark, a prefix or a name, and no product.

use crate::texts::{assert_refused, assert_values};

#[test]
fn a_request_is_no_product() {
    assert_refused(&[
        ("5 m in ft|2 kg in lb|5 in in cm|20 °C in °F|5 km/h in m/s|5 m2 in ft2|5 m as ft|5 min in s", "request"),
        ("3 miles per hour in knots|2 cups in grams|5 m2 in square feet|5 lb in kg|5 m IN ft|5 Hz in min-1", "request"),
        ("5 Nm in lbf ft|1 day in seconds", "request"),
    ]);
    assert_values(&[
        ("5 lbf in s2|5 lbf*in*s2|5 lbf.in.s2|5 lbf-in-s2|80 ozf in s^2", 5.0, "lbf*in*s2"),
        ("5 lbf in|5 in lbf|5 lbf-in", 5.0, "lbf*in"),
        ("5 m*in*ft|5 m·in·ft", 5.0, "ft*in*m"),
        ("5 Btu in h-1 ft-2|5 Btu in/(h ft2)", 5.0, "Btu*in/h/ft2"),
        ("5 cu in per min|5 cubic in/min", 5.0, "in3/min"),
        ("5 in Hg|5 in. Hg", 5.0, "inHg"),
    ]);
}

#[test]
fn words_in_brackets_are_a_known_qualifier_or_a_remark() {
    assert_refused(&[
        ("2 square mile (statute mile)|2 m (sea mile)|5 kg (pound force)|5 L (fl oz)|3 N (kg m)|5 t (a.u.)", "remark"),
        ("5 m (statute)|5 kg (troy)|5 J (thermochemical)|5 gal (dry)|5 hp (long)|5 m (nautical)", "remark"),
        ("5 m a.s.l.|5 a.u.|5 u.a. m|5 V.C.", ""),
        ("1 gal u.s.|1 gal U.K.", ""),
    ]);
    assert_values(&[
        ("1 calorie (thermochemical)|1 cal (th)|0.001 kcal (thermochemical)|1 cal [thermochemical]", 4.184, "J"),
        ("1 calorie (International Table)|1 cal (IT)", 4.1868, "J"),
        ("1 gal (u.s.)|1 gal (U.S.)|1 gallon (US liquid)|8 pint (liquid)|128 ounce (US fluid)", 3.785_411_784, "L"),
        ("1 gal (U.K.)|1 gallon (imperial)", 4.546_09, "L"),
        ("1 pint (US dry)", 0.550_610_471_357_5, "L"),
        ("1 mile (statute)|1 mile (international)|5280 ft (international)", 1609.344, "m"),
        ("1 mile (nautical)", 1852.0, "m"),
        ("3937 foot (US survey)", 1200.0, "m"),
        ("16 ounce (avoirdupois)", 0.453_592_37, "kg"),
        ("1 horsepower (electric)", 746.0, "W"),
        ("1 atmosphere (technical)", 98_066.5, "Pa"),
        ("1 year (Julian)", 365.25, "d"),
        ("5 N.m.|5 N.m", 5.0, "N*m"),
        ("5 kg (metres per second)", 5.0, "N s"),
    ]);
}

#[test]
fn a_prefix_that_stands_apart_is_no_unit() {
    assert_refused(&[
        (
            "10 M Ohm|10 M Ω|10 M ohms|10 K ohm|2.4 G Hz|100 M Hz|5 M Pa|5 K Pa|5 K B/s|5 K ohm/V|5 M W|512 M B|1 T B|100 M bit/s",
            "prefix",
        ),
        ("5 m A|5 m V|5 m Ohm|250 m L|5 m g/L|10 u F|10 µ m|5 u mol/L|5 m Ah", "prefix"),
    ]);
    assert_values(&[
        ("5 m Ω|5 m ohm|5 Ω m|5 Ohm m|5 m*Ohm", 5.0, "ohm*m"),
        ("5 m s-1|5 m/s", 5.0, "m/s"),
        ("5 K W-1|5 K/W", 5.0, "K/W"),
        ("5 K m/W|5 m K/W|5 m K W-1", 5.0, "K*m/W"),
        ("5 M s|5 M*s", 5.0, "mol*s/L"),
        ("5 T m|5 m T", 5.0, "T*m"),
        ("5 m2 V-1 s-1|5 m2/V s", 5.0, "m2/(V*s)"),
        ("5 K Pa/s|5 K Pa s-1", 5.0, "K*Pa/s"),
        ("5 m kW", 5.0, "kW*m"),
    ]);
}

#[test]
fn capitals_that_hide_a_likelier_unit_are_refused() {
    assert_refused(&[
        ("100PF|100 PF|47 PF/m|4 uU/ML|4 ng / ML|4 IU/ML|5 MG|5 MG/L|5 MS|10 MH|10 MF", "more than one"),
        ("101 PA|5 EV|5 MT|7 PH", "more than one"),
    ]);
    assert_values(&[
        ("100 pF|100pF|100 picofarads", 100.0, "pF"),
        ("1 petafarad", 1e15, "F"),
        ("5 ML|5 megalitres", 5e6, "L"),
        ("5 ML/d", 5e6, "L/d"),
        ("58 MS/m", 58e6, "S/m"),
        ("5 MA|5 megaampere", 5e6, "A"),
        ("5 MW|0.005 GW|5e-9 PW", 5e6, "W"),
        ("5 PB|5000 TB", 5e15, "B"),
        ("5 MN", 5e6, "N"),
        ("5 MV", 5e6, "V"),
        ("5 megagauss", 500.0, "T"),
    ]);
}

#[test]
fn reciprocal_covers_all_that_follows_it() {
    assert_values(&[
        ("2 reciprocal pascal second|2 inverse Pa s|2 Reciprocal Pascal Seconds|2 per pascal second", 2.0, "1/(Pa*s)"),
        ("2 reciprocal cubic metre|2 inverse m3|2 reciprocal metre cubed", 2.0, "1/m3"),
        ("2 reciprocal square metre second|2 reciprocal (m2 s)|2 inverse seconds per square metre", 2.0, "1/(m2*s)"),
        ("2 mole reciprocal litre second", 2.0, "mol/(L*s)"),
        ("2 inverse seconds squared", 2.0, "1/s2"),
    ]);
    assert_refused(&[("2 reciprocal|2 m inverse", "expected a unit")]);
}

#[test]
fn m_after_years_is_refused_however_the_years_are_spelled() {
    assert_refused(&[("3y6m|3yr6m|3 yr 6m|3 years 6 m|3 Years, 6 m|1 year and 6 m|3 yrs 6m|1 century 6 m", "months")]);
    assert_values(&[("3y6mo|3 yr 6 mo|3 years 6 months", 3.5, "yr"), ("1 d 720 m|1d720m|1 day 720 min", 1.5, "d")]);
}

#[test]
fn ordinary_spellings_of_water_columns_and_shares() {
    assert_values(&[
        ("1 cm H₂O|1 cmH₂O|1 cm H2O|10 mm H₂O|0.01 m H₂O|1 CM H₂O", 98.0665, "Pa"),
        ("5 wt.%|5 wt. %|5 wt %|5 wt-%|5 vol.%|5 at.%|5 at%|5 mol %|5 mol.%|5 mass%|5 % vol|5 % wt.", 5.0, "%"),
        ("3 vars|3 var", 3.0, "var"),
    ]);
}

#[test]
fn blanks_inside_the_last_brackets_change_nothing() {
    let read = |text| units::dynamic::Registry::standard().unit(text).map_err(|error| error.kind());
    for (spaced, tight) in [("8 ( VA)", "8 (VA)"), ("kg ( m/s )", "kg (m/s)"), ("m (\u{a0}Ω/s)", "m (Ω/s)")] {
        assert_eq!(read(spaced), read(tight), "{spaced}");
    }
}
