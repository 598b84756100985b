//! The units of UCUM 2.2, each defined in the units of the catalogue.
//!
//! Where several are equal, `code` writes the first.

use units_syntax::Ratio;

use super::atom::{Atom, arbitrary};
#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::notation::standards::powers;
use crate::dynamic::unit::Curve;
use crate::dynamic::unit::table::Table;

const BEL: Curve = Curve::Logarithm { base: 10.0, multiplier: Ratio::ONE, decibels: Some(Ratio::whole(10)) };
/// The bel of a quantity whose square is a power.
const FIELD_BEL: Curve = Curve::Logarithm { base: 10.0, multiplier: Ratio::whole(2), decibels: Some(Ratio::whole(10)) };
const NEPER: Curve = Curve::Logarithm { base: core::f64::consts::E, multiplier: Ratio::ONE, decibels: None };
const BINARY: Curve = Curve::Logarithm { base: 2.0, multiplier: Ratio::ONE, decibels: None };

/// The scale that counts how often something was diluted by `base`.
const fn dilution(base: f64) -> Curve {
    Curve::Logarithm { base, multiplier: Ratio::MINUS_ONE, decibels: None }
}

/// A line is a code and its definition. A curve after that makes the definition the reference of a special unit.
macro_rules! atoms {
    ($($is_metric:literal { $($code:literal $unit:tt $(=> $curve:expr)?,)* })*) => {
        [$($(Atom::new($code, $is_metric, atoms!(@unit $code $unit))$(.with($curve))?,)*)*]
    };
    (@unit $code:literal ($($unit:tt)*)) => { powers!($($unit)*) };
    (@unit $code:literal arbitrary) => { arbitrary!($code) };
}

