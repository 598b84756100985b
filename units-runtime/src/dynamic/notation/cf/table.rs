//! The units of UDUNITS 2.2.28, each defined in the units of the catalogue.
//!
//! UDUNITS rounds many sizes to seven digits. Those are numbers here, since they are not the catalogue's units. Where
//! several units are equal, `code` writes the first.

#[allow(clippy::wildcard_imports, reason = "`u!` looks up hidden names")]
use crate::catalogue::all::*;
use crate::dynamic::notation::standards::{Identities, powers, reduced};
use crate::dynamic::rules::Dimension;
use crate::dynamic::unit::Terms;
use crate::model::Powers;

/// One unit, with all its spellings.
pub struct Row {
    /// Their case matters, and they have no plurals.
    pub symbols: &'static [&'static str],
    /// They are read in any case. One with an irregular plural is `singular/plural`.
    pub names: &'static [&'static str],
    pub powers: Powers,
    pub shape: Shape,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Plain,
    /// It counts the other way.
    Negative,
    /// The common logarithm of the ratio to the definition.
    Bel,
}

/// To UDUNITS, angles and the bit are numbers.
pub const IDENTITIES: Identities = &[("rad", Powers(None)), ("sr", Powers(None)), ("B", powers!(8))];

/// Whether UDUNITS takes this for a unit of time.
pub fn is_time(terms: &Terms) -> bool {
    Dimension::is_shared(&reduced(terms, IDENTITIES), &Terms::of_type(powers!(s))) == Ok(true)
}

/// The names of the logarithms, and their bases.
pub const LOGARITHMS: [(&str, f64); 4] = [("lg", 10.0), ("log", 10.0), ("ln", core::f64::consts::E), ("lb", 2.0)];

/// A line is the symbols, the names and the definition.
macro_rules! rows {
    ($($([$($symbol:literal)*])? $($name:literal)* = ($($unit:tt)*) $($shape:ident)?;)*) => {
        [$(Row {
            symbols: &[$($($symbol),*)?],
            names: &[$($name),*],
            powers: powers!($($unit)*),
            shape: rows!(@shape $($shape)?),
        },)*]
    };
    (@shape) => { Shape::Plain };
    (@shape $shape:ident) => { Shape::$shape };
}

