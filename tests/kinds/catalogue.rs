//! Which units of the catalogue carry which kinds, and so which meet.

use units::__private::{Base, Definition, STANDARD, definitions};
use units::prelude::*;

use crate::meeting::assert_meeting;

/// The names of a unit's kinds, in alphabetical order.
fn kinds(unit: &Definition) -> Vec<&'static str> {
    let mut names = Vec::new();
    for (base, _) in unit.kinds {
        let Base::Kind(kind) = base else { panic!("the kinds of `{}` hold {base:?}", unit.identifier) };
        names.push(kind.name);
    }
    names.sort_unstable();
    names
}

#[test]
fn these_units_carry_kinds_and_no_others_do() {
    let carriers: [(&[&str], &str); 11] = [
        (&["Frequency"], "Hz dBHz dBc_Hz"),
        (&["Activity"], "Bq Ci dpm"),
        (&["AbsorbedDose"], "Gy rd"),
        (&["EquivalentDose"], "Sv rem"),
        (&["Energy"], "J eV erg E_h Ry cal cal_IT Btu Btu_th MMBtu thm thm_US thm_EC Dth quad tTNT toe Ly"),
        (&["Torque"], "Nm lbft ozin"),
        (&["Power"], "W hp hp_electric hp_metric TR L_sun clo tog dBm dBW"),
        (&["ApparentPower"], "VA VAh"),
        (&["ReactivePower"], "var varh"),
        (&["Energy", "Power"], "Wh"),
        (&["Frequency", "Power"], "Jy dBm_Hz dBW_Hz"),
    ];
    for unit in definitions(&STANDARD) {
        let row = carriers.iter().find(|(_, units)| units.split(' ').any(|identifier| identifier == unit.identifier));
        assert_eq!(kinds(unit), row.map_or(&[][..], |row| row.0), "the kinds of `{}`", unit.identifier);
    }
}

#[test]
fn everyday_formulas_meet_their_results() {
    assert_meeting! { true:
        u!(V*A), u!(W);
        u!(V*A), u!(VA);
        u!(V*A), u!(var);
        u!(A2*ohm), u!(var);
        u!(kVA/kV), u!(A);
        u!(kWh), u!(MJ);
        u!(kWh), u!(kW*h);
        u!(kWh/h), u!(hp);
        u!(mAh*V), u!(Wh);
        u!(kVA*h), u!(kVAh);
        u!(F*V2), u!(J);
        u!(Btu/h), u!(TR);
        u!(bar*cc), u!(Nm);
        u!(bar*cc), u!(J);
        u!(T*A*m2), u!(Nm);
        u!(Nm*rpm/rad), u!(kW);
        u!(ftlbf), u!(J);
        u!(ftlbf), u!(Nm);
        u!(lbft), u!(Nm);
        u!(rd*g), u!(erg);
        u!(dpm), u!(uCi);
        u!(rpm/rev), u!(Hz);
        u!(Bd), u!(Hz);
    }
}

#[test]
fn look_alike_quantities_do_not_meet() {
    assert_meeting! { false:
        u!(Ci), u!(Hz);
        u!(dpm), u!(Hz);
        u!(rem), u!(rd);
        u!(mrem/h), u!(uGy/h);
        u!(eV), u!(Nm);
        u!(erg), u!(Nm);
        u!(Btu), u!(lbft);
        u!(kWh), u!(Nm);
        u!(kWh), u!(kVAh);
        u!(kWh), u!(kVA*h);
        u!(kWh), u!(kvarh);
        u!(kVAh), u!(kvarh);
        u!(hp), u!(kVA);
        u!(TR), u!(kvar);
        u!(VA), u!(var);
        u!(rpm), u!(Hz);
        u!(lm), u!(cd);
        u!(bps), u!(Bd);
    }
}
