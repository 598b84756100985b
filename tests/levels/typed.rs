//! Gains and levels as types. Decimals that are not exact come from Python's `decimal`, at 50 digits.

use std::collections::BTreeSet;

use units::Level;
use units::prelude::*;

use crate::level_table;
use crate::support::assert_close;

units! {
    level dBf(decibel_femtowatt) = 10 log fW, also dbf;
    level dBm_Hz = 10 log mW/Hz;
    level dBFS = 20 log 1;
    level dBhp = 10 log hp;
    level odd = 10 log pi/7 W;
    level near = 10 log 1.001 W;
    /// The same reference as dBV, taken for a power.
    level halved = 10 log V;
}

#[test]
fn levels_agree_with_an_independent_table() {
    macro_rules! check {
        ($($level:ident $linear:ident),*) => {$(
            let rows: Vec<_> = level_table().filter(|row| row.1 == stringify!($level)).collect();
            assert_eq!(rows.len(), 6);
            for (level, _, linear, _) in rows {
                assert_close(q!(level $level).linear().value_in::<u!($linear)>(), linear);
                assert_close(q!(linear $linear).level::<u!($level)>().value(), level);
            }
        )*};
    }
    check!(dBm W, dBW W, dBV V, dBu V, dBuV V, dBSPL Pa);
}

#[test]
fn a_gain_moves_a_level_and_lies_between_two() {
    let mut level = q!(10 dBm) + q!(3 dB);
    assert_eq!([level, q!(3 dB) + q!(10 dBm), q!(23 dBm) - q!(0.25 dB/km) * q!(40_000 m)], [q!(13 dBm); 3]);
    level -= q!(20 dB);
    level += &q!(1 dB);
    assert_eq!(level.to_string(), "-6 dBm");
    assert_eq!((q!(10 dBm) - q!(4 dBm)).to_string(), "6 dB");
    assert_eq!((q!(0 dBW) - q!(4 dBm)).to_string(), "26 dB");
    assert_close((q!(0 dBV) + q!(1 Np)).linear().value(), std::f64::consts::E);
}

#[test]
fn a_gain_is_a_ratio_only_of_what_is_named() {
    assert_close(q!(6 dB).power_ratio(), 3.981_071_705_534_972_5);
    assert_close(q!(6 dB).amplitude_ratio(), 1.995_262_314_968_879_6);
    assert_close(Quantity::from_power_ratio(2.0).value(), 3.010_299_956_639_812);
    assert_close(Quantity::from_amplitude_ratio(2.0).value(), 6.020_599_913_279_624);
    assert_eq!(q!(1 Np).value_in::<Decibel>(), "8.68588963806503655302".parse::<f64>().unwrap());
    assert_eq!(q!(-20_f32 dB).amplitude_ratio(), 0.1);
}

#[test]
fn a_change_of_reference_is_correctly_rounded() {
    for (found, expected) in [
        (q!(0 dBu).value_in::<u!(dBV)>(), "-2.21848749616356367491"),
        (q!(0 dBV).value_in::<u!(dBu)>(), "2.21848749616356367491"),
        (q!(0 odd).value_in::<u!(dBW)>(), "-3.47948167320122976361"),
        (q!(0 dBhp).value_in::<u!(dBm)>(), "58.7256406830036564844"),
        (q!(120 dBf).value_in::<u!(dBm)>(), "0"),
        (q!(10 halved).value_in::<u!(dBuV)>(), "140"),
    ] {
        assert_eq!(found, expected.parse::<f64>().unwrap());
    }
    assert_close(q!(0 near).value_in::<u!(dBW)>(), 0.004_340_774_793_186_407);
}

#[test]
fn levels_compare_across_references() {
    assert_eq!(q!(30 dBm), q!(0 dBW));
    assert!(q!(0 dBu) < q!(-2.2 dBV) && q!(0 dBu) > q!(-2.3 dBV));
    assert!(q!(0_i8 dBu) < q!(-2_i8 dBV) && q!(0_i8 dBu) > q!(-3_i8 dBV) && q!(0_i8 dBu) != q!(-2_i8 dBV));
    assert!(q!(127_i8 dBW) > q!(127_i8 dBm) && q!(0_u8 dBm) < q!(0_u8 dBW));
    assert_eq!(q!(23 dBm).clamp(q!(0 dBm), q!(20 dBm)), q!(f64::NAN dBm).max(q!(20 dBm)));
    assert_eq!(BTreeSet::from([q!(3_i8 dBm), q!(-71_i8 dBm)]).first(), Some(&q!(-71_i8 dBm)));
}

#[test]
fn integers_work_where_no_logarithm_is_taken() {
    const FLOOR: Level<u!(dBm), i8> = q!(-95_i8 dBm);
    assert_eq!(size_of_val(&FLOOR), 1);
    assert_eq!(q!(-71_i8 dBm) - FLOOR, q!(24_i8 dB));
    assert_eq!((FLOOR + q!(3_i8 dB)).to::<u!(dBW)>().value(), -122);
    assert_eq!(q!(-100_i8 dBW).to::<u!(dBf)>().value(), 50);
    assert_eq!(q!(-100_i8 dBW) - FLOOR, q!(25_i8 dB));
    assert_eq!(q!(100_i8 dBW) - q!(100_i8 dBm), q!(30_i8 dB));
    assert_eq!((FLOOR.checked_sub(q!(40_i8 dB)), FLOOR.saturating_sub(q!(40_i8 dB)).value()), (None, -128));
    assert_eq!((q!(10_i8 dBW).checked_sub(FLOOR), q!(10_i8 dBW).saturating_sub(FLOOR).value()), (None, 127));
    assert_eq!(FLOOR.checked_add(q!(5_i8 dB)), Some(q!(-90_i8 dBm)));
    assert_eq!(q!(120_i8 dBm).saturating_add(q!(20_i8 dB)).value(), 127);
}

#[test]
fn zero_has_the_level_minus_infinity_and_a_negative_value_none() {
    let silence = q!(0 Pa).level::<u!(dBSPL)>();
    assert_eq!((silence.value(), silence.is_finite(), silence.linear().value()), (f64::NEG_INFINITY, false, 0.0));
    assert!(q!(-1 W).level::<u!(dBm)>().is_nan());
}

#[test]
fn a_reference_may_be_a_compound_or_a_number() {
    let noise = (q!(-170 dBm_Hz).linear() * q!(1 MHz)).level::<u!(dBm)>();
    assert_close(noise.value(), -110.0);
    assert_eq!(q!(10 %).level::<u!(dBFS)>(), q!(-20 dBFS));
    assert_eq!(q!(0 dBSPL).linear().to_string(), "20 µPa");
}

#[test]
fn levels_print_as_quantities_do() {
    assert_eq!(format!("[{:>+12.1}] {:#} {:?}", q!(3 dBuV), q!(3 "dBµV"), q!(3 dbf)), "[   +3.0 dBµV] 3 dBuV 3.0 dBf");
}

#[test]
fn an_array_of_levels_converts() {
    assert_eq!(q!([0.0, 30.0] dBm).value_in::<u!(dBW)>(), [-30.0, 0.0]);
}

/// A program may have had these names before the catalogue did.
mod own_decibel {
    use units::other::*;
    use units::prelude::*;

    units! {
        base dB(decibel): Gain;
        Np(neper): Gain = 8 dB;
        dBm = 2 dB;
    }

    #[test]
    fn a_users_declarations_shadow_the_catalogues() {
        let _: Option<Quantity<Bar>> = None;
        assert_eq!((q!(1 Np) + q!(1 dBm)).value_in::<Decibel>(), 10.0);
    }
}
