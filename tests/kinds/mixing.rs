//! What kinds allow.

use units::prelude::*;

use crate::support::assert_prints;

#[test]
fn a_kind_meets_a_plain_unit_and_survives_the_sum() {
    assert_prints! {
        q!(1 Hz) + q!(1 1/s) => "2 Hz",
        q!(1 1/s) + q!(1 Bq) => "2 Bq",
        q!(1 N*m) + q!(1 J) => "2 J",
        q!(1 N*m) + q!(1 Nm) => "2 Nm",
        q!(1 kHz) + q!(1 1/s) => "1001 Hz",
        q!(1 Hz) + q!(1 1/ms) => "1001 Hz",
    }
}

#[test]
fn kinds_of_different_dimensions_never_clash() {
    assert_prints! {
        (q!(2 Hz) * q!(3 m)).to::<u!(m/s)>() => "6 m/s",
        (q!(2 Gy) * q!(3 kg)).to::<Joule>() => "6 J",
        (q!(6 Nm) / q!(2 s)).to::<Watt>() => "3 W",
        (q!(2 J) * q!(3 Hz)).to::<Watt>() => "6 W",
        (q!(1 Hz) / q!(4 Bq)).to::<One>() => "0.25",
    }
}

#[test]
fn a_plain_unit_drops_the_kind() {
    assert_prints! {
        q!(1 kHz).to::<u!(1/s)>().to::<Becquerel>() => "1000 Bq",
        q!(2 Nm).to::<u!(N*m)>() + q!(1 J) => "3 J",
    }
}

#[test]
fn a_unit_is_held_to_its_own_kind_and_not_to_that_of_its_definition() {
    units! { decay: units::si::Activity = 2 Hz; }
    assert_prints!(q!(1 decay) + q!(1 Bq) => "3 Bq");
}
