//! Text is read as its writer meant it, or refused.

use units::dynamic::{DynUnit, ErrorKind, Registry, SiUnit};
use units::prelude::*;

use crate::texts::{assert_refused, assert_values};
use crate::{assert_fails, quantity, standard, unit};

#[test]
fn durations_are_read_as_go_and_prometheus_write_them() {
    let mut random = fastrand::Rng::with_seed(12);
    let units = [("w", 604_800_000), ("d", 86_400_000), ("h", 3_600_000), ("m", 60_000), ("s", 1000), ("ms", 1)];
    for _ in 0..300 {
        let (mut parts, mut total) = (Vec::new(), 0);
        for (symbol, milliseconds) in units {
            if random.bool() {
                let count = random.u64(..100) >> random.u32(..7);
                parts.push(format!("{count}{symbol}"));
                total += count * milliseconds;
            }
        }
        let text = parts.join(random.choice(["", " "]).unwrap());
        if parts.len() > 1 {
            assert_eq!(text.parse::<Quantity<u!(ms), u64>>().map(Quantity::value), Ok(total), "{text}");
        }
    }
    assert_values(&[
        ("1m30.5s", 90.5, "s"),
        ("1h30 min|1 h 30 m", 90.0, "min"),
        ("1m50cm", 1.5, "m"),
        ("5ft3 in", 63.0, "in"),
    ]);
    assert_refused(&[("30s1m|1m1m", "smaller step"), ("1y6m", "months or minutes")]);
    assert_fails("90m".parse::<Quantity<Second>>(), ErrorKind::Dimension, "`min`");
    assert_fails("512M".parse::<Quantity<Byte>>(), ErrorKind::Dimension, "`MB` or `MiB`");
}

#[test]
fn digits_that_may_be_a_last_part_are_no_exponent() {
    assert_refused(&[("6ft1|6 ft1|5ft3|5ft11|1h01|1h30|1 h30|1m80|3V3|2kg500|3lb4|5 kg0|1h30m15", "last part")]);
    assert_values(&[
        ("3m2|3 m2|3 m^2", 3.0, "m^2"),
        ("100ft2", 100.0, "ft^2"),
        ("2 kg1.m2.s-2", 2.0, "J"),
        ("3 m2s", 3.0, "m^2*s"),
    ]);
}

#[test]
fn a_remark_in_brackets_is_no_factor() {
    assert_refused(&[
        ("1.23(4) m|1.23 (4) m|1.23(4)|6.674 30(15) m3/kg/s2", "uncertainty"),
        ("100 ohm (5%)|30 inHg (60 °F)|998 kg/m3 (20 °C)|4.2 kJ/(kg K) (20 °C)|5 mm (1/4 in)|5 % (m/m)", "remark"),
        ("3 m ( ft )|3 m (\u{a0}ft)", "remark"),
        ("3 m (ft)|3 m [ft]|20 °C (°F)|5 kg (g)|5 V (min)|10 m/s (km/h)|3 m2 (ft2)|5 L/100 km (mi/gal)", "remark"),
    ]);
    assert_values(&[
        ("3 kg (m/s)", 3.0, "N s"),
        ("1 W m-2 (m-1)-1", 1.0, "W/m"),
        ("1 Btu/(h)(ft2)(°F)", 1.0, "Btu/(h*ft2*degR)"),
    ]);
}

