//! What UDUNITS reads as nobody meant it, beside the neighbours that must still be read.

use std::f64::consts::PI;

use units::dynamic::ErrorKind::{PointOrDifference, Syntax};
use units::dynamic::{Converter, DynQuantity, DynUnit, cf};
use units::prelude::*;

use crate::{assert_close, assert_fault};

#[test]
fn degrees_and_a_qualifier_are_no_product() {
    for (text, phrase, meant) in [
        ("degrees Celsius", "degrees Celsius", "`degC`"),
        ("degrees Celsius/day", "degrees Celsius", "`degC`"),
        ("Degree  CELSIUS", "Degree  CELSIUS", "`degC`"),
        ("degrees C", "degrees C", "`degC`"),
        ("degree-C", "degree-C", "`degC`"),
        ("degrees.C", "degrees.C", "`degC`"),
        ("degrees (Celsius)", "degrees (Celsius", "`degC`"),
        ("° C", "° C", "`degC`"),
        ("deg C", "deg C", "`degC`"),
        ("0.1 degrees centigrade", "degrees centigrade", "`degC`"),
        ("centigrade", "centigrade", "`degC`"),
        ("millidegrees C", "millidegrees C", "`degC`"),
        ("Celsius degrees", "Celsius degrees", "`degC`"),
        ("degrees Fahrenheit", "degrees Fahrenheit", "`degF`"),
        ("degree K", "degree K", "`K`"),
        ("degrees Kelvin m s-1", "degrees Kelvin", "`K`"),
        ("W/m2/degree K", "degree K", "`K`"),
        ("J kg-1 degree K-1", "degree K", "`K`"),
        ("J/kg degree C-1", "degree C", "`degC`"),
        ("degrees Celsius-1", "degrees Celsius", "`degC`"),
        ("degree K2", "degree K", "`K`"),
        ("degrees R", "degrees R", "`degR`"),
        ("degrees N", "degrees N", "`degrees_north`"),
        ("degrees W", "degrees W", "`degrees_west`"),
        ("degrees south", "degrees south", "`-1 degrees_north`"),
        ("degree-days", "degree-days", "`K day`"),
    ] {
        assert_fault(&cf::unit(text).unwrap_err(), text, (Syntax, phrase, meant));
        assert!(cf::convert(1.0, text, text).is_err() && cf::difference_unit(text).is_err(), "{text}");
    }
}

#[test]
fn other_texts_with_degrees_are_read() {
    const DEGREE: f64 = PI / 180.0;
    for (from, to, expected) in [
        ("degrees", "rad", DEGREE),
        ("degrees_Celsius", "K", 274.15),
        ("degree_C", "K", 274.15),
        ("degreesC", "K", 274.15),
        ("°C", "K", 274.15),
        ("Celsius", "K", 274.15),
        ("degrees_K day", "K h", 24.0),
        ("degC days", "K h", 24.0),
        ("degrees_north", "rad", DEGREE),
        ("degrees/K", "rad K-1", DEGREE),
        ("degrees per kelvin", "rad K-1", DEGREE),
        ("degree K-1", "rad K-1", DEGREE),
        ("(1/2) degree K-1", "rad K-1", DEGREE / 2.0),
        ("K degree-1", "K rad-1", 1.0 / DEGREE),
        ("kelvin degree-1", "K rad-1", 1.0 / DEGREE),
        ("Celsius/degree", "K rad-1", 1.0 / DEGREE),
        ("K degree", "K rad", DEGREE),
        ("degree*K", "K rad", DEGREE),
        ("arc_degree K", "K rad", DEGREE),
        ("degrees day-1", "rad d-1", DEGREE),
        ("degrees hour^-1", "rad h-1", DEGREE),
        ("degree W-1", "rad W-1", DEGREE),
        ("degree2 K", "K", DEGREE * DEGREE),
        ("degrees m", "m", DEGREE),
        ("degree s", "s", DEGREE),
        ("grade", "degree", 0.9),
    ] {
        assert_close(cf::convert(1.0, from, to).unwrap(), expected, from);
    }
}

