//! Operators, standard traits and type inference.

use std::collections::{BTreeSet, HashSet};

use units::prelude::*;

use crate::support::assert_prints;

#[test]
fn arithmetic() {
    let (long, short) = (q!(7 m), q!(2 m));
    assert_prints! {
        long + short => "9 m",
        long - short => "5 m",
        long % short => "1 m",
        long * short => "14 m²",
        long / short => "3.5",
        -long => "-7 m",
        long * 2.0 => "14 m",
        2.0 * long => "14 m",
        long / 2.0 => "3.5 m",
        1.0 / short => "0.5 1/m",
    }
}

#[test]
fn references_on_either_side() {
    let (long, short, two) = (&q!(7 m), &q!(200 cm), &2.0);
    assert_prints! {
        long + short => "900 cm",
        *long - short => "500 cm",
        long % *short => "100 cm",
        long * short => "1400 m cm",
        short / long * 7.0 => "200 cm/m",
        -long => "-7 m",
        long * two => "14 m",
        two * long => "14 m",
        *long / two => "3.5 m",
        two / *short => "0.01 1/cm",
    }
}

#[test]
fn scaling_in_place() {
    let mut length = q!(3_i32 m);
    length *= 10;
    length /= 2;
    length *= &4;
    length /= &3;
    assert_prints!(length => "20 m");
}

#[test]
fn sums_of_values_and_references() {
    let sides = [q!(1 m), q!(2 m)];
    assert_prints! {
        sides.into_iter().sum::<Quantity<Metre>>() => "3 m",
        sides.iter().sum::<Quantity<_>>() => "3 m",
        sides.iter().map(|side| side * side).sum::<Quantity<_, _>>() => "5 m²",
        sides[..0].iter().map(|side| side.cast::<i32>()).sum::<Quantity<_, _>>() => "0 m",
    }
}

#[test]
fn integers_sort_and_hash() {
    let lengths = [q!(2_u8 m), q!(1_u8 m), q!(2_u8 m)];
    assert!(BTreeSet::from(lengths).into_iter().eq([q!(1_u8 m), q!(2_u8 m)]));
    assert_eq!(HashSet::from(lengths).len(), 2);
}

#[test]
fn a_quantity_is_only_its_number() {
    assert_eq!((size_of::<Quantity<Watt, f32>>(), size_of::<Quantity<u!(km / h), u8>>()), (4, 1));
}

#[test]
fn a_bare_literal_takes_the_type_of_the_quantity() {
    assert_eq!((0.5 * q!(3 km)).value_in::<Metre>().abs(), 1500.0_f64);
    assert_eq!((2.0 * q!(3_f32 km)).value_in::<Metre>().abs(), 6000.0_f32);
    assert_eq!((q!(3_f32 km) / 2.0).value_in::<Metre>().abs(), 1500.0_f32);
    assert_eq!((2 * q!(3_u16 km)).value_in::<Metre>().pow(1), 6000_u16);
}

#[test]
fn a_value_of_unsettled_type_converts() {
    let (float, integer) = (2.0, 2);
    assert_prints! {
        (q!(float km) / q!(float s)).to::<u!(m/s)>() => "1000 m/s",
        q!(integer km) + q!(integer m) => "2002 m",
    }
}

#[test]
fn the_target_of_a_conversion_is_inferred() {
    let power: Quantity<Watt> = (q!(84 kJ) / q!(2 s)).to();
    assert_prints!(power => "42000 W");
}
