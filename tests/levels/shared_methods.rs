//! The methods that a level shares with a point.

use units::prelude::*;
use units::{Level, LevelUnit, calc};

use crate::support::assert_close;

#[test]
fn limits_take_any_reference() {
    assert_eq!(q!(40 dBm).min(q!(1 dBW)).to_string(), "31 dBm");
    assert_eq!(q!(1 dBm).max(q!(1 dBW)).to_string(), "31 dBm");
    assert_eq!(q!(36_i8 dBm).clamp(q!(-40_i8 dBW), q!(0_i8 dBW)).value(), 30);
    // As dBm, this limit would not fit.
    assert_eq!(q!(20_i8 dBm).min(q!(120_i8 dBW)).value(), 20);
    assert!(q!(10 dBu).min(q!(0 dBV)) <= q!(0 dBV) && q!(-10 dBu).max(q!(0 dBV)) >= q!(0 dBV));
}

#[test]
fn generic_code_needs_only_the_unit() {
    fn middle<U: LevelUnit, T: Scalar>(a: Level<U, T>, b: Level<U, T>) -> Level<U, T> {
        a.min(b).midpoint(a.max(b))
    }
    assert_eq!(middle(q!(-60_i8 dBm), q!(-80_i8 dBm)), q!(-70_i8 dBm));
}

/// 0 dBu is −2.218 dBV.
#[test]
fn conversions_round_or_fail() {
    assert_eq!(q!(-70.6 dBm).to_rounded::<u!(dBW)>().value(), -101.0);
    let zero = q!(0_i8 dBu);
    assert_eq!(zero.to_rounded::<u!(dBV)>().value(), -2);
    assert_eq!(zero.to_floor::<u!(dBV)>().value(), -3);
    assert_eq!(zero.to_ceil::<u!(dBV)>().value(), -2);
    assert_eq!(zero.to_truncated::<u!(dBV)>().value(), -2);
    assert_eq!(zero.checked_to::<u!(dBV)>(), None);
    assert_eq!(q!(-71_i8 dBm).checked_to::<u!(dBW)>(), Some(q!(-101_i8 dBW)));
    assert_eq!(q!(-110_i8 dBm).checked_to_rounded::<u!(dBW)>(), None);
    assert_eq!((q!(-141_i16 dBm).try_cast::<i8>(), q!(-71 dBm).try_cast::<i8>()), (None, Some(q!(-71_i8 dBm))));
}

#[test]
fn averages_and_distances_are_in_decibels() {
    assert_eq!(Level::mean([q!(60 dBSPL), q!(80 dBSPL)]), Some(q!(70 dBSPL)));
    assert_eq!(q!(10 dBm).lerp(q!(20 dBW), 0.25), q!(20 dBm));
    assert_eq!(
        (q!(20_u8 dBm).abs_diff(q!(0_u8 dBW)), q!(0_u8 dBW).abs_diff(q!(20_u8 dBm))),
        (q!(10_u8 dB), q!(10_u8 dB))
    );
}

#[test]
fn formulas_work_in_constants() {
    const SENT: Level<u!(dBW)> = calc!(q!(20 dBm) - q!(0.5 dB/km) * q!(6000 m));
    const FLOOR: Level<u!(dBm), i8> = calc!(q!(3_i8 dB) + q!(-128_i8 dBW));
    const MARGIN: Quantity<Decibel, u8> = calc!(q!(0_u8 dBW) - q!(4_u8 dBm));
    const HEADROOM: Quantity<Decibel> = calc!(q!(0 dBV) - q!(0 dBu));
    assert_eq!((SENT.value(), FLOOR.value(), MARGIN.value()), (-13.0, -95, 26));
    assert_close(HEADROOM.value(), 2.218_487_496_163_563_7);
}
