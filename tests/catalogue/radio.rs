//! The module `radio`, which is outside the prelude.

use units::prelude::*;
use units::radio::*;

#[test]
fn levels_print_their_usual_symbols() {
    assert_eq!(q!(-174 dBm_Hz).to_string(), "-174 dBm/Hz");
    assert_eq!(q!(45 dBHz).to_string(), "45 dB-Hz");
    assert_eq!(format!("{0} {0:#}", q!(60 dBuV_m)), "60 dBµV/m 60 dBuV_m");
}

#[test]
fn levels_convert_to_those_of_the_prelude() {
    assert_eq!(q!(0_i32 dBmV).to::<u!(dBuV)>().value(), 60);
    assert_eq!(q!(-174_i32 dBm_Hz).to::<u!(dBW_Hz)>().value(), -204);
}

#[test]
fn gains_move_a_level() {
    assert_eq!(q!(20 dBm) + q!(6 dBi), q!(26 dBm));
    assert_eq!(q!(10 dBm) + q!(-60 dBc), q!(-50 dBm));
    assert_eq!((q!(6 dBi) - q!(2 dB)).to_string(), "4 dB");
}

mod own {
    use units::prelude::*;

    units! {
        dBi = 2 dB;
        level dBW_m_2 "dB(W/m²)" = 10 log W/m2;
    }

    #[test]
    fn the_prelude_does_not_shadow_a_unit_of_the_same_name() {
        use units::prelude::*;

        assert_eq!(q!(1 dBi), q!(2 dB));
    }

    #[test]
    fn the_symbol_of_a_level_may_hold_operators() {
        assert_eq!(q!(-120 dBW_m_2).to_string(), "-120 dB(W/m²)");
    }
}
