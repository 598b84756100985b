//! A decibel with a reference is a level, and never a product.

use units::Level;
use units::dynamic::Registry;
use units::prelude::*;

use crate::texts::{assert_refused, assert_values};

#[test]
fn a_known_reference_makes_its_level() {
    assert_values(&[
        ("30 dB mW|30 dB(mW)|30 dB (mW)|30 dB-mW|30 dB re 1 mW|30 dB (re 1 mW)|30 dBmW|0 dB W|0 dB(W)", 1.0, "W"),
        ("60 dBmV|60 dB mV|120 dB µV|120 dB(μV)|120 dB re 1 uV|0 dB V|0 decibels re 1 V", 1.0, "V"),
        ("40 dB-Hz|40 dB Hz|40 dBHz|40 dB·Hz|40 dB.Hz|40 dB–Hz", 1e4, "Hz"),
        ("60 dBµV/m|60 dBμV/m|60 dBuV/m|60 dB µV/m|60 dB(µV/m)|60 dBµV / m", 1e-3, "V/m"),
        ("-150 dBm/Hz|-150 dBm / Hz|-180 dBW/Hz|-150 dB(mW/Hz)", 1e-18, "W/Hz"),
        ("100 dB SPL|100 dBSPL|100 dB(SPL)|100 dB re 20 µPa|100 dB_SPL", 2.0, "Pa"),
        ("30 dBZ", 1000.0, "mm^6/m3"),
        ("6 dBi|6 dBc", 6.0, "dB"),
    ]);
}

#[test]
fn a_gain_may_be_divided_or_multiplied_on_purpose() {
    assert_values(&[
        (
            "2 dB/km|2 dB km-1|2 dB km^-1|2 dB·km⁻¹|2 dB per km|2 dB / km|2 decibels per kilometre|2 dB (km)-1",
            2.0,
            "dB/km",
        ),
        ("2 dB/(cm MHz)|2 dB cm-1 MHz-1|2 dB/cm/MHz", 2.0, "dB/(cm*MHz)"),
        ("2 dB*s", 2.0, "s*dB"),
        ("2 dB.|2 dB", 2.0, "dB"),
    ]);
}

#[test]
fn any_other_reference_is_refused_with_advice_that_makes_no_product() {
    let weighted = "65 dB A|65 dB(A)|65 dB (A)|65 dB-A|65 dB(C)|65 dB [A]|65 dBA";
    let unknown = "30 dB kW|30 dB m|30 dB(kW)|30 dB µPa|30 dB m/Hz|30 dB K|30 dB-s|30 dB m2|30 decibel kilowatts";
    assert_refused(&[
        (weighted, "weighted"),
        (unknown, "not a product"),
        ("60 dBµ|60 dBμ", "`dBµV`"),
        ("-100 dBc/Hz|-100 dBc / Hz", "`dBc_Hz`"),
        ("30 dBm m/m|30 dBm/kHz|30 dBm2", "level"),
    ]);
    for text in weighted.split('|').chain(unknown.split('|')) {
        assert!(!Registry::standard().parse(text).unwrap_err().to_string().contains('*'), "{text}");
    }
}

#[test]
fn a_type_settles_which_level_is_meant() {
    assert_eq!("60 dBµ".parse::<Level<u!(dBV)>>(), Ok(q!(-60 dBV)));
    assert_eq!("-100 dBc/Hz".parse::<Level<units::radio::unit_dBc_Hz>>().map(Level::value), Ok(-100.0));
}

#[test]
fn a_level_of_ones_own_reads_its_own_symbol() {
    mod own {
        use units::prelude::*;

        units! {
            system OWN;
            level noise "dBm/Hz" = 10 log kW/Hz;
            level flux "dB(W/m²)" = 10 log W/m2;
        }
    }
    assert_eq!("-3 dBm/Hz".parse::<Level<own::unit_noise>>().map(Level::value), Ok(-3.0));
    assert_eq!("-3 dB(W/m²)".parse::<Level<own::unit_flux, i8>>().map(Level::value), Ok(-3));
    let mut registry = Registry::standard().clone();
    registry.add(&own::OWN).unwrap();
    assert_eq!(registry.convert(10.0, "dBm/Hz", "kW/Hz"), Ok(10.0));
    assert_eq!(registry.convert(20.0, "dB(W/m²)", "W/m2"), Ok(100.0));
}

#[test]
fn a_level_is_read_as_any_other_number_is() {
    use units::dynamic::ErrorKind::{Inexact, Range};

    let integer = |text: &str| text.parse::<Level<u!(dBm), i8>>().map(Level::value).map_err(|error| error.kind());
    assert_eq!(["-71 dBm", "-101 dBW", "1 W", "1e-7 mW"].map(integer), [Ok(-71), Ok(-71), Ok(30), Ok(-70)]);
    for text in ["-71.00000000000000001 dBm", "-62e-28 dBW", "2 W", "1.0000000000000000001 W"] {
        assert_eq!(integer(text), Err(Inexact), "{text}");
    }
    assert_eq!(["128 dBm", "98 dBW", "0 W"].map(integer), [Err(Range); 3]);
    assert_eq!("1e-60 dBm".parse::<Level<u!(dBm), f32>>().unwrap_err().kind(), Range);
    assert_eq!("9007199254740993 dBm".parse::<Level<u!(dBm), i64>>().map(Level::value), Ok(9_007_199_254_740_993));
}

#[test]
fn a_level_in_steps_prints_so_that_it_reads_back() {
    let registry = Registry::standard();
    for (written, printed) in [
        ("dBm_Hz", "5 dBm/Hz"),
        ("0.1 dBm_Hz", "5 (1/10 dBm_Hz)"),
        ("5 dBHz", "5 (5 dBHz)"),
        ("dBuV_m/2", "5 (1/2 dBuV_m)"),
        ("0.5 dBm", "5 (1/2 dBm)"),
    ] {
        let level = units::dynamic::DynQuantity::new(5.0, registry.unit_exact(written).unwrap());
        assert_eq!(level.to_string(), printed);
        assert_eq!(registry.parse_exact(printed).unwrap().unit(), level.unit(), "{printed}");
    }
}

#[test]
fn steps_that_take_a_level_out_of_range_are_an_error() {
    let registry = Registry::standard();
    for (value, from, to) in [
        (1.5, "1e400 dBm", "W"),
        (1.5, "W", "1e400 dBm"),
        (1e300, "1e300 dBm", "W"),
        (-1e300, "1e300 dBm", "W"),
        (1e300, "W", "1e-307 dBm"),
    ] {
        let converted = registry.convert(value, from, to).map_err(|error| error.kind());
        assert_eq!(converted, Err(units::dynamic::ErrorKind::Range), "{value} {from} to {to}");
    }
    assert_eq!(registry.convert(0.0, "W", "0.1 dBm"), Ok(f64::NEG_INFINITY));
}