#[test]
fn a_qualifier_chooses_its_unit() {
    assert_values(&[
        ("2 bar (g)|2 bar(g)|2 bar g|2 barG|2 bar-g|200 kPaG|200 kPa (gauge)|0.2 MPa(g)", 301.325, "kPa"),
        ("2 bar (a)|2 bar abs|200 kPaA|2000 mbar (abs)", 0.98675, "barg"),
        ("1 gal (US)|1 US gal|1 gal_us|1 gal-us|8 us_pint|128 fl oz (US)|128 US fl oz", 3.785_411_784, "L"),
        ("1 gal (UK)|1 gal(imp)|1 imp. gal|8 UK pints|160 fl. oz. (UK)", 4.546_09, "L"),
        ("1 ton (US)|1 ton (short)|2000 lb_m|2000 lb-m", 907.184_74, "kg"),
        ("1 lb-mol|1 lb_mole|453.59237 g-mol|0.45359237 kg-mol", 453.592_37, "mol"),
        ("1 kg_f|1 kg-f|1 kg force", 9.806_65, "N"),
        ("1 oz (troy)|1 oz_t", 31.103_476_8, "g"),
        ("230 V AC|230 V ac|230 V (rms)|0.23 kV DC", 230.0, "V"),
        ("5 mmol/bar g", 5.0, "mmol/(bar*g)"),
    ]);
    assert!(unit("kPa (diff)").is_difference());
}

#[test]
fn underscores_and_hyphens_make_only_the_products_that_people_write() {
    assert_refused(&[
        ("1 mo_g|1 m_s|1 km_h|1 kg_m3|1 N_A|1 ft_us|1 mo-g|1 M-ohm|1 u-F", "name of another unit"),
        ("1 degree_W|45° S", "bearing"),
        ("5 mg-N/L|5 kg C m-2|1 J/kg C", "element"),
        ("1 cal_[15]", "remark"),
        ("1 U.S. gal", "`US`"),
    ]);
    assert_values(&[
        ("1 kW_h|1 kW-h", 3.6, "MJ"),
        ("1 J/kg_K|1 J/kg-K", 1.0, "J/(kg*K)"),
        ("1 kg_m-2_s-1", 1.0, "kg/m2/s"),
    ]);
}

#[test]
fn what_has_a_likelier_reading_is_refused() {
    assert_refused(&[
        ("1 m**2/3 s**-1|1 m^4/3|1 m2/3 s-1|1 m²/3|1 meters^2/3|5 ms-1|5 Nm-2|5 gm⁻³", "ambiguous"),
        ("230/400 V|120/80 mmHg|50/60 Hz|110-120/240 V", "pair of values"),
        ("3.3/5 V|230 / 400 V|1 / 2 in", "second value"),
        ("10 x 20 cm|2x4 in", "size"),
        ("1 Nm³/h|1 Nm3|1 Sm3/h", "normal"),
        ("90 Grad/sec|90 grad", "German"),
        ("150 PS", "horsepower"),
    ]);
    assert_values(&[("1 m^3/100 km", 10.0, "L/km"), ("11/16 in", 0.6875, "in"), ("5 /100 km", 0.05, "1/km")]);
    assert_eq!(q!(3 Grad).to_string().parse(), Ok(q!(3 Grad)));
    assert_eq!(unit(&DynUnit::of::<Giga<Radian>>().to_string()), unit("gigaradian"));
}

#[test]
fn marks_in_numbers_are_read_where_they_have_one_reading() {
    assert_values(&[
        ("1,5 m|1.500 m|0,15e1 m|1,5000 m", 1.5, "m"),
        ("1,500.5 m|1.500,5 m|1 500,5 m|1'500.5 m|1’500,5 m|1500,500 m|1 500,500 m", 1500.5, "m"),
        ("1,234,567 m|1.234.567 m|1'234'567 m|12,34,567 m", 1_234_567.0, "m"),
        ("0,500 m", 0.5, "m"),
    ]);
    assert_refused(&[("1,500 m|12,345 m|1,2,3 m|1,500,5 m|1,50,5 m", "comma"), ("1.5.3 m|1.500.000.5 m", "point")]);
}

