//! A binary format holds a number and a unit apart.

use units::prelude::*;

use crate::formats::Format;

const DESCRIBED: [Format; 2] = [Format::CompactMessagePack, Format::Cbor];

#[test]
fn the_unit_is_never_more_of_the_number() {
    for unit in ["ft 3 in", "000 m", "e3 m", ".5 m", "/2 m", "1/2 in 2", ""] {
        assert!(Format::Postcard.pass::<Quantity<Metre>>(&(5.0, unit)).is_err(), "{unit}");
    }
}

#[test]
fn a_sign_is_never_lost_in_128_bits() {
    for format in DESCRIBED {
        assert!(format.pass::<Quantity<Metre, u128>>(&q!(-1_i128 m)).is_err(), "{format:?}");
        assert!(format.pass::<Quantity<Metre, u128>>(&q!(-1_i32 m)).is_err(), "{format:?}");
        assert!(format.pass::<Quantity<Metre, i128>>(&q!((u128::MAX) m)).is_err(), "{format:?}");
        assert_eq!(format.pass::<Quantity<Metre, u128>>(&q!(7_i128 m)).unwrap().value(), 7);
        assert_eq!(format.pass::<Quantity<Metre, i128>>(&q!(-7_i8 m)).unwrap().value(), -7);
    }
    for format in [Format::CompactMessagePack, Format::Cbor, Format::Postcard, Format::Bincode] {
        format.keeps(&(q!((i128::MIN) m), q!(-1_i128 m), q!((u128::MAX) m), q!(-3_isize m), q!(3_usize m)));
        // The releases wrote no mark after the unit.
        assert_eq!(format.pass::<Quantity<Metre, u128>>(&(u128::MAX, "m")).unwrap().value(), u128::MAX);
        assert_eq!(format.pass::<Quantity<Metre, i128>>(&(i128::MIN, "m")).unwrap().value(), i128::MIN);
    }
}

#[cfg(feature = "dynamic")]
#[test]
fn only_the_converted_number_has_to_fit() {
    use crate::formats::Internal;

    for format in DESCRIBED {
        assert_eq!(format.pass::<Quantity<u!(mV), i32>>(&q!(1.5 V)).unwrap().value(), 1500);
        assert_eq!(format.pass::<Quantity<u!(mV), i128>>(&q!(0.25_f32 V)).unwrap().value(), 250);
        assert_eq!(format.pass::<Quantity<Volt, u8>>(&q!(3000_u16 mV)).unwrap().value(), 3);
        assert_eq!(format.pass::<Point<Kelvin, u16>>(&q!(-0.15 degC)).unwrap().value(), 273);
        assert_eq!(format.pass::<Quantity<u!(Qm), f32>>(&q!(1e60 m)).unwrap().value(), 1e30);
        assert_eq!(format.pass::<units::Level<u!(dBm), i8>>(&q!(-150_i16 dBW)).unwrap().value(), -120);
        assert_eq!(format.pass::<units::dynamic::DynQuantity>(&q!(3_u8 V)).unwrap().to_string(), "3 V");
        let Internal::<Quantity<u!(mV), i32>>::Holds { field } =
            format.pass(&Internal::Holds { field: q!(1.5 V) }).unwrap();
        assert_eq!(field.value(), 1500);
        assert!(format.pass::<Quantity<u!(mV), i32>>(&q!(1.5e-3 V)).is_err());
        assert!(format.pass::<Quantity<u!(mV), u8>>(&q!(1_u8 V)).is_err());
        assert!(format.pass::<Quantity<u!(mV), u32>>(&q!(-1_i8 V)).is_err());
    }
}
