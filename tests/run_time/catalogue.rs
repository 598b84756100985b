//! Every unit of the catalogue means at run time what its type means.

use std::collections::BTreeSet;

use units::__private::{Base, Definition, List, Powers, STANDARD, UnitExpr, definitions};
use units::dynamic::{DynQuantity, ErrorKind};
use units::prelude::*;
use units::radio::{unit_dBc, unit_dBi};
use units_syntax::prefix;

use crate::{exact_unit, standard, unit};

/// For each kind, a pure number that carries only a rival of it, by which the kind shows itself in a clash.
const PROBES: [(&[&str], &str); 9] = [
    (&["Activity"], "Hz s"),
    (&["Frequency"], "Bq s"),
    (&["EquivalentDose"], "Gy s2/m2"),
    (&["AbsorbedDose"], "Sv s2/m2"),
    (&["Torque"], "J/(N m)"),
    (&["Energy"], "Nm/(N m)"),
    (&["ApparentPower", "ReactivePower"], "W s/(N m)"),
    (&["Power", "ReactivePower"], "VA/(V A)"),
    (&["Power", "ApparentPower"], "var/(V A)"),
];

fn linear_units() -> impl Iterator<Item = &'static Definition> {
    definitions(&STANDARD).iter().copied().filter(|unit| unit.level.is_none())
}

/// `typed` is 1.7 of the unit in the coherent unit, as the compiler converted it.
fn check(symbol: &str, coherent: &str, of_type: &DynQuantity, typed: f64, kinds: Powers) {
    let difference = format!("delta_{symbol}");
    let text = if unit(symbol).is_point() { &difference } else { symbol };
    assert_eq!(&unit(text), of_type.unit());
    assert_eq!(standard().convert(1.7, text, coherent), Ok(typed), "{symbol}");
    // A root has no outline, so this converts by its terms.
    assert_eq!(
        standard().convert(1.7, text, &format!("{coherent}*m^0.5/m^0.5*cd^99/mcd^99*1e-297")),
        Ok(typed),
        "{symbol}"
    );

    let kinds: Vec<&str> = kinds.map(|(base, _)| if let Base::Kind(kind) = base { kind.name } else { "" }).collect();
    for (rivals, probe) in PROBES {
        let outcome = standard().convert(1.0, text, &format!("{coherent}*({probe})")).err().map(|error| error.kind());
        let clashes = kinds.iter().any(|kind| rivals.contains(kind));
        assert_eq!(outcome, clashes.then_some(ErrorKind::Kind), "{symbol} with {kinds:?} against {probe}");
    }
}

macro_rules! check_all {
    ($([$($coherent:tt)*] $($symbol:ident)*;)*) => {{
        let mut checked = BTreeSet::new();
        $(checked.extend({
            type Coherent = u!($($coherent)*);
            let coherent = units::dynamic::DynUnit::of::<Coherent>().to_string();
            [$({
                let quantity = Quantity::<u!($symbol)>::new(1.7);
                let kinds = <u!($symbol) as UnitExpr>::Kinds::POWERS;
                check(stringify!($symbol), &coherent, &quantity.into(), quantity.value_in::<Coherent>(), kinds);
                stringify!($symbol)
            }),*]
        });)*
        checked
    }};
}

