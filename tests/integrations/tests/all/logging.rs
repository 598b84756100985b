//! On a host, `defmt` collects the bytes that it would send. Each interned format string is a two-byte index there.

use defmt::Format;
use defmt::export::{fetch_bytes, fmt, make_formatter};
use units::prelude::*;

units! { mark "″" = arcsec; }

fn sent(value: &impl Format) -> Vec<u8> {
    fetch_bytes();
    value.format(make_formatter());
    fetch_bytes()
}

/// The text after the index of the format string, the index of the number's own, and the number.
fn unit_text(value: &impl Format, number: &[u8]) -> String {
    let bytes = sent(value);
    assert_eq!(&bytes[4..4 + number.len()], number);
    let (mut rest, mut strings) = (&bytes[4 + number.len()..], Vec::new());
    while let Some((length, after)) = rest.split_first_chunk() {
        let text;
        (text, rest) = after.split_at(u32::from_le_bytes(*length) as usize);
        strings.push(str::from_utf8(text).unwrap());
    }
    assert!(rest.is_empty());
    strings.join("|")
}

#[test]
fn a_lone_unit_goes_as_two_strings() {
    assert_eq!(unit_text(&q!(3300_i16 mV), &3300_i16.to_le_bytes()), "m|V");
    assert_eq!(unit_text(&q!(1.5_f32 uF), &1.5_f32.to_le_bytes()), "µ|F");
    assert_eq!(unit_text(&q!(20_u8 degC), &[20]), "|°C");
    assert_eq!(unit_text(&q!(-71_i8 dBm), &(-71_i8).to_le_bytes()), "|dBm");
}

#[test]
fn any_other_goes_as_one_string() {
    assert_eq!(unit_text(&q!(9_u8 m/s2), &[9]), " m/s²");
    assert_eq!(unit_text(&q!(9_u8 m2), &[9]), " m²");
    assert_eq!(unit_text(&q!(9_u8 Hz^(1/2)), &[9]), " Hz^(1/2)");
    assert_eq!(unit_text(&q!(5_u8 delta_degC), &[5]), " Δ°C");
    assert_eq!(unit_text(&q!(90_u8 deg), &[90]), "°");
    assert_eq!(unit_text(&q!(30_u8 mark), &[30]), "″");
    assert_eq!(unit_text(&Quantity::<One, u8>::new(7), &[7]), "");
    assert_eq!(unit_text(&Quantity::<Milli<Inch>, u8>::new(7), &[7]), " (1/1000 in)");
}

#[test]
fn a_struct_of_quantities_derives_it() {
    #[derive(Format)]
    struct Sample {
        supply: Quantity<u!(mV), u16>,
    }
    fetch_bytes();
    fmt(&Sample { supply: q!(0xABCD_u16 mV) });
    assert!(fetch_bytes().windows(7).any(|bytes| bytes == b"\xCD\xAB\x01\0\0\0m"));
}