pub static ROWS: &[Row] = &rows! {
    // The SI.
    ["m"] "meter" "metre" = (m);
    ["g"] "gram" = (g);
    ["kg"] "kilogram" = (kg);
    ["s"] "second" "sec" = (s);
    ["A"] "ampere" "amp" = (A);
    ["K" "°K"] "kelvin" "degree_kelvin/degrees_kelvin" "degree_K/degrees_K" "degreeK/degreesK" "deg_K/degs_K"
        "degK/degsK" = (K);
    ["mol"] "mole" "einstein" = (mol);
    ["cd"] "candela" "candle" = (cd);
    ["rad"] "radian" = (rad);
    ["sr"] "steradian" = (sr);
    ["Hz"] "hertz" = (Hz);
    ["N"] "newton" = (N);
    ["Pa"] "pascal" = (Pa);
    ["J"] "joule" = (J);
    ["W"] "watt" = (W);
    ["C"] "coulomb" = (C);
    ["V"] "volt" = (V);
    ["F"] "farad" = (F);
    ["\u{3a9}" "\u{2126}"] "ohm" = (ohm);
    ["S"] "siemens" = (S);
    ["Wb"] "weber" = (Wb);
    ["T"] "tesla" = (T);
    ["H"] "henry" = (H);
    ["lm"] "lumen" = (lm);
    ["lx"] "lux" = (lx);
    ["Bq"] "becquerel" = (Bq);
    ["Gy"] "gray" = (Gy);
    ["Sv"] "sievert" = (Sv);
    ["kat"] "katal" = (kat);

    // Temperature.
    ["°C" "℃"] "degC/degsC" "celsius" "degree_Celsius/degrees_Celsius" "degree_C/degrees_C" "degreeC/degreesC"
        "deg_C/degs_C" = (degC);
    ["°F" "℉"] "degF/degsF" "fahrenheit" "degree_fahrenheit/degrees_fahrenheit" "degree_F/degrees_F"
        "degreeF/degreesF" "deg_F/degs_F" = (degF);
    ["°R"] "degR/degsR" "degree_rankine/degrees_rankine" "degree_R/degrees_R" "degreeR/degreesR" "deg_R/degs_R"
        = (degR);

    // Numbers, counts and information.
    ["%"] "percent" = (percent);
    ["ppm" "ppmv"] = (ppm);
    ["ppb" "ppbv"] = (ppb);
    ["ppt" "pptv"] = (1e-12);
    ["ppq" "ppqv"] = (1e-15);
    ["ppv"] "count" = (1);
    ["π"] "pi" = (pi);
    "bit" = (bit);
    "byte" "octet" = (B);
    ["bps"] = (bps);
    ["Bd"] "baud" = (Bd);
    "molecule" "molec" "nucleon" "nuc" = (1/6.02214179e23 mol);
    "avogadro_constant" = (6.02214179e23/mol);

    // Angles and rotation.
    ["°"] "degree" "arc_degree" "angular_degree" "arcdeg" = (deg);
    "degree_north/degrees_north" "degree_N/degrees_N" "degreeN/degreesN" = (deg);
    "degree_east/degrees_east" "degree_E/degrees_E" "degreeE/degreesE" = (deg);
    "degree_true/degrees_true" "degree_T/degrees_T" "degreeT/degreesT" = (deg);
    "degree_west/degrees_west" "degree_W/degrees_W" "degreeW/degreesW" = (deg) Negative;
    ["'" "′"] "arcminute" "arcmin" "arc_minute" "angular_minute" = (arcmin);
    ["\"" "″"] "arcsecond" "arcsec" "arc_second" "angular_second" = (arcsec);
    "grade" = (gon);
    "revolution" "turn" "rotation" "cycle" "circle" = (rev);
    ["rps" "cps"] "rotation_per_second/rotations_per_second" = (rps);
    ["rpm"] = (rpm);

    // Time.
    ["min"] "minute" = (min);
    ["h" "hr"] "hour" = (h);
    ["d"] "day" = (d);
    "week" = (wk);
    "fortnight" = (14 d);
    "shake" = (10 ns);
    "jiffy" = (cs);
    ["yr"] "year" "tropical_year" = (31556925.9747 s);
    "month" = (31556925.9747/12 s);
    "eon" = (31556925.9747e9 s);
    "Julian_year" = (yr);
    "Gregorian_year" = (365.2425 d);
    "common_year" = (365 d);
    "leap_year" = (366 d);
    "lunar_month" = (29.530589 d);
    "tropical_month" = (27.321582 d);
    "sidereal_second" = (0.9972696 s);
    "sidereal_minute" = (59.83617 s);
    "sidereal_hour" = (3590.17 s);
    "sidereal_day" = (86164.09 s);
    "sidereal_month" = (27.321661 d);
    "sidereal_year" = (31558150 s);
    "work_month" = (2056/12 h);
    "work_year" = (2056 h);

    // Length and speed.
    "fermi" = (fm);
    ["\u{c5}" "\u{212b}"] "angstrom" "ångström" = (angstrom);
    "micron" = (micron);
    "mil" = (mil);
    ["in"] "inch" "international_inch" = (in);
    ["ft"] "foot/feet" "international_foot/international_feet" = (ft);
    ["yd"] "yard" "international_yard" = (yd);
    ["mi"] "mile" "international_mile" = (mi);
    "nautical_mile" "nmile" = (nmi);
    "barleycorn" = (1/3 in);
    "arpentlin" = (191.835 ft);
    "US_survey_foot/US_survey_feet" = (survey_ft);
    "US_survey_yard" = (3 survey_ft);
    "fathom" = (6 survey_ft);
    "rod" "pole" "perch" = (16.5 survey_ft);
    "chain" = (20.11684 m);
    "furlong" = (660 survey_ft);
    "US_survey_mile" "US_statute_mile" = (survey_mi);
    "big_point" = (dtp_pt);
    "printers_point" = (0.3514598 mm);
    "printers_pica" "pica" = (12*0.3514598 mm);
    ["au"] "astronomical_unit" = (au);
    ["ua"] "astronomical_unit_BIPM_2006" = (1.495979e11 m);
    "light_year" = (9.46073e15 m);
    "parsec" = (3.085678e16 m);
    "kayser" = (kayser);
    "knot" "international_knot" "knot_international" = (kn);
    ["kt" "kts"] = (kn);

    // Area.
    ["b"] "barn" = (b);
    ["a"] "are" = (are);
    "hectare" = (ha);
    "acre" = (survey_acre);
    "circular_mil" = (5.067075e-10 m2);
    "darcy" = (9.869233e-13 m2);

    // Volume and flow. The liquid measures of the United States are parts of a gallon of 3.785412 L.
    ["L" "l"] "liter" "litre" = (L);
    ["cc"] = (cc);
    "stere" = (m3);
    "sverdrup" = (sverdrup);
    "gallon" "liquid_gallon" "US_liquid_gallon" = (3.785412 L);
    ["bbl"] "barrel" = (42*3.785412 L);
    "firkin" = (10.5*3.785412 L);
    "quart" "liquid_quart" "US_liquid_quart" = (3.785412/4 L);
    ["pt"] "pint" "liquid_pint" "US_liquid_pint" = (3.785412/8 L);
    "cup" "liquid_cup" "US_liquid_cup" = (3.785412/16 L);
    "gill" "liquid_gill" "US_liquid_gill" = (3.785412/32 L);
    ["floz" "oz"] "fluid_ounce" "liquid_ounce" "US_fluid_ounce" "US_liquid_ounce" = (3.785412/128 L);
    ["tbsp" "Tbsp" "Tbl" "tblsp" "Tblsp"] "tablespoon" = (3.785412/256 L);
    ["tsp"] "teaspoon" = (3.785412/768 L);
    ["fldr"] "fluid_dram" = (3.785412/1024 L);
    ["bu"] "bushel" = (35.23907 L);
    ["pk"] "peck" = (35.23907/4 L);
    "US_dry_gallon" = (4.404884 L);
    "dry_quart" "US_dry_quart" = (4.404884/4 L);
    "dry_pint" "US_dry_pint" = (4.404884/8 L);
    "UK_liquid_gallon" "Canadian_liquid_gallon" = (imp_gal);
    "UK_liquid_quart" = (imp_qt);
    "UK_liquid_pint" = (imp_pt);
    "UK_liquid_cup" = (1/2 imp_pt);
    "UK_liquid_gill" = (imp_gi);
    "UK_fluid_ounce" "UK_liquid_ounce" = (imp_floz);
    "board_foot/board_feet" = (2.359737 L);
    "register_ton" = (2.831685 m3);
    "acre_foot/acre_feet" = (1233.489 m3);

    // Mass, and mass by length.
    ["t"] "tonne" "metric_ton" = (t);
    ["u"] "atomic_mass_unit" "unified_atomic_mass_unit" "atomicmassunit" "amu" = (1.6605402e-27 kg);
    "carat" = (ct);
    ["gr"] "grain" = (gr);
    ["lb"] "pound" "avoirdupois_pound" = (lb);
    "avoirdupois_ounce" = (28.34952 g);
    ["dr"] "dram" = (28.34952/16 g);
    "bag" = (94 lb);
    "short_hundredweight" = (45.35924 kg);
    "long_hundredweight" = (50.80235 kg);
    "short_ton" "ton" = (short_ton);
    "long_ton" = (long_ton);
    "slug" = (14.5939 kg);
    "scruple" = (20 gr);
    "apdram" = (60 gr);
    "apounce" = (ozt);
    "appound" = (lbt);
    "pennyweight" = (1.555174 g);
    "troy_ounce" "apothecary_ounce" = (31.10348 g);
    "troy_pound" "apothecary_pound" = (373.2417 g);
    "assay_ton" = (29.16667 g);
    "tex" = (tex);
    "denier" = (0.1111111 tex);

    // Acceleration and force.
    "gal" = (Gal);
    ["gp"] "geopotential" "dynamic" = (9.80665 m/s2);
    "standard_free_fall" "gravity" "force" = (gn);
    "dyne" = (dyn);
    ["gf"] "gram_force/grams_force" "force_gram" "pond" = (gf);
    ["kgf"] "kilogram_force/kilograms_force" "force_kilogram" = (kgf);
    ["ozf"] "ounce_force/ounces_force" "force_ounce" = (0.2780139 N);
    ["lbf"] "pound_force/pounds_force" "force_pound" = (lbf);
    "ton_force/tons_force" "force_ton" = (short_tonf);
    "kip" = (kip);
    "poundal" = (0.138255 N);

    // The weights of liquids by volume, which a height turns into a pressure.
    ["H2O" "h2o"] "water" "conventional_water" = (1000 gn*kg/m3);
    "water_4C/waters_4C" "water_39F/waters_39F" = (999.972 gn*kg/m3);
    "water_60F/waters_60F" = (999.001 gn*kg/m3);
    ["Hg"] "conventional_mercury" "mercury_0C/mercuries_0C" "mercury_32F/mercuries_32F" = (13595.1 gn*kg/m3);
    "mercury_60F/mercuries_60F" = (13556.8 gn*kg/m3);

    // Pressure and viscosity.
    "bar" = (bar);
    "barye" "barie" = (Ba);
    ["atm"] "atmosphere" "standard_atmosphere" = (atm);
    ["at"] "technical_atmosphere" = (at);
    ["psi"] = (psi);
    ["ksi"] = (ksi);
    ["mmHg" "mm_Hg" "mmhg" "mm_hg"] "millimeter_Hg/millimeters_Hg" "millimeter_Hg_0C/millimeters_Hg_0C" "torr" = (mmHg);
    ["cmHg" "cm_Hg"] = (cmHg);
    ["inHg" "in_Hg"] "inch_Hg/inches_Hg" "inch_Hg_32F/inches_Hg_32F" = (inHg);
    "inch_Hg_60F/inches_Hg_60F" = (13556.8/13595.1 inHg);
    ["cmH2O" "cm_H2O"] = (cmH2O);
    ["ftH2O" "fth2o"] "foot_water/feet_water" "foot_H2O/feet_H2O" "footH2O/feetH2O" = (ftH2O);
    "inch_H2O_39F/inches_H2O_39F" = (0.999972 inH2O);
    "inch_H2O_60F/inches_H2O_60F" = (0.999001 inH2O);
    "poise" = (P);
    ["St"] "stokes" = (St);
    "rhe" = (1/P);
    "perm_0C/perms_0C" = (5.72135e-11 s/m);
    "perm_23C/perms_23C" = (5.74525e-11 s/m);

    // Energy, power and heat.
    "erg" = (erg);
    ["eV"] "electronvolt" "electron_volt" = (1.60217733e-19 J);
    ["bev"] = (1.60217733e-10 J);
    ["cal"] "calorie" "IT_calorie" = (cal_IT);
    "thermochemical_calorie" = (cal);
    "Btu" "IT_Btu" = (Btu);
    ["thm"] "therm" "US_therm" = (thm_US);
    "EC_therm" = (thm_EC);
    "ton_TNT/tons_TNT" = (tTNT);
    "TNT" = (tTNT/t);
    "watthour" = (Wh);
    ["VA"] "voltampere" = (VA);
    ["hp"] "horsepower" "shaft_horsepower" = (745.6999 W);
    "UK_horsepower" = (745.7 W);
    "metric_horsepower" = (735.499 W);
    "electric_horsepower" = (hp_electric);
    "water_horsepower" = (746.043 W);
    "boiler_horsepower" = (9809.5 W);
    "ton_of_refrigeration/tons_of_refrigeration" "refrigeration_ton" = (TR);
    "langley" = (Ly);
    "clo" = (clo);

    // Electricity and magnetism.
    ["e"] = (1.602176487e-19 C);
    "faraday" "C12_faraday" = (96485.31 C);
    "chemical_faraday" = (96495.7 C);
    "physical_faraday" = (96521.9 C);
    "abampere" "biot" = (abA);
    "abvolt" = (abV);
    "abohm" = (abohm);
    "abmho" = (1/abohm);
    "abfarad" = (abF);
    "abhenry" = (abH);
    "statampere" = (3.33564e-10 A);
    "statcoulomb" = (3.33564e-10 C);
    "statvolt" = (299.7925 V);
    "statohm" = (8.987554e11 ohm);
    "statmho" = (1.11265e-12 S);
    "statfarad" = (1.11265e-12 F);
    "stathenry" = (8.987554e11 H);
    "gauss" = (G);
    "gamma" = (nT);
    "maxwell" = (Mx);
    "unit_pole" = (1.256637e-7 Wb);
    "gilbert" = (0.7957747 A);
    ["Oe"] "oersted" = (79.57747 A/m);

    // Light and radiation.
    ["nt"] "nit" = (nit);
    ["sb"] "stilb" = (sb);
    "lambert" = (La);
    "apostilb" "blondel" = (1/pi nit);
    "footlambert" = (3.426259 nit);
    ["ph"] "phot" = (ph);
    "footcandle" = (0.1076391 lx);
    ["Ci"] "curie" = (Ci);
    ["R"] "roentgen" = (R);
    "rem" = (rem);

    // The atmosphere.
    ["DU"] "dobson" = (DU);
    ["PVU"] "potential_vorticity_unit" = (1e-6 K*m2/(kg*s));

    // UDUNITS lacks these, but the CF conventions allow them for a vertical coordinate with no dimension.
    "level" "layer" "sigma_level" = (1);

    // Levels.
    ["BW"] = (W) Bel;
    ["Bm"] = (mW) Bel;
    ["BV"] = (V) Bel;
    ["Bv"] = (0.775 V) Bel;
    ["B\u{b5}V"] = (uV) Bel;
    ["B_SPL"] = (20 uPa) Bel;
    ["BZ"] = (um3) Bel;
};
