//! Columns of a table, whose unit stands in the heading.

use units::Level;
use units::dynamic::{Column, DecimalMark, ErrorKind, Registry};
use units::prelude::*;
use units::quantities::{Angle, Length, Mass, Time, Velocity};

use crate::assert_fails;

#[test]
fn the_unit_may_stand_in_brackets_or_after_a_slash_or_a_comma() {
    for (heading, name) in [
        ("Wind Speed (km/h)", "Wind Speed"),
        ("Wind Speed(km/h)", "Wind Speed"),
        ("speed [km / h]", "speed"),
        ("\u{feff}v / (km/h)", "v"),
        ("v/(km/h)", "v"),
        ("v / km h-1", "v"),
        ("v/km/h", "v"),
        ("speed, km/h", "speed"),
        ("speed,km/h", "speed"),
        ("Wind, max, km/h", "Wind, max"),
        ("Wind (10 m) [km/h]", "Wind (10 m)"),
        ("Wind (max) (kilometers per hour) ", "Wind (max)"),
        ("Wind (km/h) (min)", "Wind (min)"),
        ("Wind [km/h] gust", "Wind gust"),
        ("N/S wind (km/h)", "N/S wind"),
        ("風速（km/h）", "風速"),
        ("(km/h)", ""),
    ] {
        let column = Column::<Velocity>::from_heading(heading).expect(heading);
        assert_eq!((column.name(), column.read("36")), (name, Ok(q!(10 m/s))), "{heading}");
    }
    let read = |heading| Column::<Length>::from_heading(heading).unwrap().read("5").unwrap().value();
    assert_eq!(["Rain (0.1 mm)", "Range (1000 m)", "Range [10^3 m]"].map(read), [0.0005, 5000.0, 5000.0]);
    assert_eq!(Column::<Time>::from_heading("Time (min) [s]").unwrap().read("5"), Ok(q!(5 s)));
    assert_eq!(Column::<Quantity<Percent>>::from_heading("Share [-]").unwrap().read("0.5"), Ok(q!(50 %)));
}

#[test]
fn a_name_is_never_a_unit() {
    for heading in
        ["m", "Foot", "Depth m", "Depth (max)", "Depth (2)", "Height (10 m)", "Depth ()", "Depth (m", "x km/m"]
    {
        let column = Column::<Length>::from_heading(heading).expect(heading);
        assert_eq!((column.name(), column.unit(), column.read("3 m")), (heading, None, Ok(q!(3 m))));
        assert_fails(column.read("3"), ErrorKind::Dimension, &format!("the heading `{heading}` has none"));
    }
    assert_fails(Column::<Angle>::from_heading("Cycle").unwrap().read("3"), ErrorKind::Dimension, "unit");
    assert!(Column::<Time>::from_heading("Wind km/h").unwrap().unit().is_none());
    assert!(Column::<Quantity<Percent>>::from_heading("Humidity (1)").unwrap().unit().is_none());
}

#[test]
fn a_wrong_unit_is_refused_before_any_row() {
    assert_fails(
        Column::<Length>::from_heading("Load [kg]"),
        ErrorKind::Dimension,
        "kg (mass) to m (length) at column 7",
    );
    assert_fails(Column::<Time>::from_heading("Flow/m3/h"), ErrorKind::Dimension, "time");
    assert_fails(Column::<Mass>::from_heading("Load (tons)"), ErrorKind::UnknownUnit, "ambiguous");
    assert_fails(Column::<Length>::from_heading("Depth (metrs)"), ErrorKind::UnknownUnit, "did you mean");
    assert_fails(Column::<Time>::from_heading("Time (s) (min)"), ErrorKind::Syntax, "s or min");
    assert_fails(Column::<Quantity<Kelvin>>::from_heading("T (°C)"), ErrorKind::PointOrDifference, "point");
    assert_fails(Column::<Length>::in_unit("max"), ErrorKind::UnknownUnit, "`max`");
}

#[test]
fn a_row_of_units_follows_the_heading() {
    let column = Column::<Length>::from_heading("Depth").unwrap().with_unit("[ft]").unwrap();
    assert_eq!((column.name(), column.read("10")), ("Depth", Ok(q!(3.048 m))));
    assert_eq!(column.with_unit(" ").unwrap().read("10"), Ok(q!(3.048 m)));
}