#[test]
fn a_product_with_an_angle_is_written_so_that_it_reads_back() {
    for (unit, text) in [
        (DynUnit::of::<u!(deg * degC)>(), "arc_degree K"),
        (DynUnit::of::<u!(deg / K)>(), "degree K-1"),
        (DynUnit::of::<u!(deg / (pi * K))>(), "pi-1 arc_degree K-1"),
        (DynUnit::of::<u!(deg * d)>(), "d degree"),
    ] {
        assert_eq!(cf::code(&unit).unwrap(), text);
    }
}

#[test]
fn a_number_that_may_continue_a_date_or_a_clock_is_refused() {
    for epoch in [
        "2015 6 1",
        "2015 06 01",
        "2015 6",
        "2015 0601",
        "2015 152",
        "2015-06 1",
        "201506 01",
        "2015 6 1 12:00",
        "2015 6-1",
        "1 1 1",
        "2015-06-01 12 15",
        "2015-06-01 12 15 30",
        "2015-06-01T12 15",
        "2015-06-01 12 15:30",
        "2015-06-01 12:15 13",
        "2015-06-01 1215 13",
        "2015-06-01 12:15:30 500",
        "2015-06-01 12:15:30 5",
        "2015-06-01 12-15",
        "2015-06-01 12-05-30",
    ] {
        let text = format!("days since {epoch}");
        assert_fault(&cf::unit(&text).unwrap_err(), &text, (Syntax, epoch, "`1970-01-01`"));
        assert!(cf::time_axis(&text).is_err(), "{text}");
    }
}

#[test]
fn a_clock_or_a_zone_that_can_be_nothing_else_is_read() {
    for (epoch, hours) in [
        ("2015", 0.0),
        ("2015-1", 0.0),
        ("2015 06:00", 6.0),
        ("2015T06", 6.0),
        ("2015-01 6:30", 6.5),
        ("2015-01-01 12", 12.0),
        ("20150101 12", 12.0),
        ("2015-01-01 1215", 12.25),
        ("2015-01-01 12:15", 12.25),
        ("2015-01-01 12 UTC", 12.0),
        ("2015-01-01 12 00", 12.0),
        ("2015-01-01 00:00:00 0:00", 0.0),
        ("2015-01-01 00:00:0.0 0", 0.0),
        ("2015-01-01 12:00:00 6:00", 6.0),
        ("2015-01-01 12 +6", 6.0),
        ("2015-01-01 12+06", 6.0),
        ("2015-01-01 12 -6", 18.0),
        ("2015-01-01T12-06", 18.0),
        ("2015-01-01 12:00-06", 18.0),
        ("2015-01-01 12:00:00-0630", 18.5),
    ] {
        assert_eq!(cf::convert(0.0, &format!("h since {epoch}"), "h since 2015-01-01"), Ok(hours), "{epoch}");
    }
}

#[test]
fn the_words_for_a_vertical_coordinate_are_the_number_one() {
    for text in ["level", "levels", "Level", "layer", "layers", "sigma_level", "SIGMA_LEVEL"] {
        assert_eq!(cf::unit(text), Ok(DynUnit::of::<u!(1)>()), "{text}");
    }
    assert_eq!(cf::convert(2.0, "hPa/level", "Pa"), Ok(200.0));
    for text in ["sigma", "lev", "model_level", "sigma level"] {
        assert!(cf::unit(text).is_err(), "{text}");
    }
}

#[test]
fn a_difference_loses_its_zero_and_converts_to_no_point() {
    let celsius = cf::unit("degC").unwrap();
    for (text, kelvins) in [("degC", 9.0), ("K", 9.0), ("degF", 5.0), ("mK", 0.009), ("2 K @ 10", 18.0)] {
        let unit = cf::difference_unit(text).unwrap();
        assert_close(DynQuantity::new(9.0, unit.clone()).typed::<Kelvin>().unwrap().value(), kelvins, text);
        assert_eq!(Converter::new(&unit, &celsius).unwrap_err().kind(), PointOrDifference, "{text}");
    }
    assert_eq!(cf::difference_unit("K m-1"), cf::unit("K m-1"));
    for text in ["days since 1970-01-01", "dBZ", "-1 K"] {
        assert_eq!(cf::difference_unit(text).unwrap_err().kind(), PointOrDifference, "{text}");
    }
}
