//! The units whose spellings a user cannot take.

use crate::dynamic::unit::{Entry, Spellings};

/// The units of the first release. This list never grows: a definition that a release took must be taken by every later
/// one, so a user's spelling wins over that of any unit that the catalogue has gained since.
const RESERVED: &str = "\
    m g s A K mol cd rad sr Hz N Pa J Nm W C V F ohm S Wb T H degC lm lx Bq Gy Sv kat min h d au deg arcmin arcsec \
    ha L t Da eV B bit nibble Sh bps Bd yd ft in mil mi ftm rod ch acre cmil lb oz dr gr dwt ozt lbt degR degF mph \
    survey_ft survey_mi survey_acre gal qt pt cup gi floz tbsp tsp fldr bbl bu pk dry_qt dry_pt acre_ft fbm cord Ccf \
    Mcf MMcf cfs cfm cfh gpm gph gpd fpm mpg short_cwt short_ton lbf ozf kip short_tonf pdl slug psi psig ksi psf \
    inHg inH2O ftH2O ftlbf inlbf lbft ozin Btu Btu_th MMBtu thm thm_US thm_EC Dth quad hp hp_electric TR fc ftL \
    imp_gal imp_qt imp_pt imp_gi imp_floz imp_pk imp_bu imp_mpg st long_cwt long_ton long_tonf Gal dyn erg Ba P St \
    kayser ph sb La G Mx Oe Gi abA abC abV abohm abF abH statC statA statV statohm statF statH D yr mo cy ly pc mas \
    uas Jy R_sun L_sun M_sun R_earth M_earth R_jup M_jup percent permille ppm ppb rev gon rpm rps wk nmi kn kph are \
    cc ct tex den dtp_pt pica gn gf tf bar atm at Torr mmHg cmHg mmH2O cmH2O mH2O barg Pag cal cal_IT tTNT toe \
    hp_metric Ly clo tog lpm sverdrup darcy VA var Wh VAh varh Ah angstrom micron b u a_0 E_h Ry M molal lbmol U mho \
    dpt nit Ci dpm rd rem R";

/// Whether a unit of the catalogue keeps its spellings to itself.
pub fn is_reserved(entry: &Entry) -> bool {
    matches!(entry.spellings(), Spellings::Declared(unit) if RESERVED.split(' ').any(|identifier| identifier == unit.identifier))
}
