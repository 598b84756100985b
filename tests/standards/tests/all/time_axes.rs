use units::dynamic::ErrorKind::{PointOrDifference, Range, Syntax};
use units::dynamic::{DynQuantity, DynUnit, cf};
use units::prelude::*;

use crate::assert_fault;

fn unix_time(epoch: &str) -> f64 {
    cf::convert(0.0, &format!("s since {epoch}"), "s since 1970-01-01").unwrap()
}

#[test]
fn each_form_of_a_timestamp_is_read() {
    for (epoch, seconds) in [
        ("1970", 0.0),
        ("1970-2", 31.0 * 86_400.0),
        ("197002", 31.0 * 86_400.0),
        ("19700102", 86_400.0),
        ("1970-01-01 UTC", 0.0),
        ("1970-1-1T1", 3600.0),
        ("1970-01-01 1:2:3.5Z", 3723.5),
        ("19700101T010203.5", 3723.5),
        ("1970-01-01 00:00:00-00", 0.0),
        ("1970-01-01 0:0 -6:00", 21_600.0),
        ("1970-01-01 0:0 +0530", -19_800.0),
        ("1970-01-01 0:0 -00:30", 1800.0),
        ("1970-01-01 0:0 1:00", -3600.0),
        ("1969-12-31 23:59:60", 0.0),
        ("2001-09-09 01:46:40", 1e9),
    ] {
        assert_eq!(unix_time(epoch), seconds, "{epoch}");
    }
}

#[test]
fn the_calendar_is_julian_and_then_gregorian() {
    let days = |from, to| (unix_time(to) - unix_time(from)) / 86_400.0;
    assert_eq!(days("1582-10-04", "1582-10-15"), 1.0);
    assert_eq!(
        [days("1500-2-28", "1500-3-1"), days("1900-2-28", "1900-3-1"), days("2000-2-28", "2000-3-1")],
        [2.0, 1.0, 2.0]
    );
    assert_eq!([days("-1-1-1", "1-1-1"), days("0-1-1", "1-1-1")], [366.0, 0.0]);
    // Julian days count from noon on 1 January 4713 BC.
    assert_eq!(days("-4713-01-01 12:00", "2000-01-01 12:00"), 2_451_545.0);
}

#[test]
fn a_moment_that_does_not_exist_is_refused() {
    for (epoch, kind, words) in [
        ("2001-02-29", Range, "no day 2001-02-29"),
        ("1900-02-29", Range, "no day 1900-02-29"),
        ("2001-04-31", Range, "`cf::time_axis`"),
        ("1582-10-10", Range, "no day 1582-10-10"),
        ("1970-13-01", Range, "no month 13"),
        ("1970-01-01 24:00", Range, "no hour 24"),
        ("1970-01-01 0:0 EST", Syntax, "not a date"),
        ("1970-01-01 -6:00", Syntax, "not a date"),
        ("1970010", Syntax, "not a date"),
        ("?", Syntax, "not a date"),
    ] {
        let text = format!("days since {epoch}");
        assert_fault(&cf::unit(&text).unwrap_err(), &text, (kind, epoch, words));
    }
}

#[test]
fn an_axis_converts_only_to_another() {
    assert_eq!(cf::convert(1.0, "days since 1970-01-01", "days").unwrap_err().kind(), PointOrDifference);
    assert_eq!(cf::convert(1.0, "s", "days since 1970-01-01").unwrap_err().kind(), PointOrDifference);
    assert_eq!(cf::unit("2 (days since 1970-01-01)").unwrap_err().kind(), Syntax);
}

#[test]
fn a_moment_is_a_point_in_unix_time() {
    let moment = |value, text| DynQuantity::new(value, cf::unit(text).unwrap());
    let (early, late) = (moment(6.0, "hours since 1970-01-01"), moment(1.0, "days since 1970-01-02"));
    assert_eq!(late.typed_point::<Second>().unwrap().value(), 172_800.0);
    assert_eq!(late.try_sub(&early).unwrap().typed::<Hour>(), Ok(q!(42 h)));
    assert!(early.typed::<Second>().is_err() && late.try_add(&early).is_err());
    assert_eq!(cf::unit("d since 1970-1-2 0:0:0Z").as_ref(), Ok(late.unit()));
}

#[test]
fn an_axis_comes_apart_in_any_calendar() {
    let text = "3 hours since 0000-02-30 15:15:42.5 -6:00";
    let cf::TimeAxis { step, epoch, .. } = cf::time_axis(text).unwrap();
    assert_eq!(step, DynUnit::of::<u!(3 h)>());
    assert_eq!((epoch.year, epoch.month, epoch.day, epoch.hour, epoch.minute, epoch.second), (0, 2, 30, 15, 15, 42));
    assert_eq!((epoch.nanosecond, epoch.utc_offset_minutes), (500_000_000, -360));
    assert_eq!(epoch.to_string(), "0000-02-30 15:15:42.5 -06:00");
    assert_eq!(cf::time_axis("days").unwrap_err().kind(), Syntax);
}

#[test]
fn an_axis_is_written_back() {
    assert_eq!(cf::code(&cf::unit("hr from 1900-1-1T6").unwrap()).unwrap(), "hours since 1900-01-01 06:00:00");
}
