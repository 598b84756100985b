extern crate std;

use std::any::{Any, TypeId};
use std::string::ToString;

use physics::{gap, lifting_power, Body, BOILING};

use super::*;

#[test]
fn the_first_crates_system_works_under_another_name() {
    assert_eq!(q!(42 kg*m2/s3).to::<Watt>().to_string(), "42 W");
    assert_eq!(Body { mass: q!(2 kg), speed: q!(3 m/s) }.energy().to_string(), "9 J");
    assert_eq!(lifting_power(q!(1 kg), q!(7200 m/h)).value_in::<Watt>(), 2.0 * 9.80665);
    assert_eq!(gap(q!(3_u8 tick), q!(5_u8 tick)).value(), 2);
}

#[test]
fn units_of_three_crates_mix() {
    assert_eq!(q!(5 pallet).value_in::<u!(m3)>(), 1.0);
    assert_eq!(bottles(q!(3 pallet)).to::<u!(dzbottle)>().to_string(), "100 dzbottle");
    assert_eq!(mean_flow(&[1.0, 2.0]).value_in::<u!(kegph)>(), 108.0);
    assert_eq!(price(q!(1 grbottle).to()), 432.0);
}

#[test]
fn a_kind_and_a_zero_carry_over() {
    assert_eq!((q!(1 Hz) + q!(1 bpm)).to_string(), "61 bpm");
    assert_eq!(q!(80 degRe).to::<Celsius>(), BOILING);
    assert_eq!(beer::heat_to_boil(q!(10 L), q!(16 degRe)).value(), 3200.0);
}

#[test]
fn a_tree_of_kinds_and_levels_span_crates() {
    let stirring = q!(2 1/s: Stirring);
    let sum: Quantity<u!(1/s: Rotation)> = stirring + q!(1 1/s: Rotation);
    assert_eq!(sum, q!(3 Hz));
    assert_eq!(q!(0 dBk), q!(60 dBm));
}

#[test]
fn symbols_of_two_crates_mix() {
    assert_eq!((2.0 * symbols::keg / physics::prelude::symbols::h).value_in::<u!(hL / h)>(), 1.0);
}

#[test]
fn the_macros_work_through_a_re_export() {
    assert_eq!(beer::kegs!(1 + 3), q!(1 pallet));
}

#[test]
fn identical_declarations_in_two_crates_never_merge() {
    let first = Quantity::<physics::twin::Metre>::new(6.0);
    let second = Quantity::<beer::twin::Metre>::new(2.0);
    assert!(["3 m/m#2", "3 m#2/m"].contains(&&*(first / second).to_string()));
    assert_eq!((first * second).to_string(), "12 m m#2");
    assert_eq!((first * second).type_id(), (second * first).type_id());
    assert_eq!((first / second * second).type_id(), TypeId::of::<Quantity<physics::twin::Metre>>());
}

#[test]
fn a_declared_metre_is_not_the_catalogues() {
    assert_eq!((q!(6 m) / Quantity::<measure::si::Metre>::new(2.0)).to_string(), "3 m#2/m");
}