pub static ATOMS: &[Atom] = &atoms! {
    // The metric units, which take prefixes.
    true {
        // The SI.
        "m" (m), "g" (g), "s" (s), "A" (A), "K" (K), "mol" (mol), "cd" (cd), "rad" (rad), "sr" (sr),
        "Hz" (Hz), "N" (N), "Pa" (Pa), "J" (J), "W" (W), "C" (C), "V" (V), "F" (F), "Ohm" (ohm), "S" (S),
        "Wb" (Wb), "T" (T), "H" (H), "Cel" (degC), "lm" (lm), "lx" (lx), "Bq" (Bq), "Gy" (Gy), "Sv" (Sv), "kat" (kat),
        // In use beside it.
        "L" (L), "l" (L), "ar" (are), "st" (m3), "t" (t), "tex" (tex), "bar" (bar), "gf" (gf), "mho" (mho),
        "eV" (eV), "u" (1.6605390666e-27 kg), "pc" (3.085678e16 m), "[ly]" (ly),
        "bit" (bit), "By" (B), "Bd" (Bd),
        // Constants.
        "[c]" (299792458 m/s), "[g]" (gn), "[G]" (6.6743e-11 m3/(kg*s2)),
        "[h]" (6.62607015e-34 J*s), "[k]" (1.380649e-23 J/K), "[e]" (1.602176634e-19 C),
        "[eps_0]" (8.854187817e-12 F/m), "[mu_0]" (4e-7 pi N/A2),
        "[m_e]" (9.1093837139e-31 kg), "[m_p]" (1.67262192595e-27 kg),
        // The CGS systems and radiology. UCUM's phot is a hundred million times smaller than the usual one.
        "Gal" (Gal), "dyn" (dyn), "erg" (erg), "P" (P), "St" (St), "Ky" (kayser),
        "Bi" (abA), "G" (G), "Mx" (Mx), "Oe" (Oe), "Gb" (Gi), "sb" (sb), "Lmb" (La), "ph" (1e-4 lx),
        "Ci" (Ci), "R" (R), "RAD" (rd), "REM" (rem),
        // Heat.
        "cal" (cal), "cal_th" (cal), "cal_IT" (cal_IT),
        "cal_m" (4.19002 J), "cal_[15]" (4.1858 J), "cal_[20]" (4.1819 J),
        // The clinic and the laboratory.
        "m[H2O]" (mH2O), "m[Hg]" (133322 Pa), "eq" (eq), "osm" (osm), "U" (U), "g%" (g/dL),
        "[IU]" (IU), "[iU]" (IU),
        // Levels.
        "B" (1) => BEL, "Np" (1) => NEPER, "B[W]" (W) => BEL, "B[kW]" (kW) => BEL,
        "B[SPL]" (20 uPa) => FIELD_BEL, "B[V]" (V) => FIELD_BEL, "B[mV]" (mV) => FIELD_BEL,
        "B[uV]" (uV) => FIELD_BEL, "B[10.nV]" (10 nV) => FIELD_BEL,
    }
    false {
        // Numbers.
        "10*" (10), "10^" (10), "[pi]" (pi), "%" (percent), "[ppth]" (permille), "[ppm]" (ppm), "[ppb]" (ppb),
        "[pptr]" (1e-12), "[car_Au]" (1/24), "[HPF]" (1), "[LPF]" (100), "[hnsf'U]" (1), "[NTU]" (1), "[FNU]" (1),
        // Angles.
        "deg" (deg), "'" (arcmin), "''" (arcsec), "gon" (gon), "circ" (rev), "sph" (4 pi sr),
        // Time.
        "min" (min), "h" (h), "d" (d), "wk" (wk), "mo" (mo), "a" (yr), "mo_j" (mo), "a_j" (yr), "[S]" (1e-13 s),
        "mo_g" (30.436875 d), "a_g" (365.2425 d), "mo_s" (29.53059 d), "a_t" (365.24219 d),
        // International lengths, areas and volumes.
        "[mil_i]" (mil), "[in_i]" (in), "[hd_i]" (4 in), "[ft_i]" (ft), "[yd_i]" (yd), "[smoot]" (67 in),
        "[fth_i]" (ftm), "[mi_i]" (mi), "[nmi_i]" (nmi), "[kn_i]" (kn), "[mesh_i]" (1/in),
        "[cml_i]" (cmil), "[sin_i]" (in2), "[sft_i]" (ft2), "[syd_i]" (yd2),
        "[cin_i]" (in3), "[cft_i]" (ft3), "[cyd_i]" (yd3), "[bf_i]" (fbm), "[cr_i]" (cord), "[crd_us]" (cord),
        "Ao" (angstrom), "b" (b), "AU" (149597870691 m),
        // The survey of the United States.
        "[ft_us]" (survey_ft), "[mil_us]" (1/12000 survey_ft), "[in_us]" (1/12 survey_ft), "[yd_us]" (3 survey_ft),
        "[lk_us]" (0.66 survey_ft), "[rlk_us]" (survey_ft), "[fth_us]" (6 survey_ft), "[rd_us]" (16.5 survey_ft),
        "[ch_us]" (66 survey_ft), "[rch_us]" (100 survey_ft), "[fur_us]" (660 survey_ft), "[mi_us]" (survey_mi),
        "[srd_us]" (1/160 survey_acre), "[acr_us]" (survey_acre), "[smi_us]" (survey_mi^2), "[sct]" (survey_mi^2),
        "[twp]" (36 survey_mi^2),
        // British lengths, from an inch of 2.539998 cm.
        "[in_br]" (2.539998 cm), "[lk_br]" (7.92*2.539998 cm), "[ft_br]" (12*2.539998 cm),
        "[pc_br]" (30*2.539998 cm), "[yd_br]" (36*2.539998 cm), "[fth_br]" (72*2.539998 cm),
        "[rd_br]" (198*2.539998 cm), "[ch_br]" (792*2.539998 cm), "[mi_br]" (63360*2.539998 cm),
        "[nmi_br]" (72960*2.539998 cm), "[kn_br]" (72960*2.539998 cm/h), "[acr_br]" (6272640*2.539998^2 cm2),
        // Volumes of the United States.
        "[min_us]" (1/60 fldr), "[fdr_us]" (fldr), "[tsp_us]" (tsp), "[tbs_us]" (tbsp), "[foz_us]" (floz),
        "[gil_us]" (gi), "[cup_us]" (cup), "[pt_us]" (pt), "[qt_us]" (qt), "[gal_us]" (gal), "[bbl_us]" (bbl),
        "[dpt_us]" (dry_pt), "[dqt_us]" (dry_qt), "[gal_wi]" (1/8 bu), "[pk_us]" (pk), "[bu_us]" (bu),
        "[tsp_m]" (5 mL), "[tbs_m]" (15 mL), "[foz_m]" (30 mL), "[cup_m]" (240 mL),
        // British volumes.
        "[min_br]" (1/480 imp_floz), "[fdr_br]" (1/8 imp_floz), "[foz_br]" (imp_floz), "[gil_br]" (imp_gi),
        "[pt_br]" (imp_pt), "[qt_br]" (imp_qt), "[gal_br]" (imp_gal), "[pk_br]" (imp_pk), "[bu_br]" (imp_bu),
        // Masses.
        "[gr]" (gr), "[dr_av]" (dr), "[oz_av]" (oz), "[lb_av]" (lb), "[stone_av]" (st),
        "[scwt_av]" (short_cwt), "[lcwt_av]" (long_cwt), "[ston_av]" (short_ton), "[lton_av]" (long_ton),
        "[pwt_tr]" (dwt), "[oz_tr]" (ozt), "[lb_tr]" (lbt), "[sc_ap]" (20 gr), "[dr_ap]" (60 gr), "[oz_ap]" (ozt),
        "[lb_ap]" (lbt), "[oz_m]" (28 g), "[car_m]" (ct), "[den]" (den),
        // Printing. The French lengths are parts of a foot of 32.48 cm.
        "[pnt]" (dtp_pt), "[lne]" (1/12 in), "[pca]" (pica), "[pnt_pr]" (0.013837 in), "[pca_pr]" (12*0.013837 in),
        "[pied]" (32.48 cm), "[pouce]" (32.48/12 cm), "[cicero]" (32.48/72 cm), "[ligne]" (32.48/144 cm),
        "[didot]" (32.48/864 cm),
        // Force and pressure. Two prefixed codes are listed because the catalogue has units of their own for them.
        "[lbf_av]" (lbf), "atm" (atm), "att" (at), "[psi]" (psi), "cm[H2O]" (cmH2O), "mm[H2O]" (mmH2O),
        "[in_i'H2O]" (inH2O), "[in_i'Hg]" (0.0254*133322 Pa),
        // Heat and power.
        "[degF]" (degF), "[degR]" (degR), "[degRe]" (5/4 degC), "[Cal]" (kcal), "[HP]" (hp), "[Btu_IT]" (Btu),
        "[Btu_th]" (1054.35 J), "[Btu]" (1054.35 J), "[Btu_m]" (1055.87 J),
        "[Btu_39]" (1059.67 J), "[Btu_59]" (1054.8 J), "[Btu_60]" (1054.68 J),
        // The clinic.
        "[diop]" (dpt), "[Ch]" (1/3 mm), "[drp]" (1/20 mL), "[MET]" (3.5 mL/(min*kg)),
        "[PRU]" (133.322 Pa*s/mL), "[wood'U]" (133.322 Pa*min/L),
        // Special units.
        "[pH]" (mol/L) => dilution(10.0), "bit_s" (1) => BINARY, "[m/s2/Hz^(1/2)]" (m2/(s4*Hz)) => Curve::Root,
        "%[slope]" (rad) => Curve::Slope, "[p'diop]" (rad) => Curve::Slope,
        "[hp'_X]" (1) => dilution(10.0), "[hp'_C]" (1) => dilution(100.0), "[hp'_M]" (1) => dilution(1000.0),
        "[hp'_Q]" (1) => dilution(50_000.0),
        // Arbitrary units.
        "[arb'U]" arbitrary, "[USP'U]" arbitrary, "[GPL'U]" arbitrary, "[MPL'U]" arbitrary, "[APL'U]" arbitrary,
        "[anti'Xa'U]" arbitrary, "[bdsk'U]" arbitrary, "[beth'U]" arbitrary, "[dye'U]" arbitrary, "[ka'U]" arbitrary,
        "[knk'U]" arbitrary, "[mclg'U]" arbitrary, "[smgy'U]" arbitrary, "[tb'U]" arbitrary, "[todd'U]" arbitrary,
        "[CCID_50]" arbitrary, "[EID_50]" arbitrary, "[TCID_50]" arbitrary, "[CFU]" arbitrary, "[FFU]" arbitrary,
        "[PFU]" arbitrary, "[AU]" arbitrary, "[Amb'a'1'U]" arbitrary, "[BAU]" arbitrary, "[IR]" arbitrary,
        "[PNU]" arbitrary, "[D'ag'U]" arbitrary, "[ELU]" arbitrary, "[EU]" arbitrary, "[FEU]" arbitrary,
        "[Lf]" arbitrary, "[hp_X]" arbitrary, "[hp_C]" arbitrary, "[hp_M]" arbitrary, "[hp_Q]" arbitrary,
        "[kp_X]" arbitrary, "[kp_C]" arbitrary, "[kp_M]" arbitrary, "[kp_Q]" arbitrary,
    }
};

pub static CODES: Table<&Atom, { ATOMS.len() }> = {
    let (mut table, mut atoms) = (Table::EMPTY, ATOMS);
    while let [atom, rest @ ..] = atoms {
        assert!(table.get(atom.code).is_none(), "a code is listed twice");
        table.insert(atom.code, atom);
        atoms = rest;
    }
    table
};