#[test]
fn factor_dimension_and_kinds_are_those_of_the_type() {
    let checked = check_all! {
        [1] percent permille ppm ppb;
        [m] m angstrom micron a_0 mil in ft yd ftm rod ch mi survey_ft survey_mi nmi dtp_pt pica au ly pc R_sun
            R_earth R_jup;
        [m-1] kayser dpt;
        [m2] b are ha acre survey_acre cmil darcy;
        [m3] L cc gal qt pt cup gi floz tbsp tsp fldr bbl bu pk dry_qt dry_pt acre_ft fbm cord Ccf Mcf MMcf imp_gal
            imp_qt imp_pt imp_gi imp_floz imp_pk imp_bu;
        [m-2] mpg imp_mpg;
        [kg] g t ct Da u gr dr oz lb st dwt ozt lbt short_cwt long_cwt short_ton long_ton slug M_sun M_earth M_jup;
        [kg m-1] tex den;
        [s] s min h d wk mo yr cy d_sid;
        [s-1] Hz Bd Bq Ci dpm;
        [m s-1] mph fpm kph kn;
        [m s-2] gn Gal;
        [m3 s-1] cfs cfm cfh gpm gph gpd lpm sverdrup;
        [rad] rad rev deg gon arcmin arcsec mas uas;
        [rad s-1] rpm rps;
        [sr] sr sq_deg;
        [kg m s-2] N dyn gf tf lbf ozf kip short_tonf long_tonf pdl;
        [kg m-1 s-2] Pa Pag Ba bar barg atm at Torr mmHg cmHg inHg mmH2O cmH2O mH2O inH2O ftH2O psi psig ksi psf;
        [kg m-1 s-1] P;
        [m2 s-1] St;
        [kg m2 s-2] J Nm erg eV E_h Ry Wh VAh varh cal cal_IT Btu Btu_th MMBtu thm thm_US thm_EC Dth quad tTNT toe
            ftlbf lbft inlbf ozin;
        [kg m2 s-3] W VA var hp hp_electric hp_metric TR L_sun;
        [kg s-2] Ly Jy;
        [m2 s-2] Gy Sv rd rem;
        [K] K degC degR degF;
        [K kg-1 s3] clo tog;
        [A] A abA statA Gi;
        [A m-1] Oe;
        [A s] C Ah abC statC;
        [A m s] D;
        [A kg-1 s] R;
        [A-1 kg m2 s-3] V abV statV;
        [A-2 kg m2 s-3] ohm abohm statohm;
        [A2 kg-1 m-2 s3] S mho;
        [A2 kg-1 m-2 s4] F abF statF;
        [A-2 kg m2 s-2] H abH statH;
        [A-1 kg m2 s-2] Wb Mx;
        [A-1 kg s-2] T G;
        [cd] cd;
        [cd sr] lm;
        [cd m-2 sr] lx ph fc;
        [cd m-2] nit sb La ftL;
        [mol] mol lbmol osm;
        [m-2 mol] DU;
        [eq] eq;
        [IU] IU;
        [m-3 mol] M;
        [kg-1 mol] molal;
        [mol s-1] kat U;
        [B] B bit Sh nibble;
        [B s-1] bps;
        [dB] dB Np dBi dBc;
    };
    let missing: Vec<_> = linear_units().map(|it| it.identifier).filter(|it| !checked.contains(it)).collect();
    assert!(missing.is_empty(), "add {missing:?} to this test");
}

#[test]
fn every_id_reads_as_its_unit_under_every_declared_prefix() {
    for definition in definitions(&STANDARD) {
        let bare = unit(definition.identifier);
        let symbols = [&[definition.identifier, definition.symbol], definition.also].concat();
        for id in symbols.iter().chain(definition.names) {
            assert_eq!(unit(id), bare, "{id}");
        }
        for name in definition.names {
            assert_eq!(unit(&name.to_uppercase()).scale().to_bits(), bare.scale().to_bits(), "{name}");
            assert_eq!(unit(&name.replace('_', " ")).scale().to_bits(), bare.scale().to_bits(), "{name}");
        }
        let declared =
            prefix::STANDARD.iter().enumerate().filter(|(bit, _)| definition.prefixes.standard >> bit & 1 == 1);
        for (_, prefix) in declared {
            let prefixed = exact_unit(&format!("{}{}", prefix.identifier, definition.identifier));
            let expected = bare.scale() * f64::from(prefix.radix).powi(prefix.exponent.into());
            assert!((prefixed.scale() / expected - 1.0).abs() < 1e-14, "{prefixed}");
            let name = format!("{}{}", prefix.names[0], definition.names[0]);
            // A few, such as the petasiemens, print as a number and the unit, and have no name.
            let is_named = !prefixed.symbol().starts_with('(');
            assert!(!is_named || prefixed.ids().eq([&*name, &*prefixed.symbol()]), "{prefixed}");
            let by_symbol = symbols.iter().map(|symbol| format!("{}{symbol}", prefix.symbol));
            for id in by_symbol.chain(definition.names.iter().map(|name| format!("{}{name}", prefix.names[0]))) {
                assert_eq!(exact_unit(&id), prefixed, "{id}");
            }
        }
    }
}

#[test]
fn every_unit_is_under_a_quantity_and_its_definition_reads_back() {
    let grouped: Vec<_> = standard().quantities().flat_map(|name| standard().quantity(name).unwrap()).collect();
    let mut copy = units::dynamic::Registry::new();
    for unit in standard().list() {
        assert!(grouped.contains(&unit), "{unit} is under no quantity");
        let read = copy.define(&unit.definition().unwrap()).unwrap();
        assert_eq!((read.dim(), read.scale(), read.offset()), (unit.dim(), unit.scale(), unit.offset()), "{unit}");
        assert!(read.ids().eq(unit.ids()), "{unit}");
        assert_eq!((unit.ids().next(), unit.ids().last()), (unit.name(), Some(&*unit.symbol())));
    }
    assert_eq!(copy.list().count(), linear_units().count() + 1, "the kilogram is listed too");
}
