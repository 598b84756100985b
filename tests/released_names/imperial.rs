//! The released names of `units::imperial`.

#[expect(unused_imports, reason = "`imperial` has gained a name, which belongs in a new module")]
pub use units::imperial::*;

pub use units::imperial::{
    Acre, CircularMil, DegreeFahrenheit, DegreeRankine, Dram, Fahrenheit, Fathom, Foot, Grain, ImperialBushel,
    ImperialFluidOunce, ImperialGallon, ImperialGill, ImperialPeck, ImperialPint, ImperialQuart, Inch,
    LongHundredweight, LongTon, LongTonForce, Mil, Mile, MilePerHour, MilePerImperialGallon, Ounce, Pennyweight, Pound,
    PoundMass, Rankine, Rod, Stone, SurveyorsChain, Thou, TroyOunce, TroyPound, Yard, unit_ac, unit_acre, unit_cdegF,
    unit_centidegree_fahrenheit, unit_centifahrenheit, unit_ch, unit_chain, unit_circular_mil, unit_cmil, unit_ddegF,
    unit_decidegree_fahrenheit, unit_decifahrenheit, unit_degF, unit_degR, unit_degree_fahrenheit, unit_degree_rankine,
    unit_dr, unit_dram, unit_dwt, unit_fahrenheit, unit_fathom, unit_foot, unit_ft, unit_ftm, unit_gr, unit_grain,
    unit_imp_bu, unit_imp_floz, unit_imp_gal, unit_imp_gi, unit_imp_mpg, unit_imp_pk, unit_imp_pt, unit_imp_qt,
    unit_imperial_bushel, unit_imperial_fluid_ounce, unit_imperial_gallon, unit_imperial_gill, unit_imperial_peck,
    unit_imperial_pint, unit_imperial_quart, unit_in, unit_inch, unit_kcmil, unit_kilocircular_mil, unit_kilopound,
    unit_kilopound_mass, unit_klb, unit_klbm, unit_lb, unit_lbm, unit_lbt, unit_long_cwt, unit_long_hundredweight,
    unit_long_ton, unit_long_ton_force, unit_long_tonf, unit_mdegF, unit_mi, unit_microinch, unit_mil, unit_mile,
    unit_mile_per_hour, unit_mile_per_imperial_gallon, unit_millidegree_fahrenheit, unit_millifahrenheit, unit_mph,
    unit_ounce, unit_oz, unit_ozt, unit_pennyweight, unit_pound, unit_pound_mass, unit_rankine, unit_rod, unit_st,
    unit_stone, unit_surveyors_chain, unit_thou, unit_troy_ounce, unit_troy_pound, unit_uin, unit_yard, unit_yd,
};