#[test]
fn a_cells_own_unit_wins_and_an_empty_cell_is_no_zero() {
    let column = Column::<Mass>::in_unit("kg").unwrap();
    for cell in ["2000", " 2000 ", "2 t", "2e3", "2 000", "1 t 1000 kg", "2e6 g"] {
        assert_eq!(column.read(cell), Ok(q!(2000 kg)), "{cell}");
    }
    for cell in ["", " ", "\u{a0}"] {
        assert_fails(column.read(cell), ErrorKind::Syntax, "empty");
        assert_eq!(column.read_optional(cell), Ok(None));
    }
    for cell in ["-", "n/a", "2 m", "1e999", "1e-999", "2-3"] {
        assert!(column.read_optional(cell).is_err(), "{cell}");
    }
    assert_eq!(column.read("\u{feff} 5 foo").unwrap_err().span(), Some(6..9));
    let share = Column::<Quantity<One>>::in_unit("%").unwrap();
    assert_eq!(["50", "50 ", "50 ppm"].map(|cell| share.read(cell).unwrap().value()), [0.5, 0.5, 5e-5]);
}

#[test]
fn a_known_decimal_mark_gives_each_number_one_reading() {
    let column = Column::<Length>::in_unit("m").unwrap();
    let [point, comma] = [DecimalMark::Point, DecimalMark::Comma].map(|mark| column.clone().decimal_mark(mark));
    assert_fails(column.read("1,500"), ErrorKind::Syntax, "comma");
    let swapped = |text: &str| text.replace('.', "_").replace(',', ".").replace('_', ",");
    for (cell, value) in [
        ("1,500", Some(1500.0)),
        ("1.500", Some(1.5)),
        ("-1,234,567.5", Some(-1_234_567.5)),
        ("1 500.25", Some(1500.25)),
        ("1'500.25", Some(1500.25)),
        (".5", Some(0.5)),
        ("−2.5e3", Some(-2500.0)),
        ("1,500 km", Some(1.5e6)),
        ("1.5 km", Some(1500.0)),
        ("1 km 2.5 m", Some(1002.5)),
        ("1,5", None),
        ("0,500", None),
        ("1234,567", None),
        ("1.500.000", None),
        ("1.500,5", None),
        ("1,5 km", None),
    ] {
        assert_eq!(point.read(cell).ok().map(Quantity::value), value, "{cell}");
        assert_eq!(comma.read(&swapped(cell)).ok().map(Quantity::value), value, "{cell} with a comma");
    }
    assert_fails(comma.read("1.5"), ErrorKind::Syntax, "`1.5` is no number with a decimal comma");
}

#[test]
fn a_bare_cell_gives_what_from_str_gives_with_the_unit_written_out() {
    fn check<Q: units::dynamic::CellValue + std::str::FromStr<Err = units::dynamic::Error> + std::fmt::Debug>(
        unit: &str,
    ) {
        let column = Column::<Q>::in_unit(unit).unwrap();
        let comma = column.clone().decimal_mark(DecimalMark::Comma);
        let mut random = fastrand::Rng::with_seed(24);
        for _ in 0..500 {
            let cell = match random.u8(..4) {
                0 => format!("{:e}", f64::from_bits(random.u64(..))),
                1 => (random.f64() * 100.0).to_string(),
                _ => (f64::from(random.i32(-9999..9999)) / [1.0, 10.0, 1000.0][random.usize(..3)]).to_string(),
            };
            let shown =
                |read: Result<Q, units::dynamic::Error>| read.map(|it| format!("{it:?}")).map_err(|it| it.kind());
            let expected = shown(format!("{cell} {unit}").parse());
            assert_eq!(shown(column.read(&cell)), expected, "{cell} {unit}");
            assert_eq!(shown(comma.read(&cell.replace('.', ","))), expected, "{cell} {unit} with a comma");
        }
    }
    check::<Velocity>("km/h");
    check::<Length>("m");
    check::<Length<f32>>("mm");
    check::<Quantity<u!(mV), i32>>("V");
    check::<Point<Celsius>>("°F");
    check::<Point<u!(mK), u32>>("°C");
    check::<Level<u!(dBW), i16>>("dBm");
    check::<Level<u!(dBm)>>("mW");
}

#[test]
fn a_registry_of_ones_own_serves_headings_and_cells() {
    let mut registry = Registry::standard().clone();
    registry.define("furlong, fur; m1; 201.168").unwrap();
    let column = Column::<Length>::with_registry(&registry).with_heading("Race (furlongs)").unwrap();
    assert_eq!(["1", "1 fur", "220 yd"].map(|cell| column.read(cell).unwrap().value()), [201.168; 3]);
    assert!(Column::<Length>::new().read("1 fur").is_err());
}
