//! Text as people write it.

use units::dynamic::ErrorKind;

use crate::{assert_fails, quantity, standard, unit};

/// Each text is the same size and dimension as the strict text before it.
#[track_caller]
fn assert_spellings(table: &[(&str, &[&str])]) {
    let mut faults = Vec::new();
    for (strict, spellings) in table {
        for text in *spellings {
            match standard().convert(7.0, text, strict) {
                Ok(7.0) if unit(text).is_point() == unit(strict).is_point() => {}
                outcome => faults.push(format!("7 {text} in {strict}: {outcome:?}")),
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn long_names_take_plurals_and_any_case() {
    assert_spellings(&[
        ("km", &["kilometres", "Kilometers", "KILOMETER", "kilo meter", "kilo-metres", "KM"]),
        ("ft", &["feet", "Foot", "FEET", "ft."]),
        ("in", &["inches", "Inch", "in."]),
        ("H", &["henries", "henrys"]),
        ("kcal", &["kilocalories", "Cal"]),
        ("S", &["siemens", "Siemens"]),
        ("mA", &["milliamps", "mAmps", "milliamperes"]),
        ("kohm", &["kOhm", "kohms", "kiloohms", "kilohm", "KOhm"]),
        ("Mohm", &["MOhm", "megohms", "Mohms"]),
        ("mohm", &["mOhm"]),
        ("MB", &["Mbytes", "MByte", "megabytes"]),
        ("us", &["usec", "µsecs", "microseconds"]),
        ("1000 ft", &["kilofeet", "kft"]),
        ("nmi", &["nautical miles", "Nautical_Miles"]),
        ("inHg", &["inches of mercury", "in Hg", "in. Hg"]),
        ("inH2O", &["in H2O", "inH₂O", "in. w.c.", "inches of water"]),
        ("kWh", &["kilowatt-hours", "kilowatt hour", "kW-h", "kwh", "KWH", "kW hr"]),
        ("ftlbf", &["foot-pounds", "foot pound"]),
        ("lbf", &["pound force", "pounds-force"]),
        ("floz", &["fl oz", "fl. oz.", "fl.oz", "fluid ounces"]),
        ("imp_gal", &["imp gal", "imperial gallons"]),
    ]);
}

#[test]
fn words_are_operators() {
    assert_spellings(&[
        ("mi/h", &["miles per hour", "Miles Per Hour", "miles/hr", "mile_per_hour", "MPH"]),
        ("m/s2", &["meters per second squared", "metres per second per second", "m/s/s", "m_per_s2", "m_per_s**2"]),
        ("mi/h2", &["miles per hour squared", "miles_per_hour_squared"]),
        ("mi2/h", &["square miles per hour"]),
        ("kg/mi/h", &["kg per mile per hour"]),
        ("ft2", &["square feet", "sq ft", "sq. ft.", "sqft", "feet squared", "foot square"]),
        ("ft3/min", &["cubic feet per minute", "cu ft/min", "CFM"]),
        ("W min/ft3", &["W/cubic_feet_per_minute"]),
        ("ft kg/s", &["feet_per_second kg"]),
        ("N m2", &["newton metre squared", "newton square metres", "newton meters^2"]),
        ("psi", &["pounds per square inch", "PSI"]),
        ("psi/s", &["pounds per square inch per second"]),
        ("W/(m2 K)", &["watts per square meter per kelvin", "W/m2K", "W/m²K", "W/m²°C", "W per sq m deg C"]),
        ("J/(kg K)", &["joules_per_kilogram_degree_kelvin", "J/kgK", "J/kg-K", "J/kg°K"]),
        ("Btu/(h ft2 degF)", &["BTU/hr-ft2-°F", "Btu/h-ft²-degF", "Btu/h-ft^2-deg F"]),
        ("1/s", &["per second", "/s", "/ sec", "inverse seconds", "cycles per second"]),
        ("1/(100 km)", &["per 100 km", "/100km"]),
        ("L/(100 km)", &["litres per 100 km", "l/100km"]),
        ("%", &["per cent", "Percent", "pct", "%RH"]),
        ("1e6 gal/d", &["million gallons per day"]),
        ("m/s", &["[m/s]", "(m/s)", " m\u{a0}/\u{2009}s ", "m∕s", "\u{feff}m/s"]),
    ]);
}

#[test]
fn climate_and_vehicle_metadata() {
    assert_spellings(&[
        ("kg/m2/s", &["kg m-2 s-1", "kg.m-2.s-1", "kg m**-2 s**-1", "kg_m-2_s-1", "kg m−2 s−1", "kg/m2s", "kg m-2s-1"]),
        ("deg", &["degrees_north", "degree_E", "degreesN", "Deg", "DEG", "degs", "°N", "º"]),
        (
            "degC",
            &["degree_Celsius", "degrees C", "deg C", "Deg. C", "deg_C", "DegC", "° C", "oC", "Celsius", "℃", "ºC"],
        ),
        ("degF", &["deg F", "degrees Fahrenheit", "degree F", "°f"]),
        ("K", &["degK", "°K", "deg K", "degrees_K", "Kelvin", "kelvins"]),
        ("delta_degC", &["Δ°C", "∆°C", "delta deg C", "Δ °C", "celsius_degrees", "delta_celsius"]),
        ("K/min", &["deg C/min", "degrees_celsius_per_minute"]),
        ("deg s", &["degree s"]),
        ("deg*C", &["C deg", "C °"]),
        ("0.001 kg", &["1e-3 kg", "10^-3 kg", "10⁻³ kg", "1 x 10^-3 kg", "1×10⁻³ kg", "0.001kg", "1E-3 kilograms"]),
        ("0.001 kg", &["1.e-3 kg", "1.E-03 kg", "10.e-4 kg"]),
        ("0.000001", &["1.e-6"]),
        ("delta_degC", &["degC m/m", "°C kg kg-1", "degC2/degC", "degrees C days per day"]),
        ("1000 rpm", &["x1000 rpm", "× 1000 RPM", "krpm"]),
        ("km/h", &["kph", "KPH", "km/hr", "Km/h", "kmph", "kilometres/hour"]),
        ("deg/s", &["deg/sec", "Deg/s", "°/s"]),
        ("1", &["dimensionless", "kg kg-1", "mol/mol"]),
    ]);
}

#[test]
fn building_and_laboratory_sheets() {
    assert_spellings(&[
        ("ft3/min", &["cubicFeetPerMinute", "CubicFeetPerMinute"]),
        ("degC", &["degreesCelsius"]),
        ("kWh", &["kilowattHours", "kiloWattHours"]),
        ("kvarh", &["kilowatt-hours-reactive"]),
        ("K d", &["degree-days-celsius", "degreeDaysCelsius"]),
        ("Btu/(lb degF)", &["Btu/lb°F"]),
        ("J/(g K)", &["J/g°C"]),
        ("1000 Btu/h", &["MBH"]),
        ("umol/kg", &["micromol/kg", "mcmol/kg"]),
        ("nV/Hz^(1/2)", &["nV/√Hz", "nV/rtHz"]),
        ("%", &["wt%", "vol%"]),
        ("ug/m3", &["㎍/㎥"]),
        ("m/s2", &["㎨"]),
        ("hPa", &["㍱"]),
        ("Mohm", &["㏁"]),
        ("Wb", &["㏝"]),
    ]);
}

#[test]
fn case_is_kept_where_it_has_meaning() {
    assert_eq!(standard().convert(1.0, "Mbar", "mbar"), Ok(1e9));
    assert_eq!(standard().convert(1.0, "Mbars", "mBar"), Ok(1e9));
    for text in ["MBAR", "mhz", "MHZ", "mw", "mwh", "MOHM", "MPA", "mpa", "Gb", "KB", "mt", "Mamps"] {
        assert_fails(standard().unit(text), ErrorKind::UnknownUnit, text);
    }
}

#[test]
fn numbers_in_all_their_forms() {
    for (text, value) in [
        ("+3m", 3.0),
        ("− 40 m", -40.0),
        ("–4.5 m", -4.5),
        (".5 m", 0.5),
        ("5. m", 5.0),
        ("1_000 m", 1e3),
        ("1 500 m", 1500.0),
        ("12\u{202f}345\u{2009}678.9 m", 12_345_678.9),
        ("6.626 070 15 × 10⁻³⁴ m", 6.626_070_15e-34),
        ("2.5x10^3 m", 2500.0),
        ("2.5 x 10^3 m", 2500.0),
        ("2.5*10**-3 m", 0.0025),
        ("2.5·10³ m", 2500.0),
        ("10^3 m", 1e3),
        ("5 10^9 m", 5e9),
        ("1.5E+03 m", 1500.0),
        ("1e−3 m", 1e-3),
        ("3/4 m", 0.75),
        ("-1 1/2 m", -1.5),
        ("1-1/2 m", 1.5),
        ("2½ m", 2.5),
        ("¾m", 0.75),
        ("-inf m", f64::NEG_INFINITY),
        ("∞ m", f64::INFINITY),
    ] {
        assert_eq!((quantity(text).value(), quantity(text).unit()), (value, &unit("m")), "{text}");
    }
    for (text, value, in_unit) in
        [("60/s", 60.0, "1/s"), ("1.234 1/s", 1.234, "1/s"), ("2Em", 2.0, "Em"), ("5 in", 5.0, "in")]
    {
        assert_eq!((quantity(text).value(), quantity(text).unit()), (value, &unit(in_unit)), "{text}");
    }
}

#[test]
fn parts_add_up() {
    for (text, value, in_unit) in [
        ("5 ft 3 in", 63.0, "in"),
        ("-5 ft 3 in", -63.0, "in"),
        ("-0 ft 3 in", -3.0, "in"),
        ("5ft3in", 63.0, "in"),
        ("5'3\"", 63.0, "in"),
        ("5′ 3½″", 63.5, "in"),
        ("5'-3 1/2\"", 63.5, "in"),
        ("5 feet, 3 inches", 63.0, "in"),
        ("5 ft. 3 in.", 63.0, "in"),
        ("1 hour and 30 minutes", 90.0, "min"),
        ("1h30min", 90.0, "min"),
        ("1 d 1 h 1 min 1.5 s", 90_061.5, "s"),
        ("12°30′", 750.0, "arcmin"),
        ("1° 1' 1\"", 3661.0, "arcsec"),
        ("2 lb 4 oz", 36.0, "oz"),
    ] {
        assert_eq!((quantity(text).value(), quantity(text).unit()), (value, &unit(in_unit)), "{text}");
    }
}

#[test]
fn what_has_two_readings_is_refused() {
    for (text, words) in [
        ("1,500 m", "comma"),
        ("1 50 m", "number"),
        ("1234 567 m", "number"),
        ("1 3/2 in", "mixed number"),
        ("1/0 in", "zero"),
        ("5 ft 3", "exponent or a factor"),
        ("5 ft -3 in", "exponent or a factor"),
        ("5 kg 3 m", "exponent or a factor"),
        ("3 in 5 ft", "smaller"),
        ("1 m 1 m", "smaller"),
        ("20 °C 5 mK", "smaller"),
        ("1 mps2", "ambiguous"),
        ("1 Ns2", "ambiguous"),
        ("5'3", "ambiguous"),
        ("5 x10*3/uL", "power of ten"),
        ("5 (10*3/uL)", "power of ten"),
        ("1 Hz^1/2", "ambiguous"),
        ("5 x10E3/uL", "power of ten"),
        ("5 (10e9/L)", "power of ten"),
        ("1 kgs-1", "ambiguous"),
        ("1 kms⁻¹", "ambiguous"),
        ("1 rads^-1", "ambiguous"),
        ("1 square m2", "exponent or a factor"),
        ("1 m squared2", "exponent or a factor"),
        ("1 m^2e3 kg", "power of ten"),
        ("0x10 m", "hexadecimal"),
    ] {
        assert_fails(standard().parse(text), ErrorKind::Syntax, words);
    }
    for (text, words) in [("200 Calories", "`kcal`"), ("45°S", "negative"), ("3 °s-1", "`°/s`"), ("5 kilo Pa", "`kPa`")]
    {
        assert_fails(standard().parse(text), ErrorKind::UnknownUnit, words);
    }
    assert!(standard().parse("5 ft .5 in").is_err());
}
