//! What is written reads back, in every format and container.

use std::fmt::Debug;

use num_complex::c64;
use num_rational::Ratio;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::prelude::*;

use crate::formats::{Buffered, Format, Internal, Plain};

const BINARY: [Format; 3] = [Format::NamedMessagePack, Format::CompactMessagePack, Format::Cbor];

/// Each type costs a build of every format, so the tests pass many values in one tuple.
#[track_caller]
fn survives_everywhere<T: Clone + Serialize + DeserializeOwned + Debug>(value: &T) {
    for format in Format::SELF_DESCRIBING.into_iter().chain(Format::FIXED) {
        format.keeps(&Plain { field: value.clone() });
    }
    for format in Format::SELF_DESCRIBING {
        format.keeps(&Buffered::of(value));
    }
}

#[test]
fn floats_and_integers_survive() {
    survives_everywhere(&(
        [q!(3 km/h), q!(-0.0 km/h), q!(1e300 km/h), q!((f64::NAN) km/h), q!((f64::NEG_INFINITY) km/h)],
        [q!(0.1_f32 degC), q!((f32::MAX) degC), q!((f32::from_bits(1)) degC), q!((f32::INFINITY) degC)],
        (q!((i8::MIN) delta_degF), q!((u64::MAX) ns), q!((i64::MIN) ns)),
        (q!(-5_i128 ns), q!(5_u128 ns)),
        (Quantity::<One>::new(0.5), Quantity::<One, u8>::new(7), q!(15 %)),
    ));
}

#[test]
fn other_number_types_survive() {
    survives_everywhere(&(
        q!([1.5_f32, -2.0] m/s2),
        q!((glam::dvec3(0.1, 0.2, 0.3)) degC),
        q!((c64(3.0, -4.0)) kohm),
        q!((Ratio::new(1, 3)) in),
    ));
}

#[cfg(feature = "dynamic")]
#[test]
fn run_time_values_survive() {
    use units::dynamic::{DynQuantity, DynUnit};
    let texts = ["3 km/h", "20 °C", "5 Δ°C", "0.5", "1e300 J"];
    let units = ["km/h", "°C", "1"];
    survives_everywhere(&(
        texts.map(|text| text.parse::<DynQuantity>().unwrap()),
        units.map(|text| text.parse::<DynUnit>().unwrap()),
    ));
}

#[test]
fn a_bare_field_survives() {
    #[derive(Clone, Debug, Serialize, Deserialize)]
    struct Sample {
        #[serde(with = "units::serde::bare")]
        supply: Quantity<u!(mV), u16>,
        #[serde(with = "units::serde::bare")]
        probes: Option<Vec<Point<Celsius>>>,
    }
    survives_everywhere(&Sample { supply: q!(3300_u16 mV), probes: Some(vec![q!(21.5 degC)]) });
}

#[test]
fn a_row_of_csv_survives() {
    #[derive(Debug, Serialize, Deserialize)]
    struct Row {
        speed: Quantity<u!(km / h)>,
        room: Point<Celsius, i8>,
        count: Quantity<One, u128>,
    }
    Format::Csv.keeps(&Row { speed: q!(3 km/h), room: q!(20_i8 degC), count: Quantity::new(u128::MAX) });
}

#[test]
fn the_widest_integers_survive_wherever_the_buffer_can_hold_them() {
    let ends = (q!((i128::MIN) ns), q!((i128::MAX) ns), q!((u128::MAX) ns));
    for format in Format::SELF_DESCRIBING.into_iter().filter(|format| *format != Format::Cbor) {
        format.keeps(&Internal::Holds { field: ends });
    }
    Format::Cbor.keeps(&ends);
}

#[test]
fn the_binary_forms_are_pairs() {
    let bytes = |format: Format| format.write(&q!(3_u8 km)).unwrap();
    assert_eq!(bytes(Format::NamedMessagePack), b"\x92\x03\xA2km");
    assert_eq!(bytes(Format::CompactMessagePack), b"\x92\x03\xA2km");
    assert_eq!(bytes(Format::Cbor), b"\x82\x03\x62km");
    assert_eq!(bytes(Format::Bincode), b"\x03\x02\0\0\0\0\0\0\0km");
    assert_eq!(bytes(Format::Ron), b"\"3 km\"");
}

fn buffered<T: DeserializeOwned>(format: Format, field: impl Serialize) -> Result<T, String> {
    let Internal::Holds { field } = format.pass(&Internal::Holds { field }).map_err(|error| error.to_string())?;
    Ok(field)
}

#[test]
fn a_buffered_pair_is_checked_like_any_other() {
    for format in BINARY {
        let metres = |stored| buffered::<Quantity<Metre>>(format, stored).map(Quantity::value);
        assert_eq!(metres((3.0, "km")).ok(), cfg!(feature = "dynamic").then_some(3000.0));
        assert!(metres((3.0, "kg")).unwrap_err().contains("kg"));
        assert!(buffered::<Quantity<Celsius>>(format, q!(20 degC)).unwrap_err().contains("°C"));
        assert!(buffered::<Quantity<Metre>>(format, 3.0).unwrap_err().contains("unit"));
        assert!(buffered::<Quantity<Metre>>(format, [3.0]).unwrap_err().contains("unit"));
        assert!(buffered::<Quantity<Metre>>(format, (3.0, "m", 1)).unwrap_err().contains("length 3"));
        assert!(buffered::<Quantity<Metre, u8>>(format, (256, "m")).unwrap_err().contains("256"));
        assert!(buffered::<Quantity<Metre, u128>>(format, (-1, "m")).unwrap_err().contains("-1"));
    }
}

#[test]
fn a_double_that_a_single_cannot_hold_is_refused() {
    for format in BINARY {
        assert_eq!(format.pass::<Quantity<Metre, f32>>(&q!(0.1 m)).unwrap(), q!(0.1_f32 m));
        for stored in [q!(1e300 m), q!(-1e-300 m)] {
            assert!(format.pass::<Quantity<Metre, f32>>(&stored).unwrap_err().to_string().contains("`f32`"));
            assert!(buffered::<Quantity<Metre, f32>>(format, stored).unwrap_err().contains("`f32`"));
        }
    }
}

#[test]
fn a_readable_format_takes_no_pair() {
    for format in [Format::Json, Format::Toml, Format::Yaml, Format::Ron] {
        assert!(format.pass::<Plain<Quantity<Metre>>>(&Plain { field: (3.0, "m") }).is_err());
        assert!(format.pass::<Plain<Quantity<One>>>(&Plain { field: (3.0, "1") }).is_err());
    }
}
