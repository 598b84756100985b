//! The released names of `units::cgs`.

#[expect(unused_imports, reason = "`cgs` has gained a name, which belongs in a new module")]
pub use units::cgs::*;

pub use units::cgs::{
    Abampere, Abcoulomb, Abfarad, Abhenry, Abohm, Abvolt, Barye, Biot, Debye, Dyne, Erg, Franklin, Galileo, Gauss,
    Gilbert, Kayser, Lambert, Maxwell, Oersted, Phot, Poise, Statampere, Statcoulomb, Statfarad, Stathenry, Statohm,
    Statvolt, Stilb, Stokes, unit_Ba, unit_Bi, unit_D, unit_Fr, unit_G, unit_Gal, unit_Gi, unit_La, unit_MG, unit_Mx,
    unit_Oe, unit_P, unit_St, unit_abA, unit_abC, unit_abF, unit_abH, unit_abV, unit_abampere, unit_abcoulomb,
    unit_abfarad, unit_abhenry, unit_abohm, unit_abvolt, unit_barye, unit_biot, unit_cP, unit_cSt, unit_centipoise,
    unit_centistokes, unit_debye, unit_dyn, unit_dyne, unit_erg, unit_franklin, unit_galileo, unit_gauss, unit_gilbert,
    unit_kG, unit_kOe, unit_kayser, unit_kilogauss, unit_kilooersted, unit_lambert, unit_mG, unit_mGal, unit_mLa,
    unit_mOe, unit_mP, unit_maxwell, unit_megagauss, unit_microgalileo, unit_microgauss, unit_micropoise,
    unit_milligalileo, unit_milligauss, unit_millilambert, unit_millioersted, unit_millipoise, unit_nG, unit_nanogauss,
    unit_oersted, unit_ph, unit_phot, unit_poise, unit_sb, unit_statA, unit_statC, unit_statF, unit_statH, unit_statV,
    unit_statampere, unit_statcoulomb, unit_statfarad, unit_stathenry, unit_statohm, unit_statvolt, unit_stilb,
    unit_stokes, unit_uG, unit_uGal, unit_uP,
};
