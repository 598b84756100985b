//! A number after the value is part of the unit only as a power of ten, as a divisor, or in brackets such as we print.

use units::prelude::*;

use crate::texts::{assert_refused, assert_values};

#[test]
fn a_tolerance_or_a_footnote_is_no_factor() {
    assert_refused(&[
        ("470 (5%) ohm|470 (5 %) ohm|470(5%) ohm|470 [5%] ohm|46 (5 %)|46 (5%)|3.5 (0.2 m)|3.5(2 m)", "remark"),
        ("3.5[2] m|3.5 [2] m|3.5[1] m|3.5 [12] kg|3.5 [1000] m|5 (1/2) in|3 (100 km)/h|12 (3 mm) s", "remark"),
        ("3.5 [2,3] m|3.5 (1-2) m|470 ohm 5%|470 5% ohm|3.5² m", ""),
    ]);
    // Each has the dimension of what was meant, so a type must not let it through.
    assert!("470 (5 %) ohm".parse::<Quantity<Ohm>>().is_err());
    assert!("46 (5 %)".parse::<Quantity<Percent>>().is_err());
    assert_values(&[
        ("3 (100 km)|300 (km)|300 [km]|0.3 (1000 km)|600 (1/2 km)|3 (10^2 km)|300 (1e3 m)", 300.0, "km"),
        ("40771 (8/125 m)", 2609.344, "m"),
        ("180 (1/180 π rad)|0.5 (2 pi rad)|1 π rad", 180.0, "deg"),
        ("5 (4)|20 1|20 [1]", 20.0, "1"),
        ("5 (1/s)|5 [1/s]|5 1/s|5 1 / s", 5.0, "Hz"),
    ]);
    assert_eq!(q!(46 (5 %)).to_string().parse(), Ok(q!(46 (5 %))));
}

#[test]
fn only_a_power_of_ten_multiplies() {
    assert_refused(&[
        ("6 × 106 kg/s|6 x 106 kg|6×103 m|2.5 × 1012 Hz|3 X 108 m/s|4 x109/L|1.2 × 10 m|6 × 1023/mol", "superscript"),
        ("20 × 20 degrees|10 x 100 mm|2 x 500 mg|3 times 4 s|5 m × 3 m|5 m x 2|5 kg*2|20 x 1 m|1920x1080 mm", "size"),
        ("2000 x 1000 mm|1000x1000 mm|20 × 1000 × 1000 mm|2 m x 1000 mm|20 × 1000 degrees|6 x 10e6 kg", "size"),
    ]);
    assert_values(&[
        ("6 × 10⁶ kg|6 x 10^6 kg|6*10**6 kg|6e6 kg|6 10^6 kg|6 x 1e6 kg|6 × 1000000 kg|6000 x1000 kg", 6e6, "kg"),
        ("6 kg*10^6|6 kg × 10⁶|6 kg 10^6|6000 kg*1000|6 million kg|6 (10^6 kg)|6 [10^6 kg]", 6e6, "kg"),
        ("3 x1000 ft|3 × 10^3 ft|3 x 1e3 ft", 3000.0, "ft"),
        ("4 x10^9/L|4 × 10⁹/L|4 (10^3/uL)", 4e9, "1/L"),
    ]);
}

#[test]
fn a_divisor_may_have_a_number_unless_it_makes_two_values() {
    assert_refused(&[
        ("46%/62%|46 %/62 %|5 kg/11 lb|20 °C/68 °F|5 mg/10 mg|6 ft/2 m|8 h/24 h|470 ohm/5%", "pair of values"),
        ("230V/50Hz|230 V/50 Hz|12 V/7 Ah|16 A/250 V|10 uF/25 V|100 W/8 Ω|2 kW/1450 rpm", "pair of values"),
        ("120 mmHg/80|5 m/2", "pair of values"),
    ]);
    assert_values(&[
        ("250 mg/5 mL|250mg/5mL|250 mg / 5 mL|250 mg per 5 mL|250 mg/(5 mL)|5 g/100 mL|25 mg/0.5 mL", 50.0, "g/L"),
        ("12 mg/24 h|12 mg per 24 hours|6 mg/12 h|12 mg (24 h)-1", 12.0, "mg/d"),
        ("5 g/100 g|5 per 100|50 /1000|1 g per 20 g|1 g/(20 g)", 5.0, "%"),
        ("173 mL/min/1.73 m2", 100.0, "mL/min/m2"),
        ("100 V/(50 Hz)|100 V per 50 Hz", 2.0, "V s"),
        ("5 %/10 K", 0.5, "%/K"),
    ]);
}

#[test]
fn a_range_is_called_one() {
    assert_refused(&[
        ("2-3 tbsp|2 - 3 tbsp|2–3 m|2 — 3 m|2~3 kg|2 to 3 h|1.5-2.5 V|-5--3 °C|-5 to -3 °C|1/2-3/4 in|2…3 s", "range"),
        ("5 m to 7 m|5 m to ft", "range or request"),
    ]);
    assert_values(&[("2-3/4 in|2 3/4 in|2.75-inch|2.75-in|2.75‑inch|2-3/4-inch", 2.75, "in"), ("2 tonnes", 2.0, "t")]);
}

#[test]
fn a_hyphen_may_follow_the_value_or_the_feet() {
    assert_values(&[
        ("10-year|10-yr|120-month", 10.0, "yr"),
        ("6' - 2 1/4\"|6'-2 1/4\"|6′ - 2¼″|6' -2.25\"", 74.25, "in"),
        ("5-kW/m2", 5.0, "kW/m2"),
    ]);
    assert_refused(&[("6-foot-2|5-in-1|6-|6--inch", ""), ("5' - 6'", "smaller step")]);
}