#[test]
fn a_power_of_ten_only_moves_the_point() {
    let mut random = fastrand::Rng::with_seed(13);
    for _ in 0..500 {
        let number = format!("{}.{}", random.i32(-999..999), random.u32(..10_000));
        let (symbol, tens) =
            random.choice([("Gm", 12), ("km", 6), ("µm", -3), ("ym", -21), ("kilometers", 6)]).unwrap();
        let (text, shifted) = (format!("{number} {symbol}"), format!("{number}e{tens}"));
        assert_eq!(text.parse::<Quantity<u!(mm)>>().unwrap().value(), shifted.parse::<f64>().unwrap(), "{text}");
        assert_eq!(text.parse::<Quantity<u!(mm), f32>>().unwrap().value(), shifted.parse::<f32>().unwrap(), "{text}");
    }
}

#[test]
fn no_suggestion_changes_the_size() {
    for text in ["KBps", "Mib", "gb", "Mrem", "nmile", "graim", "ccm", "kkg", "m_p", "imp_cup", "trillion"] {
        let error = standard().unit(text).unwrap_err().to_string();
        assert!(!error.contains("did you mean"), "{error}");
    }
    assert_fails("512k".parse::<Quantity<Byte>>(), ErrorKind::UnknownUnit, "`kB` for 1000 B or `KiB`");
}

#[test]
fn a_user_may_take_any_id_that_the_first_release_lacked() {
    let is_free = |id: &&str| standard().clone().define(&format!("{id}; m1; 7")).is_ok();
    let units: Vec<_> = standard().list().collect();
    // So many ids has the catalogue of the first release.
    assert_eq!(units.iter().flat_map(DynUnit::ids).filter(|id| !is_free(id)).count(), 560);

    let mut own = standard().clone();
    for line in ["equiv, eq; mol1; 2", "unit_of_mine, U_x, osm; kg1; 3", "blip, _sid; m1"] {
        own.define(line).unwrap();
    }
    assert_eq!(own.convert(1.0, "meq/osm", "mmol/kg"), Ok(2.0 / 3.0));
    assert_eq!(own.convert(1.0, "d_sid", "m"), Ok(0.1));
    assert_eq!(own.list().filter(|unit| unit.symbol() == "eq").count(), 1);

    units! {
        system OWN;
        base IU: Potency;
    }
    own.add(&OWN).unwrap();
    assert_eq!(own.unit("IU"), Ok(DynUnit::of::<u!(IU)>()));
}

#[test]
fn a_composite_takes_a_prefix_as_it_was_defined() {
    let mut own = Registry::new();
    for line in ["meters_per_second, m/s; m1*sec-1", "square_meter, m²; m2", "cubic_meter, m³; m3"] {
        own.define(line).unwrap();
    }
    for (from, to, factor) in [("km/s", "m/s", 1e3), ("cm2", "m²", 1e-4), ("cm²", "m2", 1e-4), ("mm^3", "m³", 1e-9)]
    {
        assert_eq!(own.convert(1.0, from, to), Ok(factor), "{from}");
    }
    assert_eq!(own.parse("2 km/s").unwrap().to_string(), "2 (1000 meters_per_second)");
    assert_fails(own.convert(1.0, "cm²", "m³"), ErrorKind::Dimension, "length");
}

#[test]
fn the_kilogram_is_a_unit_like_any_other() {
    assert_eq!([unit("kg").name(), unit("km").name(), unit("ΔmK").name()], [Some("kilogram"), Some("kilometre"), None]);
    assert_eq!(unit("kg").definition().unwrap(), "kilogram, kg; kg1");
    assert!(standard().quantity("mass").unwrap().any(|listed| listed == unit("kg")));
    let [force, length, time] = ["kgm/s2", "m", "s"].map(|text| SiUnit::of(text).unwrap());
    assert_eq!((force * length / time).to_string(), "kgm2/s3");
}

#[test]
fn numbers_too_hard_to_factor_keep_their_size() {
    // Each is a product of two primes near 2³¹.
    let [first, second] = [4_611_685_975_477_714_963_u64, 4_611_685_846_628_697_223];
    let text = format!("1 (m*{first}/{second}*{second}/{first}*{first})");
    assert_eq!(quantity(&text).value_in(&unit(&format!("{first} m"))), Ok(1.0));
}
